// Derived Functor, Foldable and Traversable: each follows the occurrences of the type's last parameter.
#include "typecheck/derive/Occurrence.h"
#include "typecheck/derive/Stock.h"

#include "ir/Substitute.h"

namespace matcha::tc::deriving {
namespace {

using Form = Occurrence::Form;

/// What a class can do beyond tuples and applications.
struct Reach {
  bool functions = false;
  bool constrainedParameter = false;
};

/// Checks that the class can reach every occurrence of the parameter, and gathers the instances that it goes through.
class Survey {
public:
  Survey(const Subject &subject, Reach reach) : subject(subject), reach(reach) {}

  std::vector<TypeRef> constraints() {
    if (subject.request.dropped.empty()) subject.refuse(NoParameter);
    for (const Constructor &constructor : subject.constructors) {
      name = constructor.name().name;
      auto constrains = [&](TypeRef given) { return mentions(given, subject.parameter()); };
      if (!reach.constrainedParameter && llvm::any_of(constructor.context, constrains))
        subject.refuse(ConstrainedParameter, name);
      for (TypeRef field : constructor.fields) visit(field, Variance::Covariant);
    }
    return std::move(needed);
  }

private:
  enum class Variance : uint8_t { Covariant, Contravariant };

  void visit(TypeRef type, Variance variance) {
    auto [form, parts] = occurrenceIn(subject, type);
    switch (form) {
    case Form::Absent: return;
    case Form::Misplaced: subject.refuse(MisplacedParameter, name);
    case Form::Itself:
      if (variance == Variance::Contravariant) subject.refuse(ContravariantParameter, name);
      return;
    case Form::Tuple:
      for (TypeRef component : parts) visit(component, variance);
      return;
    case Form::Function:
      if (!reach.functions) subject.refuse(FunctionField, name);
      visit(parts[0], variance == Variance::Covariant ? Variance::Contravariant : Variance::Covariant);
      return visit(parts[1], variance);
    case Form::Applied:
      if (isUniversal(parts[0])) needed.push_back(subject.constraintOn(parts[0]));
      return visit(parts[1], variance);
    }
  }

  /// An instance for a locally bound variable must come from where it is bound, not from the instance's context.
  bool isUniversal(TypeRef type) const {
    llvm::SetVector<const ir::TyVar *> free;
    ir::collectVariables(type, free);
    return llvm::all_of(free, [&](const ir::TyVar *one) { return llvm::is_contained(subject.request.variables, one); });
  }

  const Subject &subject;
  Reach reach;
  Name name;
  std::vector<TypeRef> needed;
};

/// The code for each method. All have a `function` on the parameter.
class Walker {
public:
  explicit Walker(const Subject &subject) : subject(subject), syntax(subject), function(syntax.fresh("f")) {}

  ast::FunctionBinding *fmap() {
    return syntax.methodByCases("fmap", function, [&](const Constructor &constructor, ArrayRef<Variable *> fields) {
      return syntax.apply(syntax.constructor(constructor.name()), mapEach(constructor.fields, fields));
    });
  }

  ast::FunctionBinding *foldMap() {
    return lazyWhenEmpty(
        "foldMap", {function}, syntax.call(KnownValue::Mempty),
        [&](const Constructor &one, ArrayRef<Variable *> fields) { return summariseEach(one.fields, fields); });
  }

  ast::FunctionBinding *foldr() {
    Variable *end = syntax.fresh("z");
    return lazyWhenEmpty("foldr", {function, end}, syntax.use(end),
                         [&](const Constructor &one, ArrayRef<Variable *> fields) {
                           return foldEach(one.fields, fields, syntax.use(end));
                         });
  }

  ast::FunctionBinding *null() {
    return lazyWhenEmpty("null", {}, syntax.boolean(true), [&](const Constructor &one, ArrayRef<Variable *> fields) {
      return allEmpty(one.fields, fields);
    });
  }

