// Derived Generic and Generic1: a balanced sum of balanced products, with GHC's metadata, and the two conversions.
#include "typecheck/derive/Occurrence.h"
#include "typecheck/derive/Stock.h"

#include "frontend/ast/Module.h"
#include "ir/Substitute.h"
#include "support/InternalError.h"
#include "typecheck/decls/Instances.h"
#include "typecheck/solver/Solve.h"

namespace matcha::tc::deriving {
namespace {

/// Joins `leaf(0)` to `leaf(count - 1)` in a balanced tree.
template <class Leaf, class Join> auto balanced(size_t first, size_t count, Leaf leaf, Join join) -> decltype(leaf(0)) {
  if (count == 1) return leaf(first);
  auto left = balanced(first, count / 2, leaf, join);
  return join(left, balanced(first + count / 2, count - count / 2, leaf, join));
}

/// Whether the class is Generic1, whose representation abstracts over the type's last parameter.
bool isHigher(const Subject &subject) { return !subject.request.dropped.empty(); }

/// How a field holds the last parameter. A tuple or function counts as an application to its last part.
Occurrence layerOf(const Subject &subject, TypeRef field) {
  if (!isHigher(subject)) return {Occurrence::Form::Absent};
  Occurrence occurrence = occurrenceIn(subject, field);
  if (occurrence.form != Occurrence::Form::Tuple && occurrence.form != Occurrence::Form::Function) return occurrence;
  const auto &application = *cast<ir::AppType>(field);
  if (mentions(application.function, subject.parameter())) return {Occurrence::Form::Misplaced};
  return {Occurrence::Form::Applied, {application.function, application.argument}};
}

class Representation {
public:
  explicit Representation(const Subject &subject)
      : subject(subject), inference(subject.inference), context(inference.context) {}

  /// The type that has `kind`, with its kind arguments inferred.
  TypeRef at(TypeRef kind) {
    TypeRef whole = nullptr;
    Implication *kinds = inference.collect(origin(), [&](Implication &) {
      whole = withMetadata("D", dataMetadata(), sum());
      unifyKinds(inference, kindOf(inference, whole), kind, origin());
    });
    if (!solveCompletely(inference, *kinds)) throw Abandon();
    return ir::zonk(context, whole);
  }

  /// The functors that the conversions map over.
  std::vector<TypeRef> functors;

private:
  Origin origin() const { return {Origin::Reason::Deriving, subject.request.span, subject.request.cls->name.name}; }

  TypeRef apply(GlobalName name, ArrayRef<TypeRef> arguments = {}) {
    const ir::TyCon *tycon = context.findTyCon(name);
    if (!tycon) internalError("the library lacks {}", name.str());
    TypeRef type = tycon;
    TypeRef kind = ir::instantiateWhile(context, tycon->kind, [&](const ir::ForAllType &, TypeRef binderKind) {
      TypeRef unknown = inference.freshMeta(binderKind);
      type = context.app(type, unknown);
      return unknown;
    });
    for (TypeRef argument : arguments) {
      ir::FunctionType arrow = *context.builtins.asFunction(kind);
      unifyKinds(inference, kindOf(inference, argument), arrow.parameter, origin());
      type = context.app(type, argument);
      kind = arrow.result;
    }
    return type;
  }

  TypeRef generic(StringRef name, ArrayRef<TypeRef> arguments = {}) { return apply(subject.method(name), arguments); }
  TypeRef truth(bool value) { return apply({ir::BuiltinModule, value ? "'True" : "'False"}); }
  TypeRef symbol(Name name) { return context.symbol(name.text()); }
  TypeRef promoted(KnownValue constructor, ArrayRef<TypeRef> arguments = {}) {
    GlobalName name = nameOf(constructor);
    return apply({name.module, Name("'" + name.name.str())}, arguments);
  }
  TypeRef withMetadata(StringRef tag, TypeRef metadata, TypeRef inner) {
    return generic("M1", {generic(tag), metadata, inner});
  }

