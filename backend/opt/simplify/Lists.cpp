// How the simplifier fuses a list's consumer with its producer. See Note [Fusion by twins].
#include "backend/opt/simplify/Simplifier.h"

namespace matcha::backend::simplify {

using Form = Continuation::Form;

/// The producer twin of `(:)`, and the longest written list that it unrolls.
constexpr StringRef CellTwin = "consInto";
constexpr unsigned MaxUnrolledCells = 10;

/// Whether a value is a list that comes straight from a function that can fuse, after at most a few cells.
bool Simplifier::isProducer(Value value, unsigned cells) {
  if (const auto *data = value.suspended<Construct>(); data && data->constructor == builder.cons) {
    Value rest = lookup(data->fields[1], *value.suspension->environment);
    return cells < MaxUnrolledCells && definitions.fusion.twin(CellTwin) &&
           (rest.atom == builder.nil || isProducer(rest, cells + 1));
  }
  const auto *thunk = value.suspended<Thunk>();
  if (!thunk) return false;
  for (const Expr *end = thunk->body;;) {
    const auto *match = dyn_cast<Case>(end);
    if (const auto *let = dyn_cast<Let>(end)) {
      end = let->body;
    } else if (const auto *bind = dyn_cast<Bind>(end)) {
      end = bind->body;
    } else if (match && match->alternatives.size() == 1 && !match->otherwise) {
      end = match->alternatives[0].body;
    } else {
      const auto *last = dyn_cast<Call>(end);
      const ListFunction *function = last ? definitions.fusion.find(last->callee.global()) : nullptr;
      return function && last->arguments.size() == last->callee.global()->arity() &&
             definitions.fusion.twin(function->producer);
    }
  }
}

bool Simplifier::tryFuse(Global &global, const ListFunction &function, Values &arguments, const Continuation &k) {
  if (arguments.size() < global.arity()) return false;
  if (Global *twin = k.is(Form::Fold) ? definitions.fusion.twin(function.producer) : nullptr) {
    llvm::append_range(arguments, k.arguments.drop_front());
    call(Atom(twin), arguments, *k.next);
    return true;
  }
  if (function.isFoldr() && arguments[function.list].atom == builder.nil) {
    call(arguments[1], Values(llvm::drop_begin(arguments, global.arity())), k);
    return true;
  }
  if (!function.consumes() || !isProducer(arguments[function.list])) return false;
  if (!function.isFoldr()) {
    call(Atom(definitions.fusion.twin(function.consumer)), arguments, k);
    return true;
  }
  if (const auto *cell = arguments[function.list].suspended<Construct>()) {
    Values unrolled = lookup(cell->fields, *arguments[function.list].suspension->environment);
    arguments.erase(arguments.begin() + function.list);
    llvm::append_range(unrolled, arguments);
    call(Atom(definitions.fusion.twin(CellTwin)), std::move(unrolled), k);
    return true;
  }
  Continuation apply{Form::Apply, &k, ArrayRef(arguments).drop_front(global.arity())};
  Value folding[] = {Atom(&global), arguments[0], arguments[1]};
  evaluate(arguments[function.list], {Form::Fold, apply.arguments.empty() ? &k : &apply, folding});
  return true;
}

} // namespace matcha::backend::simplify
