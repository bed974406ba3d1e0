// The rules for declarations: well-formed constants, axioms, data types and signatures.
#include "ir/lint/Linter.h"
#include "ir/lint/Unify.h"

namespace matcha::ir::kernel {
namespace {

using enum TyCon::Flavour;

/// D_Pattern: patterns have no family, `forall` or unmatchable application, and so determine their variables.
class PatternRule {
public:
  explicit PatternRule(Linter &linter) : linter(linter) {}

  void check(ArrayRef<const TyVar *> variables, ArrayRef<TypeRef> patterns) {
    for (TypeRef pattern : patterns) visit(pattern);
    while (!kinds.empty()) visitKind(kinds.pop_back_val());
    for (const TyVar *variable : variables)
      if (!seen.contains(variable)) linter.refuse(Undetermined, variable->name);
  }

private:
  void visit(TypeRef pattern) {
    if (!seen.insert(pattern).second) return;
    if (isa<ForAllType>(pattern)) linter.refuse(ForAllInPattern, pattern);
    if (isa<TyCon>(pattern) && !isGenerative(pattern)) linter.refuse(FamilyInPattern, pattern);
    if (const auto *variable = dyn_cast<TyVar>(pattern)) kinds.push_back(variable->kind);
    if (const auto *app = dyn_cast<AppType>(pattern)) {
      visit(app->function);
      if (!linter.kinds.isMatchable(*app)) linter.refuse(UnmatchablePattern, pattern);
      visit(app->argument);
    }
  }

  /// A variable's kind may be any type, but determines only the variables in its rigid part.
  void visitKind(TypeRef kind) {
    if (!kind->has(Type::HasVar) || !seen.insert(kind).second) return;
    if (const auto *variable = dyn_cast<TyVar>(kind)) kinds.push_back(variable->kind);
    if (const auto *app = dyn_cast<AppType>(kind); app && linter.kinds.isMatchable(*app))
      kinds.append({app->function, app->argument});
  }

