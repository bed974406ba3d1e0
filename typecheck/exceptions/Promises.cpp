#include "typecheck/exceptions/Promises.h"

#include "support/Timing.h"
#include "typecheck/exceptions/Raisers.h"
#include "typecheck/exceptions/ShowAnnotation.h"

namespace matcha::exceptions {
namespace {

constexpr Error<Name, std::string> UndeclaredException{"undeclared-exception",
                                                       "`{}` can raise {}, which its THROWS pragma does not allow"};
constexpr Remark<std::string, std::string> RaisedAt{"note", "{} can be raised at {}"};
constexpr Remark<size_t> MoreSites{"note", "and at {} more places"};
constexpr Remark<Name> SeeChain{"help", "`matcha throws --why FILE {}` shows the calls that lead there"};

constexpr size_t MostSitesShown = 6;

GlobalName throughSynonym(tc::Environment &environment, GlobalName type) {
  const tc::SynonymInfo *synonym = environment.findSynonym(type);
  const auto *head = synonym ? dyn_cast<ir::TyCon>(ir::headOf(synonym->rhs)) : nullptr;
  return head ? head->name : type;
}

bool allows(tc::Environment &environment, const ast::Reference &listed, const Site &site) {
  if (listed.global) {
    GlobalName type = throughSynonym(environment, listed.global);
    return type == site.type || type == GlobalName("Matcha.Exception", "SomeException");
  }
  StringRef name = listed.source.name.text();
  // The other way for a division to fail, `minBound` over -1, goes with it.
  if (name == "DivideByZero")
    return site.type.name.text() == "ArithException" && (site.text.text() == name || site.text.text() == "Overflow");
  return site.type == GlobalName("Matcha.Exception", name);
}

void checkPromise(Analysis &analysis, const ast::Variable &variable, Diagnostics &diagnostics) {
  std::vector<Raiser> broken = raisersOf(analysis, *analysis.context.findGlobal(variable.global), Chains::Omitted);
  llvm::erase_if(broken, [&](const Raiser &raiser) {
    return llvm::any_of(variable.throws->exceptions, [&](const ast::Reference &listed) {
      return allows(analysis.environment, listed, raiser.site);
    });
  });
  if (broken.empty()) return;

  GlobalName type = broken.front().site.type;
  Diagnostic &error = diagnostics.report(variable.throws->span, UndeclaredException, variable.name,
                                         type ? fmt::format("`{}`", type.name) : "an exception of unknown type");
  for (const Raiser &raiser : ArrayRef(broken).take_front(MostSitesShown))
    error.add(RaisedAt, showLabel(raiser.site), diagnostics.sources.locate(raiser.site.span).str());
  if (broken.size() > MostSitesShown) error.add(MoreSites, broken.size() - MostSitesShown);
  error.add(SeeChain, variable.name);
}

} // namespace

void checkPromises(tc::Environment &environment, const ast::Module &module, Diagnostics &diagnostics) {
  std::vector<const ast::Variable *> promising;
  for (const ast::BindingComponent &component : module.bindings.components)
    for (const ast::BindingGroup &group : component.groups)
      for (const ast::Binding *binding : group.bindings)
        llvm::copy_if(ast::variablesOf(binding), std::back_inserter(promising), std::mem_fn(&ast::Variable::throws));
  if (promising.empty()) return;

  PassTimer timer("exception analysis");
  Analysis analysis(environment);
  for (const ast::Variable *variable : promising) checkPromise(analysis, *variable, diagnostics);
}

} // namespace matcha::exceptions
