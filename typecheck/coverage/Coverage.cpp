#include "typecheck/coverage/Coverage.h"

#include "typecheck/coverage/Refinement.h"
#include "typecheck/coverage/Witness.h"

#include <llvm/ADT/BitVector.h>
#include <llvm/ADT/MapVector.h>
#include <llvm/ADT/StringExtras.h>

namespace matcha::tc {
namespace {

using Syntax = MatchSource::Syntax;

constexpr Warning<std::string> Incomplete{"incomplete-patterns", Shown::UnderWall, "{} can fail to match"};
constexpr Warning<std::string> IncompleteSingle{"incomplete-uni-patterns", Shown::OnRequest, "{} can fail to match"};
constexpr Warning<std::string> IncompleteUpdate{"incomplete-record-updates", Shown::OnRequest, "{} can fail to match"};
constexpr Warning<StringRef> Redundant{"overlapping-patterns", Shown::ByDefault,
                                       "this {} is never reached: those before it match all that it does"};
constexpr Remark<std::string> NotMatched{"note", "not matched: `{}`"};
constexpr Remark<> MoreNotMatched{"note", "and more"};
constexpr Remark<> GuardsMayFail{"help", "end the guards with `otherwise`"};

constexpr size_t ListedWitnesses = 4;
/// The search may look at this many rows, and at so many more for each row of the match.
constexpr size_t BaseWork = 100000;
constexpr size_t WorkPerRow = 200;

/// The patterns that a row has left. Rows that are copied share their lists.
struct PatternList {
  const Pattern *first;
  const PatternList *rest;
};

struct Candidate {
  const PatternList *patterns;
  uint32_t row;
  /// Whether it passed a test that the search cannot see through.
  bool uncertain;
  /// The first pattern without what is around it, and the type that it was last cast to.
  const Pattern *head = nullptr;
  TypeRef castType = nullptr;
};

using Candidates = std::vector<Candidate>;

class Search {
public:
  Search(Inference &inference, const Match &match, Assumptions assumptions)
      : inference(inference), match(match), refinement(inference, assumptions), reached(match.rows.size()),
        work(BaseWork + WorkPerRow * match.rows.size()) {}

  /// False if it gave up.
  bool run() {
    for (const ir::Variable *column : llvm::reverse(match.columns)) types.push_back(column->type);
    Candidates candidates;
    for (auto [index, row] : llvm::enumerate(match.rows))
      candidates.push_back({prepend(row.patterns, nullptr), uint32_t(index), row.mayFail});
    candidates.empty() ? searchEmptyCase() : search(std::move(candidates));
    return work > 0;
  }

  Inference &inference;
  const Match &match;
  Refinement refinement;
  llvm::BitVector reached;
  /// One more than is listed, at most.
  std::vector<std::string> missing;

private:
  const PatternList *prepend(ArrayRef<const Pattern *> patterns, const PatternList *rest) {
    for (const Pattern *pattern : llvm::reverse(patterns)) rest = scratch.make<PatternList>(PatternList{pattern, rest});
    return rest;
  }

  const PatternList *prependWildcards(size_t count, const PatternList *rest) {
    return prepend(SmallVector<const Pattern *, 4>(count, wildcard()), rest);
  }

  bool wantsMissing() const { return missing.size() <= ListedWitnesses; }

  void addMissing() {
    if (wantsMissing() && !refinement.isAbsurd())
      missing.push_back(showWitness(inference.builtins, path, match.columns.size()));
  }

  /// An empty case forces its subject.
  void searchEmptyCase() {
    TypeRef type = types.back();
    auto constructors = refinement.constructorsOf(type);
    if (!constructors) return addMissing();
    types.pop_back();
    for (const ir::DataCon *constructor : *constructors)
      if (refinement.isPossible(*constructor, type)) searchUnder(nodeFor(constructor), {});
  }

  WitnessNode nodeFor(const ir::DataCon *constructor) const {
    return {.constructor = constructor, .arity = inference.environment.findConstructor(constructor->name)->arity};
  }

  void searchUnder(WitnessNode node, Candidates candidates) {
    path.push_back(node);
    search(std::move(candidates));
    path.pop_back();
  }

