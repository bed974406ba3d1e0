// The commands of the prompt that only ask. Each prints its answer or reports an error, in a copy of the process.
#pragma once

#include "driver/repl/Session.h"

namespace matcha::driver::repl {

void showType(Session &session, StringRef expression);
void showKind(Session &session, StringRef type);
void showNormalForm(Session &session, StringRef type);
void showReduction(Session &session, StringRef type);
void showCore(Session &session, StringRef expression);
void showExceptions(Session &session, StringRef expression);
void showInfo(Session &session, StringRef names);

/// What a name means, as a type and as a value. An operator may be in parentheses.
std::vector<frontend::NameInScope> meaningsOf(Session &session, StringRef name);
/// The type of a top-level variable or data constructor, as it was declared.
ir::TypeRef declaredType(Compilation &compilation, GlobalName name);
/// A type in full, without a `forall` that could be left implicit.
std::string display(Compilation &compilation, ir::TypeRef type);

} // namespace matcha::driver::repl
