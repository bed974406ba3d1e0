#include "backend/opt/Loops.h"

#include "backend/erased/Walk.h"

#include <llvm/ADT/BitVector.h>

namespace matcha::backend {
namespace {

bool callsSelf(const Expr *expr, const Function &code, Atom self) {
  const auto *call = dyn_cast<Call>(expr);
  return call && call->callee == self && call->arguments.size() >= code.parameters.size();
}

/// The parameters for which some call passes another value. Passing a dictionary's own value is no change.
llvm::BitVector findChanging(const Function &code, ArrayRef<Call *> calls) {
  DenseMap<const Variable *, Atom> origins;
  forEachNode(code.body, [&](Expr *node) {
    const auto *bind = dyn_cast<Bind>(node);
    if (bind && isa<Eval>(bind->value) && bind->results[0]->sort == Variable::Sort::Dictionary)
      origins[bind->results[0]] = cast<Eval>(bind->value)->operand;
  });
  SmallVector<Atom, 8> own = atomsOf(code.parameters);
  llvm::BitVector changing(own.size());
  for (const Call *call : calls)
    for (auto [index, parameter] : llvm::enumerate(own)) {
      Atom argument = call->arguments[index];
      auto origin = origins.find(argument.variable());
      if (argument != parameter && (origin == origins.end() || origin->second != parameter)) changing.set(index);
    }
  return changing;
}

/// The items that change, and any beyond the parameters.
template <class T> SmallVector<T, 8> select(MutableArrayRef<T> items, const llvm::BitVector &changing) {
  SmallVector<T, 8> selected;
  for (auto [index, item] : llvm::enumerate(items))
    if (index >= changing.size() || changing[index]) selected.push_back(item);
  return selected;
}

/// Gives `code` new names for its changing parameters, and gives a function of the old ones with its body.
Function *detachBody(Builder &builder, Function &code, const llvm::BitVector &changing) {
  Function *inner = builder.function(select(code.parameters, changing), code.body);
  for (size_t index : changing.set_bits()) code.parameters[index] = builder.twin(code.parameters[index]);
  return inner;
}

} // namespace

bool makeLoop(Builder &builder, Function &code, Atom self) {
  auto isTurn = [&](const Expr *tail) {
    return callsSelf(tail, code, self) && cast<Call>(tail)->arguments.size() == code.parameters.size();
  };
  SmallVector<Call *, 4> calls;
  forEachTail(code.body, [&](Expr *tail) {
    if (isTurn(tail)) calls.push_back(cast<Call>(tail));
  });
  if (calls.empty()) return false;

  llvm::BitVector changing = findChanging(code, calls);
  Variable *label = builder.variable(Slot::lazy(), Name("loop"));
  forEachTail(code.body, [&](Expr *&tail) {
    if (isTurn(tail)) tail = builder.jump(label, select(cast<Call>(tail)->arguments, changing));
  });
  Function *loop = detachBody(builder, code, changing);
  Expr *entry = builder.jump(label, atomsOf(select(code.parameters, changing)));
  code.body = builder.join(Recursion::Recursive, Binding{label, loop}, entry);
  return true;
}

Function *hoistStaticParameters(Builder &builder, const Function &original, Global *self) {
  Renaming renaming;
  auto &code = *cast<Function>(clone(builder, &original, renaming));
  SmallVector<Call *, 4> calls;
  forEachNode(code.body, [&](Expr *node) {
    if (callsSelf(node, code, self)) calls.push_back(cast<Call>(node));
  });
  size_t mentions = 0;
  forEachAtomWithin(&code, [&](Atom atom) { mentions += atom.global() == self; });
  if (calls.empty() || mentions != calls.size()) return nullptr;

  llvm::BitVector changing = findChanging(code, calls);
  if (code.isAction()) changing.set(changing.size() - 1);
  if (changing.all() || changing.none()) return nullptr;
  Variable *local = builder.variable(Slot::value(), self->name.name);
  for (Call *call : calls) {
    call->callee = local;
    call->arguments = builder.arena.copy(select(call->arguments, changing));
  }
  Function *inner = detachBody(builder, code, changing);
  Expr *entry = builder.call(local, atomsOf(select(code.parameters, changing)));
  code.body = builder.let(Recursion::Recursive, Binding{local, inner}, entry);
  return &code;
}

} // namespace matcha::backend
