#include "backend/erase/Erase.h"

#include "backend/erase/Layouts.h"
#include "backend/erase/Primitives.h"
#include "support/Activity.h"
#include "support/InternalError.h"
#include "support/Timing.h"

namespace matcha::backend {
namespace {

constexpr StringRef PrimitivesModule = "Matcha.Prim";

/// Looks through the nodes that concern only types.
const ir::Term *strip(const ir::Term *term) {
  for (;;) {
    switch (term->form) {
    case ir::Term::Form::TyLambda: term = cast<ir::TyLambda>(term)->body; break;
    case ir::Term::Form::TyApp: term = cast<ir::TyApp>(term)->function; break;
    case ir::Term::Form::CoLambda: term = cast<ir::CoLambda>(term)->body; break;
    case ir::Term::Form::CoApp: term = cast<ir::CoApp>(term)->function; break;
    case ir::Term::Form::Cast: term = cast<ir::Cast>(term)->operand; break;
    default: return term;
    }
  }
}

/// Writes NUL in two bytes, so that a zero byte can end the text.
Name encodeText(StringRef text) {
  std::string bytes;
  for (char byte : text) bytes += byte ? StringRef(&byte, 1) : "\xc0\x80";
  return Name(bytes);
}

class Eraser {
public:
  Eraser(ir::Context &context, GlobalTable &table)
      : context(context), table(table), builder(table.builder), layouts(context, builder) {}

  Erased define(const ir::Global &source) {
    current = table.require(source.name);
    variables.clear();
    labels.clear();
    Object *definition = source.foreign ? defineForeign(builder, *source.foreign) : object(context.body(source));
    if (!definition) internalError("`{}` is not a primitive", source.foreign->symbol);
    builder.define(*current, definition);
    current->knowledge->inlining = source.foreign ? ir::Inlining::Always : source.inlining;
    current->knowledge->isDictionary = layouts.yieldsDictionary(source.type);
    return {current, layouts.yieldsAction(source.type, current->arity())};
  }

  /// The module of primitives holds one for all that import it. Any other unit has its own.
  Global *stringUnpacker() {
    if (!unpackString && llvm::is_contained(context.importClosure(current->name.module), Name(PrimitivesModule)))
      unpackString = table.find({PrimitivesModule, "unpack@string"});
    if (unpackString) return unpackString;
    unpackString = helpers.emplace_back(table.invent({Name(), Name("unpack")}, "string", nullptr));
    builder.define(*unpackString, defineUnpackString(builder, unpackString));
    unpackString->knowledge->inlining = ir::Inlining::Never;
    return unpackString;
  }

  /// How often a global is mentioned. A mention in its own definition counts as many.
  DenseMap<const Global *, unsigned> mentions;
  /// The globals that erasure added.
  std::vector<Global *> helpers;

private:
  Variable *declare(const ir::Variable *source, Slot slot) {
    return variables[source] = builder.variable(slot, source->name, layouts.sortOf(source->type));
  }

  Object *object(const ir::Term *term) {
    SmallVector<Variable *, 8> parameters;
    for (term = strip(term); const auto *lambda = dyn_cast<ir::Lambda>(term); term = strip(lambda->body))
      parameters.push_back(declare(lambda->parameter, Slot::lazy()));
    if (parameters.empty()) return builder.thunk(expr(term));
    return builder.function(parameters, expr(term));
  }

  /// The term as an atom, without evaluating it.
  Atom atom(const ir::Term *term, Sequence &code) {
    term = strip(term);
    if (const auto *variable = dyn_cast<ir::VarTerm>(term)) return variables.at(variable->variable);
    if (const auto *reference = dyn_cast<ir::GlobalTerm>(term)) {
      Global *global = table.require(reference->global->name);
      mentions[global] += global == current ? 2 : 1;
      return global;
    }
    if (const auto *constructor = dyn_cast<ir::ConTerm>(term))
      return constructorValue(layouts.constructor(*constructor->constructor), code);
    if (const auto *constant = dyn_cast<ir::LiteralTerm>(term)) return literal(constant->literal, code);
    return code.allocate(object(term));
  }

