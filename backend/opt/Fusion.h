// Which list functions fuse.
//
// Note [Fusion by twins]
// A list function is an ordinary recursive definition, and stays one unless it meets a partner. A producer `p` has a
// twin with two more parameters, such that `pInto x cons nil = foldr cons nil (p x)`. A consumer has a twin that is
// written with `foldr`. When a consumer's list is a call of a producer, and is used nowhere else, the simplifier
// inlines the consumer's twin, and replaces its `foldr` of the producer by the producer's twin.
#pragma once

#include "backend/store/GlobalTable.h"

namespace matcha::backend {

struct ListFunction {
  /// The position of the list that it consumes, if it is `foldr` or has a consumer twin.
  size_t list;
  StringRef consumer;
  StringRef producer;

  bool isFoldr() const { return consumer.empty() && producer.empty(); }
  bool consumes() const { return isFoldr() || !consumer.empty(); }
};

class Fusion {
public:
  explicit Fusion(GlobalTable &table);

  /// Null for any other global.
  const ListFunction *find(const Global *global) const;
  /// Null if there is no such twin, as when the library itself is compiled.
  Global *twin(StringRef name);

  bool isEnabled = false;

private:
  GlobalTable &table;
  DenseMap<GlobalName, ListFunction> functions;
};

} // namespace matcha::backend
