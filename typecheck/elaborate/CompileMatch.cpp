#include "typecheck/elaborate/CompileMatch.h"

#include "ir/Prove.h"
#include "typecheck/coverage/Coverage.h"
#include "typecheck/elaborate/Constants.h"

#include <llvm/ADT/MapVector.h>
#include <llvm/Support/SaveAndRestore.h>

namespace matcha::tc {
namespace {

using ir::Term;

/// A value that is being matched: a variable, perhaps under a cast.
struct Column {
  ir::Variable *variable;
  TypeRef type;
  CoercionRef cast = nullptr;
};

struct Row {
  /// The first column's pattern is the last.
  SmallVector<const Pattern *, 4> patterns;
  MatchRow *source;

  const Pattern *&first() { return patterns.back(); }
};

using Rows = MutableArrayRef<Row>;
using RowList = SmallVector<Row, 1>;

std::string describeFailure(const MatchSource &source) {
  switch (source.syntax) {
  case MatchSource::Syntax::Function: return fmt::format("Non-exhaustive patterns in function {}", source.name);
  case MatchSource::Syntax::Case: return "Non-exhaustive patterns in case";
  case MatchSource::Syntax::Lambda: return "Non-exhaustive patterns in lambda";
  case MatchSource::Syntax::MultiWayIf: return "Non-exhaustive guards in multi-way if";
  case MatchSource::Syntax::Update: return "No match in record update";
  default: return "Non-exhaustive patterns in a pattern binding";
  }
}

class MatchCompiler {
public:
  MatchCompiler(Zonker &zonker, Match &match)
      : zonker(zonker), inference(zonker.inference), build(inference.build), match(match),
        resultType(zonker.types.zonk(match.resultType)),
        coverage(checkCoverage(inference, match, [&] { return zonker.assumptions(); })) {}

  void run(Term *&slot) {
    if (match.subject) zonker.finish(match.subject);
    auto *named = dyn_cast_or_null<ir::VarTerm>(match.subject);
    if (match.subject && !named) subject = match.columns.front();
    for (ir::Variable *variable : llvm::reverse(match.columns))
      columns.push_back({named ? named->variable : zonker.use(variable), zonker.types.zonk(variable->type)});
    if (!subject) return compileOrFail(slot);

    // The binding comes first, so that no slot inside it moves. Usually it proves needless.
    auto *let = cast<ir::Let>(build.let(ir::Recursion::NonRecursive, ir::Binding{subject, match.subject}, nullptr));
    compileOrFail(let->body);
    zonker.finish(subject);
    bool inlined = subjectUses.size() == 1 && !subjectIsNamed;
    if (inlined) *subjectUses.front() = match.subject;
    slot = inlined ? let->body : let;
  }

private:
  // ---- Trying one thing after another

  using Attempt = function_ref<void(size_t index, FailureSites &failure, Term *&slot)>;

  /// Compiles `count` attempts, each for where the one before fails. One that nothing reaches is left out.
  void chain(size_t count, FailureSites &failure, Term *&slot, Attempt attempt) {
    llvm::SaveAndRestore outerFacts(zonker.facts);
    Term **destination = &slot;
    for (size_t index = 0; index + 1 < count; ++index) {
      FailureSites sites;
      attempt(index, sites, *destination);
      if (sites.empty()) return;
      destination = sites.size() == 1 ? sites.front().slot : joinUp(sites, *destination);
      zonker.facts = sites.front().facts;
      for (const FailureSite &site : sites) zonker.facts = zonker.facts.commonWith(site.facts);
    }
    attempt(count - 1, failure, *destination);
  }

  /// Makes the sites in `body` jump to a new join point, and returns the slot for its value.
  Term **joinUp(const FailureSites &sites, Term *&body) {
    static const Name name("next");
    ir::Label *label = build.label(name, resultType);
    for (const FailureSite &site : sites) *site.slot = build.jump(label);
    body = build.join(label, nullptr, body);
    return &cast<ir::Join>(body)->value;
  }

  void compileOrFail(Term *&slot) {
    if (auto *exit = asElaboration(match.failure, Elaboration::Kind::FallThrough))
      return compileAll(*static_cast<FallThrough *>(exit)->sites, slot);
    FailureSites none;
    chain(2, none, slot, [&](size_t index, FailureSites &failure, Term *&destination) {
      if (index == 0) return compileAll(failure, destination);
      destination = match.failure ? match.failure : raise();
      zonker.finish(destination);
    });
  }

  Term *unreachable() {
    return raiseFailure(inference, KnownValue::Unreachable, resultType, match.source.span, "impossible case");
  }

