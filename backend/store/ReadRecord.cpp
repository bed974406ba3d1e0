// Reads a global's record. WriteRecord.cpp mirrors this file.
#include "backend/store/Records.h"

namespace matcha::backend {
namespace {

class Reader {
public:
  Reader(GlobalTable &table, RecordReader &record) : table(table), builder(table.builder), record(record) {}

  void description(Global &global) {
    Knowledge &knowledge = *global.knowledge;
    global.form = choice(Object::Form::Thunk);
    global.parameters = list(&Reader::slot);
    global.constructor = optionalConstructor();
    knowledge.inlining = choice(ir::Inlining::Never);
    for (bool *each : {&global.isAction, &knowledge.isDictionary, &knowledge.diverges, &knowledge.isRecursive})
      *each = flag();
    knowledge.alias = optional(&Reader::atom);
    knowledge.signature = optional(&Reader::signature);
    for (auto &each : knowledge.conventions) each = optional(&Reader::convention);
  }

  Object *object() {
    Object::Form form = choice(Object::Form::Thunk);
    if (form == Object::Form::Thunk) return builder.thunk(expr());
    if (form == Object::Form::Construct) {
      const Constructor *head = constructor();
      return builder.construct(head, list(&Reader::atom));
    }
    Variables parameters = list(&Reader::binder);
    return builder.function(parameters, expr());
  }

private:
  bool flag() { return record.numberBelow(2); }

  template <class Enum> Enum choice(Enum last) {
    return static_cast<Enum>(record.numberBelow(static_cast<uint64_t>(last) + 1));
  }

  template <class T> MutableArrayRef<T> list(T (Reader::*read)()) {
    SmallVector<T, 8> items;
    for (uint64_t count = record.number(); count > 0; --count) items.push_back((this->*read)());
    return builder.arena.copy(items);
  }

  template <class T> std::optional<T> optional(T (Reader::*read)()) {
    return flag() ? std::optional((this->*read)()) : std::nullopt;
  }

  Slot slot() {
    uint64_t code = record.numberBelow(2 * (static_cast<uint64_t>(Rep::Double) + 1));
    return {static_cast<Rep>(code / 2), code % 2 == 1};
  }

  const Constructor *constructor() {
    size_t index = record.numberBelow(constructors.size() + 1);
    if (index == constructors.size()) {
      Constructor description{record.globalName()};
      description.family = record.name();
      description.tag = record.number();
      description.familySize = record.number();
      description.fields = list(&Reader::slot);
      for (bool *each : {&description.isDictionary, &description.refinesTypes, &description.isRecursive})
        *each = flag();
      constructors.push_back(builder.constructor(description));
    }
    return constructors[index];
  }

  const Constructor *optionalConstructor() { return flag() ? constructor() : nullptr; }

  // A braced list is evaluated from left to right, which is the order of the record.
  const Demand *demand() {
    if (!flag()) return nullptr;
    return builder.arena.make<Demand>(Demand{flag(), flag(), flag(), optionalConstructor(), list(&Reader::demand)});
  }

  Signature signature() { return {list(&Reader::demand), flag(), flag()}; }
  Shape::Variant variant() { return {constructor(), list(&Reader::shape)}; }
  Shape shape() { return {choice(Shape::Form::Data), slot(), list(&Reader::variant)}; }
  Convention convention() { return {atom(), list(&Reader::shape), optional(&Reader::shape)}; }
  ir::Foreign::Scalar scalar() { return choice(ir::Foreign::Scalar::Double); }

  Alternative alternative() { return {optionalConstructor(), record.signedNumber(), list(&Reader::binder), expr()}; }

  Variable *binder() {
    Name name = record.name();
    Slot held = slot();
    return variables.emplace_back(builder.variable(held, name, choice(Variable::Sort::World)));
  }

  Atom atom() {
    switch (choice(Atom::Form::World)) {
    case Atom::Form::Variable: return variables[record.numberBelow(variables.size())];
    case Atom::Form::Global: return table.require(record.globalName());
    case Atom::Form::Constructor: return constructor();
    case Atom::Form::Int: return Atom::ofInt(record.signedNumber());
    case Atom::Form::Double: return Atom::ofDouble(std::bit_cast<double>(record.signedNumber()));
    case Atom::Form::Integer: return Atom::ofInteger(record.signedNumber());
    case Atom::Form::Text: return Atom::ofText(Name(record.text()));
    default: return Atom::world();
    }
  }

  Expr *foreignCall() {
    auto *foreign = builder.arena.make<ir::Foreign>(
        ir::Foreign{ir::Foreign::Convention::CCall, record.name(), list(&Reader::scalar), scalar(), flag()});
    return builder.foreignCall(foreign, list(&Reader::atom));
  }

  Expr *group(Expr::Form form) {
    Recursion recursion = choice(Recursion::Recursive);
    SmallVector<Binding, 1> bindings;
    for (Variable *variable : list(&Reader::binder)) bindings.push_back({variable, object()});
    if (form == Expr::Form::Let) return builder.let(recursion, bindings, expr());
    return builder.join(recursion, bindings, expr());
  }

  Expr *expr() {
    switch (Expr::Form form = choice(Expr::Form::Case)) {
    case Expr::Form::Return: return builder.give(list(&Reader::atom));
    case Expr::Form::Eval: return builder.eval(atom());
    case Expr::Form::Call: {
      Atom callee = atom();
      return builder.call(callee, list(&Reader::atom));
    }
    case Expr::Form::Operation: {
      auto op = static_cast<Op>(record.numberBelow(std::size(OpTable)));
      return builder.operation(op, list(&Reader::atom));
    }
    case Expr::Form::ForeignCall: return foreignCall();
    case Expr::Form::Jump: {
      Variable *label = atom().variable();
      if (!label) record.damaged();
      return builder.jump(label, list(&Reader::atom));
    }
    case Expr::Form::Unreachable: return builder.unreachable();
    case Expr::Form::Bind: {
      Expr *value = expr();
      Variables results = list(&Reader::binder);
      return builder.bind(results, value, expr());
    }
    case Expr::Form::Let:
    case Expr::Form::Join: return group(form);
    case Expr::Form::Case: {
      Atom scrutinee = atom();
      ArrayRef<Alternative> alternatives = list(&Reader::alternative);
      return builder.match(scrutinee, alternatives, flag() ? expr() : nullptr);
    }
    }
    record.damaged();
  }

  GlobalTable &table;
  Builder &builder;
  RecordReader &record;
  SmallVector<const Constructor *, 8> constructors;
  SmallVector<Variable *, 32> variables;
};

} // namespace

void readDescription(GlobalTable &table, RecordReader &record, Global &global) {
  Reader(table, record).description(global);
}

Object *readUnfolding(GlobalTable &table, RecordReader &record) { return Reader(table, record).object(); }

} // namespace matcha::backend
