#include "typecheck/decls/Foreign.h"

#include "frontend/ast/Module.h"
#include "ir/Substitute.h"
#include "typecheck/decls/Globals.h"
#include "typecheck/decls/Messages.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/Signature.h"
#include "typecheck/kinds/TypeParts.h"
#include "typecheck/solver/Solve.h"

#include <llvm/ADT/StringSwitch.h>

namespace matcha::tc {

using namespace ir;
using Scalar = Foreign::Scalar;

namespace {

/// The scalar that a constant of the compiler or the library stands for.
std::optional<Scalar> scalarNamed(const TyCon &tycon) {
  if (!llvm::is_contained({BuiltinModule, StringRef("Matcha.Sized"), StringRef("Matcha.Word")},
                          tycon.name.module.text()))
    return std::nullopt;
  return llvm::StringSwitch<std::optional<Scalar>>(tycon.name.name.text())
      .Case("()", Scalar::Void)
      .Case("Bool", Scalar::Bool)
      .Case("Char", Scalar::Char)
      .Case("Int8", Scalar::Int8)
      .Case("Int16", Scalar::Int16)
      .Case("Int32", Scalar::Int32)
      .Cases("Int", "Int64", Scalar::Int64)
      .Case("Word8", Scalar::Word8)
      .Case("Word16", Scalar::Word16)
      .Case("Word32", Scalar::Word32)
      .Cases("Word", "Word64", Scalar::Word64)
      .Case("Float", Scalar::Float)
      .Case("Double", Scalar::Double)
      .Default(std::nullopt);
}

/// Reduces families and unwraps the newtypes whose constructors are in scope, up to one that names a scalar.
TypeRef underlying(Inference &inference, TypeRef type) {
  DenseSet<TypeRef> seen;
  constexpr size_t MostLayers = 1000;
  while (seen.size() < MostLayers && seen.insert(type).second) {
    type = normalise(inference, type);
    Spine spine = spineOf(type);
    const TyCon *head = spine.con();
    if (!head || head->flavour != TyCon::Flavour::Newtype || scalarNamed(*head)) break;
    const DataDecl *data = inference.context.dataDecl(head);
    ArrayRef<const ConstructorInfo *> constructors = inference.environment.constructorsOf(data);
    if (constructors.empty() || !inference.scope->seesValue(constructors.front()->name)) break;
    type = Substitution(inference.context, data->variables, spine.arguments).apply(data->representation);
  }
  return type;
}

std::optional<Scalar> scalarOf(Inference &inference, TypeRef type) {
  const auto *tycon = dyn_cast<TyCon>(underlying(inference, type));
  return tycon ? scalarNamed(*tycon) : std::nullopt;
}

void describeCall(Inference &inference, Foreign &foreign, const Signature &signature) {
  OpenedType opened = openType(inference, signature.type);
  if (!opened.context.empty())
    refuse(inference, signature.span, messages::NotMarshallable, show(inference, opened.context.front()), "context");
  TypeRef type = opened.body;
  SmallVector<Scalar> parameters;
  for (std::optional<FunctionType> function; (function = inference.builtins.asFunction(type));
       type = function->result) {
    std::optional<Scalar> scalar = scalarOf(inference, function->parameter);
    if (!scalar || scalar == Scalar::Void)
      refuse(inference, signature.span, messages::NotMarshallable, show(inference, function->parameter), "argument");
    parameters.push_back(*scalar);
  }
  if (const auto *action = dyn_cast<AppType>(underlying(inference, type));
      action && action->function == inference.builtins.io) {
    foreign.inIO = true;
    type = action->argument;
  }
  std::optional<Scalar> result = scalarOf(inference, type);
  if (!result) refuse(inference, signature.span, messages::NotMarshallable, show(inference, type), "result");
  foreign.parameters = inference.context.arena.copy(parameters);
  foreign.result = *result;
}

/// `/\a b. \(d :: Coercible a b) x. case d of Coercible# proof -> x |> proof`, which Haskell cannot say.
Term *coerceBody(Inference &inference, TypeRef type) {
  Context &context = inference.context;
  Builder &build = inference.build;
  SmallVector<const TyVar *, 2> variables;
  TypeRef body = instantiateWhile(context, type, [&](const ForAllType &binder, TypeRef kind) {
    return variables.emplace_back(context.tyVar(binder.name, kind));
  });
  TypeRef predicate = context.builtins.asDictFunction(body)->context;
  Equality sides = *context.builtins.asBoxedEquality(predicate);
  const CoVar *proof = context.coVar(Name("proof"), context.builtins.equality(context.builtins.type, sides));
  Variable *box = build.variable(Name("d"), predicate), *value = build.variable(Name("x"), sides.lhs);
  Alternative open =
      build.alternative(context.builtins.coercibleCon, {}, proof, {}, build.cast(build.var(value), proof));
  return build.tyLambda(variables, build.lambda({box, value}, build.caseOf(build.var(box), sides.rhs, open)));
}

} // namespace

void declareForeign(Inference &inference, const ast::ForeignDecl &decl) {
  const ast::Variable &variable = *decl.variable;
  Signature signature = checkSignature(inference, *variable.signature, variable.name);
  if (decl.convention == ast::Convention::Prim && decl.entity == "coerce") {
    Global *global =
        makeGlobal(inference, variable.global, signature.type, coerceBody(inference, signature.type), variable.span);
    global->inlining = Inlining::Always;
    return inference.context.declare(inference.module, global);
  }
  auto *foreign = inference.context.arena.make<Foreign>();
  foreign->symbol = Name(decl.entity);
  if (decl.convention == ast::Convention::CCall) {
    foreign->convention = Foreign::Convention::CCall;
    describeCall(inference, *foreign, signature);
  }
  Global *global = makeGlobal(inference, variable.global, signature.type, nullptr, variable.span);
  global->foreign = foreign;
  inference.context.declare(inference.module, global);
}

} // namespace matcha::tc
