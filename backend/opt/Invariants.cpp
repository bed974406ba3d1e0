// Each parameter starts with no value, and takes the one that all its arguments have, until nothing changes.
#include "backend/opt/Invariants.h"

#include "backend/erased/Walk.h"

#include <llvm/ADT/MapVector.h>

namespace matcha::backend {
namespace {

/// A parameter whose value has changed this often is taken to vary.
constexpr unsigned MaxChanges = 3;

struct Target {
  Function *code;
  bool isJoin;
  /// How many variables are bound before it.
  size_t position;
  bool escapes = false;
  SmallVector<Atoms *, 2> calls;
};

struct Parameter {
  /// The parameter itself if it varies.
  std::optional<Atom> value;
  unsigned changes = 0;
};

class Propagation {
public:
  bool run(Object &object) {
    forEachNode(bodyOf(&object), [&](Expr *node) { survey(node); });
    targets.remove_if([](auto &entry) { return entry.second.escapes || entry.second.calls.empty(); });
    for (auto &[name, target] : targets)
      for (const Variable *parameter : target.code->parameters) parameters[parameter] = {};
    while (refine()) {
    }

    Renaming renaming;
    for (auto &[name, target] : targets) remove(target, renaming);
    if (!renaming.empty()) substitute(&object, renaming);
    return !renaming.empty();
  }

private:
  void survey(Expr *node) {
    for (Binding binding : bindingsOf(node))
      if (auto *code = dyn_cast<Function>(binding.object))
        targets.insert({binding.variable, {code, isa<Join>(node), positions.size()}});
    forEachBinder(node, [&](const Variable *variable) { positions.try_emplace(variable, positions.size()); });
    const auto *bind = dyn_cast<Bind>(node);
    if (bind && isa<Eval>(bind->value) && bind->results[0]->sort == Variable::Sort::Dictionary)
      origins[bind->results[0]] = cast<Eval>(bind->value)->operand;
    if (auto *jump = dyn_cast<Jump>(node)) targets.find(jump->label)->second.calls.push_back(&jump->arguments);

    auto *call = dyn_cast<Call>(node);
    if (call) called.insert(call->callee.variable());
    forEachAtom(node, [&](Atom &atom) {
      auto *found = targets.find(atom.variable());
      if (found == targets.end()) return;
      Target &target = found->second;
      if (call && &atom == &call->callee && call->arguments.size() >= target.code->parameters.size())
        target.calls.push_back(&call->arguments);
      else
        target.escapes = true;
    });
  }

  /// Empty if no value is known to get there yet.
  std::optional<Atom> valueOf(Atom atom) const {
    Atom source = origins.contains(atom.variable()) ? origins.at(atom.variable()) : atom;
    auto found = parameters.find(source.variable());
    return found == parameters.end() || found->second.value == source ? atom : found->second.value;
  }

  /// A function holds a variable in its closure only if that may resolve a method or a call.
  bool canReplace(const Target &target, const Variable *parameter, Atom value) const {
    if (parameter->sort == Variable::Sort::World || (parameter->slot.evaluated && !value.isEvaluated())) return false;
    const Variable *variable = value.variable();
    if (!variable) return true;
    bool isInScope = !positions.contains(variable) || positions.at(variable) < target.position;
    return isInScope && (target.isJoin || parameter->sort == Variable::Sort::Dictionary || called.contains(parameter));
  }

  std::optional<Atom> commonArgument(const Target &target, size_t index) const {
    Variable *parameter = target.code->parameters[index];
    std::optional<Atom> common;
    for (const Atoms *arguments : target.calls) {
      std::optional<Atom> value = valueOf((*arguments)[index]);
      if (value && common && *value != *common) return parameter;
      if (value) common = value;
    }
    // A function must keep a parameter.
    bool isLast = !target.isJoin && index + 1 == target.code->parameters.size();
    return common && (isLast || !canReplace(target, parameter, *common)) ? parameter : common;
  }

  bool refine() {
    bool hasChanged = false;
    for (auto &[name, target] : targets) {
      for (auto [index, variable] : llvm::enumerate(target.code->parameters)) {
        if (parameters[variable].value == Atom(variable)) continue;
        std::optional<Atom> value = commonArgument(target, index);
        Parameter &parameter = parameters[variable];
        if (value == parameter.value) continue;
        parameter.value = ++parameter.changes > MaxChanges ? variable : value;
        hasChanged = true;
      }
    }
    return hasChanged;
  }

  void remove(Target &target, Renaming &renaming) const {
    auto erase = [](auto &items, size_t index) {
      std::rotate(items.begin() + index, items.begin() + index + 1, items.end());
      items = items.drop_back();
    };
    for (size_t index = target.code->parameters.size(); index-- > 0;) {
      Variable *variable = target.code->parameters[index];
      std::optional<Atom> value = parameters.at(variable).value;
      if (!value || *value == variable) continue;
      renaming[variable] = *value;
      erase(target.code->parameters, index);
      for (Atoms *arguments : target.calls) erase(*arguments, index);
    }
  }

  llvm::MapVector<const Variable *, Target> targets;
  DenseMap<const Variable *, Parameter> parameters;
  DenseMap<const Variable *, size_t> positions;
  DenseSet<const Variable *> called;
  /// What each evaluated dictionary is the value of. Any other value is better passed on, to save evaluating it again.
  DenseMap<const Variable *, Atom> origins;
};

} // namespace

bool removeInvariantParameters(Object &object) { return bodyOf(&object) && Propagation().run(object); }

} // namespace matcha::backend
