#include "frontend/parse/TokenStream.h"

namespace matcha::frontend {

TokenStream::TokenStream(std::vector<Token> all) : tokens(std::move(all)) { update(); }

void TokenStream::update() {
  const Token &token = peek();
  current = token.kind;
  if (!indentationPending || contexts.empty()) return;
  Context context = contexts.back();
  if (token.column < context.column)
    current = Tok::LayoutClose;
  else if (token.column == context.column && context.hasSemicolons)
    current = Tok::LayoutSemicolon;
}

void TokenStream::advance() {
  if (position + 1 < tokens.size()) ++position;
  indentationPending = peek().startsLine;
}

const Token &TokenStream::take() {
  const Token &token = peek();
  if (current == Tok::LayoutSemicolon)
    indentationPending = false;
  else
    advance();
  update();
  return token;
}

bool TokenStream::openImplicitBlock(Block block) {
  uint32_t column = peek().column;
  uint32_t enclosing = contexts.empty() ? 0 : contexts.back().column;
  bool indented = column > enclosing || (column == enclosing && column != 0 && block == Block::Nondecreasing);
  if (indented) contexts.push_back({column, block != Block::Guards});
  indentationPending = !indented;
  update();
  return indented;
}

void TokenStream::openBrace() {
  contexts.push_back({0, false});
  advance();
  update();
}

void TokenStream::closeBlock() {
  contexts.pop_back();
  update();
}

std::vector<Name> TokenStream::qualifiers() const {
  std::vector<Name> found;
  for (const Token &token : tokens)
    if (token.qualifier && !llvm::is_contained(found, token.qualifier)) found.push_back(token.qualifier);
  return found;
}

void TokenStream::skipToNextItem(size_t depth) {
  contexts.resize(depth);
  // Between explicit braces no column says where an item starts, so the rest is given up.
  uint32_t column = contexts.back().column;
  while (peek().kind != Tok::End && !(indentationPending && peek().column <= column)) advance();
  update();
}

} // namespace matcha::frontend
