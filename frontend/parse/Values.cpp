// The declarations that may stand in a `let`: bindings, signatures and fixities.
#include "frontend/parse/Parser.h"

namespace matcha::frontend {

using namespace ast;

void DeclList::add(Decl *decl) {
  endFunction();
  decls.push_back(decl);
}

void DeclList::addClause(const SourceName &name, const Clause &clause) {
  if (clauses.empty() || name.name != function.name || clauses[0].patterns.empty()) {
    endFunction();
    function = name;
  } else if (clause.patterns.size() != clauses[0].patterns.size()) {
    Diagnostic &error = parser.diagnostics.report(clause.span, ClauseArity, name.name, clause.patterns.size(),
                                                  clauses[0].patterns.size());
    ArrayRef<Pattern *> longer =
        clause.patterns.size() > clauses[0].patterns.size() ? clause.patterns : clauses[0].patterns;
    const auto *bare =
        llvm::find_if(longer.drop_back(), [](const Pattern *pattern) { return isa<ConPattern>(pattern); });
    if (bare != longer.drop_back().end())
      error.add(ParenthesiseFields, cast<ConPattern>(*bare)->constructor.source.str());
  }
  clauses.push_back(clause);
}

void DeclList::endFunction() {
  if (clauses.empty()) return;
  Span span = clauses.front().span.to(clauses.back().span);
  auto *binding = parser.make<FunctionBinding>(span, newVariable(parser, function), parser.arena.copy(clauses));
  decls.push_back(parser.make<ValueDecl>(span, binding));
  clauses.clear();
}

List<Decl *> DeclList::finish() {
  endFunction();
  return parser.arena.copy(decls);
}

namespace {

Decl *parseFixity(Parser &parser) {
  const Token &keyword = parser.take();
  Fixity fixity{keyword.kind == Tok::Infixl   ? Associativity::Left
                : keyword.kind == Tok::Infixr ? Associativity::Right
                                              : Associativity::None};
  if (parser.atLiteral(Literal::Kind::Integer)) {
    const Token &number = parser.take();
    if (number.literal->text.size() > 1 || number.literal->negative)
      parser.fail(number.span, Malformed, "a precedence must be from 0 to 9");
    fixity.precedence = int8_t(number.literal->text[0] - '0');
  }
  List<SourceName> names = parser.separated(Tok::Comma, [&] { return asBinder(parser, parseOperator(parser)); });
  return parser.finish<FixityDecl>(keyword.span, fixity, names);
}

/// As in `f : Int`.
bool hasSingleColon(const Expr *expr) {
  const auto *infix = dyn_cast<InfixExpr>(expr);
  const auto *op = infix && infix->items.size() > 1 ? dyn_cast<ConExpr>(infix->items[1].op) : nullptr;
  return op && op->name.source.name.text() == ":" && isa<VarExpr>(infix->items[0].operand);
}

Decl *parsePatternBinding(Parser &parser, Expr *left) {
  Pattern *pattern = toPattern(parser, left);
  auto *binding = parser.finish<PatternBinding>(left->span, pattern, parseRhs(parser, Tok::Equals));
  return parser.make<ValueDecl>(binding->span, binding);
}

/// After `name :: type = ...` at the top level, which is valid, but more often a signature with a slip in it.
void refuseMistakenSignature(Parser &parser, Name name, ArrayRef<Token> typeAndEquals) {
  for (const Token &token : typeAndEquals) {
    if (token.is("forall")) break;
    if (token.startsLine && token.name == name)
      parser.fail(token.span, Malformed, "this definition is indented, so it continues the signature above it");
  }
  Tok second = parser.peek(1).kind;
  bool clauseFollows = parser.at(Tok::LayoutSemicolon) && parser.peek().name == name &&
                       !llvm::is_contained({Tok::DoubleColon, Tok::Comma, Tok::VarSym, Tok::Backquote}, second);
  if (clauseFollows) parser.fail(typeAndEquals.back().span, Expected, "`->` or the end of the signature", "`=`");
}

/// From the comma or `::` after `left`. It is a signature, unless `=` follows the type.
Decl *parseSignature(Parser &parser, Expr *left) {
  SmallVector<SourceName, 2> others;
  while (parser.accept(Tok::Comma)) others.push_back(asBinder(parser, parseVariableName(parser)));
  parser.expect(Tok::DoubleColon, "`::`");
  const Token *typeStart = &parser.peek();
  Scheme type{{}, parseType(parser)};
  auto *variable = dyn_cast<VarExpr>(left);
  if (others.empty() && (parser.at(Tok::Equals) || parser.at(Tok::Bar))) {
    ArrayRef<Token> typeAndEquals(typeStart, &parser.peek() + 1);
    Decl *binding = parsePatternBinding(parser, parser.finish<AnnotatedExpr>(left->span, left, type));
    if (variable && parser.depth() == 1) refuseMistakenSignature(parser, variable->name.source.name, typeAndEquals);
    return binding;
  }
  if (!variable) parser.fail(left->span, Malformed, "only variables can be given a type signature");
  others.insert(others.begin(), asBinder(parser, variable->name.source));
  return parser.finish<SignatureDecl>(left->span, parser.arena.copy(others), type);
}

} // namespace

bool parseValueDecl(Parser &parser, DeclList &decls) {
  if (parser.at(Tok::Infix) || parser.at(Tok::Infixl) || parser.at(Tok::Infixr)) {
    decls.add(parseFixity(parser));
    return true;
  }
  if (!startsExpr(parser)) return parsePragmaDecl(parser, decls);
  Expr *left = parseOperatorExpr(parser);
  if (parser.at(Tok::DoubleColon) || (parser.at(Tok::Comma) && isa<VarExpr>(left))) {
    decls.add(parseSignature(parser, left));
    return true;
  }
  if (!parser.at(Tok::Equals) && !parser.at(Tok::Bar)) {
    bool endsHere = parser.at(Tok::LayoutSemicolon) || parser.at(Tok::LayoutClose);
    if (endsHere && !hasSingleColon(left)) parser.fail(left->span, Expected, "a declaration", "an expression");
    Diagnostic *error = parser.reportUnexpected("`=`");
    if (error && hasSingleColon(left)) error->add(DoubleColon);
    throw SyntaxError();
  }
  if (std::optional<ClauseHead> head = toClauseHead(parser, left)) {
    SourceName name = asBinder(parser, head->name);
    Rhs rhs = parseRhs(parser, Tok::Equals);
    decls.addClause(name, {parser.since(left->span), parser.arena.copy(head->patterns), rhs});
  } else {
    decls.add(parsePatternBinding(parser, left));
  }
  return true;
}

Bindings parseLocalBindings(Parser &parser) {
  DeclList decls(parser);
  parser.block([&] { return parseValueDecl(parser, decls); });
  return {{}, decls.finish()};
}

} // namespace matcha::frontend
