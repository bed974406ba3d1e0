// A type is a number: a tag followed by the node's parts, or else the position of a node that the record already has.
// Nodes are counted as they end.
#include "ir/serial/TypeCodec.h"

#include "support/InternalError.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/SaveAndRestore.h>

namespace matcha::ir {
namespace {

enum Tag : uint8_t { AppTag, ConTag, LambdaTag, VarTag, BoundTag, ForAllTag, NatTag, SymbolTag, FirstPosition };
enum AxiomTag : uint8_t { NoAxiom, NamedAxiom, LambdaAxiom, AxiomTags };

} // namespace

void TypeWriter::type(TypeRef value) {
  value = resolve(value);
  if (auto known = written.find(value); known != written.end()) return record.number(FirstPosition + known->second);
  node(value);
  unsigned position = written.size();
  written[value] = position;
}

void TypeWriter::constant(const TyCon &value) {
  if (!Context::isLambda(&value)) {
    record.number(ConTag);
    return record.globalName(value.name);
  }
  const Axiom *equation = context.equations(&value).front();
  record.number(LambdaTag);
  type(value.kind);
  variables(equation->variables);
  type(equation->rhs);
}

void TypeWriter::node(TypeRef value) {
  switch (value->form) {
  case Type::Form::Con: return constant(*cast<TyCon>(value));
  case Type::Form::Meta: internalError("a metavariable was left in a type that goes to a module file");
  case Type::Form::App:
    record.number(AppTag);
    type(cast<AppType>(value)->function);
    return type(cast<AppType>(value)->argument);
  case Type::Form::Var:
    record.number(VarTag);
    record.name(cast<TyVar>(value)->name);
    return type(cast<TyVar>(value)->kind);
  case Type::Form::Bound: record.number(BoundTag); return record.number(cast<BoundVar>(value)->index);
  case Type::Form::Nat: record.number(NatTag); return record.text(cast<NatType>(value)->digits);
  case Type::Form::Symbol: record.number(SymbolTag); return record.text(cast<SymbolType>(value)->text);
  case Type::Form::ForAll: {
    const auto *binder = cast<ForAllType>(value);
    record.number(ForAllTag);
    record.name(binder->name);
    record.number(uint64_t(binder->visibility));
    type(binder->kind);
    return type(binder->body);
  }
  }
}

void TypeWriter::optionalType(TypeRef value) {
  record.number(value != nullptr);
  if (value) type(value);
}

void TypeWriter::types(ArrayRef<TypeRef> values) {
  record.number(values.size());
  for (TypeRef value : values) type(value);
}

void TypeWriter::variables(ArrayRef<const TyVar *> values) {
  record.number(values.size());
  for (const TyVar *value : values) type(value);
}

void TypeWriter::axiom(const Axiom *value) {
  if (!value) return record.number(NoAxiom);
  if (Context::isLambda(value->family)) {
    record.number(LambdaAxiom);
    return type(value->family);
  }
  record.number(NamedAxiom);
  record.globalName(value->name);
}

TypeRef TypeReader::shared() {
  uint64_t tag = record.numberBelow(FirstPosition + nodes.size());
  if (tag >= FirstPosition) return nodes[tag - FirstPosition];
  TypeRef result = node(tag);
  nodes.push_back(result);
  return result;
}

TypeRef TypeReader::node(uint64_t tag) {
  switch (tag) {
  case AppTag: {
    TypeRef function = shared();
    return context.app(function, shared());
  }
  case ConTag: return required(context.findTyCon(record.globalName()));
  case LambdaTag: {
    TypeRef kind = type();
    std::vector<const TyVar *> parameters = variables();
    return context.lambdaFamily(kind, parameters, type());
  }
  case VarTag: {
    Name name = record.name();
    return context.tyVar(name, type());
  }
  case BoundTag: return context.bound(record.numberBelow(binderDepth));
  case ForAllTag: {
    Name name = record.name();
    auto visibility = Visibility(record.numberBelow(uint64_t(Visibility::Required) + 1));
    TypeRef kind = shared();
    llvm::SaveAndRestore underBinder(binderDepth, binderDepth + 1);
    return context.rawForAll(name, visibility, kind, shared());
  }
  case NatTag: {
    StringRef digits = record.text();
    if (!llvm::all_of(digits, llvm::isDigit)) record.damaged();
    return context.nat(digits);
  }
  default: return context.symbol(record.text());
  }
}

TypeRef TypeReader::type() {
  TypeRef result = shared();
  if (result->looseDepth != 0) record.damaged();
  return result;
}

TypeRef TypeReader::optionalType() { return record.numberBelow(2) ? type() : nullptr; }

std::vector<TypeRef> TypeReader::types() {
  std::vector<TypeRef> values;
  for (uint64_t count = record.number(); count > 0; --count) values.push_back(type());
  return values;
}

const TyVar *TypeReader::variable() { return required(dyn_cast<TyVar>(type())); }

std::vector<const TyVar *> TypeReader::variables() {
  std::vector<const TyVar *> values;
  for (uint64_t count = record.number(); count > 0; --count) values.push_back(variable());
  return values;
}

const TyCon *TypeReader::tycon() {
  TypeRef value = optionalType();
  return value ? required(dyn_cast<TyCon>(value)) : nullptr;
}

const Axiom *TypeReader::axiom() {
  switch (record.numberBelow(AxiomTags)) {
  case NoAxiom: return nullptr;
  case NamedAxiom: return required(context.findAxiom(record.globalName()));
  default: return required(context.findAxiom(required(dyn_cast<TyCon>(type()))->name));
  }
}

} // namespace matcha::ir
