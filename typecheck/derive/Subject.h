// The type for which an instance is derived, as the generators see it.
#pragma once

#include "typecheck/decls/Obligations.h"
#include "typecheck/derive/Messages.h"

namespace matcha::tc::deriving {

struct Constructor {
  const ConstructorInfo *info = nullptr;
  /// Over the variables of the request, the dropped ones, and `existentials`.
  SmallVector<TypeRef, 4> fields;
  SmallVector<const ir::TyVar *, 0> existentials;
  /// The proofs and dictionaries that it holds.
  SmallVector<TypeRef, 0> context;

  GlobalName name() const { return info->name; }
  bool isPlain() const { return existentials.empty() && context.empty(); }
};

class Subject {
public:
  Subject(Inference &inference, const DerivingRequest &request);

  bool isEnumeration() const;
  /// The name of one of the class's methods.
  GlobalName method(StringRef name) const { return {request.cls->name.module, Name(name)}; }
  /// The class's constraint, with `last` for its last argument.
  TypeRef constraintOn(TypeRef last) const;
  /// The last parameter, for a class of type constructors.
  const ir::TyVar *parameter() const { return request.dropped.back(); }

  /// Reports that the instance cannot be derived. The caller adds why, and throws Abandon.
  Diagnostic &complain() const;
  template <class... Args>
  [[noreturn]] void refuse(const Remark<Args...> &reason, const std::type_identity_t<Args> &...args) const {
    complain().add(reason, args...);
    throw Abandon();
  }
  void require(frontend::Extension extension, StringRef feature) const;

  Inference &inference;
  const DerivingRequest &request;
  /// Empty if the last argument is not a data type or newtype.
  std::vector<Constructor> constructors;
};

bool mentions(TypeRef type, const ir::TyVar *variable);

} // namespace matcha::tc::deriving
