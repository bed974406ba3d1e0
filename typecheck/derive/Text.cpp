// Derived Show and Read. The library's helpers know the layout, so each constructor costs one call.
#include "typecheck/derive/Stock.h"

#include "frontend/Lexical.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::tc::deriving {
namespace {

constexpr unsigned ApplicationPrecedence = 10;
constexpr unsigned ArgumentPrecedence = 11;

using Lexemes = SmallVector<StringRef, 3>;

Lexemes prefixForm(Name name) {
  if (frontend::isOperator(name.text())) return {"(", name.text(), ")"};
  return {name.text()};
}

Lexemes infixForm(Name name) {
  if (frontend::isOperator(name.text())) return {name.text()};
  return {"`", name.text(), "`"};
}

Expr *showConstructor(Syntax &syntax, const ConstructorInfo &constructor, ArrayRef<Variable *> fields) {
  auto spelled = [&](const Lexemes &lexemes) { return syntax.string(llvm::join(lexemes, "")); };
  SmallVector<Expr *> shown;
  for (Variable *field : fields)
    shown.push_back(syntax.lambda("p", [&](Expr *at) { return syntax.call("showsPrec", {at, syntax.use(field)}); }));

  Name name = constructor.name.name;
  if (!constructor.labels.empty()) {
    for (auto [field, label] : llvm::zip_equal(shown, constructor.labels))
      field = syntax.pair(spelled(prefixForm(label.name)), field);
    return syntax.call(KnownValue::ShowRecord, {spelled(prefixForm(name)), syntax.list(shown)});
  }
  if (constructor.declaredInfix)
    return syntax.call(KnownValue::ShowInfix,
                       {spelled(infixForm(name)), syntax.integer(constructor.precedence), shown[0], shown[1]});
  return syntax.call(KnownValue::ShowPrefix, {spelled(prefixForm(name)), syntax.list(shown)});
}

/// The parser for one constructor, built from left to right.
class ConstructorReader {
public:
  ConstructorReader(Syntax &syntax, const ConstructorInfo &constructor)
      : syntax(syntax), constructor(constructor),
        parser(syntax.call(KnownValue::ReadPure, syntax.constructor(constructor.name))) {}

  /// With the highest precedence at which it needs no parentheses.
  Expr *alternative() {
    unsigned precedence = !constructor.labels.empty() ? record() : constructor.declaredInfix ? infix() : prefix();
    return syntax.pair(syntax.integer(precedence), parser);
  }

private:
  unsigned record() {
    expect(prefixForm(constructor.name.name));
    for (auto [index, label] : llvm::enumerate(constructor.labels)) {
      expect({index == 0 ? "{" : ","});
      expect(prefixForm(label.name));
      expect({"="});
      field(0);
    }
    expect({"}"});
    return ArgumentPrecedence;
  }

  unsigned infix() {
    field(constructor.precedence + 1);
    expect(infixForm(constructor.name.name));
    field(constructor.precedence + 1);
    return constructor.precedence;
  }

  unsigned prefix() {
    expect(prefixForm(constructor.name.name));
    for (unsigned count = 0; count < constructor.arity; ++count) field(ArgumentPrecedence);
    return constructor.arity == 0 ? ArgumentPrecedence : ApplicationPrecedence;
  }

  void expect(const Lexemes &lexemes) {
    for (StringRef lexeme : lexemes) parser = syntax.call(KnownValue::ReadToken, {parser, syntax.string(lexeme)});
  }

  void field(unsigned precedence) { parser = syntax.call(KnownValue::ReadField, {parser, syntax.integer(precedence)}); }

  Syntax &syntax;
  const ConstructorInfo &constructor;
  Expr *parser;
};

} // namespace

Generated deriveShow(const Subject &subject) {
  Syntax syntax(subject);
  Variable *precedence = syntax.fresh("precedence");
  auto show = [&](const Constructor &constructor, ArrayRef<Variable *> fields) {
    return syntax.apply(showConstructor(syntax, *constructor.info, fields), syntax.use(precedence));
  };
  return overFields(subject, {syntax.methodByCases("showsPrec", precedence, show)});
}

Generated deriveRead(const Subject &subject) {
  Syntax syntax(subject);
  SmallVector<Expr *> alternatives;
  for (const Constructor &constructor : subject.constructors)
    alternatives.push_back(ConstructorReader(syntax, *constructor.info).alternative());
  Expr *reader = syntax.call(KnownValue::ReadAlternatives, syntax.list(alternatives));
  return overFields(subject, {syntax.method("readsPrec", syntax.clause({}, reader))});
}

} // namespace matcha::tc::deriving
