// A module's header, its imports, and its sequence of declarations, in which the parser recovers from errors.
#include "frontend/Lexical.h"
#include "frontend/parse/Parser.h"

namespace matcha::frontend {

using namespace ast;

namespace {

/// Takes the keyword `type` before a name in an import or export list.
bool acceptTypeKeyword(Parser &parser) {
  if (!parser.at(Tok::Type)) return false;
  parser.need(Extension::ExplicitNamespaces, parser.take().span, "`type` in an import or export list");
  return true;
}

void parseMembers(Parser &parser, ListItem &item) {
  const Token &opening = parser.take();
  item.hasMembers = true;
  item.allMembers = parser.accept(Tok::DotDot);
  if (!item.allMembers && !parser.at(Tok::CloseParen))
    item.members = parser.separated(Tok::Comma, [&] {
      acceptTypeKeyword(parser);
      return parseAnyName(parser);
    });
  parser.expectClosing(opening);
}

ListItem parseItem(Parser &parser) {
  Span start = parser.here();
  ListItem item;
  if (parser.accept(Tok::Module)) {
    item = {.form = ListItem::Form::Module, .name = parseModuleName(parser)};
  } else {
    bool isType = acceptTypeKeyword(parser);
    item.name = parseAnyName(parser);
    if (isType || isConstructorName(item.name.name.text())) item.form = ListItem::Form::Type;
    if (item.form == ListItem::Form::Type && parser.at(Tok::OpenParen)) parseMembers(parser, item);
  }
  item.span = parser.since(start);
  return item;
}

/// A list in parentheses, which may end with a comma.
List<ListItem> parseItems(Parser &parser) {
  const Token &opening = parser.expect(Tok::OpenParen, "`(`");
  SmallVector<ListItem, 8> items;
  for (bool more = !parser.accept(Tok::Comma); more && !parser.at(Tok::CloseParen); more = parser.accept(Tok::Comma))
    items.push_back(parseItem(parser));
  parser.expectClosing(opening);
  return parser.arena.copy(items);
}

void checkImportItems(Parser &parser, ArrayRef<ListItem> items) {
  for (const ListItem &item : items) {
    if (item.form == ListItem::Form::Module) parser.fail(item.span, Malformed, "an import list cannot name a module");
    if (item.name.qualifier || llvm::any_of(item.members, [](const SourceName &name) { return bool(name.qualifier); }))
      parser.fail(item.span, Malformed, "the names in an import list cannot be qualified");
  }
}

Import parseImport(Parser &parser) {
  Span start = parser.take().span;
  if (parser.at(Tok::SourcePragma)) parser.fail(parser.here(), Unsupported, "SOURCE imports");
  parser.acceptWord("safe");
  Import import{.qualified = parser.acceptWord("qualified")};
  if (parser.atLiteral(Literal::Kind::String))
    parser.need(Extension::PackageImports, parser.take().span, "a package name");
  SourceName name = parseModuleName(parser);
  import.module = name.name;
  import.moduleSpan = name.span;
  if (!import.qualified && parser.atWord("qualified")) {
    parser.need(Extension::ImportQualifiedPost, parser.take().span, "`qualified` after the module's name");
    import.qualified = true;
  }
  import.alias = parser.acceptWord("as") ? parseModuleName(parser).name : import.module;
  import.hiding = parser.acceptWord("hiding");
  if (import.hiding || parser.at(Tok::OpenParen)) {
    import.items = parseItems(parser);
    checkImportItems(parser, *import.items);
  }
  import.span = parser.since(start);
  return import;
}

Decl *parseDefault(Parser &parser) {
  Span start = parser.take().span;
  const Token &opening = parser.expect(Tok::OpenParen, "`(`");
  List<Type *> types;
  if (!parser.at(Tok::CloseParen)) types = parser.separated(Tok::Comma, [&] { return parseKindedType(parser); });
  parser.expectClosing(opening);
  return parser.finish<DefaultDecl>(start, types);
}

void parseTopDecl(Parser &parser, DeclList &decls) {
  switch (parser.kind()) {
  case Tok::Data:
  case Tok::Newtype: return decls.add(parseDataDecl(parser, DeclPlace::TopLevel));
  case Tok::Type: return decls.add(parseTypeDecl(parser, DeclPlace::TopLevel));
  case Tok::Class: return decls.add(parseClass(parser));
  case Tok::Instance: return decls.add(parseInstance(parser));
  case Tok::Deriving: return decls.add(parseStandaloneDeriving(parser));
  case Tok::Default: return decls.add(parseDefault(parser));
  case Tok::Foreign: return decls.add(parseForeign(parser));
  case Tok::Import: parser.fail(parser.here(), Malformed, "imports must come before all declarations");
  default:
    if (!parseValueDecl(parser, decls)) parser.unexpected("a declaration");
  }
}

void parseHeader(Parser &parser) {
  Module &module = parser.module;
  SourceName name = parseModuleName(parser);
  module.hasHeader = true;
  module.name = module.writtenName = name.name;
  module.nameSpan = name.span;
  if (parser.accept(Tok::DeprecatedPragma)) {
    skipToPragmaEnd(parser);
    parser.expect(Tok::ClosePragma, "`#-}`");
  }
  if (parser.at(Tok::OpenParen)) module.exports = parseItems(parser);
  parser.expect(Tok::Where, "`where`");
}

void addImplicitPrelude(Parser &parser, SmallVectorImpl<Import> &imports) {
  Name prelude("Prelude");
  if (!parser.has(Extension::ImplicitPrelude) || parser.module.name == prelude ||
      llvm::any_of(imports, [&](const Import &import) { return import.module == prelude; }))
    return;
  Span span = parser.module.nameSpan;
  imports.push_back({.span = span, .module = prelude, .moduleSpan = span, .alias = prelude, .implicit = true});
}

/// Note [Values that do not parse]
/// If a clause or signature has a syntax error, all that declares its variable is dropped, and no name in it is
/// reported as missing. The rest of the module can then be checked. After any other syntax error it cannot: a type or
/// an instance that is half read would make sound code look wrong.
class UnparsedValues {
public:
  /// The tokens are those of one top-level item.
  void add(ArrayRef<Token> tokens, unsigned errors, Module &module) {
    auto declares = [](const Token &token) { return token.kind == Tok::Equals || token.kind == Tok::DoubleColon; };
    if (llvm::none_of(tokens, declares) || tokens.front().kind != Tok::VarId) return;
    module.unparsedErrors += errors;
    for (const Token &token : tokens)
      if (token.kind == Tok::VarId || token.kind == Tok::VarSym) module.unparsedNames.push_back(token.name);
    // It may define its first name, or an operator after that.
    dropped.insert(tokens.front().name);
    for (auto [before, token] : llvm::zip(tokens.take_front(2), tokens.drop_front()))
      if (token.kind == Tok::VarSym || before.kind == Tok::Backquote) dropped.insert(token.name);
  }

