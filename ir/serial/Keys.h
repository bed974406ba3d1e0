// The keys of the records in Section::Core. A body's key in Section::CoreBodies is the name of its global.
#pragma once

#include "support/Name.h"

namespace matcha::ir {

enum class RecordKey : char {
  Header = 'H',
  TyCon = 'T',
  Equations = 'E',
  Data = 'D',
  DataCon = 'C',
  Axiom = 'A',
  Instances = 'I',
  Global = 'G',
};

inline std::string keyOf(RecordKey sort, StringRef name = {}) { return char(sort) + name.str(); }

} // namespace matcha::ir
