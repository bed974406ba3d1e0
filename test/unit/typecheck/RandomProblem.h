// Random entailment problems over three open families, a few data types and three skolems.
#pragma once

#include "ir/Context.h"

#include <random>

namespace matcha::tc::testing {

/// Which termination condition the instances meet.
enum class Condition : uint8_t { Strong, Relaxed };

class RandomProblem {
public:
  /// Declares the families and their instances in `module`, and makes up the givens.
  RandomProblem(ir::Context &context, ir::Module &module, Condition condition, unsigned seed);

  /// Any two types.
  ir::Equality arbitrary();
  /// The conclusion of a random proof from the instances and the givens, by the rules of the paper's Figure 3.
  ir::Equality provable();
  /// A type that is as likely to be a skolem as to be anything else.
  ir::TypeRef smallType() { return type(1, skolemTypes()); }
  size_t below(size_t limit) { return random() % limit; }
  template <class Item> void shuffle(std::vector<Item> &items) {
    for (size_t left = items.size(); left > 1; --left) std::swap(items[left - 1], items[below(left)]);
  }

  std::vector<const ir::TyVar *> skolems;
  std::vector<ir::Equality> givens;

private:
  enum class Calls : uint8_t { None, Allowed };

  template <class Items> auto pick(const Items &items) { return items[below(items.size())]; }
  std::vector<ir::TypeRef> skolemTypes() const { return {skolems.begin(), skolems.end()}; }
  ir::TypeRef type(unsigned depth, ArrayRef<ir::TypeRef> variables, Calls calls = Calls::Allowed);
  void declareInstances(const ir::TyCon *family);
  ir::TypeRef rightSide(ArrayRef<ir::TypeRef> variables);
  ir::Equality instanceAtRandomTypes();
  /// Congruence and transitivity: replaces one occurrence of a known left side in `subject`.
  ir::TypeRef rewriteSomewhere(ir::TypeRef subject);
  void deduce();

  ir::Context &context;
  ir::Module &module;
  Condition condition;
  std::mt19937 random;
  std::vector<const ir::TyCon *> families;
  std::vector<ir::Equality> known;
};

} // namespace matcha::tc::testing
