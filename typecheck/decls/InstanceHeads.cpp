#include "typecheck/decls/InstanceHeads.h"

#include "typecheck/decls/Messages.h"
#include "typecheck/decls/Termination.h"
#include "typecheck/kinds/Ambiguity.h"
#include "typecheck/kinds/Elaborate.h"
#include "typecheck/kinds/Quantify.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"
#include "typecheck/kinds/Validity.h"

namespace matcha::tc {

using ir::TyCon;
using ir::TyVar;

namespace {

InstanceInfo::Overlap overlapOf(const Inference &inference, ast::Overlap pragma) {
  using enum ast::Overlap;
  if (pragma == Unmarked && inference.extensions.has(Extension::IncoherentInstances)) pragma = Incoherent;
  if (pragma == Unmarked && inference.extensions.has(Extension::OverlappingInstances)) pragma = Overlaps;
  return {.overlappable = pragma != Unmarked && pragma != Overlapping,
          .overlapping = pragma != Unmarked && pragma != Overlappable,
          .incoherent = pragma == Incoherent};
}

bool isSolvedByCompiler(const Inference &inference, const TyCon *cls) {
  for (KnownType known : {KnownType::Typeable, KnownType::KnownNat, KnownType::KnownSymbol})
    if (cls->name == nameOf(known)) return true;
  return cls->name.name.text() == "~~" && !inference.options.library && !inference.context.findModule(cls->name.module);
}

/// Whether a type is a constant applied to distinct variables.
bool isSimple(const ir::Builtins &builtins, TypeRef argument) {
  ir::Spine spine = ir::spineOf(argument);
  if (isa<TyVar>(spine.head)) return false;
  llvm::SmallDenseSet<TypeRef, 8> seen;
  return llvm::all_of(visibleArguments(builtins, spine),
                      [&](TypeRef part) { return isa<TyVar>(part) && seen.insert(part).second; });
}

void gateArguments(Inference &inference, const InstanceInfo &instance, const ast::InstanceHead &head) {
  for (const ast::TypeArgument &argument : ast::spineOf(head.type).arguments) {
    const auto *constant = dyn_cast<ast::ConType>(ast::spineOf(argument.type).head);
    if (constant && !constant->promoted && !argument.invisible &&
        inference.environment.findSynonym(constant->name.global))
      demand(inference, Extension::TypeSynonymInstances, argument.type->span, "an instance for a synonym");
  }
  ir::Spine spine{instance.cls, SmallVector<TypeRef, 6>(ArrayRef(instance.arguments))};
  SmallVector<TypeRef, 6> arguments = visibleArguments(inference.builtins, spine);
  if (!llvm::all_of(arguments, [&](TypeRef argument) { return isSimple(inference.builtins, argument); }))
    demand(inference, Extension::FlexibleInstances, instance.span,
           "an instance for anything but a constructor applied to distinct variables");
  if (arguments.size() > 1 || (arguments.empty() && !inference.extensions.has(Extension::NullaryTypeClasses)))
    demand(inference, Extension::MultiParamTypeClasses, instance.span, "an instance without exactly one argument");
}

/// Once `from` is known, so is `to`.
struct Determination {
  Parts from;
  Parts to;
};

Determination instantiate(const FunctionalDependency &dependency, ArrayRef<TypeRef> arguments) {
  Determination determination;
  for (unsigned position : dependency.from) determination.from.push_back(arguments[position]);
  for (unsigned position : dependency.to) determination.to.push_back(arguments[position]);
  return determination;
}

/// What a constraint and its superclasses say about which types determine which.
void collectDeterminations(Inference &inference, TypeRef constraint, std::vector<Determination> &found,
                           SmallVectorImpl<const TyCon *> &path) {
  if (std::optional<ir::Equality> equality = inference.builtins.asBoxedEquality(constraint)) {
    if (equality->role == ir::Role::Nominal)
      found.insert(found.end(), {{{equality->lhs}, {equality->rhs}}, {{equality->rhs}, {equality->lhs}}});
    return;
  }
  ir::Spine spine = ir::spineOf(constraint);
  if (!spine.con() || llvm::is_contained(path, spine.con())) return;
  if (ir::Builtins::isConstraintTuple(spine.con()))
    for (TypeRef component : spine.arguments) collectDeterminations(inference, component, found, path);
  const ClassInfo *cls = inference.environment.findClass(spine.con());
  if (!cls) return;
  for (const FunctionalDependency &dependency : cls->dependencies)
    found.push_back(instantiate(dependency, spine.arguments));
  ir::Substitution substitution(inference.context, cls->variables, spine.arguments);
  path.push_back(cls->tycon);
  for (TypeRef superclass : cls->superclasses)
    collectDeterminations(inference, substitution.apply(superclass), found, path);
  path.pop_back();
}

const TyVar *firstUnknown(ArrayRef<TypeRef> types, const VariableSet &known) {
  for (const TyVar *variable : variablesOf(types))
    if (!known.contains(variable)) return variable;
  return nullptr;
}

void closeOver(Inference &inference, ArrayRef<Determination> determinations, VariableSet &known) {
  for (size_t before = SIZE_MAX; std::exchange(before, known.size()) != known.size();)
    for (const Determination &determination : determinations)
      if (!firstUnknown(determination.from, known))
        for (TypeRef type : determination.to) collectDetermined(inference, type, Injectivity::Trusted, known);
}

std::string showDependency(const ClassInfo &cls, const FunctionalDependency &dependency) {
  std::string text;
  for (unsigned position : dependency.from) text += cls.variables[position]->name.str() + " ";
  text += "->";
  for (unsigned position : dependency.to) text += " " + cls.variables[position]->name.str();
  return text;
}

/// The Coverage Condition. Under UndecidableInstances the context may help to determine the right side.
void checkCoverage(Inference &inference, const InstanceInfo &instance) {
  const ClassInfo &cls = *inference.environment.findClass(instance.cls);
  if (cls.dependencies.empty()) return;
  std::vector<Determination> fromContext;
  SmallVector<const TyCon *> path;
  for (TypeRef constraint : instance.context) collectDeterminations(inference, constraint, fromContext, path);

  for (const FunctionalDependency &dependency : cls.dependencies) {
    Determination wanted = instantiate(dependency, instance.arguments);
    VariableSet known = variablesOf(wanted.from);
    const TyVar *uncovered = firstUnknown(wanted.to, known);
    closeOver(inference, fromContext, known);
    bool contextCovers = !firstUnknown(wanted.to, known);
    if (!uncovered || (contextCovers && inference.extensions.has(Extension::UndecidableInstances))) continue;
    Diagnostic &error = inference.diagnostics.report(
        instance.span, messages::Uncovered, show(inference, inference.context.apps(instance.cls, instance.arguments)),
        showDependency(cls, dependency), uncovered->name);
    if (contextCovers) error.add(frontend::EnableExtension, "UndecidableInstances");
    throw Abandon();
  }
}

} // namespace

InstanceHead elaborateInstanceHead(Inference &inference, const ast::InstanceHead &head, ArrayRef<ast::Type *> context) {
  InstanceInfo instance{.overlap = overlapOf(inference, head.overlap), .span = head.type->span};
  TypeRef type = nullptr;
  Binders binders{head.implicit, head.binders};
  Telescope telescope = quantify(inference, instance.span, binders, Generalising::Signature, [&](Parts &parts) {
    instance.context = checkContext(inference, context);
    parts.push_back(type = checkType(inference, head.type, inference.builtins.constraint));
    llvm::append_range(parts, instance.context);
  });
  for (TypeRef &constraint : instance.context) constraint = ir::zonk(inference.context, constraint);
  ir::Spine spine = ir::spineOf(ir::zonk(inference.context, type));
  if (inference.builtins.asBoxedEquality(type))
    refuse(inference, instance.span, messages::BuiltinClass, spine.con()->name.name);
  if (const auto *written = dyn_cast<ast::ConType>(ast::spineOf(head.type).head);
      written && inference.environment.findSynonym(written->name.global))
    refuse(inference, instance.span, messages::SynonymAsClass, written->name.global.name);
  if (!spine.con() || !inference.environment.findClass(spine.con()))
    refuse(inference, instance.span, messages::NotAClass, show(inference, type));
  instance.cls = spine.con();
  instance.variables = std::move(telescope.variables);
  instance.arguments.assign(spine.arguments.begin(), spine.arguments.end());
  return {std::move(instance), std::move(telescope.binders)};
}

void validateInstanceHead(Inference &inference, const InstanceInfo &instance, const ast::InstanceHead &head) {
  if (isSolvedByCompiler(inference, instance.cls))
    refuse(inference, instance.span, messages::BuiltinClass, instance.cls->name.name);
  for (TypeRef argument : instance.arguments)
    validatePattern(inference, argument, "the head of an instance", instance.span);
  attempt([&] { gateArguments(inference, instance, head); });
}

void validateInstanceContext(Inference &inference, const InstanceInfo &instance) {
  // What the solver must not meet is refused; the rest is only reported.
  for (TypeRef constraint : instance.context) validateType(inference, constraint, Site::TypeArgument, instance.span);
  unsigned errors = inference.diagnostics.errorCount();
  attempt([&] {
    for (TypeRef constraint : instance.context)
      validateConstraint(inference, constraint, ContextOf::Instance, instance.span);
    checkCoverage(inference, instance);
    checkTermination(inference, instance);
    if (inference.diagnostics.errorCount() == errors)
      checkAmbiguity(inference, dictionaryType(inference.context, instance), instance.cls->name.name, instance.span);
  });
}

TypeRef dictionaryType(ir::Context &context, const InstanceInfo &instance) {
  TypeRef head = context.apps(instance.cls, instance.arguments);
  return ir::forAll(context, instance.variables, qualify(context.builtins, instance.context, head));
}

} // namespace matcha::tc