  ast::FunctionBinding *traverse() {
    if (subject.constructors.empty()) {
      Expr *body =
          syntax.lambda("value", [&](Expr *value) { return syntax.call(KnownValue::Pure, syntax.caseOf(value, {})); });
      return syntax.method("traverse", syntax.clause(syntax.wildcard(), body));
    }
    return syntax.methodByCases("traverse", function, [&](const Constructor &constructor, ArrayRef<Variable *> fields) {
      return traverseEach(syntax.constructor(constructor.name()), constructor.fields, fields);
    });
  }

private:
  ast::FunctionBinding *lazyWhenEmpty(StringRef method, ArrayRef<Variable *> leading, Expr *whenEmpty,
                                      function_ref<Expr *(const Constructor &, ArrayRef<Variable *>)> body) {
    auto hasElements = [&](const Constructor &constructor) {
      return !constructor.context.empty() ||
             llvm::any_of(constructor.fields, [&](TypeRef field) { return holdsParameter(field); });
    };
    if (llvm::any_of(subject.constructors, hasElements)) return syntax.methodByCases(method, leading, body);
    SmallVector<Variable *> parameters(leading);
    parameters.push_back(syntax.fresh("value"));
    return syntax.method(method, syntax.clause({}, syntax.lambda(parameters, whenEmpty)));
  }

  bool holdsParameter(TypeRef type) const { return mentions(type, subject.parameter()); }

  Expr *withComponents(size_t size, Expr *tuple, function_ref<Expr *(ArrayRef<Variable *>)> body) {
    SmallVector<Variable *> components;
    SmallVector<Pattern *> patterns;
    while (components.size() < size) patterns.push_back(syntax.bind(components.emplace_back(syntax.fresh("part"))));
    return syntax.caseOf(tuple, syntax.clause(syntax.matchTuple(patterns), body(components)));
  }

  /// `method inner value` for an application, where `inner` is what `step` does to an element of type `element`.
  Expr *through(StringRef method, TypeRef element, Expr *value, Expr *(Walker::*step)(TypeRef, Expr *)) {
    return syntax.call(method, {syntax.lambda("x", [&](Expr *x) { return (this->*step)(element, x); }), value});
  }

  Expr *map(TypeRef type, Expr *value) {
    auto [form, parts] = occurrenceIn(subject, type);
    switch (form) {
    case Form::Itself: return syntax.apply(syntax.use(function), value);
    case Form::Tuple:
      return withComponents(parts.size(), value, [&](auto fields) { return syntax.tuple(mapEach(parts, fields)); });
    case Form::Function:
      return syntax.lambda("x", [&](Expr *x) { return map(parts[1], syntax.apply(value, map(parts[0], x))); });
    case Form::Applied: return through("fmap", parts[1], value, &Walker::map);
    default: return value;
    }
  }

  SmallVector<Expr *> mapEach(ArrayRef<TypeRef> types, ArrayRef<Variable *> fields) {
    SmallVector<Expr *> mapped;
    for (auto [type, field] : llvm::zip_equal(types, fields)) mapped.push_back(map(type, syntax.use(field)));
    return mapped;
  }

  Expr *summarise(TypeRef type, Expr *value) {
    auto [form, parts] = occurrenceIn(subject, type);
    if (form == Form::Tuple)
      return withComponents(parts.size(), value, [&](auto fields) { return summariseEach(parts, fields); });
    if (form == Form::Applied) return through("foldMap", parts[1], value, &Walker::summarise);
    return syntax.apply(syntax.use(function), value);
  }

  Expr *summariseEach(ArrayRef<TypeRef> types, ArrayRef<Variable *> fields) {
    Expr *rest = nullptr;
    for (size_t index = types.size(); index-- > 0;) {
      if (!holdsParameter(types[index])) continue;
      Expr *here = summarise(types[index], syntax.use(fields[index]));
      rest = rest ? syntax.call(KnownValue::Mappend, {here, rest}) : here;
    }
    return rest ? rest : syntax.call(KnownValue::Mempty);
  }

  Expr *fold(TypeRef type, Expr *value, Expr *rest) {
    auto [form, parts] = occurrenceIn(subject, type);
    switch (form) {
    case Form::Itself: return syntax.apply(syntax.use(function), {value, rest});
    case Form::Tuple:
      return withComponents(parts.size(), value, [&](auto fields) { return foldEach(parts, fields, rest); });
    case Form::Applied: {
      Variable *element = syntax.fresh("x"), *later = syntax.fresh("later");
      Expr *step = syntax.lambda({element, later}, fold(parts[1], syntax.use(element), syntax.use(later)));
      return syntax.call("foldr", {step, rest, value});
    }
    default: return rest;
    }
  }

