#include "typecheck/derive/Stock.h"

#include "ir/Substitute.h"

#include <llvm/ADT/SmallPtrSet.h>

namespace matcha::tc::deriving {

std::vector<TypeRef> datatypeConstraints(const Subject &subject) {
  ir::Context &context = subject.inference.context;
  const DerivingRequest &request = subject.request;
  std::vector<TypeRef> constraints;
  for (const Constructor &constructor : subject.constructors) {
    TypeRef type = constructor.info->signature;
    if (constructor.info->datatypeContextSize > 0) type = ir::instantiate(context, type, request.dataArguments);
    for (unsigned count = 0; count < constructor.info->datatypeContextSize; ++count) {
      std::optional<ir::QualifiedType> qualified = context.builtins.asDictFunction(type);
      if (!qualified) break;
      constraints.push_back(qualified->context);
      type = qualified->body;
    }
  }
  return constraints;
}

Generated overFields(const Subject &subject, Methods methods) {
  Generated generated{std::move(methods)};
  if (subject.request.context) return generated;
  if (subject.constructors.empty() && !subject.request.standalone)
    subject.require(frontend::Extension::EmptyDataDeriving, "deriving for a type without constructors");
  llvm::SmallPtrSet<TypeRef, 8> seen;
  for (const Constructor &constructor : subject.constructors) {
    if (!constructor.isPlain()) {
      subject.complain().add(NotPlain, constructor.name().name).add(UseStandalone);
      throw Abandon();
    }
    for (TypeRef field : constructor.fields) {
      if (field->has(ir::Type::HasForAll)) subject.refuse(PolymorphicField, constructor.name().name);
      if (seen.insert(field).second) generated.constraints.push_back(subject.constraintOn(field));
    }
  }
  return generated;
}

} // namespace matcha::tc::deriving
