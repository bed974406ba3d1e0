// Building and updating records.
#include "ir/Substitute.h"
#include "typecheck/elaborate/Constants.h"
#include "typecheck/terms/Clauses.h"
#include "typecheck/terms/Expressions.h"
#include "typecheck/terms/Messages.h"

#include <fmt/ranges.h>

namespace matcha::tc {
namespace {

using ir::Term;
using Labels = ArrayRef<const ast::Reference *>;

std::string quoted(ArrayRef<Name> names) { return fmt::format("`{}`", fmt::join(names, "`, `")); }

Term *checkFieldValue(Checker &checker, const ast::FieldUse<ast::Expr> &field, TypeRef type) {
  Name reason(fmt::format("the field `{}`", field.label.global.name));
  return checkExpr(checker, field.value, type, {.reason = Origin::Reason::Syntax, .name = reason});
}

/// The type of a constructor, without its quantifiers, taken apart.
struct Layout {
  SmallVector<TypeRef, 2> context;
  SmallVector<TypeRef, 8> fields;
  TypeRef result;
};

Layout layoutOf(const ir::Builtins &builtins, TypeRef type, unsigned arity) {
  Layout layout;
  while (auto proof = builtins.asProofFunction(type)) {
    layout.context.push_back(proof->context);
    type = proof->body;
  }
  while (auto qualified = builtins.asDictFunction(type)) {
    layout.context.push_back(qualified->context);
    type = qualified->body;
  }
  while (layout.fields.size() < arity) {
    ir::FunctionType function = *builtins.asFunction(type);
    layout.fields.push_back(function.parameter);
    type = function.result;
  }
  layout.result = type;
  return layout;
}

Term *missingField(Checker &checker, const ConstructorInfo &info, size_t position, TypeRef type, Span span) {
  Name label = info.labels.empty() ? Name() : info.labels[position].name;
  if (info.worker && info.worker->strict.take_back(info.arity)[position]) {
    label ? checker.diagnostics.report(span, messages::StrictFieldMissing, info.name.name, label)
          : checker.diagnostics.report(span, messages::StrictArgumentMissing, info.name.name);
  }
  return raiseFailure(checker.inference, KnownValue::MissingField, type, span,
                      StringRef(fmt::format("Missing field in record construction {}", label)).rtrim());
}

void warnOfMissingFields(Checker &checker, const ConstructorInfo &info, ArrayRef<std::optional<size_t>> uses,
                         Span span) {
  SmallVector<Name, 4> missing;
  for (auto [label, use] : llvm::zip(info.labels, uses))
    if (!use && !label.name.text().starts_with("_")) missing.push_back(label.name);
  if (!missing.empty())
    checker.diagnostics.report(span, messages::FieldsMissing, info.name.name, quoted(missing));
  else if (info.labels.empty() && info.arity > 0)
    checker.diagnostics.report(span, messages::FieldsMissing, info.name.name, "its fields");
}

/// `r {f = e}` is `let x = e in case r of C y _ z -> C y x z`, with a clause for each constructor that has the fields.
/// The first such constructor gives the types of `r`, of `x` and of the result, which share the variables that the
/// untouched fields and the context mention.
class UpdateChecker {
public:
  UpdateChecker(Checker &checker, const ast::UpdateExpr &update)
      : checker(checker), inference(checker.inference), arena(checker.arena), update(update),
        labels(labelsOf(update.fields)), before(checker.context), after(checker.context) {}

