// Derived Enum, Bounded and Ix. An enumeration goes through its tags; a product works field by field.
#include "typecheck/derive/Stock.h"

namespace matcha::tc::deriving {
namespace {

class Tags {
public:
  explicit Tags(const Subject &subject) : subject(subject), syntax(subject), last(subject.constructors.size() - 1) {}

  Methods enumMethods() {
    Variable *value = syntax.fresh("a"), *next = syntax.fresh("b");
    Expr *descending = syntax.call(KnownValue::IntLt, {syntax.tagOf(next), syntax.tagOf(value)});
    ast::Clause ends[] = {
        syntax.clause(syntax.matchConstructor(subject.inference.builtins.trueCon->name), constructorAt(0)),
        syntax.clause(syntax.wildcard(), constructorAt(last))};
    Variable *start = syntax.fresh("a");
    return {
        syntax.method("fromEnum", syntax.clause({}, syntax.call(KnownValue::ConstructorTag))),
        syntax.method("toEnum", syntax.clause({}, fromTag("toEnum"))),
        neighbour("succ", last, KnownValue::IntAdd),
        neighbour("pred", 0, KnownValue::IntSub),
        syntax.method("enumFrom", syntax.clause(syntax.bind(start),
                                                syntax.call("enumFromTo", {syntax.use(start), constructorAt(last)}))),
        syntax.method("enumFromThen", syntax.clause({syntax.bind(value), syntax.bind(next)},
                                                    syntax.call("enumFromThenTo", {syntax.use(value), syntax.use(next),
                                                                                   syntax.caseOf(descending, ends)}))),
    };
  }

  Methods ixMethods() {
    auto [bounds, tags] = boundsAsTags();
    Expr *values = syntax.call(KnownValue::MapList, {fromTag("range"), syntax.call("range", tags)});
    return {syntax.method("range", syntax.clause(bounds, values)), onTags("index"), onTags("inRange")};
  }

private:
  Expr *constructorAt(size_t tag) { return syntax.constructor(subject.constructors[tag].name()); }

  Expr *badTag(StringRef method, Expr *tag) {
    StringRef type = subject.request.data->tycon->name.name.text();
    return syntax.call(KnownValue::BadTag, {syntax.string(type), syntax.string(method), tag, syntax.integer(last)});
  }

  Expr *fromTag(StringRef method) {
    Variable *tag = syntax.fresh("tag");
    std::vector<ast::Clause> alternatives;
    for (size_t index = 0; index <= last; ++index)
      alternatives.push_back(syntax.clause(syntax.matchInteger(index), constructorAt(index)));
    alternatives.push_back(syntax.clause(syntax.wildcard(), badTag(method, syntax.use(tag))));
    return syntax.lambda(tag, syntax.caseOf(syntax.use(tag), alternatives));
  }

  ast::FunctionBinding *neighbour(StringRef method, size_t edge, KnownValue step) {
    Variable *value = syntax.fresh("a");
    Expr *moved = syntax.call("toEnum", syntax.call(step, {syntax.tagOf(value), syntax.integer(1)}));
    return syntax.method(method, {syntax.clause(syntax.matchConstructor(subject.constructors[edge].name()),
                                                badTag(method, syntax.integer(edge))),
                                  syntax.clause(syntax.bind(value), moved)});
  }

  std::pair<Pattern *, Expr *> boundsAsTags() {
    Variable *low = syntax.fresh("low"), *high = syntax.fresh("high");
    return {syntax.matchTuple({syntax.bind(low), syntax.bind(high)}),
            syntax.pair(syntax.tagOf(low), syntax.tagOf(high))};
  }

  ast::FunctionBinding *onTags(StringRef method) {
    auto [bounds, tags] = boundsAsTags();
    Variable *value = syntax.fresh("a");
    return syntax.method(method,
                         syntax.clause({bounds, syntax.bind(value)}, syntax.call(method, {tags, syntax.tagOf(value)})));
  }

