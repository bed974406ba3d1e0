// The state of constraint generation within one top-level declaration: what its variables mean. The typing rules are
// functions over this, in the other files of this folder.
#pragma once

#include "frontend/ast/Expr.h"
#include "typecheck/elaborate/Elaboration.h"
#include "typecheck/terms/Expected.h"
#include "typecheck/terms/Polymorphism.h"

namespace matcha::tc {

/// A variable of a group whose types are being inferred. Until that is done, it is monomorphic.
struct Monomorphic {
  /// Null while the patterns that bind the group's variables are checked.
  TypeRef type = nullptr;
  std::vector<Occurrence *> occurrences;
};

/// A local variable that is in scope.
struct Visible {
  const ast::Variable *source;
  ir::Variable *variable;
};

class Checker {
public:
  explicit Checker(Inference &inference)
      : inference(inference), context(inference.context), builtins(inference.builtins), build(inference.build),
        arena(context.arena), diagnostics(inference.diagnostics) {}

  bool has(frontend::Extension extension) const { return inference.extensions.has(extension); }

  // Variables.

  /// Brings a local variable into scope, until the innermost LocalScope ends.
  void bind(const ast::Variable *source, ir::Variable *variable);
  /// Makes uses of a variable, local or top-level, refer to `member`; or with null, no longer.
  void setMonomorphic(const ast::Variable *source, Monomorphic *member);
  /// The meaning of a variable, not yet instantiated.
  Typed lookup(const ast::VarExpr &variable);
  Typed lookupGlobal(GlobalName name, Span span);
  Typed occurrence(Monomorphic &member, Span span);
  const ConstructorInfo &constructor(GlobalName name);

  // The library.

  Typed known(KnownValue value, Span span);
  /// A method of a class with one variable, at `type`, applied to a wanted dictionary.
  Typed method(KnownValue method, TypeRef type, const Origin &origin);

  // Finishing.

  /// Remembers a typed hole, to be reported once its type has been solved.
  void addHole(const ast::HoleExpr &hole, TypeRef type);
  /// Checks one part of a declaration. If that is abandoned, the declaration fails but its other parts are still
  /// checked, so that their faults are reported too. False if it was abandoned.
  bool attempt(function_ref<void()> checkPart);
  /// Solves an outermost implication, or leaves it for the end of the module if it depends on a variable under the
  /// monomorphism restriction. False if an error was reported.
  bool solve(Implication &implication);
  /// Checks a whole top-level definition, and returns its term under its evidence. Null after an error.
  ir::Term *checkDeclaration(const Origin &origin, function_ref<ir::Term *()> generate);

  Inference &inference;
  ir::Context &context;
  ir::Builtins &builtins;
  ir::Builder &build;
  Arena &arena;
  Diagnostics &diagnostics;

  /// Innermost last.
  std::vector<Visible> visible;
  /// Whether the declaration mentions a type that later declarations may yet refine.
  bool dependsOnRestricted = false;

private:
  struct TypedHole {
    const ast::HoleExpr *source;
    TypeRef type;
    std::vector<Visible> scope;
  };

  void report(const TypedHole &hole, WantedSet &unsolved);

  DenseMap<const ast::Variable *, ir::Variable *> locals;
  DenseMap<const ast::Variable *, Monomorphic *> monomorphicLocals;
  DenseMap<GlobalName, Monomorphic *> monomorphicGlobals;
  std::vector<TypedHole> holes;
  /// Whether a part has been abandoned since the last `solve`.
  bool incomplete = false;
  /// What `method` has wanted in each implication, so that a table of literals wants each dictionary once.
  DenseMap<std::pair<const WantedSet *, TypeRef>, ir::Term *> dictionaries;
};

/// The extent of what some patterns or bindings bring into scope: variables, and the skolems and givens of matches.
class LocalScope : public OpenImplications {
public:
  explicit LocalScope(Checker &checker)
      : OpenImplications(checker.inference), checker(checker), outerCount(checker.visible.size()) {}
  ~LocalScope() { checker.visible.resize(outerCount); }

  /// The variables that have been bound in it so far.
  ArrayRef<Visible> variables() const { return ArrayRef(checker.visible).drop_front(outerCount); }

private:
  Checker &checker;
  size_t outerCount;
};

} // namespace matcha::tc
