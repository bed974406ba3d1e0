// What equalities about the built-in families imply of their arguments.
#include "ir/Compute.h"
#include "typecheck/solver/Improve.h"

namespace matcha::tc {

using namespace ir;

namespace {

bool isNat(TypeRef type, StringRef digits) { return isa<NatType>(type) && cast<NatType>(type)->digits == digits; }

bool isConstant(TypeRef type, StringRef name) {
  return isa<TyCon>(type) && cast<TyCon>(type)->name.name.text() == name;
}

/// Null unless both are literals, and the result is defined.
TypeRef calculate(Context &context, StringRef family, TypeRef first, TypeRef second) {
  if (!isa<NatType>(first) || !isa<NatType>(second)) return nullptr;
  return compute(context, context.findTyCon({BuiltinModule, family}), {first, second});
}

/// The natural at which an increasing function on naturals has the value `result`; or null.
TypeRef search(Context &context, TypeRef result, unsigned limit, function_ref<TypeRef(TypeRef)> function) {
  for (uint64_t low = 0, high = limit; low < high;) {
    uint64_t middle = (low + high) / 2;
    TypeRef candidate = context.nat(std::to_string(middle));
    TypeRef value = function(candidate);
    if (value == result) return candidate;
    if (value && isConstant(calculate(context, "<=?", value, result), "'True"))
      low = middle + 1;
    else
      high = middle;
  }
  return nullptr;
}

/// For a commutative family: what `known op unknown ~ result` says of `unknown`, or null.
TypeRef otherOperand(Context &context, StringRef family, TypeRef known, TypeRef result) {
  if (family == "+") return calculate(context, "-", result, known);
  TypeRef remainder = calculate(context, "Mod", result, known);
  return remainder && isNat(remainder, "0") ? calculate(context, "Div", result, known) : nullptr;
}

void improvePower(Context &context, TypeRef base, TypeRef exponent, TypeRef result, Imply imply) {
  if (!isa<NatType>(result)) return;
  if (isNat(result, "0")) return imply(base, result);
  if (isa<NatType>(base) && !isNat(base, "0") && !isNat(base, "1")) {
    auto power = [&](TypeRef candidate) { return calculate(context, "^", base, candidate); };
    if (TypeRef found = search(context, result, 4 * cast<NatType>(result)->digits.size() + 1, power))
      imply(exponent, found);
  } else if (isa<NatType>(exponent) && !isNat(exponent, "0")) {
    auto power = [&](TypeRef candidate) { return calculate(context, "^", candidate, exponent); };
    if (TypeRef found = search(context, result, UINT32_MAX, power)) imply(base, found);
  }
}

void improveAppend(Context &context, TypeRef prefix, TypeRef suffix, TypeRef result, Imply imply) {
  if (!isa<SymbolType>(result)) return;
  StringRef whole = cast<SymbolType>(result)->text;
  if (whole.empty()) {
    imply(prefix, result);
    imply(suffix, result);
  } else if (isa<SymbolType>(prefix) && whole.consume_front(cast<SymbolType>(prefix)->text)) {
    imply(suffix, context.symbol(whole));
  } else if (isa<SymbolType>(suffix) && whole.consume_back(cast<SymbolType>(suffix)->text)) {
    imply(prefix, context.symbol(whole));
  }
}

} // namespace

void improveArithmetic(Context &context, TypeRef call, TypeRef result, Imply imply) {
  Spine spine = spineOf(call);
  if (spine.arguments.size() != 2) return;
  StringRef family = spine.con()->name.name.text();
  TypeRef first = spine.arguments[0];
  TypeRef second = spine.arguments[1];
  if (family == "+" || family == "*") {
    if (isNat(result, family == "+" ? "0" : "1")) {
      imply(first, result);
      imply(second, result);
    } else if (TypeRef other = otherOperand(context, family, first, result)) {
      imply(second, other);
    } else if (TypeRef other = otherOperand(context, family, second, result)) {
      imply(first, other);
    }
  } else if (family == "-" && isa<NatType>(second) && !isa<NatType>(first)) {
    imply(first, context.apps(context.findTyCon({BuiltinModule, "+"}), {second, result}));
  } else if (family == "^") {
    improvePower(context, first, second, result, imply);
  } else if (family == "<=?" && isNat(second, "0") && isConstant(result, "'True")) {
    imply(first, second);
  } else if (family.starts_with("Cmp") && isConstant(result, "'EQ")) {
    imply(first, second);
  } else if (family == "AppendSymbol") {
    improveAppend(context, first, second, result, imply);
  }
}

void improveArithmeticPair(TypeRef first, TypeRef second, Imply imply) {
  Spine left = spineOf(first);
  Spine right = spineOf(second);
  StringRef family = left.con()->name.name.text();
  for (size_t shared = 0; left.arguments.size() == 2 && shared < 2; ++shared) {
    TypeRef operand = left.arguments[shared];
    bool positive = isa<NatType>(operand) && !isNat(operand, "0");
    bool cancels = family == "+" || family == "-" || family == "AppendSymbol" || (family == "*" && positive) ||
                   (family == "^" && positive && (shared == 1 || !isNat(operand, "1")));
    if (cancels && identical(operand, right.arguments[shared]))
      imply(left.arguments[1 - shared], right.arguments[1 - shared]);
  }
}

} // namespace matcha::tc
