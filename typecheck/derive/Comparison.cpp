// Derived Eq and Ord: like constructors compare field by field, and all others by their tags.
#include "typecheck/derive/Stock.h"

namespace matcha::tc::deriving {
namespace {

/// `method` on two values. `andThen(first, rest)` joins the verdict on one pair of fields with that on the later ones.
ast::FunctionBinding *comparison(const Subject &subject, StringRef method, Expr *whenAlike,
                                 function_ref<Expr *(Expr *, Expr *)> andThen) {
  Syntax syntax(subject);
  if (subject.constructors.empty())
    return syntax.method(method, syntax.clause({syntax.wildcard(), syntax.wildcard()}, whenAlike));

  std::vector<ast::Clause> clauses;
  for (const Constructor &constructor : subject.constructors) {
    if (constructor.fields.empty()) continue;
    Unpacked left = syntax.unpack(constructor, "a"), right = syntax.unpack(constructor, "b");
    Expr *verdict = nullptr;
    for (size_t index = constructor.fields.size(); index-- > 0;) {
      Expr *here = syntax.call(method, {syntax.use(left.fields[index]), syntax.use(right.fields[index])});
      verdict = verdict ? andThen(here, verdict) : here;
    }
    clauses.push_back(syntax.clause({left.pattern, right.pattern}, verdict));
  }
  if (clauses.empty() || subject.constructors.size() > 1) {
    Variable *left = syntax.fresh("a"), *right = syntax.fresh("b");
    clauses.push_back(syntax.clause({syntax.bind(left), syntax.bind(right)},
                                    syntax.call(method, {syntax.tagOf(left), syntax.tagOf(right)})));
  }
  return syntax.method(method, clauses);
}

ast::FunctionBinding *throughLess(Syntax &syntax, StringRef method) {
  Variable *left = syntax.fresh("a"), *right = syntax.fresh("b");
  Expr *less = method == ">=" ? syntax.call("<", {syntax.use(left), syntax.use(right)})
                              : syntax.call("<", {syntax.use(right), syntax.use(left)});
  if (method != ">")
    less =
        syntax.caseOf(less, {syntax.clause(syntax.matchConstructor({ir::BuiltinModule, "True"}), syntax.boolean(false)),
                             syntax.clause(syntax.wildcard(), syntax.boolean(true))});
  return syntax.method(method, syntax.clause({syntax.bind(left), syntax.bind(right)}, less));
}

} // namespace

Generated deriveEq(const Subject &subject) {
  Syntax syntax(subject);
  auto both = [&](Expr *first, Expr *rest) { return syntax.call(KnownValue::And, {first, rest}); };
  return overFields(subject, {comparison(subject, "==", syntax.boolean(true), both)});
}

Generated deriveOrd(const Subject &subject) {
  Syntax syntax(subject);
  GlobalName equal(ir::BuiltinModule, "EQ");
  auto unlessDecided = [&](Expr *first, Expr *rest) {
    Variable *decided = syntax.fresh("order");
    return syntax.caseOf(first, {syntax.clause(syntax.matchConstructor(equal), rest),
                                 syntax.clause(syntax.bind(decided), syntax.use(decided))});
  };
  Methods methods{comparison(subject, "compare", syntax.constructor(equal), unlessDecided)};
  // For a small type GHC goes through `<`, which shows where a field is NaN.
  constexpr size_t MostConstructors = 6;
  if (!subject.isEnumeration() && subject.constructors.size() <= MostConstructors)
    for (StringRef method : {">", "<=", ">="}) methods.push_back(throughLess(syntax, method));
  return overFields(subject, std::move(methods));
}

} // namespace matcha::tc::deriving