  List<Decl *> without(List<Decl *> decls) const {
    return decls.take_front(llvm::remove_if(decls, [&](const Decl *decl) { return isDropped(decl); }) - decls.begin());
  }

private:
  bool isDropped(const Decl *decl) const {
    const auto *value = dyn_cast<ValueDecl>(decl);
    const auto *function = value ? dyn_cast<FunctionBinding>(value->binding) : nullptr;
    return function && dropped.contains(function->variable->name);
  }

  DenseSet<Name> dropped;
};

void parseBody(Parser &parser) {
  SmallVector<Import, 8> imports;
  DeclList decls(parser);
  UnparsedValues unparsed;
  bool importsAreOver = false;
  auto atBodyEnd = [&] { return parser.at(Tok::LayoutClose) || parser.at(Tok::CloseBrace) || parser.at(Tok::End); };
  parser.block([&] {
    if (atBodyEnd()) return false;
    size_t depth = parser.depth();
    const Token *first = &parser.peek();
    auto syntaxErrors = [&] {
      return unsigned(parser.diagnostics.errorCount() - parser.module.missingExtensions.size());
    };
    unsigned errorsBefore = syntaxErrors();
    try {
      bool isDeclaration = importsAreOver || !parser.at(Tok::Import);
      if (isDeclaration)
        parseTopDecl(parser, decls);
      else
        imports.push_back(parseImport(parser));
      importsAreOver = isDeclaration;
      if (!atBodyEnd() && !parser.at(Tok::Semicolon) && !parser.at(Tok::LayoutSemicolon))
        parser.unexpected("the end of the declaration");
      parser.reportDoubtfulNeeds();
    } catch (const SyntaxError &) {
      parser.blockArguments.clear();
      parser.skipToNextItem(depth);
      unparsed.add({first, &parser.peek()}, syntaxErrors() - errorsBefore, parser.module);
      if (parser.at(Tok::End)) throw;
    }
    return true;
  });
  if (!parser.at(Tok::End)) parser.unexpected("a declaration, indented like the others");
  addImplicitPrelude(parser, imports);
  parser.module.imports = parser.arena.copy(imports);
  parser.module.written = unparsed.without(decls.finish());
}

} // namespace

void parseModule(Parser &parser) {
  try {
    if (parser.accept(Tok::Module)) parseHeader(parser);
    parseBody(parser);
  } catch (const SyntaxError &) {
    // The module is incomplete, so no error counts as one that can be worked around.
    parser.module.unparsedErrors = 0;
  }
}

} // namespace matcha::frontend
