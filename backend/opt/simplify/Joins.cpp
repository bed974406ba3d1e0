// How the simplifier shares a continuation among branches. See Note [Deferred jumps].
#include "backend/opt/simplify/Simplifier.h"

namespace matcha::backend::simplify {

using Form = Continuation::Form;

/// A join point takes the fields of a constructor only if there are no more than this.
constexpr size_t MaxUnpackedFields = 8;

/// Whether code is so small that every branch may have a copy.
bool Simplifier::isTrivial(const Receiver &receiver) const {
  const Environment &environment = *receiver.environment;
  auto areCopyable = [&](ArrayRef<Atom> atoms) {
    return llvm::none_of(atoms, [&](Atom atom) { return environment.values.lookup(atom.variable()).suspension; });
  };
  if (const auto *result = dyn_cast<Return>(receiver.body)) return areCopyable(result->values);
  if (const auto *eval = dyn_cast<Eval>(receiver.body)) return areCopyable(eval->operand);
  const auto *jump = dyn_cast<Jump>(receiver.body);
  return jump ? jump->label->occurrence.count > 1 && areCopyable(jump->arguments) : isa<Unreachable>(receiver.body);
}

/// Calls `use` with a continuation like `k` that may be used many times.
void Simplifier::share(const Continuation &k, Use use) {
  if (k.is(Form::Stop) || k.is(Form::Exit)) return use(k);
  if (!k.is(Form::Receive)) {
    SmallVector<Atom, 8> atoms = materialise(k.arguments);
    Values arguments(atoms.begin(), atoms.end());
    return share(*k.next, [&](const Continuation &next) { use({k.form, &next, arguments}); });
  }
  share(*k.next, [&](const Continuation &next) {
    Label label{k.receiver, &next, anchorHere(), isTrivial(k.receiver)};
    {
      Facts::Scope scope(facts);
      use({Form::Exit, nullptr, {}, {}, &label});
    }
    close(label);
  });
}

void Simplifier::loop(ArrayRef<Binding> bindings, const Expr *body, Environment &environment, const Continuation &k) {
  share(k, [&](const Continuation &next) {
    Join *output = builder.join(Recursion::Recursive, bindings, nullptr);
    for (Binding &binding : output->bindings) {
      Label *label = environment.labels[binding.variable] = scratch.make<Label>();
      label->loop = builder.variable(Slot::lazy(), binding.variable->name);
      binding = {label->loop, builder.function(builder.twins(codeOf(binding).parameters), nullptr)};
    }
    emit(output, output->body, Costly);
    {
      Facts::Scope scope(facts);
      expr(body, environment, next);
    }
    ++loopDepth;
    for (auto [original, copy] : llvm::zip(bindings, output->bindings)) {
      Facts::Scope scope(facts);
      cursor = {&codeOf(copy).body, Costly};
      SmallVector<Atom, 8> parameters = atomsOf(codeOf(copy).parameters);
      receive({codeOf(original).parameters, codeOf(original).body, &environment},
              Values(parameters.begin(), parameters.end()), next);
    }
    --loopDepth;
  });
}

Exit Simplifier::leave(ArrayRef<Atom> arguments) {
  Exit exit{cursor.hole, {}, loopDepth};
  for (Atom argument : arguments) exit.arguments.push_back({argument, dataOf(argument)});
  return exit;
}

void Simplifier::jump(Label &label, ArrayRef<Value> arguments) {
  if (label.isTrivial || (label.isUsedOnce && loopDepth == label.anchor.loopDepth))
    return receive(label.receiver, arguments, *label.next);
  SmallVector<Atom, 8> atoms = materialise(arguments);
  if (label.loop)
    *cursor.hole = builder.jump(label.loop, atoms);
  else
    label.exits.push_back(leave(atoms));
}

/// Writes the code that a label's exits wait for.
void Simplifier::close(Label &label) {
  if (label.exits.empty() || (label.exits.size() > 1 && trySplit(label))) return;
  merge(label.exits, label.receiver.parameters, label.anchor,
        [&](ArrayRef<Value> values) { receive(label.receiver, values, *label.next); });
}

namespace {

/// Code that begins by matching one of its parameters.
struct Dispatch {
  size_t position;
  /// The parameter's value, if it must be evaluated first.
  Variable *evaluated;
  const Case *match;

  static std::optional<Dispatch> of(const Receiver &receiver) {
    const auto *bind = dyn_cast<Bind>(receiver.body);
    const auto *match = dyn_cast<Case>(bind ? bind->body : receiver.body);
    if (!match || (bind && (!isa<Eval>(bind->value) || match->scrutinee != bind->results[0]))) return std::nullopt;
    Atom subject = bind ? cast<Eval>(bind->value)->operand : match->scrutinee;
    const auto *parameter = llvm::find(receiver.parameters, subject.variable());
    if (parameter == receiver.parameters.end()) return std::nullopt;
    return Dispatch{static_cast<size_t>(parameter - receiver.parameters.begin()), bind ? bind->results[0] : nullptr,
                    match};
  }