  Term *raise() {
    if (coverage.complete) return unreachable();
    warnOfMissing(inference.diagnostics, match, coverage);
    bool update = match.source.syntax == MatchSource::Syntax::Update;
    return raiseFailure(inference, update ? KnownValue::UpdateFailure : KnownValue::PatternFailure, resultType,
                        match.source.span, describeFailure(match.source));
  }

  void compileAll(FailureSites &failure, Term *&slot) {
    if (match.rows.empty()) return failure.push_back({&examine(columns.back(), {}, slot).otherwise, zonker.facts});
    RowList rows;
    for (MatchRow &row : match.rows) rows.push_back({{row.patterns.rbegin(), row.patterns.rend()}, &row});
    compile(rows, failure, slot);
  }

  // ---- The first column

  /// Consumes the rows' patterns, and leaves `columns` as it found them.
  void compile(Rows rows, FailureSites &failure, Term *&slot) {
    if (columns.empty())
      return chain(rows.size(), failure, slot, [&](size_t index, FailureSites &sites, Term *&destination) {
        compileBody(*rows[index].source, sites, destination);
      });
    Column original = columns.back();
    Term **destination = &slot;
    for (Row &row : rows) destination = bindNames(row, destination);
    if (isa<BangPattern>(rows.front().first())) {
      destination = &examine(columns.back(), {}, *destination).otherwise;
      for (Row &row : rows)
        if (const auto *bang = dyn_cast<BangPattern>(row.first())) row.first() = bang->inner;
      compile(rows, failure, *destination);
    } else {
      SmallVector<Rows, 4> blocks = cutIntoBlocks(rows);
      chain(blocks.size(), failure, *destination,
            [&](size_t index, FailureSites &sites, Term *&inner) { compileBlock(blocks[index], sites, inner); });
    }
    columns.back() = original;
  }

  void compileBody(MatchRow &row, FailureSites &failure, Term *&slot) {
    if (row.exit) row.exit->sites = &failure;
    slot = row.body;
    zonker.finish(slot);
  }

  /// Strips from a row's first pattern all that inspects nothing. Returns the slot under the bindings that this takes.
  Term **bindNames(Row &row, Term **slot) {
    for (const Pattern *&pattern = row.first();;) {
      if (const auto *bind = dyn_cast<BindPattern>(pattern)) {
        slot = nameColumn(bind->variable, slot);
        pattern = bind->inner;
      } else if (const auto *lazy = dyn_cast<LazyPattern>(pattern)) {
        slot = nameColumn(lazy->input, slot);
        for (const ir::Binding &binding : lazy->bindings) slot = bindTerm(binding.variable, binding.value, *slot);
        pattern = wildcard();
      } else if (const auto *cast = dyn_cast<CastPattern>(pattern);
                 cast && ir::identical(zonker.types.zonk(cast->type), columns.back().type)) {
        pattern = cast->inner;
      } else if (const auto *bang = dyn_cast<BangPattern>(pattern); bang && isa<ConstructorPattern>(bang->inner)) {
        pattern = bang->inner;
      } else {
        return slot;
      }
    }
  }

  /// Makes `variable` mean the first column.
  Term **nameColumn(ir::Variable *variable, Term **slot) {
    Column &column = columns.back();
    if (column.cast) {
      ir::Variable *value = build.variable(variable->name, column.type);
      zonker.finish(value);
      auto *let = cast<ir::Let>(*slot = build.let(ir::Recursion::NonRecursive, ir::Binding{value, nullptr}, nullptr));
      refer(column, let->bindings.front().value);
      column = {value, column.type};
      slot = &let->body;
    }
    if (!column.variable->name) column.variable->name = variable->name;
    subjectIsNamed |= column.variable == subject;
    zonker.alias(variable, column.variable);
    return slot;
  }

  Term **bindTerm(ir::Variable *variable, Term *value, Term *&slot) {
    zonker.finish(value);
    zonker.finish(variable);
    slot = build.let(ir::Recursion::NonRecursive, ir::Binding{variable, value}, nullptr);
    return &cast<ir::Let>(slot)->body;
  }

  void refer(const Column &column, Term *&slot) {
    slot = build.var(column.variable);
    if (column.cast) slot = build.cast(slot, column.cast);
    auto *underCast = dyn_cast<ir::Cast>(slot);
    if (column.variable == subject) subjectUses.push_back(underCast ? &underCast->operand : &slot);
  }

  /// A case on a column, whose branches are yet to be filled in.
  ir::Case &examine(const Column &column, ArrayRef<ir::Alternative> alternatives, Term *&slot) {
    auto *node = cast<ir::Case>(slot = build.caseOf(nullptr, resultType, alternatives));
    refer(column, node->scrutinee);
    return *node;
  }

  // ---- Blocks

  /// Whether the first column's type has literals that a case can branch on.
  bool isSwitchable() const {
    return columns.back().type == inference.builtins.intType || columns.back().type == inference.builtins.charType;
  }