  /// `types` has an entry for each pattern that the candidates have left, the first one last.
  void search(Candidates candidates) {
    if (work == 0) return;
    work -= std::min(work, candidates.size() + 1);
    if (candidates.empty()) return addMissing();
    if (types.empty()) {
      for (const Candidate &candidate : candidates) {
        reached.set(candidate.row);
        if (!candidate.uncertain) return;
      }
      return addMissing();
    }
    TypeRef type = types.pop_back_val();
    for (Candidate &candidate : candidates) takeHead(candidate);
    auto named = llvm::find_if(candidates, [](const Candidate &one) { return isa<ConstructorPattern>(one.head); });
    if (named != candidates.end())
      splitByConstructor(candidates, *named, named->castType ? named->castType : type);
    else
      splitByLiteral(candidates);
    types.push_back(type);
  }

  /// Leaves a wildcard, a literal or a constructor as the head.
  static void takeHead(Candidate &candidate) {
    const Pattern *pattern = candidate.patterns->first;
    candidate.patterns = candidate.patterns->rest;
    candidate.castType = nullptr;
    while (!isa<WildcardPattern, LiteralPattern, ConstructorPattern>(pattern)) {
      if (const auto *bind = dyn_cast<BindPattern>(pattern)) {
        pattern = bind->inner;
      } else if (const auto *bang = dyn_cast<BangPattern>(pattern)) {
        pattern = bang->inner;
      } else if (const auto *cast = dyn_cast<CastPattern>(pattern)) {
        candidate.castType = cast->type;
        pattern = cast->inner;
      } else {
        candidate.uncertain |= !isIrrefutable(pattern);
        pattern = wildcard();
      }
    }
    candidate.head = pattern;
  }

  /// The candidates at two sorted lists of positions, in their order.
  static Candidates select(const Candidates &candidates, ArrayRef<size_t> some, ArrayRef<size_t> others) {
    SmallVector<size_t, 8> positions;
    std::merge(some.begin(), some.end(), others.begin(), others.end(), std::back_inserter(positions));
    Candidates selected;
    for (size_t position : positions) selected.push_back(candidates[position]);
    return selected;
  }

  /// No set of literals is ever complete.
  void splitByLiteral(const Candidates &candidates) {
    llvm::MapVector<Name, SmallVector<size_t, 4>> groups;
    SmallVector<size_t, 4> rest;
    for (auto [position, candidate] : llvm::enumerate(candidates)) {
      const auto *pattern = dyn_cast<LiteralPattern>(candidate.head);
      WitnessNode node{.literal = pattern ? &pattern->literal : nullptr};
      (pattern ? groups[Name(showWitness(inference.builtins, node, 1))] : rest).push_back(position);
    }
    searchUnder({}, select(candidates, rest, {}));
    for (const auto &[text, group] : groups)
      searchUnder({.literal = &cast<LiteralPattern>(candidates[group.front()].head)->literal},
                  select(candidates, group, rest));
  }

  /// Among constructors, a string is its first character and the rest. An overloaded literal is opaque.
  void splitString(const ast::Literal &literal, Candidate &candidate) {
    ir::Builtins &builtins = inference.builtins;
    if (cast<LiteralPattern>(candidate.head)->test || literal.kind != ast::Literal::Kind::String ||
        (!literal.text.empty() && !llvm::isASCII(literal.text.front()))) {
      candidate.uncertain = true;
      return;
    }
    SmallVector<const Pattern *, 2> fields;
    SmallVector<TypeRef, 2> fieldTypes;
    if (!literal.text.empty()) {
      ast::Literal first{.kind = ast::Literal::Kind::Char, .character = char32_t(literal.text.front())};
      ast::Literal rest{.kind = ast::Literal::Kind::String, .text = literal.text.drop_front()};
      for (const ast::Literal &part : {first, rest})
        fields.push_back(makePattern<LiteralPattern>(scratch, part, nullptr, nullptr));
      fieldTypes = {builtins.charType, builtins.string()};
    }
    candidate.head = makePattern<ConstructorPattern>(scratch, fields.empty() ? builtins.nilCon : builtins.consCon,
                                                     nullptr, scratch.copy(fields), scratch.copy(fieldTypes));
  }