  Term *check(Expected &expected) {
    SmallVector<const ConstructorInfo *, 4> constructors = findConstructors();
    auto uses = placeFields(checker, *constructors.front(), labels);
    Layout layout = instantiateTwice(*constructors.front(), uses);
    TypeRef resultType = after.apply(layout.result);
    CoercionRef coercion = expected.accept(inference, resultType, update.span);
    TypeRef recordType = before.apply(layout.result);
    Term *record = checkExpr(checker, update.record, recordType,
                             {.reason = Origin::Reason::Syntax, .name = Name("the fields that are updated")});

    SmallVector<ir::Binding, 4> values(labels.size());
    for (auto [type, use] : llvm::zip(layout.fields, uses))
      if (use) values[*use] = checkField(update.fields[*use], after.apply(type));
    LocalScope scope(checker);
    for (const ir::Binding &value : values)
      checker.bind(newValues.emplace_back(variable(value.variable->name)), value.variable);
    SmallVector<ast::Clause, 2> clauses;
    for (const ConstructorInfo *constructor : constructors) clauses.push_back(rebuild(*constructor));
    Expected result(resultType);
    Term *match =
        checkAlternatives(checker, {record, recordType}, clauses, {MatchSource::Syntax::Update, update.span}, result);
    return checker.build.cast(checker.build.let(ir::Recursion::NonRecursive, values, match), coercion);
  }

private:
  SmallVector<const ConstructorInfo *, 4> findConstructors() {
    DenseMap<const ConstructorInfo *, size_t> counts;
    SmallVector<const ConstructorInfo *, 4> found;
    SmallVector<Name, 4> names;
    for (const ast::Reference *label : labels) {
      if (!label->global) throw Abandon();
      ArrayRef<const ConstructorInfo *> owners = inference.environment.constructorsWith(label->global);
      if (owners.empty()) throw Abandon();
      for (const ConstructorInfo *owner : owners)
        if (++counts[owner] == labels.size()) found.push_back(owner);
      names.push_back(label->global.name);
    }
    if (!found.empty()) return found;
    checker.diagnostics.report(update.span, messages::NoConstructorHasFields, quoted(names));
    throw Abandon();
  }

  /// The constructor's layout over new variables, which `before` and `after` map to metavariables. A GADT's result
  /// is left general, as in core: only the match refines it.
  Layout instantiateTwice(const ConstructorInfo &constructor, ArrayRef<std::optional<size_t>> uses) {
    SmallVector<const ir::TyVar *, 4> variables;
    TypeRef general = constructor.worker ? constructor.worker->type : constructor.signature;
    TypeRef body = ir::instantiateWhile(checker.context, general, [&](const auto &binder, TypeRef kind) {
      return variables.emplace_back(checker.context.tyVar(binder.name, kind));
    });
    Layout layout = layoutOf(checker.builtins, body, constructor.arity);
    llvm::SetVector<const ir::TyVar *> universal;
    llvm::SetVector<const ir::TyVar *> fixed;
    ir::collectVariables(layout.result, universal);
    if (constructor.worker)
      for (TypeRef predicate : layout.context) ir::collectVariables(predicate, fixed);
    for (auto [type, use] : llvm::zip(layout.fields, uses))
      use ? refuseExistential(type, *labels[*use], universal) : ir::collectVariables(type, fixed);
    for (const ir::TyVar *variable : variables) {
      TypeRef old = inference.freshMeta(before.apply(variable->kind), variable->name);
      TypeRef kind = after.apply(variable->kind);
      before.bind(variable, old);
      after.bind(variable, fixed.contains(variable) ? old : inference.freshMeta(kind, variable->name));
    }
    return layout;
  }

  void refuseExistential(TypeRef type, const ast::Reference &label,
                         const llvm::SetVector<const ir::TyVar *> &universal) {
    llvm::SetVector<const ir::TyVar *> mentioned;
    ir::collectVariables(type, mentioned);
    if (llvm::all_of(mentioned, [&](const ir::TyVar *variable) { return universal.contains(variable); })) return;
    checker.diagnostics.report(label.source.span, messages::ExistentialField, label.global.name, "updated")
        .add(messages::UsePatternInstead);
    throw Abandon();
  }

  ir::Binding checkField(const ast::FieldUse<ast::Expr> &field, TypeRef type) {
    return {checker.build.variable(field.label.global.name, type), checkFieldValue(checker, field, type)};
  }

