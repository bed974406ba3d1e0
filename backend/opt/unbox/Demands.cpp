// The walk goes backwards. Strictness belongs to a path, so it is passed up the tree; usage does not, so it is gathered
// in one table. Recursive signatures start from "never returns", and the whole group is walked until none changes.
//
// Note [Barriers]
// Evaluating something early is invisible only if no effect lies between. Input, output, `throwIO`, `evaluate` and
// writes to a variable are barriers: what follows one is not strict before it. Array writes are not, or no loop over an
// array would be unboxed; a handler that looks at the array may see that an exception came sooner.
//
// Note [Shapes under a proof]
// Below a match that refines types, a variable of type `a` may be taken apart as an Int although other callers pass a
// list. So there a use says nothing of the shape of an outer variable, beyond what its declared type fixes.
#include "backend/opt/unbox/Demands.h"

#include "backend/erased/Walk.h"
#include "backend/opt/unbox/DemandLattice.h"

namespace matcha::backend {
namespace {

/// If the signatures have not settled after this many walks, recursive calls are treated as unknown.
constexpr unsigned MaxRounds = 30;

/// What an expression surely evaluates.
struct Needs {
  llvm::SmallDenseMap<const Variable *, const Demand *, 4> strict;
  /// It fails or loops before any barrier, and so counts as strict in everything.
  bool diverges = false;
  bool hasBarrier = false;

  static Needs failure() {
    Needs needs;
    needs.diverges = true;
    return needs;
  }

  static Needs barrier() {
    Needs needs;
    needs.hasBarrier = true;
    return needs;
  }
};

struct Summary {
  ArrayRef<const Demand *> parameters;
  /// What a call needs of the free variables.
  Needs needs = Needs::failure();
};

bool isSameSummary(const Summary &a, const Summary &b) {
  auto agrees = [&](auto entry) {
    const Demand *other = b.needs.strict.lookup(entry.first);
    return other && isSame(entry.second, other);
  };
  return a.needs.diverges == b.needs.diverges && a.needs.hasBarrier == b.needs.hasBarrier &&
         std::equal(a.parameters.begin(), a.parameters.end(), b.parameters.begin(), b.parameters.end(), isSame) &&
         a.needs.strict.size() == b.needs.strict.size() && llvm::all_of(a.needs.strict, agrees);
}

class DemandAnalysis {
public:
  explicit DemandAnalysis(Builder &builder) : builder(builder), lattice(builder.arena) {}

  Demands run(ArrayRef<Global *> globals) {
    for (Global *global : globals)
      if (const auto *code = dyn_cast<Function>(global->object)) assumeDivergence(global, *code);
    for (unsigned round = 0; std::exchange(hasChanged, false) && !isGivingUp; ++round) {
      isGivingUp = round == MaxRounds;
      result = Demands();
      for (Global *global : globals) {
        if (const auto *code = dyn_cast<Function>(global->object))
          function(global, *code);
        else if (const Expr *body = bodyOf(global->object))
          expr(body);
      }
    }
    for (Global *global : globals)
      if (isa<Function>(global->object)) global->knowledge->signature = signatureOf(summaries[global].summary);
    return std::move(result);
  }

private:
  struct Entry {
    Summary summary;
    /// It was used before this walk had computed it.
    bool isAssumed = false;
    bool isRecursive = false;
  };

  static Signature signatureOf(const Summary &summary) {
    return {summary.parameters, summary.needs.diverges, summary.needs.hasBarrier};
  }

  static const void *keyOf(Atom atom) {
    return atom.global() ? static_cast<const void *>(atom.global()) : atom.variable();
  }

  void assumeDivergence(const void *name, const Function &code) {
    auto [entry, isNew] = summaries.try_emplace(name);
    if (!isNew) return;
    entry->second.summary.parameters = builder.arena.copy(SmallVector<const Demand *, 8>(code.parameters.size()));
    entry->second.isRecursive = true;
  }

  void need(Needs &needs, Atom atom, const Demand *demand) {
    const Variable *variable = atom.variable();
    if (!variable || !demand) return;
    if (variable->slot.rep != Rep::Pointer) {
      usage[variable] = &Escaping;
      return;
    }
    if (refinements > 0 && refinementsAtBinder.lookup(variable) < refinements)
      demand = lattice.truncate(demand, variable->sort == Variable::Sort::Monomorphic ? 1 : 0);
    usage[variable] = lattice.both(usage.lookup(variable), demand);
    if (demand->strict && !needs.diverges) needs.strict[variable] = lattice.both(needs.strict.lookup(variable), demand);
  }

