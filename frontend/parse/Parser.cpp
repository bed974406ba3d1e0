#include "frontend/parse/Parser.h"

#include "frontend/lex/Lexer.h"

namespace matcha::frontend {
namespace {

constexpr unsigned MaxNesting = 100'000;
constexpr size_t MaxQuotedLength = 40;

/// Cures for the tokens that newcomers most often misplace.
void hintAtToken(const Parser &parser, Diagnostic &error) {
  auto textOf = [&](const Token &token) { return parser.diagnostics.sources.text(token.span); };
  bool looksLikeName =
      llvm::is_contained({Tok::Class, Tok::Data, Tok::Default, Tok::Instance, Tok::Module, Tok::Type}, parser.kind());
  if (looksLikeName && !parser.peek().startsLine) error.add(IsKeyword, textOf(parser.peek()));
  if (parser.at(Tok::Tick)) error.add(UseDoubleQuotes);
  if (parser.at(Tok::LeftArrow)) error.add(NeedsDo);
}

} // namespace

Parser::Parser(const SourceFile &file, ast::Module &module, Diagnostics &diagnostics)
    : TokenStream(lex(file, module.extensions, module.arena, diagnostics)), module(module), arena(module.arena),
      diagnostics(diagnostics) {}

Parser::Nested::Nested(Parser &parser) : parser(parser) {
  if (parser.nesting == MaxNesting) parser.fail(parser.here(), OverLimit, "the depth of nesting", MaxNesting);
  ++parser.nesting;
}

Diagnostic *Parser::reportUnexpected(StringRef what) {
  if (peek().kind == Tok::Error || std::exchange(blamed, &peek()) == &peek()) return nullptr;
  if (peek().kind == Tok::End) return &diagnostics.report(here(), Expected, what, "the end of the file");
  if (at(Tok::LayoutSemicolon) || at(Tok::LayoutClose))
    return &diagnostics.report(here(), Expected, what, "the start of another line").add(CheckIndentation);
  StringRef text = diagnostics.sources.text(here());
  bool quotable = text.size() <= MaxQuotedLength && !text.contains('\n');
  Diagnostic &error = diagnostics.report(here(), Expected, what, quotable ? "`" + text.str() + "`" : "something else");
  hintAtToken(*this, error);
  return &error;
}

void Parser::unexpected(StringRef what) {
  reportUnexpected(what);
  throw SyntaxError();
}

const Token &Parser::expect(Tok expected, StringRef what) {
  if (!at(expected)) unexpected(what);
  return take();
}

void Parser::expectClosing(const Token &opening) {
  auto [closing, spelling] = opening.kind == Tok::OpenParen     ? std::pair(Tok::CloseParen, "`)`")
                             : opening.kind == Tok::OpenBracket ? std::pair(Tok::CloseBracket, "`]`")
                                                                : std::pair(Tok::CloseBrace, "`}`");
  if (accept(closing)) {
    if (closing == Tok::CloseBrace) closeBlock();
    return;
  }
  if (Diagnostic *error = reportUnexpected(spelling))
    error->add(OpenedAt, diagnostics.sources.text(opening.span), diagnostics.sources.locate(opening.span).line);
  throw SyntaxError();
}

void Parser::need(Extension extension, Span span, StringRef feature) {
  if (!require(module.extensions, extension, diagnostics, span, feature)) module.missingExtensions.push_back(extension);
}

void Parser::reportDoubtfulNeeds() {
  for (const Token *start : std::exchange(blockArguments, {})) {
    module.missingExtensions.push_back(Extension::BlockArguments);
    Diagnostic &error = reportMissing(module.extensions, Extension::BlockArguments, diagnostics, start->span,
                                      "a block as an argument without parentheses");
    if (start->startsLine) error.add(MayBeStatement);
  }
}

void Parser::block(function_ref<bool()> item, Block sort) {
  const Token &opening = peek();
  bool isExplicit = opening.kind == Tok::OpenBrace && !at(Tok::LayoutClose);
  if (isExplicit)
    openBrace();
  else if (!openImplicitBlock(sort))
    return;
  auto atSemicolon = [&] { return at(Tok::Semicolon) || at(Tok::LayoutSemicolon); };
  do {
    while (atSemicolon()) take();
  } while (item() && atSemicolon());
  if (isExplicit)
    expectClosing(opening);
  else
    closeBlock();
}

void Parser::braced(function_ref<void()> item) {
  const Token &opening = peek();
  openBrace();
  if (!at(Tok::CloseBrace)) {
    do item();
    while (accept(Tok::Comma));
  }
  expectClosing(opening);
}

} // namespace matcha::frontend
