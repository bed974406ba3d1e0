#include "ir/Simplify.h"

#include "ir/Children.h"
#include "ir/Prove.h"
#include "ir/Simplifier.h"
#include "support/InternalError.h"

namespace matcha::ir {
namespace {

void tidy(Context &context, Simplifier &simplifier, Term *&term) {
  auto *conversion = dyn_cast<Cast>(term);
  while (const Cast *inner = conversion ? dyn_cast<Cast>(conversion->operand) : nullptr) {
    conversion->coercion = trans(context, inner->coercion, conversion->coercion);
    conversion->operand = inner->operand;
  }
  forEachChild(term, [&](Term *&child) { tidy(context, simplifier, child); });
  if (auto *application = dyn_cast<CoApp>(term)) application->argument = simplifier.simplify(application->argument);
  if (!conversion) return;
  conversion->coercion = simplifier.simplify(conversion->coercion);
  if (isRefl(conversion->coercion)) term = conversion->operand;
}

} // namespace

void simplifyEvidence(Context &context, ArrayRef<const Module *> modules) {
  kernel::Linter linter(context, modules);
  Simplifier simplifier(linter);
  try {
    for (const Module *module : modules)
      for (const Global *global : module->globals) {
        linter.declaration = global->name;
        if (global->body) tidy(context, simplifier, global->body);
      }
  } catch (const Refusal &refusal) {
    internalError("while simplifying evidence, {}", refusal.str());
  }
}

} // namespace matcha::ir