  Linter &linter;
  llvm::SmallDenseSet<TypeRef, 16> seen;
  SmallVector<TypeRef> kinds;
};

// D_Family: the parameters that a family's equations bind are unmatchable, or `right` would make it injective.
void checkFamilyKind(Linter &linter, const TyCon &family) {
  TypeRef rest = family.kind;
  for (uint32_t index = 0; index < family.arity; ++index) {
    auto arrow = linter.builtins.asFunction(rest);
    if (const auto *binder = dyn_cast<ForAllType>(rest))
      rest = binder->body;
    else if (arrow && arrow->matchability == linter.builtins.unmatchable)
      rest = arrow->result;
    else
      linter.refuse(BadFamilyKind, family.arity, family.kind);
  }
}

void checkHead(Linter &linter, const DataDecl &data) {
  const TyCon &tycon = *data.tycon;
  if (tycon.flavour == DataFamily) {
    if (headOf(data.head) != &tycon) linter.refuse(BadDataHead, data.head);
    return PatternRule(linter).check(data.variables, data.head);
  }
  if (data.name != tycon.name || tycon.flavour != (data.isNewtype() ? Newtype : Data)) linter.refuse(BadDataForm);
  Spine head = spineOf(data.head);
  if (head.head != &tycon || !llvm::equal(head.arguments, data.variables)) linter.refuse(BadDataHead, data.head);
}

/// What is left of a constructor's type after its proofs and fields.
TypeRef resultOf(Linter &linter, const DataCon &constructor, TypeRef rest) {
  const Builtins &builtins = linter.builtins;
  for (size_t index = 0; index < constructor.proofCount + constructor.fieldCount(); ++index) {
    auto proof = builtins.asProofFunction(rest);
    auto field = builtins.asFunction(rest);
    bool isField = (field && field->matchability == builtins.matchable) || builtins.asDictFunction(rest);
    if (index < constructor.proofCount ? !proof : !isField) linter.refuse(BadConstructor, constructor.name);
    if (proof) linter.coercions.proposition(proof->context);
    rest = cast<AppType>(rest)->argument;
  }
  return rest;
}

// D_Con: see Note [Constructors are matched by their result].
void checkConstructor(Linter &linter, const DataDecl &data, const DataCon &constructor) {
  Context &context = linter.context;
  if (context.findDataCon(constructor.name) != &constructor || constructor.name.module != data.name.module)
    linter.refuse(BadName);
  linter.checkTermType(constructor.type);
  SmallVector<const TyVar *> variables;
  TypeRef body = instantiateWhile(context, constructor.type, [&](const ForAllType &binder, TypeRef kind) {
    return variables.emplace_back(context.tyVar(binder.name, kind));
  });
  if (constructor.parent != &data || constructor.tag >= data.constructors.size() ||
      data.constructors[constructor.tag] != &constructor ||
      variables.size() != size_t{constructor.universalCount} + constructor.existentialCount)
    linter.refuse(BadConstructor, constructor.name);

  ArrayRef<const TyVar *> existentials = ArrayRef(variables).drop_front(constructor.universalCount);
  TypeRef result = resultOf(linter, constructor, body);
  PatternRule(linter).check(ArrayRef(variables).take_front(constructor.universalCount), result);
  if (!match(linter, data.variables, data.head, result)) linter.refuse(BadResult, result, data.head);
  llvm::SetVector<const TyVar *> mentioned;
  collectVariables(result, mentioned);
  for (const TyVar *existential : existentials)
    if (mentioned.contains(existential)) linter.refuse(EscapingExistential, existential->name);
  checkRoles(linter, result, forAll(context, existentials, body));
}

} // namespace

void checkConstant(Linter &linter, const TyCon &tycon, Trust trust) {
  if (tycon.flavour == BuiltinFamily || (tycon.flavour == Primitive && trust != Trust::Library)) linter.refuse(Forged);
  linter.scope.check(tycon.kind);
  linter.kinds.requireKind(tycon.kind);
  if (tycon.isFamily()) checkFamilyKind(linter, tycon);

  bool isDefined = tycon.flavour == Data || tycon.flavour == Newtype;
  const DataDecl *data = isDefined ? linter.context.dataDecl(&tycon) : nullptr;
  if (isDefined && (!data || data->tycon != &tycon)) linter.refuse(BadDataForm);
  bool hasRoles = llvm::any_of(tycon.roles, [](Role role) { return role != Role::Nominal; });
  if (hasRoles && !isDefined && tycon.flavour != Primitive) linter.refuse(NoRoles);
}

// D_Axiom: an equation is for an open family, or for a closed one of its own module, and its sides have one kind.
void checkAxiom(Linter &linter, const Axiom &axiom) {
  const TyCon *family = axiom.family;
  if (family->flavour != OpenFamily) {
    ArrayRef<const Axiom *> equations = linter.context.equations(family);
    if (family->flavour != ClosedFamily || axiom.index >= equations.size() || equations[axiom.index] != &axiom)
      linter.refuse(NotExtensible, family);
  }
  if (axiom.patterns.size() != family->arity) linter.refuse(PatternCount, family, family->arity, axiom.patterns.size());

  Scope::Region region(linter.scope);
  for (const TyVar *variable : axiom.variables) linter.bind(variable);
  TypeRef lhsKind = linter.checkType(linter.context.apps(family, axiom.patterns));
  PatternRule(linter).check(axiom.variables, axiom.patterns);
  TypeRef rhsKind = linter.checkType(axiom.rhs);
  if (!linter.kinds.sameKind(lhsKind, rhsKind)) linter.refuse(EquationKind, lhsKind, axiom.rhs, rhsKind);
}

// D_Data and D_Newtype.
void checkData(Linter &linter, const DataDecl &data) {
  if (data.isNewtype() && !data.constructors.empty()) linter.refuse(BadDataForm);
  {
    Scope::Region region(linter.scope);
    for (const TyVar *variable : data.variables) linter.bind(variable);
    TypeRef kind = linter.checkType(data.head);
    checkHead(linter, data);
    if (!linter.kinds.isInhabited(data.head)) linter.refuse(BadDataKind, data.head, kind);
    if (data.isNewtype()) {
      TypeRef actual = linter.checkType(data.representation);
      if (!linter.kinds.sameKind(actual, kind)) linter.refuse(BadRepresentation, data.representation, actual, kind);
      checkRoles(linter, data.head, data.representation);
    }
  }
  for (const DataCon *constructor : data.constructors) {
    if (constructor->span) linter.span = constructor->span;
    checkConstructor(linter, data, *constructor);
  }
}

void checkSignature(Linter &linter, const Global &global, Trust trust) {
  if (!global.type) linter.refuse(Unfinished, "value without a type");
  linter.checkTermType(global.type);
  if (bool(global.body) == bool(global.foreign)) linter.refuse(NoDefinition);
  if (!global.foreign || trust == Trust::Library) return;
  if (global.foreign->convention == Foreign::Convention::Primitive) linter.refuse(Forged);
  checkCCall(linter, global.type, *global.foreign);
}

} // namespace matcha::ir::kernel
