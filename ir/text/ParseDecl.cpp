#include "ir/text/ParseDecl.h"

#include "ir/Substitute.h"
#include "ir/text/ParseTerm.h"

namespace matcha::ir::text {
namespace {

/// The value of an enumeration for which the next token is the word.
template <class Enumeration> std::optional<Enumeration> acceptWord(Cursor &cursor, ArrayRef<StringRef> words) {
  for (auto [index, word] : llvm::enumerate(words))
    if (cursor.accept(word)) return Enumeration(index);
  return std::nullopt;
}

TypeRef signature(TypeParser &types) {
  types.cursor.expect("::");
  return types.type();
}

TypeRef definition(TypeParser &types) {
  types.cursor.expect("=");
  return types.type();
}

ArrayRef<const TyVar *> parameters(TypeParser &types) {
  if (!types.cursor.accept("of")) return {};
  return types.context.arena.copy(types.typeBinders());
}

/// `[!]type arrow ... result`. Proofs are counted only while they come first: lint refuses any other order.
TypeRef contents(TypeParser &types, DataCon &constructor, SmallVectorImpl<bool> &strict) {
  Cursor &cursor = types.cursor;
  Builtins &builtins = types.context.builtins;
  bool isStrict = cursor.accept("!");
  TypeRef held = types.infix();
  if (!isStrict && strict.empty() && cursor.accept("=>#")) {
    ++constructor.proofCount;
    return builtins.proofFunction(held, contents(types, constructor, strict));
  }
  bool isDictionary = cursor.accept("=>");
  if (!isDictionary && !cursor.accept("->")) {
    if (isStrict) cursor.expect("->");
    return held;
  }
  strict.push_back(isStrict);
  TypeRef rest = contents(types, constructor, strict);
  return isDictionary ? builtins.dictFunction(held, rest) : builtins.function(held, rest);
}

const DataCon *constructor(TypeParser &types, const DataDecl &parent, uint32_t tag) {
  TypeParser::Region region(types);
  const Token &name = types.cursor.binder();
  auto *result = types.context.arena.make<DataCon>(DataCon{{parent.name.module, Name(name.text)}, &parent, tag});
  result->span = name.span;
  types.cursor.expect("::");
  SmallVector<const TyVar *> variables = types.quantifier("forall");
  result->universalCount = variables.size();
  llvm::append_range(variables, types.quantifier("exists"));
  result->existentialCount = variables.size() - result->universalCount;
  SmallVector<bool> strict;
  result->type = forAll(types.context, variables, contents(types, *result, strict));
  result->strict = types.context.arena.copy(strict);
  return result;
}

DataDecl *withConstructors(TypeParser &types, DataDecl *data) {
  SmallVector<const DataCon *> all;
  while (types.cursor.accept("|")) all.push_back(constructor(types, *data, all.size()));
  data->constructors = types.context.arena.copy(all);
  return data;
}

/// An application of a constant.
TypeRef leftSide(TypeParser &types) {
  const Token &first = types.cursor.peek();
  TypeRef type = types.application();
  if (!isa<TyCon>(headOf(type))) types.cursor.fail(types.cursor.since(first), Expected, "an application of a family");
  return type;
}

DataDecl *instanceHead(TypeParser &types, GlobalName name) {
  types.cursor.expect("::");
  ArrayRef<const TyVar *> variables = types.context.arena.copy(types.quantifier("forall"));
  TypeRef head = leftSide(types);
  return types.context.arena.make<DataDecl>(DataDecl{name, cast<TyCon>(headOf(head)), variables, head});
}

} // namespace

void parseConstant(TypeParser &types, TyCon &tycon) {
  Cursor &cursor = types.cursor;
  if (tycon.isFamily()) {
    cursor.expect("arity");
    const Token &number = cursor.expect(Token::Form::Number, "a number");
    if (number.text.getAsInteger(10, tycon.arity)) cursor.fail(number.span, BadNumber, number.text);
  }
  tycon.kind = signature(types);
  if (!cursor.accept("roles")) return;
  SmallVector<Role> roles;
  while (auto role = acceptWord<Role>(cursor, RoleWords)) roles.push_back(*role);
  tycon.roles = types.context.arena.copy(roles);
}

DataDecl *parseData(TypeParser &types, const TyCon &tycon) {
  auto *data = types.context.arena.make<DataDecl>(DataDecl{tycon.name, &tycon, {}, &tycon});
  {
    TypeParser::Region region(types);
    data->variables = parameters(types);
    for (const TyVar *variable : data->variables) data->head = types.context.app(data->head, variable);
    if (tycon.flavour == TyCon::Flavour::Newtype) data->representation = definition(types);
  }
  return data->isNewtype() ? data : withConstructors(types, data);
}

DataDecl *parseDataInstance(TypeParser &types, GlobalName name) {
  DataDecl *data = nullptr;
  {
    TypeParser::Region region(types);
    data = instanceHead(types, name);
  }
  return withConstructors(types, data);
}

DataDecl *parseNewtypeInstance(TypeParser &types, GlobalName name) {
  DataDecl *data = instanceHead(types, name);
  data->representation = definition(types);
  return data;
}

Axiom *parseAxiom(TypeParser &types, GlobalName name) {
  Arena &arena = types.context.arena;
  types.cursor.expect("::");
  ArrayRef<const TyVar *> variables = arena.copy(types.quantifier("forall"));
  Spine lhs = spineOf(leftSide(types));
  if (const Token &tilde = types.cursor.next(); tilde.form != Token::Form::Operator || tilde.text != "~")
    types.cursor.fail(tilde.span, ExpectedToken, "~");
  auto *axiom = arena.make<Axiom>(Axiom{name, lhs.con(), variables, arena.copy(lhs.arguments), types.type()});
  axiom->index = types.context.equations(axiom->family).size();
  return axiom;
}

const TyCon *parseLambda(TypeParser &types) {
  TypeRef kind = signature(types);
  ArrayRef<const TyVar *> variables = parameters(types);
  return types.context.lambdaFamily(kind, variables, definition(types));
}

void parseValue(TypeParser &types, Global &global) {
  global.type = signature(types);
  types.cursor.expect("=");
  global.body = parseTerm(types);
}

void parseForeign(TypeParser &types, Global &global) {
  Cursor &cursor = types.cursor;
  global.type = signature(types);
  cursor.expect("=");
  auto *foreign = types.context.arena.make<Foreign>();
  global.foreign = foreign;
  if (!cursor.accept("prim")) {
    cursor.expect("ccall");
    foreign->convention = Foreign::Convention::CCall;
  }
  foreign->symbol = Name(cursor.expect(Token::Form::String, "a string").text);
  if (foreign->convention == Foreign::Convention::Primitive) return;

  SmallVector<Foreign::Scalar> scalars;
  while (auto scalar = acceptWord<Foreign::Scalar>(cursor, ScalarWords)) scalars.push_back(*scalar);
  foreign->parameters = types.context.arena.copy(scalars);
  cursor.expect("->");
  foreign->inIO = cursor.accept("io");
  auto result = acceptWord<Foreign::Scalar>(cursor, ScalarWords);
  if (!result) cursor.fail(cursor.peek().span, Expected, "a C type, such as `int32` or `void`");
  foreign->result = *result;
}

} // namespace matcha::ir::text
