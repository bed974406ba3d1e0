// The kinding rules, and the two equalities that the other rules use.
#pragma once

#include "ir/Type.h"

namespace matcha::ir::kernel {

class Linter;

/// Whether different applications of this type are different types, and equal ones have equal arguments.
inline bool isGenerative(TypeRef head) { return isa<TyCon>(head) && !cast<TyCon>(head)->isFamily(); }

class Kinding {
public:
  explicit Kinding(Linter &linter) : linter(linter) {}

  /// Checks a locally closed type, once, and gives its kind.
  TypeRef kind(TypeRef type);
  void requireKind(TypeRef candidate);
  /// Whether the type is of kind `Type` or `Constraint`, which makes it the type of terms.
  bool isInhabited(TypeRef type);
  bool isConstraint(TypeRef type);
  /// Whether an equality on an application says anything of its two parts.
  bool isMatchable(const AppType &application);
  /// Reduces a kind, unless it is plainly that of a function already.
  TypeRef exposeFunction(TypeRef kind);

  /// Equality up to reduction by the top-level equations.
  bool sameKind(TypeRef a, TypeRef b);
  /// Equality as written, but for kind arguments and the kinds of binders, which are compared by `sameKind`.
  bool sameType(TypeRef a, TypeRef b) { return identical(a, b) || sameParts(a, b); }

private:
  TypeRef constant(const TyCon &tycon);
  TypeRef application(const AppType &app);
  TypeRef quantifier(const ForAllType &type);
  bool takesResultOfArrow(TypeRef function) const;
  bool sameParts(TypeRef a, TypeRef b);
  const TyVar *nextVariable(Name name, TypeRef kind);

  Linter &linter;
  std::vector<TypeRef> kinds;
  DenseSet<std::pair<TypeRef, TypeRef>> knownSame;
  /// The variables that stand for bound ones, by depth and kind. Reusing them keeps shared bodies shared.
  DenseMap<std::pair<unsigned, TypeRef>, const TyVar *> openers;
  unsigned openDepth = 0;
};

} // namespace matcha::ir::kernel
