// Annotations as people write them: guards are folded back into applications, as in `c ∪ f (d ∪ g x)`.
#pragma once

#include "typecheck/exceptions/Sites.h"

#include <llvm/ADT/StringSet.h>

namespace matcha::exceptions {

class AnnotationShower {
public:
  AnnotationShower(const Calculus &calculus, const Sites &sites) : calculus(calculus), sites(sites) {}

  /// Gives a variable the first of `names` that is free, or else the first with a number, and returns that.
  std::string introduce(uint32_t variable, const Kind *kind, ArrayRef<StringRef> names);

  /// A set whose variables have all been introduced. Empty for `∅`.
  std::string show(AnnotationRef set) const;

private:
  struct Variable {
    std::string name;
    const Kind *kind;
  };
  struct Term;
  using Terms = std::vector<Term>;

  Terms fold(std::vector<Clause> clauses) const;
  Term application(AtomId head, std::vector<Clause> &clauses) const;
  Term operatorArgument(const Atom &head, uint32_t index, std::vector<Clause> clauses) const;
  Term leaf(AtomId source) const;

  const Calculus &calculus;
  const Sites &sites;
  DenseMap<uint32_t, Variable> variables;
  llvm::StringSet<> taken;
};

/// `"message"` for an `error`, and otherwise the exception's name.
std::string showLabel(const Site &site);

} // namespace matcha::exceptions