  TypeRef dataMetadata() {
    GlobalName name = subject.request.data->tycon->name;
    bool isUsers = !inference.options.library && context.findModule(name.module);
    return generic("'MetaData", {symbol(name.name), symbol(name.module), context.symbol(isUsers ? "main" : "base"),
                                 truth(subject.request.data->isNewtype())});
  }

  TypeRef constructorMetadata(const ConstructorInfo &constructor) {
    TypeRef fixity = generic("'PrefixI");
    if (constructor.declaredInfix) {
      static constexpr const char *Associativities[] = {"'LeftAssociative", "'RightAssociative", "'NotAssociative"};
      ast::Fixity declared = inference.scope->fixityOfValue(constructor.name);
      fixity = generic("'InfixI", {generic(Associativities[size_t(declared.associativity)]),
                                   context.nat(std::to_string(declared.precedence))});
    }
    return generic("'MetaCons", {symbol(constructor.name.name), fixity, truth(!constructor.labels.empty())});
  }

  TypeRef fieldMetadata(const ConstructorInfo &constructor, size_t index) {
    bool strict = constructor.worker && constructor.worker->strict[index];
    TypeRef label = constructor.labels.empty() ? promoted(KnownValue::Nothing)
                                               : promoted(KnownValue::Just, symbol(constructor.labels[index].name));
    return generic("'MetaSel",
                   {label, generic("'NoSourceUnpackedness"), generic(strict ? "'SourceStrict" : "'NoSourceStrictness"),
                    generic(strict ? "'DecidedStrict" : "'DecidedLazy")});
  }

  TypeRef sum() {
    if (subject.constructors.empty()) return generic("V1");
    auto alternative = [&](size_t index) {
      const Constructor &constructor = subject.constructors[index];
      return withMetadata("C", constructorMetadata(*constructor.info), product(constructor));
    };
    return balanced(0, subject.constructors.size(), alternative,
                    [&](TypeRef left, TypeRef right) { return generic(":+:", {left, right}); });
  }

  TypeRef product(const Constructor &constructor) {
    if (constructor.fields.empty()) return generic("U1");
    auto factor = [&](size_t index) {
      return withMetadata("S", fieldMetadata(*constructor.info, index), field(constructor, constructor.fields[index]));
    };
    return balanced(0, constructor.fields.size(), factor,
                    [&](TypeRef left, TypeRef right) { return generic(":*:", {left, right}); });
  }

  TypeRef field(const Constructor &owner, TypeRef type) {
    auto [form, parts] = layerOf(subject, type);
    if (form == Occurrence::Form::Absent) return generic("K1", {generic("R"), type});
    if (form == Occurrence::Form::Itself) return generic("Par1");
    if (form != Occurrence::Form::Applied) subject.refuse(MisplacedParameter, owner.name().name);
    if (parts[1] == subject.parameter()) return generic("Rec1", parts[0]);
    functors.push_back(context.app(inference.environment.known(KnownType::Functor), parts[0]));
    return generic(":.:", {parts[0], field(owner, parts[1])});
  }

  const Subject &subject;
  Inference &inference;
  ir::Context &context;
};

/// Builds values of the representation, and patterns for them.
class Conversions {
public:
  explicit Conversions(const Subject &subject) : subject(subject), syntax(subject) {}

  ast::FunctionBinding *from(StringRef method) {
    Variable *value = syntax.fresh("value");
    std::vector<ast::Clause> alternatives;
    for (auto [index, constructor] : llvm::enumerate(subject.constructors)) {
      Unpacked unpacked = syntax.unpack(constructor, "a");
      auto field = [&](size_t at) { return wrap(constructor.fields[at], syntax.use(unpacked.fields[at])); };
      alternatives.push_back(syntax.clause(unpacked.pattern, shape<Expr>(index, field)));
    }
    Expr *sum = syntax.caseOf(syntax.use(value), alternatives);
    return syntax.method(method, syntax.clause(syntax.bind(value), node<Expr>("M1", sum)));
  }

