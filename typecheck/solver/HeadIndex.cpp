#include "typecheck/solver/HeadIndex.h"

namespace matcha::tc {

void HeadIndex::Node::add(uint32_t member, ArrayRef<TypeRef> patterns, unsigned depth) {
  if (members.empty() && depth > 0) columns.resize(patterns.size());
  members.push_back(member);
  ragged |= columns.size() != patterns.size();
  if (ragged) return;
  for (auto [column, pattern] : llvm::zip(columns, patterns)) {
    ir::Spine spine = ir::spineOf(pattern);
    if (!isGenerative(spine.head)) {
      column.flexible.push_back(member);
      continue;
    }
    std::unique_ptr<Node> &child = column.byHead[spine.head];
    if (!child) child = std::make_unique<Node>();
    child->add(member, spine.arguments, depth - 1);
  }
}

HeadIndex::Selection HeadIndex::Node::select(ArrayRef<TypeRef> arguments) const {
  Selection best{{members}, members.size()};
  if (ragged || columns.size() != arguments.size()) return best;
  for (auto [column, argument] : llvm::zip(columns, arguments)) {
    constexpr size_t FewEnough = 4;
    if (best.size <= FewEnough) break;
    TypeRef head = headOfZonked(argument);
    if (!isGenerative(head)) continue;
    auto child = column.byHead.find(head);
    Selection here =
        child == column.byHead.end() ? Selection{} : child->second->select(ir::spineOf(argument).arguments);
    here.parts.push_back(column.flexible);
    here.size += column.flexible.size();
    if (here.size < best.size) best = std::move(here);
  }
  return best;
}

SmallVector<uint32_t, 8> HeadIndex::candidates(ArrayRef<TypeRef> arguments) const {
  SmallVector<uint32_t, 8> result;
  for (ArrayRef<uint32_t> part : root.select(arguments).parts) llvm::append_range(result, part);
  llvm::sort(result);
  return result;
}

} // namespace matcha::tc
