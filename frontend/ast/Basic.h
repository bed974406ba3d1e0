// What all parts of the syntax tree are made of: names, fixities and literals.
#pragma once

#include "support/Arena.h"
#include "support/Name.h"
#include "support/Source.h"

namespace matcha::ast {

/// A sequence that lives in the tree's arena: see `Arena::copy`.
template <class T> using List = MutableArrayRef<T>;

/// A new node, from its own fields in order: `make<AppExpr>(arena, span, function, argument)`.
template <class Node, class... Fields> Node *make(Arena &arena, Span span, Fields &&...fields) {
  Node *node = arena.make<Node>(Node{{}, std::forward<Fields>(fields)...});
  node->span = span;
  return node;
}

/// A name as the source spells it.
struct SourceName {
  Name qualifier;
  Name name;
  Span span;

  std::string str() const { return qualifier ? qualifier.str() + "." + name.str() : name.str(); }
};

/// An occurrence of a top-level name.
struct Reference {
  GlobalName global;
  SourceName source;
};

enum class Associativity : uint8_t { Left, Right, None };

struct Fixity {
  Associativity associativity = Associativity::Left;
  int8_t precedence = 9;

  bool operator==(const Fixity &) const = default;
};

struct Literal {
  enum class Kind : uint8_t { Integer, Fractional, Char, String };

  Kind kind = Kind::Integer;
  /// For a number, its decimal digits, whatever radix it was written in: no sign, point or leading zeros.
  /// For a string, its characters in UTF-8, where a surrogate takes three bytes and NUL takes one.
  StringRef text;
  /// A fractional literal is `text * 10^exponent`.
  int64_t exponent = 0;
  char32_t character = 0;
  /// Set only in patterns, and under NegativeLiterals.
  bool negative = false;
};

} // namespace matcha::ast
