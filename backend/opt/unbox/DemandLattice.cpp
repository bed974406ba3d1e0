#include "backend/opt/unbox/DemandLattice.h"

#include "backend/opt/unbox/Limits.h"

namespace matcha::backend {

using Fields = SmallVector<const Demand *, 8>;

bool isSame(const Demand *a, const Demand *b) {
  if (a == b || !a || !b) return a == b;
  return a->strict == b->strict && a->whole == b->whole && a->boxed == b->boxed && a->constructor == b->constructor &&
         std::equal(a->fields.begin(), a->fields.end(), b->fields.begin(), isSame);
}

const Demand *DemandLattice::make(Demand demand, ArrayRef<const Demand *> fields) {
  demand.fields = arena.copy(fields);
  return arena.make<Demand>(demand);
}

const Demand *DemandLattice::truncate(const Demand *demand, unsigned depth) {
  if (!demand || !demand->constructor) return demand;
  if (depth == 0) return demand->strict ? &Entered : &Escaping;
  Fields fields;
  for (const Demand *field : demand->fields) fields.push_back(truncate(field, depth - 1));
  return llvm::equal(fields, demand->fields) ? demand : make(*demand, fields);
}

const Demand *DemandLattice::product(const Constructor *constructor, ArrayRef<const Demand *> fields) {
  return truncate(make({true, false, false, constructor}, fields), MaxShapeDepth);
}

const Demand *DemandLattice::both(const Demand *a, const Demand *b) {
  if (!a || !b || a == b) return a ? a : b;
  Demand result{a->strict || b->strict, a->whole || b->whole, a->boxed || b->boxed};
  if (a->constructor && b->constructor && a->constructor != b->constructor) {
    // Only `unsafeCoerce` can do this, and then the first shape is as good as any.
    result.whole = result.boxed = true;
    b = &Escaping;
  }
  result.constructor = a->constructor ? a->constructor : b->constructor;
  Fields fields(a->constructor ? a->fields : b->fields);
  if (a->constructor)
    for (auto [field, other] : llvm::zip(fields, b->fields)) field = both(field, other);
  result.fields = fields;
  return isSame(&result, a) ? a : make(result, fields);
}

const Demand *DemandLattice::withStrictness(const Demand *usage, const Demand *strictness) {
  if (!usage) return nullptr;
  Demand result = *usage;
  result.strict = isStrict(strictness);
  bool hasStrictFields = result.strict && strictness->constructor == usage->constructor;
  Fields fields;
  for (auto [index, field] : llvm::enumerate(usage->fields))
    fields.push_back(withStrictness(field, hasStrictFields ? strictness->fields[index] : nullptr));
  return result.strict == usage->strict && llvm::equal(fields, usage->fields) ? usage : make(result, fields);
}

const Demand *DemandLattice::either(const Demand *a, const Demand *b) {
  if (a == b) return a;
  if (!a->constructor || a->constructor != b->constructor) return &Entered;
  Fields fields;
  for (auto [x, y] : llvm::zip(a->fields, b->fields))
    fields.push_back(isStrict(x) && isStrict(y) ? either(x, y) : nullptr);
  return make(*a, fields);
}

const Demand *DemandLattice::strictly(const Demand *demand) {
  static constexpr Demand forced{true};
  return both(demand, &forced);
}

} // namespace matcha::backend
