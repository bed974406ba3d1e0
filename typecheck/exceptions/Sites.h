// What labels stand for: the places that can raise, each with the type of its exception.
#pragma once

#include "support/Name.h"
#include "support/Source.h"
#include "typecheck/exceptions/Calculus.h"

namespace matcha::exceptions {

struct Site {
  /// What users see: the message of an `error`, or the name of the exception.
  Name text;
  /// Empty if it is not known.
  GlobalName type;
  /// Whether any handler for `type` that has the default `fromException` is sure to catch it.
  bool isPlain = true;
  /// Nowhere for a site in the library, until a use in the user's code gives it a place.
  Span span;
};

class Sites {
public:
  /// Catches everything.
  static constexpr Catcher AnyException = 0;

  Label labelFor(const Site &site);
  /// The label of the same site at the user's call, if it has no place yet.
  Label placed(Label label, Span call);
  /// The library's label that `label` was placed from, or else itself.
  Label unplaced(Label label) const { return origins[label]; }
  const Site &operator[](Label label) const { return sites[label]; }

  Catcher catcherFor(GlobalName type);
  GlobalName typeOf(Catcher catcher) const { return catchers[catcher]; }
  bool catches(Catcher catcher, Label label) const;

private:
  std::vector<Site> sites{{Name("stored")}};
  std::vector<Label> origins{HeapLabel};
  DenseMap<std::tuple<Name, GlobalName, uint32_t>, Label> labels;
  std::vector<GlobalName> catchers{{}};
};

} // namespace matcha::exceptions
