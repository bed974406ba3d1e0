#include "backend/lower/Statics.h"

#include "backend/lower/Contents.h"

namespace matcha::backend {

using machine::Operand;
using machine::Symbol;

namespace {

abi::Word tagOf(const Global &global) {
  if (global.form == Object::Form::Construct) return tagOf(*global.constructor);
  return global.form == Object::Form::Function ? abi::functionTag(global.arity()) : abi::ThunkTag;
}

std::optional<Operand> asImmediate(const Object *object) {
  const auto *data = dyn_cast_or_null<Construct>(object);
  if (!data || !isIntBox(*data->constructor) || !data->fields[0].is(Atom::Form::Int)) return std::nullopt;
  int64_t number = data->fields[0].integer();
  return abi::fitsImmediate(number) ? std::optional(Operand::word(abi::immediate(number))) : std::nullopt;
}

} // namespace

Layout Closure::layout() const {
  Layout layout(llvm::to_vector(llvm::map_range(captures, [](const Variable *variable) { return variable->slot; })));
  if (isa<Thunk>(object) && captures.empty()) layout.scalars = 1;
  return layout;
}

std::optional<std::pair<Atom, unsigned>> asPointerSelector(const Object &object) {
  const auto *thunk = dyn_cast<Thunk>(&object);
  std::optional<Selector> selector = thunk ? asSelector(*thunk) : std::nullopt;
  if (!selector) return std::nullopt;
  return std::pair(selector->record, Layout(selector->constructor->fields).position(selector->field));
}

std::optional<unsigned> Closure::selectedPointer() const {
  auto selector = captures.size() == 1 ? asPointerSelector(*object) : std::nullopt;
  return selector ? std::optional(selector->second) : std::nullopt;
}

Statics::Statics(machine::Program &program, const Unit &unit, Level level) : program(program), level(level) {
  for (const Global *global : unit.globals) {
    groupNames.push_back(global->name.str());
    globals[global] = declare(*global);
    group = ++program.groupCount;
  }
}

Statics::GlobalSymbols Statics::declare(const Global &global) {
  using Kind = Symbol::Kind;
  std::string name = global.name.str();
  Kind objectKind = !global.object ? Kind::ImportedObject : global.isEvaluated() ? Kind::Object : Kind::TopLevelThunk;
  GlobalSymbols symbols{program.addSymbol(objectKind, name + ".closure", group)};
  symbols.object->isExported = global.exported;
  symbols.object->value = Operand::address(symbols.object, int64_t(tagOf(global)));
  if (global.form == Object::Form::Function) {
    symbols.procedure = program.addSymbol(global.object ? Kind::Procedure : Kind::ImportedProcedure, name, group);
    symbols.procedure->isExported = global.exported;
    symbols.procedure->value = symbols.object->value;
  }
  return symbols;
}

Statics::GlobalSymbols Statics::symbolsOf(const Global &global) {
  if (auto known = globals.find(&global); known != globals.end()) return known->second;
  if (global.object) internalError("`{}` is used, but is not part of the unit", global.name.str());
  return globals[&global] = declare(global);
}

Symbol *Statics::foreign(Symbol::Kind kind, StringRef name) {
  Symbol *&symbol = foreigners[name];
  if (!symbol) symbol = program.addSymbol(kind, name.str(), 0);
  return symbol;
}

Symbol *Statics::addLocal(Symbol::Kind kind, Name name) {
  std::string text = fmt::format("{}/{}.{}", groupNames[group], name, program.symbols.size());
  return program.addSymbol(kind, std::move(text), group);
}

Closure &Statics::queue(const Object &object, Symbol *procedure) {
  Symbol *descriptor = program.addSymbol(Symbol::Kind::Descriptor, procedure->name + ".info", group);
  return closures.emplace_back(Closure{&object, nullptr, {}, procedure, descriptor});
}

const Closure *Statics::nextClosure() {
  if (closuresTaken == closures.size()) return nullptr;
  const Closure &closure = closures[closuresTaken++];
  group = closure.procedure->group;
  return &closure;
}

void Statics::fill(Symbol &symbol, const Object &object, Symbol *procedure) {
  std::optional<Contents> contents = stockContents(*this, object, Frequency::Once);
  if (!contents) {
    if (!procedure) procedure = program.addSymbol(Symbol::Kind::Procedure, groupNames[group], group);
    symbol.words = {Operand::address(queue(object, procedure).descriptor)};
    if (isa<Thunk>(object)) symbol.words.push_back(Operand::word(0));
    return;
  }
  symbol.words.assign(1 + contents->fields.size(), contents->header);
  for (auto [index, field] : llvm::enumerate(contents->fields))
    symbol.words[1 + contents->layout.position(index)] = *constant(field);
}

void Statics::define(const Global &global) {
  GlobalSymbols symbols = symbolsOf(global);
  group = symbols.object->group;
  liveness.analyse(*global.object);
  fill(*symbols.object, *global.object, symbols.procedure);
}

Symbol *Statics::localProcedure(const Binding &binding) {
  if (isa<Construct>(binding.object)) return nullptr;
  Symbol *procedure = addLocal(Symbol::Kind::Procedure, binding.variable->name);
  if (const auto *function = dyn_cast<Function>(binding.object))
    localFunctions[binding.variable] = {procedure, function->parameters.size()};
  return procedure;
}

bool Statics::tryDefine(const Let &let) {
  llvm::SmallDenseSet<const Variable *> siblings;
  for (const Binding &binding : let.bindings) siblings.insert(binding.variable);
  auto isKnown = [&](Variable *variable) { return siblings.contains(variable) || constant(variable); };
  for (const Binding &binding : let.bindings)
    if (isa<Thunk>(binding.object) || !llvm::all_of(liveness.freeVariables(*binding.object), isKnown)) return false;

  for (const Binding &binding : let.bindings) {
    std::optional<Operand> value = asImmediate(binding.object);
    if (!value) {
      Symbol *symbol = addLocal(Symbol::Kind::Object, binding.variable->name);
      value = symbol->value = Operand::address(symbol, int64_t(tagOf(*binding.object)));
    }
    constants[binding.variable] = *value;
  }
  for (const Binding &binding : let.bindings)
    if (Symbol *symbol = constants[binding.variable].symbol) fill(*symbol, *binding.object, localProcedure(binding));
  return true;
}

const Closure &Statics::addClosure(const Binding &binding) {
  Closure &closure = queue(*binding.object, localProcedure(binding));
  closure.self = binding.variable;
  for (Variable *variable : liveness.freeVariables(*binding.object))
    if (variable != binding.variable && !constant(variable)) closure.captures.push_back(variable);
  return closure;
}

std::optional<Operand> Statics::constant(Atom atom) {
  switch (atom.form()) {
  case Atom::Form::Variable: {
    if (atom.variable()->sort == Variable::Sort::World) return constant(Atom::world());
    auto known = constants.find(atom.variable());
    return known == constants.end() ? std::nullopt : std::optional(known->second);
  }
  case Atom::Form::Global: return asImmediate(atom.global()->object).value_or(symbolsOf(*atom.global()).object->value);
  case Atom::Form::Constructor: return Operand::word(abi::nullaryConstructor(atom.constructor()->tag));
  case Atom::Form::Int: return Operand::word(atom.integer());
  case Atom::Form::Double: return Operand::real(atom.real());
  case Atom::Form::Integer: return Operand::word(abi::immediate(atom.integer()));
  case Atom::Form::World: return Operand::word(abi::nullaryConstructor(0));
  case Atom::Form::Text: break;
  }
  Symbol *&symbol = texts[{group, atom.text()}];
  if (!symbol) {
    symbol = addLocal(Symbol::Kind::Data, {});
    symbol->text = atom.text().text();
  }
  return Operand::address(symbol);
}

std::optional<KnownFunction> Statics::knownFunction(Atom atom) {
  if (const Global *global = atom.global(); global && global->form == Object::Form::Function)
    return KnownFunction{symbolsOf(*global).procedure, global->arity()};
  auto known = localFunctions.find(atom.variable());
  return known == localFunctions.end() ? std::nullopt : std::optional(known->second);
}

} // namespace matcha::backend