  ast::Variable *variable(Name name) { return arena.make<ast::Variable>(ast::Variable{name, update.span}); }

  ast::Clause rebuild(const ConstructorInfo &constructor) {
    Span span = update.span;
    ast::Reference name{constructor.name};
    SmallVector<ast::Pattern *, 8> patterns;
    ast::Expr *body = ast::make<ast::ConExpr>(arena, span, name);
    for (auto [label, use] : llvm::zip(constructor.labels, placeFields(checker, constructor, labels))) {
      ast::Variable *value = use ? newValues[*use] : variable(label.name);
      if (use)
        patterns.push_back(ast::make<ast::WildcardPattern>(arena, span));
      else
        patterns.push_back(ast::make<ast::VarPattern>(arena, span, value));
      body = ast::make<ast::AppExpr>(arena, span, body, ast::make<ast::VarExpr>(arena, span, value));
    }
    ast::Pattern *pattern = ast::make<ast::ConPattern>(arena, span, name, arena.copy(patterns));
    return {span, arena.copy(std::array{pattern}), {arena.copy(std::array{ast::GuardedExpr{span, {}, body}})}};
  }

  Checker &checker;
  Inference &inference;
  Arena &arena;
  const ast::UpdateExpr &update;
  SmallVector<const ast::Reference *, 8> labels;
  SmallVector<ast::Variable *, 4> newValues;
  ir::Substitution before;
  ir::Substitution after;
};

} // namespace

SmallVector<std::optional<size_t>, 8> placeFields(Checker &checker, const ConstructorInfo &constructor, Labels labels) {
  llvm::SmallDenseMap<GlobalName, size_t, 8> unplaced;
  for (auto [index, label] : llvm::enumerate(labels)) {
    if (!label->global) throw Abandon();
    unplaced[label->global] = index;
  }
  SmallVector<std::optional<size_t>, 8> uses(constructor.arity);
  for (auto [label, use] : llvm::zip(constructor.labels, uses)) {
    auto found = unplaced.find(label);
    if (found == unplaced.end()) continue;
    use = found->second;
    unplaced.erase(found);
  }
  if (unplaced.empty()) return uses;
  SmallVector<Name, 8> own;
  for (GlobalName label : constructor.labels) own.push_back(label.name);
  for (const ast::Reference *label : labels) {
    if (!unplaced.contains(label->global)) continue;
    Diagnostic &error = checker.diagnostics.report(label->source.span, messages::NoSuchField, constructor.name.name,
                                                   label->global.name);
    constexpr size_t MostListed = 12;
    if (!own.empty() && own.size() <= MostListed) error.add(messages::ItsFields, quoted(own));
  }
  throw Abandon();
}

Term *checkRecord(Checker &checker, const ast::RecordExpr &record, Expected &expected) {
  const ConstructorInfo &info = checker.constructor(record.constructor.global);
  auto uses = placeFields(checker, info, labelsOf(record.fields));
  Typed function = instantiate(checker.inference, constructorFunction(checker, info, record.span),
                               {Origin::Reason::Use, record.span, info.name.name});
  Layout layout = layoutOf(checker.builtins, function.type, info.arity);
  CoercionRef coercion = expected.accept(checker.inference, layout.result, record.span);
  unsigned errorsBefore = checker.diagnostics.errorCount();
  Term *term = function.term;
  for (auto [position, type, use] : llvm::enumerate(layout.fields, uses))
    term = checker.build.app(term, use ? checkFieldValue(checker, record.fields[*use], type)
                                       : missingField(checker, info, position, type, record.span));
  if (checker.diagnostics.errorCount() == errorsBefore) warnOfMissingFields(checker, info, uses, record.span);
  return checker.build.cast(term, coercion);
}

Term *checkUpdate(Checker &checker, const ast::UpdateExpr &update, Expected &expected) {
  return UpdateChecker(checker, update).check(expected);
}

} // namespace matcha::tc
