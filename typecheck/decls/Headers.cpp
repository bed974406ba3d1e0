#include "typecheck/decls/Headers.h"

#include "typecheck/decls/FirstPass.h"
#include "typecheck/decls/Messages.h"
#include "typecheck/kinds/KindMemory.h"
#include "typecheck/kinds/Matchability.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"
#include "typecheck/kinds/Validity.h"
#include "typecheck/solver/Solve.h"

#include <llvm/ADT/ScopeExit.h>

namespace matcha::tc {

using ir::TyCon;
using ir::TyVar;
using ir::Visibility;

KindedType Header::applied(ir::Context &context) const {
  return {context.apps(tycon, asTypes(parameters.variables)), resultKind};
}

namespace {

// ---- What the syntax says

TyCon::Flavour flavourOf(const Inference &inference, const ast::TypeDecl &decl) {
  if (const auto *family = dyn_cast<ast::FamilyDecl>(&decl)) {
    if (family->flavour == ast::FamilyFlavour::Data) return TyCon::Flavour::DataFamily;
    return family->flavour == ast::FamilyFlavour::Open ? TyCon::Flavour::OpenFamily : TyCon::Flavour::ClosedFamily;
  }
  if (const auto *data = dyn_cast<ast::DataDecl>(&decl)) {
    if (data->body.isNewtype) return TyCon::Flavour::Newtype;
    if (inference.options.library && data->body.constructors.empty() && decl.head.name.module.text() == "Matcha.Prim")
      return TyCon::Flavour::Primitive;
  }
  return isa<ast::SynonymDecl>(decl) ? TyCon::Flavour::ClosedFamily : TyCon::Flavour::Data;
}

bool isOpenFamily(const ast::TypeDecl &decl) {
  const auto *family = dyn_cast<ast::FamilyDecl>(&decl);
  return family && family->flavour != ast::FamilyFlavour::Closed;
}

bool isTypeFunction(const Inference &inference, const ast::TypeDecl &decl) {
  return flavourOf(inference, decl) >= TyCon::Flavour::OpenFamily;
}

ast::Type *writtenResultKind(const ast::TypeDecl &decl) {
  const auto *synonym = dyn_cast<ast::SynonymDecl>(&decl);
  if (!synonym) return decl.head.resultKind;
  const auto *annotated = dyn_cast<ast::AnnotatedType>(synonym->rhs);
  return annotated ? annotated->kind : nullptr;
}

ArrayRef<ast::FamilyDecl *> associatedFamilies(const ast::TypeDecl &decl) {
  const auto *cls = dyn_cast<ast::ClassDecl>(&decl);
  return cls ? ArrayRef<ast::FamilyDecl *>(cls->families) : ArrayRef<ast::FamilyDecl *>();
}

bool mentions(const ast::Type *type, const ast::TypeVariable *variable) {
  if (const auto *occurrence = dyn_cast<ast::VarType>(type)) return occurrence->variable == variable;
  bool found = false;
  ast::forEachChild(type, [&](const ast::Type *child) { found = found || mentions(child, variable); });
  return found;
}

/// Whether the head is a complete user-supplied kind signature.
bool hasCusk(const Inference &inference, const ast::TypeDecl &decl) {
  if (isOpenFamily(decl)) return true;
  const ast::TypeHead &head = decl.head;
  if (!inference.extensions.has(Extension::CUSKs) || !inference.extensions.has(Extension::PolyKinds) ||
      llvm::any_of(head.binders, [](const ast::TypeBinder &binder) { return !binder.kind; }))
    return false;
  if (isTypeFunction(inference, decl)) return writtenResultKind(decl) != nullptr;
  return llvm::all_of(head.implicit, [&](const ast::TypeVariable *variable) {
    return llvm::any_of(head.binders, [&](const ast::TypeBinder &binder) { return mentions(binder.kind, variable); });
  });
}

SmallVector<const ast::TypeVariable *, 6> variablesOfHead(const ast::TypeHead &head) {
  SmallVector<const ast::TypeVariable *, 6> variables(head.implicit.begin(), head.implicit.end());
  for (const ast::TypeBinder &binder : head.binders) variables.push_back(binder.variable);
  return variables;
}

// ---- From parameters to a constant

TypeRef meaningOf(Inference &inference, const ast::TypeVariable *variable) {
  return ir::resolve(inference.typeVariables.lookup(variable));
}

/// A variable may turn out to be another declaration's, but never another of the same declaration.
void checkDistinct(Inference &inference, ArrayRef<const ast::TypeVariable *> variables) {
  llvm::SmallDenseMap<TypeRef, const ast::TypeVariable *, 8> seen;
  for (const ast::TypeVariable *variable : variables)
    if (auto earlier = seen.try_emplace(meaningOf(inference, variable), variable).first; earlier->second != variable)
      refuse(inference, variable->span, messages::SameVariable, earlier->second->name, variable->name);
}

/// Makes the constant. A written parameter is bound by a `forall` if it is `dependent`, and else by an arrow.
void makeConstant(Inference &inference, Header &header, const VariableSet &dependent) {
  ir::Builtins &builtins = inference.builtins;
  bool isFunction = isTypeFunction(inference, *header.decl);
  TypeRef kind = header.resultKind;
  for (auto [variable, visibility] :
       llvm::reverse(llvm::zip(header.parameters.variables, header.parameters.visibilities)))
    kind = visibility != Visibility::Required || dependent.contains(variable)
               ? ir::forAll(inference.context, variable, kind, visibility)
               : builtins.function(isFunction ? builtins.unmatchable : builtins.matchable, variable->kind, kind);
  header.tycon = inference.context.tycon(header.decl->head.name, flavourOf(inference, *header.decl), kind,
                                         isFunction ? header.parameters.variables.size() : 0);
  header.tycon->span = header.decl->head.nameSpan;
}

// ---- Inferred kinds

/// Binds the variables of a head to metavariables. Those of an associated family's class are bound already.
Header bindHead(Inference &inference, const ast::TypeDecl &decl) {
  ir::Builtins &builtins = inference.builtins;
  for (ast::TypeVariable *variable : decl.head.implicit)
    if (!inference.typeVariables.contains(variable)) bindTentatively(inference, {variable, {}});
  for (const ast::TypeBinder &binder : decl.head.binders) {
    if (TypeRef known = inference.typeVariables.lookup(binder.variable)) {
      if (binder.kind) expectKind(inference, kindOf(inference, known), checkKind(inference, binder.kind), binder.span);
      continue;
    }
    const ir::Meta *variable = bindTentatively(inference, {{}, binder}).front();
    if (!binder.kind && isOpenFamily(decl)) expectKind(inference, variable->kind, builtins.type, binder.span);
  }
  if (ast::Type *written = writtenResultKind(decl)) return {.decl = &decl, .resultKind = checkKind(inference, written)};
  if (isa<ast::ClassDecl>(decl)) return {.decl = &decl, .resultKind = builtins.constraint};
  bool isType = isa<ast::DataDecl>(decl) || isOpenFamily(decl);
  return {.decl = &decl, .resultKind = isType ? TypeRef(builtins.type) : inference.freshType()};
}

void bindAssociatedHeads(Inference &inference, const ast::TypeDecl &decl, std::vector<Header> &headers) {
  for (const ast::FamilyDecl *family : associatedFamilies(decl)) headers.push_back(bindHead(inference, *family));
}

TypeRef monomorphicKind(Inference &inference, const Header &header) {
  ir::Builtins &builtins = inference.builtins;
  TypeRef matchability = isTypeFunction(inference, *header.decl) ? builtins.unmatchable : builtins.matchable;
  TypeRef kind = header.resultKind;
  for (const ast::TypeBinder &binder : llvm::reverse(header.decl->head.binders))
    kind = builtins.function(matchability, kindOf(inference, meaningOf(inference, binder.variable)), kind);
  return ir::zonk(inference.context, kind);
}

Parts partsOf(Inference &inference, const Header &header) {
  Parts parts;
  for (const ast::TypeVariable *variable : variablesOfHead(header.decl->head))
    parts.push_back(meaningOf(inference, variable));
  parts.push_back(header.resultKind);
  return parts;
}

/// The parameters of a head whose metavariables have been generalised: inferred, then specified, then written.
Telescope parametersOf(Inference &inference, const Header &header) {
  const ast::TypeHead &head = header.decl->head;
  llvm::SmallDenseMap<const TyVar *, const ast::TypeVariable *, 8> sources;
  std::vector<const TyVar *> named;
  for (const ast::TypeVariable *source : variablesOfHead(head))
    sources[named.emplace_back(cast<TyVar>(meaningOf(inference, source)))] = source;

  Telescope parameters;
  for (const TyVar *variable : variablesOf(partsOf(inference, header))) {
    if (kindMemory(inference).standIns.lookup({head.name.module, variable->name}) == variable)
      refuse(inference, head.nameSpan, messages::UsedInOwnGroup, variable->name);
    if (!sources.contains(variable)) parameters.add(variable, Visibility::Inferred);
  }
  for (const TyVar *variable : sortByDependency(ArrayRef(named).take_front(head.implicit.size())))
    parameters.add(variable, implicitVisibility(inference.builtins, *variable), sources[variable]);
  for (const TyVar *variable : ArrayRef(named).drop_front(head.implicit.size()))
    parameters.add(variable, Visibility::Required, sources[variable]);
  checkTelescope(inference, parameters.variables, head.nameSpan);
  return parameters;
}

void generaliseHeaders(Inference &inference, MutableArrayRef<Header> headers) {
  Parts parts;
  for (const Header &header : headers) {
    SmallVector<const ast::TypeVariable *, 6> variables = variablesOfHead(header.decl->head);
    for (const ast::FamilyDecl *family : associatedFamilies(*header.decl))
      variables.append(variablesOfHead(family->head));
    checkDistinct(inference, variables);
    parts.append(partsOf(inference, header));
  }
  generaliseMetas(inference, parts, Generalising::Signature);
  for (Header &header : headers) {
    header.resultKind = ir::zonk(inference.context, header.resultKind);
    header.parameters = parametersOf(inference, header);
    Parts kinds{header.resultKind};
    for (const TyVar *variable : header.parameters.variables) kinds.push_back(variable->kind);
    makeConstant(inference, header, variablesOf(kinds));
  }
}

// ---- Standalone kind signatures

/// Fits a declaration's head to its signature, binder by binder.
class SignatureFit {
public:
  SignatureFit(Inference &inference, const ast::TypeDecl &decl, TypeRef signature)
      : inference(inference), header{.decl = &decl}, signature(signature), rest(signature) {}

