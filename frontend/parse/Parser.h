// What the parts of the recursive-descent parser share, and their entry points. The parser never backtracks: patterns
// are read as expressions, and the heads of declarations as types, and are converted once it is known what they are.
#pragma once

#include "frontend/Frontend.h"
#include "frontend/Messages.h"
#include "frontend/ast/Unresolved.h"
#include "frontend/parse/TokenStream.h"

namespace matcha::frontend {

/// Thrown, after an error is reported, to give up on the current top-level declaration.
struct SyntaxError : std::exception {};

class Parser : public TokenStream {
public:
  Parser(const SourceFile &file, ast::Module &module, Diagnostics &diagnostics);

  template <class Node, class... Fields> Node *make(Span span, Fields &&...fields) {
    return ast::make<Node>(arena, span, std::forward<Fields>(fields)...);
  }
  /// A node that spans from `first` to the last token taken.
  template <class Node, class... Fields> Node *finish(Span first, Fields &&...fields) {
    return make<Node>(since(first), std::forward<Fields>(fields)...);
  }

  Span here() const { return peek().span; }
  bool atWord(StringRef word) const { return at(Tok::VarId) && peek().is(word); }
  bool atSymbol(StringRef symbol) const { return at(Tok::VarSym) && peek().is(symbol); }
  bool acceptWord(StringRef word) { return atWord(word) && (take(), true); }
  bool atLiteral(ast::Literal::Kind sort) const { return at(Tok::Literal) && peek().literal->kind == sort; }
  /// `what` is for the error message, as in "`=`" or "a type".
  const Token &expect(Tok expected, StringRef what);
  /// Takes the bracket that closes `opening`.
  void expectClosing(const Token &opening);

  bool has(Extension extension) const { return module.extensions.has(extension); }
  /// Reports a missing extension, and carries on.
  void need(Extension extension, Span span, StringRef feature);
  /// Reports the blocks that need BlockArguments, once the declaration around them has been read without an error.
  void reportDoubtfulNeeds();
  [[noreturn]] void unexpected(StringRef what);
  /// Reports what `unexpected` does, unless the lexer has complained already. The caller throws.
  Diagnostic *reportUnexpected(StringRef what);
  template <class... Args>
  [[noreturn]] void fail(Span span, const Error<Args...> &error, const std::type_identity_t<Args> &...args) {
    diagnostics.report(span, error, args...);
    throw SyntaxError();
  }

  /// Reads items between braces, explicit or implicit. `item` returns false if none starts at the next token.
  void block(function_ref<bool()> item, Block sort = Block::Ordinary);
  /// Reads `{ item, item }`, which may be empty.
  void braced(function_ref<void()> item);
  /// One or more of what `item` returns, with `separator` between them.
  template <class Item> auto separated(Tok separator, Item item) {
    SmallVector<decltype(item()), 4> items;
    do items.push_back(item());
    while (accept(separator));
    return arena.copy(items);
  }

  /// Counts one level of nesting while it lives.
  class Nested {
  public:
    explicit Nested(Parser &parser);
    Nested(const Nested &) = delete;
    Nested &operator=(const Nested &) = delete;
    ~Nested() { --parser.nesting; }

  private:
    Parser &parser;
  };

