// The constructors of data types, newtypes and data instances.
#pragma once

#include "typecheck/decls/Headers.h"

namespace matcha::tc {

struct Constructor {
  const ast::Constructor *source = nullptr;

  // As it was written: `forall variables. datatypeContext => context => fields -> result`.
  Telescope variables;
  std::vector<TypeRef> datatypeContext;
  std::vector<TypeRef> context;
  std::vector<TypeRef> fields;
  TypeRef result = nullptr;

  // As core has it. See Note [Constructors are matched by their result].
  std::vector<const ir::TyVar *> universals;
  std::vector<const ir::TyVar *> existentials;
  /// Each equates a universal of its own with the argument that the written result has in its place.
  std::vector<ir::Equality> refinements;
  /// Likewise, but without proofs. See Note [A family in a kind argument].
  std::vector<ir::Equality> unstated;
  TypeRef generalResult = nullptr;
  /// Null for a newtype.
  const ir::DataCon *worker = nullptr;

  TypeRef signature(ir::Context &context) const;
};

struct DataType {
  const ast::DataBody *source = nullptr;
  ir::DataDecl *core = nullptr;
  std::vector<TypeRef> context;
  std::vector<Constructor> constructors;
};

/// Checks the constructors of `head`, whose free variables are `parameters`, and declares the type in core.
DataType declareData(Inference &inference, GlobalName name, KindedType head, Telescope parameters,
                     const ast::DataBody &body, Span span);

/// The checks that may need the rest of the group.
void validateData(Inference &inference, const DataType &data);

/// Makes the constructors, their promoted forms and the fields available.
void publishData(Inference &inference, const DataType &data);

} // namespace matcha::tc
