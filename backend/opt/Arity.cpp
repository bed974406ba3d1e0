#include "backend/opt/Arity.h"

#include "backend/erased/Knowledge.h"
#include "backend/erased/Walk.h"

namespace matcha::backend {
namespace {

/// Cheap code does a small, fixed amount of work, given that variables are evaluated at most once anyway.
class CheapArity {
public:
  CheapArity(const Function &code, Atom self, ArityOf arityOf) : code(code), self(self), arityOf(arityOf) {}

  Application run() {
    if (code.isAction() || !leadsToFunctions(code.body) || !extra ||
        !llvm::all_of(thunks, [&](Expr *body) { return isCheap(body); }))
      return {};
    return *extra;
  }

private:
  bool offer(Application parameters) {
    if (parameters.count == 0) return false;
    if (!extra || parameters.count < extra->count) extra = parameters;
    return true;
  }

  /// A recursive call is assumed to be a partial application, which it will be if the search succeeds.
  bool isOwnCall(const Expr *expr) const {
    const auto *call = dyn_cast<Call>(expr);
    return call && call->callee == self && call->arguments.size() == code.parameters.size();
  }

  static bool isCheapStep(const Expr *expr) {
    const auto *operation = dyn_cast<Operation>(expr);
    return operation ? infoOf(operation->op).behaviour <= Behaviour::Unchecked : isa<Eval, Return, Jump>(expr);
  }

  bool isCheap(Expr *expr) {
    if (auto *let = dyn_cast<Let>(expr)) {
      auto isValue = [&](Binding binding) { return !isa<Thunk>(binding.object) || isCheap(bodyOf(binding.object)); };
      return llvm::all_of(let->bindings, isValue) && isCheap(let->body);
    }
    if (auto *bind = dyn_cast<Bind>(expr))
      return diverges(bind->value) || (isCheapStep(bind->value) && isCheap(bind->body));
    if (isa<Case, Join>(expr)) return allBranches(expr, &CheapArity::isCheap);
    return isCheapStep(expr) || diverges(expr) || isOwnCall(expr) || unpacksText(expr);
  }

  static bool unpacksText(const Expr *expr) {
    const auto *call = dyn_cast<Call>(expr);
    return call && call->arguments[0].is(Atom::Form::Text);
  }

  bool allBranches(Expr *expr, bool (CheapArity::*test)(Expr *)) {
    if (const auto *join = dyn_cast<Join>(expr); join && join->recursion == Recursion::Recursive) return false;
    bool holds = true;
    forEachChild(expr, [&](Expr *child) { holds = holds && (this->*test)(child); });
    return holds;
  }

  /// Nothing on the way may fail, or `seq` could tell that the function now waits for more arguments.
  bool leadsToFunctions(Expr *expr) {
    if (auto *let = dyn_cast<Let>(expr)) {
      for (const Binding &binding : let->bindings)
        if (isa<Thunk>(binding.object)) thunks.push_back(bodyOf(binding.object));
      return leadsToFunctions(let->body);
    }
    if (auto *bind = dyn_cast<Bind>(expr))
      return isa<Operation>(bind->value) && isCheapStep(bind->value) && leadsToFunctions(bind->body);
    if (isa<Case, Join>(expr)) return allBranches(expr, &CheapArity::leadsToFunctions);
    const auto *result = dyn_cast<Return>(expr);
    return result ? result->values.size() == 1 && offer(arityOf(result->values[0])) : isa<Jump, Unreachable>(expr);
  }

  const Function &code;
  Atom self;
  ArityOf arityOf;
  std::optional<Application> extra;
  /// The thunks that a partial application would share.
  SmallVector<Expr *, 8> thunks;
};

} // namespace

Application findCheapArguments(const Function &code, Atom self, ArityOf arityOf) {
  return CheapArity(code, self, arityOf).run();
}

} // namespace matcha::backend
