#include "typecheck/terms/ConstructorMatch.h"

#include "ir/Prove.h"
#include "ir/Substitute.h"
#include "typecheck/solver/Solve.h"

namespace matcha::tc {
namespace {

using frontend::Extension;

/// The end of a constructor's type, with its variables still as indices.
TypeRef rawResult(const ir::Builtins &builtins, TypeRef type) {
  while (true) {
    if (const auto *forAll = dyn_cast<ir::ForAllType>(type)) {
      type = forAll->body;
    } else if (auto function = builtins.asFunction(type)) {
      type = function->result;
    } else if (auto dictionary = builtins.asDictFunction(type)) {
      type = dictionary->body;
    } else if (auto proof = builtins.asProofFunction(type)) {
      type = proof->body;
    } else {
      return type;
    }
  }
}

/// Whether a constructor's result is its type applied to just its universals, in order.
bool hasPlainResult(const ir::Builtins &builtins, const ConstructorInfo &constructor) {
  if (constructor.data->tycon->flavour == ir::TyCon::Flavour::DataFamily) return false;
  const ir::DataCon *worker = constructor.worker;
  if (!worker) return true;
  ir::Spine result = ir::spineOf(rawResult(builtins, worker->type));
  if (result.arguments.size() != worker->universalCount) return false;
  uint32_t index = worker->universalCount + worker->existentialCount;
  return llvm::all_of(result.arguments, [&](TypeRef argument) {
    const auto *bound = dyn_cast<ir::BoundVar>(argument);
    return bound && bound->index == --index;
  });
}

/// Whether matching `pattern`, which is over fresh metavariables, could only succeed by refining a skolem of `type`.
bool refinesSkolem(TypeRef pattern, TypeRef type, DenseMap<TypeRef, TypeRef> &seen) {
  type = ir::resolve(type);
  if (isa<ir::Meta>(pattern)) {
    TypeRef earlier = seen.try_emplace(pattern, type).first->second;
    return earlier != type && !isa<ir::Meta>(earlier) && !isa<ir::Meta>(type) &&
           (isa<ir::TyVar>(earlier) || isa<ir::TyVar>(type));
  }
  if (isa<ir::TyVar>(type)) return true;
  const auto *left = dyn_cast<ir::AppType>(pattern);
  const auto *right = dyn_cast<ir::AppType>(type);
  return left && right &&
         (refinesSkolem(left->function, right->function, seen) || refinesSkolem(left->argument, right->argument, seen));
}

class ConstructorOpener {
public:
  ConstructorOpener(Checker &checker, const ConstructorInfo &info, Span span)
      : checker(checker), inference(checker.inference), context(checker.context), info(info),
        origin{Origin::Reason::Pattern, span, info.name.name} {}

  ConstructorMatch open(LocalScope &scope, TypeRef type) {
    ir::Spine spine = ir::spineOf(type);
    bool plain = hasPlainResult(checker.builtins, info);
    if (plain && spine.head == info.data->tycon) {
      arguments = spine.arguments;
      match.type = type;
      match.coercion = context.refl(type);
    } else {
      match.type = info.worker ? freshResult(*info.worker) : freshHead(*info.data);
      if (!plain && spine.head == info.data->tycon) refuseKindEquality(type);
      match.coercion = ir::sym(context, unify(inference, match.type, type, origin));
    }
    if (info.datatypeContextSize > 0) wantDatatypeContext();
    info.worker ? openWorker(scope, *info.worker) : openNewtype(*info.data);
    return match;
  }

private:
  /// The result type over fresh metavariables, which become the first of `arguments`.
  TypeRef freshResult(const ir::DataCon &worker) {
    TypeRef body = ir::instantiateWhile(context, worker.type, [&](const ir::ForAllType &binder, TypeRef kind) {
      return arguments.size() < worker.universalCount ? arguments.emplace_back(inference.freshMeta(kind, binder.name))
                                                      : nullptr;
    });
    return rawResult(checker.builtins, body);
  }

