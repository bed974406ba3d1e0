#include "typecheck/elaborate/Facts.h"

#include <llvm/ADT/SmallBitVector.h>

namespace matcha::tc {
namespace {

/// Older facts are forgotten, which keeps deep nests of cases linear.
constexpr size_t Remembered = 64;

} // namespace

struct Facts::Node {
  const ir::Variable *variable;
  Relation relation;
  Constructors constructors;
  const Node *older;
  size_t size;
};

size_t Facts::size() const { return newest ? newest->size : 0; }

Facts Facts::with(Arena &arena, const ir::Variable *variable, Relation relation, Constructors constructors) const {
  Facts extended;
  extended.newest = arena.make<Node>(Node{variable, relation, constructors, newest, size() + 1});
  return extended;
}

Facts Facts::commonWith(Facts other) const {
  Facts common = *this;
  while (common.newest != other.newest) {
    Facts &longer = common.size() > other.size() ? common : other;
    longer.newest = longer.newest->older;
  }
  return common;
}

bool Facts::allowsOtherThan(const ir::Variable *variable, Constructors constructors) const {
  const ir::DataDecl *data = constructors.front()->parent;
  auto setOf = [&](Constructors members) {
    llvm::SmallBitVector set(data->constructors.size());
    for (const ir::DataCon *member : members) set.set(member->tag);
    return set;
  };
  llvm::SmallBitVector others = ~setOf(constructors);
  for (const Node *fact = newest; fact && size() - fact->size < Remembered; fact = fact->older) {
    if (fact->variable != variable || fact->constructors.front()->parent != data) continue;
    others &= fact->relation == Relation::IsOneOf ? setOf(fact->constructors) : ~setOf(fact->constructors);
  }
  return others.any();
}

} // namespace matcha::tc
