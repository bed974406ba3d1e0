// The pragmas that are declarations.
#include "frontend/parse/Parser.h"

namespace matcha::frontend {

using namespace ast;

namespace {

/// Skips `[1]` or `[~1]`: the optimiser has no phases.
void skipPhase(Parser &parser) {
  if (!parser.at(Tok::OpenBracket)) return;
  const Token &opening = parser.take();
  if (parser.at(Tok::PrefixTilde) || parser.atSymbol("~")) parser.take();
  parser.accept(Tok::Literal);
  parser.expectClosing(opening);
}

List<SourceName> parseSubject(Parser &parser) { return parser.arena.copy(ArrayRef(parseVariableName(parser))); }

void parseInline(Parser &parser, const Token &opening, PragmaDecl &pragma) {
  pragma.kind = PragmaDecl::Kind::Inlining;
  if (parser.at(Tok::ConId) && parser.peek().name.text().equals_insensitive("CONLIKE")) parser.take();
  // `NOINLINE [1]` only delays inlining, for the sake of rewrite rules.
  bool hasPhase = parser.at(Tok::OpenBracket);
  skipPhase(parser);
  pragma.inlining = opening.is("INLINE")                       ? Inlining::Inline
                    : opening.name.text().starts_with("INLIN") ? Inlining::Inlinable
                    : hasPhase                                 ? Inlining::Default
                                                               : Inlining::NoInline;
  pragma.names = parseSubject(parser);
}

void parseSpecialise(Parser &parser, PragmaDecl &pragma) {
  pragma.kind = PragmaDecl::Kind::Specialise;
  if (!parser.accept(Tok::Instance)) {
    if (parser.at(Tok::ConId) && parser.peek().name.text().ends_with_insensitive("INLINE")) parser.take();
    skipPhase(parser);
    pragma.names = parseSubject(parser);
    parser.expect(Tok::DoubleColon, "`::`");
  }
  pragma.types = parser.separated(Tok::Comma, [&] { return Scheme{{}, parseType(parser)}; });
}

void parseThrows(Parser &parser, const Token &opening, PragmaDecl &pragma) {
  pragma.kind = PragmaDecl::Kind::Throws;
  pragma.names = parseSubject(parser);
  SmallVector<Reference, 2> exceptions;
  while (parser.at(Tok::ConId)) {
    exceptions.push_back(referenceTo(parser.take().sourceName()));
    parser.accept(Tok::Comma);
  }
  Span span = opening.span.to(parser.here());
  pragma.throws = parser.arena.make<ThrowsPragma>(ThrowsPragma{span, parser.arena.copy(exceptions)});
}

Requirement *combine(Parser &parser, Requirement::Form form, List<Requirement *> parts) {
  return parts.size() == 1 ? parts[0] : parser.arena.make<Requirement>(Requirement{form, {}, parts});
}

Requirement *parseRequirement(Parser &parser) {
  Parser::Nested nested(parser);
  auto atom = [&] {
    if (!parser.at(Tok::OpenParen) || parser.peek(1).kind == Tok::VarSym)
      return parser.arena.make<Requirement>(
          Requirement{Requirement::Form::Method, referenceTo(parseVariableName(parser))});
    const Token &opening = parser.take();
    Requirement *inner = parseRequirement(parser);
    parser.expectClosing(opening);
    return inner;
  };
  auto conjunction = [&] { return combine(parser, Requirement::Form::All, parser.separated(Tok::Comma, atom)); };
  return combine(parser, Requirement::Form::Any, parser.separated(Tok::Bar, conjunction));
}

void parseMinimal(Parser &parser, PragmaDecl &pragma) {
  pragma.kind = PragmaDecl::Kind::Minimal;
  pragma.minimal = parser.at(Tok::ClosePragma) ? parser.arena.make<Requirement>() : parseRequirement(parser);
}

/// Only the first subjects are kept: all that is done with them is to check that they exist.
void parseDeprecated(Parser &parser, PragmaDecl &pragma) {
  pragma.kind = PragmaDecl::Kind::Deprecated;
  parser.accept(Tok::LayoutSemicolon);
  if (!parser.at(Tok::ClosePragma)) pragma.names = parser.separated(Tok::Comma, [&] { return parseAnyName(parser); });
  skipToPragmaEnd(parser);
}

} // namespace

bool parsePragmaDecl(Parser &parser, DeclList &decls) {
  if (parser.kind() < Tok::InlinePragma || parser.kind() > Tok::DeprecatedPragma) return false;
  const Token &opening = parser.take();
  auto *pragma = parser.make<PragmaDecl>(opening.span);
  switch (opening.kind) {
  case Tok::InlinePragma: parseInline(parser, opening, *pragma); break;
  case Tok::SpecialisePragma: parseSpecialise(parser, *pragma); break;
  case Tok::ThrowsPragma: parseThrows(parser, opening, *pragma); break;
  case Tok::MinimalPragma: parseMinimal(parser, *pragma); break;
  default: parseDeprecated(parser, *pragma);
  }
  parser.accept(Tok::LayoutSemicolon);
  parser.expect(Tok::ClosePragma, "`#-}`");
  pragma->span = parser.since(opening.span);
  decls.add(pragma);
  return true;
}

void skipToPragmaEnd(Parser &parser) {
  while (!parser.at(Tok::ClosePragma) && !parser.at(Tok::LayoutClose) && !parser.at(Tok::End)) parser.take();
}

} // namespace matcha::frontend
