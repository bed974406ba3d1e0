#include "ir/Builtins.h"

#include "ir/Substitute.h"
#include "support/InternalError.h"

namespace matcha::ir {
namespace {

using enum TyCon::Flavour;
using enum Role;

/// Beyond this a name is not taken for a tuple's, so that hostile input cannot ask for a quadratic amount of work.
constexpr size_t LargestTuple = 4096;

GlobalName builtin(StringRef name) { return {BuiltinModule, name}; }

std::string tupleName(StringRef open, size_t size, StringRef close) {
  if (size == 1) internalError("there is no tuple of one component");
  return open.str() + std::string(size == 0 ? 0 : size - 1, ',') + close.str();
}

std::optional<size_t> tupleSize(StringRef name, StringRef open, StringRef close) {
  if (!name.consume_front(open) || !name.consume_back(close) || name.find_first_not_of(',') != StringRef::npos)
    return std::nullopt;
  return name.empty() ? 0 : name.size() + 1;
}

/// The last arguments of `type`, if it is `constant` applied to exactly `Count` of them.
template <size_t Count> std::optional<std::array<TypeRef, Count>> argumentsOf(const TyCon *constant, TypeRef type) {
  std::array<TypeRef, Count> arguments;
  for (size_t index = Count; index-- > 0;) {
    const auto *app = dyn_cast<AppType>(resolve(type));
    if (!app) return std::nullopt;
    arguments[index] = app->argument;
    type = app->function;
  }
  if (resolve(type) != constant) return std::nullopt;
  return arguments;
}

std::optional<Equality> sidesOf(const TyCon *nominal, const TyCon *representational, TypeRef type) {
  if (auto parts = argumentsOf<3>(nominal, type)) return Equality{(*parts)[1], (*parts)[2], Nominal};
  if (auto parts = argumentsOf<3>(representational, type)) return Equality{(*parts)[1], (*parts)[2], Representational};
  return std::nullopt;
}

std::optional<QualifiedType> qualifiedBy(const TyCon *arrow, TypeRef type) {
  if (auto parts = argumentsOf<2>(arrow, type)) return QualifiedType{(*parts)[0], (*parts)[1]};
  return std::nullopt;
}

} // namespace

Builtins::Builtins(Context &context) : context(context), module(context.newModule(Name(BuiltinModule), {})) {
  declareKinds();
  declareEqualities();
  declareData();
  declareFamilies();
}

TyCon *Builtins::declareConstant(StringRef name, TyCon::Flavour flavour, TypeRef kind, ArrayRef<Role> roles) {
  TyCon *constant = context.tycon(builtin(name), flavour, kind);
  constant->roles = context.arena.copy(roles);
  context.declare(module, constant);
  return constant;
}

DataDecl *Builtins::newData(const TyCon *tycon, ArrayRef<const TyVar *> variables) {
  TypeRef head = tycon;
  for (const TyVar *variable : variables) head = context.app(head, variable);
  return context.arena.make<DataDecl>(DataDecl{tycon->name, tycon, context.arena.copy(variables), head});
}

DataCon *Builtins::newConstructor(DataDecl *data, StringRef name, ArrayRef<TypeRef> fields) {
  TypeRef body = data->head;
  for (TypeRef field : llvm::reverse(fields))
    body = kindOf(context, field) == constraint ? dictFunction(field, body) : function(field, body);
  auto *constructor = context.arena.make<DataCon>();
  constructor->name = builtin(name);
  constructor->parent = data;
  constructor->type = forAll(context, data->variables, body);
  constructor->universalCount = data->variables.size();
  constructor->strict = context.arena.copy(SmallVector<bool>(fields.size(), false));
  return constructor;
}

void Builtins::finishData(DataDecl *data, ArrayRef<DataCon *> constructors) {
  SmallVector<const DataCon *> finished;
  for (DataCon *constructor : constructors) {
    constructor->tag = finished.size();
    finished.push_back(constructor);
    std::string promoted = "'" + constructor->name.name.str();
    if (kindOf(context, data->head) == type && data->tycon != matchability)
      declareConstant(promoted, Promoted, constructor->type);
  }
  data->constructors = context.arena.copy(finished);
  context.declare(module, data);
}

const TyCon *Builtins::declareEnumeration(const TyCon *tycon, ArrayRef<StringRef> names) {
  DataDecl *data = newData(tycon, {});
  SmallVector<DataCon *> constructors;
  for (StringRef name : names) constructors.push_back(newConstructor(data, name, {}));
  finishData(data, constructors);
  return tycon;
}

void Builtins::declareKinds() {
  TyCon *universe = declareConstant("Type", Primitive, nullptr);
  universe->kind = type = universe;
  constraint = declareConstant("Constraint", Primitive, type);
  proposition = declareConstant("Proposition", Primitive, type);
  natKind = declareConstant("Nat", Primitive, type);
  symbolKind = declareConstant("Symbol", Primitive, type);

  matchability = declareConstant("Matchability", Data, type);
  matchable = declareConstant("'Matchable", Promoted, matchability);
  unmatchable = declareConstant("'Unmatchable", Promoted, matchability);
  TyCon *anyArrow = declareConstant("->", Primitive, nullptr, {Nominal, Representational, Representational});
  arrow = anyArrow;
  TypeRef unary = function(type, type);
  anyArrow->kind = function(matchability, function(type, unary));
  dictArrow = declareConstant("=>", Primitive, function(constraint, unary), {Representational, Representational});
  proofArrow = declareConstant("=>#", Primitive, function(proposition, unary), {Representational, Representational});
}

const DataCon *Builtins::declareBox(const TyCon *box, const TyCon *proof, StringRef name) {
  const TyVar *kind = context.tyVar(Name("k"), type);
  const TyVar *lhs = context.tyVar(Name("a"), kind), *rhs = context.tyVar(Name("b"), kind);
  DataDecl *data = newData(box, {kind, lhs, rhs});
  DataCon *constructor = newConstructor(data, name, {});
  constructor->type =
      forAll(context, data->variables, proofFunction(context.apps(proof, {kind, lhs, rhs}), data->head));
  constructor->proofCount = 1;
  finishData(data, constructor);
  return constructor;
}

void Builtins::declareEqualities() {
  const TyVar *kind = context.tyVar(Name("k"), type);
  auto relation = [&](TypeRef result) { return forAll(context, kind, function(kind, function(kind, result))); };
  const Role coarse[] = {Nominal, Representational, Representational};
  nominalEq = declareConstant("~#", Primitive, relation(proposition));
  representationalEq = declareConstant("~R#", Primitive, relation(proposition), coarse);
  equal = declareConstant("~", Data, relation(constraint));
  coercible = declareConstant("Coercible", Data, relation(constraint), coarse);
  equalCon = declareBox(equal, nominalEq, "Equal#");
  coercibleCon = declareBox(coercible, representationalEq, "Coercible#");
}

void Builtins::declareData() {
  intType = declareConstant("Int", Primitive, type);
  charType = declareConstant("Char", Primitive, type);
  doubleType = declareConstant("Double", Primitive, type);
  floatType = declareConstant("Float", Primitive, type);
  integerType = declareConstant("Integer", Primitive, type);
  io = declareConstant("IO", Primitive, function(type, type), Representational);

  declareEnumeration(matchability, {"Matchable", "Unmatchable"});
  ordering = declareEnumeration(declareConstant("Ordering", Data, type), {"LT", "EQ", "GT"});
  boolType = declareEnumeration(declareConstant("Bool", Data, type), {"False", "True"});
  falseCon = context.dataDecl(boolType)->constructors[0];
  trueCon = context.dataDecl(boolType)->constructors[1];

  list = declareConstant("[]", Data, function(type, type), Representational);
  const TyVar *element = context.tyVar(Name("a"), type);
  DataDecl *data = newData(list, element);
  finishData(data, {newConstructor(data, "[]", {}), newConstructor(data, ":", {element, data->head})});
  nilCon = data->constructors[0];
  consCon = data->constructors[1];
}

void Builtins::declareFamilies() {
  const TyVar *kind = context.tyVar(Name("k"), type);
  TyCon *unconstrained = declareConstant("Any", ClosedFamily, forAll(context, kind, kind));
  unconstrained->arity = 1;
  any = unconstrained;

  auto family = [&](StringRef name, ArrayRef<TypeRef> parameters, TypeRef result) {
    for (TypeRef parameter : llvm::reverse(parameters)) result = function(unmatchable, parameter, result);
    declareConstant(name, BuiltinFamily, result)->arity = parameters.size();
  };
  for (StringRef name : {"+", "-", "*", "^", "Div", "Mod"}) family(name, {natKind, natKind}, natKind);
  family("Log2", {natKind}, natKind);
  family("CmpNat", {natKind, natKind}, ordering);
  family("<=?", {natKind, natKind}, boolType);
  family("CmpSymbol", {symbolKind, symbolKind}, ordering);
  family("AppendSymbol", {symbolKind, symbolKind}, symbolKind);
}

const DataCon *Builtins::declareTuple(StringRef name, size_t size, TypeRef sort) {
  SmallVector<const TyVar *> variables;
  TypeRef kind = sort;
  for (size_t index = 0; index < size; ++index) {
    variables.push_back(
        context.tyVar(Name(size <= 26 ? std::string(1, 'a' + index) : fmt::format("a{}", index)), sort));
    kind = function(sort, kind);
  }
  SmallVector<Role> roles(size, sort == type ? Representational : Nominal);
  DataDecl *data = newData(declareConstant(name, Data, kind, roles), variables);
  finishData(data, newConstructor(data, name, SmallVector<TypeRef>(variables.begin(), variables.end())));
  return data->constructors.front();
}

const DataCon *Builtins::tupleCon(size_t size) {
  const DataCon *&known = tuples[size];
  return known ? known : known = declareTuple(tupleName("(", size, ")"), size, type);
}

const DataCon *Builtins::constraintTupleCon(size_t size) {
  const DataCon *&known = constraintTuples[size];
  return known ? known : known = declareTuple(tupleName("(%", size, "%)"), size, constraint);
}

const TyCon *Builtins::promotedTuple(size_t size) {
  return context.findTyCon(builtin("'" + tupleCon(size)->name.name.str()));
}

void Builtins::declareTupleNamed(StringRef name) {
  if (name.size() > LargestTuple) return;
  name.consume_front("'");
  if (auto size = tupleSize(name, "(", ")")) tupleCon(*size);
  if (auto size = tupleSize(name, "(%", "%)")) constraintTupleCon(*size);
}

bool Builtins::isTuple(const TyCon *tycon) {
  return tupleSize(tycon->name.name.text(), "(", ")") && tycon->name.module.text() == BuiltinModule;
}

bool Builtins::isConstraintTuple(const TyCon *tycon) {
  return tupleSize(tycon->name.name.text(), "(%", "%)") && tycon->name.module.text() == BuiltinModule;
}

TypeRef Builtins::function(TypeRef parameter, TypeRef result) { return function(matchable, parameter, result); }

TypeRef Builtins::function(TypeRef matchability, TypeRef parameter, TypeRef result) {
  return context.apps(arrow, {matchability, parameter, result});
}

TypeRef Builtins::dictFunction(TypeRef constraint, TypeRef body) { return context.apps(dictArrow, {constraint, body}); }

TypeRef Builtins::proofFunction(TypeRef proposition, TypeRef body) {
  return context.apps(proofArrow, {proposition, body});
}

TypeRef Builtins::equality(TypeRef kind, Equality sides) {
  return context.apps(sides.role == Nominal ? nominalEq : representationalEq, {kind, sides.lhs, sides.rhs});
}

TypeRef Builtins::listOf(TypeRef element) { return context.app(list, element); }

TypeRef Builtins::string() { return listOf(charType); }

TypeRef Builtins::tuple(ArrayRef<TypeRef> components) {
  if (components.size() == 1) return components.front();
  return context.apps(tupleCon(components.size())->parent->tycon, components);
}

TypeRef Builtins::constraintTuple(ArrayRef<TypeRef> components) {
  if (components.size() == 1) return components.front();
  return context.apps(constraintTupleCon(components.size())->parent->tycon, components);
}

TypeRef Builtins::typeOf(const Literal &literal) {
  switch (literal.form) {
  case Literal::Form::Int: return intType;
  case Literal::Form::Char: return charType;
  case Literal::Form::Double: return doubleType;
  case Literal::Form::Float: return floatType;
  case Literal::Form::Integer: return integerType;
  case Literal::Form::String: return string();
  }
  internalError("unknown form of literal");
}

std::optional<FunctionType> Builtins::asFunction(TypeRef candidate) const {
  if (auto parts = argumentsOf<3>(arrow, candidate)) return FunctionType{(*parts)[0], (*parts)[1], (*parts)[2]};
  return std::nullopt;
}

std::optional<QualifiedType> Builtins::asDictFunction(TypeRef candidate) const {
  return qualifiedBy(dictArrow, candidate);
}

std::optional<QualifiedType> Builtins::asProofFunction(TypeRef candidate) const {
  return qualifiedBy(proofArrow, candidate);
}

std::optional<Equality> Builtins::asEquality(TypeRef candidate) const {
  return sidesOf(nominalEq, representationalEq, candidate);
}

std::optional<Equality> Builtins::asBoxedEquality(TypeRef candidate) const {
  return sidesOf(equal, coercible, candidate);
}

} // namespace matcha::ir
