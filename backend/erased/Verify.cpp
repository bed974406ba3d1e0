#include "backend/erased/Verify.h"

#include "backend/erased/Build.h"
#include "backend/erased/Print.h"
#include "ir/Decl.h"
#include "support/InternalError.h"

namespace matcha::backend {
namespace {

bool fits(Slot given, Slot wanted) { return given.rep == wanted.rep && (given.evaluated || !wanted.evaluated); }

bool isWorker(ArrayRef<Slot> parameters) { return !llvm::all_of(parameters, std::mem_fn(&Slot::isLazy)); }

SmallVector<Slot, 8> slotsOfLetters(StringRef letters) {
  SmallVector<Slot, 8> slots;
  for (char letter : letters) slots.push_back(Slot::ofLetter(letter));
  return slots;
}

/// What the tails of one expression must give, and where they may jump.
struct Destination {
  /// Unknown for a function, until its first tail is seen.
  std::optional<SmallVector<Slot, 8>> slots;
  DenseMap<const Variable *, const Function *> labels;
};

class Verifier {
public:
  explicit Verifier(Nesting nesting) : nesting(nesting) {}

  void object(const Object *object) {
    if (const auto *data = dyn_cast<Construct>(object)) {
      require(!data->fields.empty(), "a constructor without fields is allocated");
      return pass(data->fields, data->constructor->fields);
    }
    Destination destination;
    const auto *code = dyn_cast<Function>(object);
    if (code)
      require(!code->parameters.empty(), "a function has no parameters");
    else
      destination.slots = {Slot::value()};
    under(code ? code->parameters : Variables(), bodyOf(object), destination);
  }

  std::optional<std::string> fault;

private:
  void require(bool condition, StringRef message, const Variable *culprit = nullptr) {
    if (condition || fault) return;
    fault = culprit && culprit->name ? fmt::format("{}: `{}`", message, culprit->name) : message.str();
  }

  void introduce(const Variable *variable, const Object *object = nullptr) {
    require(seen.insert(variable).second, "a variable is bound twice", variable);
    scope[variable] = object;
  }

  void under(ArrayRef<Variable *> variables, const Expr *body, Destination &destination) {
    for (const Variable *variable : variables) introduce(variable);
    expr(body, destination);
    for (const Variable *variable : variables) scope.erase(variable);
  }

  /// The parameters of a known function; none for any other atom.
  SmallVector<Slot, 8> parametersOf(Atom atom) {
    if (const Global *global = atom.global()) return SmallVector<Slot, 8>(global->parameters);
    const Variable *variable = atom.variable();
    if (!variable) return {};
    require(scope.contains(variable), "a variable is out of scope", variable);
    require(variable->sort != Variable::Sort::World, "a dummy parameter is used");
    const auto *code = dyn_cast_or_null<Function>(scope.lookup(variable));
    return code ? slotsOf(code->parameters) : SmallVector<Slot, 8>();
  }

  void use(Atom atom, Slot wanted) {
    require(!isWorker(parametersOf(atom)), "a worker escapes", atom.variable());
    require(atom.rep() == wanted.rep, "an atom has the wrong representation", atom.variable());
    require(fits(atom.slot(), wanted), "an atom is not known to be evaluated", atom.variable());
    require(!atom.constructor() || atom.constructor()->fields.empty(), "a constructor lacks its fields");
  }

  void pass(ArrayRef<Atom> atoms, ArrayRef<Slot> wanted) {
    require(atoms.size() == wanted.size(), "the wrong number of atoms is passed");
    for (auto [atom, slot] : llvm::zip(atoms, wanted)) use(atom, slot);
  }

  void yield(ArrayRef<Slot> given, Destination &destination) {
    if (!destination.slots) {
      destination.slots.emplace();
      for (Slot slot : given) destination.slots->push_back({slot.rep, false});
    }
    require(given.size() == destination.slots->size(), "the wrong number of results is given");
    for (auto [slot, wanted] : llvm::zip(given, *destination.slots))
      require(fits(slot, wanted), "a result has the wrong representation, or is not known to be evaluated");
  }

  void result(const Return &result, Destination &destination) {
    SmallVector<Slot, 8> slots;
    for (Atom value : result.values) {
      use(value, value.slot());
      slots.push_back(value.slot());
    }
    yield(slots, destination);
  }

  void call(const Call &call) {
    require(!call.arguments.empty(), "a call has no arguments");
    SmallVector<Slot, 8> parameters = parametersOf(call.callee);
    if (parameters.size() == call.arguments.size()) return pass(call.arguments, parameters);
    use(call.callee, Slot::lazy());
    for (Atom argument : call.arguments) use(argument, Slot::lazy());
  }

