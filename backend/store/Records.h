// The back end's records in a module file. There is one for each global: its description, then perhaps its unfolding.
#pragma once

#include "backend/store/GlobalTable.h"

namespace matcha::backend {

void writeGlobal(ModuleWriter &file, const Global &global);

void readDescription(GlobalTable &table, RecordReader &record, Global &global);
Object *readUnfolding(GlobalTable &table, RecordReader &record);

} // namespace matcha::backend
