#include "frontend/Lexical.h"

#include "frontend/lex/Characters.h"

namespace matcha::frontend {
namespace {

Character firstOf(StringRef name) { return characterAt(name.take_front(4).str().c_str()); }

} // namespace

bool isOperator(StringRef name) { return firstOf(name).sort == CharClass::Symbol; }

bool isConstructorName(StringRef name) {
  Character first = firstOf(name);
  return first.sort == CharClass::Large || first.code == ':' || first.code == '(' || first.code == '[';
}

} // namespace matcha::frontend
