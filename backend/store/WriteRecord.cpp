// Writes a global's record. ReadRecord.cpp mirrors this file.
#include "backend/store/Records.h"

namespace matcha::backend {
namespace {

class Writer {
public:
  explicit Writer(RecordWriter &record) : record(record) {}

  void global(const Global &global) {
    const Knowledge &knowledge = *global.knowledge;
    choice(global.form);
    list(global.parameters, &Writer::slot);
    optionalConstructor(global.constructor);
    choice(knowledge.inlining);
    for (bool flag : {global.isAction, knowledge.isDictionary, knowledge.diverges, knowledge.isRecursive})
      record.number(flag);
    optional(knowledge.alias, &Writer::atom);
    optional(knowledge.signature, &Writer::signature);
    for (const auto &each : knowledge.conventions) optional(each, &Writer::convention);
    // The unfolding is read apart from the description.
    constructors.clear();
    if (knowledge.unfolding) object(knowledge.unfolding);
  }

private:
  template <class Enum> void choice(Enum value) { record.number(static_cast<uint64_t>(value)); }

  template <class Range, class Write> void list(const Range &items, Write write) {
    record.number(items.size());
    for (const auto &item : items) (this->*write)(item);
  }

  template <class T, class Write> void optional(const std::optional<T> &item, Write write) {
    record.number(item.has_value());
    if (item) (this->*write)(*item);
  }

  void slot(Slot slot) { record.number(2 * static_cast<uint64_t>(slot.rep) + slot.evaluated); }

  /// A constructor is described where the record first mentions it.
  void constructor(const Constructor *constructor) {
    auto [entry, isNew] = constructors.try_emplace(constructor, constructors.size());
    record.number(entry->second);
    if (!isNew) return;
    record.globalName(constructor->name);
    record.name(constructor->family);
    record.number(constructor->tag);
    record.number(constructor->familySize);
    list(constructor->fields, &Writer::slot);
    for (bool flag : {constructor->isDictionary, constructor->refinesTypes, constructor->isRecursive})
      record.number(flag);
  }

  void optionalConstructor(const Constructor *candidate) {
    record.number(candidate != nullptr);
    if (candidate) constructor(candidate);
  }

  void demand(const Demand *demand) {
    record.number(demand != nullptr);
    if (!demand) return;
    for (bool flag : {demand->strict, demand->whole, demand->boxed}) record.number(flag);
    optionalConstructor(demand->constructor);
    list(demand->fields, &Writer::demand);
  }

  void signature(const Signature &signature) {
    list(signature.parameters, &Writer::demand);
    record.number(signature.diverges);
    record.number(signature.hasBarrier);
  }

  void variant(const Shape::Variant &variant) {
    constructor(variant.constructor);
    list(variant.fields, &Writer::shape);
  }

  void shape(const Shape &shape) {
    choice(shape.form);
    slot(shape.slot);
    list(shape.variants, &Writer::variant);
  }

  void convention(const Convention &convention) {
    atom(convention.worker);
    list(convention.parameters, &Writer::shape);
    optional(convention.result, &Writer::shape);
  }

  void binder(const Variable *variable) {
    variables.try_emplace(variable, variables.size());
    record.name(variable->name);
    slot(variable->slot);
    choice(variable->sort);
  }

  void atom(Atom atom) {
    choice(atom.form());
    switch (atom.form()) {
    case Atom::Form::Variable: return record.number(variables.at(atom.variable()));
    case Atom::Form::Global: return record.globalName(atom.global()->name);
    case Atom::Form::Constructor: return constructor(atom.constructor());
    case Atom::Form::Text: return record.text(atom.text().text());
    case Atom::Form::World: return;
    default: return record.signedNumber(atom.integer());
    }
  }

  void object(const Object *object) {
    choice(object->form);
    if (const auto *data = dyn_cast<Construct>(object)) {
      constructor(data->constructor);
      return list(data->fields, &Writer::atom);
    }
    if (const auto *code = dyn_cast<Function>(object)) list(code->parameters, &Writer::binder);
    expr(bodyOf(object));
  }

  void foreignCall(const ForeignCall &call) {
    record.name(call.foreign->symbol);
    list(call.foreign->parameters, &Writer::choice<ir::Foreign::Scalar>);
    choice(call.foreign->result);
    record.number(call.foreign->inIO);
    list(call.operands, &Writer::atom);
  }

  template <class Group> void group(const Group &group) {
    choice(group.recursion);
    record.number(group.bindings.size());
    for (const Binding &binding : group.bindings) binder(binding.variable);
    for (const Binding &binding : group.bindings) object(binding.object);
    expr(group.body);
  }

  void alternative(const Alternative &alternative) {
    optionalConstructor(alternative.constructor);
    record.signedNumber(alternative.literal);
    list(alternative.fields, &Writer::binder);
    expr(alternative.body);
  }

  void expr(const Expr *node) {
    choice(node->form);
    switch (node->form) {
    case Expr::Form::Return: return list(cast<Return>(node)->values, &Writer::atom);
    case Expr::Form::Eval: return atom(cast<Eval>(node)->operand);
    case Expr::Form::Call: atom(cast<Call>(node)->callee); return list(cast<Call>(node)->arguments, &Writer::atom);
    case Expr::Form::Operation:
      choice(cast<Operation>(node)->op);
      return list(cast<Operation>(node)->operands, &Writer::atom);
    case Expr::Form::ForeignCall: return foreignCall(*cast<ForeignCall>(node));
    case Expr::Form::Jump: atom(cast<Jump>(node)->label); return list(cast<Jump>(node)->arguments, &Writer::atom);
    case Expr::Form::Unreachable: return;
    case Expr::Form::Bind:
      expr(cast<Bind>(node)->value);
      list(cast<Bind>(node)->results, &Writer::binder);
      return expr(cast<Bind>(node)->body);
    case Expr::Form::Let: return group(*cast<Let>(node));
    case Expr::Form::Join: return group(*cast<Join>(node));
    case Expr::Form::Case: {
      const auto *match = cast<Case>(node);
      atom(match->scrutinee);
      list(match->alternatives, &Writer::alternative);
      record.number(match->otherwise != nullptr);
      if (match->otherwise) expr(match->otherwise);
    }
    }
  }

  RecordWriter &record;
  DenseMap<const Constructor *, size_t> constructors;
  DenseMap<const Variable *, size_t> variables;
};

} // namespace

void writeGlobal(ModuleWriter &file, const Global &global) {
  Writer(file.record(Section::Backend, global.name.name.text())).global(global);
}

} // namespace matcha::backend
