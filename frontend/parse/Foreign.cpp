// Foreign declarations (Haskell 2010, chapter 8).
#include "frontend/parse/Parser.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::frontend {

using namespace ast;

namespace {

Convention parseConvention(Parser &parser) {
  if (parser.acceptWord("ccall")) return Convention::CCall;
  if (parser.isLibrary && parser.acceptWord("prim")) return Convention::Prim;
  for (StringRef other : {"capi", "javascript", "prim", "stdcall"})
    if (parser.atWord(other)) parser.fail(parser.here(), Unsupported, "the calling convention `" + other.str() + "`");
  parser.unexpected("`ccall`");
}

bool isCIdentifier(StringRef text) {
  return !text.empty() && !llvm::isDigit(text[0]) &&
         llvm::all_of(text, [](char c) { return llvm::isAlnum(c) || c == '_'; });
}

/// The function that `[static] [header.h] [name]` names.
StringRef functionOf(Parser &parser, StringRef entity, const SourceName &variable, Span span) {
  if (entity.trim() == "dynamic" || entity.trim() == "wrapper" || entity.contains('&'))
    parser.fail(span, Unsupported, "foreign imports of addresses, `dynamic` or `wrapper`");
  SmallVector<StringRef, 3> all;
  llvm::SplitString(entity, all);
  ArrayRef<StringRef> words = all;
  if (!words.empty() && words[0] == "static") words = words.drop_front();
  if (!words.empty() && words[0].ends_with(".h")) words = words.drop_front();
  StringRef function = words.empty() ? variable.name.text() : words[0];
  if (words.size() > 1 || !isCIdentifier(function))
    parser.fail(span, BadForeignEntity, words.empty() ? function : entity);
  return function;
}

} // namespace

Decl *parseForeign(Parser &parser) {
  Span start = parser.take().span;
  if (parser.atWord("export")) parser.fail(start.to(parser.here()), Unsupported, "foreign exports");
  parser.expect(Tok::Import, "`import`");
  Convention convention = parseConvention(parser);
  if ((parser.atWord("safe") || parser.atWord("unsafe")) && parser.peek(1).kind != Tok::DoubleColon) parser.take();
  Span entitySpan = parser.here();
  StringRef entity = parser.atLiteral(Literal::Kind::String) ? parser.take().literal->text : "";
  SourceName name = parseVariableName(parser);
  if (convention == Convention::CCall)
    entity = functionOf(parser, entity, name, entitySpan);
  else if (entity.empty())
    entity = name.name.text();
  parser.expect(Tok::DoubleColon, "`::`");
  Variable *variable = newVariable(parser, name);
  variable->signature = parser.arena.make<Scheme>(Scheme{{}, parseType(parser)});
  return parser.finish<ForeignDecl>(start, convention, entity, variable);
}

} // namespace matcha::frontend
