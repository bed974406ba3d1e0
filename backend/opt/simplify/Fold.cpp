#include "backend/opt/simplify/Fold.h"

#include <llvm/Support/MathExtras.h>

#include <cmath>

namespace matcha::backend {
namespace {

using Folded = std::optional<Atom>;

Atom truth(bool condition) { return Atom::ofInt(condition); }
Atom word(uint64_t value) { return Atom::ofInt(static_cast<int64_t>(value)); }
Folded integer(int64_t value) { return Atom::fitsInteger(value) ? Folded(Atom::ofInteger(value)) : std::nullopt; }

/// For a unary operation, both arguments are its operand.
Folded foldWords(Op op, int64_t a, int64_t b) {
  auto x = static_cast<uint64_t>(a), y = static_cast<uint64_t>(b);
  bool canDivide = b != 0 && b != -1, canShift = y < 64;
  switch (op) {
  case Op::IntAdd: return word(x + y);
  case Op::IntSub: return word(x - y);
  case Op::IntMul: return word(x * y);
  case Op::IntQuot: return canDivide ? Folded(Atom::ofInt(a / b)) : std::nullopt;
  case Op::IntRem: return canDivide ? Folded(Atom::ofInt(a % b)) : std::nullopt;
  case Op::WordQuot: return y ? Folded(word(x / y)) : std::nullopt;
  case Op::WordRem: return y ? Folded(word(x % y)) : std::nullopt;
  case Op::IntEq: return truth(a == b);
  case Op::IntLt: return truth(a < b);
  case Op::IntLe: return truth(a <= b);
  case Op::WordLt: return truth(x < y);
  case Op::IntAnd: return word(x & y);
  case Op::IntOr: return word(x | y);
  case Op::IntXor: return word(x ^ y);
  case Op::IntShiftLeft: return canShift ? Folded(word(x << y)) : std::nullopt;
  case Op::IntShiftRight: return canShift ? Folded(Atom::ofInt(a >> b)) : std::nullopt;
  case Op::WordShiftRight: return canShift ? Folded(word(x >> y)) : std::nullopt;
  case Op::IntToDouble: return Atom::ofDouble(static_cast<double>(a));
  case Op::IntToFloat: return Atom::ofDouble(static_cast<float>(a));
  case Op::IntToInteger: return integer(a);
  case Op::WordToInteger: return a >= 0 ? integer(a) : std::nullopt;
  default: return std::nullopt;
  }
}

/// The operands are so small that only a product can overflow.
Folded foldIntegers(Op op, int64_t a, int64_t b) {
  int64_t product = 0;
  switch (op) {
  case Op::IntegerAdd: return integer(a + b);
  case Op::IntegerSub: return integer(a - b);
  case Op::IntegerMul: return llvm::MulOverflow(a, b, product) ? std::nullopt : integer(product);
  case Op::IntegerQuot: return b ? integer(a / b) : std::nullopt;
  case Op::IntegerRem: return b ? integer(a % b) : std::nullopt;
  case Op::IntegerEq: return truth(a == b);
  case Op::IntegerLt: return truth(a < b);
  case Op::IntegerLe: return truth(a <= b);
  case Op::IntegerToInt: return Atom::ofInt(a);
  case Op::IntegerToDouble: return Atom::ofDouble(static_cast<double>(a));
  default: return std::nullopt;
  }
}

/// A NaN is left to the machine, which chooses its sign.
Folded real(double value) { return std::isnan(value) ? std::nullopt : Folded(Atom::ofDouble(value)); }

Folded foldDoubles(Op op, double a, double b) {
  switch (op) {
  case Op::DoubleAdd: return real(a + b);
  case Op::DoubleSub: return real(a - b);
  case Op::DoubleMul: return real(a * b);
  case Op::DoubleDiv: return real(a / b);
  case Op::DoubleNegate: return real(-a);
  case Op::DoubleAbs: return real(std::fabs(a));
  case Op::DoubleSqrt: return real(std::sqrt(a));
  case Op::DoubleToFloat: return real(static_cast<float>(a));
  case Op::DoubleEq: return truth(a == b);
  case Op::DoubleLt: return truth(a < b);
  case Op::DoubleLe: return truth(a <= b);
  default: return std::nullopt;
  }
}

Folded foldIdentity(Op op, Atom a, Atom b) {
  const Atom zero = Atom::ofInt(0), one = Atom::ofInt(1);
  auto withUnit = [&](Atom unit) { return b == unit ? Folded(a) : a == unit ? Folded(b) : std::nullopt; };
  switch (op) {
  case Op::IntAdd:
  case Op::IntOr:
  case Op::IntXor: return withUnit(zero);
  case Op::IntMul: return withUnit(one);
  case Op::IntSub:
  case Op::IntShiftLeft:
  case Op::IntShiftRight:
  case Op::WordShiftRight: return b == zero ? Folded(a) : std::nullopt;
  case Op::IntEq:
  case Op::IntLe: return a == b ? Folded(one) : std::nullopt;
  case Op::IntLt: return a == b ? Folded(zero) : std::nullopt;
  case Op::IntegerAdd: return withUnit(Atom::ofInteger(0));
  case Op::IntegerMul: return withUnit(Atom::ofInteger(1));
  default: return std::nullopt;
  }
}

/// The operand of the operation `op` that gave `atom`.
Folded undo(Op op, Atom atom, const Facts &facts) {
  const Operation *source = facts.about(atom).operation;
  return source && source->op == op ? Folded(source->operands[0]) : std::nullopt;
}

Folded asWord(Atom atom, const Facts &facts) {
  return atom.is(Atom::Form::Integer) ? Atom::ofInt(atom.integer()) : undo(Op::IntToInteger, atom, facts);
}

Folded foldTag(Atom atom, const Facts &facts) {
  const Constructor *constructor = atom.global() ? atom.global()->constructor : atom.constructor();
  if (const auto *data = dyn_cast_or_null<Construct>(facts.about(atom).object)) constructor = data->constructor;
  return constructor ? Folded(Atom::ofInt(constructor->tag)) : std::nullopt;
}

} // namespace

std::optional<Atom> fold(const Operation &operation, const Facts &facts) {
  Op op = operation.op;
  Atom a = operation.operands.front(), b = operation.operands.back();
  if (op == Op::ConstructorTag) return foldTag(a, facts);
  if (a.form() == b.form()) {
    if (a.is(Atom::Form::Int)) return foldWords(op, a.integer(), b.integer());
    if (a.is(Atom::Form::Integer)) return foldIntegers(op, a.integer(), b.integer());
    if (a.is(Atom::Form::Double)) return foldDoubles(op, a.real(), b.real());
  }
  if (op == Op::IntegerToInt) {
    Folded signedWord = undo(Op::IntToInteger, a, facts);
    return signedWord ? signedWord : undo(Op::WordToInteger, a, facts);
  }
  if (op == Op::BitsToDouble) return undo(Op::DoubleToBits, a, facts);
  return foldIdentity(op, a, b);
}

void narrow(Operation &operation, const Facts &facts) {
  static constexpr std::pair<Op, Op> counterparts[] = {{Op::IntegerEq, Op::IntEq},
                                                       {Op::IntegerLt, Op::IntLt},
                                                       {Op::IntegerLe, Op::IntLe},
                                                       {Op::IntegerToDouble, Op::IntToDouble}};
  if (Folded word = undo(Op::WordToInteger, operation.operands[0], facts);
      word && operation.op == Op::IntegerToDouble) {
    operation.op = Op::WordToDouble;
    operation.operands[0] = *word;
  }
  for (auto [wide, narrow] : counterparts) {
    if (operation.op != wide || !llvm::all_of(operation.operands, [&](Atom atom) { return asWord(atom, facts); }))
      continue;
    operation.op = narrow;
    for (Atom &operand : operation.operands) operand = *asWord(operand, facts);
  }
}

bool isSpeculable(const Operation &operation) {
  auto isConstantWithin = [&](int64_t low, int64_t high) {
    Atom operand = operation.operands.back();
    return operand.is(Atom::Form::Int) && operand.integer() >= low && operand.integer() <= high;
  };
  switch (operation.op) {
  case Op::IntQuot:
  case Op::IntRem:
  case Op::WordQuot:
  case Op::WordRem: return isConstantWithin(1, INT64_MAX);
  case Op::IntShiftLeft:
  case Op::IntShiftRight:
  case Op::WordShiftRight: return isConstantWithin(0, 63);
  // These take no longer than it took to make their operands.
  case Op::IntegerAdd:
  case Op::IntegerSub:
  case Op::IntToInteger: return true;
  default: return infoOf(operation.op).behaviour == Behaviour::Total;
  }
}

} // namespace matcha::backend
