// Prints names, literals and types.
#include "frontend/BuiltinNames.h"
#include "frontend/Lexical.h"
#include "frontend/lex/Characters.h"
#include "frontend/print/Printer.h"
#include "support/InternalError.h"

namespace matcha::frontend {

using namespace ast;

namespace {

std::string quoted(StringRef text, char quote) {
  std::string result(1, quote);
  for (char c : text) {
    if (uint8_t(c) < ' ' || c == 0x7F)
      result += fmt::format("\\{}{}", int(c), quote == '"' ? "\\&" : "");
    else if (c == quote || c == '\\')
      result += {'\\', c};
    else
      result += c;
  }
  return result + quote;
}

} // namespace

std::string Printer::local(const void *binder, Name name) {
  unsigned &suffix = suffixes[binder];
  if (suffix == 0) suffix = ++counts[name];
  std::string text = suffix == 1 ? name.str() : fmt::format("{}#{}", name, suffix);
  return isOperator(name.text()) ? "(" + text + ")" : text;
}

void Printer::forgetLocals() {
  suffixes.clear();
  counts.clear();
}

std::string Printer::name(const Variable *variable) {
  return variable->global ? name(variable->global) : local(variable, variable->name);
}

std::string Printer::name(GlobalName global) {
  std::string text = global.module.text() == BuiltinModuleName ? global.name.str() : global.str();
  return isOperator(global.name.text()) ? "(" + text + ")" : text;
}

std::string Printer::literal(const Literal &literal) {
  StringRef sign = literal.negative ? "-" : "";
  switch (literal.kind) {
  case Literal::Kind::Integer: return fmt::format("{}{}", sign, literal.text);
  case Literal::Kind::Fractional: return fmt::format("{}{}e{}", sign, literal.text, literal.exponent);
  case Literal::Kind::String: return quoted(literal.text, '"');
  case Literal::Kind::Char: break;
  }
  std::string text;
  appendUtf8(text, literal.character);
  return quoted(text, '\'');
}

std::string Printer::kind(const Type *kind) { return kind ? " :: " + type(kind) : ""; }

std::string Printer::binders(ArrayRef<TypeBinder> binders) {
  return join(binders, "", [&](const TypeBinder &binder) {
    std::string text = name(binder.variable);
    text += kind(binder.kind);
    return binder.inferred ? " {" + text + "}" : binder.kind ? " (" + text + ")" : " " + text;
  });
}

std::string Printer::implicit(ArrayRef<TypeVariable *> variables) {
  if (variables.empty()) return "";
  return "forall? " + join(variables, " ", [&](const TypeVariable *variable) { return name(variable); }) + ". ";
}

std::string Printer::forall(ArrayRef<TypeBinder> list) { return list.empty() ? "" : "forall" + binders(list) + ". "; }

std::string Printer::types(ArrayRef<Type *> list) {
  return join(list, ", ", [&](const Type *item) { return type(item); });
}

std::string Printer::context(ArrayRef<Type *> constraints) {
  return constraints.empty() ? "" : "{" + types(constraints) + "} => ";
}

std::string Printer::scheme(const Scheme &scheme) { return concat({implicit(scheme.implicit), type(scheme.body)}); }

std::string Printer::type(const Type *node) {
  switch (node->form) {
  case Type::Form::Var: return name(cast<VarType>(node)->variable);
  case Type::Form::Con: return (cast<ConType>(node)->promoted ? "'" : "") + name(cast<ConType>(node)->name.global);
  case Type::Form::App:
  case Type::Form::KindApp: {
    TypeSpine spine = spineOf(const_cast<Type *>(node));
    auto argument = [&](TypeArgument item) { return (item.invisible ? " @" : " ") + type(item.type); };
    return concat({"(", type(spine.head), join(spine.arguments, "", argument), ")"});
  }
  case Type::Form::Function: {
    const auto *function = cast<FunctionType>(node);
    return concat({"(", type(function->parameter), function->arrow == Arrow::Unmatchable ? " ->> " : " -> ",
                   function->matchability ? "@" + type(function->matchability) + " " : "", type(function->result),
                   ")"});
  }
  case Type::Form::Forall: {
    const auto *all = cast<ForallType>(node);
    return concat({"(forall", binders(all->binders), all->visible ? " -> " : ". ", type(all->body), ")"});
  }
  case Type::Form::Lambda:
    return concat({"(\\", binders(cast<LambdaType>(node)->binders), " -> ", type(cast<LambdaType>(node)->body), ")"});
  case Type::Form::Qualified:
    return concat({"(", context(cast<QualifiedType>(node)->context), type(cast<QualifiedType>(node)->body), ")"});
  case Type::Form::List: return "[" + type(cast<ListType>(node)->element) + "]";
  case Type::Form::Tuple: return "(" + types(cast<TupleType>(node)->components) + ")";
  case Type::Form::PromotedList: return "'[" + types(cast<PromotedListType>(node)->elements) + "]";
  case Type::Form::PromotedTuple: return "'(" + types(cast<PromotedTupleType>(node)->components) + ")";
  case Type::Form::Annotated:
    return concat({"(", type(cast<AnnotatedType>(node)->type), kind(cast<AnnotatedType>(node)->kind), ")"});
  case Type::Form::Literal: return literal(cast<LiteralType>(node)->literal);
  case Type::Form::Wildcard: return "_";
  default: internalError("printing a type that is not resolved");
  }
}

} // namespace matcha::frontend
