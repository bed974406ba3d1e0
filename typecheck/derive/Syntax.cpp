#include "typecheck/derive/Syntax.h"

namespace matcha::tc::deriving {

using ast::make;

Variable *Syntax::fresh(StringRef name) { return arena.make<Variable>(Variable{Name(name), span}); }

Expr *Syntax::use(Variable *variable) {
  return make<ast::VarExpr>(arena, span, variable, ast::Reference{{}, {{}, variable->name, span}});
}

Expr *Syntax::global(GlobalName name) { return make<ast::VarExpr>(arena, span, nullptr, reference(name)); }

Expr *Syntax::constructor(GlobalName name) { return make<ast::ConExpr>(arena, span, reference(name)); }

Expr *Syntax::boolean(bool value) {
  const ir::Builtins &builtins = subject.inference.builtins;
  return constructor((value ? builtins.trueCon : builtins.falseCon)->name);
}

ast::Literal Syntax::number(size_t value) {
  return {ast::Literal::Kind::Integer, arena.copyText(std::to_string(value))};
}

Expr *Syntax::integer(size_t value) { return make<ast::LiteralExpr>(arena, span, number(value)); }

Expr *Syntax::string(StringRef text) {
  return make<ast::LiteralExpr>(arena, span, ast::Literal{ast::Literal::Kind::String, arena.copyText(text)});
}

Expr *Syntax::list(ArrayRef<Expr *> elements) {
  if (elements.empty()) return constructor(subject.inference.builtins.nilCon->name);
  return make<ast::ListExpr>(arena, span, arena.copy(elements));
}

Expr *Syntax::tuple(ArrayRef<Expr *> components) { return make<ast::TupleExpr>(arena, span, arena.copy(components)); }

Expr *Syntax::apply(Expr *function, ArrayRef<Expr *> arguments) {
  for (Expr *argument : arguments) function = make<ast::AppExpr>(arena, span, function, argument);
  return function;
}

Expr *Syntax::call(KnownValue function, ArrayRef<Expr *> arguments) {
  return apply(global(nameOf(function)), arguments);
}

Expr *Syntax::call(StringRef method, ArrayRef<Expr *> arguments) {
  return apply(global(subject.method(method)), arguments);
}

Expr *Syntax::lambda(ArrayRef<Variable *> parameters, Expr *body) {
  if (parameters.empty()) return body;
  auto patterns = llvm::to_vector(llvm::map_range(parameters, [&](Variable *one) { return bind(one); }));
  return make<ast::LambdaExpr>(arena, span, arena.copy(patterns), body);
}

Expr *Syntax::lambda(StringRef name, function_ref<Expr *(Expr *)> body) {
  Variable *parameter = fresh(name);
  return lambda(parameter, body(use(parameter)));
}

Expr *Syntax::caseOf(Expr *scrutinee, ArrayRef<ast::Clause> alternatives) {
  return make<ast::CaseExpr>(arena, span, scrutinee, arena.copy(alternatives));
}

Expr *Syntax::comprehension(Expr *body, ArrayRef<std::pair<Variable *, Expr *>> generators) {
  SmallVector<ast::Statement, 2> qualifiers;
  for (auto [variable, source] : generators)
    qualifiers.push_back({ast::Statement::Form::Bind, span, bind(variable), source});
  return make<ast::ComprehensionExpr>(arena, span, body, arena.copy(qualifiers));
}

Pattern *Syntax::wildcard() { return make<ast::WildcardPattern>(arena, span); }

Pattern *Syntax::bind(Variable *variable) { return make<ast::VarPattern>(arena, span, variable); }

Pattern *Syntax::matchInteger(size_t value) { return make<ast::LiteralPattern>(arena, span, number(value)); }

Pattern *Syntax::matchTuple(ArrayRef<Pattern *> components) {
  return make<ast::TuplePattern>(arena, span, arena.copy(components));
}

Pattern *Syntax::matchConstructor(GlobalName name, ArrayRef<Pattern *> arguments) {
  return make<ast::ConPattern>(arena, span, reference(name), arena.copy(arguments));
}

Unpacked Syntax::unpack(const Constructor &constructor, StringRef prefix) {
  SmallVector<Variable *, 4> fields;
  SmallVector<Pattern *> arguments;
  for (size_t index = 1; index <= constructor.fields.size(); ++index)
    arguments.push_back(bind(fields.emplace_back(fresh(fmt::format("{}{}", prefix, index)))));
  return {matchConstructor(constructor.name(), arguments), fields};
}

ast::Clause Syntax::clause(ArrayRef<Pattern *> patterns, Expr *body) {
  ast::GuardedExpr only[] = {{span, {}, body}};
  return {span, arena.copy(patterns), {arena.copy(only)}};
}

ast::FunctionBinding *Syntax::method(StringRef name, ArrayRef<ast::Clause> clauses) {
  Variable *variable = fresh(name);
  variable->global = subject.method(name);
  return make<ast::FunctionBinding>(arena, span, variable, arena.copy(clauses));
}

ast::FunctionBinding *Syntax::methodByCases(StringRef name, ArrayRef<Variable *> leading,
                                            function_ref<Expr *(const Constructor &, ArrayRef<Variable *>)> body) {
  std::vector<ast::Clause> alternatives;
  for (const Constructor &constructor : subject.constructors) {
    Unpacked unpacked = unpack(constructor, "a");
    alternatives.push_back(clause(unpacked.pattern, body(constructor, unpacked.fields)));
  }
  Variable *value = fresh("value");
  SmallVector<Pattern *> parameters;
  for (Variable *parameter : leading) parameters.push_back(bind(parameter));
  parameters.push_back(bind(value));
  return method(name, clause(parameters, caseOf(use(value), alternatives)));
}

} // namespace matcha::tc::deriving
