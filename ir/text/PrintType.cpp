#include "ir/text/PrintType.h"

#include "ir/Substitute.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::ir::text {
namespace {

/// A longer list is written with `':`, which lets its tails be shared.
constexpr size_t LongestBracketedList = 8;

bool isBuiltin(const TyCon *tycon, StringRef name) {
  return tycon && tycon->name.name.text() == name && tycon->name.module.text() == BuiltinModule;
}

const void *keyOf(TypeRef type) { return type->canonical; }
const void *keyOf(CoercionRef coercion) { return coercion; }

} // namespace

TypePrinter::Region::~Region() {
  printer.typeNames.unbindTo(types);
  printer.proofNames.unbindTo(proofs);
  for (; printer.openBinders.size() > binders; printer.openBinders.pop_back())
    printer.isOpen[printer.openBinders.back()] = false;
  // A binder of the phrase's own hides which others it needs, so assume that it needs them all.
  if (!printer.isOpen[printer.needed]) printer.needed = binders == 0 ? 0 : printer.openBinders.back();
}

void TypePrinter::open(const void *node) {
  openBinders.push_back(binders[node] = isOpen.size());
  isOpen.push_back(true);
}

Doc TypePrinter::bind(const TyVar *variable) {
  Doc kind = resolve(variable->kind) == builtins.type ? nullptr : type(variable->kind);
  StringRef name = typeNames.bind(variable, variable->name);
  open(variable);
  return kind ? doc("(", name, " :: ", doc.indent(kind), ")") : doc.text(name);
}

Doc TypePrinter::bind(const CoVar *variable) {
  Doc proposition = type(variable->proposition);
  StringRef name = proofNames.bind(variable, variable->name);
  open(variable);
  return doc("{", name, " :: ", doc.indent(proposition), "}");
}

Doc TypePrinter::quantifier(StringRef keyword, ArrayRef<const TyVar *> variables) {
  SmallVector<Doc> parts{doc.text(keyword)};
  for (const TyVar *variable : variables) parts.push_back(bind(variable));
  return doc(doc.hang(parts), ".");
}

Doc TypePrinter::variable(const void *node, Name name, const LocalNames &locals) {
  StringRef bound = locals.lookup(node);
  if (bound.empty()) return doc.text(name ? name.text() : "_");
  needed = std::max(needed, binders.lookup(node));
  return doc.text(bound);
}

Doc TypePrinter::constant(const TyCon *tycon) {
  if (Context::isLambda(tycon)) return doc.text(names.lambdaName(tycon).text());
  StringRef name = tycon->name.name.text();
  bool likeVariable = !name.empty() && (llvm::isLower(name.front()) || name.front() == '_');
  return doc.text(!likeVariable && names.claim(tycon->name) ? spellName(name) : names.qualified(tycon->name));
}

Doc TypePrinter::topLevel(GlobalName name) {
  return doc.text(names.claim(name) ? spellName(name.name.text()) : names.qualified(name));
}

/// Only wide phrases are remembered. A narrow one costs little to build again, with the best names for its place.
template <class Node> TypePrinter::Phrase TypePrinter::remembered(const Node *node, Sort sort) {
  Remembered result = phrases.lookup(keyOf(node));
  if (!result.phrase.doc || !isOpen[result.innermost]) {
    Binder outer = std::exchange(needed, 0);
    Phrase built = build(node);
    result = {{doc.phrase(sort, built.doc), built.level}, std::exchange(needed, outer)};
    if (node->varMask == 0) result.innermost = 0;
    if (built.doc->width > Documents::WidePhrase) phrases[keyOf(node)] = result;
  }
  needed = std::max(needed, result.innermost);
  return result.phrase;
}

Doc TypePrinter::place(Phrase phrase, Level level) {
  return phrase.level < level ? doc.parentheses(phrase.doc) : doc.group(phrase.doc);
}

/// The links of a chain that nests to the right are in one group, so they break together and need no indentation.
TypePrinter::Phrase TypePrinter::chain(Doc first, Doc connective, Phrase rest) {
  return {doc(first, connective, doc.line, rest.doc), Level::Open};
}

TypePrinter::Phrase TypePrinter::build(TypeRef value) {
  switch (value->form) {
  case Type::Form::Con: return {constant(cast<TyCon>(value))};
  case Type::Form::Var: return {variable(value, cast<TyVar>(value)->name, typeNames)};
  case Type::Form::Meta: return {doc.text(fmt::format("?{}", value->id))};
  case Type::Form::Bound: return {doc.text(fmt::format("?bound{}", cast<BoundVar>(value)->index))};
  case Type::Form::Nat: return {doc.text(cast<NatType>(value)->digits)};
  case Type::Form::Symbol: return {doc.text(quoted(cast<SymbolType>(value)->text, '"'))};
  case Type::Form::ForAll: return value->looseDepth ? Phrase{doc.text("?forall")} : quantified(value);
  case Type::Form::App: break;
  }
  return application(value);
}

