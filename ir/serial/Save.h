// Writes a module's core to its module file. Context reads it back, one declaration at a time.
#pragma once

#include "ir/Context.h"

namespace matcha::ir {

/// Fills the sections Core and CoreBodies. The module has passed lint. Spans are not kept.
void saveModule(Context &context, const Module &module, ModuleWriter &file);

} // namespace matcha::ir
