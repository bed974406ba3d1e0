#include "backend/lower/Liveness.h"

namespace matcha::backend {

namespace {

constexpr unsigned LongestRun = 600;

void forget(VariableSet &live, ArrayRef<Variable *> variables) {
  for (const Variable *variable : variables) live.reset(variable->id);
}

std::optional<Behaviour> behaviourOf(const Expr &expr) {
  const auto *operation = dyn_cast<Operation>(&expr);
  return operation ? std::optional(infoOf(operation->op).behaviour) : std::nullopt;
}

} // namespace

SmallVector<Variable *, 8> Liveness::freeVariables(const Object &object) const {
  SmallVector<Variable *, 8> variables;
  for (uint32_t id : captured.find(&object)->second) variables.push_back(used.lookup(id));
  return variables;
}

std::optional<VariableSet> Liveness::pauseBefore(const Expr &expr) const {
  auto found = pauses.find(&expr);
  return found == pauses.end() ? std::nullopt : std::optional(expand(found->second));
}

VariableSet Liveness::expand(const VariableSet &live) const {
  VariableSet all = live;
  SmallVector<const VariableSet *> pending{&live};
  llvm::SmallDenseSet<uint32_t> seen;
  while (!pending.empty()) {
    for (uint32_t id : *pending.pop_back_val()) {
      auto label = labels.find(id);
      if (label == labels.end() || !seen.insert(id).second) continue;
      all |= label->second.live;
      pending.push_back(&label->second.live);
    }
  }
  return all;
}

void Liveness::markLabels(const VariableSet &live, bool Label::*mark) {
  for (uint32_t id : live)
    if (auto label = labels.find(id); label != labels.end()) label->second.*mark = true;
}

void Liveness::use(VariableSet &live, ArrayRef<Atom> atoms) {
  for (Atom atom : atoms) {
    if (Variable *variable = atom.variable()) {
      live.set(variable->id);
      used[variable->id] = variable;
    }
  }
}

void Liveness::useOperands(VariableSet &live, const Expr &simple) {
  if (const auto *result = dyn_cast<Return>(&simple)) use(live, result->values);
  if (const auto *eval = dyn_cast<Eval>(&simple)) use(live, eval->operand);
  if (const auto *operation = dyn_cast<Operation>(&simple)) use(live, operation->operands);
  if (const auto *foreign = dyn_cast<ForeignCall>(&simple)) use(live, foreign->operands);
  if (const auto *jump = dyn_cast<Jump>(&simple)) use(live, jump->arguments);
  if (const auto *call = dyn_cast<Call>(&simple)) {
    use(live, call->callee);
    use(live, call->arguments);
  }
}

const VariableSet &Liveness::visit(const Object &object) {
  VariableSet live;
  if (const auto *data = dyn_cast<Construct>(&object))
    use(live, data->fields);
  else
    live = visit(*bodyOf(&object)).live;
  if (const auto *function = dyn_cast<Function>(&object)) forget(live, function->parameters);
  return captured[&object] = std::move(live);
}

Liveness::Needs Liveness::visit(const Expr &expr) {
  Needs needs;
  switch (expr.form) {
  case Expr::Form::Bind: needs = visitBind(cast<Bind>(expr)); break;
  case Expr::Form::Let: needs = visitLet(cast<Let>(expr)); break;
  case Expr::Form::Join: needs = visitJoin(cast<Join>(expr)); break;
  case Expr::Form::Case: needs = visitCase(cast<Case>(expr)); break;
  case Expr::Form::Jump:
    needs.live.set(cast<Jump>(expr).label->id);
    needs.distance = labels[cast<Jump>(expr).label->id].distance;
    [[fallthrough]];
  default: useOperands(needs.live, expr);
  }
  if (++needs.distance > LongestRun) {
    pauses[&expr] = needs.live;
    needs.distance = 0;
  }
  return needs;
}

Liveness::Needs Liveness::visitBind(const Bind &bind) {
  Needs needs = visit(*bind.body);
  forget(needs.live, bind.results);
  std::optional<Behaviour> behaviour = behaviourOf(*bind.value);
  bool calls = isa<Call>(bind.value) || behaviour == Behaviour::Runs;
  if (calls || isa<Eval>(bind.value)) afterBind[&bind] = needs.live;
  if (calls) {
    markLabels(needs.live, &Label::followsCall);
    needs.distance = 0;
  } else if (behaviour == Behaviour::Allocates || behaviour == Behaviour::Creates) {
    markLabels(needs.live, &Label::followsAllocation);
    needs.distance += 3;
  }
  useOperands(needs.live, *bind.value);
  return needs;
}

Liveness::Needs Liveness::visitLet(const Let &let) {
  Needs needs = visit(*let.body);
  markLabels(needs.live, &Label::followsAllocation);
  for (const Binding &binding : let.bindings) {
    const VariableSet &free = visit(*binding.object);
    const auto *data = dyn_cast<Construct>(binding.object);
    needs.live |= free;
    needs.distance += 2 + (data ? data->fields.size() : free.count());
  }
  for (const Binding &binding : let.bindings) needs.live.reset(binding.variable->id);
  return needs;
}

/// The labels of a group share their facts.
Liveness::Needs Liveness::visitJoin(const Join &join) {
  for (const Binding &binding : join.bindings) labels.try_emplace(binding.variable->id);
  Needs shared;
  for (const Binding &binding : join.bindings) {
    Needs needs = visit(*bodyOf(binding.object));
    forget(needs.live, cast<Function>(binding.object)->parameters);
    shared.add(needs);
  }
  Label group{{}, shared.distance};
  for (const Binding &binding : join.bindings) {
    shared.live.reset(binding.variable->id);
    group.followsCall |= followsCall(binding.variable);
    group.followsAllocation |= followsAllocation(binding.variable);
  }
  group.live = shared.live;

  for (const Binding &binding : join.bindings) labels[binding.variable->id] = group;
  Needs needs = visit(*join.body);
  for (const Binding &binding : join.bindings) {
    if (followsCall(binding.variable)) markLabels(group.live, &Label::followsCall);
    if (followsAllocation(binding.variable)) markLabels(group.live, &Label::followsAllocation);
    labels[binding.variable->id] = group;
    needs.live.reset(binding.variable->id);
  }
  needs.live |= group.live;
  return needs;
}

Liveness::Needs Liveness::visitCase(const Case &match) {
  Needs needs = match.otherwise ? visit(*match.otherwise) : Needs();
  for (const Alternative &alternative : match.alternatives) {
    Needs branch = visit(*alternative.body);
    forget(branch.live, alternative.fields);
    needs.add(branch);
  }
  use(needs.live, match.scrutinee);
  return needs;
}

} // namespace matcha::backend
