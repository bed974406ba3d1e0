#include "typecheck/exceptions/ShowAnnotation.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::exceptions {
namespace {

std::vector<Clause> raisedClauses(AnnotationRef annotation) {
  std::vector<Clause> clauses;
  llvm::copy_if(annotation->clauses, std::back_inserter(clauses),
                [](const Clause &clause) { return clause.source != LostAtom && (clause.fate & Clause::Raised); });
  return clauses;
}

/// Removes the clauses that have a guard satisfying `isWanted`, and returns them without it.
std::vector<Clause> extract(std::vector<Clause> &clauses, function_ref<bool(AtomId)> isWanted) {
  std::vector<Clause> inner;
  llvm::erase_if(clauses, [&](Clause clause) {
    auto *end = clause.slots.begin() + clause.guardCount, *guard = std::find_if(clause.slots.begin(), end, isWanted);
    if (guard == end) return false;
    std::copy(guard + 1, end, guard);
    --clause.guardCount;
    inner.push_back(clause);
    return true;
  });
  return inner;
}

} // namespace

/// One operand of a union.
struct AnnotationShower::Term {
  std::string text;
  bool isAtomic = true;
  /// Sets come first, in order of binding, then labels, then applications.
  std::pair<unsigned, uint32_t> rank;

  static std::string join(const Terms &terms) {
    return llvm::join(llvm::map_range(terms, [](const Term &term) { return term.text; }), " ∪ ");
  }
  static std::string operand(const Terms &terms) {
    if (terms.empty()) return "∅";
    return terms.size() == 1 && terms[0].isAtomic ? terms[0].text : "(" + join(terms) + ")";
  }
};

std::string showLabel(const Site &site) {
  if (site.type.name.text() != "ErrorCall" || site.text == site.type.name) return site.text.str();
  std::string quoted = "\"";
  for (char byte : site.text.text()) {
    if (byte == '"' || byte == '\\' || byte == '\n') quoted += '\\';
    quoted += byte == '\n' ? 'n' : byte;
  }
  return quoted + "\"";
}

std::string AnnotationShower::introduce(uint32_t variable, const Kind *kind, ArrayRef<StringRef> names) {
  std::string name;
  for (size_t attempt = 0; name.empty() || !taken.insert(name).second; ++attempt)
    name = attempt < names.size() ? names[attempt].str() : fmt::format("{}{}", names[0], attempt - names.size() + 1);
  variables[variable] = {name, kind};
  return name;
}

std::string AnnotationShower::show(AnnotationRef set) const { return Term::join(fold(raisedClauses(set))); }

AnnotationShower::Term AnnotationShower::leaf(AtomId source) const {
  const Atom &atom = calculus.atom(source);
  if (atom.form == Atom::Form::Label) return {showLabel(sites[atom.index]), true, {1, sites[atom.index].span.begin}};
  if (atom.form == Atom::Form::Wire) return {fmt::format("p{}", atom.index + 1), true, {0, atom.index}};
  return {variables.at(atom.variable).name, true, {0, atom.variable}};
}

/// The lambda that `head` is given as its argument `index`.
AnnotationShower::Term AnnotationShower::operatorArgument(const Atom &head, uint32_t index,
                                                          std::vector<Clause> clauses) const {
  size_t arity = variables.at(head.variable).kind->parameters[index]->parameters.size();
  for (const Clause &wire : raisedClauses(head.wiring))
    if (calculus.atom(wire.source).variable == index) clauses.push_back(wire);
  Terms body = fold(std::move(clauses));
  std::string binders;
  for (size_t parameter = 1; parameter <= arity; ++parameter) {
    binders += fmt::format("{}p{}", parameter == 1 ? "" : " ", parameter);
    if (head.wiring == calculus.anyWiring()) body.push_back({fmt::format("p{}", parameter)});
  }
  return {fmt::format("(λ{}. {})", binders, body.empty() ? "∅" : Term::join(body))};
}

/// Takes from `clauses` all that the application of the operator in `head` accounts for.
AnnotationShower::Term AnnotationShower::application(AtomId head, std::vector<Clause> &clauses) const {
  const Atom &call = calculus.atom(head);
  auto isOfCall = [&](AtomId id, Atom::Form form) {
    const Atom &atom = calculus.atom(id);
    return atom.form == form && atom.variable == call.variable && atom.wiring == call.wiring;
  };
  llvm::erase_if(clauses, [&](const Clause &clause) {
    return clause.guardCount == 0 && isOfCall(clause.source, Atom::Form::Constant);
  });

  const Variable &variable = variables.at(call.variable);
  Term term{variable.name, false, {2, call.variable}};
  for (auto [index, parameter] : llvm::enumerate(variable.kind->parameters)) {
    std::vector<Clause> argument = extract(clauses, [&](AtomId guard) {
      return isOfCall(guard, Atom::Form::Passes) && calculus.atom(guard).index == index;
    });
    term.text +=
        " " + (parameter->isSet() ? Term::operand(fold(argument)) : operatorArgument(call, index, argument).text);
  }
  return term;
}

AnnotationShower::Terms AnnotationShower::fold(std::vector<Clause> clauses) const {
  Terms terms;
  while (!clauses.empty()) {
    // The outermost application is one whose own constant has no guard.
    auto outer = llvm::find_if(clauses, [](const Clause &clause) { return clause.guardCount == 0; });
    AtomId id = outer != clauses.end() ? outer->source : clauses.front().guards().back();
    const Atom &atom = calculus.atom(id);
    if (atom.form == Atom::Form::Uncaught) {
      GlobalName type = sites.typeOf(atom.index);
      Terms guarded = fold(extract(clauses, [&](AtomId guard) { return guard == id; }));
      terms.push_back({fmt::format("({} \\ {})", Term::operand(guarded), type ? type.name.text() : "SomeException"),
                       true,
                       {3, id}});
    } else if (atom.wiring && !variables.at(atom.variable).kind->isSet()) {
      terms.push_back(application(id, clauses));
    } else {
      terms.push_back(leaf(id));
      clauses.erase(outer);
    }
  }
  llvm::stable_sort(terms, [](const Term &a, const Term &b) { return a.rank < b.rank; });
  llvm::StringSet<> seen;
  llvm::erase_if(terms, [&](const Term &term) { return !seen.insert(term.text).second; });
  return terms;
}

} // namespace matcha::exceptions
