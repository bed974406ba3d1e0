// The typing rules for terms.
#include "ir/lint/Linter.h"
#include "ir/lint/Unify.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/SaveAndRestore.h>

namespace matcha::ir::kernel {
namespace {

constexpr int64_t LastCodePoint = 0x10FFFF;

bool isValid(const Literal &literal) {
  if (literal.form == Literal::Form::Char) return literal.integer >= 0 && literal.integer <= LastCodePoint;
  if (literal.form != Literal::Form::Integer) return true;
  StringRef digits = literal.text;
  digits.consume_front("-");
  return !digits.empty() && llvm::all_of(digits, llvm::isDigit);
}

/// The function of an application of any of the three sorts, or null.
const Term *functionOf(const Term *term) {
  if (const auto *app = dyn_cast<App>(term)) return app->function;
  if (const auto *app = dyn_cast<TyApp>(term)) return app->function;
  if (const auto *app = dyn_cast<CoApp>(term)) return app->function;
  return nullptr;
}

class TermRules {
public:
  explicit TermRules(Linter &linter) : linter(linter), context(linter.context), kinds(linter.kinds) {}

  /// A term that is not in tail position: it cannot jump to the labels around it.
  TypeRef operand(const Term *term) {
    llvm::SaveAndRestore hidden(firstReachable, labelCount);
    return tail(term);
  }

private:
  TypeRef tail(const Term *term) {
    llvm::SaveAndRestore place(linter.span, term->span ? term->span : linter.span);
    switch (term->form) {
    case Term::Form::Var: return variable(*cast<VarTerm>(term));
    case Term::Form::Global: return declared(cast<GlobalTerm>(term)->global, &Context::findGlobal);
    case Term::Form::Con: return declared(cast<ConTerm>(term)->constructor, &Context::findDataCon);
    case Term::Form::Literal: return literal(cast<LiteralTerm>(term)->literal);
    case Term::Form::Lambda: return lambda(*cast<Lambda>(term));
    case Term::Form::TyLambda: return typeLambdas(term);
    case Term::Form::CoLambda: return proofLambda(*cast<CoLambda>(term));
    case Term::Form::App:
    case Term::Form::TyApp:
    case Term::Form::CoApp: return applications(term);
    case Term::Form::Cast: return castOf(*cast<Cast>(term));
    case Term::Form::Let: return let(*cast<Let>(term));
    case Term::Form::Case: return caseOf(*cast<Case>(term));
    case Term::Form::Join: return join(*cast<Join>(term));
    case Term::Form::Jump: return jump(*cast<Jump>(term));
    case Term::Form::Hole: break;
    }
    linter.refuse(Unfinished, "hole");
  }

  // E_Var: a variable in scope has the type that it was bound at.
  TypeRef variable(const VarTerm &term) {
    linter.scope.check(term.variable);
    return term.variable->type;
  }

  // E_Global and E_Con: a declared value or constructor has its declared type.
  template <class Thing> TypeRef declared(const Thing *thing, const Thing *(Context::*find)(GlobalName)) {
    if ((context.*find)(thing->name) != thing) linter.refuse(Undeclared, thing->name);
    return thing->type;
  }

  TypeRef literal(const Literal &value) {
    if (!isValid(value)) linter.refuse(BadLiteral);
    return linter.builtins.typeOf(value);
  }

  // E_Abs: from  e : t  under  x : s,  conclude  \x -> e : s -> t.
  TypeRef lambda(const Lambda &term) {
    Scope::Region region(linter.scope);
    linter.bind(term.parameter);
    return linter.functionType(term.parameter->type, operand(term.body));
  }

  // E_TAbs and E_MAbs: from  e : t  under  a : k,  conclude  \@a -> e : forall (a : k). t.
  TypeRef typeLambdas(const Term *term) {
    Scope::Region region(linter.scope);
    SmallVector<const TyVar *> parameters;
    for (; isa<TyLambda>(term); term = cast<TyLambda>(term)->body)
      linter.bind(parameters.emplace_back(cast<TyLambda>(term)->parameter));
    return forAll(context, parameters, operand(term));
  }

  // E_CAbs: from  e : t  under  c : p,  conclude  \{c} -> e : p => t.
  TypeRef proofLambda(const CoLambda &term) {
    Scope::Region region(linter.scope);
    linter.bind(term.parameter);
    return linter.builtins.proofFunction(term.parameter->proposition, operand(term.body));
  }

  TypeRef applications(const Term *term) {
    SmallVector<const Term *, 8> pending;
    for (const Term *function; (function = functionOf(term)); term = function) pending.push_back(term);
    TypeRef type = operand(term);
    while (!pending.empty()) {
      if (isa<TyApp>(pending.back()))
        type = typeArguments(type, pending);
      else if (const Term *next = pending.pop_back_val(); isa<App>(next))
        type = argument(type, cast<App>(next)->argument);
      else
        type = proofArgument(type, cast<CoApp>(next)->argument);
    }
    return type;
  }

