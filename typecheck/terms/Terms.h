// Checking terms: the entry points. Each generates constraints, has them solved, and leaves core with holes in the
// module's globals; `finishModule` in elaborate/Zonk.h removes the holes. Each reports its own errors and none throws.
//
// A declaration that uses a variable or constructor whose own declaration failed is given up silently. Such a variable
// has no Global, or one without a type.
#pragma once

#include "typecheck/decls/Obligations.h"

#include <functional>

namespace matcha::tc {

/// Declares and defines a Global for each top-level variable. All instances must have been declared.
void checkTopLevelBindings(Inference &inference, const ast::Bindings &bindings);

/// Gives each default method its body.
void checkDefaultMethods(Inference &inference, const ClassBody &body);

/// A method that deriving supplies as core.
struct GeneratedMethod {
  GlobalName method;
  /// Runs under the instance's context, and may state constraints. It is given what stands for each variable of the
  /// instance, and the type that its term must have, which may be polymorphic: see `checkPolymorphic`.
  std::function<ir::Term *(ArrayRef<TypeRef> variables, TypeRef type)> generate;
};

/// Gives the instance's dictionary its body, and declares a Global for each method.
void checkInstance(Inference &inference, const InstanceBody &body, ArrayRef<GeneratedMethod> generated = {});

/// Checks that `main` is an `IO` action, and declares the program's entry, `$main :: IO ()`, in the current module.
void checkMain(Inference &inference, GlobalName main, Span span);

} // namespace matcha::tc