  Atom literal(const ir::Literal &literal, Sequence &code) {
    switch (literal.form) {
    case ir::Literal::Form::Int:
    case ir::Literal::Form::Char: return code.construct(builder.intBox, Atom::ofInt(literal.integer));
    case ir::Literal::Form::Double: return code.construct(builder.doubleBox, Atom::ofDouble(literal.real));
    case ir::Literal::Form::Float:
      return code.construct(builder.doubleBox, Atom::ofDouble(static_cast<float>(literal.real)));
    case ir::Literal::Form::Integer: return integer(literal.text);
    case ir::Literal::Form::String: return string(literal.text, code);
    }
    internalError("unknown form of literal");
  }

  Atom integer(StringRef digits) {
    int64_t value = 0;
    if (!digits.getAsInteger(10, value) && Atom::fitsInteger(value)) return Atom::ofInteger(value);
    Expr *parse = builder.operation(Op::TextToInteger, Atom::ofText(Name(digits)));
    return helpers.emplace_back(table.invent(current->name, "integer", builder.thunk(parse)));
  }

  Atom string(StringRef text, Sequence &code) {
    if (text.empty()) return builder.nil;
    return code.allocate(builder.thunk(builder.call(stringUnpacker(), Atom::ofText(encodeText(text)))));
  }

  const Constructor *boxOf(Slot slot) const { return slot.rep == Rep::Int ? builder.intBox : builder.doubleBox; }

  /// Evaluates and unboxes the strict fields, and gives the new value.
  Expr *construct(const Constructor *constructor, ArrayRef<Atom> arguments, Sequence &code) {
    SmallVector<Atom, 8> fields;
    for (auto [slot, argument] : llvm::zip(constructor->fields, arguments)) {
      if (slot.rep != Rep::Pointer)
        fields.push_back(code.unpack(argument, boxOf(slot))[0]);
      else
        fields.push_back(slot.evaluated ? code.evaluate(argument) : argument);
    }
    return builder.give(code.construct(constructor, fields));
  }

  /// A constructor on its own.
  Atom constructorValue(const Constructor *constructor, Sequence &code) {
    if (constructor->fields.empty()) return constructor;
    Variables parameters = builder.variables(SmallVector<Slot, 8>(constructor->fields.size(), Slot::lazy()));
    Sequence body(builder);
    Expr *result = construct(constructor, atomsOf(parameters), body);
    return code.allocate(builder.function(parameters, body.finish(result)));
  }

  Expr *application(const ir::Term *term, Sequence &code) {
    SmallVector<const ir::Term *, 8> reversed;
    for (; const auto *app = dyn_cast<ir::App>(term); term = strip(app->function)) reversed.push_back(app->argument);
    const auto *callee = dyn_cast<ir::GlobalTerm>(term);
    if (callee && callee->global->name == impossible) return builder.unreachable();
    SmallVector<Atom, 8> arguments;
    for (const ir::Term *argument : llvm::reverse(reversed)) arguments.push_back(atom(argument, code));
    if (const auto *head = dyn_cast<ir::ConTerm>(term); head && head->constructor->fieldCount() == arguments.size())
      return construct(layouts.constructor(*head->constructor), arguments, code);
    return builder.call(atom(term, code), arguments);
  }

  void let(const ir::Let &let, Sequence &code) {
    if (let.recursion == ir::Recursion::NonRecursive) {
      for (const ir::Binding &binding : let.bindings) {
        Object *value = object(binding.value);
        code.append(builder.let(declare(binding.variable, slotOf(value)), value, nullptr));
      }
      return;
    }
    SmallVector<Binding, 4> bindings;
    for (const ir::Binding &binding : let.bindings)
      bindings.push_back({declare(binding.variable, {Rep::Pointer, isa<ir::Lambda>(strip(binding.value))})});
    for (auto [binding, source] : llvm::zip(bindings, let.bindings)) binding.object = object(source.value);
    code.append(builder.let(Recursion::Recursive, bindings, nullptr));
  }

