// Names and operators, in all the ways that they are written.
#include "frontend/BuiltinNames.h"
#include "frontend/parse/Parser.h"

namespace matcha::frontend {

using namespace ast;

namespace {

constexpr unsigned MaxTupleSize = 64;

/// A word of kind `word`, or a symbol of kind `symbol` in parentheses.
SourceName parseName(Parser &parser, Tok word, Tok symbol, StringRef what) {
  if (!parser.at(Tok::OpenParen)) return parser.expect(word, what).sourceName();
  const Token &opening = parser.take();
  SourceName name = parser.expect(symbol, "an operator").sourceName();
  parser.expectClosing(opening);
  name.span = parser.since(opening.span);
  return name;
}

} // namespace

size_t operatorLength(const Parser &parser) {
  return parser.at(Tok::VarSym) || parser.at(Tok::ConSym) ? 1 : parser.at(Tok::Backquote) ? 3 : 0;
}

SourceName parseOperator(Parser &parser) {
  if (operatorLength(parser) == 1) return parser.take().sourceName();
  Span start = parser.expect(Tok::Backquote, "an operator").span;
  if (!parser.at(Tok::VarId) && !parser.at(Tok::ConId) && !parser.at(Tok::Underscore)) parser.unexpected("a name");
  SourceName name = parser.take().sourceName();
  if (!name.name) name.name = Name("_");
  parser.expect(Tok::Backquote, "a closing backquote");
  name.span = parser.since(start);
  return name;
}

SourceName parseVariableName(Parser &parser) { return parseName(parser, Tok::VarId, Tok::VarSym, "a variable"); }

SourceName parseConstructorName(Parser &parser) { return parseName(parser, Tok::ConId, Tok::ConSym, "a constructor"); }

SourceName parseAnyName(Parser &parser) {
  bool isConstructor = parser.at(Tok::ConId) || (parser.at(Tok::OpenParen) && parser.peek(1).kind == Tok::ConSym);
  return isConstructor ? parseConstructorName(parser) : parseName(parser, Tok::VarId, Tok::VarSym, "a name");
}

SourceName parseModuleName(Parser &parser) {
  SourceName name = parser.expect(Tok::ConId, "the name of a module").sourceName();
  return {{}, Name(name.str()), name.span};
}

Reference referenceTo(const SourceName &name) {
  return !name.qualifier && name.name.text() == ":" ? builtinReference(":", name.span) : Reference{{}, name};
}

SourceName asBinder(Parser &parser, const SourceName &name) {
  if (name.qualifier) parser.fail(name.span, QualifiedBinder, name.str());
  StringRef text = name.name.text();
  if (text == ":" || text == "->" || text.starts_with("(") || text.starts_with("["))
    parser.fail(name.span, BuiltinBinder, name.name);
  return name;
}

Variable *newVariable(Parser &parser, const SourceName &name) {
  return parser.arena.make<Variable>(Variable{asBinder(parser, name).name, name.span});
}

std::optional<std::string> acceptTupleName(Parser &parser) {
  if (!parser.at(Tok::Comma)) return std::nullopt;
  size_t commas = 0;
  while (parser.peek(commas).kind == Tok::Comma) ++commas;
  if (parser.peek(commas).kind != Tok::CloseParen) return std::nullopt;
  checkTupleSize(parser, commas + 1, parser.here());
  while (parser.accept(Tok::Comma)) {
  }
  parser.expect(Tok::CloseParen, "`)`");
  return tupleName(commas + 1);
}

void checkTupleSize(Parser &parser, size_t size, Span span) {
  if (size > MaxTupleSize) parser.fail(span, OverLimit, "the size of a tuple", MaxTupleSize);
}

} // namespace matcha::frontend