  TypeRef freshHead(const ir::DataDecl &data) {
    ir::Substitution substitution(context);
    for (const ir::TyVar *variable : data.variables)
      substitution.bind(
          variable, arguments.emplace_back(inference.freshMeta(substitution.apply(variable->kind), variable->name)));
    return substitution.apply(data.head);
  }

  /// See Note [Constructors are matched by their result].
  void refuseKindEquality(TypeRef type) {
    DenseMap<TypeRef, TypeRef> seen;
    if (info.data->tycon->flavour == ir::TyCon::Flavour::DataFamily || !refinesSkolem(match.type, type, seen)) return;
    checker.diagnostics.report(origin.span, Unsupported, "a match that needs a local equality between kinds");
    throw Abandon();
  }

  void wantDatatypeContext() {
    TypeRef type = ir::instantiateWhile(context, info.signature, [&](const ir::ForAllType &binder, TypeRef kind) {
      return inference.freshMeta(kind, binder.name);
    });
    unify(inference, rawResult(checker.builtins, type), match.type, origin);
    for (unsigned index = 0; index < info.datatypeContextSize; ++index) {
      ir::QualifiedType qualified = *checker.builtins.asDictFunction(type);
      wantDictionary(inference, qualified.context, {Origin::Reason::Use, origin.span, origin.name});
      type = qualified.body;
    }
  }

  void openNewtype(const ir::DataDecl &data) {
    match.fields.push_back(ir::Substitution(context, data.variables, arguments).apply(data.representation));
    match.unwrap = context.makeUnwrap(&data, arguments);
  }

  void openWorker(LocalScope &scope, const ir::DataCon &worker) {
    size_t dictionaryCount = worker.fieldCount() - info.arity;
    if (worker.existentialCount + worker.proofCount + dictionaryCount == 0) {
      match.fields = ir::instantiate(context, worker, arguments).fields;
      return;
    }
    Implication &implication = scope.open(origin);
    match.implication = &implication;
    ir::instantiateWhile(context, ir::instantiate(context, worker.type, arguments),
                         [&](const ir::ForAllType &binder, TypeRef kind) -> TypeRef {
                           return implication.skolems.emplace_back(inference.freshSkolem(binder.name, kind));
                         });
    llvm::append_range(arguments, implication.skolems);
    ir::ConstructorInstance instance = ir::instantiate(context, worker, arguments);
    static const Name proofName("co");
    for (TypeRef proposition : instance.propositions)
      implication.givenProofs.push_back(context.coVar(proofName, proposition));
    for (TypeRef predicate : ArrayRef(instance.fields).take_front(dictionaryCount))
      implication.givenDictionaries.push_back(dictionaryVariable(inference, predicate));
    llvm::append_range(match.fields, ArrayRef(instance.fields).drop_front(dictionaryCount));
    if (worker.proofCount > 0 && !checker.has(Extension::TypeFamilies))
      frontend::require(inference.extensions, Extension::GADTs, checker.diagnostics, origin.span,
                        "a match on a constructor that refines a type");
  }

  Checker &checker;
  Inference &inference;
  ir::Context &context;
  const ConstructorInfo &info;
  Origin origin;
  /// For the universals, and then the existentials.
  SmallVector<TypeRef, 6> arguments;
  ConstructorMatch match;
};

} // namespace

ConstructorMatch openConstructor(Checker &checker, LocalScope &scope, const ConstructorInfo &constructor, TypeRef type,
                                 Span span) {
  return ConstructorOpener(checker, constructor, span).open(scope, type);
}

const Pattern *plainPattern(Checker &checker, const ir::DataCon *constructor, ArrayRef<const Pattern *> fields,
                            ArrayRef<TypeRef> fieldTypes) {
  Arena &arena = checker.arena;
  return makePattern<ConstructorPattern>(arena, constructor, nullptr, arena.copy(fields), arena.copy(fieldTypes));
}

} // namespace matcha::tc
