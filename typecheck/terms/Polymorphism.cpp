#include "typecheck/terms/Polymorphism.h"

#include "ir/Substitute.h"
#include "typecheck/solver/Solve.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::tc {
namespace {

using ir::Term;

constexpr size_t Unlimited = SIZE_MAX;

/// Instantiates binders up to the given visibility, and contexts, for as long as there are any.
Typed instantiateUpTo(Inference &inference, Typed value, ir::Visibility limit, const Origin &origin) {
  while (true) {
    value.type = ir::resolve(value.type);
    if (const auto *forAll = dyn_cast<ir::ForAllType>(value.type)) {
      if (forAll->visibility > limit) return value;
      value.type = ir::instantiateWhile(inference.context, value.type, [&](const ir::ForAllType &binder, TypeRef kind) {
        TypeRef argument = binder.visibility > limit ? nullptr : inference.freshMeta(kind, binder.name);
        if (argument) value.term = inference.build.tyApp(value.term, argument);
        return argument;
      });
    } else if (auto qualified = inference.builtins.asDictFunction(value.type)) {
      value = {inference.build.app(value.term, wantDictionary(inference, qualified->context, origin)), qualified->body};
    } else {
      return value;
    }
  }
}

} // namespace

bool isPolymorphic(Inference &inference, TypeRef type) {
  return isa<ir::ForAllType>(ir::resolve(type)) || inference.builtins.asDictFunction(type);
}

ir::Variable *dictionaryVariable(Inference &inference, TypeRef predicate) {
  const auto *cls = dyn_cast<ir::TyCon>(ir::headOf(predicate));
  StringRef name = cls ? cls->name.name.text() : "";
  return inference.build.variable(Name(!name.empty() && llvm::isAlpha(name.front()) ? "d" + name.str() : "d"),
                                  predicate);
}

Typed instantiate(Inference &inference, Typed value, const Origin &origin) {
  return instantiateUpTo(inference, value, ir::Visibility::Required, origin);
}

Typed instantiateInferred(Inference &inference, Typed value, const Origin &origin) {
  return instantiateUpTo(inference, value, ir::Visibility::Inferred, origin);
}

Term *checkPolymorphic(Inference &inference, TypeRef type, const Origin &origin, function_ref<Term *(TypeRef)> check) {
  if (!isPolymorphic(inference, type)) return check(type);
  Prefix prefix(inference);
  return prefix.wrap(check(prefix.skolemise(type, origin)));
}

Term *checkPolymorphic(Inference &inference, const Signature &signature, const Origin &origin,
                       function_ref<Term *(TypeRef)> check) {
  Prefix prefix(inference);
  TypeRef body = prefix.skolemise(signature.type, origin);
  bindTypeVariables(inference, signature.binders, prefix.skolems);
  return prefix.wrap(check(body));
}

Term *subsume(Inference &inference, Typed value, TypeRef expected, const Origin &origin) {
  if (ir::identical(ir::resolve(value.type), ir::resolve(expected))) return value.term;
  return checkPolymorphic(inference, expected, origin, [&](TypeRef body) {
    Typed instance = instantiate(inference, value, origin);
    return inference.build.cast(instance.term, unify(inference, instance.type, body, origin));
  });
}

// ---- OpenImplications

Implication &OpenImplications::open(const Origin &origin) {
  auto *implication = inference.context.arena.make<Implication>();
  implication->origin = origin;
  inference.wanted().implications.push_back(implication);
  inference.enclosing.push_back(implication);
  implication->level = ++inference.level;
  return *implication;
}

void OpenImplications::close() {
  inference.enclosing.resize(outerLevel);
  inference.level = outerLevel;
}

// ---- Prefix

TypeRef Prefix::bindSkolems(TypeRef type, size_t limit, Implication &implication) {
  return ir::instantiateWhile(inference.context, type, [&](const ir::ForAllType &binder, TypeRef kind) -> TypeRef {
    if (limit == 0) return nullptr;
    --limit;
    const ir::TyVar *skolem = inference.freshSkolem(binder.name, kind);
    implication.skolems.push_back(skolem);
    skolems.push_back(skolem);
    steps.push_back({.skolem = skolem});
    return skolem;
  });
}

TypeRef Prefix::bindGivens(TypeRef type, size_t limit, Implication &implication) {
  for (; limit > 0; --limit) {
    auto qualified = inference.builtins.asDictFunction(type);
    if (!qualified) break;
    ir::Variable *dictionary = dictionaryVariable(inference, qualified->context);
    implication.givenDictionaries.push_back(dictionary);
    dictionaries.push_back(dictionary);
    steps.push_back({.parameter = dictionary});
    type = qualified->body;
  }
  return type;
}

TypeRef Prefix::bindEvidence(TypeRef type, const Implication &implication) {
  steps.push_back({.evidence = inference.context.arena.make<EvidenceHole>(&implication, nullptr, type)});
  return type;
}

TypeRef Prefix::skolemise(TypeRef type, const Origin &origin) {
  if (!isPolymorphic(inference, type)) return type;
  Implication &implication = implications.open(origin);
  while (isPolymorphic(inference, type))
    type = bindGivens(bindSkolems(ir::resolve(type), Unlimited, implication), Unlimited, implication);
  return bindEvidence(type, implication);
}

TypeRef Prefix::skolemise(TypeRef type, size_t quantifiers, size_t constraints, const Origin &origin) {
  Implication &implication = implications.open(origin);
  return bindEvidence(bindGivens(bindSkolems(type, quantifiers, implication), constraints, implication), implication);
}

void Prefix::bindParameter(ir::Variable *parameter, CoercionRef coercion) {
  if (coercion) steps.push_back({.cast = coercion});
  steps.push_back({.parameter = parameter});
}

Term *Prefix::wrap(Term *body) {
  implications.close();
  ir::Builder &build = inference.build;
  for (const Step &step : llvm::reverse(steps)) {
    if (step.skolem) {
      body = build.tyLambda(step.skolem, body);
    } else if (step.parameter) {
      body = build.lambda(step.parameter, body);
    } else if (step.cast) {
      body = build.cast(body, step.cast);
    } else {
      step.evidence->body = body;
      body = step.evidence;
    }
  }
  return body;
}

} // namespace matcha::tc
