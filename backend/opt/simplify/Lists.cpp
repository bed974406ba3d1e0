// How the simplifier fuses a list's consumer with its producer. See Note [Fusion by twins].
#include "backend/opt/simplify/Simplifier.h"

namespace matcha::backend::simplify {

using Form = Continuation::Form;

/// The producer twin of `(:)`, and the longest written list that it unrolls.
constexpr StringRef CellTwin = "consInto";
constexpr unsigned MaxUnrolledCells = 10;
/// The largest function that is inlined for the sake of the producer that it calls.
constexpr unsigned MaxProducerSize = 60;

/// The global of the saturated call that code without branches ends in. It may be null.
static Global *finalCallee(const Expr *code) {
  if (const auto *let = dyn_cast<Let>(code)) return finalCallee(let->body);
  if (const auto *bind = dyn_cast<Bind>(code)) return finalCallee(bind->body);
  if (const auto *match = dyn_cast<Case>(code); match && match->alternatives.size() == 1 && !match->otherwise)
    return finalCallee(match->alternatives[0].body);
  const auto *call = dyn_cast<Call>(code);
  Global *callee = call ? call->callee.global() : nullptr;
  return callee && callee->arity() == call->arguments.size() ? callee : nullptr;
}

/// Whether a value is a list that comes straight from a function that can fuse, after at most a few cells.
bool Simplifier::isProducer(Value value, unsigned cells) {
  if (const auto *data = value.suspended<Construct>(); data && data->constructor == builder.cons) {
    Value rest = lookup(data->fields[1], *value.suspension->environment);
    return cells < MaxUnrolledCells && definitions.fusion.twin(CellTwin) &&
           (rest.atom == builder.nil || isProducer(rest, cells + 1));
  }
  const auto *thunk = value.suspended<Thunk>();
  Global *callee = thunk ? finalCallee(thunk->body) : nullptr;
  return callee && yieldsProducer(*callee);
}

/// Whether a global is a producer, or a small function that ends by calling one.
bool Simplifier::yieldsProducer(Global &global) {
  if (const ListFunction *function = definitions.fusion.find(&global))
    return definitions.fusion.twin(function->producer);
  const Knowledge &knowledge = *global.knowledge;
  const Object *code = definitions.unfolding(global);
  if (!code || !isa<Function>(code) || knowledge.isRecursive || knowledge.inlining == ir::Inlining::Never) return false;
  const ListFunction *last = definitions.fusion.find(finalCallee(bodyOf(code)));
  return last && definitions.fusion.twin(last->producer) && definitions.guidance(*code).size <= MaxProducerSize;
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
