// The simplifier's working state. Each file named below defines a part of it.
// Context.h explains the scheme.
#pragma once

#include "backend/opt/simplify/Context.h"
#include "backend/opt/simplify/Facts.h"
#include "backend/opt/simplify/Inlining.h"
#include "backend/opt/simplify/Simplify.h"

namespace matcha::backend::simplify {

class Simplifier {
public:
  Simplifier(Definitions &definitions, Phase phase, size_t &fuel)
      : definitions(definitions), builder(definitions.builder), phase(phase), fuel(fuel) {}

  Simplified run(Global &global);

private:
  /// More work than any thunk may do early.
  static constexpr unsigned Costly = 100;

  /// The body of the object that is being written.
  struct Cursor {
    Expr **hole = nullptr;
    /// What the code so far does, besides allocating.
    unsigned work = 0;
  };

  /// Whether an instance is to take the arguments beyond its origin's parameters.
  enum class Extra : uint8_t { Ignored, Taken };

  using Use = function_ref<void(const Continuation &)>;

  // Expressions.cpp. Each function that takes a continuation finishes the code at the cursor.
  void emit(Expr *node, Expr *&next, unsigned work);
  Atom resolve(Atom atom);
  Value lookup(Atom atom, Environment &environment);
  Values lookup(ArrayRef<Atom> atoms, Environment &environment);
  const Construct *dataOf(Atom atom);
  void expr(const Expr *input, Environment &environment, const Continuation &k);
  void deliver(ArrayRef<Value> values, const Continuation &k);
  void receive(const Receiver &receiver, ArrayRef<Value> values, const Continuation &k);
  void perform(Expr *step, const Continuation &k);
  void bind(const Bind &input, Environment &environment, const Continuation &k);
  void evaluate(Value value, const Continuation &k);
  void operation(const Operation &input, Environment &environment, const Continuation &k);
  void match(const Case &input, Environment &environment, const Continuation &k);
  bool matchKnown(const Case &input, Value scrutinee, Environment &environment, const Continuation &k);
  void emitCase(const Case &input, Atom scrutinee, function_ref<void(size_t, ArrayRef<Value>)> branch);

  // Objects.cpp
  Cursor inside(Expr *&body, function_ref<void()> write);
  Atom materialise(Value value);
  SmallVector<Atom, 8> materialise(ArrayRef<Value> values);
  Atom place(Object *object, Name name, Variable::Sort sort = Variable::Sort::Ordinary);
  Atom allocate(const Suspension &suspension);
  Function *function(const Function &input, Environment &environment, Application extra);
  Function *improveFunction(Function *code, Atom self);
  Application extraArguments(const Variable *binder, const Function &code) const;
  bool canTravel(const Suspension &suspension, const Occurrence &occurrence);
  void assign(const Variable *variable, Value value, Environment &environment);
  Value distribute(const Suspension &suspension);
  void let(Binding binding, Environment &environment);
  void recursiveLet(const Let &input, Environment &environment);
  void hoistAllocations(Binding binding, SmallVectorImpl<Binding> &group);

  // Calls.cpp
  Application arityOf(Atom atom) const;
  void call(Value callee, Values arguments, const Continuation &k);
  void enter(const Function &code, Environment &environment, ArrayRef<Value> arguments, const Continuation &k);
  void inlineCall(const Function &code, const Environment *caller, ArrayRef<Value> arguments, const Continuation &k);
  bool tryInlineGlobal(Global &global, ArrayRef<Value> arguments, const Continuation &k);
  bool passesFunction(Global &global, ArrayRef<Value> arguments);
  void callGlobal(Global &global, Values &arguments, const Continuation &k);
  bool trySpecialise(Global &global, Values &arguments, Extra policy, const Continuation &k);
  bool decideToInline(const Function &code, Candidate candidate, ArrayRef<Value> arguments, const Continuation &k);
  CallSite describe(ArrayRef<Value> arguments, const Continuation &k);
  void emitCall(Atom callee, ArrayRef<Value> arguments, const Continuation &k);

  // Lists.cpp
  bool isProducer(Value value, unsigned cells = 0);
  bool yieldsProducer(Global &global);
  bool tryFuse(Global &global, const ListFunction &function, Values &arguments, const Continuation &k);

  // Joins.cpp
  Anchor anchorHere() const { return {cursor.hole, builder.nextId(), loopDepth}; }
  bool isTrivial(const Receiver &receiver) const;
  void share(const Continuation &k, Use use);
  void join(Binding binding, Expr *body, Environment &environment, const Continuation &k);
  void loop(ArrayRef<Binding> bindings, const Expr *body, Environment &environment, const Continuation &k);
  void jump(Label &label, ArrayRef<Value> arguments);
  Exit leave(ArrayRef<Atom> arguments);
  void close(Label &label);
  bool trySplit(Label &label);
  void merge(MutableArrayRef<Exit> exits, ArrayRef<Variable *> parameters, Anchor anchor,
             function_ref<void(ArrayRef<Value>)> write);

  Definitions &definitions;
  Builder &builder;
  Phase phase;
  size_t &fuel;
  /// Holds environments, suspensions and labels.
  Arena scratch;
  Facts facts;
  /// The output functions that are ready to be read as input.
  DenseSet<const Function *> analysed;
  Cursor cursor;
  /// That of the input node that is being read.
  const Environment *site = nullptr;
  unsigned loopDepth = 0;
  bool mayImprove = false;
};

} // namespace matcha::backend::simplify
