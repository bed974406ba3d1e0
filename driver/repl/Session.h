// The state of the prompt: a loaded file, and after it a chain of small modules, one for each input that declared
// something. See Note [Inputs run in a copy of the process] in Isolation.h.
#pragma once

#include "driver/repl/Host.h"
#include "driver/repl/Isolation.h"

namespace matcha::driver::repl {

class Session {
public:
  /// Starts with just the Prelude in scope.
  explicit Session(Settings settings);

  /// Replaces all that is in scope with what `path` sees, or with the Prelude if it is empty. If that fails, the
  /// session stays as it was.
  bool load(StringRef path);
  /// Applies an option of the command line. Throws UsageError.
  void set(StringRef option);
  /// Takes declarations or imports, or runs an expression or a statement, which may read `input`.
  void enter(StringRef text, Input &input);

  /// Compiles an expression to a global of its most general type. Null after an error. Only for a copy of the process.
  const ir::Global *compileExpression(StringRef text);
  /// A type in the current scope, with its span. Nothing after an error. Only for a copy of the process.
  std::optional<std::pair<tc::KindedType, Span>> compileType(StringRef text);

  Compilation &compilation() { return *current; }
  /// The module whose scope is the prompt's.
  Unit &scope() { return *last; }
  std::vector<frontend::NameInScope> names() { return current->frontend.namesInScope(*last->syntax); }

  /// The number of the line at which the input at hand starts.
  unsigned line = 0;

private:
  enum class Voice : uint8_t { Heard, Muted };

  frontend::PromptInput inputOf(StringRef text) const;
  bool hasNewErrors() const { return current->diagnostics.errorCount() > oldErrors; }
  bool start(StringRef path, Voice voice);
  Unit *extend(ast::Module &module, Goal goal);
  /// Makes a new module the scope of the prompt. False if it is null.
  bool moveOnTo(Unit *unit);
  bool declare(StringRef text);
  void evaluate(StringRef text, Input &input);
  Unit *compileStatement(StringRef text, StringRef wrapper);
  bool bindResult(StringRef text, StringRef wrapper);
  void run(StringRef text, StringRef wrapper, Input &input);
  void repeatQuietly(function_ref<void()> change);

  Settings settings;
  std::unique_ptr<Compilation> current;
  /// Null until an input needs it.
  std::unique_ptr<Host> host;
  Unit *last = nullptr;
  frontend::Extensions extensions;
  /// Zero, unless the host could not start, or an imported file broke between the copy's reading of it and this one's.
  unsigned oldErrors = 0;
};

} // namespace matcha::driver::repl
