// Finished types and coercions. Each shared node is visited once for the whole module.
#pragma once

#include "ir/Context.h"

namespace matcha::tc {

class TypeZonker {
public:
  explicit TypeZonker(ir::Context &context) : context(context) {}

  /// Each replaces solved metavariables and holes, gives the unsolved ones a default, applies the renamings, and
  /// overwrites the kinds and propositions of the variables that it meets.
  ir::TypeRef zonk(ir::TypeRef type);
  ir::CoercionRef zonk(ir::CoercionRef coercion);

  /// Results are remembered, so nothing that mentions `from` may have been zonked yet.
  void rename(const ir::TyVar *from, const ir::TyVar *to);
  void rename(const ir::CoVar *from, const ir::CoVar *to);

  /// Whether a coercion that mentions `proof` has been zonked.
  bool isUsed(const ir::CoVar *proof) const { return coercions.contains(proof); }

private:
  ir::TypeRef rebuild(ir::TypeRef type);
  ir::CoercionRef rebuild(ir::CoercionRef coercion);
  ir::TypeRef defaultFor(const ir::Meta &meta);
  void remember(ir::TypeRef type, ir::TypeRef result);

  ir::Context &context;
  /// By the id of the type.
  std::vector<ir::TypeRef> types;
  DenseMap<ir::CoercionRef, ir::CoercionRef> coercions;
};

} // namespace matcha::tc