  /// The value of a literal pattern, if a case can branch on it.
  std::optional<ir::Literal> switchValue(const Pattern *pattern) const {
    if (!isSwitchable()) return std::nullopt;
    return plainLiteral(inference, cast<LiteralPattern>(pattern)->literal, columns.back().type);
  }

  bool sharesBlock(const Pattern *first, const Pattern *second) {
    if (first->form != second->form || isa<ViewPattern>(first)) return false;
    if (isa<LiteralPattern>(first)) return switchValue(first) && switchValue(second);
    if (const auto *one = dyn_cast<CastPattern>(first))
      return ir::identical(zonker.types.zonk(one->type), zonker.types.zonk(cast<CastPattern>(second)->type));
    return true;
  }

  SmallVector<Rows, 4> cutIntoBlocks(Rows rows) {
    SmallVector<Rows, 4> blocks;
    while (!rows.empty()) {
      size_t size = 1;
      while (size < rows.size() && sharesBlock(rows.front().first(), rows[size].first())) ++size;
      blocks.push_back(rows.take_front(size));
      rows = rows.drop_front(size);
    }
    return blocks;
  }

  void compileBlock(Rows rows, FailureSites &failure, Term *&slot) {
    Column column = columns.back();
    switch (rows.front().first()->form) {
    case Pattern::Form::Wildcard: compileRest(rows, failure, slot); break;
    case Pattern::Form::Cast: compileCasts(rows, failure, slot); break;
    case Pattern::Form::View: compileView(rows.front(), failure, slot); break;
    case Pattern::Form::Constructor: compileConstructors(rows, failure, slot); break;
    case Pattern::Form::Literal:
      switchValue(rows.front().first()) ? compileSwitch(rows, failure, slot) : compileTest(rows.front(), failure, slot);
      break;
    default: compile(rows, failure, slot); break;
    }
    columns.back() = column;
  }

  /// Goes on with the second column.
  void compileRest(Rows rows, FailureSites &failure, Term *&slot) {
    Column column = columns.pop_back_val();
    for (Row &row : rows) row.patterns.pop_back();
    compile(rows, failure, slot);
    columns.push_back(column);
  }

  /// Coercions between the same two types are interchangeable, so the first row's serves for all.
  void compileCasts(Rows rows, FailureSites &failure, Term *&slot) {
    const auto *first = cast<CastPattern>(rows.front().first());
    Column &column = columns.back();
    CoercionRef coercion = zonker.types.zonk(first->coercion);
    column.cast = column.cast ? ir::trans(inference.context, column.cast, coercion) : coercion;
    column.type = zonker.types.zonk(first->type);
    for (Row &row : rows) row.first() = cast<CastPattern>(row.first())->inner;
    compile(rows, failure, slot);
  }

  void compileView(Row &row, FailureSites &failure, Term *&slot) {
    static const Name name("view");
    const auto *view = cast<ViewPattern>(row.first());
    Term **destination = nameColumn(view->input, &slot);
    ir::Variable *result = build.variable(name, view->type);
    destination = bindTerm(result, view->view, *destination);
    columns.back() = {result, result->type};
    row.first() = view->inner;
    compile(row, failure, *destination);
  }

  // ---- Literals

  void compileSwitch(Rows rows, FailureSites &failure, Term *&slot) {
    // DenseMap reserves two integers as keys, but no pair with a zero in it.
    llvm::MapVector<std::pair<int64_t, int>, RowList> groups;
    SmallVector<ir::Alternative, 4> alternatives;
    for (Row &row : rows) {
      ir::Literal value = *switchValue(row.first());
      RowList &group = groups[{value.integer, 0}];
      if (group.empty()) alternatives.push_back({.literal = value});
      group.push_back(std::move(row));
    }
    ir::Case &node = examine(columns.back(), alternatives, slot);
    for (auto [alternative, group] : llvm::zip(node.alternatives, groups))
      compileRest(group.second, failure, alternative.body);
    failure.push_back({&node.otherwise, zonker.facts});
  }

  static KnownValue equalityFor(const ir::Literal &literal) {
    switch (literal.form) {
    case ir::Literal::Form::Integer: return KnownValue::IntegerEq;
    case ir::Literal::Form::Double: return KnownValue::DoubleEq;
    case ir::Literal::Form::Float: return KnownValue::FloatEq;
    default: return KnownValue::EqString;
    }
  }

