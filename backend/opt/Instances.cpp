#include "backend/opt/Instances.h"

#include "backend/erased/Walk.h"

namespace matcha::backend {

constexpr unsigned MaxDepth = 32;
constexpr unsigned MaxGrowths = 12;
constexpr unsigned MaxExtraArguments = 8;
/// How many instances of one function other instances may ask for, at constants nested this deeply.
constexpr unsigned MaxDeepInstances = 40, DeepNesting = 3;
/// How far back a request is traced.
constexpr unsigned MaxAncestors = 64;

static std::vector<uint64_t> keyOf(Global &origin, const CallPattern &pattern) {
  std::vector<uint64_t> key{Atom(&origin).bits(), pattern.extra.count, pattern.extra.isAction};
  for (auto [index, constant] : llvm::enumerate(pattern.constants))
    if (constant) key.insert(key.end(), {index, constant->bits()});
  return key;
}

/// See Note [Instances are finite].
bool Instances::isAffordable(const Lineage &wanted) {
  if (wanted.depth > MaxDepth || wanted.extraArguments > MaxExtraArguments) return false;
  if (wanted.depth >= DeepNesting && lineages.contains(wanted.requester) &&
      ++deepInstances[wanted.origin] > MaxDeepInstances)
    return false;
  const Global *ancestor = wanted.requester;
  for (unsigned step = 0; ancestor && step < MaxAncestors; ++step) {
    Lineage earlier = lineages.lookup(ancestor);
    if (earlier.origin == wanted.origin) {
      if (earlier.depth == wanted.depth && earlier.extraArguments > 0 && earlier.extraArguments < wanted.extraArguments)
        return false;
      if (earlier.depth < wanted.depth) return ++growths[wanted.origin] <= MaxGrowths;
    }
    ancestor = earlier.requester;
  }
  return true;
}

Object *Instances::specialise(const Function &source, const CallPattern &pattern) {
  Builder &builder = table.builder;
  Renaming renaming;
  SmallVector<Variable *, 8> parameters;
  for (auto [index, parameter] : llvm::enumerate(source.parameters)) {
    bool isConstant = index < pattern.constants.size() && pattern.constants[index];
    renaming[parameter] = isConstant ? *pattern.constants[index] : parameters.emplace_back(builder.twin(parameter));
  }
  Expr *body = clone(builder, source.body, renaming);
  Object *object = builder.thunk(body);
  if (!parameters.empty()) object = builder.function(parameters, body);
  return pattern.extra.count ? builder.etaExpand(object, pattern.extra) : object;
}

Global *Instances::instantiate(Global &origin, const Function &source, const CallPattern &pattern) {
  std::vector<uint64_t> key = keyOf(origin, pattern);
  if (auto found = instances.find(key); found != instances.end()) return found->second;

  Lineage lineage = lineages.lookup(&origin);
  if (!lineage.origin) lineage.origin = &origin;
  lineage.requester = requester;
  lineage.extraArguments += pattern.extra.count;
  for (const std::optional<Atom> &constant : pattern.constants)
    if (constant) lineage.depth = std::max(lineage.depth, 1 + lineages.lookup(constant->global()).depth);
  if (!isAffordable(lineage)) return nullptr;

  Global *instance = table.invent(origin.name, "copy", specialise(source, pattern));
  instance->knowledge->inlining = origin.knowledge->inlining;
  instance->knowledge->isDictionary = origin.knowledge->isDictionary;
  instance->knowledge->isUsedOnce = origin.knowledge->isUsedOnce;
  lineages[instance] = lineage;
  return instances[key] = instance;
}

Global *Instances::dictionary(Construct &data) {
  std::vector<uint64_t> key{Atom(data.constructor).bits()};
  unsigned depth = 0;
  for (Atom field : data.fields) {
    key.insert(key.end(), {static_cast<uint64_t>(field.form()), field.bits()});
    depth = std::max(depth, lineages.lookup(field.global()).depth);
  }
  Global *&global = instances[key];
  if (global) return global;
  global = table.invent(data.constructor->name, "dictionary", &data);
  global->knowledge->isDictionary = true;
  lineages[global] = {nullptr, requester, depth + 1, 0};
  return global;
}

void Instances::inherit(const Global &part, const Global &whole) {
  unsigned depth = lineages.lookup(&whole).depth;
  lineages[&part] = {nullptr, &whole, depth, 0};
}

} // namespace matcha::backend
