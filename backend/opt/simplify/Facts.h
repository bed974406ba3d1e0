// What the simplifier knows of the variables in the code that it has written so far.
#pragma once

#include "backend/erased/Program.h"

namespace matcha::backend {

class Facts {
public:
  struct Fact {
    /// A better name for the same value: an evaluated variable, or a constant.
    std::optional<Atom> equal;
    /// Its constructor and fields, or its code if it may be inlined.
    Object *object = nullptr;
    /// The parameters of a function.
    Application parameters;
    /// The pure operation that gave it.
    const Operation *operation = nullptr;
    /// A Case none of whose alternatives matches it.
    const Case *unmatched = nullptr;
  };

  /// What is assumed or remembered during a scope is forgotten at its end.
  class Scope {
  public:
    explicit Scope(Facts &facts) : facts(facts), assumed(facts.undo.size()), remembered(facts.computed.size()) {}
    Scope(const Scope &) = delete;
    ~Scope();

  private:
    Facts &facts;
    size_t assumed, remembered;
  };

  /// An empty fact for an atom that is not a variable.
  const Fact &about(Atom atom) const;
  /// The fact to fill in with what holds wherever the variable is in scope.
  Fact &define(const Variable *variable) { return facts[variable]; }
  /// The fact to fill in with what holds in this scope only.
  Fact &assume(const Variable *variable);
  /// The best name for an atom.
  Atom canonical(Atom atom) const;

  /// The result of an earlier, equal operation.
  Variable *recall(const Operation &operation) const { return results.lookup(keyOf(operation)); }
  void remember(const Operation &operation, Variable *result);

private:
  using Key = std::tuple<unsigned, uint64_t, uint64_t>;
  static Key keyOf(const Operation &operation);

  DenseMap<const Variable *, Fact> facts;
  std::vector<std::pair<const Variable *, Fact>> undo;
  DenseMap<Key, Variable *> results;
  std::vector<Key> computed;
};

} // namespace matcha::backend
