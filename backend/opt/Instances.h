// Instances: copies of a global function for particular constant arguments, or for calls with extra arguments.
//
// Note [Instances are finite]
// Polymorphic recursion asks for ever deeper dictionaries, and a function that calls itself with one more argument asks
// for ever longer instances. Such a request is recognised because it comes, directly or not, from a smaller instance of
// the same function. Each function may grow in that way only a few times. After that its calls stay as they are.
//
// Without any recursion, instances that each call another function at several larger dictionaries multiply. So the
// number of deep instances that other instances ask for is limited too.
#pragma once

#include "backend/store/GlobalTable.h"

#include <map>

namespace matcha::backend {

/// What an instance assumes of its calls.
struct CallPattern {
  /// For some of the leading parameters, the constant that it is given.
  SmallVector<std::optional<Atom>, 4> constants;
  /// The arguments beyond the parameters.
  Application extra;
};

class Instances {
public:
  explicit Instances(GlobalTable &table) : table(table) {}

  /// The instance of `origin`, whose code is `source`. It takes the arguments that are not constant, and is a thunk if
  /// there are none. Null if it is refused.
  Global *instantiate(Global &origin, const Function &source, const CallPattern &pattern);
  /// The global for a dictionary whose fields are all constant.
  Global *dictionary(Construct &data);
  /// Notes that `part` was taken out of `whole`.
  void inherit(const Global &part, const Global &whole);

  /// Says, for as long as it lives, whose code is asking for instances.
  class Requester {
  public:
    Requester(Instances &instances, const Global &global)
        : instances(instances), outer(std::exchange(instances.requester, &global)) {}
    Requester(const Requester &) = delete;
    ~Requester() { instances.requester = outer; }

  private:
    Instances &instances;
    const Global *outer;
  };

private:
  struct Lineage {
    /// The function, itself no instance, that it is a copy of.
    const Global *origin = nullptr;
    const Global *requester = nullptr;
    /// How deeply instances nest in its constants.
    unsigned depth = 0;
    unsigned extraArguments = 0;
  };

  bool isAffordable(const Lineage &wanted);
  Object *specialise(const Function &source, const CallPattern &pattern);

  GlobalTable &table;
  const Global *requester = nullptr;
  std::map<std::vector<uint64_t>, Global *> instances;
  DenseMap<const Global *, Lineage> lineages;
  DenseMap<const Global *, unsigned> growths, deepInstances;
};

} // namespace matcha::backend
