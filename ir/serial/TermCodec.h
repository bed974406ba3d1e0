// One closed term, with its coercions and types, as the whole of a record.
#pragma once

#include "ir/serial/TypeCodec.h"

namespace matcha::ir {

void saveTerm(Context &context, RecordWriter &record, const Term *term);
Term *loadTerm(Context &context, RecordReader &record);

} // namespace matcha::ir