  ast::FunctionBinding *to(StringRef method) {
    Variable *sum = syntax.fresh("sum");
    std::vector<ast::Clause> alternatives;
    for (auto [index, constructor] : llvm::enumerate(subject.constructors)) {
      Expr *value = syntax.constructor(constructor.name());
      Pattern *pattern = shape<Pattern>(index, [&](size_t at) {
        Variable *field = syntax.fresh("a");
        value = syntax.apply(value, unwrap(constructor.fields[at], syntax.use(field)));
        return syntax.bind(field);
      });
      alternatives.push_back(syntax.clause(pattern, value));
    }
    return syntax.method(
        method, syntax.clause(node<Pattern>("M1", syntax.bind(sum)), syntax.caseOf(syntax.use(sum), alternatives)));
  }

private:
  template <class Node> Node *node(StringRef constructor, ArrayRef<Node *> parts) {
    if constexpr (std::is_same_v<Node, Expr>)
      return syntax.apply(syntax.constructor(subject.method(constructor)), parts);
    else
      return syntax.matchConstructor(subject.method(constructor), parts);
  }

  /// The expression or pattern for the constructor at `index`. Its fields are asked for from left to right.
  template <class Node> Node *shape(size_t index, function_ref<Node *(size_t)> field) {
    size_t arity = subject.constructors[index].fields.size();
    Node *product = arity == 0 ? node<Node>("U1", {})
                               : balanced(
                                     0, arity, [&](size_t at) { return node<Node>("M1", field(at)); },
                                     [&](Node *left, Node *right) { return node<Node>(":*:", {left, right}); });
    return inject(index, subject.constructors.size(), node<Node>("M1", product));
  }

  template <class Node> Node *inject(size_t index, size_t count, Node *inner) {
    if (count == 1) return inner;
    size_t half = count / 2;
    return index < half ? node<Node>("L1", inject(index, half, inner))
                        : node<Node>("R1", inject(index - half, count - half, inner));
  }

  /// The newtype of the outermost layer of a field's representation, and for `:.:` the type of the next layer.
  std::pair<std::string, TypeRef> layer(TypeRef type) const {
    auto [form, parts] = layerOf(subject, type);
    if (form != Occurrence::Form::Applied) return {form == Occurrence::Form::Itself ? "Par1" : "K1", nullptr};
    if (parts[1] == subject.parameter()) return {"Rec1", nullptr};
    return {"Comp1", parts[1]};
  }

  Expr *wrap(TypeRef type, Expr *value) {
    auto [newtype, inner] = layer(type);
    if (inner)
      value = syntax.call(KnownValue::Fmap, {syntax.lambda("x", [&](Expr *x) { return wrap(inner, x); }), value});
    return node<Expr>(newtype, value);
  }

  Expr *unwrap(TypeRef type, Expr *value) {
    auto [newtype, inner] = layer(type);
    value = syntax.call("un" + newtype, value);
    if (!inner) return value;
    return syntax.call(KnownValue::Fmap, {syntax.lambda("x", [&](Expr *x) { return unwrap(inner, x); }), value});
  }

  const Subject &subject;
  Syntax syntax;
};

Generated deriveRepresentation(const Subject &subject, StringRef family, StringRef from, StringRef to) {
  for (const Constructor &constructor : subject.constructors) {
    if (!constructor.isPlain()) subject.refuse(NotPlain, constructor.name().name);
    if (llvm::any_of(constructor.fields, [](TypeRef field) { return field->has(ir::Type::HasForAll); }))
      subject.refuse(PolymorphicField, constructor.name().name);
  }
  Inference &inference = subject.inference;
  const ir::TyCon *rep = inference.context.findTyCon(subject.method(family));
  ArrayRef<TypeRef> arguments = subject.request.arguments;
  Representation representation(subject);
  TypeRef type = representation.at(kindOf(inference, inference.context.apps(rep, arguments)));
  declareEquation(inference, rep, arguments, type, subject.request.span);
  return {{Conversions(subject).from(from), Conversions(subject).to(to)}, std::move(representation.functors)};
}

} // namespace

Generated deriveGeneric(const Subject &subject) { return deriveRepresentation(subject, "Rep", "from", "to"); }

Generated deriveGeneric1(const Subject &subject) {
  if (!isHigher(subject)) subject.refuse(NoParameter);
  return deriveRepresentation(subject, "Rep1", "from1", "to1");
}

} // namespace matcha::tc::deriving
