// The tokens of Haskell.
#pragma once

#include "frontend/ast/Basic.h"

namespace matcha::frontend {

enum class Tok : uint8_t {
  End,
  /// Something that the lexer has complained about.
  Error,
  /// What the layout rule inserts. Only the token stream makes these.
  LayoutSemicolon,
  LayoutClose,

  // Names, with or without a qualifier. Words that are special only in some places, such as `forall`, are VarId.
  VarId,
  ConId,
  VarSym,
  ConSym,
  Literal,

  Case,
  Class,
  Data,
  Default,
  Deriving,
  Do,
  Else,
  Foreign,
  If,
  Import,
  In,
  Infix,
  Infixl,
  Infixr,
  Instance,
  Let,
  Module,
  Newtype,
  Of,
  Then,
  Type,
  Where,
  Underscore,

  DotDot,
  DoubleColon,
  Equals,
  Backslash,
  Bar,
  LeftArrow,
  RightArrow,
  DoubleArrow,

  // These depend on the space around them: `f @t`, `x@p`, `f !x`, `f ~x`. Spaced otherwise, they are operators.
  PrefixAt,
  TightAt,
  PrefixBang,
  PrefixTilde,

  OpenParen,
  CloseParen,
  OpenBracket,
  CloseBracket,
  OpenBrace,
  CloseBrace,
  Comma,
  Semicolon,
  Backquote,
  Tick,

  // The openings of the pragmas that the parser reads. The token's name is the pragma's, in capitals.
  InlinePragma,
  SpecialisePragma,
  MinimalPragma,
  ThrowsPragma,
  DeprecatedPragma,
  OverlapPragma,
  UnpackPragma,
  SourcePragma,
  ClosePragma,
};

struct Token {
  Tok kind = Tok::End;
  bool startsLine = false;
  /// From 1, with tab stops every 8 columns. The end of the file has column 0.
  uint32_t column = 0;
  Span span;
  Name qualifier;
  Name name;
  const ast::Literal *literal = nullptr;

  ast::SourceName sourceName() const { return {qualifier, name, span}; }
  /// Whether this is the unqualified name `text`.
  bool is(StringRef text) const { return !qualifier && name.text() == text; }
};

} // namespace matcha::frontend