  Alternative alternative(const ir::Alternative &source) {
    if (!source.constructor) return {nullptr, source.literal.integer, {}, expr(source.body)};
    const Constructor *constructor = layouts.constructor(*source.constructor);
    SmallVector<Variable *, 8> fields;
    Sequence code(builder);
    for (auto [slot, field] : llvm::zip(constructor->fields, source.fields)) {
      if (slot.rep == Rep::Pointer) {
        fields.push_back(declare(field, slot));
        continue;
      }
      fields.push_back(builder.variable(slot, field->name));
      code.append(
          builder.let(declare(field, Slot::value()), builder.construct(boxOf(slot), Atom(fields.back())), nullptr));
    }
    return {constructor, 0, builder.arena.copy(fields), code.finish(expr(source.body))};
  }

  Expr *match(const ir::Case &source, Sequence &code) {
    const ir::Term *subject = strip(source.scrutinee);
    Atom scrutinee =
        isa<ir::VarTerm>(subject) ? code.evaluate(atom(subject, code)) : code.bind(Slot::value(), expr(subject));
    if (source.alternatives.empty()) return source.otherwise ? expr(source.otherwise) : builder.unreachable();
    if (!source.alternatives[0].constructor) scrutinee = code.unpack(scrutinee, builder.intBox)[0];
    SmallVector<Alternative, 4> alternatives;
    for (const ir::Alternative &each : source.alternatives) alternatives.push_back(alternative(each));
    const Constructor *first = alternatives[0].constructor;
    bool isComplete = first && first->familySize == alternatives.size();
    return builder.match(scrutinee, alternatives, source.otherwise && !isComplete ? expr(source.otherwise) : nullptr);
  }

  Expr *last(const ir::Term *term, Sequence &code) {
    switch (term->form) {
    case ir::Term::Form::App: return application(term, code);
    case ir::Term::Form::Case: return match(*cast<ir::Case>(term), code);
    case ir::Term::Form::Jump: return builder.jump(labels.at(cast<ir::Jump>(term)->label), {});
    case ir::Term::Form::Let: let(*cast<ir::Let>(term), code); return expr(cast<ir::Let>(term)->body);
    case ir::Term::Form::Join: {
      const auto *join = cast<ir::Join>(term);
      Function *target = builder.function({}, expr(join->value));
      Variable *label = labels[join->label] = builder.variable(Slot::lazy(), join->label->name);
      return builder.join(label, target, expr(join->body));
    }
    case ir::Term::Form::Hole: internalError("core has a hole in `{}`", current->name.str());
    default: return builder.eval(atom(term, code));
    }
  }

  /// Code that evaluates the term.
  Expr *expr(const ir::Term *term) {
    Sequence code(builder);
    Expr *end = last(strip(term), code);
    return code.finish(end);
  }

  ir::Context &context;
  GlobalTable &table;
  Builder &builder;
  Layouts layouts;
  /// What the type checker calls in a branch that is never taken.
  GlobalName impossible{"Matcha.Failure", "unreachable"};
  Global *current = nullptr;
  Global *unpackString = nullptr;
  DenseMap<const ir::Variable *, Variable *> variables;
  DenseMap<const ir::Label *, Variable *> labels;
};

} // namespace

std::vector<Erased> erase(ir::Context &context, GlobalTable &table, ArrayRef<const ir::Module *> modules) {
  PassTimer timer("erase");
  for (const ir::Module *module : modules)
    for (const ir::Global *source : module->globals) table.declare(source->name);
  Eraser eraser(context, table);
  std::vector<Erased> erased;
  for (const ir::Module *module : modules)
    for (const ir::Global *source : module->globals) {
      WorkingOn activity(source->name);
      erased.push_back(eraser.define(*source));
    }
  if (modules.back()->name.text() == PrimitivesModule) eraser.stringUnpacker();
  for (Erased each : erased) each.global->knowledge->isUsedOnce = eraser.mentions.lookup(each.global) == 1;
  for (Global *helper : eraser.helpers) erased.push_back({helper, false});
  return erased;
}

} // namespace matcha::backend