  // E_App: from  f : s -> t  and  e : s,  conclude  f e : t.
  TypeRef argument(TypeRef function, const Term *value) {
    auto arrow = linter.builtins.asFunction(function);
    auto parts = arrow ? QualifiedType{arrow->parameter, arrow->result} : linter.builtins.asDictFunction(function);
    if (!parts) linter.refuse(NotAFunction, function);
    TypeRef actual = operand(value);
    if (!kinds.sameType(parts->context, actual)) linter.refuse(WrongArgument, parts->context, actual);
    return parts->body;
  }

  // E_TApp and E_MApp: from  e : forall (a : k). t  and  s : k,  conclude  e @s : t[s/a].
  TypeRef typeArguments(TypeRef function, SmallVectorImpl<const Term *> &pending) {
    if (!isa<ForAllType>(function)) linter.refuse(NotAForAll, function);
    return instantiateWhile(context, function, [&](const ForAllType &, TypeRef expected) -> TypeRef {
      if (pending.empty() || !isa<TyApp>(pending.back())) return nullptr;
      TypeRef type = cast<TyApp>(pending.pop_back_val())->argument;
      TypeRef actual = linter.checkType(type);
      if (!kinds.sameKind(actual, expected)) linter.refuse(WrongTypeArgument, type, actual, expected);
      return type;
    });
  }

  // E_CApp: from  e : (a ~ b) => t  and  g : a ~ b,  at that role or a finer one, conclude  e {g} : t.
  TypeRef proofArgument(TypeRef function, CoercionRef proof) {
    auto parts = linter.builtins.asProofFunction(function);
    if (!parts) linter.refuse(TakesNoProof, function);
    Equality needed = linter.coercions.proposition(parts->context), given = linter.checkCoercion(proof);
    if (given.role > needed.role || !kinds.sameType(needed.lhs, given.lhs) || !kinds.sameType(needed.rhs, given.rhs))
      linter.refuse(WrongProof, parts->context, given.role, given.lhs, given.rhs);
    return parts->body;
  }

  // E_Cast: from  e : s  and  g : s ~R t,  conclude  e |> g : t.
  TypeRef castOf(const Cast &term) {
    TypeRef type = operand(term.operand);
    Equality proved = linter.checkCoercion(term.coercion);
    if (proved.role == Role::Phantom) linter.refuse(PhantomCast);
    if (!kinds.sameType(type, proved.lhs)) linter.refuse(WrongCast, type, proved.lhs);
    return proved.rhs;
  }

  // E_Let: each value has its variable's type.
  TypeRef let(const Let &term) {
    Scope::Region region(linter.scope);
    if (term.recursion == Recursion::Recursive)
      for (const Binding &binding : term.bindings) linter.bind(binding.variable);
    for (const auto &[bound, value] : term.bindings) {
      TypeRef actual = operand(value);
      if (term.recursion == Recursion::NonRecursive) linter.bind(bound);
      if (!kinds.sameType(bound->type, actual)) linter.refuse(WrongBinding, bound->name, bound->type, actual);
    }
    return tail(term.body);
  }

  // E_Case: every branch has the result type, which is formed outside them, so that no existential escapes.
  TypeRef caseOf(const Case &term) {
    TypeRef scrutinee = operand(term.scrutinee);
    linter.checkTermType(term.resultType);
    auto branch = [&](const Term *body) {
      TypeRef actual = tail(body);
      if (!kinds.sameType(term.resultType, actual)) linter.refuse(WrongBranch, term.resultType, actual);
    };
    for (const Alternative &alternative : term.alternatives) {
      Scope::Region region(linter.scope);
      if (alternative.constructor)
        constructorPattern(alternative, scrutinee);
      else
        literalPattern(alternative, scrutinee);
      branch(alternative.body);
    }
    coverage(term, scrutinee);
    if (term.otherwise) branch(term.otherwise);
    return term.resultType;
  }

  /// A constructor's result over new variables. See Note [Constructors are matched by their result].
  struct ResultPattern {
    SmallVector<const TyVar *, 4> universals;
    TypeRef result;
  };

  ResultPattern resultPattern(const DataCon &constructor) {
    ResultPattern &pattern = resultPatterns[&constructor];
    if (pattern.result) return pattern;
    SmallVector<TypeRef, 8> variables;
    instantiateWhile(context, constructor.type, [&](const ForAllType &binder, TypeRef kind) {
      const TyVar *fresh = context.tyVar(binder.name, kind);
      if (variables.size() < constructor.universalCount) pattern.universals.push_back(fresh);
      return variables.emplace_back(fresh);
    });
    pattern.result = instantiate(context, constructor, variables).result;
    return pattern;
  }

