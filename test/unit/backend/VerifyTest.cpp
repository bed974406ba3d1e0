// Each test gives the verifier a function that breaks one rule.
#include "backend/erased/Verify.h"
#include "backend/erased/Build.h"

#include <gtest/gtest.h>

namespace matcha::backend {
namespace {

class VerifierTest : public testing::Test {
protected:
  std::string faultOf(Expr *body, Nesting nesting = Nesting::Flat) {
    Global global;
    builder.define(global, builder.function(lazy, body));
    return findFault(global, nesting).value_or("none");
  }

  Builder builder;
  Variable *lazy = builder.variable(Slot::lazy());
  Expr *unit = builder.give(Atom(builder.unit));
};

TEST_F(VerifierTest, AcceptsUnboxing) {
  Sequence code(builder);
  Atom sum = code.compute(Op::IntAdd, {code.unpack(lazy, builder.intBox)[0], Atom::ofInt(1)});
  EXPECT_EQ(faultOf(code.finish(builder.give(code.construct(builder.intBox, sum)))), "none");
}

TEST_F(VerifierTest, RefusesAVariableOutOfScope) {
  EXPECT_EQ(faultOf(builder.eval(builder.variable(Slot::lazy()))), "a variable is out of scope");
}

TEST_F(VerifierTest, RefusesASecondBinding) {
  EXPECT_EQ(faultOf(builder.let(lazy, builder.thunk(unit), unit)), "a variable is bound twice");
}

TEST_F(VerifierTest, RefusesToMatchAThunk) {
  EXPECT_EQ(faultOf(builder.unpack(lazy, builder.unit, {}, unit)), "an atom is not known to be evaluated");
}

TEST_F(VerifierTest, RefusesTheWrongRepresentation) {
  Expr *sum = builder.operation(Op::IntAdd, {Atom::ofDouble(1), Atom::ofInt(1)});
  EXPECT_EQ(faultOf(sum), "an atom has the wrong representation");
}

TEST_F(VerifierTest, RefusesBranchesThatDisagree) {
  EXPECT_EQ(faultOf(builder.branch(Atom::ofInt(0), unit, builder.give({}))), "the wrong number of results is given");
}

TEST_F(VerifierTest, RefusesAJumpOutOfAThunk) {
  Variable *label = builder.variable(Slot::lazy());
  Expr *body = builder.let(builder.variable(Slot::lazy()), builder.thunk(builder.jump(label, {})), unit);
  EXPECT_EQ(faultOf(builder.join(label, builder.function({}, unit), body)),
            "a jump is not in tail position of its label");
}

TEST_F(VerifierTest, RefusesAWorkerAsAValue) {
  Sequence code(builder);
  Atom worker = code.allocate(builder.function(builder.variable(Slot::integer()), unit));
  EXPECT_EQ(faultOf(code.finish(builder.call(lazy, worker))), "a worker escapes");
}

TEST_F(VerifierTest, RefusesNestingOnlyInFlatForm) {
  Expr *nested = builder.bind(builder.variable(Slot::value()), unit, unit);
  EXPECT_EQ(faultOf(nested, Nesting::Nested), "none");
  EXPECT_EQ(faultOf(nested, Nesting::Flat), "a Bind is not flat");
}

} // namespace
} // namespace matcha::backend