  Needs needAll(ArrayRef<Atom> atoms, const Demand &demand, Needs needs = Needs()) {
    for (Atom atom : atoms) need(needs, atom, &demand);
    return needs;
  }

  /// The demand on a variable whose scope ends here.
  const Demand *take(Needs &needs, const Variable *variable) {
    const Demand *strictness = needs.strict.lookup(variable);
    needs.strict.erase(variable);
    return lattice.withStrictness(usage.lookup(variable), strictness);
  }

  SmallVector<const Demand *, 8> takeAll(Needs &needs, ArrayRef<Variable *> variables) {
    SmallVector<const Demand *, 8> demands;
    for (const Variable *variable : variables) demands.push_back(take(needs, variable));
    return demands;
  }

  Needs sequence(Needs first, Needs second) {
    if (first.hasBarrier || first.diverges) return first;
    if (second.diverges) return second;
    if (first.strict.size() > second.strict.size()) std::swap(first.strict, second.strict);
    for (auto [variable, demand] : first.strict)
      second.strict[variable] = lattice.both(second.strict.lookup(variable), demand);
    return second;
  }

  Needs choice(Needs a, Needs b) {
    if (a.diverges || b.diverges) return a.diverges ? std::move(b) : std::move(a);
    if (a.strict.size() > b.strict.size()) std::swap(a, b);
    Needs common;
    common.hasBarrier = a.hasBarrier || b.hasBarrier;
    for (auto [variable, demand] : a.strict)
      if (const Demand *other = b.strict.lookup(variable)) common.strict[variable] = lattice.either(demand, other);
    return common;
  }

  void function(const void *name, const Function &code) {
    Summary summary;
    summary.needs = expr(code.body);
    summary.parameters = builder.arena.copy(takeAll(summary.needs, code.parameters));
    Entry &entry = summaries[name];
    hasChanged |= entry.isAssumed && !isSameSummary(entry.summary, summary);
    entry.summary = std::move(summary);
  }

  /// What a call of a known function needs, apart from its arguments; and its parameters' demands.
  std::optional<Summary> summaryOf(Atom callee) {
    if (auto found = summaries.find(keyOf(callee)); found != summaries.end()) {
      Entry &entry = found->second;
      if (entry.isRecursive && isGivingUp) return std::nullopt;
      entry.isAssumed = entry.isRecursive;
      return entry.summary;
    }
    if (!callee.global() || !callee.global()->knowledge->signature) return std::nullopt;
    const Signature &signature = *callee.global()->knowledge->signature;
    Summary summary{signature.parameters};
    summary.needs.diverges = signature.diverges;
    summary.needs.hasBarrier = signature.hasBarrier;
    return summary;
  }

  Needs transfer(Atom callee, ArrayRef<Atom> arguments, Needs unknown) {
    std::optional<Summary> summary = summaryOf(callee);
    if (!summary || summary->parameters.size() != arguments.size()) {
      need(unknown, callee, &Entered);
      return needAll(arguments, Escaping, std::move(unknown));
    }
    need(summary->needs, callee, &Escaping);
    for (auto [argument, demand] : llvm::zip(arguments, summary->parameters)) need(summary->needs, argument, demand);
    return std::move(summary->needs);
  }

  Needs call(const Call &call) {
    Needs needs = transfer(call.callee, call.arguments, Needs::barrier());
    needs.hasBarrier &= call.isAction();
    return needs;
  }

  Needs operation(const Operation &operation) {
    Behaviour behaviour = infoOf(operation.op).behaviour;
    if (behaviour == Behaviour::Raises) return needAll(operation.operands, Escaping, Needs::failure());
    return needAll(operation.operands, Escaping, behaviour >= Behaviour::Effect ? Needs::barrier() : Needs());
  }

  Needs bind(const Bind &bind) {
    Needs rest = expr(bind.body);
    SmallVector<const Demand *, 8> results = takeAll(rest, bind.results);
    const auto *eval = dyn_cast<Eval>(bind.value);
    if (!eval) return sequence(expr(bind.value), std::move(rest));
    need(rest, eval->operand, lattice.strictly(results[0]));
    return rest;
  }

  void construct(const Construct &data, const Demand *demand, Needs &needs) {
    if (!demand) return;
    bool isStored = demand->boxed || data.constructor->isRecursive;
    for (auto [index, field] : llvm::enumerate(data.fields)) {
      if (demand->constructor == data.constructor) need(needs, field, demand->fields[index]);
      if (demand->whole) need(needs, field, isStored ? &Escaping : &Returned);
    }
  }

