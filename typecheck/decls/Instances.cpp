#include "typecheck/decls/Instances.h"

#include "typecheck/decls/Clashes.h"
#include "typecheck/decls/Equations.h"
#include "typecheck/decls/FamilyInstances.h"
#include "typecheck/decls/Globals.h"
#include "typecheck/decls/InstanceHeads.h"
#include "typecheck/decls/Messages.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::tc {

using ir::TyCon;

namespace {

/// Such as `$fShowMaybe`.
GlobalName dictionaryName(Inference &inference, const InstanceInfo &instance) {
  std::string stem = "$f" + instance.cls->name.name.str();
  ir::Spine spine{instance.cls, SmallVector<TypeRef, 6>(ArrayRef(instance.arguments))};
  for (TypeRef argument : visibleArguments(inference.builtins, spine))
    if (const auto *head = dyn_cast<TyCon>(ir::headOf(argument))) stem += head->name.name.text();
  return freshName(inference, stem);
}

void warnOfMissing(Inference &inference, const InstanceInfo &instance, const std::string &what) {
  inference.diagnostics.report(instance.span, messages::MissingMethods,
                               show(inference, inference.context.apps(instance.cls, instance.arguments)), what);
}

/// What is still needed to meet a requirement, in words; empty if it is met.
std::string unmet(const Requirement &requirement, const DenseSet<GlobalName> &defined) {
  if (requirement.form == Requirement::Form::Method)
    return defined.contains(requirement.method) ? "" : fmt::format("`{}`", requirement.method.name);
  bool needsAll = requirement.form == Requirement::Form::All;
  std::vector<std::string> parts;
  for (const Requirement &part : requirement.parts) {
    std::string text = unmet(part, defined);
    if (text.empty() && !needsAll) return "";
    if (!text.empty()) parts.push_back(std::move(text));
  }
  if (parts.size() > 1)
    for (std::string &part : parts)
      if (StringRef(part).contains(' ')) part.insert(0, "(").append(")");
  return llvm::join(parts, needsAll ? " and " : " or ");
}

void warnOfMissingMethods(Inference &inference, const InstanceBody &body) {
  DenseSet<GlobalName> defined;
  for (const ast::FunctionBinding *method : body.methods) {
    // One that is not of the class is probably the missing one, misspelt.
    if (!method->variable->global) return;
    defined.insert(method->variable->global);
  }
  std::string missing = unmet(inference.environment.findClass(body.info->cls)->minimal, defined);
  if (!missing.empty()) warnOfMissing(inference, *body.info, missing);
}

void declareDefaultEquation(Inference &inference, const InstanceInfo &instance, const FamilyInfo &family) {
  ir::Substitution substitution(inference.context);
  SmallVector<TypeRef, 6> patterns;
  for (auto [parameter, position] : llvm::zip(family.defaultParameters, family.classPositions)) {
    patterns.push_back(position ? instance.arguments[*position]
                                : inference.context.tyVar(parameter->name, substitution.apply(parameter->kind)));
    substitution.bind(parameter, patterns.back());
  }
  declareEquation(inference, family.tycon, patterns, substitution.apply(family.defaultRhs), instance.span);
}

void declareAssociatedTypes(Inference &inference, const ast::InstanceDecl &decl, const InstanceInfo &instance,
                            Obligations &obligations) {
  bool sound = true;
  SmallVector<const TyCon *, 4> defined;
  for (const ast::DataInstanceDecl *data : decl.dataInstances) {
    defined.push_back(inference.context.findTyCon(data->pattern.family.global));
    sound &= attempt([&] { declareDataInstance(inference, *data, &instance, obligations); });
  }
  for (const ast::TypeInstanceDecl *type : decl.typeInstances) {
    defined.push_back(inference.context.findTyCon(type->equation.pattern.family.global));
    sound &= attempt([&] { declareTypeInstance(inference, *type, &instance); });
  }
  declareDefaultEquations(inference, instance, defined);
  if (!sound) throw Abandon();
}

} // namespace

void declareWrittenInstance(Inference &inference, const ast::InstanceDecl &decl, Obligations &obligations) {
  InstanceHead head = elaborateInstanceHead(inference, decl.head, decl.head.context);
  validateInstanceHead(inference, head.info, decl.head);
  validateInstanceContext(inference, head.info);
  InstanceBody body = declareInstance(inference, std::move(head.info));
  body.binders = std::move(head.binders);
  body.methods.assign(decl.methods.begin(), decl.methods.end());
  warnOfMissingMethods(inference, body);
  obligations.instances.push_back(body);
  declareAssociatedTypes(inference, decl, *body.info, obligations);
}

InstanceBody declareInstance(Inference &inference, InstanceInfo instance) {
  auto *info = inference.context.arena.make<InstanceInfo>(std::move(instance));
  admit(inference, *info);
  ir::Global *dictionary = makeGlobal(inference, dictionaryName(inference, *info),
                                      dictionaryType(inference.context, *info), nullptr, info->span);
  info->dictionary = dictionary;
  inference.context.declare(inference.module, dictionary);
  inference.environment.add(info);
  return {.info = info, .dictionary = dictionary};
}

void replaceContext(Inference &inference, const InstanceBody &instance, std::vector<TypeRef> context) {
  instance.info->context = std::move(context);
  instance.dictionary->type = dictionaryType(inference.context, *instance.info);
}

void declareDefaultEquations(Inference &inference, const InstanceInfo &instance, ArrayRef<const TyCon *> defined) {
  for (const TyCon *tycon : inference.environment.findClass(instance.cls)->families) {
    if (llvm::is_contained(defined, tycon)) continue;
    if (const FamilyInfo &family = *inference.environment.findFamily(tycon); family.defaultRhs)
      declareDefaultEquation(inference, instance, family);
    else
      warnOfMissing(inference, instance, fmt::format("the associated type `{}`", tycon->name.name));
  }
}

const ir::Axiom *declareEquation(Inference &inference, const TyCon *family, ArrayRef<TypeRef> patterns, TypeRef rhs,
                                 Span span) {
  const ir::Axiom *equation = makeAxiom(inference, family, patterns, rhs, span);
  admit(inference, *equation);
  inference.context.declare(inference.module, equation);
  return equation;
}

} // namespace matcha::tc
