#include "backend/opt/Lift.h"

#include "backend/erased/Walk.h"
#include "backend/opt/unbox/Limits.h"

#include <llvm/ADT/SetVector.h>

namespace matcha::backend {
namespace {

/// No more free variables than this become parameters.
constexpr size_t MaxExtraParameters = 6;

using VariableSet = llvm::SmallSetVector<Variable *, 4>;

/// The text of a thunk that only unpacks a string literal.
std::optional<Name> asStringLiteral(const Object *object) {
  const auto *call = isa<Thunk>(object) ? dyn_cast<Call>(bodyOf(object)) : nullptr;
  if (!call || call->arguments.size() != 1 || !call->arguments[0].is(Atom::Form::Text)) return std::nullopt;
  return call->arguments[0].text();
}

/// What must be known before anything moves.
class Survey {
public:
  explicit Survey(Object &object) {
    VariableSet none;
    visit(&object, nullptr, none);
  }

  struct Local {
    const Object *object = nullptr;
    /// The object that its Let stands in.
    const Object *owner = nullptr;
    VariableSet free;
    /// It is used other than in a direct call.
    bool escapes = false;
    /// Some other object holds it.
    bool isCaptured = false;
  };

  DenseMap<const Variable *, Local> locals;

private:
  void use(Atom atom, VariableSet &free) {
    Variable *variable = atom.variable();
    if (!variable || owners.lookup(variable) == current) return;
    free.insert(variable);
  }

  void noteUse(Atom atom, size_t arguments) {
    auto found = locals.find(atom.variable());
    if (found == locals.end()) return;
    Local &local = found->second;
    const auto *code = dyn_cast<Function>(local.object);
    local.escapes |= !code || code->parameters.size() != arguments;
    local.isCaptured |= current != local.owner && current != local.object;
  }

  void visit(Object *object, const Variable *name, VariableSet &outer) {
    VariableSet free;
    const Object *enclosing = std::exchange(current, object);
    if (auto *data = dyn_cast<Construct>(object)) {
      for (Atom field : data->fields) use(field, free), noteUse(field, 0);
    } else {
      if (auto *code = dyn_cast<Function>(object))
        for (const Variable *parameter : code->parameters) owners[parameter] = object;
      expr(bodyOf(object), free);
    }
    current = enclosing;
    for (Variable *variable : free) use(variable, outer);
    if (name) locals[name].free = std::move(free);
  }

  void expr(Expr *node, VariableSet &free) {
    if (auto *let = dyn_cast<Let>(node)) {
      for (Binding binding : let->bindings) {
        owners[binding.variable] = current;
        locals[binding.variable] = {binding.object, current};
      }
      for (Binding binding : let->bindings) visit(binding.object, binding.variable, free);
      return expr(let->body, free);
    }
    forEachBinder(node, [&](const Variable *variable) { owners[variable] = current; });
    auto *call = dyn_cast<Call>(node);
    forEachAtom(node, [&](Atom &atom) {
      use(atom, free);
      noteUse(atom, call && &atom == &call->callee ? call->arguments.size() : 0);
    });
    forEachChild(node, [&](Expr *child) { expr(child, free); });
  }

  const Object *current = nullptr;
  DenseMap<const Variable *, const Object *> owners;
};

class Mover {
public:
  Mover(Lifter &lifter, Global &owner)
      : lifter(lifter), builder(lifter.table.builder), owner(owner), survey(*owner.object) {}

  void object(Object *object) {
    if (auto *data = dyn_cast<Construct>(object))
      for (Atom &field : data->fields) rename(field);
    if (auto *code = dyn_cast<Function>(object)) expr(code->body);
    if (auto *thunk = dyn_cast<Thunk>(object)) expr(thunk->body);
  }

private:
  struct Lifted {
    Global *global;
    ArrayRef<Variable *> extra;
  };

  void rename(Atom &atom) {
    if (auto found = lifted.find(atom.variable()); found != lifted.end()) atom = found->second.global;
  }

  /// The free variables of a group, given what has moved so far.
  VariableSet freeVariables(ArrayRef<Binding> bindings) {
    VariableSet free;
    for (Binding binding : bindings)
      for (Variable *variable : survey.locals[binding.variable].free) {
        auto found = lifted.find(variable);
        ArrayRef<Variable *> needed = found == lifted.end() ? ArrayRef(variable) : found->second.extra;
        free.insert(needed.begin(), needed.end());
      }
    for (Binding binding : bindings) free.remove(binding.variable);
    return free;
  }

