// The names in `Matcha.Builtin` that built-in syntax stands for.
#pragma once

#include "frontend/ast/Basic.h"

namespace matcha::frontend {

inline constexpr StringRef BuiltinModuleName = "Matcha.Builtin";

inline GlobalName builtinName(StringRef name) { return {BuiltinModuleName, name}; }

/// An occurrence that needs no resolving.
inline ast::Reference builtinReference(StringRef name, Span span) {
  return {builtinName(name), {{}, Name(name), span}};
}

/// `()`, `(,)`, `(,,)` and so on.
inline std::string tupleName(size_t size) { return "(" + std::string(size == 0 ? 0 : size - 1, ',') + ")"; }

/// Whether a type operator is a spelling of the unmatchable arrow, where no operator of that name is in scope.
inline bool spellsUnmatchableArrow(const ast::SourceName &op) {
  return !op.qualifier && (op.name.text() == "->>" || op.name.text() == "↠" || op.name.text() == "~>");
}

} // namespace matcha::frontend