TypePrinter::Phrase TypePrinter::quantified(TypeRef value) {
  SmallVector<const TyVar *> variables;
  TypeRef body = instantiateWhile(context, value, [&](const ForAllType &binder, TypeRef kind) {
    return variables.emplace_back(context.tyVar(binder.name, kind));
  });
  Region region(*this);
  Doc prefix = quantifier("forall", variables);
  return {doc(prefix, doc.line, type(body)), Level::Open};
}

TypePrinter::Phrase TypePrinter::application(TypeRef value) {
  if (auto sugared = arrow(value)) return *sugared;
  if (auto sugared = promotedList(value)) return *sugared;
  Spine spine = spineOf(value);
  if (const TyCon *head = spine.con()) {
    if (auto sugared = brackets(head, spine.arguments)) return *sugared;
    if (auto sugared = infix(head, spine.arguments)) return *sugared;
  }
  SmallVector<Doc> parts{type(spine.head, Level::Atom)};
  TypeRef kind = isa<BoundVar>(spine.head) ? nullptr : kindOf(context, spine.head);
  for (TypeRef argument : spine.arguments) {
    const auto *binder = kind ? dyn_cast<ForAllType>(resolve(kind)) : nullptr;
    auto function = kind ? builtins.asFunction(kind) : std::nullopt;
    kind = binder ? binder->body : function ? function->result : nullptr;
    parts.push_back(binder ? doc("@", type(argument, Level::Atom)) : type(argument, Level::Atom));
  }
  return {doc.hang(parts), Level::Applied};
}

std::optional<TypePrinter::Phrase> TypePrinter::arrow(TypeRef value) {
  if (auto function = builtins.asFunction(value)) {
    Doc parameter = type(function->parameter, Level::Infix);
    TypeRef matchability = resolve(function->matchability);
    Doc connective = matchability == builtins.matchable     ? doc.text(" ->")
                     : matchability == builtins.unmatchable ? doc.text(" ->>")
                                                            : doc(" -> @", type(matchability, Level::Atom));
    return chain(parameter, connective, phrase(function->result));
  }
  auto proof = builtins.asProofFunction(value);
  auto parts = proof ? proof : builtins.asDictFunction(value);
  if (!parts) return std::nullopt;
  Doc premise = type(parts->context, Level::Applied);
  return chain(premise, doc.text(proof ? " =>#" : " =>"), phrase(parts->body));
}

/// Whether a kind argument may be left out, for the parser to find from a type of that kind.
bool TypePrinter::isKindOf(TypeRef kind, TypeRef value) {
  TypeRef actual = value->looseDepth ? nullptr : kindOf(context, value);
  return actual && identical(actual, kind);
}

std::optional<TypePrinter::Phrase> TypePrinter::brackets(const TyCon *head, ArrayRef<TypeRef> arguments) {
  if (head == builtins.list && arguments.size() == 1) return Phrase{doc("[", doc.indent(type(arguments[0])), "]")};
  if (!Builtins::isTuple(head) || arguments.size() < 2 || arguments.size() != head->roles.size()) return std::nullopt;
  SmallVector<Doc> components;
  for (TypeRef argument : arguments) components.push_back(type(argument));
  return Phrase{doc("(", doc.separated(components, ","), ")")};
}

std::optional<TypePrinter::Phrase> TypePrinter::promotedList(TypeRef value) {
  if (!isBuiltin(dyn_cast<TyCon>(headOf(value)), "':")) return std::nullopt;
  SmallVector<TypeRef> elements;
  Spine cell = spineOf(value);
  TypeRef kind = cell.arguments.front();
  for (; isBuiltin(cell.con(), "':") && cell.arguments.size() == 3; cell = spineOf(cell.arguments[2])) {
    if (!identical(cell.arguments[0], kind) || elements.size() == LongestBracketedList) return std::nullopt;
    elements.push_back(cell.arguments[1]);
  }
  if (!isBuiltin(cell.con(), "'[]") || cell.arguments.size() != 1 || !identical(cell.arguments[0], kind) ||
      !isKindOf(kind, elements.front()))
    return std::nullopt;
  SmallVector<Doc> parts;
  for (TypeRef element : elements) parts.push_back(type(element));
  // `'['` would be a character.
  bool needsSpace = layOutLine(parts.front(), 1).front() == '\'';
  return Phrase{doc(needsSpace ? "'[ " : "'[", doc.separated(parts, ","), "]")};
}

