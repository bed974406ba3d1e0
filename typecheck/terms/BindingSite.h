// Where the definitions of a binding group go: into a `let`, or into the module.
#pragma once

#include "typecheck/terms/Checker.h"

namespace matcha::tc {

/// A local variable or a global.
struct Binder {
  ir::Variable *local = nullptr;
  ir::Global *global = nullptr;

  Typed use(ir::Builder &build, Span span) const {
    return local ? Typed{build.var(local), local->type} : Typed{build.global(global, span), global->type};
  }
};

class BindingSite {
public:
  virtual ~BindingSite() = default;

  /// Brings a variable of the source into scope.
  virtual Binder declare(const ast::Variable &variable, TypeRef type) = 0;
  /// A binder that the source cannot mention.
  virtual Binder declareHidden(Name hint, Span span, TypeRef type) = 0;
  /// Gives a binder the value that `generate` returns. That may state constraints.
  virtual void define(Binder binder, const Origin &origin, function_ref<ir::Term *()> generate) = 0;
  /// Gives a binder a value whose constraints are dealt with.
  virtual void define(Binder binder, ir::Term *value) = 0;
  /// Has a binder evaluated before the body.
  virtual void force(Binder binder, Span span) = 0;
  /// Takes over the implication of a group that has been generalised.
  virtual void emit(Implication &implication) = 0;
  virtual bool generalises(const ast::BindingGroup &group) const = 0;

  struct Declared {
    Binder binder;
    Signature signature;
  };
  /// The variables that have signatures. They are declared before any binding is checked.
  DenseMap<const ast::Variable *, Declared> declared;
};

/// Checks the signature of a variable, if it has one, and declares the variable.
void declareSignature(Checker &checker, BindingSite &site, const ast::Variable &variable);

/// Checks a group, and defines its variables.
void checkGroup(Checker &checker, BindingSite &site, const ast::BindingGroup &group);

} // namespace matcha::tc
