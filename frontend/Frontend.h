// The front end as the driver sees it: a file is parsed, then its imports are compiled, then it is resolved.
#pragma once

#include "frontend/Ast.h"
#include "support/ModuleFile.h"

namespace matcha::frontend {

struct ParseOptions {
  /// From the command line. The file's own pragmas come after them.
  Extensions extensions;
  /// `-D`, `-U` and `-I` flags for the C preprocessor.
  std::vector<std::string> preprocessorFlags;
  /// Library modules may import primitives.
  bool isLibrary = false;
};

/// The library module with the functions that turn an input into a program.
inline constexpr StringRef PromptModule = "Matcha.Prompt";

/// What is typed at the prompt.
struct PromptInput {
  StringRef text;
  /// Its first line, counted through the session.
  unsigned line = 1;
  /// The name of the module that it becomes.
  Name module;
  Extensions extensions;
};

/// One way to write something that is in scope.
struct NameInScope {
  std::string spelling;
  GlobalName global;
  bool isType;
};

/// The names of the modules of one compilation: what each exports, and what each sees.
class Frontend {
public:
  Frontend(SourceManager &sources, Diagnostics &diagnostics, ModuleStore &library);
  ~Frontend();

  /// Decodes the bytes of the file at `path`, removes literate text if it ends in `.lhs`, preprocesses it if it asks
  /// for that, and parses it. There is always a module, which lives as long as the Frontend; if it `isBroken` it
  /// must not be resolved. Its imports include the implicit Prelude.
  ast::Module &parse(StringRef path, StringRef bytes, const ParseOptions &options);

  /// Resolves a module in place, and returns whether it can be type-checked, which it may in spite of errors. Each
  /// import must be `Matcha.Builtin`, a module that was resolved before, or a module of the library; any other is
  /// reported as missing. Set the warning policy first. At the prompt, a module also sees all that `previous` sees, and
  /// its definitions hide older ones.
  bool resolve(ast::Module &module, const ast::Module *previous = nullptr);
  /// Reports unused imports and top-level names. Call it after type checking, which uses constructors in `coerce`.
  void reportUnused(ast::Module &module);

  /// Writes what importers need of a resolved module.
  void save(const ast::Module &module, ModuleWriter &file);

  /// A type in the scope of a resolved module, with its free variables implicitly bound. Diagnostics call the text
  /// `label`. Null after an error.
  ast::Scheme *parseType(ast::Module &module, StringRef label, StringRef text);

  /// Whether an input is meant as declarations or imports, and not as an expression. It reports nothing.
  bool declares(const PromptInput &input);
  /// A module of these declarations, which may follow `let`. It has no implicit import.
  ast::Module &parseDeclarations(const PromptInput &input);
  /// Whether an input is `pattern <- action`. It reports nothing.
  bool binds(const PromptInput &input);
  /// A module whose `main` is this expression.
  ast::Module &parseExpression(const PromptInput &input);
  /// The two modules of Note [Statements at the prompt] in parse/Prompt.cpp. `wrapper` is for an expression.
  ast::Module &parseStatement(const PromptInput &input, StringRef wrapper);
  ast::Module &parseRecall(const PromptInput &input, GlobalName action);
  /// All the top-level names that a resolved module sees. It loads every export of every import.
  std::vector<NameInScope> namesInScope(const ast::Module &module);

private:
  struct State;
  std::unique_ptr<State> state;
};

/// The text of `matcha dump ast`: a resolved module as Haskell, with full names, braces and parentheses.
std::string print(const ast::Module &module);

} // namespace matcha::frontend
