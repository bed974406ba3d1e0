// The kinds of a group of declarations.
//
// Note [Two passes over a group]
// A constant's kind is final from the moment that it is made. So where a kind must be inferred, a first pass checks the
// group's bodies with a stand-in variable for the constant, at a monomorphic kind, and keeps nothing but what that
// taught about the kinds. They are generalised, the constants are made, and a second pass elaborates the bodies. A
// declaration whose head says everything, by a signature, a CUSK or its annotations, takes no part in the first pass.
#pragma once

#include "frontend/ast/Decl.h"
#include "typecheck/kinds/Elaborate.h"
#include "typecheck/kinds/Quantify.h"

namespace matcha::tc {

struct Header {
  const ast::TypeDecl *decl = nullptr;
  ir::TyCon *tycon = nullptr;
  /// Kind variables included. Those that are written after the name are Required.
  Telescope parameters;
  TypeRef resultKind = nullptr;

  /// The constant applied to its parameters.
  KindedType applied(ir::Context &context) const;
};

/// Makes and declares the group's constants, and leaves the variables of their heads in scope. A class's associated
/// families follow it in the result.
std::vector<Header> declareHeaders(Inference &inference, ArrayRef<ast::TypeDecl *> group);

/// Applies the head of a data declaration to new parameters until its kind has no arrows left.
KindedType etaExpand(Inference &inference, KindedType head, Telescope &parameters, Span span);

} // namespace matcha::tc