  Header run() {
    const ast::TypeHead &head = header.decl->head;
    settled(inference, head.nameSpan, [&] {
      bindTentatively(inference, {head.implicit, {}});
      for (const ast::TypeBinder &binder : head.binders) takeWritten(binder);
      takeResult();
    });

    for (const ast::TypeVariable *source : head.implicit)
      for (auto [variable, binder] : llvm::zip(header.parameters.variables, header.parameters.binders))
        if (!binder && variable == meaningOf(inference, source)) binder = source;
    header.resultKind = rest;
    makeConstant(inference, header, dependent);
    return header;
  }

private:
  void takeInvisible(unsigned kept) {
    for (unsigned count = invisiblePrefix(rest); count > kept; --count) {
      const auto &binder = *cast<ir::ForAllType>(rest);
      const TyVar *variable = inference.context.tyVar(binder.name, binder.kind);
      header.parameters.add(variable, binder.visibility);
      rest = ir::instantiate(inference.context, binder, variable);
    }
  }

  void takeWritten(const ast::TypeBinder &binder) {
    takeInvisible(0);
    const TyVar *variable = nullptr;
    Name name = header.decl->head.name.name;
    if (const auto *quantified = dyn_cast<ir::ForAllType>(rest)) {
      variable = inference.context.tyVar(binder.variable->name, quantified->kind);
      dependent.insert(variable);
      rest = ir::instantiate(inference.context, *quantified, variable);
    } else if (std::optional<ir::FunctionType> arrow = inference.builtins.asFunction(rest)) {
      if (arrow->matchability != inference.builtins.matchable && !isTypeFunction(inference, *header.decl))
        refuse(inference, binder.span, messages::UnmatchableConstructor, name);
      variable = inference.context.tyVar(binder.variable->name, arrow->parameter);
      rest = arrow->result;
    } else {
      refuse(inference, binder.span, messages::TooManyBinders, name, show(inference, signature));
    }
    if (binder.kind) expectKind(inference, checkKind(inference, binder.kind), variable->kind, binder.span);
    inference.typeVariables[binder.variable] = variable;
    header.parameters.add(variable, Visibility::Required, binder.variable);
  }

