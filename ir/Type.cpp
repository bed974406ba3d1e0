#include "ir/Type.h"

namespace matcha::ir {

Spine spineOf(TypeRef type) {
  Spine spine{resolve(type), {}};
  while (const auto *app = dyn_cast<AppType>(spine.head)) {
    spine.arguments.push_back(app->argument);
    spine.head = resolve(app->function);
  }
  std::reverse(spine.arguments.begin(), spine.arguments.end());
  return spine;
}

TypeRef headOf(TypeRef type) {
  type = resolve(type);
  while (const auto *app = dyn_cast<AppType>(type)) type = resolve(app->head);
  return type;
}

} // namespace matcha::ir
