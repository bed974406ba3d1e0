// What the cases around a place in compiled code have found out about variables. With it, a match knows when it has
// covered all that an enclosing match or an earlier guard left over.
#pragma once

#include "ir/Decl.h"
#include "support/Arena.h"

namespace matcha::tc {

/// An immutable list, so that each place can keep its own.
class Facts {
public:
  using Constructors = ArrayRef<const ir::DataCon *>;
  enum class Relation : uint8_t { IsOneOf, IsNoneOf };

  /// These facts and one more. `constructors` is not empty, and lives as long as the arena.
  Facts with(Arena &arena, const ir::Variable *variable, Relation relation, Constructors constructors) const;
  /// What holds at both of two places.
  Facts commonWith(Facts other) const;
  /// Whether the variable may have a constructor of their type that is not among `constructors`.
  bool allowsOtherThan(const ir::Variable *variable, Constructors constructors) const;

private:
  struct Node;
  size_t size() const;

  const Node *newest = nullptr;
};

} // namespace matcha::tc
