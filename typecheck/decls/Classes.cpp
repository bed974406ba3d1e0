#include "typecheck/decls/Classes.h"

#include "typecheck/decls/Globals.h"
#include "typecheck/decls/Messages.h"
#include "typecheck/kinds/Ambiguity.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"
#include "typecheck/kinds/Validity.h"

namespace matcha::tc {

using ir::TyCon;
using ir::TyVar;

namespace {

Requirement requirementOf(const ast::Requirement &written) {
  if (written.form == ast::Requirement::Form::Method) return {Requirement::Form::Method, written.method.global};
  Requirement requirement{written.form == ast::Requirement::Form::All ? Requirement::Form::All
                                                                      : Requirement::Form::Any};
  for (const ast::Requirement *part : written.parts) requirement.parts.push_back(requirementOf(*part));
  return requirement;
}

/// Without a MINIMAL pragma, every method is needed that has no default and does not start with an underscore.
Requirement minimalDefinition(const ast::ClassDecl &decl) {
  if (decl.minimal) return requirementOf(*decl.minimal);
  Requirement all;
  for (const ast::Method &method : decl.methods)
    if (!method.defaultBinding && !method.variable->name.text().starts_with("_"))
      all.parts.push_back({Requirement::Form::Method, method.variable->global});
  return all;
}

class ClassBuilder {
public:
  ClassBuilder(Inference &inference, const Header &header)
      : inference(inference), context(inference.context), decl(*cast<ast::ClassDecl>(header.decl)),
        variables(header.parameters), self(header.applied(context).type), result{&header},
        info{.tycon = header.tycon, .variables = header.parameters.variables} {
    std::ranges::replace(variables.visibilities, ir::Visibility::Required, ir::Visibility::Specified);
  }

  Class run() {
    settled(inference, decl.head.nameSpan, [&] { info.superclasses = checkContext(inference, decl.context); });
    for (TypeRef &superclass : info.superclasses) fields.push_back(superclass = finish(inference, superclass));
    attemptEach(decl.methods, [&](const ast::Method &method) { addMethod(method); });
    declareDictionary();
    addSelectors();
    for (const ast::FunctionalDependency &dependency : decl.dependencies)
      info.dependencies.push_back({positionsOf(dependency.from), positionsOf(dependency.to)});
    for (const ast::FamilyDecl *family : decl.families) info.families.push_back(context.findTyCon(family->head.name));
    info.minimal = minimalDefinition(decl);
    result.body.binders = variables.binders;
    result.body.info = &inference.environment.add(std::move(info));
    return std::move(result);
  }

private:
  /// A global of type `forall variables. Class variables => type`.
  ir::Global *addGlobal(Name name, TypeRef type, ir::Term *body, Span span) {
    type = variables.close(context, inference.builtins.dictFunction(self, type));
    return result.globals.emplace_back(makeGlobal(inference, {decl.head.name.module, name}, type, body, span));
  }

  void addMethod(const ast::Method &method) {
    Signature signature = elaborateSignature(inference, *method.variable->signature);
    fields.push_back(signature.type);
    info.methods.push_back({.type = signature.type});
    if (!method.defaultBinding) return;
    if (method.defaultSignature) signature = elaborateSignature(inference, *method.defaultSignature);
    ir::Global *global =
        addGlobal(Name("$dm" + method.variable->name.str()), signature.type, nullptr, method.defaultBinding->span);
    info.methods.back().defaultMethod = global;
    result.body.defaults.push_back({global, std::move(signature), method.defaultBinding});
  }

  void declareDictionary() {
    Arena &arena = context.arena;
    GlobalName name = decl.head.name;
    auto *data = arena.make<ir::DataDecl>(ir::DataDecl{
        .name = name, .tycon = info.tycon, .variables = arena.copy(info.variables), .head = self, .span = decl.span});
    TypeRef type = functionOf(inference.builtins, ArrayRef(fields).drop_front(info.superclasses.size()), self);
    info.dictionary = arena.make<ir::DataCon>(
        ir::DataCon{.name = {name.module, Name("Dict$" + name.name.str())},
                    .parent = data,
                    .type = ir::forAll(context, info.variables, qualify(inference.builtins, info.superclasses, type)),
                    .universalCount = uint32_t(info.variables.size()),
                    .strict = arena.copy(SmallVector<bool, 16>(fields.size(), false)),
                    .span = decl.head.nameSpan});
    data->constructors = arena.copy(ArrayRef(info.dictionary));
    context.declare(inference.module, data);
  }

  void addSelectors() {
    size_t position = 0;
    for (; position < info.superclasses.size(); ++position)
      info.superclassSelectors.push_back(
          addSelector(Name(fmt::format("$p{}{}", position + 1, decl.head.name.name)), position, decl.head.nameSpan));
    for (auto [method, source] : llvm::zip(info.methods, decl.methods))
      method.selector = addSelector(source.variable->global.name, position++, source.variable->span);
  }

  const ir::Global *addSelector(Name name, size_t position, Span span) {
    ir::Builder &build = inference.build;
    ir::Variable *dictionary = build.variable(Name("dictionary"), self);
    SmallVector<ir::Variable *, 8> binders = variablesFor(inference, fields);
    ir::Alternative only = build.alternative(info.dictionary, {}, {}, binders, build.var(binders[position]));
    ir::Term *body = build.lambda(dictionary, build.caseOf(build.var(dictionary), fields[position], only));
    return addGlobal(name, fields[position], build.tyLambda(info.variables, body), span);
  }

