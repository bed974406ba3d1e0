// The typing rules for expressions. Each function returns core of the expected type, with holes.
#pragma once

#include "typecheck/terms/Checker.h"

namespace matcha::tc {

/// The expected type must not be polymorphic at its root, and an inferred one never is.
ir::Term *checkExpr(Checker &checker, const ast::Expr *expr, Expected &expected);
/// The type may be polymorphic. `reason` says why it is expected.
ir::Term *checkExpr(Checker &checker, const ast::Expr *expr, TypeRef type, const Origin &reason);
Typed inferExpr(Checker &checker, const ast::Expr *expr);

/// The condition of an `if`, a guard or a comprehension.
ir::Term *checkCondition(Checker &checker, const ast::Expr *condition);
ir::Term *branch(Checker &checker, ir::Term *condition, ir::Term *whenTrue, ir::Term *whenFalse, TypeRef type);
/// The tuple of some terms. One term stands for itself.
Typed makeTuple(Checker &checker, ArrayRef<Typed> components);

// Applications.cpp

/// A variable, constructor or annotated expression, or anything applied to arguments.
ir::Term *checkApplication(Checker &checker, const ast::Expr *expr, Expected &expected);
/// A function of the library applied to arguments, where the syntax `what` stands for that.
ir::Term *checkKnownCall(Checker &checker, KnownValue function, StringRef what, ArrayRef<const ast::Expr *> arguments,
                         Span span, Expected &expected);
ir::Term *checkLeftSection(Checker &checker, const ast::LeftSectionExpr &section, Expected &expected);
ir::Term *checkRightSection(Checker &checker, const ast::RightSectionExpr &section, Expected &expected);
/// A constructor as a function, not yet instantiated.
Typed constructorFunction(Checker &checker, const ConstructorInfo &constructor, Span span);

struct FunctionShape {
  TypeRef parameter;
  TypeRef result;
  /// From the given type to `parameter -> result`. Null if it plainly is that.
  CoercionRef coercion;
};
/// Demands that a type, which is not polymorphic, be a function's.
FunctionShape expectFunction(Checker &checker, TypeRef type, const Origin &origin);
/// Whether a type is surely not a function's, whatever the solver may yet learn.
bool isNeverFunction(Checker &checker, TypeRef type);

// Literals.cpp

ir::Term *checkLiteral(Checker &checker, const ast::Literal &literal, Span span, Expected &expected);
ir::Term *checkNegation(Checker &checker, const ast::NegateExpr &negation, Expected &expected);
/// The type of a literal that is not overloaded. Null if it is.
TypeRef fixedTypeOf(Checker &checker, const ast::Literal &literal);

// Records.cpp

ir::Term *checkRecord(Checker &checker, const ast::RecordExpr &record, Expected &expected);
ir::Term *checkUpdate(Checker &checker, const ast::UpdateExpr &update, Expected &expected);
/// For each field of a constructor, the position of its label among `labels`, if it is there. Any other label is an
/// error.
SmallVector<std::optional<size_t>, 8> placeFields(Checker &checker, const ConstructorInfo &constructor,
                                                  ArrayRef<const ast::Reference *> labels);

template <class Value> SmallVector<const ast::Reference *, 8> labelsOf(ast::List<ast::FieldUse<Value>> fields) {
  SmallVector<const ast::Reference *, 8> labels;
  for (const auto &field : fields) labels.push_back(&field.label);
  return labels;
}

// Statements.cpp

ir::Term *checkDo(Checker &checker, const ast::DoExpr &block, Expected &expected);
ir::Term *checkComprehension(Checker &checker, const ast::ComprehensionExpr &comprehension, Expected &expected);

} // namespace matcha::tc
