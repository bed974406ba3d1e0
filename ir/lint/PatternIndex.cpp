#include "ir/lint/PatternIndex.h"

#include "ir/lint/Kinding.h"

namespace matcha::ir::kernel {
namespace {

/// A shared pattern can be exponentially long when read as a tree, so only its start is indexed.
constexpr unsigned LongestPath = 256;

} // namespace

/// Replaces the next type by the arguments of its symbol.
PatternIndex::Symbol PatternIndex::read(Pending &pending) {
  TypeRef type = pending.pop_back_val();
  const auto *app = dyn_cast_or_null<AppType>(type);
  TypeRef head = app ? app->head : type;
  if (!head || !(isGenerative(head) || isa<NatType, SymbolType>(head))) return {};
  Symbol symbol{head, app ? app->argumentCount : 0};
  for (; app; app = dyn_cast<AppType>(app->function)) pending.push_back(app->argument);
  return symbol;
}

void PatternIndex::add(ArrayRef<TypeRef> patterns) {
  Pending pending(patterns.rbegin(), patterns.rend());
  uint32_t node = 0;
  for (unsigned length = 0; !pending.empty() && length < LongestPath; ++length) {
    Symbol symbol = read(pending);
    auto [edge, isNew] = edges.try_emplace({node, symbol}, nodes.size());
    if (isNew) {
      nodes[node].children.emplace_back(symbol, edge->second);
      nodes.emplace_back();
    }
    node = edge->second;
  }
  nodes[node].rows.push_back(rowCount++);
}

void PatternIndex::search(uint32_t node, Pending pending, SmallVectorImpl<uint32_t> &found) const {
  llvm::append_range(found, nodes[node].rows);
  if (pending.empty()) return;
  size_t rest = pending.size() - 1;
  Symbol symbol = read(pending);
  if (!symbol.first) {
    for (auto [any, child] : nodes[node].children) {
      pending.resize(rest + any.second, nullptr);
      search(child, pending, found);
    }
    return;
  }
  if (uint32_t child = edges.lookup({node, symbol})) search(child, pending, found);
  pending.truncate(rest);
  if (uint32_t child = edges.lookup({node, Symbol()})) search(child, std::move(pending), found);
}

SmallVector<uint32_t, 8> PatternIndex::candidates(ArrayRef<TypeRef> targets) const {
  SmallVector<uint32_t, 8> found;
  search(0, Pending(targets.rbegin(), targets.rend()), found);
  llvm::sort(found);
  return found;
}

} // namespace matcha::ir::kernel
