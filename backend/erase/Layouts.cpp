#include "backend/erase/Layouts.h"

#include "ir/Substitute.h"

namespace matcha::backend {

using ir::TypeRef;
using Flavour = ir::TyCon::Flavour;

/// Newtypes may be cyclic, so only this many are looked through.
constexpr unsigned MaxNewtypeDepth = 16;

static const ir::TyCon *headConstant(TypeRef type) { return dyn_cast<ir::TyCon>(ir::headOf(type)); }

static bool mentions(TypeRef type, const ir::TyCon *tycon, DenseSet<TypeRef> &visited) {
  if (type == tycon) return true;
  if (!visited.insert(type).second) return false;
  if (const auto *app = dyn_cast<ir::AppType>(type))
    return mentions(app->function, tycon, visited) || mentions(app->argument, tycon, visited);
  const auto *binder = dyn_cast<ir::ForAllType>(type);
  return binder && mentions(binder->body, tycon, visited);
}

/// Looks under the binders of types and proofs.
TypeRef Layouts::skipErased(TypeRef type) const {
  for (;;) {
    if (const auto *binder = dyn_cast<ir::ForAllType>(type))
      type = binder->body;
    else if (auto qualified = context.builtins.asProofFunction(type))
      type = qualified->body;
    else
      return type;
  }
}

std::optional<Layouts::Arrow> Layouts::asArrow(TypeRef type) const {
  type = skipErased(type);
  if (auto function = context.builtins.asFunction(type)) return Arrow{function->parameter, function->result, false};
  if (auto qualified = context.builtins.asDictFunction(type)) return Arrow{qualified->context, qualified->body, true};
  return std::nullopt;
}

SmallVector<TypeRef, 8> Layouts::fieldTypes(const ir::DataCon &source) const {
  SmallVector<TypeRef, 8> fields;
  for (TypeRef rest = source.type; fields.size() < source.fieldCount();) {
    Arrow arrow = asArrow(rest).value();
    fields.push_back(arrow.parameter);
    rest = arrow.result;
  }
  return fields;
}

/// The constant at the head of a type, under any newtypes. It may be null.
const ir::TyCon *Layouts::representationHead(TypeRef type) {
  const ir::TyCon *head = headConstant(skipErased(type));
  for (unsigned depth = 0; head && head->flavour == Flavour::Newtype && depth < MaxNewtypeDepth; ++depth)
    head = headConstant(skipErased(context.dataDecl(head)->representation));
  return head;
}

bool Layouts::isClass(const ir::TyCon *tycon) const {
  if (!tycon) return false;
  TypeRef kind = tycon->kind;
  while (auto arrow = asArrow(kind)) kind = arrow->result;
  return skipErased(kind) == context.builtins.constraint;
}

bool Layouts::isRecursive(const ir::DataDecl &data) {
  auto [entry, isNew] = recursiveTypes.try_emplace(&data, false);
  if (!isNew) return entry->second;
  DenseSet<TypeRef> visited;
  for (const ir::DataCon *each : data.constructors)
    for (TypeRef field : fieldTypes(*each)) entry->second |= mentions(field, data.tycon, visited);
  return entry->second;
}

Slot Layouts::strictSlot(TypeRef type) {
  const ir::TyCon *head = representationHead(type);
  const ir::Builtins &builtins = context.builtins;
  if (head == builtins.intType || head == builtins.charType) return Slot::integer();
  return head == builtins.doubleType || head == builtins.floatType ? Slot::real() : Slot::value();
}

const Constructor *Layouts::constructor(const ir::DataCon &source) {
  if (const Constructor *known = constructors.lookup(&source)) return known;
  SmallVector<Slot, 8> fields;
  for (auto [type, strict] : llvm::zip(fieldTypes(source), source.strict))
    fields.push_back(strict ? strictSlot(type) : Slot::lazy());
  Constructor description{source.name, source.tag, static_cast<uint32_t>(source.parent->constructors.size()), fields};
  description.isDictionary = isClass(source.parent->tycon);
  description.refinesTypes = source.proofCount > 0;
  description.isRecursive = isRecursive(*source.parent);
  description.family = source.parent->name.name;
  return constructors[&source] = builder.constructor(description);
}

Variable::Sort Layouts::sortOf(TypeRef type) {
  const ir::TyCon *head = headConstant(type);
  if (head ? isClass(head) : !isa<ir::ForAllType>(type) && ir::kindOf(context, type) == context.builtins.constraint)
    return Variable::Sort::Dictionary;
  head = representationHead(type);
  bool isFixed = head && (head->flavour == Flavour::Data || head->flavour == Flavour::Primitive);
  return isFixed ? Variable::Sort::Monomorphic : Variable::Sort::Ordinary;
}

bool Layouts::yieldsDictionary(TypeRef type) {
  for (auto arrow = asArrow(type); arrow && arrow->takesDictionary; arrow = asArrow(type)) type = arrow->result;
  return isClass(headConstant(skipErased(type)));
}

bool Layouts::yieldsAction(TypeRef type, size_t arguments) {
  for (; arguments > 0; --arguments) {
    std::optional<Arrow> arrow = asArrow(type);
    if (!arrow) return false;
    type = arrow->result;
  }
  return representationHead(type) == context.builtins.io;
}

} // namespace matcha::backend
