#include "typecheck/decls/Globals.h"

#include "typecheck/decls/InstanceMemory.h"

namespace matcha::tc {

GlobalName freshName(Inference &inference, const std::string &stem) {
  Name name(stem);
  unsigned count = ++instanceMemory(inference).nameCounts[name];
  return {inference.module.name, count == 1 ? name : Name(fmt::format("{}${}", stem, count))};
}

SmallVector<ir::Variable *, 8> variablesFor(Inference &inference, ArrayRef<TypeRef> types) {
  Name name("x");
  SmallVector<ir::Variable *, 8> variables;
  for (TypeRef type : types) variables.push_back(inference.build.variable(name, type));
  return variables;
}

} // namespace matcha::tc
