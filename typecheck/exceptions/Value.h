// Exception types, and the operations of the paper's algorithm on them: completion, matching, least types and joins.
//
// An exception type is a shape with an annotation at each position. Since parameters are always complete, matching a
// formal parameter against an argument is just the application of each operator to the argument's annotations. Every
// operation accepts any shape, and converts where it must, so a cast in core changes nothing here.
#pragma once

#include "typecheck/exceptions/Shape.h"

namespace matcha::exceptions {

struct Value {
  const Shape *shape = nullptr;
  SmallVector<AnnotationRef, 4> at;

  AnnotationRef outermost() const { return at[shape->outermost]; }
  bool operator==(const Value &) const = default;
};

/// The completed parameters of one lambda, whose variables are numbered from `first`.
struct Parameters {
  uint32_t first = 0;
  SmallVector<Value, 2> values;
};

struct ActionParts {
  AnnotationRef forcing;
  AnnotationRef running;
  Value result;
};

class Values {
public:
  Values(Calculus &calculus, Shapes &shapes) : calculus(calculus), shapes(shapes) {}

  /// The least type, at any shape: that of a literal, of `[]`, and the start of a fixed point.
  Value least() const { return crash(calculus.empty()); }
  /// A value that may raise from `set` when forced, and raises nothing else.
  Value crash(AnnotationRef set) const { return {shapes.leaf(), {set}}; }
  /// A value of which any part may raise from `set`.
  Value anywhere(AnnotationRef set) const { return {shapes.opaque(), {set, set}}; }
  /// `value`, once `set` has been risked on the way to it.
  Value after(AnnotationRef set, Value value) const;
  /// `value`, once it has been forced without raising.
  Value evaluated(Value value) const;
  Value join(const Value &left, const Value &right) const;
  /// Only loses precision.
  Value convert(const Value &value, const Shape *shape) const;
  /// All that evaluating the value fully can raise, given arguments that raise nothing.
  AnnotationRef everythingIn(const Value &value) const;

  Parameters complete(ArrayRef<const Shape *> parameters) const;
  Value lambda(const Parameters &parameters, Value body) const;
  Value lambda(ArrayRef<const Shape *> parameters, function_ref<Value(ArrayRef<Value>)> body) const;
  Value apply(Value function, ArrayRef<Value> arguments) const;

  Value action(AnnotationRef running, const Value &result) const;
  ActionParts partsOf(const Value &action) const;

  Value construct(const Shape *shape, const ir::DataCon &constructor, ArrayRef<Value> fields) const;
  Value field(const Value &data, const ir::DataCon &constructor, size_t index) const;

  Calculus &calculus;
  Shapes &shapes;

private:
  Value leastAt(const Shape *shape) const {
    return {shape, SmallVector<AnnotationRef, 4>(shape->size, calculus.empty())};
  }
  AnnotationRef beneath(const Value &value) const;
  Value expand(const Value &value, const Shape *shape) const;
  Value convertData(const Value &value, const Shape *shape) const;
  Value project(const Value &data, const Group::Field &field) const;
  void inject(Value &data, const Group::Field &field, const Value &value) const;
};

} // namespace matcha::exceptions
