#include "typecheck/exceptions/Analysis.h"

#include "ir/Substitute.h"
#include "support/InternalError.h"
#include "typecheck/exceptions/Library.h"

namespace matcha::exceptions {
namespace {

using Role = Node::Role;

/// A binding that keeps calling itself at new types or dictionaries gets opaque ones after this many.
constexpr unsigned DeepestPolymorphicRecursion = 6;

/// Instances that call others at several larger types multiply without recursion. Once there are this many, a binding
/// that already has its share gets opaque types and dictionaries too.
constexpr size_t MostInstances = 20'000;
constexpr unsigned MostInstancesOfOne = 32;

// See Note [Large functions are passed by value]. Past the last two limits, the general type is used.
constexpr size_t HeaviestGeneralParameter = 24;
constexpr unsigned DeepestSpecialisation = 2;
constexpr size_t MostSpecialisations = 20'000;

constexpr Dictionary *UnknownDictionary = nullptr;

const ir::Term *withoutEvidence(const ir::Term *term) {
  for (;;) {
    if (const auto *cast = dyn_cast<ir::Cast>(term))
      term = cast->operand;
    else if (const auto *abstraction = dyn_cast<ir::CoLambda>(term))
      term = abstraction->body;
    else if (const auto *application = dyn_cast<ir::CoApp>(term))
      term = application->function;
    else
      return term;
  }
}

Node *lookUp(const ir::Variable *variable, const Frame *frame) {
  for (; frame; frame = frame->parent)
    if (Node *node = frame->variables.lookup(variable)) return node;
  return nullptr;
}

bool waitsForType(const Template &pending) { return !pending.term || isa<ir::TyLambda>(pending.term); }

size_t quantifierCount(TypeRef type) {
  size_t count = 0;
  for (; const auto *quantified = dyn_cast<ir::ForAllType>(type); type = quantified->body) ++count;
  return count;
}

} // namespace

Call::Call(const ir::Term *term) {
  for (head = withoutEvidence(term); isa<ir::App, ir::TyApp>(head); head = withoutEvidence(head)) {
    if (const auto *application = dyn_cast<ir::App>(head)) {
      arguments.push_back({nullptr, application->argument});
      head = application->function;
    } else {
      arguments.push_back({cast<ir::TyApp>(head)->argument});
      head = cast<ir::TyApp>(head)->function;
    }
  }
  std::reverse(arguments.begin(), arguments.end());
}

const ir::Global *Call::global() const {
  const auto *reference = dyn_cast<ir::GlobalTerm>(head);
  return reference ? reference->global : nullptr;
}

SmallVector<const ir::Term *, 4> Call::terms() const {
  SmallVector<const ir::Term *, 4> found;
  for (const Argument &argument : arguments)
    if (argument.term) found.push_back(argument.term);
  return found;
}

Analysis::Analysis(tc::Environment &environment)
    : environment(environment), context(environment.context),
      calculus([this](Catcher catcher, Label label) { return sites.catches(catcher, label); }) {}

Node *Analysis::nodeOf(const ir::Global *global) {
  Node *&node = globals[global];
  if (!node) {
    auto *frame = graph.arena.make<Frame>(Frame{.global = global});
    node = graph.node(Role::Instance, global->foreign ? nullptr : context.body(*global), frame);
  }
  return node;
}

Node *Analysis::solveAt(const ir::Global &global, TypeRef outline) {
  Node *node = nodeOf(&global);
  while (Template *pending = graph.read(node).pending)
    node = waitsForType(*pending) ? instantiate(*pending, outline) : instantiate(*pending, UnknownDictionary);
  return node;
}

AnnotationRef Analysis::raise(const Site &site) {
  Label label = sites.labelFor(site);
  graph.current()->sites.push_back(label);
  return calculus.label(label);
}

std::pair<const ir::Term *, Frame *> Analysis::definitionOf(const ir::Term *term, Frame *frame) {
  for (DenseSet<const ir::Term *> seen; seen.insert(term = withoutEvidence(term)).second;) {
    const Node *node = nullptr;
    if (const auto *use = dyn_cast<ir::VarTerm>(term)) node = lookUp(use->variable, frame);
    if (const auto *use = dyn_cast<ir::GlobalTerm>(term)) node = nodeOf(use->global);
    if (!node || !node->term) break;
    term = node->term;
    frame = node->frame;
  }
  return {term, frame};
}

bool Analysis::isDictionary(const ir::Variable *variable) const {
  return ir::kindOf(context, variable->type) == context.builtins.constraint;
}

const ir::Lambda *Analysis::ordinaryLambda(const ir::Term *term) const {
  const auto *lambda = term ? dyn_cast<ir::Lambda>(withoutEvidence(term)) : nullptr;
  return lambda && !isDictionary(lambda->parameter) ? lambda : nullptr;
}

TypeRef Analysis::outlineIn(Frame &frame, TypeRef type) {
  TypeRef &known = frame.outlines[type];
  if (known) return known;
  return known = shapes.outline(type, [&](const ir::TyVar *variable) -> TypeRef {
    for (const Frame *scope = &frame; scope; scope = scope->parent)
      if (scope->typeVariable == variable) return scope->typeArguments.back();
    return nullptr;
  });
}

// Static arguments. See Note [Types and dictionaries are static].

Meaning Analysis::templateFor(const ir::Term *term, Frame &frame) {
  Meaning &known = frame.statics[term];
  if (!known.pending) known.pending = graph.arena.make<Template>(Template{term, &frame});
  return known;
}

Frame &Analysis::frameWithin(Frame &parent) {
  return *graph.arena.make<Frame>(Frame{&parent, parent.global, parent.typeArguments, parent.lastDictionary});
}

/// How many of the nodes that led to the current one instantiate the binders over `body`.
unsigned Analysis::enclosingInstances(const ir::Term *body) const {
  unsigned count = 0;
  for (const Node *node = graph.current(); node; node = node->creator) {
    if (node->role != Role::Instance && node->role != Role::Specialised) continue;
    for (const Frame *frame = node->frame; frame; frame = frame->parent) count += frame->body == body;
  }
  return count;
}

bool Analysis::isRunaway(const Template &pending) {
  if (!pending.term) return false;
  // Monomorphic code asks for no more instances than it has calls.
  const Frame *asker = graph.current() ? graph.current()->frame : nullptr;
  if (asker && !asker->typeArguments.empty()) {
    bool isCommon = ++instanceCounts[pending.term] > MostInstancesOfOne;
    if (++instanceCount > MostInstances && isCommon) return true;
  }
  const auto *abstraction = dyn_cast<ir::TyLambda>(pending.term);
  return enclosingInstances(abstraction ? abstraction->body : cast<ir::Lambda>(pending.term)->body) >=
         DeepestPolymorphicRecursion;
}

Node *Analysis::instantiate(Template &pending, TypeRef outline) {
  if (Node *known = pending.instances.lookup(outline)) return known;
  Node *node = nullptr;
  if (outline != shapes.unknown() && isRunaway(pending)) {
    node = instantiate(pending, shapes.unknown());
  } else {
    Frame &frame = frameWithin(*pending.frame);
    frame.typeArguments.push_back(outline);
    if (const auto *abstraction = dyn_cast_or_null<ir::TyLambda>(pending.term)) {
      frame.typeVariable = abstraction->parameter;
      frame.body = abstraction->body;
    }
    node = graph.node(Role::Instance, frame.body, &frame);
  }
  return pending.instances[outline] = node;
}

Node *Analysis::instantiate(Template &pending, Dictionary *dictionary) {
  if (Node *known = pending.instances.lookup(dictionary)) return known;
  const auto &lambda = *cast<ir::Lambda>(pending.term);
  Node *node = nullptr;
  if (!dictionary) {
    node = graph.node(Role::Overloaded, &lambda, &frameWithin(*pending.frame));
  } else if (isRunaway(pending)) {
    node = instantiate(pending, UnknownDictionary);
  } else {
    Frame &frame = frameWithin(*pending.frame);
    frame.lastDictionary = dictionary;
    frame.body = lambda.body;
    (frame.variables[lambda.parameter] = graph.node(Role::Bound))->meaning = {.dictionary = dictionary};
    node = graph.node(Role::Instance, lambda.body, &frame);
  }
  return pending.instances[dictionary] = node;
}

/// Takes from `arguments` those that `function` can have statically.
Node *Analysis::applyStatics(Node *function, ArrayRef<Call::Argument> &arguments, Frame &frame, Span reference) {
  for (; !arguments.empty() && !ordinaryLambda(function->term); arguments = arguments.drop_front()) {
    const Call::Argument &next = arguments.front();
    Template *pending = graph.read(function, reference).pending;
    if (!pending || waitsForType(*pending) != bool(next.type)) break;
    function = next.type ? instantiate(*pending, outlineIn(frame, next.type))
                         : instantiate(*pending, infer(next.term, frame).dictionary);
    if (function->role == Role::Overloaded) break;
  }
  return function;
}

// Note [Large functions are passed by value]
// The general type of `(.)` at a record with n positions has n³ clauses, which is more than the calculus keeps apart.
// So where a function's parameter is a large function, its body is analysed with the actual argument's annotations in
// place of variables. The result is what matching would give, had the general type been kept whole.

/// Takes from `arguments` those up to the last large function.
Node *Analysis::specialise(Node *function, ArrayRef<Value> &arguments) {
  if (!function->term || isSpecial(function->frame->global)) return function;
  SmallVector<const ir::Lambda *, 4> lambdas;
  size_t count = 0;
  for (const ir::Lambda *lambda = ordinaryLambda(function->term); lambda && lambdas.size() < arguments.size();
       lambda = ordinaryLambda(lambda->body)) {
    lambdas.push_back(lambda);
    const Shape *shape = shapes.of(outlineIn(*function->frame, lambda->parameter->type));
    if (shape->form == Shape::Form::Function && shape->weight > HeaviestGeneralParameter) count = lambdas.size();
  }
  if (count == 0) return function;

  std::vector<const void *> key{function};
  for (const Value &argument : arguments.take_front(count)) {
    key.push_back(argument.shape);
    llvm::append_range(key, argument.at);
  }
  auto [known, isNew] = specialisations.try_emplace(std::move(key), function);
  const ir::Term *body = lambdas[count - 1]->body;
  if (isNew && specialisations.size() <= MostSpecialisations && enclosingInstances(body) < DeepestSpecialisation) {
    Frame &frame = frameWithin(*function->frame);
    frame.body = body;
    for (auto [lambda, argument] : llvm::zip(lambdas, arguments.take_front(count)))
      (frame.variables[lambda->parameter] = graph.node(Role::Bound))->meaning = {argument};
    known->second = graph.node(Role::Specialised, body, &frame);
  }
  if (known->second != function) arguments = arguments.drop_front(count);
  return known->second;
}

Value Analysis::reify(const Meaning &meaning) {
  if (Template *pending = meaning.pending)
    return reify(graph.read(waitsForType(*pending) ? instantiate(*pending, shapes.unknown())
                                                   : instantiate(*pending, UnknownDictionary)));
  Dictionary *dictionary = meaning.dictionary;
  if (!dictionary) return meaning.value;
  if (!dictionary->reified) (dictionary->reified = graph.node(Role::Reified))->dictionary = dictionary;
  return graph.read(dictionary->reified).value;
}

// Terms.

Meaning Analysis::evaluate(Node &node) {
  if (node.role == Role::Overloaded) return {inferLambda(*cast<ir::Lambda>(node.term), *node.frame)};
  if (node.role == Role::Reified) {
    SmallVector<Value> fields;
    for (Node *field : node.dictionary->fields) fields.push_back(reify(graph.read(field)));
    return {values.construct(shapes.of(node.dictionary->outline), *node.dictionary->constructor, fields)};
  }
  if (node.role == Role::Instance) {
    if (!node.term && node.frame->typeArguments.size() < quantifierCount(node.frame->global->type))
      return templateFor(nullptr, *node.frame);
    if (std::optional<Value> known = specialMeaning(*this, *node.frame)) return {*known};
  }
  return infer(node.term, *node.frame);
}

Meaning Analysis::infer(const ir::Term *term, Frame &frame) {
  using Form = ir::Term::Form;
  switch (term = withoutEvidence(term); term->form) {
  case Form::Literal:
  case Form::Jump: return {values.least()};
  case Form::Var: return graph.read(lookUp(cast<ir::VarTerm>(term)->variable, &frame));
  case Form::TyLambda: return templateFor(term, frame);
  case Form::Lambda: {
    const auto &lambda = *cast<ir::Lambda>(term);
    return isDictionary(lambda.parameter) ? templateFor(term, frame) : Meaning{inferLambda(lambda, frame)};
  }
  case Form::Let:
    for (const ir::Binding &binding : cast<ir::Let>(term)->bindings)
      if (Node *&node = frame.variables[binding.variable]; !node) node = graph.node(Role::Local, binding.value, &frame);
    return infer(cast<ir::Let>(term)->body, frame);
  case Form::Case: return inferCase(*cast<ir::Case>(term), frame);
  case Form::Join: {
    Value body = inferValue(cast<ir::Join>(term)->body, frame);
    return {values.join(body, inferValue(cast<ir::Join>(term)->value, frame))};
  }
  case Form::Hole: internalError("a hole in finished core");
  default: return inferCall(term, frame);
  }
}

Value Analysis::inferLambda(const ir::Lambda &lambda, Frame &frame) {
  SmallVector<const ir::Variable *> variables{lambda.parameter};
  const ir::Term *body = lambda.body;
  for (; const ir::Lambda *inner = ordinaryLambda(body); body = inner->body) variables.push_back(inner->parameter);

  Parameters *parameters = frame.parameters.lookup(&lambda);
  if (!parameters) {
    SmallVector<const Shape *> parameterShapes;
    for (const ir::Variable *variable : variables)
      parameterShapes.push_back(shapes.of(outlineIn(frame, variable->type)));
    parameters = frame.parameters[&lambda] = graph.arena.make<Parameters>(values.complete(parameterShapes));
    for (auto [variable, value] : llvm::zip_equal(variables, parameters->values))
      (frame.variables[variable] = graph.node(Role::Bound))->meaning = {value};
  }
  return values.lambda(*parameters, inferValue(body, frame));
}

Meaning Analysis::inferCase(const ir::Case &match, Frame &frame) {
  Meaning scrutinee = infer(match.scrutinee, frame);
  if (scrutinee.dictionary && match.alternatives.size() == 1) {
    const ir::Alternative &only = match.alternatives.front();
    for (auto [variable, field] : llvm::zip_equal(only.fields, scrutinee.dictionary->fields))
      frame.variables[variable] = field;
    return infer(only.body, frame);
  }

  Value data = reify(scrutinee), result = match.otherwise ? inferValue(match.otherwise, frame) : values.least();
  for (const ir::Alternative &alternative : match.alternatives) {
    for (auto [index, variable] : llvm::enumerate(alternative.fields)) {
      Node *&node = frame.variables[variable];
      if (!node || node->role != Role::Bound) node = graph.node(Role::Bound);
      graph.assign(node, values.field(data, *alternative.constructor, index));
    }
    result = values.join(result, inferValue(alternative.body, frame));
  }
  return {values.after(data.outermost(), result)};
}

Node *Analysis::headOf(const Call &call, Frame &frame) {
  if (call.global()) return nodeOf(call.global());
  if (const auto *use = dyn_cast<ir::VarTerm>(call.head)) return lookUp(use->variable, &frame);
  Node *&known = frame.heads[call.head];
  return known ? known : known = graph.node(Role::Local, call.head, &frame);
}

Meaning Analysis::inferCall(const ir::Term *term, Frame &frame) {
  Call call(term);
  if (isa<ir::ConTerm>(call.head)) return inferConstruction(term, call, frame);
  if (std::optional<Site> site = literalError(*this, call, frame)) return {values.crash(raise(*site))};

  Span reference = call.head->span;
  ArrayRef<Call::Argument> rest = call.arguments;
  Node *callee = applyStatics(headOf(call, frame), rest, frame, reference);
  SmallVector<Value> arguments;
  for (const Call::Argument &argument : rest)
    if (argument.term) arguments.push_back(inferValue(argument.term, frame));
  ArrayRef<Value> remaining = arguments;
  Meaning head = graph.read(specialise(callee, remaining), reference);
  if (head.isStatic() && rest.empty()) return head;

  Value function = reify(head);
  if (dividesSafely(*this, call, frame)) removeArithmeticFaults(*this, function);
  Value result = values.apply(std::move(function), remaining);
  if (reference) calculus.relabel(result.at, [&](Label label) { return sites.placed(label, reference); });
  return {result};
}

Meaning Analysis::inferConstruction(const ir::Term *term, const Call &call, Frame &frame) {
  const ir::DataCon &constructor = *cast<ir::ConTerm>(call.head)->constructor;
  SmallVector<const ir::Term *, 4> given = call.terms();

  SmallVector<TypeRef> types;
  for (const Call::Argument &argument : call.arguments)
    if (argument.type) types.push_back(outlineIn(frame, argument.type));
  types.resize(constructor.universalCount + constructor.existentialCount, shapes.unknown());
  ir::ConstructorInstance parts = ir::instantiate(context, constructor, types);
  TypeRef outline = shapes.outline(parts.result);
  bool isSaturated = given.size() == constructor.fieldCount();
  if (isSaturated && ir::kindOf(context, constructor.parent->head) == context.builtins.constraint)
    return dictionaryFrom(term, call, outline, frame);
  if (constructor.fieldCount() == 0) return {values.least()};

  SmallVector<Value> fields;
  for (const ir::Term *field : given) fields.push_back(inferValue(field, frame));
  SmallVector<const Shape *> missing;
  for (TypeRef field : llvm::drop_begin(parts.fields, given.size()))
    missing.push_back(shapes.of(shapes.outline(field)));
  return {values.lambda(missing, [&](ArrayRef<Value> later) {
    llvm::append_range(fields, later);
    if (std::optional<Value> failure = failureValue(*this, call, fields)) return *failure;
    return values.construct(shapes.of(outline), constructor, fields);
  })};
}

Meaning Analysis::dictionaryFrom(const ir::Term *term, const Call &call, TypeRef outline, Frame &frame) {
  Meaning &known = frame.statics[term];
  if (!known.dictionary) {
    known.dictionary =
        graph.arena.make<Dictionary>(Dictionary{cast<ir::ConTerm>(call.head)->constructor, outline, frame.global});
    for (const ir::Term *field : call.terms())
      known.dictionary->fields.push_back(graph.node(Role::Local, field, &frame));
  }
  return known;
}

} // namespace matcha::exceptions