/// An operator stands between its two arguments. If its kind starts with a `forall`, that is for their kind.
std::optional<TypePrinter::Phrase> TypePrinter::infix(const TyCon *head, ArrayRef<TypeRef> arguments) {
  StringRef name = head->name.name.text();
  if (!isOperator(name.starts_with("':") ? name.drop_front() : name) || !head->kind) return std::nullopt;
  if (isa<ForAllType>(head->kind) ? arguments.size() != 3 || !isKindOf(arguments[0], arguments[1])
                                  : arguments.size() != 2)
    return std::nullopt;
  if (!names.claim(head->name)) return std::nullopt;
  Doc lhs = type(arguments[arguments.size() - 2], Level::Applied);
  Phrase rhs = phrase(arguments.back());
  Doc rest = rhs.level == Level::Infix && isBuiltin(head, "':") ? rhs.doc : place(rhs, Level::Applied);
  return Phrase{doc(lhs, doc.group(doc(doc.line, name, " ")), rest), Level::Infix};
}

TypePrinter::Phrase TypePrinter::keyword(StringRef word, ArrayRef<Doc> operands) {
  SmallVector<Doc> parts{doc(word, " ", operands.front())};
  llvm::append_range(parts, operands.drop_front());
  return {doc.hang(parts), Level::Infix};
}

TypePrinter::Phrase TypePrinter::congruence(CoercionRef value) {
  SmallVector<CoercionRef> steps;
  while (isa<AppCo, InstCo>(value)) {
    steps.push_back(value);
    value = isa<AppCo>(value) ? cast<AppCo>(value)->function : cast<InstCo>(value)->operand;
  }
  SmallVector<Doc> parts{coercion(value, Level::Atom)};
  for (CoercionRef step : llvm::reverse(steps))
    parts.push_back(isa<AppCo>(step) ? coercion(cast<AppCo>(step)->argument, Level::Atom)
                                     : doc("@", type(cast<InstCo>(step)->argument, Level::Atom)));
  return {doc.hang(parts), Level::Applied};
}

TypePrinter::Phrase TypePrinter::build(CoercionRef value) {
  auto atom = [&](CoercionRef part) { return coercion(part, Level::Atom); };
  auto typeAtom = [&](TypeRef part) { return type(part, Level::Atom); };
  switch (value->form) {
  case Coercion::Form::Var: return {variable(value, Name("co"), proofNames)};
  case Coercion::Form::Refl: return keyword("refl", typeAtom(cast<ReflCo>(value)->type));
  case Coercion::Form::Sym: return keyword("sym", atom(cast<SymCo>(value)->operand));
  case Coercion::Form::Left: return keyword("left", atom(cast<LeftCo>(value)->operand));
  case Coercion::Form::Right: return keyword("right", atom(cast<RightCo>(value)->operand));
  case Coercion::Form::Compute: return keyword("compute", typeAtom(cast<ComputeCo>(value)->application));
  case Coercion::Form::Trans:
    return keyword("trans", {atom(cast<TransCo>(value)->first), atom(cast<TransCo>(value)->second)});
  case Coercion::Form::Phantom:
    return keyword("phantom", {typeAtom(cast<PhantomCo>(value)->lhs), typeAtom(cast<PhantomCo>(value)->rhs)});
  case Coercion::Form::App:
  case Coercion::Form::Inst: return congruence(value);
  case Coercion::Form::Arrow: {
    Doc parameter = coercion(cast<ArrowCo>(value)->parameter, Level::Infix);
    return chain(parameter, doc.text(" ->"), phrase(cast<ArrowCo>(value)->result));
  }
  case Coercion::Form::ProofArrow: {
    Doc proposition = doc("{", type(cast<ProofArrowCo>(value)->proposition), "}");
    return chain(proposition, doc.text(" =>#"), phrase(cast<ProofArrowCo>(value)->body));
  }
  case Coercion::Form::ForAll: {
    Region region(*this);
    Doc prefix = quantifier("forall", cast<ForAllCo>(value)->variable);
    return {doc(prefix, doc.line, coercion(cast<ForAllCo>(value)->body)), Level::Open};
  }
  case Coercion::Form::Axiom: {
    const Axiom *axiom = cast<AxiomCo>(value)->axiom;
    SmallVector<Doc> parts{Context::isLambda(axiom->family) ? constant(axiom->family) : topLevel(axiom->name)};
    for (CoercionRef argument : cast<AxiomCo>(value)->arguments) parts.push_back(atom(argument));
    return keyword("axiom", parts);
  }
  case Coercion::Form::Unwrap: {
    SmallVector<Doc> parts{topLevel(cast<UnwrapCo>(value)->newtype->name)};
    for (TypeRef argument : cast<UnwrapCo>(value)->arguments) parts.push_back(typeAtom(argument));
    return keyword("unwrap", parts);
  }
  case Coercion::Form::Hole: break;
  }
  CoercionRef solution = cast<CoHole>(value)->solution;
  return solution ? phrase(solution) : Phrase{doc.text("?hole")};
}

} // namespace matcha::ir::text
