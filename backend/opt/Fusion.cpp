#include "backend/opt/Fusion.h"

namespace matcha::backend {

Fusion::Fusion(GlobalTable &table) : table(table) {
#define LIST_FUNCTION(module, name, list, consumer, producer)                                                          \
  functions[GlobalName(module, name)] = {list, consumer, producer};
#include "backend/opt/Fusion.def"
}

const ListFunction *Fusion::find(const Global *global) const {
  if (!global) return nullptr;
  auto found = functions.find(global->name);
  return found == functions.end() ? nullptr : &found->second;
}

Global *Fusion::twin(StringRef name) {
  return isEnabled && !name.empty() ? table.find(GlobalName("Matcha.Fusion", name)) : nullptr;
}

} // namespace matcha::backend