  void takeResult() {
    const ast::TypeDecl &decl = *header.decl;
    ast::Type *written = writtenResultKind(decl);
    TypeRef kind = written ? checkKind(inference, written) : nullptr;
    if (!kind && isa<ast::DataDecl>(decl)) kind = inference.builtins.type;
    if (isa<ast::ClassDecl>(decl)) kind = inference.builtins.constraint;
    takeInvisible(kind ? invisiblePrefix(kind) : 0);
    if (kind) expectKind(inference, rest, kind, written ? written->span : decl.head.nameSpan);
  }

  Inference &inference;
  Header header;
  VariableSet dependent;
  TypeRef signature;
  TypeRef rest;
};

TypeRef checkStandaloneKind(Inference &inference, const ast::Scheme &scheme) {
  auto [binders, written] = splitScheme(scheme);
  TypeRef body = nullptr;
  Telescope telescope = quantify(inference, scheme.body->span, binders, Generalising::Signature, [&](Parts &parts) {
    body = checkKindUnvalidated(inference, written);
    parts.push_back(body);
  });
  TypeRef kind = telescope.close(inference.context, body);
  validateType(inference, kind, Site::Kind, scheme.body->span);
  return kind;
}

// ---- A group

/// The headers of a declaration whose kind does not depend on any body.
std::vector<Header> completeHeaders(Inference &inference, const ast::TypeDecl &decl) {
  std::vector<Header> headers;
  if (const ast::Scheme *signature = decl.head.standaloneKind)
    headers.push_back(SignatureFit(inference, decl, checkStandaloneKind(inference, *signature)).run());
  size_t finished = headers.size();
  settled(inference, decl.head.nameSpan, [&] {
    if (headers.empty()) headers.push_back(bindHead(inference, decl));
    bindAssociatedHeads(inference, decl, headers);
  });
  generaliseHeaders(inference, MutableArrayRef(headers).drop_front(finished));
  return headers;
}

void declareAll(Inference &inference, ArrayRef<Header> headers) {
  for (const Header &header : headers) inference.context.declare(inference.module, header.tycon);
}

/// See Note [Two passes over a group].
void runFirstPass(Inference &inference, ArrayRef<Header> inferred) {
  bool anyUnknown = false;
  for (const Header &header : inferred) {
    GlobalName name = header.decl->head.name;
    TypeRef kind = monomorphicKind(inference, header);
    anyUnknown |= kind->has(ir::Type::HasMeta);
    kindMemory(inference).standIns[name] = inference.context.tyVar(name.name, kind);
  }
  if (anyUnknown)
    attemptEach(inferred, [&](const Header &header) { constrainKinds(inference, *header.decl, header.resultKind); });
}

} // namespace

std::vector<Header> declareHeaders(Inference &inference, ArrayRef<ast::TypeDecl *> group) {
  std::vector<Header> complete, inferred;
  SmallVector<const ast::TypeDecl *> incomplete;
  attemptEach(group, [&](const ast::TypeDecl *decl) {
    if (decl->head.standaloneKind || hasCusk(inference, *decl))
      llvm::append_range(complete, completeHeaders(inference, *decl));
    else
      incomplete.push_back(decl);
  });
  if (incomplete.empty()) {
    declareAll(inference, complete);
    return complete;
  }

  auto forgetStandIns = llvm::make_scope_exit([&] { kindMemory(inference).standIns.clear(); });
  settled(inference, incomplete.front()->head.nameSpan, [&] {
    attemptEach(incomplete, [&](const ast::TypeDecl *decl) {
      inferred.push_back(bindHead(inference, *decl));
      bindAssociatedHeads(inference, *decl, inferred);
    });
    declareAll(inference, complete);
    runFirstPass(inference, inferred);
  });
  generaliseHeaders(inference, inferred);
  declareAll(inference, inferred);
  llvm::append_range(complete, inferred);
  return complete;
}

KindedType etaExpand(Inference &inference, KindedType head, Telescope &parameters, Span span) {
  ir::Context &context = inference.context;
  while (true) {
    const TyVar *variable = nullptr;
    if (const auto *binder = dyn_cast<ir::ForAllType>(head.kind)) {
      variable = context.tyVar(binder->name, binder->kind);
      parameters.add(variable, binder->visibility);
      head.kind = ir::instantiate(context, *binder, variable);
    } else if (std::optional<ir::FunctionType> arrow = inference.builtins.asFunction(head.kind)) {
      if (arrow->matchability != inference.builtins.matchable)
        refuse(inference, span, messages::UnmatchableConstructor, cast<TyCon>(ir::headOf(head.type))->name.name);
      variable = context.tyVar(Name("a"), arrow->parameter);
      parameters.add(variable, Visibility::Required);
      head.kind = arrow->result;
    } else {
      return head;
    }
    head.type = context.app(head.type, variable);
  }
}

} // namespace matcha::tc
