#include "typecheck/derive/Newtype.h"

#include "ir/Substitute.h"
#include "typecheck/decls/Instances.h"
#include "typecheck/decls/Termination.h"
#include "typecheck/solver/Shape.h"
#include "typecheck/solver/Solve.h"

namespace matcha::tc::deriving {
namespace {

void inheritAssociatedType(const Subject &subject, const ir::TyCon *family, TypeRef representation) {
  ir::Context &context = subject.inference.context;
  if (family->flavour == ir::TyCon::Flavour::DataFamily) subject.refuse(AssociatedData, family->name.name);

  ArrayRef<TypeRef> instance = subject.request.arguments;
  SmallVector<TypeRef> patterns, arguments;
  TypeRef kind = family->kind;
  bool usesLast = false;
  for (std::optional<unsigned> position : subject.inference.environment.findFamily(family)->classPositions) {
    const auto *quantified = dyn_cast<ir::ForAllType>(kind);
    bool isLast = position == instance.size() - 1;
    if (quantified && isLast && quantified->body->looseDepth > 0) subject.refuse(LastVariableInKind, family->name.name);
    TypeRef parameterKind = quantified ? quantified->kind : context.builtins.asFunction(kind)->parameter;
    patterns.push_back(position ? instance[*position] : context.tyVar(Name("x"), parameterKind));
    arguments.push_back(isLast ? representation : patterns.back());
    usesLast |= isLast;
    kind =
        quantified ? ir::instantiate(context, *quantified, patterns.back()) : context.builtins.asFunction(kind)->result;
  }
  if (!usesLast) subject.refuse(LastVariableUnused, family->name.name);
  TypeRef inherited = context.apps(family, arguments);
  checkTermination(subject.inference,
                   *declareEquation(subject.inference, family, patterns, inherited, subject.request.span));
}

} // namespace

TypeRef reducedRepresentation(const Subject &subject) {
  ArrayRef<const ir::TyVar *> dropped = subject.request.dropped;
  TypeRef representation = subject.constructors.front().fields.front();
  for (const ir::TyVar *variable : llvm::reverse(dropped)) {
    const auto *application = dyn_cast<ir::AppType>(representation);
    if (!application || application->argument != variable ||
        classify(subject.inference.context, *application) != Application::Matchable)
      return nullptr;
    representation = application->function;
  }
  bool escapes = llvm::any_of(dropped, [&](const ir::TyVar *variable) { return mentions(representation, variable); });
  return escapes ? nullptr : representation;
}

void inheritAssociatedTypes(const Subject &subject, TypeRef representation) {
  for (const ir::TyCon *family : subject.inference.environment.findClass(subject.request.cls)->families)
    inheritAssociatedType(subject, family, representation);
}

std::vector<GeneratedMethod> inheritMethods(const Subject &subject, TypeRef representation) {
  Inference &inference = subject.inference;
  const DerivingRequest &request = subject.request;
  const ClassInfo *cls = inference.environment.findClass(request.cls);
  TypeRef constraint = subject.constraintOn(representation);

  std::vector<GeneratedMethod> methods;
  for (const MethodInfo &method : cls->methods) {
    auto generate = [&inference, &request, &method, cls, constraint](ArrayRef<TypeRef> variables, TypeRef type) {
      ir::Context &context = inference.context;
      Origin origin{Origin::Reason::Deriving, request.span, request.cls->name.name};
      TypeRef inherited = ir::Substitution(context, request.variables, variables).apply(constraint);
      ir::Spine spine = ir::spineOf(inherited);
      ir::Term *selector = inference.build.tyApp(inference.build.global(method.selector), spine.arguments);
      ir::Term *original = inference.build.app(selector, wantDictionary(inference, inherited, origin));
      TypeRef originalType = ir::Substitution(context, cls->variables, spine.arguments).apply(method.type);
      return inference.build.cast(original, wantCoercible(inference, originalType, type, origin));
    };
    methods.push_back({method.selector->name, generate});
  }
  return methods;
}

} // namespace matcha::tc::deriving
