// The heads and contexts of class instances.
#pragma once

#include "typecheck/decls/Obligations.h"

namespace matcha::tc {

struct InstanceHead {
  /// Without a dictionary.
  InstanceInfo info;
  SourceBinders binders;
};

/// Checks the kinds of a head and of `context`, and that the head is a class applied to arguments.
InstanceHead elaborateInstanceHead(Inference &inference, const ast::InstanceHead &head, ArrayRef<ast::Type *> context);

/// Checks that instances of the class may be written, and that the arguments can be matched against.
void validateInstanceHead(Inference &inference, const InstanceInfo &instance, const ast::InstanceHead &head);

/// Checks the context, termination, coverage and ambiguity. It reports what is wrong, and the instance can stand.
void validateInstanceContext(Inference &inference, const InstanceInfo &instance);

/// `forall variables. context => class arguments`.
TypeRef dictionaryType(ir::Context &context, const InstanceInfo &instance);

} // namespace matcha::tc
