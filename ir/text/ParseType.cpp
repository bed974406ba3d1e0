#include "ir/text/ParseType.h"

#include "ir/Substitute.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/SaveAndRestore.h>

namespace matcha::ir::text {
namespace {

using Form = Token::Form;

/// Abbreviations under ever new binders could take exponential time. These bound the tokens that are read for them.
constexpr int64_t ExpansionAllowance = 1'000'000, ExpansionFactor = 64;

bool startsAbbreviation(const Token *token) {
  return (token->is("type") || token->is("coercion")) && token[1].form == Form::Abbreviation && token[2].is("=");
}

} // namespace

TypeParser::TypeParser(Context &context, Cursor &cursor, ModuleNames &names)
    : context(context), cursor(cursor), names(names) {
  findAbbreviations();
}

void TypeParser::findAbbreviations() {
  last = cursor.position;
  while (last->form != Form::End && !(last->is("where") && startsAbbreviation(last + 1))) ++last;
  const Token *token = last;
  for (; token->form != Form::End; ++token) {
    if (!startsAbbreviation(token)) continue;
    Abbreviation found{token + 3, token->is("type") ? Sort::Type : Sort::Coercion};
    if (!abbreviations.try_emplace(token[1].text, found).second)
      cursor.fail(token[1].span, DeclaredTwice, token[1].text);
  }
  budget = ExpansionAllowance + ExpansionFactor * (token - cursor.position);
}

void TypeParser::finish() {
  if (cursor.position != last) cursor.fail(cursor.peek().span, Expected, "the end of the declaration");
}

const void *TypeParser::abbreviation(Sort sort) {
  const Token &name = cursor.next();
  auto found = abbreviations.find(name.text);
  if (found == abbreviations.end() || found->second.sort != sort)
    cursor.fail(name.span, Unknown, sort == Sort::Type ? "type" : "coercion", name.text);
  Abbreviation &entry = found->second;
  if (entry.isBeingRead) cursor.fail(name.span, Circular, name.text);

  if (!entry.meaning || (entry.innermost != 0 && (!isOpen[entry.innermost] || entry.hiding != hiding))) {
    llvm::SaveAndRestore place(cursor.position, entry.definition);
    llvm::SaveAndRestore reading(entry.isBeingRead, true);
    llvm::SaveAndRestore outer(needed, Binder{0});
    TypeRef asType = sort == Sort::Type ? type() : nullptr;
    entry.meaning = asType ? static_cast<const void *>(asType) : coercion();
    entry.innermost = asType && !asType->has(Type::HasVar) ? 0 : needed;
    entry.hiding = hiding;
    if (cursor.peek().form != Form::End && !startsAbbreviation(cursor.position))
      cursor.fail(cursor.peek().span, Expected, "the end of the abbreviation");
    budget -= cursor.position - entry.definition;
    if (budget < 0) cursor.fail(name.span, TooMuchExpansion);
  }
  needed = std::max(needed, entry.innermost);
  return entry.meaning;
}

TypeParser::Region::~Region() {
  parser.typeVariables.unbindTo(types);
  parser.proofVariables.unbindTo(proofs);
  parser.hiding = hiding;
  for (; parser.openBinders.size() > binders; parser.openBinders.pop_back())
    parser.isOpen[parser.openBinders.back()] = false;
  if (!parser.isOpen[parser.needed]) parser.needed = binders == 0 ? 0 : parser.openBinders.back();
}

template <class Node>
void TypeParser::bind(Locals<std::pair<const Node *, Binder>> &locals, StringRef name, const Node *node) {
  Binder binder = openBinders.emplace_back(isOpen.size());
  isOpen.push_back(true);
  if (locals.bind(name, {node, binder})) hiding = binder;
}

template <class Node>
const Node *TypeParser::lookup(const Locals<std::pair<const Node *, Binder>> &locals, const Token &name) {
  auto found = locals.lookup(name);
  if (!found) return nullptr;
  needed = std::max(needed, found->second);
  return found->first;
}

const TyVar *TypeParser::typeBinder() {
  bool hasKind = cursor.accept("(");
  StringRef name = cursor.binder().text;
  TypeRef kind = context.builtins.type;
  if (hasKind) {
    cursor.expect("::");
    kind = type();
    cursor.expect(")");
  }
  const TyVar *variable = context.tyVar(Name(name), kind);
  bind(typeVariables, name, variable);
  return variable;
}

SmallVector<const TyVar *> TypeParser::typeBinders() {
  SmallVector<const TyVar *> variables;
  while (cursor.peek().is("(") || cursor.peek().isName(Sort::Type)) variables.push_back(typeBinder());
  return variables;
}

SmallVector<const TyVar *> TypeParser::quantifier(StringRef keyword) {
  if (!cursor.accept(keyword)) return {};
  SmallVector<const TyVar *> variables = typeBinders();
  cursor.expect(".");
  return variables;
}

const CoVar *TypeParser::proofBinder() {
  StringRef name = cursor.binder().text;
  cursor.expect("::");
  const CoVar *variable = context.coVar(Name(name), type());
  cursor.expect("}");
  bind(proofVariables, name, variable);
  return variable;
}

TypeRef TypeParser::type() {
  Builtins &builtins = context.builtins;
  if (cursor.peek().is("forall")) {
    Region region(*this);
    SmallVector<const TyVar *> variables;
    while (cursor.peek().is("forall")) llvm::append_range(variables, quantifier("forall"));
    return forAll(context, variables, type());
  }
  TypeRef first = infix();
  if (cursor.accept("=>")) return builtins.dictFunction(first, type());
  if (cursor.accept("=>#")) return builtins.proofFunction(first, type());
  if (cursor.accept("->>")) return builtins.function(builtins.unmatchable, first, type());
  if (!cursor.accept("->")) return first;
  TypeRef matchability = cursor.accept("@") ? atom() : builtins.matchable;
  return builtins.function(matchability, first, type());
}

const TyCon *TypeParser::constant(const Token &name) {
  const TyCon *found = names.constant(name, cursor);
  if (!found) cursor.fail(name.span, Unknown, "type", name.text);
  return found;
}

TypeRef TypeParser::kindFor(TypeRef type, Span span) {
  TypeRef kind = kindOf(context, type);
  if (!kind) cursor.fail(span, UnknownKind);
  return kind;
}

TypeRef TypeParser::infix() {
  const Token &first = cursor.peek();
  TypeRef lhs = application();
  if (cursor.peek().form != Form::Operator) return lhs;
  Span span = cursor.since(first);
  const TyCon *head = constant(cursor.next());
  TypeRef function = isa<ForAllType>(head->kind) ? context.app(head, kindFor(lhs, span)) : head;
  return context.apps(function, {lhs, infix()});
}

bool TypeParser::atTypeAtom() const {
  const Token &next = cursor.peek();
  return next.isName(Sort::Type) || next.is("(") || next.is("[") || next.is("'[") || next.form == Form::Number ||
         next.form == Form::String || next.form == Form::Abbreviation;
}

TypeRef TypeParser::application() {
  TypeRef result = atom();
  while (cursor.accept("@") || atTypeAtom()) result = context.app(result, atom());
  return result;
}

SmallVector<TypeRef> TypeParser::commaSeparated(StringRef close) {
  SmallVector<TypeRef> types{type()};
  while (cursor.accept(",")) types.push_back(type());
  cursor.expect(close);
  return types;
}

TypeRef TypeParser::promotedList(const Token &open) {
  SmallVector<TypeRef> elements = commaSeparated("]");
  TypeRef kind = kindFor(elements.front(), cursor.since(open));
  TypeRef cons = context.app(context.findTyCon({BuiltinModule, "':"}), kind);
  TypeRef list = context.app(context.findTyCon({BuiltinModule, "'[]"}), kind);
  for (TypeRef element : llvm::reverse(elements)) list = context.apps(cons, {element, list});
  return list;
}

TypeRef TypeParser::atom() {
  if (!atTypeAtom()) cursor.fail(cursor.peek().span, Expected, "a type");
  if (cursor.peek().form == Form::Abbreviation) return static_cast<TypeRef>(abbreviation(Sort::Type));
  const Token &token = cursor.next();
  if (token.form == Form::String) return context.symbol(token.text);
  if (token.form == Form::Number) {
    if (!llvm::all_of(token.text, llvm::isDigit)) cursor.fail(token.span, BadNumber, token.text);
    return context.nat(token.text);
  }
  if (token.is("(")) return context.builtins.tuple(commaSeparated(")"));
  if (token.is("'[")) return promotedList(token);
  if (token.is("[")) {
    TypeRef element = type();
    cursor.expect("]");
    return context.builtins.listOf(element);
  }
  if (const TyVar *variable = lookup(typeVariables, token)) return variable;
  return constant(token);
}

CoercionRef TypeParser::coercion() {
  if (cursor.peek().is("forall")) {
    Region region(*this);
    SmallVector<const TyVar *> variables = quantifier("forall");
    CoercionRef result = coercion();
    for (const TyVar *variable : llvm::reverse(variables)) result = context.makeForAll(variable, result);
    return result;
  }
  if (cursor.accept("{")) {
    TypeRef proposition = type();
    cursor.expect("}");
    cursor.expect("=>#");
    return context.makeProofArrow(proposition, coercion());
  }
  CoercionRef first = atCoercionAtom() ? congruence() : keywordForm();
  return cursor.accept("->") ? context.makeArrow(first, coercion()) : first;
}

bool TypeParser::atCoercionAtom() const {
  const Token &next = cursor.peek();
  return next.isName(Sort::Coercion) || next.is("(") || next.form == Form::Abbreviation;
}

CoercionRef TypeParser::coercionAtom() {
  if (!atCoercionAtom()) cursor.fail(cursor.peek().span, Expected, "a coercion variable, or a coercion in parentheses");
  if (cursor.peek().form == Form::Abbreviation) return static_cast<CoercionRef>(abbreviation(Sort::Coercion));
  if (cursor.accept("(")) {
    CoercionRef inner = coercion();
    cursor.expect(")");
    return inner;
  }
  const Token &name = cursor.next();
  const CoVar *variable = lookup(proofVariables, name);
  if (!variable) cursor.fail(name.span, Unknown, "coercion", name.text);
  return variable;
}

CoercionRef TypeParser::congruence() {
  CoercionRef result = coercionAtom();
  while (atCoercionAtom() || cursor.peek().is("@"))
    result = cursor.accept("@") ? context.makeInst(result, atom()) : context.makeApp(result, coercionAtom());
  return result;
}

CoercionRef TypeParser::keywordForm() {
  if (cursor.accept("refl")) return context.refl(atom());
  if (cursor.accept("sym")) return context.makeSym(coercionAtom());
  if (cursor.accept("left")) return context.makeLeft(coercionAtom());
  if (cursor.accept("right")) return context.makeRight(coercionAtom());
  if (cursor.accept("compute")) return context.makeCompute(atom());
  if (cursor.accept("axiom")) return axiomUse();
  if (cursor.accept("unwrap")) return unwrapping();
  if (cursor.accept("trans")) {
    CoercionRef first = coercionAtom();
    return context.makeTrans(first, coercionAtom());
  }
  if (!cursor.accept("phantom")) cursor.fail(cursor.peek().span, Expected, "a coercion");
  TypeRef lhs = atom();
  return context.makePhantom(lhs, atom());
}

CoercionRef TypeParser::axiomUse() {
  const Token &name = cursor.name();
  const Axiom *axiom = context.findAxiom(names.resolve(name, cursor));
  if (const TyCon *lambda = axiom ? nullptr : names.constant(name, cursor); lambda && Context::isLambda(lambda))
    axiom = context.equations(lambda).front();
  if (!axiom) cursor.fail(name.span, Unknown, "axiom", name.text);
  SmallVector<CoercionRef> arguments;
  while (atCoercionAtom()) arguments.push_back(coercionAtom());
  return context.makeAxiom(axiom, arguments);
}

CoercionRef TypeParser::unwrapping() {
  const Token &name = cursor.name();
  const DataDecl *newtype = context.findData(names.resolve(name, cursor));
  if (!newtype) cursor.fail(name.span, Unknown, "newtype", name.text);
  SmallVector<TypeRef> arguments;
  while (atTypeAtom()) arguments.push_back(atom());
  return context.makeUnwrap(newtype, arguments);
}

} // namespace matcha::ir::text
