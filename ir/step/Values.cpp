#include "ir/step/Values.h"

#include "ir/step/Step.h"
#include "ir/text/Spelling.h"

namespace matcha::ir {
namespace step {

Call::Call(const Term *term) : head(const_cast<Term *>(term)) {
  for (;;) {
    if (auto *app = dyn_cast<App>(head)) {
      arguments.push_back(app->argument);
      head = app->function;
    } else if (auto *app = dyn_cast<TyApp>(head)) {
      types.push_back(app->argument);
      head = app->function;
    } else if (auto *app = dyn_cast<CoApp>(head)) {
      proofs.push_back(app->argument);
      head = app->function;
    } else {
      break;
    }
  }
  std::reverse(types.begin(), types.end());
  std::reverse(proofs.begin(), proofs.end());
  std::reverse(arguments.begin(), arguments.end());
}

const DataCon *Call::constructor() const {
  const DataCon *found = isa<ConTerm>(head) ? cast<ConTerm>(head)->constructor : nullptr;
  bool isSaturated = found && types.size() == found->universalCount + found->existentialCount &&
                     proofs.size() == found->proofCount && arguments.size() == found->fieldCount();
  return isSaturated ? found : nullptr;
}

SmallVector<size_t> visibleFields(const DataCon &constructor) {
  TypeRef rest = constructor.type;
  while (isa<ForAllType>(rest)) rest = cast<ForAllType>(rest)->body;
  SmallVector<size_t> positions;
  for (size_t index = 0; index < constructor.proofCount + constructor.fieldCount(); ++index) {
    // Of the three arrows, only the function arrow has a third argument, its matchability.
    if (cast<AppType>(rest)->argumentCount == 3) positions.push_back(index - constructor.proofCount);
    rest = cast<AppType>(rest)->argument;
  }
  return positions;
}

} // namespace step

namespace {

/// Where a value stands: alone, to the left of an operator, or as an argument.
enum class Place : uint8_t { Alone, Operand, Argument };

std::string showLiteral(const Literal &literal) {
  if (literal.form == Literal::Form::Integer) return literal.text.str();
  std::string text = text::spellLiteral(literal);
  if (literal.form == Literal::Form::Float) text.pop_back();
  return text;
}

void write(std::string &out, const Term *value, Place place);

void writeFields(std::string &out, const step::Call &call, ArrayRef<size_t> fields, StringRef separator, Place place) {
  for (size_t field : fields) {
    if (field != fields.front()) out += separator;
    write(out, call.arguments[field], place);
  }
}

void writeConstructor(std::string &out, const step::Call &call, Place place) {
  const DataCon &constructor = *call.constructor();
  StringRef name = constructor.name.name.text();
  SmallVector<size_t> fields = step::visibleFields(constructor);
  bool isTuple = Builtins::isTuple(constructor.parent->tycon);
  bool isInfix = fields.size() == 2 && name.starts_with(":");
  bool isWrapped = isTuple || (isInfix ? place != Place::Alone : place == Place::Argument && !fields.empty());
  out += isWrapped ? "(" : "";
  if (isTuple) {
    writeFields(out, call, fields, ", ", Place::Alone);
  } else if (isInfix) {
    write(out, call.arguments[fields[0]], Place::Operand);
    out += fmt::format(" {} ", name);
    write(out, call.arguments[fields[1]], name == ":" ? Place::Alone : Place::Operand);
  } else {
    out += text::spellName(name) + (fields.empty() ? "" : " ");
    writeFields(out, call, fields, " ", Place::Argument);
  }
  out += isWrapped ? ")" : "";
}

void write(std::string &out, const Term *value, Place place) {
  while (isa<Cast>(value)) value = cast<Cast>(value)->operand;
  if (const auto *literal = dyn_cast<LiteralTerm>(value)) {
    std::string text = showLiteral(literal->literal);
    out += text.front() == '-' && place != Place::Alone ? "(" + text + ")" : text;
  } else if (step::Call call(value); call.constructor()) {
    writeConstructor(out, call, place);
  } else {
    out += "<function>";
  }
}

} // namespace

std::string showValue(const Term *value) {
  std::string out;
  write(out, value, Place::Alone);
  return out;
}

} // namespace matcha::ir
