#include "typecheck/exceptions/Sites.h"

namespace matcha::exceptions {

Label Sites::labelFor(const Site &site) {
  auto [slot, isNew] = labels.try_emplace({site.text, site.type, site.span.begin}, sites.size());
  if (isNew) {
    sites.push_back(site);
    origins.push_back(slot->second);
  }
  return slot->second;
}

Label Sites::placed(Label label, Span call) {
  Site site = sites[label];
  if (site.span || label == HeapLabel) return label;
  site.span = call;
  Label result = labelFor(site);
  origins[result] = label;
  return result;
}

Catcher Sites::catcherFor(GlobalName type) {
  if (!llvm::is_contained(catchers, type)) catchers.push_back(type);
  return llvm::find(catchers, type) - catchers.begin();
}

bool Sites::catches(Catcher catcher, Label label) const {
  return catcher == AnyException || (sites[label].isPlain && sites[label].type == catchers[catcher]);
}

} // namespace matcha::exceptions