  void foreignCall(const ForeignCall &call, Destination &destination) {
    using Scalar = ir::Foreign::Scalar;
    auto slotOfScalar = [](Scalar scalar) {
      return scalar == Scalar::Float || scalar == Scalar::Double ? Slot::real() : Slot::integer();
    };
    SmallVector<Slot, 8> parameters, results;
    for (Scalar scalar : call.foreign->parameters) parameters.push_back(slotOfScalar(scalar));
    if (call.foreign->result != Scalar::Void) results.push_back(slotOfScalar(call.foreign->result));
    pass(call.operands, parameters);
    yield(results, destination);
  }

  void bind(const Bind &bind, Destination &destination) {
    require(nesting == Nesting::Nested || isa<Eval, Call, Operation, ForeignCall>(bind.value), "a Bind is not flat");
    Destination inner;
    inner.slots = slotsOf(bind.results);
    expr(bind.value, inner);
    under(bind.results, bind.body, destination);
  }

  void let(const Let &let, Destination &destination) {
    bool recursive = let.recursion == Recursion::Recursive;
    require(recursive || let.bindings.size() == 1, "a Let that is not recursive has several bindings");
    if (!recursive) object(let.bindings[0].object);
    for (const Binding &binding : let.bindings) {
      require(binding.variable->slot == slotOf(binding.object), "a variable misdescribes its object", binding.variable);
      introduce(binding.variable, binding.object);
    }
    if (recursive)
      for (const Binding &binding : let.bindings) object(binding.object);
    expr(let.body, destination);
    for (const Binding &binding : let.bindings) scope.erase(binding.variable);
  }

  void join(const Join &join, Destination &destination) {
    auto checkCode = [&] {
      for (const Binding &binding : join.bindings) under(codeOf(binding).parameters, codeOf(binding).body, destination);
    };
    if (join.recursion == Recursion::NonRecursive) checkCode();
    for (const Binding &binding : join.bindings) {
      require(seen.insert(binding.variable).second, "a label is bound twice", binding.variable);
      destination.labels[binding.variable] = &codeOf(binding);
    }
    if (join.recursion == Recursion::Recursive) checkCode();
    expr(join.body, destination);
    for (const Binding &binding : join.bindings) destination.labels.erase(binding.variable);
  }

  void match(const Case &match, Destination &destination) {
    require(!match.alternatives.empty(), "a Case has no alternatives");
    for (const Alternative &alternative : match.alternatives) {
      use(match.scrutinee, alternative.constructor ? Slot::value() : Slot::integer());
      ArrayRef<Slot> fields = alternative.constructor ? alternative.constructor->fields : ArrayRef<Slot>();
      require(fields.size() == alternative.fields.size(), "an alternative has the wrong number of fields");
      for (auto [slot, variable] : llvm::zip(fields, alternative.fields))
        require(fits(slot, variable->slot), "a variable misdescribes its field", variable);
      under(alternative.fields, alternative.body, destination);
    }
    if (match.otherwise) expr(match.otherwise, destination);
  }

  void expr(const Expr *expr, Destination &destination) {
    switch (expr->form) {
    case Expr::Form::Return: return result(*cast<Return>(expr), destination);
    case Expr::Form::Eval: use(cast<Eval>(expr)->operand, Slot::lazy()); return yield(Slot::value(), destination);
    case Expr::Form::Call: return call(*cast<Call>(expr));
    case Expr::Form::Operation: {
      const OpInfo &info = infoOf(cast<Operation>(expr)->op);
      pass(cast<Operation>(expr)->operands, slotsOfLetters(info.parameters));
      if (info.behaviour != Behaviour::Raises) yield(slotsOfLetters(info.results), destination);
      return;
    }
    case Expr::Form::ForeignCall: return foreignCall(*cast<ForeignCall>(expr), destination);
    case Expr::Form::Jump: {
      const Function *target = destination.labels.lookup(cast<Jump>(expr)->label);
      require(target, "a jump is not in tail position of its label", cast<Jump>(expr)->label);
      if (target) pass(cast<Jump>(expr)->arguments, slotsOf(target->parameters));
      return;
    }
    case Expr::Form::Unreachable: return;
    case Expr::Form::Bind: return bind(*cast<Bind>(expr), destination);
    case Expr::Form::Let: return let(*cast<Let>(expr), destination);
    case Expr::Form::Join: return join(*cast<Join>(expr), destination);
    case Expr::Form::Case: return match(*cast<Case>(expr), destination);
    }
  }

  Nesting nesting;
  /// Each variable in scope, with its object if a Let binds it.
  DenseMap<const Variable *, const Object *> scope;
  DenseSet<const Variable *> seen;
};

} // namespace

std::optional<std::string> findFault(const Global &global, Nesting nesting) {
  Verifier verifier(nesting);
  verifier.object(global.object);
  return verifier.fault;
}

void verify(const Global &global, Nesting nesting, StringRef pass) {
  if (auto fault = findFault(global, nesting)) internalError("after {}, {}, in\n{}", pass, *fault, print(global));
}

} // namespace matcha::backend
