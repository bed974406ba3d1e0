#include "driver/repl/Session.h"

#include "driver/Messages.h"

#include <llvm/ADT/ScopeExit.h>
#include <llvm/Support/SaveAndRestore.h>

namespace matcha::driver::repl {
namespace {

constexpr StringRef PromptLabel = "<prompt>";
/// The functions of frontend::PromptModule that turn an expression into a program, in the order in which to try them.
constexpr StringRef Wrappers[] = {"perform", "performAndShow", "performAndHide", "showValue"};

/// Makes the instances and the code of `imported` available to `module`, but none of its names.
void dependOn(ast::Module &module, Name imported) {
  SmallVector<ast::Import> imports(module.imports);
  imports.push_back({.module = imported, .qualified = true, .implicit = true, .items = ast::List<ast::ListItem>()});
  module.imports = module.arena.copy(imports);
}

} // namespace

Session::Session(Settings settings) : settings(std::move(settings)) {
  if (!start("", Voice::Heard)) throw BadModuleFile("the Prelude cannot be loaded");
}

bool Session::start(StringRef path, Voice voice) {
  auto fresh = std::make_unique<Compilation>(settings);
  fresh->muted = voice == Voice::Muted;
  if (path.empty() ? !fresh->extend(fresh->frontend.parse(PromptLabel, "module Prompt where", settings.parsing),
                                    nullptr, Goal::Core)
                   : !fresh->load(path, Goal::Core))
    return false;
  fresh->flushDiagnostics();
  fresh->muted = false;
  current = std::move(fresh);
  host.reset();
  oldErrors = 0;
  last = current->root();
  extensions = last->syntax->extensions;
  extensions.isForPrompt = true;
  // As in GHCi: `x = 1` stays overloaded, `[]` can be shown, and any inferred context is allowed.
  for (StringRef word : {"NoMonomorphismRestriction", "ExtendedDefaultRules", "FlexibleContexts"})
    extensions.apply(word);
  return true;
}

bool Session::load(StringRef path) {
  if (isCoreText(path)) throw UsageError("the prompt loads Haskell, not core text");
  return isolated([&] { return start(path, Voice::Heard); }) == Outcome::Succeeded && start(path, Voice::Muted);
}

void Session::set(StringRef option) {
  if (settings.warnings.apply(option)) return;
  const Option *known = findOption(option);
  if (!known || known->shape == Option::Shape::Separate || !(known->audience & (Option::Checkers | Option::Generators)))
    throw UsageError(fmt::format("there is no option `{}` to set", option));
  known->apply(settings, option.drop_front(known->spelling.size()));
  if (option.consume_front("-X")) extensions.apply(option);
}

frontend::PromptInput Session::inputOf(StringRef text) const {
  return {text, line, Name(fmt::format("Prompt'{}", line)), extensions};
}

Unit *Session::extend(ast::Module &module, Goal goal) {
  auto flush = llvm::make_scope_exit([&] { current->flushDiagnostics(); });
  if (hasNewErrors()) return nullptr;
  dependOn(module, last->syntax->writtenName);
  return current->extend(module, last, goal);
}

void Session::enter(StringRef text, Input &input) {
  Outcome isDeclaration = isolated([&] { return current->frontend.declares(inputOf(text)); });
  if (isDeclaration == Outcome::Failed) evaluate(text, input);
  if (isDeclaration == Outcome::Succeeded && isolated([&] { return declare(text); }) == Outcome::Succeeded)
    repeatQuietly([&] { declare(text); });
}

void Session::repeatQuietly(function_ref<void()> change) {
  llvm::SaveAndRestore mute(current->muted, true);
  change();
  oldErrors = current->diagnostics.errorCount();
}

bool Session::moveOnTo(Unit *unit) {
  // Each copy of the process costs as much as there is memory, and only the last scope is asked about types.
  if (unit) std::exchange(last, unit)->checked.inference.reset();
  return unit != nullptr;
}

bool Session::declare(StringRef text) {
  return moveOnTo(extend(current->frontend.parseDeclarations(inputOf(text)), Goal::Core));
}

const ir::Global *Session::compileExpression(StringRef text) {
  Unit *unit = extend(current->frontend.parseExpression(inputOf(text)), Goal::Core);
  return unit ? current->context.findGlobal(unit->syntax->main) : nullptr;
}

std::optional<std::pair<tc::KindedType, Span>> Session::compileType(StringRef text) {
  // An empty input brings the prompt's extensions, which `:set` may have changed since the last module.
  if (!declare("")) return std::nullopt;
  ast::Scheme *written = current->frontend.parseType(*last->syntax, PromptLabel, text);
  std::optional<tc::KindedType> checked = written ? tc::checkTypeInScope(last->checked, *written) : std::nullopt;
  if (!checked || hasNewErrors()) return std::nullopt;
  return std::pair(*checked, written->body->span);
}

/// See Note [Statements at the prompt] in frontend/parse/Prompt.cpp.
Unit *Session::compileStatement(StringRef text, StringRef wrapper) {
  ast::Module &module = current->frontend.parseStatement(inputOf(text), wrapper);
  dependOn(module, Name(frontend::PromptModule));
  return extend(module, Goal::Program);
}

bool Session::bindResult(StringRef text, StringRef wrapper) {
  Unit *program = compileStatement(text, wrapper);
  if (!program) return false;
  frontend::PromptInput input = inputOf(text);
  input.module = Name(input.module.str() + "'result");
  ast::Module &module = current->frontend.parseRecall(input, program->syntax->main);
  dependOn(module, program->syntax->writtenName);
  program->checked.inference.reset();
  return moveOnTo(extend(module, Goal::Core));
}

void Session::run(StringRef text, StringRef wrapper, Input &input) {
  if (!host || !host->isAlive()) host = Host::start(*current, input);
  current->flushDiagnostics();
  oldErrors = current->diagnostics.errorCount();
  if (!host) return;
  Outcome compiled = isolated([&] {
    auto flush = llvm::make_scope_exit([&] { current->flushDiagnostics(); });
    return compileStatement(text, wrapper) && host->prepare(*current);
  });
  if (compiled == Outcome::Succeeded && host->run()) repeatQuietly([&] { bindResult(text, wrapper); });
}

void Session::evaluate(StringRef text, Input &input) {
  bool binds = current->frontend.binds(inputOf(text));
  for (StringRef wrapper : ArrayRef(Wrappers).take_front(binds ? 1 : SIZE_MAX)) {
    Outcome fits = isolated([&] {
      current->muted = true;
      return bindResult(text, wrapper);
    });
    if (fits == Outcome::Succeeded) run(text, wrapper, input);
    if (fits != Outcome::Failed) return;
  }
  // A fault in the expression itself is reported without a wrapper, which would only confuse the message.
  if (binds || isolated([&] { return compileExpression(text) != nullptr; }) == Outcome::Succeeded)
    isolated([&] { return bindResult(text, ArrayRef(Wrappers).back()); });
}

} // namespace matcha::driver::repl
