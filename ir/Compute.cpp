#include "ir/Compute.h"

#include "ir/BigInteger.h"

#include <llvm/ADT/StringSwitch.h>

namespace matcha::ir {
namespace {

enum class Operation : uint8_t { Add, Subtract, Multiply, Power, Div, Mod, Log2, CmpNat, AtMost, CmpSymbol, Append };

std::optional<Operation> operationOf(const TyCon &family) {
  return llvm::StringSwitch<std::optional<Operation>>(family.name.name.text())
      .Case("+", Operation::Add)
      .Case("-", Operation::Subtract)
      .Case("*", Operation::Multiply)
      .Case("^", Operation::Power)
      .Case("Div", Operation::Div)
      .Case("Mod", Operation::Mod)
      .Case("Log2", Operation::Log2)
      .Case("CmpNat", Operation::CmpNat)
      .Case("<=?", Operation::AtMost)
      .Case("CmpSymbol", Operation::CmpSymbol)
      .Case("AppendSymbol", Operation::Append)
      .Default(std::nullopt);
}

TypeRef promoted(Context &context, StringRef name) { return context.findTyCon({BuiltinModule, name}); }

TypeRef ordering(Context &context, int order) {
  return promoted(context, order < 0 ? "'LT" : order == 0 ? "'EQ" : "'GT");
}

int compareNaturals(StringRef a, StringRef b) {
  if (a.size() != b.size()) return a.size() < b.size() ? -1 : 1;
  return a.compare(b);
}

bool isNat(TypeRef type, StringRef digits) { return isa<NatType>(type) && cast<NatType>(type)->digits == digits; }

bool isEmptySymbol(TypeRef type) { return isa<SymbolType>(type) && cast<SymbolType>(type)->text.empty(); }

/// The steps that need at most one literal. Each agrees with the arithmetic on every value of the other argument.
TypeRef byLaw(Context &context, Operation operation, TypeRef a, TypeRef b) {
  switch (operation) {
  case Operation::Add: return isNat(a, "0") ? b : isNat(b, "0") ? a : nullptr;
  case Operation::Subtract: return isNat(b, "0") ? a : nullptr;
  case Operation::Multiply: return isNat(a, "0") || isNat(b, "1") ? a : isNat(b, "0") || isNat(a, "1") ? b : nullptr;
  case Operation::Power: return isNat(b, "0") ? context.nat("1") : isNat(a, "1") || isNat(b, "1") ? a : nullptr;
  case Operation::Div: return isNat(b, "1") ? a : nullptr;
  case Operation::Mod: return isNat(b, "1") ? context.nat("0") : nullptr;
  case Operation::Log2: return nullptr;
  case Operation::CmpNat:
  case Operation::CmpSymbol: return identical(a, b) ? ordering(context, 0) : nullptr;
  case Operation::AtMost: return identical(a, b) || isNat(a, "0") ? promoted(context, "'True") : nullptr;
  case Operation::Append: return isEmptySymbol(a) ? b : isEmptySymbol(b) ? a : nullptr;
  }
  return nullptr;
}

/// False where the operation is undefined, or its result too large.
bool calculate(Operation operation, BigInteger &result, const BigInteger &a, const BigInteger &b) {
  switch (operation) {
  case Operation::Add: mpz_add(result.value, a.value, b.value); return true;
  case Operation::Subtract: mpz_sub(result.value, a.value, b.value); return mpz_sgn(result.value) >= 0;
  case Operation::Multiply: mpz_mul(result.value, a.value, b.value); return true;
  case Operation::Log2: mpz_set_ui(result.value, a.bits() - 1); return mpz_sgn(a.value) > 0;
  case Operation::Power:
    if (mpz_sgn(a.value) == 0) return true;
    if (mpz_cmp_ui(b.value, LargestLiteralBits / std::max<size_t>(a.bits() - 1, 1)) > 0) return false;
    mpz_pow_ui(result.value, a.value, mpz_get_ui(b.value));
    return true;
  case Operation::Div:
  case Operation::Mod:
    if (mpz_sgn(b.value) == 0) return false;
    (operation == Operation::Div ? mpz_fdiv_q : mpz_fdiv_r)(result.value, a.value, b.value);
    return true;
  default: return false;
  }
}

TypeRef onNaturals(Context &context, Operation operation, StringRef a, StringRef b) {
  if (operation == Operation::CmpNat) return ordering(context, compareNaturals(a, b));
  if (operation == Operation::AtMost) return promoted(context, compareNaturals(a, b) <= 0 ? "'True" : "'False");
  BigInteger result;
  if (!calculate(operation, result, BigInteger(a), BigInteger(b)) || result.bits() > LargestLiteralBits) return nullptr;
  return context.nat(result.decimal());
}

TypeRef onSymbols(Context &context, Operation operation, StringRef a, StringRef b) {
  if (operation == Operation::CmpSymbol) return ordering(context, a.compare(b));
  if (operation != Operation::Append || 8 * (a.size() + b.size()) > LargestLiteralBits) return nullptr;
  return context.symbol(a.str() + b.str());
}

} // namespace

TypeRef compute(Context &context, const TyCon *family, ArrayRef<TypeRef> arguments) {
  if (family->flavour != TyCon::Flavour::BuiltinFamily || arguments.size() != family->arity) return nullptr;
  std::optional<Operation> operation = operationOf(*family);
  if (!operation || arguments.empty()) return nullptr;
  TypeRef a = resolve(arguments.front()), b = resolve(arguments.back());
  if (TypeRef result = byLaw(context, *operation, a, b)) return result;
  if (isa<NatType>(a) && isa<NatType>(b))
    return onNaturals(context, *operation, cast<NatType>(a)->digits, cast<NatType>(b)->digits);
  if (isa<SymbolType>(a) && isa<SymbolType>(b))
    return onSymbols(context, *operation, cast<SymbolType>(a)->text, cast<SymbolType>(b)->text);
  return nullptr;
}

} // namespace matcha::ir
