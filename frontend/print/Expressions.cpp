// Prints patterns, expressions and bindings.
#include "frontend/print/Printer.h"
#include "support/InternalError.h"

namespace matcha::frontend {

using namespace ast;

std::string Printer::patterns(ArrayRef<Pattern *> list, StringRef separator) {
  return join(list, separator, [&](const Pattern *item) { return pattern(item); });
}

std::string Printer::pattern(const Pattern *node) {
  switch (node->form) {
  case Pattern::Form::Wildcard: return "_";
  case Pattern::Form::Var: return name(cast<VarPattern>(node)->variable);
  case Pattern::Form::Literal: return literal(cast<LiteralPattern>(node)->literal);
  case Pattern::Form::Con: {
    const auto *con = cast<ConPattern>(node);
    std::string head = name(con->constructor.global);
    return con->arguments.empty() ? head : concat({"(", head, " ", patterns(con->arguments, " "), ")"});
  }
  case Pattern::Form::Record: {
    auto field = [&](const FieldUse<Pattern> &use) { return name(use.label.global) + " = " + pattern(use.value); };
    const auto *record = cast<RecordPattern>(node);
    return name(record->constructor.global) + " {" + join(record->fields, ", ", field) + "}";
  }
  case Pattern::Form::Tuple: return "(" + patterns(cast<TuplePattern>(node)->components, ", ") + ")";
  case Pattern::Form::List: return "[" + patterns(cast<ListPattern>(node)->elements, ", ") + "]";
  case Pattern::Form::As:
    return concat({name(cast<AsPattern>(node)->variable), "@", pattern(cast<AsPattern>(node)->pattern)});
  case Pattern::Form::Lazy: return "~" + pattern(cast<LazyPattern>(node)->pattern);
  case Pattern::Form::Bang: return "!" + pattern(cast<BangPattern>(node)->pattern);
  case Pattern::Form::View:
    return concat({"(", expr(cast<ViewPattern>(node)->view), " -> ", pattern(cast<ViewPattern>(node)->pattern), ")"});
  case Pattern::Form::Annotated:
    return concat(
        {"(", pattern(cast<AnnotatedPattern>(node)->pattern), " :: ", scheme(cast<AnnotatedPattern>(node)->type), ")"});
  case Pattern::Form::NPlusK:
    return concat(
        {"(", name(cast<NPlusKPattern>(node)->variable), " + ", literal(cast<NPlusKPattern>(node)->literal), ")"});
  default: internalError("printing a pattern that is not resolved");
  }
}

std::string Printer::statements(ArrayRef<Statement> list, StringRef separator) {
  return join(list, separator, [&](const Statement &statement) {
    if (statement.form == Statement::Form::Let) return "let " + block(statement.bindings);
    return concat({statement.pattern ? pattern(statement.pattern) + " <- " : "", expr(statement.expr)});
  });
}

std::string Printer::guarded(ArrayRef<GuardedExpr> bodies, StringRef separator) {
  return join(bodies, "", [&](const GuardedExpr &body) {
    return concat({body.guards.empty() ? "" : " | " + statements(body.guards, ", "), separator.str(), expr(body.body)});
  });
}

std::string Printer::rhs(const Rhs &rhs, StringRef separator) {
  return concat({guarded(rhs.bodies, separator), rhs.where.components.empty() ? "" : " where " + block(rhs.where)});
}

std::string Printer::alternatives(ArrayRef<Clause> list) {
  auto alternative = [&](const Clause &clause) {
    return concat({patterns(clause.patterns, " "), rhs(clause.rhs, " -> ")});
  };
  return "{" + join(list, "; ", alternative) + "}";
}

std::vector<std::string> Printer::annotations(const Variable *variable) {
  constexpr StringRef Inlinings[] = {"", "INLINE", "INLINABLE", "NOINLINE"};
  std::vector<std::string> items;
  if (variable->signature) items.push_back(concat({name(variable), " :: ", scheme(*variable->signature)}));
  if (variable->inlining != Inlining::Default)
    items.push_back(fmt::format("{{-# {} {} #-}}", Inlinings[size_t(variable->inlining)], name(variable)));
  auto label = [&](const Reference &type) { return " " + (type.global ? name(type.global) : type.source.str()); };
  if (variable->throws)
    items.push_back(
        fmt::format("{{-# THROWS {}{} #-}}", name(variable), join(variable->throws->exceptions, "", label)));
  return items;
}

std::vector<std::string> Printer::binding(const Binding *node) {
  std::vector<std::string> items;
  for (const Variable *variable : variablesOf(node)) llvm::append_range(items, annotations(variable));
  if (const auto *bound = dyn_cast<PatternBinding>(node)) {
    items.push_back(concat({pattern(bound->pattern), rhs(bound->rhs, " = ")}));
    return items;
  }
  const auto *function = cast<FunctionBinding>(node);
  for (const Clause &clause : function->clauses)
    items.push_back(concat({name(function->variable), clause.patterns.empty() ? "" : " ",
                            patterns(clause.patterns, " "), rhs(clause.rhs, " = ")}));
  return items;
}

std::string Printer::block(const Bindings &all) {
  auto group = [&](const BindingGroup &members) {
    std::string text =
        join(members.bindings, "; ", [&](const Binding *member) { return llvm::join(binding(member), "; "); });
    return concat({members.closed ? "" : "open ", members.recursive ? "mutual {" + text + "}" : text});
  };
  auto component = [&](const BindingComponent &members) {
    std::string text = join(members.groups, "; ", group);
    return members.recursive ? "rec {" + text + "}" : text;
  };
  return "{" + join(all.components, "; ", component) + "}";
}

std::string Printer::exprs(ArrayRef<Expr *> list) {
  return join(list, ", ", [&](const Expr *item) { return expr(item); });
}

std::string Printer::fields(ArrayRef<FieldUse<Expr>> list) {
  return " {" +
         join(list, ", ", [&](const FieldUse<Expr> &use) { return name(use.label.global) + " = " + expr(use.value); }) +
         "}";
}

std::string Printer::expr(const Expr *node) {
  if (!node) return "";
  switch (node->form) {
  case Expr::Form::Var:
    return cast<VarExpr>(node)->local ? name(cast<VarExpr>(node)->local) : name(cast<VarExpr>(node)->name.global);
  case Expr::Form::Con: return name(cast<ConExpr>(node)->name.global);
  case Expr::Form::Literal: return literal(cast<LiteralExpr>(node)->literal);
  case Expr::Form::Hole: return cast<HoleExpr>(node)->name.str();
  case Expr::Form::App: {
    SmallVector<const Expr *, 4> parts;
    for (; const auto *app = dyn_cast<AppExpr>(node); node = app->function) parts.push_back(app->argument);
    parts.push_back(node);
    return "(" + join(llvm::reverse(parts), " ", [&](const Expr *part) { return expr(part); }) + ")";
  }
  case Expr::Form::TypeApp:
    return concat({"(", expr(cast<TypeAppExpr>(node)->function), " @", type(cast<TypeAppExpr>(node)->argument), ")"});
  case Expr::Form::Negate: return "(- " + expr(cast<NegateExpr>(node)->operand) + ")";
  case Expr::Form::LeftSection:
    return concat({"(", expr(cast<LeftSectionExpr>(node)->operand), " `", expr(cast<LeftSectionExpr>(node)->op), "`)"});
  case Expr::Form::RightSection:
    return concat(
        {"(`", expr(cast<RightSectionExpr>(node)->op), "` ", expr(cast<RightSectionExpr>(node)->operand), ")"});
  case Expr::Form::Lambda:
    return concat(
        {"(\\", patterns(cast<LambdaExpr>(node)->patterns, " "), " -> ", expr(cast<LambdaExpr>(node)->body), ")"});
  case Expr::Form::LambdaCase: return "(\\case " + alternatives(cast<LambdaCaseExpr>(node)->alternatives) + ")";
  case Expr::Form::Let:
    return concat({"(let ", block(cast<LetExpr>(node)->bindings), " in ", expr(cast<LetExpr>(node)->body), ")"});
  case Expr::Form::If: {
    const auto *choice = cast<IfExpr>(node);
    return concat(
        {"(if ", expr(choice->condition), " then ", expr(choice->whenTrue), " else ", expr(choice->whenFalse), ")"});
  }
  case Expr::Form::MultiWayIf: return "(if" + guarded(cast<MultiWayIfExpr>(node)->alternatives, " -> ") + ")";
  case Expr::Form::Case:
    return concat({"(case ", expr(cast<CaseExpr>(node)->scrutinee), " of ",
                   alternatives(cast<CaseExpr>(node)->alternatives), ")"});
  case Expr::Form::Do: return "(do {" + statements(cast<DoExpr>(node)->statements, "; ") + "})";
  case Expr::Form::Tuple: return "(" + exprs(cast<TupleExpr>(node)->components) + ")";
  case Expr::Form::List: return "[" + exprs(cast<ListExpr>(node)->elements) + "]";
  case Expr::Form::Sequence: {
    const auto *sequence = cast<SequenceExpr>(node);
    return concat(
        {"[", expr(sequence->from), sequence->then ? ", " : "", expr(sequence->then), " .. ", expr(sequence->to), "]"});
  }
  case Expr::Form::Comprehension:
    return concat({"[", expr(cast<ComprehensionExpr>(node)->body), " | ",
                   statements(cast<ComprehensionExpr>(node)->qualifiers, ", "), "]"});
  case Expr::Form::Record:
    return name(cast<RecordExpr>(node)->constructor.global) + fields(cast<RecordExpr>(node)->fields);
  case Expr::Form::Update:
    return concat({expr(cast<UpdateExpr>(node)->record), fields(cast<UpdateExpr>(node)->fields)});
  case Expr::Form::Annotated:
    return concat({"(", expr(cast<AnnotatedExpr>(node)->expr), " :: ", scheme(cast<AnnotatedExpr>(node)->type), ")"});
  default: internalError("printing an expression that is not resolved");
  }
}

} // namespace matcha::frontend