  const Subject &subject;
  Syntax syntax;
  size_t last;
};

/// The pattern `(C low..., C high...)`.
class ProductBounds {
public:
  ProductBounds(Syntax &syntax, const Constructor &product)
      : syntax(syntax), low(syntax.unpack(product, "low")), high(syntax.unpack(product, "high")) {}

  Pattern *pattern() { return syntax.matchTuple({low.pattern, high.pattern}); }
  Expr *ofField(size_t index) { return syntax.pair(syntax.use(low.fields[index]), syntax.use(high.fields[index])); }

private:
  Syntax &syntax;
  Unpacked low, high;
};

ast::FunctionBinding *productRange(Syntax &syntax, const Constructor &product) {
  ProductBounds bounds(syntax, product);
  SmallVector<std::pair<Variable *, Expr *>> generators;
  Expr *value = syntax.constructor(product.name());
  for (size_t index = 0; index < product.fields.size(); ++index) {
    generators.emplace_back(syntax.fresh("a"), syntax.call("range", bounds.ofField(index)));
    value = syntax.apply(value, syntax.use(generators.back().first));
  }
  Expr *values = generators.empty() ? syntax.list(value) : syntax.comprehension(value, generators);
  return syntax.method("range", syntax.clause(bounds.pattern(), values));
}

/// `method` on each field, folded from the left by `combine(sofar, bounds of the field, result for the field)`.
ast::FunctionBinding *productFold(Syntax &syntax, const Constructor &product, StringRef method, Expr *whenEmpty,
                                  function_ref<Expr *(Expr *, Expr *, Expr *)> combine) {
  ProductBounds bounds(syntax, product);
  Unpacked value = syntax.unpack(product, "a");
  Expr *result = nullptr;
  for (auto [index, field] : llvm::enumerate(value.fields)) {
    Expr *here = syntax.call(method, {bounds.ofField(index), syntax.use(field)});
    result = result ? combine(result, bounds.ofField(index), here) : here;
  }
  return syntax.method(method, syntax.clause({bounds.pattern(), value.pattern}, result ? result : whenEmpty));
}

void requireEnumerationOrProduct(const Subject &subject) {
  if (!subject.isEnumeration() && subject.constructors.size() != 1) subject.refuse(NotEnumerationOrProduct);
}

} // namespace

Generated deriveEnum(const Subject &subject) {
  if (!subject.isEnumeration()) {
    Diagnostic &refusal = subject.complain().add(NotEnumeration);
    if (subject.request.data->isNewtype()) refusal.add(UseNewtypeDeriving);
    throw Abandon();
  }
  return {Tags(subject).enumMethods()};
}

Generated deriveBounded(const Subject &subject) {
  requireEnumerationOrProduct(subject);
  Syntax syntax(subject);
  auto bound = [&](StringRef method, const Constructor &constructor) {
    SmallVector<Expr *> fields(constructor.fields.size(), syntax.call(method));
    return syntax.method(method, syntax.clause({}, syntax.apply(syntax.constructor(constructor.name()), fields)));
  };
  return overFields(subject,
                    {bound("minBound", subject.constructors.front()), bound("maxBound", subject.constructors.back())});
}

Generated deriveIx(const Subject &subject) {
  requireEnumerationOrProduct(subject);
  const Constructor &product = subject.constructors.front();
  if (subject.isEnumeration()) return {Tags(subject).ixMethods()};

  Syntax syntax(subject);
  auto rowMajor = [&](Expr *sofar, Expr *bounds, Expr *offset) {
    Expr *rows = syntax.call(KnownValue::IntMul, {sofar, syntax.call("rangeSize", bounds)});
    return syntax.call(KnownValue::IntAdd, {rows, offset});
  };
  auto both = [&](Expr *sofar, Expr *, Expr *inside) { return syntax.call(KnownValue::And, {sofar, inside}); };
  return overFields(subject,
                    {productRange(syntax, product), productFold(syntax, product, "index", syntax.integer(0), rowMajor),
                     productFold(syntax, product, "inRange", syntax.boolean(true), both)});
}

} // namespace matcha::tc::deriving