  /// The position of the branch that an argument selects, if that is known.
  std::optional<size_t> select(Exit::Argument argument) const {
    const Constructor *constructor = argument.data ? argument.data->constructor : argument.atom.constructor();
    if (!constructor && !argument.atom.is(Atom::Form::Int)) return std::nullopt;
    return llvm::find_if(match->alternatives,
                         [&](const Alternative &each) {
                           return each.constructor == constructor &&
                                  (constructor || each.literal == argument.atom.integer());
                         }) -
           match->alternatives.begin();
  }
};

/// The parameters of a join point, and how to rebuild the values that its code expects.
class Merger {
public:
  using Column = SmallVector<Exit::Argument, 4>;

  Merger(Builder &builder, size_t exitCount, Anchor anchor) : jumps(exitCount), builder(builder), anchor(anchor) {}

  /// Passes one atom from each exit, unless they are the same and in scope.
  Atom pass(const Column &column, const Variable *model) {
    Atom first = column[0].atom;
    bool isInScope = !first.variable() || first.variable()->id < anchor.firstInnerId;
    if (isInScope && llvm::all_of(column, [&](Exit::Argument each) { return each.atom == first; })) return first;
    for (auto [position, earlier] : llvm::enumerate(parameters)) {
      auto agrees = [position = position](auto pair) { return std::get<0>(pair)[position] == std::get<1>(pair).atom; };
      if (llvm::all_of(llvm::zip(jumps, column), agrees)) return earlier;
    }
    bool isEvaluated = llvm::all_of(column, [](Exit::Argument each) { return each.atom.slot().evaluated; });
    Variable *parameter = model ? builder.twin(model) : builder.variable({});
    parameter->slot = {first.rep(), isEvaluated};
    for (auto [jump, argument] : llvm::zip(jumps, column)) jump.push_back(argument.atom);
    return parameters.emplace_back(parameter);
  }

  /// The constructor that all the arguments have, if passing its fields would pay.
  static const Constructor *commonConstructor(const Column &column) {
    const Constructor *first = column[0].data ? column[0].data->constructor : nullptr;
    auto agrees = [&](Exit::Argument each) { return each.data && each.data->constructor == first; };
    bool isOneObject = llvm::all_of(column, [&](Exit::Argument each) { return each.atom == column[0].atom; });
    return first && !isOneObject && first->fields.size() <= MaxUnpackedFields && llvm::all_of(column, agrees) ? first
                                                                                                              : nullptr;
  }

  SmallVector<Atom, 8> passFields(const Column &column, const Constructor &constructor) {
    SmallVector<Atom, 8> fields;
    for (size_t index = 0; index < constructor.fields.size(); ++index) {
      Column field;
      for (Exit::Argument argument : column) field.push_back({argument.data->fields[index]});
      fields.push_back(pass(field, nullptr));
    }
    return fields;
  }