  bool canLift(Binding binding, ArrayRef<Variable *> free) {
    if (isa<Thunk>(binding.object)) return false;
    if (free.empty()) return true;
    const Survey::Local &local = survey.locals[binding.variable];
    if (local.escapes || !isa<Function>(binding.object)) return false;
    // Passing a known function would make its calls unknown.
    auto isKnownFunction = [&](const Variable *variable) {
      auto found = survey.locals.find(variable);
      return found != survey.locals.end() && isa<Function>(found->second.object);
    };
    // Each object that holds the function would hold all its free variables instead.
    return free.size() <= (local.isCaptured ? 1 : MaxExtraParameters) && llvm::none_of(free, isKnownFunction) &&
           codeOf(binding).parameters.size() + free.size() <= MaxWorkerParameters;
  }

  void define(Binding binding) {
    Lifted target = lifted.at(binding.variable);
    object(binding.object);
    if (!target.extra.empty()) {
      SmallVector<Variable *, 8> parameters(builder.twins(target.extra));
      Renaming renaming;
      for (auto [variable, parameter] : llvm::zip(target.extra, parameters)) renaming[variable] = parameter;
      substitute(binding.object, renaming);
      llvm::append_range(parameters, codeOf(binding).parameters);
      codeOf(binding).parameters = builder.arena.copy(parameters);
    }
    builder.define(*target.global, binding.object);
  }

  /// False if the objects stay.
  bool move(const Let &let) {
    if (std::optional<Name> text = asStringLiteral(let.bindings[0].object); text && let.bindings.size() == 1) {
      lifted[let.bindings[0].variable] = {lifter.string(*cast<Thunk>(let.bindings[0].object), *text, owner), {}};
      return true;
    }
    VariableSet free = freeVariables(let.bindings);
    if (!llvm::all_of(let.bindings, [&](Binding binding) { return canLift(binding, free.getArrayRef()); }))
      return false;
    if (auto *data = dyn_cast<Construct>(let.bindings[0].object); data && let.recursion == Recursion::NonRecursive) {
      object(data);
      lifted[let.bindings[0].variable] = {lifter.constant(*data, owner), {}};
      return true;
    }
    ArrayRef<Variable *> extra = builder.arena.copy(free.getArrayRef());
    for (Binding binding : let.bindings) {
      StringRef name = binding.variable->name ? binding.variable->name.text() : "lambda";
      lifted[binding.variable] = {lifter.table.invent(owner.name, name, binding.object), extra};
    }
    for (Binding binding : let.bindings) define(binding);
    return true;
  }

  void expr(Expr *&node) {
    while (isa<Let>(node) && move(*cast<Let>(node))) node = cast<Let>(node)->body;
    if (auto *call = dyn_cast<Call>(node)) {
      SmallVector<Atom, 8> arguments = atomsOf(lifted.lookup(call->callee.variable()).extra);
      llvm::append_range(arguments, call->arguments);
      if (arguments.size() > call->arguments.size()) call->arguments = builder.arena.copy(arguments);
    }
    forEachAtom(node, [&](Atom &atom) { rename(atom); });
    forEachChild(node, [&](Expr *&child) { expr(child); });
  }

  Lifter &lifter;
  Builder &builder;
  Global &owner;
  Survey survey;
  DenseMap<const Variable *, Lifted> lifted;
};

} // namespace

Global *Lifter::constant(Construct &data, const Global &owner) {
  std::vector<uint64_t> key{Atom(data.constructor).bits()};
  for (Atom field : data.fields) key.insert(key.end(), {static_cast<uint64_t>(field.form()), field.bits()});
  Global *&global = constants[key];
  if (!global) global = table.invent(owner.name, "constant", &data);
  return global;
}

Global *Lifter::string(Thunk &thunk, Name text, const Global &owner) {
  Global *&global = strings[text];
  if (!global) global = table.invent(owner.name, "string", &thunk);
  return global;
}

void Lifter::lift(Global &global) { Mover(*this, global).object(global.object); }

} // namespace matcha::backend
