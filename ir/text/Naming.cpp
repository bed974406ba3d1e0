#include "ir/text/Naming.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::ir::text {

TopLevelNames::TopLevelNames(const Module *module) {
  if (!module) return;
  own = module->name;
  for (Name imported : module->imports)
    if (needsImport(imported)) imports[imported];
  auto declare = [&](const auto &declarations) {
    for (const auto *declaration : declarations) owners[declaration->name.name] = own;
  };
  declare(module->tycons);
  declare(module->dataDecls);
  declare(module->axioms);
  declare(module->globals);
  for (const DataDecl *data : module->dataDecls) declare(data->constructors);
}

bool TopLevelNames::claim(GlobalName name) {
  auto [owner, isNew] = owners.try_emplace(name.name, name.module);
  if (isNew && needsImport(name.module)) imports[name.module].push_back(name.name);
  return owner->second == name.module;
}

std::string TopLevelNames::qualified(GlobalName name) {
  if (needsImport(name.module)) imports[name.module];
  return spellModule(name.module.text()) + "." + spellName(name.name.text());
}

Name TopLevelNames::lambdaName(const TyCon *lambda) {
  Name &name = lambdas[lambda];
  while (!name) {
    Name candidate(fmt::format("Lambda{}", ++lambdaCount));
    if (owners.try_emplace(candidate, Name(LambdaModule)).second) name = candidate;
  }
  return name;
}

/// Local names are plain identifiers. A type variable's starts in lower case, so that it never hides a constant.
std::string LocalNames::stemOf(Name wanted) const {
  if (sort == Sort::Coercion) return "co";
  StringRef text = wanted.text();
  StringRef stem = text.take_front(identifierLength(text));
  if (sort == Sort::Type) return !stem.empty() && llvm::isLower(stem.front()) ? stem.str() : "t";
  return stem.empty() || stem == "_" ? "x" : stem.str();
}

StringRef LocalNames::bind(const void *variable, Name wanted) {
  std::string stem = stemOf(wanted), name = stem;
  unsigned &counter = counters[stem];
  unsigned oldCount = counter;
  if (sort == Sort::Coercion || isReserved(stem, sort) || isTaken(stem)) {
    do name = stem + std::to_string(++counter);
    while (isTaken(name));
  }
  auto &slot = *taken.try_emplace(name).first;
  slot.second = true;
  stack.push_back({variable, lookup(variable), &slot.second, &counter, oldCount});
  return names[variable] = slot.first();
}

void LocalNames::unbindTo(size_t size) {
  for (; stack.size() > size; stack.pop_back()) {
    const Entry &entry = stack.back();
    names[entry.variable] = entry.hidden;
    *entry.taken = false;
    *entry.counter = entry.oldCount;
  }
}

} // namespace matcha::ir::text