  SmallVector<Variable *, 8> parameters;
  /// The arguments of each exit's jump.
  std::vector<SmallVector<Atom, 4>> jumps;

private:
  Builder &builder;
  Anchor anchor;
};

} // namespace

void Simplifier::join(Binding binding, Expr *body, Environment &environment, const Continuation &k) {
  // A join point that only matches its parameter can be split, once those inside it have moved out.
  const Function &code = codeOf(binding);
  auto *inner = dyn_cast<Join>(code.body);
  if (inner && inner->recursion == Recursion::NonRecursive && code.parameters.size() == 1 &&
      code.parameters[0]->occurrence.count == 1 && Dispatch::of({code.parameters, inner->body})) {
    Expr *rest = builder.join(binding.variable, builder.function(code.parameters, inner->body), body);
    return join(inner->bindings[0], rest, environment, k);
  }
  share(k, [&](const Continuation &next) {
    Receiver receiver{codeOf(binding).parameters, codeOf(binding).body, &environment};
    Label label{receiver, &next, anchorHere(), isTrivial(receiver), binding.variable->occurrence.count == 1};
    environment.labels[binding.variable] = &label;
    {
      Facts::Scope scope(facts);
      expr(body, environment, next);
    }
    close(label);
  });
}

/// If the label's code begins with a Case that some exits can decide, gives each alternative a label of its own.
bool Simplifier::trySplit(Label &label) {
  std::optional<Dispatch> dispatch = Dispatch::of(label.receiver);
  if (!dispatch || llvm::none_of(label.exits, [&](const Exit &exit) {
        return dispatch->select(exit.arguments[dispatch->position]);
      }))
    return false;
  mayImprove = true;
  const Case &match = *dispatch->match;
  ArrayRef<Variable *> original = label.receiver.parameters;

  // A branch takes the label's parameters, then the value that was matched, then its fields. The one use that the
  // Case makes of a variable does not count.
  auto isNeeded = [&](const Variable *variable) { return variable && variable->occurrence.count > 1; };
  SmallVector<Variable *, 8> shared(original);
  if (!isNeeded(shared[dispatch->position])) shared.erase(shared.begin() + dispatch->position);
  if (isNeeded(dispatch->evaluated)) shared.push_back(dispatch->evaluated);
  std::vector<Label> branches(match.alternatives.size() + 1, Label{label.receiver, label.next, label.anchor});
  for (auto [index, branch] : llvm::enumerate(branches)) {
    SmallVector<Variable *, 8> parameters = shared;
    bool isOtherwise = index == match.alternatives.size();
    if (!isOtherwise) llvm::append_range(parameters, match.alternatives[index].fields);
    branch.receiver.parameters = scratch.copy(parameters);
    branch.receiver.body = !isOtherwise      ? match.alternatives[index].body
                           : match.otherwise ? match.otherwise
                                             : builder.unreachable();
  }
  auto route = [&](Exit exit, size_t index, ArrayRef<Atom> fields) {
    Exit::Argument subject = exit.arguments[dispatch->position];
    if (!isNeeded(original[dispatch->position])) exit.arguments.erase(exit.arguments.begin() + dispatch->position);
    if (isNeeded(dispatch->evaluated)) exit.arguments.push_back(subject);
    if (index < match.alternatives.size())
      for (Atom field : fields) exit.arguments.push_back({resolve(field), dataOf(resolve(field))});
    branches[index].exits.push_back(std::move(exit));
  };

  SmallVector<Exit, 2> undecided;
  for (const Exit &exit : label.exits) {
    Exit::Argument subject = exit.arguments[dispatch->position];
    if (std::optional<size_t> index = dispatch->select(subject))
      route(exit, *index, subject.data ? subject.data->fields : Atoms());
    else
      undecided.push_back(exit);
  }
  if (!undecided.empty()) {
    merge(undecided, original, label.anchor, [&](ArrayRef<Value> values) {
      SmallVector<Atom, 8> atoms = materialise(values);
      Atom &subject = atoms[dispatch->position];
      if (!subject.isEvaluated()) {
        Bind *bind = builder.bind(builder.variable(Slot::value()), builder.eval(subject), nullptr);
        emit(bind, bind->body, Costly);
        subject = bind->results[0];
      }
      emitCase(match, subject,
               [&](size_t index, ArrayRef<Value> fields) { route(leave(atoms), index, materialise(fields)); });
    });
  }
  for (Label &branch : branches) close(branch);
  return true;
}

/// Has `write` continue from all the exits: in place if there is only one, and otherwise in a join point.
void Simplifier::merge(MutableArrayRef<Exit> exits, ArrayRef<Variable *> parameters, Anchor anchor,
                       function_ref<void(ArrayRef<Value>)> write) {
  Facts::Scope scope(facts);
  Values values;
  if (exits.size() == 1 && exits[0].loopDepth == anchor.loopDepth) {
    cursor.hole = exits[0].hole;
    for (Exit::Argument argument : exits[0].arguments) values.emplace_back(argument.atom);
    mayImprove = true;
    return write(values);
  }

  Function *code = builder.function({}, nullptr);
  cursor = {&code->body, Costly};
  Merger merger(builder, exits.size(), anchor);
  for (auto [index, parameter] : llvm::enumerate(parameters)) {
    Merger::Column column;
    for (const Exit &exit : exits) column.push_back(exit.arguments[index]);
    const Constructor *common = parameter->occurrence.inspections ? Merger::commonConstructor(column) : nullptr;
    if (parameter->occurrence.count == 0)
      values.emplace_back();
    else if (common)
      values.emplace_back(place(builder.construct(common, merger.passFields(column, *common)), parameter->name));
    else
      values.emplace_back(merger.pass(column, parameter));
    mayImprove |= common != nullptr;
  }
  code->parameters = builder.arena.copy(merger.parameters);
  Variable *name = builder.variable(Slot::lazy());
  for (auto [exit, arguments] : llvm::zip(exits, merger.jumps)) *exit.hole = builder.jump(name, arguments);
  *anchor.hole = builder.join(name, code, *anchor.hole);
  write(values);
}

} // namespace matcha::backend::simplify
