// Matching a pattern only when one of its variables is needed, as pattern bindings and `~p` do.
//
// The variables share one thunk, the whole, and each selects from it with a single case. The collector can finish such
// a selection by itself once the whole is evaluated, so that a variable does not keep its siblings alive.
#pragma once

#include "typecheck/terms/Checker.h"

namespace matcha::tc {

class LazyMatch {
public:
  /// Whether the whole will be forced, which must then do all the matching and no more.
  enum class Demand : uint8_t { OnUse, Forced };

  /// `values` are terms in the scope of `pattern`, which matches values of `type`.
  LazyMatch(Checker &checker, const Pattern *pattern, TypeRef type, ArrayRef<Typed> values, Span span, Demand demand);

  /// Whether there is one value, and the whole is that value.
  bool isDirect() const { return shape == Shape::Direct; }
  TypeRef wholeType() const { return result.type; }
  /// The shared term, for matching `subject`. Call this once.
  Typed whole(ir::Term *subject);
  /// A value, from a variable that is bound to the whole.
  ir::Term *select(size_t index, ir::Term *whole);

private:
  enum class Shape : uint8_t {
    Direct,
    /// The pattern is one constructor of variables, and the whole is the subject itself.
    Flat,
    /// The whole is a tuple of the values.
    Tuple,
  };

  bool findFields(Demand demand);

  Checker &checker;
  const Pattern *pattern;
  TypeRef type;
  SmallVector<Typed, 4> values;
  Span span;
  Shape shape = Shape::Tuple;
  Typed result;
  /// The constructor that the whole has, and the field that holds each value.
  const ir::DataCon *constructor = nullptr;
  SmallVector<TypeRef, 4> fieldTypes;
  SmallVector<size_t, 4> positions;
};

} // namespace matcha::tc
