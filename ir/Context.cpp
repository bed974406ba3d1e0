// The part of Context that makes and shares nodes. Declarations.cpp has the part that finds things by name.
#include "ir/ContextTables.h"

#include <llvm/Support/xxhash.h>

namespace matcha::ir {
namespace {

uint64_t hashOf(uint64_t hash, TypeRef type) { return mixHash(hash, type->id); }
uint64_t hashOf(uint64_t hash, CoercionRef coercion) { return mixHash(hash, coercion->id); }
uint64_t hashOf(uint64_t hash, const Axiom *axiom) { return mixHash(hash, uintptr_t(axiom)); }
uint64_t hashOf(uint64_t hash, const DataDecl *data) { return mixHash(hash, uintptr_t(data)); }
template <class Part> uint64_t hashOf(uint64_t hash, ArrayRef<Part> parts) {
  for (Part part : parts) hash = hashOf(hash, part);
  return hash;
}

template <class Whole, class Part> void summarise(Whole &whole, const Part *part) {
  whole.summary |= part->summary;
  whole.varMask |= part->varMask;
}
void summarise(Coercion &, const Axiom *) {}
void summarise(Coercion &, const DataDecl *) {}
void summarise(Coercion &whole, const TyVar *binder) {
  summarise<Coercion, Type>(whole, binder);
  summarise(whole, binder->kind);
}
template <class Part> void summarise(Coercion &whole, ArrayRef<Part> parts) {
  for (Part part : parts) summarise(whole, part);
}

template <class Part> Part lasting(Arena &, Part part) { return part; }
template <class Part> ArrayRef<Part> lasting(Arena &arena, ArrayRef<Part> parts) { return arena.copy(parts); }

template <class Node, class Field> std::pair<Field Node::*, Field> with(Field Node::*field, Field value) {
  return {field, value};
}

} // namespace

Context::Context(ModuleStore &library) : library(library), tables(std::make_unique<Tables>()), builtins(*this) {}
Context::~Context() = default;

template <class Node> Node *Context::newType() {
  Node *node = arena.make<Node>();
  node->id = tables->firstParents.size();
  tables->firstParents.push_back(nullptr);
  return node;
}

TyCon *Context::tycon(GlobalName name, TyCon::Flavour flavour, TypeRef kind, uint32_t arity) {
  auto *node = newType<TyCon>();
  node->name = name;
  node->flavour = flavour;
  node->kind = kind;
  node->arity = arity;
  if (node->isFamily()) node->summary = Type::HasFamily;
  return node;
}

const TyVar *Context::tyVar(Name name, TypeRef kind, uint32_t level) {
  auto *node = newType<TyVar>();
  node->summary = Type::HasVar;
  node->varMask = tables->nextVariableBit();
  node->name = name;
  node->kind = kind;
  node->level = level;
  return node;
}

const Meta *Context::meta(TypeRef kind, uint32_t level, Meta::Flavour flavour, Name name) {
  auto *node = newType<Meta>();
  node->summary = Type::HasMeta;
  node->flavour = flavour;
  node->name = name;
  node->kind = kind;
  node->level = level;
  return node;
}

TypeRef Context::app(TypeRef function, TypeRef argument) {
  auto isSame = [&](const Type &other) {
    const auto *same = dyn_cast<AppType>(&other);
    return same && same->function == function && same->argument == argument;
  };
  uint32_t younger = std::max(function->id, argument->id);
  TypeRef firstParent = tables->firstParents[younger];
  if (firstParent && isSame(*firstParent)) return firstParent;
  uint64_t hash = hashOf(hashOf(0, function), argument);
  if (TypeRef known = firstParent ? tables->types.find(hash, isSame) : nullptr) return known;

  auto *node = newType<AppType>();
  node->function = function;
  node->argument = argument;
  const auto *inner = dyn_cast<AppType>(function);
  node->head = inner ? inner->head : function;
  node->argumentCount = inner ? inner->argumentCount + 1 : 1;
  node->looseDepth = std::max(function->looseDepth, argument->looseDepth);
  summarise(*node, function);
  summarise(*node, argument);
  if (firstParent)
    tables->types.insert(hash, node);
  else
    tables->firstParents[younger] = node;
  if (node->has(Type::HasForAll)) node->canonical = app(function->canonical, argument->canonical);
  return node;
}

TypeRef Context::apps(TypeRef function, ArrayRef<TypeRef> arguments) {
  for (TypeRef argument : arguments) function = app(function, argument);
  return function;
}

template <class Node> TypeRef Context::internLiteral(StringRef Node::*field, StringRef text) {
  uint64_t hash = llvm::xxh3_64bits(text);
  TypeRef known = tables->types.find(hash, [&](const Type &other) {
    const auto *same = dyn_cast<Node>(&other);
    return same && same->*field == text;
  });
  if (known) return known;

  auto *node = newType<Node>();
  node->*field = arena.copyText(text);
  tables->types.insert(hash, node);
  return node;
}

TypeRef Context::nat(StringRef digits) {
  StringRef significant = digits.ltrim('0');
  return internLiteral(&NatType::digits, significant.empty() ? "0" : significant);
}

TypeRef Context::symbol(StringRef text) { return internLiteral(&SymbolType::text, text); }

TypeRef Context::bound(uint32_t index) {
  while (tables->boundVariables.size() <= index) {
    auto *node = newType<BoundVar>();
    node->index = tables->boundVariables.size();
    node->looseDepth = node->index + 1;
    tables->boundVariables.push_back(node);
  }
  return tables->boundVariables[index];
}

TypeRef Context::rawForAll(Name name, Visibility visibility, TypeRef kind, TypeRef body) {
  uint64_t hash = hashOf(hashOf(mixHash(uint64_t(visibility), uintptr_t(name.text().data())), kind), body);
  TypeRef known = tables->types.find(hash, [&](const Type &other) {
    const auto *same = dyn_cast<ForAllType>(&other);
    return same && same->body == body && same->kind == kind && same->name == name && same->visibility == visibility;
  });
  if (known) return known;

  auto *node = newType<ForAllType>();
  node->name = name;
  node->visibility = visibility;
  node->kind = kind;
  node->body = body;
  node->summary = Type::HasForAll;
  node->looseDepth = std::max(kind->looseDepth, std::max(body->looseDepth, 1U) - 1);
  summarise(*node, kind);
  summarise(*node, body);
  tables->types.insert(hash, node);
  node->canonical = rawForAll({}, Visibility::Specified, kind->canonical, body->canonical);
  return node;
}

template <class Node> Node *Context::newCoercion() {
  Node *node = arena.make<Node>();
  node->id = tables->coercionCount++;
  return node;
}

/// The one node of class `Node` whose fields have the given values.
template <class Node, class... Fields>
CoercionRef Context::internCoercion(std::pair<Fields Node::*, Fields>... fields) {
  uint64_t hash = mixHash(0, uint64_t(Node().form));
  ((hash = hashOf(hash, fields.second)), ...);
  CoercionRef known = tables->coercions.find(hash, [&](const Coercion &other) {
    const auto *same = dyn_cast<Node>(&other);
    return same && ((same->*fields.first == fields.second) && ...);
  });
  if (known) return known;

  Node *node = newCoercion<Node>();
  ((node->*fields.first = lasting(arena, fields.second)), ...);
  (summarise(*static_cast<Coercion *>(node), fields.second), ...);
  tables->coercions.insert(hash, node);
  return node;
}

const CoVar *Context::coVar(Name name, TypeRef proposition) {
  auto *node = newCoercion<CoVar>();
  node->summary = Coercion::HasCoVar;
  node->varMask = tables->nextVariableBit();
  node->name = name;
  node->proposition = proposition;
  return node;
}

const CoHole *Context::coHole() {
  auto *node = newCoercion<CoHole>();
  node->summary = Coercion::HasHole;
  return node;
}

CoercionRef Context::refl(TypeRef type) {
  if (type->cachedRefl) return type->cachedRefl;
  auto *node = newCoercion<ReflCo>();
  node->type = type;
  summarise(*node, type);
  return type->cachedRefl = node;
}

CoercionRef Context::makeSym(CoercionRef operand) { return internCoercion(with(&SymCo::operand, operand)); }

CoercionRef Context::makeTrans(CoercionRef first, CoercionRef second) {
  return internCoercion(with(&TransCo::first, first), with(&TransCo::second, second));
}

CoercionRef Context::makeArrow(CoercionRef parameter, CoercionRef result) {
  return internCoercion(with(&ArrowCo::parameter, parameter), with(&ArrowCo::result, result));
}

CoercionRef Context::makeProofArrow(TypeRef proposition, CoercionRef body) {
  return internCoercion(with(&ProofArrowCo::proposition, proposition), with(&ProofArrowCo::body, body));
}

CoercionRef Context::makeApp(CoercionRef function, CoercionRef argument) {
  return internCoercion(with(&AppCo::function, function), with(&AppCo::argument, argument));
}

CoercionRef Context::makeForAll(const TyVar *variable, CoercionRef body) {
  return internCoercion(with(&ForAllCo::variable, variable), with(&ForAllCo::body, body));
}

CoercionRef Context::makeAxiom(const Axiom *axiom, ArrayRef<CoercionRef> arguments) {
  return internCoercion(with(&AxiomCo::axiom, axiom), with(&AxiomCo::arguments, arguments));
}

CoercionRef Context::makeLeft(CoercionRef operand) { return internCoercion(with(&LeftCo::operand, operand)); }

CoercionRef Context::makeRight(CoercionRef operand) { return internCoercion(with(&RightCo::operand, operand)); }

CoercionRef Context::makeInst(CoercionRef operand, TypeRef argument) {
  return internCoercion(with(&InstCo::operand, operand), with(&InstCo::argument, argument));
}

CoercionRef Context::makeCompute(TypeRef application) {
  return internCoercion(with(&ComputeCo::application, application));
}

CoercionRef Context::makeUnwrap(const DataDecl *newtype, ArrayRef<TypeRef> arguments) {
  return internCoercion(with(&UnwrapCo::newtype, newtype), with(&UnwrapCo::arguments, arguments));
}

CoercionRef Context::makePhantom(TypeRef lhs, TypeRef rhs) {
  return internCoercion(with(&PhantomCo::lhs, lhs), with(&PhantomCo::rhs, rhs));
}

} // namespace matcha::ir
