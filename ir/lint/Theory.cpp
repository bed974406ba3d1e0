#include "ir/Compute.h"
#include "ir/lint/Linter.h"
#include "ir/lint/Unify.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/Support/SaveAndRestore.h>

namespace matcha::ir::kernel {
namespace {

/// The steps allowed for reducing one kind. A fuzzer would spend most of its time on kinds that use them all.
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
constexpr unsigned ReductionFuel = 200;
#else
constexpr unsigned ReductionFuel = 100'000;
#endif

} // namespace

ArrayRef<Name> Theory::visibleModules() {
  if (!modules.empty()) return modules;
  llvm::SetVector<Name> all;
  for (const Module *module : linter.modules) all.insert(module->name);
  std::vector<Name> own(all.begin(), all.end());
  // The closures of a program's own modules overlap too much to be asked for one by one.
  for (size_t next = 0; next < all.size(); ++next) {
    const Module *source = linter.context.findModule(all[next]);
    ArrayRef<Name> reached = source ? ArrayRef(source->imports) : linter.context.importClosure(all[next]);
    all.insert(reached.begin(), reached.end());
  }
  modules.assign(all.begin() + own.size(), all.end());
  llvm::append_range(modules, own);
  return modules;
}

void Theory::addRow(Family &family, Row row, ArrayRef<const TyVar *> variables) {
  Substitution renaming(linter.context);
  for (const TyVar *variable : variables)
    renaming.bind(variable, linter.context.tyVar(variable->name, renaming.apply(variable->kind)));
  family.inspected.resize(row.patterns.size());
  for (auto [pattern, inspected] : llvm::zip(row.patterns, family.inspected)) {
    inspected |= !isa<TyVar>(pattern);
    pattern = renaming.apply(pattern);
  }
  if (row.rhs) row.rhs = renaming.apply(row.rhs);
  family.positions[row.axiom ? static_cast<const void *>(row.axiom) : row.data] = family.rows.size();
  family.index.add(row.patterns);
  family.rows.push_back(std::move(row));
}

Theory::Family &Theory::familyOf(const TyCon *tycon) {
  std::unique_ptr<Family> &known = families[tycon];
  if (known) return *known;
  Family &family = *(known = std::make_unique<Family>());
  auto addAxioms = [&](ArrayRef<const Axiom *> axioms) {
    // Kinds are reduced before the axioms are checked; one of the wrong length is refused then.
    for (const Axiom *axiom : axioms)
      if (axiom->patterns.size() == tycon->arity)
        addRow(family, {axiom, nullptr, SmallVector<TypeRef, 4>(axiom->patterns), axiom->rhs}, axiom->variables);
  };
  if (tycon->flavour == TyCon::Flavour::ClosedFamily) {
    addAxioms(linter.context.equations(tycon));
    return family;
  }
  for (Name module : visibleModules()) {
    addAxioms(linter.context.instances(tycon, module));
    for (const DataDecl *data : linter.context.dataInstances(tycon, module))
      addRow(family, {nullptr, data, {data->head}}, data->variables);
  }
  return family;
}

/// Two equations are compatible if they are apart, or have the same right side wherever both apply.
bool Theory::compatible(Family &family, uint32_t earlier, uint32_t later) {
  if (auto known = family.compatibility.find({earlier, later}); known != family.compatibility.end())
    return known->second;
  const Row &first = family.rows[earlier], &second = family.rows[later];
  Unifier unifier(linter);
  bool result = !unifier.unify(first.patterns, second.patterns);
  if (!result && first.rhs) {
    TypeRef a = unifier.apply(first.rhs), b = unifier.apply(second.rhs);
    result = a && b && identical(a, b);
  }
  return family.compatibility[{earlier, later}] = result;
}

const Theory::Row *Theory::earlierConflict(Family &family, const void *instance) {
  uint32_t position = family.positions.lookup(instance);
  if (position == 0) return nullptr;
  for (uint32_t other : family.index.candidates(family.rows[position].patterns))
    if (other < position && !compatible(family, other, position)) return &family.rows[other];
  return nullptr;
}

const Axiom *Theory::conflict(const Axiom &instance) {
  const Row *row = earlierConflict(familyOf(instance.family), &instance);
  return row ? row->axiom : nullptr;
}

const DataDecl *Theory::conflict(const DataDecl &instance) {
  const Row *row = earlierConflict(familyOf(instance.tycon), &instance);
  return row ? row->data : nullptr;
}

const Axiom *Theory::obstacle(const Axiom &equation, ArrayRef<TypeRef> arguments) {
  if (equation.family->flavour != TyCon::Flavour::ClosedFamily) return nullptr;
  Family &family = familyOf(equation.family);
  uint32_t position = family.positions.lookup(&equation);
  if (position == 0) return nullptr;
  std::optional<bool> &hasRival = family.rows[position].hasRival;
  if (!hasRival) hasRival = earlierConflict(family, &equation) != nullptr;
  if (!*hasRival) return nullptr;
  for (uint32_t other : family.index.candidates(arguments))
    if (other < position && !compatible(family, other, position) &&
        Unifier(linter).unify(family.rows[other].patterns, arguments))
      return family.rows[other].axiom;
  return nullptr;
}

std::optional<Theory::DataInstance> Theory::declarationOf(TypeRef type) {
  const auto *tycon = dyn_cast<TyCon>(headOf(type));
  if (!tycon) return std::nullopt;
  SmallVector<const DataDecl *, 2> candidates;
  if (tycon->flavour == TyCon::Flavour::DataFamily) {
    Family &family = familyOf(tycon);
    for (uint32_t position : family.index.candidates(type)) candidates.push_back(family.rows[position].data);
  } else if (tycon->flavour == TyCon::Flavour::Data || tycon->flavour == TyCon::Flavour::Newtype) {
    candidates.push_back(linter.context.dataDecl(tycon));
  }
  for (const DataDecl *data : candidates)
    if (auto arguments = data ? match(linter, data->variables, data->head, type) : std::nullopt)
      return DataInstance{data, std::move(*arguments)};
  return std::nullopt;
}

TypeRef Theory::normaliseFamilies(TypeRef type) {
  if (TypeRef known = normalForms.lookup(type)) return known;
  if (nesting == 0) {
    fuel = ReductionFuel;
    outermost = type;
  }
  llvm::SaveAndRestore nested(nesting, nesting + 1);
  TypeRef result = normaliseParts(type);
  return normalForms[type] = result;
}

TypeRef Theory::normaliseParts(TypeRef type) {
  Context &context = linter.context;
  if (const auto *binder = dyn_cast<ForAllType>(type)) {
    const TyVar *variable = context.tyVar(binder->name, normalise(binder->kind));
    return forAll(context, variable, normalise(instantiate(context, *binder, variable)));
  }
  Spine spine = spineOf(type);
  if (const TyCon *head = spine.con(); head && head->isFamily() && spine.arguments.size() >= head->arity) {
    if (fuel == 0) linter.refuse(OutOfFuel, outermost);
    --fuel;
    MutableArrayRef<TypeRef> arguments = spine.arguments;
    if (TypeRef reduct = step(head, arguments.take_front(head->arity)))
      return normalise(context.apps(reduct, arguments.drop_front(head->arity)));
  }
  for (TypeRef &argument : spine.arguments) argument = normalise(argument);
  return context.apps(spine.head, spine.arguments);
}

/// The arguments that no pattern looks into are reduced only if the step fails without, so `If` drops a branch unseen.
TypeRef Theory::step(const TyCon *tycon, MutableArrayRef<TypeRef> arguments) {
  Family *family = tycon->flavour == TyCon::Flavour::BuiltinFamily ? nullptr : &familyOf(tycon);
  if (family) {
    for (auto [argument, inspected] : llvm::zip(arguments, family->inspected))
      if (inspected) argument = normalise(argument);
    if (TypeRef reduct = applyEquation(*family, arguments)) return reduct;
  }
  for (TypeRef &argument : arguments) argument = normalise(argument);
  return family ? applyEquation(*family, arguments) : compute(linter.context, tycon, arguments);
}

TypeRef Theory::applyEquation(Family &family, ArrayRef<TypeRef> arguments) {
  for (uint32_t position : family.index.candidates(arguments)) {
    const Axiom &axiom = *family.rows[position].axiom;
    auto images = match(linter, axiom.variables, axiom.patterns, arguments);
    if (images && !obstacle(axiom, arguments))
      return Substitution(linter.context, axiom.variables, *images).apply(axiom.rhs);
  }
  return nullptr;
}

} // namespace matcha::ir::kernel
