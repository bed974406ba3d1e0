#include "ir/Simplifier.h"

#include "ir/Prove.h"

namespace matcha::ir {
namespace {

/// A chain of up to this many links is unrolled wherever it is used. A longer one is unrolled only once, and is a
/// single link elsewhere, which keeps the work linear.
constexpr size_t ShortChain = 16;

} // namespace

/// A path between types that never visits one twice.
class Simplifier::Chain {
public:
  explicit Chain(TypeRef start) { positions[start->canonical] = 0; }

  void add(CoercionRef link, TypeRef end) {
    auto [position, isNew] = positions.try_emplace(end->canonical, links.size() + 1);
    if (isNew) return links.push_back({link, end->canonical});
    for (size_t kept = position->second; links.size() > kept; links.pop_back()) positions.erase(links.back().second);
  }

  CoercionRef finish(Context &context, TypeRef end) const {
    CoercionRef result = context.refl(end);
    for (auto [link, reached] : llvm::reverse(links)) result = trans(context, link, result);
    return result;
  }

private:
  SmallVector<std::pair<CoercionRef, TypeRef>> links;
  /// How many links it takes to reach each type on the path.
  llvm::SmallDenseMap<TypeRef, size_t, 8> positions;
};

CoercionRef Simplifier::simplify(CoercionRef coercion) {
  if (isRefl(coercion)) return coercion;
  if (CoercionRef known = results.lookup(coercion)) return known;
  CoercionRef result = rebuild(coercion);
  results[result] = result;
  return results[coercion] = result;
}

CoercionRef Simplifier::rebuild(CoercionRef coercion) {
  Equality ends = linter.coercions.ends(coercion);
  if (identical(ends.lhs, ends.rhs)) return context.refl(ends.lhs);
  if (const auto *steps = dyn_cast<TransCo>(coercion)) {
    Chain chain(ends.lhs);
    addLinks(chain, *steps, Direction::Forwards);
    return chain.finish(context, ends.rhs);
  }
  return mapParts(
      context, coercion, [](TypeRef type) { return type; }, [&](CoercionRef part) { return simplify(part); });
}

size_t Simplifier::lengthOf(CoercionRef coercion) {
  if (const auto *reversed = dyn_cast<SymCo>(coercion)) return lengthOf(reversed->operand);
  const auto *steps = dyn_cast<TransCo>(coercion);
  if (!steps) return 1;
  if (size_t known = lengths.lookup(steps)) return known;
  size_t length = std::min(lengthOf(steps->first) + lengthOf(steps->second), ShortChain + 1);
  return lengths[steps] = length;
}

void Simplifier::addLinks(Chain &chain, const TransCo &steps, Direction direction) {
  bool isForwards = direction == Direction::Forwards;
  addLink(chain, isForwards ? steps.first : steps.second, direction);
  addLink(chain, isForwards ? steps.second : steps.first, direction);
}

void Simplifier::addLink(Chain &chain, CoercionRef coercion, Direction direction) {
  bool isForwards = direction == Direction::Forwards;
  if (const auto *reversed = dyn_cast<SymCo>(coercion))
    return addLink(chain, reversed->operand, isForwards ? Direction::Backwards : Direction::Forwards);
  const auto *steps = dyn_cast<TransCo>(coercion);
  if (steps && (lengthOf(steps) <= ShortChain || unrolled.insert(steps).second))
    return addLinks(chain, *steps, direction);

  CoercionRef link = simplify(coercion);
  // Taking a congruence apart can uncover more links.
  if (!steps && isa<SymCo, TransCo>(link)) return addLink(chain, link, direction);
  Equality ends = linter.coercions.ends(coercion);
  chain.add(isForwards ? link : sym(context, link), isForwards ? ends.rhs : ends.lhs);
}

} // namespace matcha::ir