  Expr *foldEach(ArrayRef<TypeRef> types, ArrayRef<Variable *> fields, Expr *rest) {
    for (size_t index = types.size(); index-- > 0;) rest = fold(types[index], syntax.use(fields[index]), rest);
    return rest;
  }

  bool isNeverEmpty(TypeRef type) const {
    auto [form, parts] = occurrenceIn(subject, type);
    return form == Form::Itself ||
           (form == Form::Tuple && llvm::any_of(parts, [&](TypeRef part) { return isNeverEmpty(part); }));
  }

  Expr *isEmpty(TypeRef type, Expr *value) {
    auto [form, parts] = occurrenceIn(subject, type);
    if (form == Form::Tuple)
      return withComponents(parts.size(), value, [&](auto fields) { return allEmpty(parts, fields); });
    if (isNeverEmpty(parts[1])) return syntax.call("null", value);
    Variable *element = syntax.fresh("x"), *later = syntax.fresh("later");
    Expr *both = syntax.call(KnownValue::And, {isEmpty(parts[1], syntax.use(element)), syntax.use(later)});
    return syntax.call("foldr", {syntax.lambda({element, later}, both), syntax.boolean(true), value});
  }

  /// A field that is an element decides it, and then no other is looked at.
  Expr *allEmpty(ArrayRef<TypeRef> types, ArrayRef<Variable *> fields) {
    if (llvm::any_of(types, [&](TypeRef type) { return isNeverEmpty(type); })) return syntax.boolean(false);
    Expr *rest = syntax.boolean(true);
    for (size_t index = types.size(); index-- > 0;)
      if (holdsParameter(types[index]))
        rest = syntax.call(KnownValue::And, {isEmpty(types[index], syntax.use(fields[index])), rest});
    return rest;
  }

  Expr *traverseOne(TypeRef type, Expr *value) {
    auto [form, parts] = occurrenceIn(subject, type);
    if (form == Form::Applied) return through("traverse", parts[1], value, &Walker::traverseOne);
    if (form == Form::Itself) return syntax.apply(syntax.use(function), value);
    Expr *rebuild = syntax.constructor(subject.inference.builtins.tupleCon(parts.size())->name);
    return withComponents(parts.size(), value, [&](auto fields) { return traverseEach(rebuild, parts, fields); });
  }

  /// `fmap (\b1 b3 -> C b1 a2 b3) effect1 <*> effect3`, where the second field does not hold the parameter.
  Expr *traverseEach(Expr *rebuilt, ArrayRef<TypeRef> types, ArrayRef<Variable *> fields) {
    SmallVector<Variable *> results;
    SmallVector<Expr *> effects;
    for (auto [type, field] : llvm::zip_equal(types, fields)) {
      Variable *part = field;
      if (holdsParameter(type)) {
        effects.push_back(traverseOne(type, syntax.use(field)));
        part = results.emplace_back(syntax.fresh("b"));
      }
      rebuilt = syntax.apply(rebuilt, syntax.use(part));
    }
    if (effects.empty()) return syntax.call(KnownValue::Pure, rebuilt);
    Expr *all = syntax.call(KnownValue::Fmap, {syntax.lambda(results, rebuilt), effects.front()});
    for (Expr *effect : llvm::drop_begin(effects)) all = syntax.call(KnownValue::Ap, {all, effect});
    return all;
  }

  const Subject &subject;
  Syntax syntax;
  Variable *function;
};

} // namespace

Generated deriveFunctor(const Subject &subject) {
  std::vector<TypeRef> constraints = Survey(subject, {.functions = true}).constraints();
  return {{Walker(subject).fmap()}, std::move(constraints)};
}

Generated deriveFoldable(const Subject &subject) {
  std::vector<TypeRef> constraints = Survey(subject, {.constrainedParameter = true}).constraints();
  return {{Walker(subject).foldMap(), Walker(subject).foldr(), Walker(subject).null()}, std::move(constraints)};
}

Generated deriveTraversable(const Subject &subject) {
  std::vector<TypeRef> constraints = Survey(subject, {}).constraints();
  return {{Walker(subject).traverse()}, std::move(constraints)};
}

} // namespace matcha::tc::deriving
