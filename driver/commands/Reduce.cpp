// `matcha reduce`: a type's normal form and kind.
#include "typecheck/report/Reduce.h"

#include "driver/Commands.h"
#include "driver/Compilation.h"
#include "driver/Output.h"

namespace matcha::driver {

ExitStatus reduceCommand(const Invocation &invocation) {
  StringRef path = invocation.operands[0];
  if (isCoreText(path)) throw UsageError("`reduce` reads Haskell, not core text");
  Compilation compilation(invocation.settings);
  if (!compilation.load(path, Goal::Core)) return ExitStatus::BadInput;

  Unit &root = *compilation.root();
  ast::Scheme *written = compilation.frontend.parseType(*root.syntax, "<type>", invocation.operands[1]);
  std::optional<tc::KindedType> checked = written ? tc::checkTypeInScope(root.checked, *written) : std::nullopt;
  if (checked)
    printResult(tc::describeReduction(*root.checked.inference, checked->type, checked->kind, written->body->span,
                                      invocation.settings.trace ? tc::Trace::On : tc::Trace::Off));
  return checked && compilation.diagnostics.errorCount() == 0 ? ExitStatus::Success : ExitStatus::BadInput;
}

} // namespace matcha::driver
