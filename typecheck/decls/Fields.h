// Record fields and their selectors.
#pragma once

#include "typecheck/decls/Data.h"

namespace matcha::tc {

/// Checks that the constructors which share a field agree on its type and on their result.
void validateFields(Inference &inference, const DataType &data);

/// Declares a selector for each field whose type is determined by its constructor's result.
void declareSelectors(Inference &inference, const DataType &data);

} // namespace matcha::tc