  // E_Alt: the constructor's result matches the scrutinee's type, and the pattern binds all that it then holds.
  void constructorPattern(const Alternative &alternative, TypeRef scrutinee) {
    const DataCon &constructor = *alternative.constructor;
    declared(&constructor, &Context::findDataCon);
    if (alternative.existentials.size() != constructor.existentialCount ||
        alternative.proofs.size() != constructor.proofCount || alternative.fields.size() != constructor.fieldCount())
      linter.refuse(WrongBinderCount, constructor.name);
    ResultPattern pattern = resultPattern(constructor);
    auto arguments = match(linter, pattern.universals, pattern.result, scrutinee);
    if (!arguments) linter.refuse(WrongConstructor, constructor.name, scrutinee);

    llvm::append_range(*arguments, alternative.existentials);
    if (!alternative.existentials.empty()) bindExistentials(constructor, *arguments);
    ConstructorInstance instance = instantiate(context, constructor, *arguments);
    if (!kinds.sameType(instance.result, scrutinee)) linter.refuse(WrongConstructor, constructor.name, scrutinee);
    for (auto [proof, held] : llvm::zip(alternative.proofs, instance.propositions)) {
      linter.bind(proof);
      if (!kinds.sameType(proof->proposition, held)) linter.refuse(WrongBinder, proof->name, proof->proposition, held);
    }
    for (auto [field, held] : llvm::zip(alternative.fields, instance.fields)) {
      linter.bind(field);
      if (!kinds.sameType(field->type, held)) linter.refuse(WrongBinder, field->name, field->type, held);
    }
  }

  void bindExistentials(const DataCon &constructor, ArrayRef<TypeRef> arguments) {
    size_t index = 0;
    instantiateWhile(context, constructor.type, [&](const ForAllType &, TypeRef held) {
      if (index >= constructor.universalCount) {
        const auto *existential = cast<TyVar>(arguments[index]);
        linter.bind(existential);
        if (!kinds.sameKind(existential->kind, held))
          linter.refuse(WrongBinder, existential->name, existential->kind, held);
      }
      return arguments[index++];
    });
  }

  void literalPattern(const Alternative &alternative, TypeRef scrutinee) {
    Literal::Form form = alternative.literal.form;
    bool bindsNothing = alternative.existentials.empty() && alternative.proofs.empty() && alternative.fields.empty();
    if ((form != Literal::Form::Int && form != Literal::Form::Char) || !bindsNothing ||
        literal(alternative.literal) != scrutinee)
      linter.refuse(WrongLiteral, scrutinee);
  }

  // E_Cover: no pattern is repeated, and without a default every constructor that the type can have is there.
  void coverage(const Case &term, TypeRef scrutinee) {
    SmallVector<int64_t, 16> covered;
    for (const Alternative &alternative : term.alternatives)
      covered.push_back(alternative.constructor ? alternative.constructor->tag : alternative.literal.integer);
    llvm::sort(covered);
    if (std::adjacent_find(covered.begin(), covered.end()) != covered.end()) linter.refuse(RepeatedAlternative);
    if (term.otherwise) return;

    const DataDecl *data = nullptr;
    if (!term.alternatives.empty() && term.alternatives.front().constructor)
      data = term.alternatives.front().constructor->parent;
    else if (auto instance = linter.theory.declarationOf(scrutinee))
      data = instance->declaration;
    if (!data || data->isNewtype()) linter.refuse(MissingDefault, scrutinee);
    for (const DataCon *constructor : data->constructors)
      if (!llvm::binary_search(covered, constructor->tag) &&
          Unifier(linter).unify(ArrayRef(resultPattern(*constructor).result), ArrayRef(scrutinee)))
        linter.refuse(MissingConstructor, constructor->name);
  }

  // E_Join: the value and the body both have the label's type.
  TypeRef join(const Join &term) {
    const Label &label = *term.label;
    linter.checkTermType(label.type);
    auto part = [&](const Term *value) {
      TypeRef actual = tail(value);
      if (!kinds.sameType(label.type, actual)) linter.refuse(WrongJoin, label.name, label.type, actual);
    };
    part(term.value);
    if (!labels.try_emplace(&label, labelCount++).second) linter.refuse(BoundTwice, label.name);
    part(term.body);
    labels.erase(&label);
    --labelCount;
    return label.type;
  }

  // E_Jump: a jump in tail position has the label's type.
  TypeRef jump(const Jump &term) {
    auto found = labels.find(term.label);
    if (found == labels.end() || found->second < firstReachable) linter.refuse(BadJump, term.label->name);
    return term.label->type;
  }

  Linter &linter;
  Context &context;
  Kinding &kinds;
  DenseMap<const DataCon *, ResultPattern> resultPatterns;
  /// The enclosing labels, numbered from the outermost.
  DenseMap<const Label *, unsigned> labels;
  unsigned labelCount = 0;
  unsigned firstReachable = 0;
};

} // namespace

TypeRef typeOf(Linter &linter, const Term *term) { return TermRules(linter).operand(term); }

} // namespace matcha::ir::kernel
