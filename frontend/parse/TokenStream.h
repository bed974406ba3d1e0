// Tokens with the layout rule applied (Haskell 2010, section 10.3).
//
// Note [Layout is driven by the parser]
// The report's algorithm closes an implicit block wherever the next token would be a parse error. Here the parser opens
// and closes each block itself, and the stream only compares the first token of each line with the innermost block: at
// the same column it shows a LayoutSemicolon before the token, and further left a LayoutClose. The parser ends a block
// when the next token cannot continue it, whatever that token is, which is the parse-error rule: in
// `(case x of A -> 1, 2)`, the comma ends the alternatives.
#pragma once

#include "frontend/lex/Token.h"

namespace matcha::frontend {

class TokenStream {
public:
  enum class Block : uint8_t {
    Ordinary,
    /// May start in the column of the enclosing block.
    Nondecreasing,
    /// The guards of a multi-way `if`, which have no semicolons.
    Guards,
  };

  explicit TokenStream(std::vector<Token> all);

  /// The kind of the next token, which layout may have inserted.
  Tok kind() const { return current; }
  bool at(Tok expected) const { return current == expected; }
  /// A token that is really there: the next one, or a later one.
  const Token &peek(size_t ahead = 0) const { return tokens[std::min(position + ahead, tokens.size() - 1)]; }
  /// The last token taken.
  const Token &previous() const { return tokens[position == 0 ? 0 : position - 1]; }
  /// Consumes the next token, which must not be a LayoutClose.
  const Token &take();
  bool accept(Tok expected) { return at(expected) && (take(), true); }
  /// From the start of `first` to the end of the last token taken.
  Span since(Span first) const { return {first.begin, std::max(first.begin, previous().span.end)}; }

  /// Starts a block at the next token. False if the block is empty for lack of indentation, and so already over.
  bool openImplicitBlock(Block block);
  /// Takes a `{`, which must be the next real token, and suspends layout.
  void openBrace();
  /// Ends the innermost block, of either sort.
  void closeBlock();

  /// Each module name that qualifies a token.
  std::vector<Name> qualifiers() const;

  size_t depth() const { return contexts.size(); }
  /// After an error: leaves all blocks deeper than `depth`, and skips to the next item of the innermost that remains.
  void skipToNextItem(size_t depth);

private:
  struct Context {
    /// 0 inside braces.
    uint32_t column;
    bool hasSemicolons;
  };

  void advance();
  void update();

  std::vector<Token> tokens;
  size_t position = 0;
  std::vector<Context> contexts;
  /// Whether the indentation of the next real token has yet to be acted on.
  bool indentationPending = true;
  Tok current = Tok::End;
};

} // namespace matcha::frontend
