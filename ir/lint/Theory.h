// The top-level equations and data instances of a program: which of them overlap, when a closed family's equation may
// be used, and the reduction by which kinds are compared.
#pragma once

#include "ir/Decl.h"
#include "ir/lint/PatternIndex.h"

namespace matcha::ir::kernel {

class Linter;

class Theory {
public:
  explicit Theory(Linter &linter) : linter(linter) {}

  /// An earlier instance that overlaps this one, and for an axiom also disagrees with it; or null. The library's
  /// instances count as earlier than all others.
  const Axiom *conflict(const Axiom &instance);
  const DataDecl *conflict(const DataDecl &instance);
  /// An earlier equation of a closed family that might apply to `arguments` with another result; or null.
  const Axiom *obstacle(const Axiom &equation, ArrayRef<TypeRef> arguments);

  /// The data type, newtype or data instance that `type` is plainly an instance of, with the types for its variables.
  struct DataInstance {
    const DataDecl *declaration;
    SmallVector<TypeRef, 8> arguments;
  };
  std::optional<DataInstance> declarationOf(TypeRef type);

  /// Reduces every family application that can be. Refuses to go on after a fixed number of steps.
  TypeRef normalise(TypeRef type) { return type->has(Type::HasFamily) ? normaliseFamilies(type) : type; }

private:
  /// An axiom or data instance over variables of its own, which occur nowhere else.
  struct Row {
    const Axiom *axiom = nullptr;
    const DataDecl *data = nullptr;
    /// For a data instance, just its head.
    SmallVector<TypeRef, 4> patterns;
    TypeRef rhs = nullptr;
    /// For a closed family's equation, whether an earlier one is not compatible with it; once that is known.
    std::optional<bool> hasRival;
  };

  struct Family {
    std::vector<Row> rows;
    PatternIndex index;
    DenseMap<const void *, uint32_t> positions;
    DenseMap<std::pair<uint32_t, uint32_t>, bool> compatibility;
    /// For each argument, whether some pattern looks into it.
    SmallVector<bool> inspected;
  };

  Family &familyOf(const TyCon *tycon);
  void addRow(Family &family, Row row, ArrayRef<const TyVar *> variables);
  ArrayRef<Name> visibleModules();
  bool compatible(Family &family, uint32_t earlier, uint32_t later);
  const Row *earlierConflict(Family &family, const void *instance);

  TypeRef normaliseFamilies(TypeRef type);
  TypeRef normaliseParts(TypeRef type);
  TypeRef step(const TyCon *tycon, MutableArrayRef<TypeRef> arguments);
  TypeRef applyEquation(Family &family, ArrayRef<TypeRef> arguments);

  Linter &linter;
  DenseMap<const TyCon *, std::unique_ptr<Family>> families;
  std::vector<Name> modules;
  DenseMap<TypeRef, TypeRef> normalForms;
  unsigned nesting = 0;
  /// What the fuel is being spent on.
  TypeRef outermost = nullptr;
  unsigned fuel = 0;
};

} // namespace matcha::ir::kernel
