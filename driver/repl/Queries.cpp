#include "driver/repl/Queries.h"

#include "driver/Output.h"
#include "driver/commands/Throws.h"
#include "ir/Simplify.h"
#include "ir/text/Print.h"
#include "typecheck/exceptions/ShowValue.h"
#include "typecheck/report/Reduce.h"
#include "typecheck/report/ShowType.h"

namespace matcha::driver::repl {
namespace {

/// The value that an expression names, if it is just a name. Otherwise empty.
GlobalName namedValue(Session &session, StringRef expression) {
  if (expression.contains(' ')) return {};
  std::vector<frontend::NameInScope> meanings = meaningsOf(session, expression);
  llvm::erase_if(meanings, [](const frontend::NameInScope &meaning) { return meaning.isType; });
  return meanings.size() == 1 ? meanings[0].global : GlobalName();
}

/// For a name, its own definition, which says more than one that merely refers to it. Null after an error.
const ir::Global *subjectOf(Session &session, StringRef expression) {
  GlobalName name = namedValue(session, expression);
  const ir::Global *global = name ? session.compilation().context.findGlobal(name) : nullptr;
  return global && !global->foreign ? global : session.compileExpression(expression);
}

void reduce(Session &session, StringRef text, tc::Trace trace) {
  auto compiled = session.compileType(text);
  if (!compiled) return;
  auto [type, span] = *compiled;
  printResult(tc::describeReduction(*session.scope().checked.inference, type.type, type.kind, span, trace));
}

} // namespace

std::vector<frontend::NameInScope> meaningsOf(Session &session, StringRef name) {
  if (name.starts_with("(") && name.ends_with(")")) name = name.drop_front().drop_back();
  std::vector<frontend::NameInScope> names = session.names();
  llvm::erase_if(names, [&](const frontend::NameInScope &candidate) { return candidate.spelling != name; });
  return names;
}

ir::TypeRef declaredType(Compilation &compilation, GlobalName name) {
  if (const tc::ConstructorInfo *constructor = compilation.environment.findConstructor(name))
    return constructor->signature;
  return compilation.context.findGlobal(name)->type;
}

std::string display(Compilation &compilation, ir::TypeRef type) {
  constexpr size_t Budget = 10'000;
  return tc::showType(compilation.context, type, {.budget = Budget, .outerForAll = false});
}

void showType(Session &session, StringRef expression) {
  ir::TypeRef type = nullptr;
  if (GlobalName name = namedValue(session, expression))
    type = declaredType(session.compilation(), name);
  else if (const ir::Global *global = session.compileExpression(expression))
    type = global->type;
  if (type) printResult(fmt::format("{} :: {}\n", expression, display(session.compilation(), type)));
}

void showKind(Session &session, StringRef type) {
  if (auto compiled = session.compileType(type))
    printResult(fmt::format("{} :: {}\n", type, display(session.compilation(), compiled->first.kind)));
}

void showNormalForm(Session &session, StringRef type) { reduce(session, type, tc::Trace::Off); }

void showReduction(Session &session, StringRef type) { reduce(session, type, tc::Trace::On); }

void showCore(Session &session, StringRef expression) {
  const ir::Global *global = subjectOf(session, expression);
  if (!global) return;
  ir::Context &context = session.compilation().context;
  ir::simplifyEvidence(context, session.compilation().modules());
  printResult(ir::show(context, context.body(*global)) + "\n");
}

void showExceptions(Session &session, StringRef expression) {
  const ir::Global *global = subjectOf(session, expression);
  if (!global) return;
  Compilation &compilation = session.compilation();
  exceptions::Analysis analysis(compilation.environment);
  printResult(
      fmt::format("{} :: {}\n", expression, showExceptionType(analysis, *global, exceptions::Detail::Readable)));
  if (global->span) printResult(describeSites(analysis, *global, exceptions::Chains::Omitted, compilation.sources));
}

} // namespace matcha::driver::repl