  /// A Let or a Join.
  Needs group(ArrayRef<Binding> bindings, Recursion recursion, const Expr *body) {
    bool isRecursive = recursion == Recursion::Recursive;
    for (auto [variable, object] : bindings)
      if (isRecursive && isa<Function>(object)) assumeDivergence(variable, *cast<Function>(object));
    for (auto [variable, object] : bindings) {
      if (!isa<Function>(object)) continue;
      function(variable, *cast<Function>(object));
      result.signatures[variable] = signatureOf(summaries[variable].summary);
    }
    Needs needs = expr(body);
    for (auto [variable, object] : bindings) {
      const Demand *demand = take(needs, variable);
      if (const auto *data = dyn_cast<Construct>(object)) construct(*data, isRecursive ? &Escaping : demand, needs);
      if (!isa<Thunk>(object)) continue;
      Needs inner = expr(bodyOf(object));
      if (isRecursive || !isStrict(demand)) continue;
      result.strictThunks.insert(variable);
      inner.hasBarrier = false;
      needs = sequence(std::move(inner), std::move(needs));
    }
    return needs;
  }

  Needs join(const Join &join) {
    Needs needs = group(join.bindings, join.recursion, join.body);
    if (join.recursion == Recursion::NonRecursive) return needs;
    auto &demands = result.loopDemands[join.bindings[0].variable];
    for (auto [variable, demand] : needs.strict)
      demands[variable] = lattice.withStrictness(usage.lookup(variable), demand);
    return needs;
  }

  Needs match(const Case &match) {
    const Constructor *first = match.alternatives[0].constructor;
    bool isProduct = first && first->familySize == 1 && !first->fields.empty() && !first->isRecursive &&
                     !first->isDictionary && !first->refinesTypes;
    Needs needs = match.otherwise ? expr(match.otherwise) : Needs::failure();
    const Demand *demand = &Entered;
    for (const Alternative &alternative : match.alternatives) {
      unsigned refines = alternative.constructor && alternative.constructor->refinesTypes;
      refinements += refines;
      for (const Variable *field : alternative.fields) noteBinder(field);
      Needs branch = expr(alternative.body);
      refinements -= refines;
      SmallVector<const Demand *, 8> fields = takeAll(branch, alternative.fields);
      if (isProduct) demand = lattice.product(first, fields);
      needs = choice(std::move(needs), std::move(branch));
    }
    need(needs, match.scrutinee, demand);
    return needs;
  }

  void noteBinder(const Variable *variable) {
    if (refinements > 0) refinementsAtBinder[variable] = refinements;
  }

  Needs expr(const Expr *node) {
    if (refinements > 0)
      forEachBinder(const_cast<Expr *>(node), [&](const Variable *variable) { noteBinder(variable); });
    switch (node->form) {
    case Expr::Form::Return: return needAll(cast<Return>(node)->values, Returned);
    case Expr::Form::Eval: return needAll(cast<Eval>(node)->operand, *lattice.strictly(&Returned));
    case Expr::Form::Call: return call(*cast<Call>(node));
    case Expr::Form::Operation: return operation(*cast<Operation>(node));
    case Expr::Form::ForeignCall: {
      const auto *foreign = cast<ForeignCall>(node);
      return needAll(foreign->operands, Escaping, foreign->foreign->inIO ? Needs::barrier() : Needs());
    }
    case Expr::Form::Jump: return transfer(cast<Jump>(node)->label, cast<Jump>(node)->arguments, Needs::barrier());
    case Expr::Form::Bind: return bind(*cast<Bind>(node));
    case Expr::Form::Let: return group(cast<Let>(node)->bindings, cast<Let>(node)->recursion, cast<Let>(node)->body);
    case Expr::Form::Join: return join(*cast<Join>(node));
    case Expr::Form::Case: return match(*cast<Case>(node));
    default: return Needs::failure();
    }
  }

  Builder &builder;
  DemandLattice lattice;
  Demands result;
  /// By the address of the function's Variable or Global.
  DenseMap<const void *, Entry> summaries;
  /// Every use seen so far. Its strictness means nothing.
  DenseMap<const Variable *, const Demand *> usage;
  /// How many matches that refine types enclose the walk, and each binder. See Note [Shapes under a proof].
  unsigned refinements = 0;
  DenseMap<const Variable *, unsigned> refinementsAtBinder;
  bool hasChanged = true;
  bool isGivingUp = false;
};

} // namespace

Demands analyseDemands(Builder &builder, ArrayRef<Global *> globals) { return DemandAnalysis(builder).run(globals); }

} // namespace matcha::backend