  void compileTest(Row &row, FailureSites &failure, Term *&slot) {
    const auto *pattern = cast<LiteralPattern>(row.first());
    Term **destination = &slot;
    Term *test = pattern->test;
    if (auto value = plainLiteral(inference, pattern->literal, columns.back().type)) {
      Term *compare = build.app(build.global(inference.environment.known(equalityFor(*value))), {nullptr});
      refer(columns.back(), cast<ir::App>(compare)->argument);
      test = build.app(compare, build.literal(*value));
    } else {
      destination = nameColumn(pattern->input, destination);
      zonker.finish(test);
    }
    const ir::Builtins &builtins = inference.builtins;
    *destination = build.caseOf(test, resultType, {{builtins.trueCon}, {builtins.falseCon}});
    MutableArrayRef<ir::Alternative> branches = cast<ir::Case>(*destination)->alternatives;
    compileRest(row, failure, branches[0].body);
    failure.push_back({&branches[1].body, zonker.facts});
  }

  // ---- Constructors

  void compileConstructors(Rows rows, FailureSites &failure, Term *&slot) {
    llvm::SmallMapVector<const ir::DataCon *, RowList, 4> groups;
    for (Row &row : rows) groups[cast<ConstructorPattern>(row.first())->constructor].push_back(std::move(row));
    ir::Case &node = examine(columns.back(), SmallVector<ir::Alternative, 4>(groups.size()), slot);
    Arena &arena = inference.context.arena;
    Facts::Constructors named = arena.copy(llvm::to_vector<4>(llvm::make_first_range(groups)));
    Column column = columns.pop_back_val();
    Facts outer = zonker.facts;
    for (auto [index, alternative, group] : llvm::enumerate(node.alternatives, groups)) {
      zonker.facts = outer.with(arena, column.variable, Facts::Relation::IsOneOf, named.slice(index, 1));
      compileAlternative(group.second, failure, alternative);
    }
    zonker.facts = outer;
    columns.push_back(column);
    if (named.size() == named.front()->parent->constructors.size()) return;
    if (outer.allowsOtherThan(column.variable, named))
      failure.push_back({&node.otherwise, outer.with(arena, column.variable, Facts::Relation::IsNoneOf, named)});
    else
      node.otherwise = unreachable();
  }

  void compileAlternative(Rows rows, FailureSites &failure, ir::Alternative &alternative) {
    const auto *first = cast<ConstructorPattern>(rows.front().first());
    alternative = bindersFor(*first);
    size_t outerColumns = columns.size();
    for (ir::Variable *field : llvm::reverse(alternative.fields.take_back(first->fields.size())))
      columns.push_back({field, zonker.types.zonk(field->type)});
    for (Row &row : rows) {
      const auto *pattern = cast<ConstructorPattern>(row.patterns.pop_back_val());
      row.patterns.append(pattern->fields.rbegin(), pattern->fields.rend());
      if (!pattern->implication) continue;
      if (pattern != first) shareBinders(*pattern->implication, alternative);
      zonker.enter(*pattern->implication, alternative.existentials);
    }
    compile(rows, failure, alternative.body);
    if (first->implication)
      for (size_t count = rows.size(); count > 0; --count) zonker.leave(alternative.body, resultType);
    columns.truncate(outerColumns);
    for (ir::Variable *field : alternative.fields) zonker.finish(field);
  }

  ir::Alternative bindersFor(const ConstructorPattern &pattern) {
    static const Implication nothing;
    const Implication &held = pattern.implication ? *pattern.implication : nothing;
    for (const ir::TyVar *skolem : held.skolems) zonker.types.zonk(skolem);
    for (const ir::CoVar *proof : held.givenProofs) proof->proposition = zonker.types.zonk(proof->proposition);
    SmallVector<ir::Variable *, 8> fields(held.givenDictionaries.begin(), held.givenDictionaries.end());
    for (TypeRef type : pattern.fieldTypes) fields.push_back(build.variable({}, type));
    return build.alternative(pattern.constructor, held.skolems, held.givenProofs, fields, nullptr);
  }

  /// See Note [Rows that share a constructor].
  void shareBinders(const Implication &own, const ir::Alternative &shared) {
    for (auto [from, to] : llvm::zip(own.skolems, shared.existentials)) zonker.types.rename(from, to);
    for (auto [from, to] : llvm::zip(own.givenProofs, shared.proofs)) zonker.types.rename(from, to);
    for (auto [from, to] : llvm::zip(own.givenDictionaries, shared.fields)) zonker.alias(from, to);
  }

  Zonker &zonker;
  Inference &inference;
  ir::Builder &build;
  Match &match;
  TypeRef resultType;
  Coverage coverage;
  /// The first column is the last.
  SmallVector<Column, 8> columns;

  /// The variable for a subject that is not one itself. If it is examined once and never named, it can go.
  ir::Variable *subject = nullptr;
  SmallVector<Term **, 2> subjectUses;
  bool subjectIsNamed = false;
};

} // namespace

void compileMatch(Zonker &zonker, Match &match, Term *&slot) { MatchCompiler(zonker, match).run(slot); }

} // namespace matcha::tc
