#include "typecheck/elaborate/Zonk.h"

#include "ir/Prove.h"
#include "support/Activity.h"
#include "support/InternalError.h"
#include "typecheck/coverage/Coverage.h"
#include "typecheck/elaborate/CompileMatch.h"
#include "typecheck/elaborate/Constants.h"
#include "typecheck/elaborate/Zonker.h"

namespace matcha::tc {

using ir::Term;

void finishModule(Inference &inference) {
  Zonker zonker(inference);
  for (ir::Global *global : inference.module.globals) {
    WorkingOn activity(global->name);
    global->type = zonker.types.zonk(global->type);
    if (global->body) zonker.finish(global->body);
  }
}

// ---- Terms

void Zonker::finish(ir::Variable *binder) {
  static const Name anonymous("v");
  binder->type = types.zonk(binder->type);
  if (!binder->name) binder->name = anonymous;
}

void Zonker::finish(Term *&slot) {
  switch (slot->form) {
  case Term::Form::Global:
  case Term::Form::Con:
  case Term::Form::Literal:
  case Term::Form::Jump: return;
  case Term::Form::Var: {
    auto *node = cast<ir::VarTerm>(slot);
    node->variable = use(node->variable);
    return;
  }
  case Term::Form::Lambda: finish(cast<ir::Lambda>(slot)->body); return finish(cast<ir::Lambda>(slot)->parameter);
  case Term::Form::App: finish(cast<ir::App>(slot)->function); return finish(cast<ir::App>(slot)->argument);
  case Term::Form::TyLambda:
    types.zonk(cast<ir::TyLambda>(slot)->parameter);
    return finish(cast<ir::TyLambda>(slot)->body);
  case Term::Form::TyApp: {
    auto *node = cast<ir::TyApp>(slot);
    node->argument = types.zonk(node->argument);
    return finish(node->function);
  }
  case Term::Form::CoLambda: {
    auto *node = cast<ir::CoLambda>(slot);
    node->parameter->proposition = types.zonk(node->parameter->proposition);
    return finish(node->body);
  }
  case Term::Form::CoApp: {
    auto *node = cast<ir::CoApp>(slot);
    node->argument = types.zonk(node->argument);
    return finish(node->function);
  }
  case Term::Form::Cast: {
    auto *node = cast<ir::Cast>(slot);
    node->coercion = types.zonk(node->coercion);
    finish(node->operand);
    if (ir::isRefl(node->coercion)) slot = node->operand;
    return;
  }
  case Term::Form::Let: {
    auto *node = cast<ir::Let>(slot);
    for (ir::Binding &binding : node->bindings) {
      finish(binding.variable);
      finish(binding.value);
    }
    return finish(node->body);
  }
  case Term::Form::Join: {
    auto *node = cast<ir::Join>(slot);
    node->label->type = types.zonk(node->label->type);
    finish(node->value);
    return finish(node->body);
  }
  case Term::Form::Case: return finishCase(*cast<ir::Case>(slot));
  case Term::Form::Hole: return finishHole(slot);
  }
}

void Zonker::finishCase(ir::Case &node) {
  finish(node.scrutinee);
  node.resultType = types.zonk(node.resultType);
  for (ir::Alternative &alternative : node.alternatives) {
    for (const ir::TyVar *existential : alternative.existentials) types.zonk(existential);
    for (const ir::CoVar *proof : alternative.proofs) proof->proposition = types.zonk(proof->proposition);
    finish(alternative.body);
    for (ir::Variable *field : alternative.fields) finish(field);
  }
  if (node.otherwise) finish(node.otherwise);
}

// ---- Holes

void Zonker::finishHole(Term *&slot) {
  auto *pending = static_cast<Pending *>(cast<ir::Hole>(slot));
  switch (pending->reason) {
  case Pending::Reason::Dictionary: slot = copyDictionary(slot); return;
  case Pending::Reason::Elaboration: return finishElaboration(slot, *static_cast<Elaboration *>(pending));
  case Pending::Reason::Evidence: {
    const auto *hole = static_cast<EvidenceHole *>(pending);
    enter(*hole->implication);
    slot = hole->body;
    finish(slot);
    return leave(slot, hole->type);
  }
  }
}

void Zonker::finishElaboration(Term *&slot, Elaboration &node) {
  switch (node.kind) {
  case Elaboration::Kind::Match: return compileMatch(*this, static_cast<Match &>(node), slot);
  case Elaboration::Kind::FallThrough: return static_cast<FallThrough &>(node).sites->push_back({&slot, facts});
  case Elaboration::Kind::OverloadedLiteral: slot = finishLiteral(static_cast<OverloadedLiteral &>(node)); return;
  case Elaboration::Kind::Generalised: return finishGeneralised(slot, static_cast<Generalised &>(node));
  case Elaboration::Kind::Occurrence: slot = static_cast<Occurrence &>(node).meaning; return finish(slot);
  }
}

Term *Zonker::finishLiteral(OverloadedLiteral &node) {
  ir::Builder &build = inference.build;
  ast::Literal value = node.literal;
  if (node.negation) value.negative = !value.negative;
  if (auto plain = plainLiteral(inference, value, types.zonk(node.type))) return build.literal(*plain);
  Term *term = build.app(node.conversion, exactValue(inference, node.literal));
  if (node.negation) term = build.app(node.negation, term);
  finish(term);
  return term;
}

void Zonker::finishGeneralised(Term *&slot, const Generalised &node) {
  const Implication &implication = *node.implication;
  for (const ir::TyVar *skolem : implication.skolems) types.zonk(skolem);
  SmallVector<ir::Variable *, 4> dictionaries;
  for (const ir::Variable *given : implication.givenDictionaries)
    alias(given, dictionaries.emplace_back(copyOf(given)));
  enter(implication);
  slot = node.body;
  finish(slot);
  leave(slot, node.type);
  slot = inference.build.tyLambda(implication.skolems, inference.build.lambda(dictionaries, slot));
}

// ---- Evidence

ir::Variable *Zonker::copyOf(const ir::Variable *variable) {
  ir::Variable *copy = inference.build.variable(variable->name, variable->type);
  finish(copy);
  return copy;
}

ir::Variable *Zonker::use(ir::Variable *variable) {
  auto found = meanings.find(variable);
  if (found == meanings.end()) return variable;
  Meaning meaning = found->second;
  if (meaning.target) {
    if (meaning.definition) meaning.scope->recursion = ir::Recursion::Recursive;
    return meaning.target;
  }
  ir::Variable *copy = found->second.target = copyOf(variable);
  if (meaning.definition) {
    Term *value = copyDictionary(meaning.definition);
    meaning.scope->used.push_back({copy, value});
    alias(variable, copy);
  }
  return copy;
}

void Zonker::enter(const Implication &implication, ArrayRef<const ir::TyVar *> sharedSkolems) {
  Scope &scope = scopes.emplace_back(Scope{&implication, sharedSkolems});
  for (const Unboxing &unboxing : implication.evidence.unboxings)
    for (const ir::Variable *field : unboxing.fields) meanings[field] = {};
  for (const ir::Binding &binding : implication.evidence.dictionaries)
    meanings[binding.variable] = {.definition = binding.value, .scope = &scope};
}

void Zonker::leave(Term *&body, TypeRef type) {
  const Scope &scope = scopes.back();
  body = inference.build.let(scope.recursion, scope.used, body);
  for (const Unboxing &unboxing : llvm::reverse(scope.implication->evidence.unboxings))
    bindUnboxing(unboxing, body, type);
  scopes.pop_back();
}

std::vector<ir::Equality> Zonker::assumptions() const {
  std::vector<ir::Equality> found;
  for (const Scope &scope : scopes) {
    collectGivenEqualities(inference.builtins, *scope.implication, found);
    for (auto [own, shared] : llvm::zip(scope.implication->skolems, scope.sharedSkolems))
      found.push_back({own, shared});
  }
  return found;
}

void Zonker::bindUnboxing(const Unboxing &unboxing, Term *&body, TypeRef type) {
  auto isUsed = [&](const ir::Variable *field) { return meanings.lookup(field).target != nullptr; };
  if (unboxing.proof ? !types.isUsed(unboxing.proof) : llvm::none_of(unboxing.fields, isUsed)) return;
  SmallVector<const ir::CoVar *, 1> proofs;
  if (unboxing.proof) {
    unboxing.proof->proposition = types.zonk(unboxing.proof->proposition);
    proofs.push_back(unboxing.proof);
  }
  SmallVector<ir::Variable *, 4> fields;
  for (ir::Variable *field : unboxing.fields) fields.push_back(use(field));
  ir::Builder &build = inference.build;
  Term *dictionary = copyDictionary(unboxing.dictionary);
  body = build.caseOf(dictionary, types.zonk(type), build.alternative(unboxing.constructor, {}, proofs, fields, body));
}

/// The solver's terms bind nothing, and may be shared.
Term *Zonker::copyDictionary(const Term *term) {
  ir::Builder &build = inference.build;
  switch (term->form) {
  case Term::Form::Var: return build.var(use(cast<ir::VarTerm>(term)->variable));
  case Term::Form::Global: return build.global(cast<ir::GlobalTerm>(term)->global, term->span);
  case Term::Form::Con: return build.con(cast<ir::ConTerm>(term)->constructor);
  case Term::Form::Literal: return build.literal(cast<ir::LiteralTerm>(term)->literal);
  case Term::Form::App: {
    Term *function = copyDictionary(cast<ir::App>(term)->function);
    return build.app(function, copyDictionary(cast<ir::App>(term)->argument));
  }
  case Term::Form::TyApp: {
    Term *function = copyDictionary(cast<ir::TyApp>(term)->function);
    return build.tyApp(function, types.zonk(cast<ir::TyApp>(term)->argument));
  }
  case Term::Form::CoApp: {
    Term *function = copyDictionary(cast<ir::CoApp>(term)->function);
    return build.coApp(function, types.zonk(cast<ir::CoApp>(term)->argument));
  }
  case Term::Form::Cast: {
    Term *operand = copyDictionary(cast<ir::Cast>(term)->operand);
    return build.cast(operand, types.zonk(cast<ir::Cast>(term)->coercion));
  }
  case Term::Form::Hole: {
    const Term *solution = static_cast<const DictionaryHole *>(cast<ir::Hole>(term))->solution;
    if (!solution) internalError("a constraint was neither solved nor reported");
    return copyDictionary(solution);
  }
  default: internalError("a dictionary binds a variable");
  }
}

} // namespace matcha::tc
