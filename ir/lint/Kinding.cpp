#include "ir/Substitute.h"
#include "ir/lint/Linter.h"

#include <llvm/Support/SaveAndRestore.h>

namespace matcha::ir::kernel {

TypeRef Kinding::kind(TypeRef type) {
  if (TypeRef known = entry(kinds, type)) return known;
  TypeRef result = nullptr;
  switch (type->form) {
  case Type::Form::Con: result = constant(*cast<TyCon>(type)); break;
  case Type::Form::Var: requireKind(result = cast<TyVar>(type)->kind); break;
  case Type::Form::App: result = application(*cast<AppType>(type)); break;
  case Type::Form::ForAll: result = quantifier(*cast<ForAllType>(type)); break;
  case Type::Form::Nat: result = linter.builtins.natKind; break;
  case Type::Form::Symbol: result = linter.builtins.symbolKind; break;
  case Type::Form::Meta: linter.refuse(Unfinished, "metavariable");
  case Type::Form::Bound: linter.refuse(Unfinished, "loose index");
  }
  return entry(kinds, type) = result;
}

// Ty_Con: a declared constant has its declared kind.
TypeRef Kinding::constant(const TyCon &tycon) {
  if (linter.context.findTyCon(tycon.name) != &tycon) linter.refuse(Undeclared, tycon.name);
  if (Context::isLambda(&tycon)) linter.uncheckedLambdas.push_back(&tycon);
  return tycon.kind;
}

// Ty_App: from  f : k1 ->m k2  and  a : k1,  conclude  f a : k2.
// Ty_MApp: from  f : forall (x : k1). k2  and  a : k1,  conclude  f a : k2[a/x].
TypeRef Kinding::application(const AppType &app) {
  TypeRef functionKind = exposeFunction(kind(app.function));
  TypeRef argumentKind = kind(app.argument);
  const auto *binder = dyn_cast<ForAllType>(functionKind);
  auto arrow = linter.builtins.asFunction(functionKind);
  if (!binder && !arrow) linter.refuse(NotATypeFunction, app.function, functionKind);

  TypeRef parameter = binder ? binder->kind : arrow->parameter;
  if (!sameKind(parameter, argumentKind) && !(takesResultOfArrow(app.function) && isConstraint(app.argument)))
    linter.refuse(WrongKind, app.function, parameter, app.argument, argumentKind);
  return binder ? instantiate(linter.context, *binder, app.argument) : arrow->result;
}

bool Kinding::takesResultOfArrow(TypeRef function) const {
  const Builtins &builtins = linter.builtins;
  const auto *app = dyn_cast<AppType>(function);
  return app &&
         (app->head == builtins.arrow ? app->argumentCount == 2
                                      : app->function == builtins.dictArrow || app->function == builtins.proofArrow);
}

// Ty_ForAll: from  k : Type,  and  t : Type  or  t : Constraint  under  a : k,  conclude  forall (a : k). t : Type.
TypeRef Kinding::quantifier(const ForAllType &type) {
  if (type.looseDepth != 0) linter.refuse(Unfinished, "loose index");
  if (type.has(Type::HasMeta)) linter.refuse(Unfinished, "metavariable");
  llvm::SaveAndRestore restore(openDepth);
  TypeRef body = instantiateWhile(linter.context, &type, [&](const ForAllType &binder, TypeRef binderKind) {
    requireKind(binderKind);
    return nextVariable(binder.name, binderKind);
  });
  if (!isInhabited(body)) linter.refuse(BadForAllBody, body, kind(body));
  return linter.builtins.type;
}

const TyVar *Kinding::nextVariable(Name name, TypeRef kind) {
  const TyVar *&variable = openers[{openDepth++, kind}];
  return variable ? variable : variable = linter.context.tyVar(name, kind);
}

void Kinding::requireKind(TypeRef candidate) {
  if (!sameKind(kind(candidate), linter.builtins.type)) linter.refuse(NotAKind, candidate, kind(candidate));
}

bool Kinding::isInhabited(TypeRef type) { return sameKind(kind(type), linter.builtins.type) || isConstraint(type); }

bool Kinding::isConstraint(TypeRef type) { return sameKind(kind(type), linter.builtins.constraint); }

bool Kinding::isMatchable(const AppType &application) {
  if (isGenerative(application.head)) return true;
  auto arrow = linter.builtins.asFunction(exposeFunction(kind(application.function)));
  return arrow && sameKind(arrow->matchability, linter.builtins.matchable);
}

TypeRef Kinding::exposeFunction(TypeRef kind) {
  if (!kind->has(Type::HasFamily) || isa<ForAllType>(kind) || linter.builtins.asFunction(kind)) return kind;
  return linter.theory.normalise(kind);
}

bool Kinding::sameKind(TypeRef a, TypeRef b) {
  return identical(a, b) || identical(linter.theory.normalise(a), linter.theory.normalise(b));
}

bool Kinding::sameParts(TypeRef a, TypeRef b) {
  if (a->form != b->form || !(a->has(Type::HasFamily) || b->has(Type::HasFamily))) return false;
  if (knownSame.contains({a, b})) return true;
  bool same = false;
  if (const auto *app = dyn_cast<AppType>(a)) {
    const auto *other = cast<AppType>(b);
    if (!sameType(app->function, other->function)) return false;
    same = isa<ForAllType>(exposeFunction(kind(app->function))) ? sameKind(app->argument, other->argument)
                                                                : sameType(app->argument, other->argument);
  } else if (const auto *binder = dyn_cast<ForAllType>(a)) {
    const auto *other = cast<ForAllType>(b);
    if (!sameKind(binder->kind, other->kind)) return false;
    llvm::SaveAndRestore restore(openDepth);
    const TyVar *variable = nextVariable(binder->name, binder->kind);
    same = sameType(instantiate(linter.context, *binder, variable), instantiate(linter.context, *other, variable));
  }
  if (same) knownSame.insert({a, b});
  return same;
}

} // namespace matcha::ir::kernel