  std::vector<unsigned> positionsOf(ArrayRef<ast::VarType *> occurrences) {
    if (llvm::any_of(occurrences, [](const ast::VarType *occurrence) { return !occurrence->variable; }))
      throw Abandon();
    std::vector<unsigned> positions;
    for (const ast::VarType *occurrence : occurrences)
      if (auto binder = llvm::find(variables.binders, occurrence->variable); binder != variables.binders.end())
        positions.push_back(binder - variables.binders.begin());
    return positions;
  }

  Inference &inference;
  ir::Context &context;
  const ast::ClassDecl &decl;
  Telescope variables;
  TypeRef self;
  /// The types of the dictionary's fields.
  std::vector<TypeRef> fields;
  Class result;
  ClassInfo info;
};

/// A constraint among the superclasses of `constraint` that leads back to `root`, or that could. Null if there is none.
TypeRef findEndlessSuperclass(Inference &inference, TypeRef constraint, const TyCon *root,
                              DenseSet<const TyCon *> &seen) {
  ir::Spine spine = ir::spineOf(constraint);
  const TyCon *head = spine.con();
  if (!head || head == root || head->isFamily()) return constraint;
  ArrayRef<TypeRef> implied;
  if (ir::Builtins::isConstraintTuple(head))
    implied = spine.arguments;
  else if (const ClassInfo *cls = inference.environment.findClass(head); cls && seen.insert(head).second)
    implied = cls->superclasses;
  for (TypeRef superclass : implied)
    if (TypeRef found = findEndlessSuperclass(inference, superclass, root, seen)) return found;
  return nullptr;
}

void gateConstrainedMethod(Inference &inference, const ClassInfo &cls, TypeRef type, Span span) {
  if (inference.extensions.has(Extension::ConstrainedClassMethods)) return;
  for (TypeRef constraint : openType(inference, type).context) {
    VariableSet mentioned = variablesOf(constraint);
    if (!mentioned.empty() &&
        llvm::all_of(mentioned, [&](const TyVar *variable) { return llvm::is_contained(cls.variables, variable); }))
      demand(inference, Extension::ConstrainedClassMethods, span,
             "a method that constrains only its class's variables");
  }
}

/// The type under its leading `forall`s and contexts, closed again in order of occurrence.
TypeRef withoutContexts(Inference &inference, TypeRef type) {
  OpenedType opened = openType(inference, type);
  VariableSet own = variablesOf(opened.body);
  own.remove_if([&](const TyVar *variable) { return !llvm::is_contained(opened.variables, variable); });
  return ir::forAll(inference.context, own.getArrayRef(), opened.body);
}

void validateMethod(Inference &inference, const ClassInfo &cls, const MethodInfo &method, const ast::Method &source) {
  Name name = source.variable->name;
  Span span = source.variable->signature->body->span;
  validateSignature(inference, method.selector->type, name, span);
  gateConstrainedMethod(inference, cls, method.type, span);
  if (!source.defaultSignature || !method.defaultMethod) return;

  span = source.defaultSignature->body->span;
  TypeRef qualified = ir::instantiate(inference.context, method.defaultMethod->type, asTypes(cls.variables));
  TypeRef given = withoutContexts(inference, qualified), expected = withoutContexts(inference, method.type);
  if (!ir::identical(given, expected))
    refuse(inference, span, messages::DefaultSignatureDiffers, name, show(inference, given), show(inference, expected));
  validateSignature(inference, method.defaultMethod->type, name, span);
}

} // namespace

Class declareClass(Inference &inference, const Header &header) {
  if (header.resultKind != inference.builtins.constraint)
    refuse(inference, header.tycon->span, messages::BadResultKind, header.tycon->name.name, "Constraint",
           show(inference, header.resultKind));
  return ClassBuilder(inference, header).run();
}

void checkSuperclassCycles(Inference &inference, const Class &cls) {
  if (inference.extensions.has(Extension::UndecidableSuperClasses)) return;
  const ClassInfo &info = *cls.body.info;
  DenseSet<const TyCon *> seen;
  for (TypeRef superclass : info.superclasses) {
    TypeRef endless = findEndlessSuperclass(inference, superclass, info.tycon, seen);
    if (!endless) continue;
    inference.diagnostics
        .report(info.tycon->span, messages::SuperclassCycle, info.tycon->name.name, show(inference, endless))
        .add(frontend::EnableExtension, "UndecidableSuperClasses");
    throw Abandon();
  }
}

void validateClass(Inference &inference, const Class &cls) {
  const auto &decl = *cast<ast::ClassDecl>(cls.header->decl);
  const ClassInfo &info = *cls.body.info;
  size_t arity = decl.head.binders.size();
  if (arity > 1 || (arity == 0 && !inference.extensions.has(Extension::NullaryTypeClasses)))
    demand(inference, Extension::MultiParamTypeClasses, decl.head.nameSpan, "a class without exactly one parameter");
  for (auto [superclass, source] : llvm::zip(info.superclasses, decl.context))
    validateConstraint(inference, superclass, ContextOf::Type, source->span);
  attemptEach(llvm::zip(info.methods, decl.methods),
              [&](auto method) { validateMethod(inference, info, std::get<0>(method), std::get<1>(method)); });
}

} // namespace matcha::tc
