#include "typecheck/decls/Data.h"

#include "ir/Prove.h"
#include "typecheck/decls/Fields.h"
#include "typecheck/decls/Globals.h"
#include "typecheck/decls/Messages.h"
#include "typecheck/kinds/Ambiguity.h"
#include "typecheck/kinds/KindMemory.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"
#include "typecheck/kinds/Validity.h"
#include "typecheck/solver/Match.h"
#include "typecheck/solver/Solve.h"

namespace matcha::tc {

using ir::TyCon;
using ir::TyVar;

TypeRef Constructor::signature(ir::Context &core) const {
  TypeRef body = qualify(core.builtins, context, functionOf(core.builtins, fields, result));
  return variables.close(core, qualify(core.builtins, datatypeContext, body));
}

namespace {

// ---- As written

Constructor elaborate(Inference &inference, const ast::Constructor &source, const ir::DataDecl &data,
                      const Telescope &parameters) {
  Constructor constructor{.source = &source, .result = data.head};
  Binders binders{source.implicit, source.binders};
  Telescope own = quantify(inference, source.span, binders, Generalising::Signature, [&](Parts &parts) {
    constructor.context = checkContext(inference, source.context);
    for (const ast::Field &field : source.fields)
      constructor.fields.push_back(checkType(inference, field.type, inference.builtins.type));
    if (source.result)
      parts.push_back(constructor.result = checkType(inference, source.result, inference.builtins.type));
    llvm::append_range(parts, llvm::concat<TypeRef>(constructor.context, constructor.fields));
  });
  for (TypeRef &part : llvm::concat<TypeRef>(constructor.context, constructor.fields))
    part = ir::zonk(inference.context, part);
  constructor.result = ir::zonk(inference.context, constructor.result);

  if (!source.result) constructor.variables = parameters;
  std::ranges::replace(constructor.variables.visibilities, ir::Visibility::Required, ir::Visibility::Specified);
  constructor.variables.append(own);
  return constructor;
}

/// A constructor is asked only for those of the type's constraints that mention a variable of its fields.
std::vector<TypeRef> relevantContext(ArrayRef<TypeRef> context, ArrayRef<TypeRef> fields) {
  std::vector<TypeRef> relevant;
  for (TypeRef constraint : context)
    if (mentionsAny(constraint, variablesOf(fields))) relevant.push_back(constraint);
  return relevant;
}

// ---- As core has it

/// The variables of a declaration that are kinds, or parts of kinds. No proof can refine one.
VariableSet kindVariables(ir::Context &context, const ir::DataDecl &data) {
  Parts kinds;
  for (const TyVar *variable : data.variables) kinds.push_back(variable->kind);
  findPart(data.head, ir::Type::HasVar, [&](TypeRef part) {
    const auto *application = dyn_cast<ir::AppType>(part);
    if (application && classify(context, *application) == Application::Dependent)
      kinds.push_back(application->argument);
    return false;
  });
  return variablesOf(kinds);
}

/// What the result of a constructor has for each variable of the declaration.
SmallVector<TypeRef, 6> resultArguments(Inference &inference, const Constructor &constructor,
                                        const ir::DataDecl &data) {
  if (constructor.result == data.head) return asTypes(data.variables);
  SmallVector<TypeRef, 6> arguments;
  if (match(inference.context, data.variables, data.head, constructor.result, arguments) != Matching::Matched ||
      llvm::is_contained(arguments, nullptr)) {
    TypeShower shower(inference.context);
    refuse(inference, constructor.source->result->span, messages::BadConstructorResult, constructor.source->name.name,
           shower(constructor.result), shower(data.head));
  }
  validateType(inference, constructor.result, Site::TypeArgument, constructor.source->span);
  return arguments;
}

/// Separates the universals from the existentials, and states what else the result says as refinements.
///
/// Note [A family in a kind argument]
/// `Cons :: ... -> List @(n + 1) (x :> xs)` cannot keep its kind argument, as a result must be a pattern. The argument
/// is refined like a type instead. The arguments whose kinds depend on it could then be stated only by a proof between
/// kinds, so the worker says nothing of them: the wrapper supplies them, and a match does not learn them.
void generaliseResult(Inference &inference, Constructor &constructor, const ir::DataDecl &data,
                      const VariableSet &kinds) {
  ir::Context &context = inference.context;
  SmallVector<TypeRef, 6> arguments = resultArguments(inference, constructor, data);
  VariableSet universals, computed;
  for (auto [variable, argument] : llvm::zip(data.variables, arguments)) {
    if (!kinds.contains(variable)) continue;
    if (findUnmatchable(context, argument) || mentionsAny(variable->kind, computed))
      computed.insert(variable);
    else
      ir::collectVariables(argument, universals);
  }

  ir::Substitution general(context);
  for (auto [variable, argument] : llvm::zip(data.variables, arguments)) {
    const auto *plain = dyn_cast<TyVar>(argument);
    TypeRef kind = general.apply(variable->kind);
    if (kinds.contains(variable) ? !computed.contains(variable)
                                 : plain && ir::identical(plain->kind, kind) && universals.insert(plain)) {
      general.bind(variable, argument);
      continue;
    }
    const TyVar *refined = context.tyVar(variable->name, kind);
    universals.insert(refined);
    (mentionsAny(variable->kind, computed) ? constructor.unstated : constructor.refinements)
        .push_back({refined, argument});
    general.bind(variable, refined);
  }
  constructor.generalResult = general.apply(data.head);
  constructor.universals = sortByDependency(universals.getArrayRef());
  for (const TyVar *variable : constructor.variables.variables)
    if (!universals.contains(variable)) constructor.existentials.push_back(variable);
}

const ir::DataCon *makeWorker(Inference &inference, const Constructor &constructor, const ir::DataDecl &data,
                              uint32_t tag) {
  ir::Context &context = inference.context;
  ir::Builtins &builtins = inference.builtins;
  TypeRef type = functionOf(builtins, constructor.fields, constructor.generalResult);
  type = qualify(builtins, constructor.context, type);
  for (const ir::Equality &refinement : llvm::reverse(constructor.refinements))
    type = builtins.proofFunction(builtins.equality(cast<TyVar>(refinement.lhs)->kind, refinement), type);
  type = ir::forAll(context, constructor.universals, ir::forAll(context, constructor.existentials, type));

  SmallVector<bool, 8> strict(constructor.context.size(), false);
  for (const ast::Field &field : constructor.source->fields)
    strict.push_back(field.strictness == ast::Strictness::Strict);
  return context.arena.make<ir::DataCon>(ir::DataCon{.name = constructor.source->name,
                                                     .parent = &data,
                                                     .tag = tag,
                                                     .type = type,
                                                     .universalCount = uint32_t(constructor.universals.size()),
                                                     .existentialCount = uint32_t(constructor.existentials.size()),
                                                     .proofCount = uint32_t(constructor.refinements.size()),
                                                     .strict = context.arena.copy(strict),
                                                     .span = constructor.source->nameSpan});
}

/// Whether the constructor's result is more special than the declared type, in its types or in its kinds.
bool refinesResult(Inference &inference, const Constructor &constructor, const ir::DataDecl &data) {
  SmallVector<TypeRef, 6> arguments = resultArguments(inference, constructor, data);
  llvm::SmallDenseSet<TypeRef, 8> seen;
  return llvm::any_of(arguments,
                      [&](TypeRef argument) { return !isa<TyVar>(argument) || !seen.insert(argument).second; });
}

/// The representation of a newtype, over the declaration's variables.
TypeRef representationOf(Inference &inference, const Constructor &constructor, const ir::DataDecl &data) {
  const ast::Constructor &source = *constructor.source;
  auto refuseNewtype = [&](StringRef fault) {
    refuse(inference, source.span, messages::BadNewtype, source.name.name, fault);
  };
  if (constructor.fields.size() != 1) refuseNewtype("must have exactly one field");
  if (source.fields.front().strictness != ast::Strictness::Unmarked) refuseNewtype("cannot have a strictness mark");
  if (refinesResult(inference, constructor, data)) refuseNewtype("must return the declared type at distinct variables");
  if (!constructor.context.empty()) refuseNewtype("cannot have a context");
  if (constructor.variables.variables.size() != data.variables.size())
    refuseNewtype("cannot have existential variables");

  ir::Substitution renaming(inference.context);
  for (auto [variable, argument] : llvm::zip(data.variables, resultArguments(inference, constructor, data)))
    renaming.bind(cast<TyVar>(argument), variable);
  return renaming.apply(constructor.fields.front());
}

// ---- Validity

void validateConstructor(Inference &inference, const Constructor &constructor, const ir::DataDecl &data) {
  const ast::Constructor &source = *constructor.source;
  if (!inference.extensions.has(Extension::GADTs) &&
      (!constructor.existentials.empty() || !constructor.context.empty() ||
       refinesResult(inference, constructor, data)))
    demand(inference, Extension::ExistentialQuantification, source.span,
           "a constructor with existential variables, a context or a specialised result");

  for (TypeRef constraint : constructor.context)
    validateConstraint(inference, constraint, ContextOf::Type, source.span);
  for (auto [type, field] : llvm::zip(constructor.fields, source.fields))
    validateType(inference, type, Site::Field, field.type->span);
  if (source.result || !constructor.existentials.empty())
    checkAmbiguity(inference, constructor.signature(inference.context), source.name.name, source.span);
}

// ---- Publishing

ir::Term *wrapperBody(Inference &inference, const Constructor &constructor, const ir::DataDecl &data) {
  ir::Context &context = inference.context;
  ir::Builder &build = inference.build;
  Parts stored(constructor.context.begin(), constructor.context.end());
  llvm::append_range(stored, constructor.fields);
  SmallVector<ir::Variable *, 8> parameters = variablesFor(inference, stored);
  SmallVector<ir::Term *, 8> arguments;
  for (ir::Variable *parameter : parameters) arguments.push_back(build.var(parameter));

  ir::Term *body = nullptr;
  if (data.isNewtype()) {
    CoercionRef unwrap = context.makeUnwrap(&data, resultArguments(inference, constructor, data));
    body = build.cast(arguments.front(), ir::sym(context, unwrap));
  } else {
    Parts types(constructor.universals.begin(), constructor.universals.end());
    llvm::append_range(types, constructor.existentials);
    for (const ir::Equality &refinement :
         llvm::concat<const ir::Equality>(constructor.refinements, constructor.unstated))
      *llvm::find(types, refinement.lhs) = refinement.rhs;
    SmallVector<CoercionRef, 4> proofs;
    for (const ir::Equality &refinement : constructor.refinements) proofs.push_back(context.refl(refinement.rhs));
    body = build.app(build.coApp(build.tyApp(build.con(constructor.worker), types), proofs), arguments);
  }
  body = build.lambda(variablesFor(inference, constructor.datatypeContext), build.lambda(parameters, body));
  return build.tyLambda(constructor.variables.variables, body);
}

void publishConstructor(Inference &inference, const Constructor &constructor, const ir::DataDecl &data) {
  ir::Context &context = inference.context;
  const ast::Constructor &source = *constructor.source;
  ConstructorInfo info{.name = source.name,
                       .signature = constructor.signature(context),
                       .data = &data,
                       .worker = constructor.worker,
                       .arity = unsigned(constructor.fields.size()),
                       .declaredInfix = source.isInfix,
                       .precedence = unsigned(source.fixity.precedence),
                       .datatypeContextSize = unsigned(constructor.datatypeContext.size())};
  if (source.isRecord)
    for (const ast::Field &field : source.fields) info.labels.push_back(field.label);
  if (!info.worker || !ir::identical(info.worker->type, info.signature)) {
    ir::Global *wrapper = makeGlobal(inference, {source.name.module, Name("$W" + source.name.name.str())},
                                     info.signature, wrapperBody(inference, constructor, data), source.nameSpan);
    wrapper->inlining = ir::Inlining::Always;
    context.declare(inference.module, wrapper);
    info.wrapper = wrapper;
  }
  if (constructor.context.empty() && constructor.datatypeContext.empty() &&
      data.tycon->flavour != TyCon::Flavour::DataFamily) {
    TyCon *promoted = context.tycon(promotedName(source.name), TyCon::Flavour::Promoted, info.signature);
    promoted->span = source.nameSpan;
    context.declare(inference.module, promoted);
  }
  inference.environment.add(std::move(info));
}

std::vector<TypeRef> checkDatatypeContext(Inference &inference, const ast::DataBody &body, Span span) {
  if (body.context.empty()) return {};

  std::vector<TypeRef> context;
  settled(inference, span, [&] { context = checkContext(inference, body.context); });
  for (TypeRef &constraint : context) constraint = finish(inference, constraint);
  return context;
}

} // namespace

DataType declareData(Inference &inference, GlobalName name, KindedType head, Telescope parameters,
                     const ast::DataBody &body, Span span) {
  ir::Context &context = inference.context;
  head = etaExpand(inference, head, parameters, span);
  const auto *tycon = cast<TyCon>(ir::headOf(head.type));
  if (head.kind != inference.builtins.type)
    refuse(inference, span, messages::BadResultKind, tycon->name.name, "Type", show(inference, head.kind));
  auto *core = context.arena.make<ir::DataDecl>(ir::DataDecl{.name = name,
                                                             .tycon = tycon,
                                                             .variables = context.arena.copy(parameters.variables),
                                                             .head = head.type,
                                                             .span = span});
  DataType data{.source = &body, .core = core, .context = checkDatatypeContext(inference, body, span)};

  VariableSet kinds = kindVariables(context, *core);
  std::vector<const ir::DataCon *> workers;
  attemptEach(body.constructors, [&](const ast::Constructor &source) {
    Constructor constructor = elaborate(inference, source, *core, parameters);
    constructor.datatypeContext = relevantContext(data.context, constructor.fields);
    generaliseResult(inference, constructor, *core, kinds);
    if (body.isNewtype)
      core->representation = representationOf(inference, constructor, *core);
    else
      workers.push_back(constructor.worker = makeWorker(inference, constructor, *core, workers.size()));
    data.constructors.push_back(std::move(constructor));
  });
  core->constructors = context.arena.copy(workers);
  if (tycon->flavour != TyCon::Flavour::Primitive) context.declare(inference.module, core);
  return data;
}

void validateData(Inference &inference, const DataType &data) {
  Span span = data.core->span;
  if (data.constructors.empty() && !data.source->gadtSyntax && data.core->tycon->flavour == TyCon::Flavour::Data)
    demand(inference, Extension::EmptyDataDecls, span, "a data type without constructors");
  for (TypeRef constraint : data.context) validateConstraint(inference, constraint, ContextOf::Type, span);
  attemptEach(data.constructors,
              [&](const Constructor &constructor) { validateConstructor(inference, constructor, *data.core); });
  validateFields(inference, data);
}

void publishData(Inference &inference, const DataType &data) {
  for (const Constructor &constructor : data.constructors) publishConstructor(inference, constructor, *data.core);
  declareSelectors(inference, data);
}

} // namespace matcha::tc
