// Documents for terms.
#pragma once

#include "ir/text/PrintType.h"

namespace matcha::ir::text {

Doc printTerm(Context &context, Documents &documents, TopLevelNames &names, const Term *term);

} // namespace matcha::ir::text
