#include "typecheck/solver/Newtypes.h"

#include "frontend/ast/Module.h"
#include "ir/Substitute.h"
#include "typecheck/solver/Match.h"
#include "typecheck/solver/Memory.h"

namespace matcha::tc {

using namespace ir;

namespace {

bool mentions(TypeRef type, TypeRef variable) {
  return findPart(type, Type::HasVar, [&](TypeRef part) { return part == variable; });
}

std::optional<NewtypeUse> matchNewtype(SolverMemory &memory, const DataDecl *newtype, TypeRef type) {
  TypeRef head = newtype->head;
  TypeRef representation = newtype->representation;
  ArrayRef<const TyVar *> variables = newtype->variables;
  // Eta-reduces the declaration until it takes as many arguments as the type has.
  while (argumentCount(head) > argumentCount(type)) {
    const auto *left = cast<AppType>(head);
    const auto *right = dyn_cast<AppType>(representation);
    if (!right || variables.empty() || memory.classify(*right) != Application::Matchable) return std::nullopt;
    const TyVar *last = variables.back();
    if (left->argument != last || right->argument != last) return std::nullopt;
    head = left->function;
    representation = right->function;
    variables = variables.drop_back();
    if (mentions(head, last) || mentions(representation, last)) return std::nullopt;
  }
  NewtypeUse use{newtype};
  if (match(memory.context, variables, head, type, use.arguments, memory.kinds) != Matching::Matched ||
      llvm::is_contained(use.arguments, nullptr))
    return std::nullopt;
  use.representation = Substitution(memory.context, variables, use.arguments).apply(representation);
  return use;
}

TyCon::Flavour flavourOf(TypeRef type) {
  const auto *tycon = dyn_cast<TyCon>(headOfZonked(type));
  return tycon ? tycon->flavour : TyCon::Flavour::Primitive;
}

} // namespace

std::optional<NewtypeUse> asNewtype(SolverMemory &memory, TypeRef type) {
  SmallVector<const DataDecl *> candidates;
  if (flavourOf(type) == TyCon::Flavour::Newtype)
    candidates = {memory.context.dataDecl(cast<TyCon>(headOfZonked(type)))};
  else if (flavourOf(type) == TyCon::Flavour::DataFamily)
    candidates = memory.instances.dataInstances(cast<TyCon>(headOfZonked(type)));
  for (const DataDecl *candidate : candidates)
    if (auto use = candidate && candidate->isNewtype() ? matchNewtype(memory, candidate, type) : std::nullopt)
      return use;
  return std::nullopt;
}

GlobalName hiddenConstructor(SolverMemory &memory, const DataDecl *newtype) {
  Inference &inference = memory.inference;
  for (const ConstructorInfo *constructor : inference.environment.constructorsOf(newtype))
    if (inference.scope && !inference.scope->seesValue(constructor->name)) return constructor->name;
  return {};
}

Reduction exposeRepresentation(SolverMemory &memory, Rewriter &rewriter, Completion *givens, TypeRef type) {
  Context &context = memory.context;
  Reduction current{type};
  llvm::SmallDenseSet<TypeRef, 8> seen;
  for (uint64_t depth = 0;; ++depth) {
    memory.budget.spend(depth);
    current = then(context, current, rewriter.headNormal(current.type));
    if (flavourOf(current.type) == TyCon::Flavour::DataFamily)
      current = then(context, current, rewriter.normal(current.type));
    if (!seen.insert(current.type).second) return current;

    std::optional<Reduction> next = givens ? givens->rewriteRepresentation(current.type) : std::nullopt;
    if (auto use = asNewtype(memory, current.type); use && !hiddenConstructor(memory, use->declaration)) {
      memory.budget.culprit = use->declaration->tycon;
      next = {use->representation, context.makeUnwrap(use->declaration, use->arguments)};
    }
    if (!next) return current;
    current = then(context, current, *next);
  }
}

} // namespace matcha::tc
