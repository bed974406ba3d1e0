#include "backend/store/GlobalTable.h"

#include "backend/store/Records.h"

namespace matcha::backend {

Global *GlobalTable::declare(GlobalName name) {
  auto *global = builder.arena.make<Global>();
  global->name = name;
  global->knowledge = builder.arena.make<Knowledge>();
  return globals[name] = global;
}

Global *GlobalTable::invent(GlobalName origin, StringRef role, Object *object) {
  // No source name contains `@` after a letter, or a letter after a symbol, so these names are new.
  Name stem(fmt::format("{}@{}", origin.name.text().split("@").first, role));
  unsigned number = inventions[stem]++;
  Global *global = declare({home, number ? Name(fmt::format("{}{}", stem, number)) : stem});
  if (object) builder.define(*global, object);
  return global;
}

Global *GlobalTable::find(GlobalName name) {
  if (Global *known = globals.lookup(name)) return known;
  if (name.module == home) return nullptr;
  std::optional<RecordReader> record = library.record(name.module, Section::Backend, name.name.text());
  if (!record) return nullptr;
  Global *global = declare(name);
  global->knowledge->isImported = true;
  readDescription(*this, *record, *global);
  if (!record->atEnd()) unread.try_emplace(global, *record);
  return global;
}

Global *GlobalTable::require(GlobalName name) {
  if (Global *global = find(name)) return global;
  throw BadModuleFile(fmt::format("the library has no code for `{}`", name.str()));
}

Object *GlobalTable::unfolding(Global &global) {
  if (auto found = unread.find(&global); found != unread.end()) {
    RecordReader record = found->second;
    unread.erase(found);
    global.knowledge->unfolding = readUnfolding(*this, record);
  }
  return global.knowledge->unfolding;
}

} // namespace matcha::backend
