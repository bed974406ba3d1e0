// The environment's part of a module file: one small record for each entry.
#pragma once

#include "typecheck/env/Environment.h"

namespace matcha::tc {

void saveEnvironment(Environment &environment, const ir::Module &module, ModuleWriter &file);

/// A library's instance, before it is loaded.
struct InstanceStub {
  /// The constant at the head of its last argument, if there is one.
  GlobalName head;
  uint64_t number = 0;
  const InstanceInfo *loaded = nullptr;
};

// Each gives nothing if the library has no such record, and throws BadModuleFile if the record is damaged.

std::optional<ConstructorInfo> loadConstructor(ir::Context &context, GlobalName name);
std::optional<SynonymInfo> loadSynonym(ir::Context &context, GlobalName name);
std::optional<FamilyInfo> loadFamily(ir::Context &context, GlobalName name);
std::optional<ClassInfo> loadClass(ir::Context &context, GlobalName name);
std::vector<GlobalName> loadConstructorsOf(ir::Context &context, GlobalName data);
std::vector<GlobalName> loadConstructorsWith(ir::Context &context, GlobalName label);
std::vector<InstanceStub> loadInstanceStubs(ir::Context &context, GlobalName cls, Name module);
InstanceInfo loadInstance(ir::Context &context, Name module, uint64_t number);

} // namespace matcha::tc
