#include "frontend/ast/Type.h"

#include "frontend/ast/Unresolved.h"

namespace matcha::ast {

TypeSpine spineOf(Type *type) {
  TypeSpine spine{type, {}};
  while (true) {
    if (auto *app = dyn_cast<AppType>(spine.head)) {
      spine.arguments.push_back({app->argument, false});
      spine.head = app->function;
    } else if (auto *kindApp = dyn_cast<KindAppType>(spine.head)) {
      spine.arguments.push_back({kindApp->kind, true});
      spine.head = kindApp->function;
    } else {
      std::reverse(spine.arguments.begin(), spine.arguments.end());
      return spine;
    }
  }
}

Type *withoutParentheses(Type *type) {
  while (auto *paren = dyn_cast<ParenType>(type)) type = paren->inner;
  return type;
}

void forEachChild(const Type *type, function_ref<void(Type *)> visit) {
  auto each = [&](ArrayRef<Type *> types) {
    for (Type *child : types)
      if (child) visit(child);
  };
  auto underBinders = [&](ArrayRef<TypeBinder> binders, Type *body) {
    for (const TypeBinder &binder : binders) each(binder.kind);
    visit(body);
  };
  switch (type->form) {
  case Type::Form::Var:
  case Type::Form::Con:
  case Type::Form::Literal:
  case Type::Form::Wildcard: return;
  case Type::Form::App: return each({cast<AppType>(type)->function, cast<AppType>(type)->argument});
  case Type::Form::KindApp: return each({cast<KindAppType>(type)->function, cast<KindAppType>(type)->kind});
  case Type::Form::Function: {
    const auto *function = cast<FunctionType>(type);
    return each({function->parameter, function->matchability, function->result});
  }
  case Type::Form::Forall: return underBinders(cast<ForallType>(type)->binders, cast<ForallType>(type)->body);
  case Type::Form::Lambda: return underBinders(cast<LambdaType>(type)->binders, cast<LambdaType>(type)->body);
  case Type::Form::Qualified: each(cast<QualifiedType>(type)->context); return visit(cast<QualifiedType>(type)->body);
  case Type::Form::List: return visit(cast<ListType>(type)->element);
  case Type::Form::Tuple: return each(cast<TupleType>(type)->components);
  case Type::Form::PromotedList: return each(cast<PromotedListType>(type)->elements);
  case Type::Form::PromotedTuple: return each(cast<PromotedTupleType>(type)->components);
  case Type::Form::Annotated: return each({cast<AnnotatedType>(type)->type, cast<AnnotatedType>(type)->kind});
  case Type::Form::Paren: return visit(cast<ParenType>(type)->inner);
  case Type::Form::Strict: return visit(cast<StrictType>(type)->inner);
  case Type::Form::Infix:
    for (const InfixItem<Type> &item : cast<InfixType>(type)->items) each({item.op, item.operand});
    return;
  }
}

} // namespace matcha::ast