  void splitByConstructor(Candidates &candidates, const Candidate &named, TypeRef type) {
    llvm::SmallMapVector<const ir::DataCon *, SmallVector<size_t, 4>, 4> groups;
    SmallVector<size_t, 4> rest;
    for (auto [position, candidate] : llvm::enumerate(candidates)) {
      if (const auto *literal = dyn_cast<LiteralPattern>(candidate.head)) splitString(literal->literal, candidate);
      const auto *pattern = dyn_cast<ConstructorPattern>(candidate.head);
      (pattern ? groups[pattern->constructor] : rest).push_back(position);
    }
    for (const auto &[constructor, group] : groups)
      searchFields(*cast<ConstructorPattern>(candidates[group.front()].head), select(candidates, group, rest));

    for (const ir::DataCon *constructor : cast<ConstructorPattern>(named.head)->constructor->parent->constructors) {
      if (groups.contains(constructor) || !refinement.isPossible(*constructor, type)) continue;
      size_t missingBefore = missing.size();
      WitnessNode node = nodeFor(constructor);
      size_t depth = path.size();
      path.push_back(node);
      path.resize(path.size() + node.arity);
      size_t outerCount = refinement.equalities.size();
      bool refines = refinement.assume(*constructor, type);
      search(select(candidates, rest, {}));
      refinement.equalities.resize(outerCount);
      path.resize(depth);
      // The other constructors would fare the same.
      if (!refines && (missing.size() == missingBefore || !wantsMissing())) break;
    }
  }

  /// Each row has skolems of its own for the constructor's existentials: here they are all equal.
  void searchFields(const ConstructorPattern &first, Candidates candidates) {
    size_t outerCount = refinement.equalities.size();
    if (first.implication) collectGivenEqualities(inference.builtins, *first.implication, refinement.equalities);
    for (Candidate &candidate : candidates) {
      const auto *own = dyn_cast<ConstructorPattern>(candidate.head);
      candidate.patterns =
          own ? prepend(own->fields, candidate.patterns) : prependWildcards(first.fields.size(), candidate.patterns);
      if (!own || own == &first || !own->implication) continue;
      for (auto [skolem, shared] : llvm::zip(own->implication->skolems, first.implication->skolems))
        refinement.equalities.push_back({skolem, shared});
    }
    size_t outerColumns = types.size();
    types.append(first.fieldTypes.rbegin(), first.fieldTypes.rend());
    searchUnder({.constructor = first.constructor, .arity = unsigned(first.fields.size())}, std::move(candidates));
    types.truncate(outerColumns);
    refinement.equalities.resize(outerCount);
  }

  Arena scratch;
  size_t work;
  SmallVector<TypeRef, 8> types;
  /// The value that is being considered, as far as it has been split.
  SmallVector<WitnessNode, 8> path;
};

std::string describe(const MatchSource &source) {
  switch (source.syntax) {
  case Syntax::Function: return fmt::format("the definition of `{}`", source.name);
  case Syntax::Case: return "this `case`";
  case Syntax::Lambda: return "this lambda";
  case Syntax::MultiWayIf: return "this `if`";
  case Syntax::Update: return "this record update";
  default: return "this pattern binding";
  }
}

void warnOfRedundant(Diagnostics &diagnostics, const Match &match, const llvm::BitVector &reached) {
  Syntax syntax = match.source.syntax;
  StringRef what = syntax == Syntax::Guards ? "guard" : syntax == Syntax::Case ? "alternative" : "clause";
  for (auto [index, row] : llvm::enumerate(match.rows))
    // A row that the compiler wrote has no place of its own.
    if (!reached[index] && row.span != match.source.span) diagnostics.report(row.span, Redundant, what);
}

} // namespace

void warnOfMissing(Diagnostics &diagnostics, const Match &match, const Coverage &coverage) {
  ArrayRef<std::string> missing = coverage.missing;
  Syntax syntax = match.source.syntax;
  if (syntax >= Syntax::Guards || missing.empty()) return;
  bool isSingle = syntax == Syntax::Lambda || (syntax == Syntax::PatternBinding && !match.columns.empty());
  const auto &kind = syntax == Syntax::Update ? IncompleteUpdate : isSingle ? IncompleteSingle : Incomplete;
  if (!diagnostics.wants(kind)) return;
  Diagnostic &warning = diagnostics.report(match.source.span, kind, describe(match.source));
  if (match.columns.empty()) {
    warning.add(GuardsMayFail);
    return;
  }
  for (const std::string &witness : missing.take_front(ListedWitnesses)) warning.add(NotMatched, witness);
  if (missing.size() > ListedWitnesses) warning.add(MoreNotMatched);
}

Coverage checkCoverage(Inference &inference, const Match &match, Assumptions assumptions) {
  if (match.rows.size() == 1) {
    const MatchRow &row = match.rows.front();
    if (!row.mayFail && llvm::all_of(row.patterns, isIrrefutable)) return {.complete = true};
    if (match.failure) return {};
  }
  Search search(inference, match, assumptions);
  if (!search.run()) return {};
  warnOfRedundant(inference.diagnostics, match, search.reached);
  return {search.missing.empty(), search.missing};
}

} // namespace matcha::tc
