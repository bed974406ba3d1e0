#include "support/Name.h"

#include <llvm/ADT/StringMap.h>
#include <llvm/Support/Allocator.h>

namespace matcha {

Name::Name(StringRef text) {
  // Never destroyed: names in static tables may outlive any other static object.
  static auto &table = *new llvm::StringMap<StringRef, llvm::BumpPtrAllocator>(4096);
  if (text.empty()) return;
  auto [slot, isNew] = table.try_emplace(text);
  if (isNew) slot->second = slot->first();
  entry = &slot->second;
}

} // namespace matcha
