#include "typecheck/coverage/Refinement.h"

#include "ir/Substitute.h"
#include "typecheck/solver/Solve.h"
#include "typecheck/solver/Unifier.h"

namespace matcha::tc {
namespace {

/// How often families are reduced again under what their results have revealed.
constexpr unsigned ReductionRounds = 3;
/// A newtype may be recursive.
constexpr unsigned NewtypeDepth = 20;

void addIfNominal(std::optional<ir::Equality> equality, std::vector<ir::Equality> &found) {
  if (equality && equality->role == ir::Role::Nominal) found.push_back(*equality);
}

} // namespace

void collectGivenEqualities(const ir::Builtins &builtins, const Implication &implication,
                            std::vector<ir::Equality> &found) {
  for (const ir::CoVar *proof : implication.givenProofs) addIfNominal(builtins.asEquality(proof->proposition), found);
  for (const Unboxing &unboxing : implication.evidence.unboxings)
    if (unboxing.proof) addIfNominal(builtins.asEquality(unboxing.proof->proposition), found);
}

bool Refinement::solve(TypeRef *subject) {
  if (!outerEqualities) outerEqualities = outer();
  ir::Context &context = inference.context;
  Unifier unifier(context);
  auto rewrite = [&](TypeRef type) {
    type = unifier.apply(ir::zonk(context, type));
    return type->has(ir::Type::HasFamily) ? normalise(inference, type) : type;
  };
  bool stuck = true;
  for (unsigned round = 0; stuck && round < ReductionRounds; ++round) {
    stuck = false;
    for (ArrayRef<ir::Equality> list : {ArrayRef(*outerEqualities), ArrayRef(equalities)})
      for (const ir::Equality &equality : list) {
        TypeRef lhs = rewrite(equality.lhs);
        TypeRef rhs = rewrite(equality.rhs);
        stuck |= lhs->has(ir::Type::HasFamily) || rhs->has(ir::Type::HasFamily);
        if (unifier.unify(lhs, rhs) == Unifiability::SurelyApart) return false;
      }
  }
  if (subject) *subject = rewrite(*subject);
  return true;
}

std::optional<ArrayRef<const ir::DataCon *>> Refinement::constructorsOf(TypeRef &type) {
  for (unsigned depth = 0; depth < NewtypeDepth; ++depth) {
    const auto *head = dyn_cast<ir::TyCon>(ir::headOf(type));
    if ((!head || head->isFamily()) && !solve(&type)) return ArrayRef<const ir::DataCon *>();
    ir::Spine spine = ir::spineOf(type);
    const ir::TyCon *tycon = spine.con();
    if (!tycon || (tycon->flavour != ir::TyCon::Flavour::Data && tycon->flavour != ir::TyCon::Flavour::Newtype)) break;
    const ir::DataDecl *data = inference.context.dataDecl(tycon);
    if (!data->isNewtype()) return data->constructors;
    type = ir::Substitution(inference.context, data->variables, spine.arguments).apply(data->representation);
  }
  return std::nullopt;
}

bool Refinement::isInhabited(TypeRef type, unsigned depth) {
  auto constructors = constructorsOf(type);
  return !constructors || llvm::any_of(*constructors, [&](const ir::DataCon *constructor) {
    return isPossible(*constructor, type, depth);
  });
}

bool Refinement::mayRefine(const ir::DataCon &constructor) {
  return constructor.proofCount > 0 ||
         inference.environment.findConstructor(constructor.name)->arity < constructor.fieldCount();
}

/// The constructor over new variables. Adds its equalities.
ir::ConstructorInstance Refinement::open(const ir::DataCon &constructor, TypeRef type) {
  ir::Context &context = inference.context;
  SmallVector<TypeRef, 6> variables;
  ir::instantiateWhile(context, constructor.type, [&](const ir::ForAllType &binder, TypeRef kind) {
    return variables.emplace_back(context.tyVar(binder.name, kind));
  });
  ir::ConstructorInstance instance = ir::instantiate(context, constructor, variables);
  equalities.push_back({instance.result, type});
  for (TypeRef proposition : instance.propositions) addIfNominal(context.builtins.asEquality(proposition), equalities);
  for (TypeRef field : instance.fields) addIfNominal(context.builtins.asBoxedEquality(field), equalities);
  return instance;
}

bool Refinement::assume(const ir::DataCon &constructor, TypeRef type) {
  if (!mayRefine(constructor)) return false;
  open(constructor, type);
  return true;
}

bool Refinement::isPossible(const ir::DataCon &constructor, TypeRef type, unsigned depth) {
  bool searchesFields = depth > 0 && llvm::is_contained(constructor.strict, true);
  if (!searchesFields && !mayRefine(constructor)) return true;
  size_t outerCount = equalities.size();
  ir::ConstructorInstance instance = open(constructor, type);
  bool possible = !isAbsurd();
  for (auto [field, strict] : llvm::zip(instance.fields, constructor.strict))
    possible = possible && (!searchesFields || !strict || isInhabited(field, depth - 1));
  equalities.resize(outerCount);
  return possible;
}

} // namespace matcha::tc