  ast::Module &module;
  Arena &arena;
  Diagnostics &diagnostics;
  bool isLibrary = false;
  /// The first tokens of blocks that stand as arguments without the extension. Most often that is a slip of layout or
  /// brackets, which a syntax error goes on to show.
  std::vector<const Token *> blockArguments;

private:
  unsigned nesting = 0;
  /// The token that the last syntax error was about.
  const Token *blamed = nullptr;
};

// ---- Names.cpp

/// How many tokens the operator at the next token has: 1, 3 in backquotes, or 0 if there is none.
size_t operatorLength(const Parser &parser);
/// An operator, with or without backquotes.
ast::SourceName parseOperator(Parser &parser);
/// `x` or `(+)`, perhaps qualified.
ast::SourceName parseVariableName(Parser &parser);
/// `C` or `(:+)`, perhaps qualified.
ast::SourceName parseConstructorName(Parser &parser);
/// A name, or an operator in parentheses, of either sort.
ast::SourceName parseAnyName(Parser &parser);
ast::SourceName parseModuleName(Parser &parser);
/// An occurrence, which is already resolved if it is `:`.
ast::Reference referenceTo(const ast::SourceName &name);
/// Refuses a name that cannot be defined.
ast::SourceName asBinder(Parser &parser, const ast::SourceName &name);
ast::Variable *newVariable(Parser &parser, const ast::SourceName &name);
/// After `(`: the name of the tuple constructor that follows, as in `(,,)`, with all its tokens taken.
std::optional<std::string> acceptTupleName(Parser &parser);
void checkTupleSize(Parser &parser, size_t size, Span span);

// ---- Types.cpp

ast::Type *parseType(Parser &parser);
/// A type that may end in `:: kind`.
ast::Type *parseKindedType(Parser &parser);
/// Applications and operators, without arrows or contexts.
ast::Type *parseOperatorType(Parser &parser);
ast::Type *parseAtomicType(Parser &parser);
/// What follows `parameter ->`.
ast::Type *parseFunctionType(Parser &parser, ast::Type *parameter);
/// `forall binders .`, if it is there.
std::optional<ast::List<ast::TypeBinder>> parseOptionalForall(Parser &parser);
/// The constraints of what stood before `=>`.
ast::List<ast::Type *> toContext(Parser &parser, ast::Type *type);
void refuseInferred(Parser &parser, ArrayRef<ast::TypeBinder> binders, StringRef place);

// ---- Expressions.cpp, Brackets.cpp and Statements.cpp

bool startsExpr(const Parser &parser);
ast::Expr *parseExpr(Parser &parser);
/// An expression without a type annotation.
ast::Expr *parseOperatorExpr(Parser &parser);
ast::Expr *parseAtomicExpr(Parser &parser);
/// A variable or a constructor.
ast::Expr *nameExpr(Parser &parser, const ast::SourceName &name);
ast::Expr *parseParenthesised(Parser &parser);
ast::Expr *parseBracketed(Parser &parser);
/// The braces after a constructor, or after a record that is updated.
ast::Expr *parseRecordBraces(Parser &parser, ast::Expr *subject);
ast::Statement parseStatement(Parser &parser);
ast::Expr *parseDo(Parser &parser);
/// `| guards = e`, once or more, where `separator` stands for `=`.
ast::List<ast::GuardedExpr> parseGuardedExprs(Parser &parser, Tok separator);
ast::Rhs parseRhs(Parser &parser, Tok separator);
ast::List<ast::Clause> parseAlternatives(Parser &parser);

// ---- Patterns.cpp

ast::Pattern *toPattern(Parser &parser, ast::Expr *expr);

/// The left side of a function's clause.
struct ClauseHead {
  ast::SourceName name;
  SmallVector<ast::Pattern *, 4> patterns;
};
/// Nothing if the expression is the left side of a pattern binding.
std::optional<ClauseHead> toClauseHead(Parser &parser, ast::Expr *expr);

// ---- Values.cpp and Pragmas.cpp

/// Gathers declarations, joining the adjacent clauses of each function.
class DeclList {
public:
  explicit DeclList(Parser &parser) : parser(parser) {}

  void add(ast::Decl *decl);
  void addClause(const ast::SourceName &name, const ast::Clause &clause);
  ast::List<ast::Decl *> finish();

private:
  void endFunction();

  Parser &parser;
  SmallVector<ast::Decl *, 8> decls;
  ast::SourceName function;
  SmallVector<ast::Clause, 2> clauses;
};

/// A binding, signature, fixity declaration or pragma. False if none starts here.
bool parseValueDecl(Parser &parser, DeclList &decls);
ast::Bindings parseLocalBindings(Parser &parser);
/// False if no pragma that is a declaration starts here.
bool parsePragmaDecl(Parser &parser, DeclList &decls);
/// Takes all tokens before `#-}`.
void skipToPragmaEnd(Parser &parser);

// ---- Heads.cpp, DataTypes.cpp, Families.cpp, Classes.cpp and Foreign.cpp

/// `context => type`, where the context is optional.
struct ContextAndType {
  ast::List<ast::Type *> context;
  ast::Type *type;
  bool hasContext = false;
};
ContextAndType parseContextAndType(Parser &parser);
ast::TypeHead toTypeHead(Parser &parser, ast::Type *type);
ast::TypeBinder toTypeBinder(Parser &parser, ast::Type *type);
/// The optional `forall` that starts an equation or a data instance. The caller adds the left side.
ast::FamilyPattern parseFamilyBinders(Parser &parser);
/// Type variables up to the next token that is not one.
ast::List<ast::VarType *> parseTypeVariables(Parser &parser);

/// Where a declaration that starts with `type`, `data` or `newtype` stands, which decides what it means.
enum class DeclPlace : uint8_t { TopLevel, Class, Instance };
ast::Decl *parseDataDecl(Parser &parser, DeclPlace place);
ast::Decl *parseTypeDecl(Parser &parser, DeclPlace place);
/// After `data family`, or after `data` in a class.
ast::Decl *parseDataFamily(Parser &parser, Span start);
ast::Strategy parseStrategy(Parser &parser);
ast::Decl *parseClass(Parser &parser);
ast::Decl *parseInstance(Parser &parser);
ast::Decl *parseStandaloneDeriving(Parser &parser);
ast::Decl *parseForeign(Parser &parser);

// ---- Modules.cpp

/// Fills in the parser's module from all of its file.
void parseModule(Parser &parser);

// ---- Prompt.cpp

/// Each fills in the parser's module from an input at the prompt, as Frontend.h describes.
void parsePromptDeclarations(Parser &parser);
void parsePromptExpression(Parser &parser);
void parsePromptStatement(Parser &parser, StringRef wrapper);
void parsePromptRecall(Parser &parser, GlobalName action);
/// Whether the input is `pattern <- action`.
bool startsPromptBinding(Parser &parser);

} // namespace matcha::frontend
