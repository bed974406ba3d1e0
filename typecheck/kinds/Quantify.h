// Binding type variables, and generalising over the kinds that nothing determines.
//
// Note [Closing a scope]
// A `forall` is built by abstracting its variables from a finished body (Note [Types are locally nameless]). So when
// the body has been checked, its kind equalities are solved as far as they go, and each metavariable that is left is
// either quantified or promoted out of the scope, after which it cannot be solved with one of the scope's variables.
#pragma once

#include "typecheck/kinds/Signature.h"

namespace matcha::tc {

/// The variables that a piece of syntax binds.
struct Binders {
  ArrayRef<ast::TypeVariable *> implicit;
  ArrayRef<ast::TypeBinder> written;
};

/// A scheme's implicit variables with those of its outermost `forall`, and what lies under them.
std::pair<Binders, ast::Type *> splitScheme(const ast::Scheme &scheme);

/// Variables in dependency order, with zonked kinds.
struct Telescope {
  std::vector<const ir::TyVar *> variables;
  std::vector<ir::Visibility> visibilities;
  SourceBinders binders;

  void add(const ir::TyVar *variable, ir::Visibility visibility, const ast::TypeVariable *binder = nullptr);
  void append(const Telescope &inner);
  /// `forall variables. body`, zonked.
  TypeRef close(ir::Context &context, TypeRef body) const;
};

/// The types that were checked under some binders.
using Parts = SmallVector<TypeRef, 8>;
using ScopeBody = function_ref<void(Parts &)>;

/// Runs `body` with the binders as skolems, and leaves unknown kinds and unsolved equalities to the enclosing scope.
Telescope underBinders(Inference &inference, Span span, Binders binders, ScopeBody body);

enum class Generalising : uint8_t {
  /// Unknown kinds become inferred variables, which come first. Unknown matchabilities are defaulted.
  Signature,
  /// Wildcards and unknown matchabilities become variables too, and the order is that of dependency alone.
  Pattern,
};

/// Runs `body` with the binders as skolems, settles the scope, and generalises over the parts.
Telescope quantify(Inference &inference, Span span, Binders binders, Generalising mode, ScopeBody body);

/// Runs `generate` in a scope of its own, and solves its kind equalities, or reports them and throws Abandon.
void settled(Inference &inference, Span span, function_ref<void()> generate);

/// Binds each variable, in the current scope, to a metavariable that stands for some variable. Returns them in order.
std::vector<const ir::Meta *> bindTentatively(Inference &inference, Binders binders);

/// Turns the metavariables that a settled scope left in `parts` into variables, or defaults them. Returns the new
/// variables in dependency order.
std::vector<const ir::TyVar *> generaliseMetas(Inference &inference, ArrayRef<TypeRef> parts, Generalising mode);

/// Zonks a type from a settled scope, choosing an arbitrary type for each metavariable that is left.
TypeRef finish(Inference &inference, TypeRef type);

/// Orders variables so that each follows those of them that its kind mentions, and otherwise keeps their order.
std::vector<const ir::TyVar *> sortByDependency(ArrayRef<const ir::TyVar *> variables);

/// Refuses a variable whose kind mentions itself or a later one.
void checkTelescope(Inference &inference, ArrayRef<const ir::TyVar *> variables, Span span);

} // namespace matcha::tc
