#include "typecheck/Typecheck.h"

#include "ir/Substitute.h"
#include "support/Activity.h"
#include "typecheck/decls/Clashes.h"
#include "typecheck/decls/Defaults.h"
#include "typecheck/decls/Derivings.h"
#include "typecheck/decls/FamilyInstances.h"
#include "typecheck/decls/Foreign.h"
#include "typecheck/decls/Group.h"
#include "typecheck/decls/Instances.h"
#include "typecheck/decls/Messages.h"
#include "typecheck/derive/Derive.h"
#include "typecheck/elaborate/Zonk.h"
#include "typecheck/env/Records.h"
#include "typecheck/kinds/Quantify.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/report/LostInstances.h"
#include "typecheck/solver/Solve.h"

#include <llvm/Support/SaveAndRestore.h>

namespace matcha::tc {

namespace {

/// The phases of checking one module.
///
/// Note [Errors stay where they are]
/// A use of a name that was not resolved, or whose declaration failed, is abandoned in silence, and checking goes on
/// around it. The constraints that it might have settled are withdrawn, and so are those that need a refused instance.
class ModuleChecker {
public:
  ModuleChecker(Inference &inference, ast::Module &source) : inference(inference), source(source) {}

  void declareTypes() {
    checkImportedInstances(inference, source.nameSpan);
    for (const ast::TypeGroup &group : source.typeGroups) {
      if (!group.decls.empty()) declareGroup(inference, group.decls, obligations);
      for (const ast::Decl *instance : group.instances) declare(*instance);
    }
  }

  void deriveInstances() {
    for (auto [data, clause] : obligations.derivingClauses)
      for (const ast::DerivedClass &cls : clause)
        if (!attempt([&] { requests.push_back(checkDerivingClause(inference, *data, cls)); }))
          loseInstance(inference, cls.type.body, *data->tycon);
    for (const ast::DerivingDecl *decl : source.derivings)
      tryInstance(decl->head.type, [&] { requests.push_back(checkStandaloneDeriving(inference, *decl)); });
    derived = derive(inference, requests);
  }

  void checkTerms(Purpose purpose) {
    inference.environment.defaultTypes.reset();
    if (source.defaults)
      attempt([&] { inference.environment.defaultTypes = checkDefaults(inference, *source.defaults); });
    for (const ast::ForeignDecl *foreign : source.foreigns) attempt([&] { declareForeign(inference, *foreign); });
    checkTopLevelBindings(inference, source.bindings);
    for (const ClassBody &cls : obligations.classes) checkDefaultMethods(inference, cls);
    for (const InstanceBody &instance : obligations.instances) checkInstance(inference, instance);
    checkDerivedInstances();
    if (purpose == Purpose::Program || source.name.text() == "Main") checkEntry();
    solveTopLevel(inference);
  }

private:
  void tryInstance(ast::Type *head, function_ref<void()> declareInstance) {
    const auto *extended = dyn_cast<ast::ConType>(ast::spineOf(head).head);
    WorkingOn activity(extended ? extended->name.global : GlobalName());
    if (!attempt(declareInstance)) loseInstance(inference, head);
  }

  void declare(const ast::Decl &decl) {
    if (const auto *type = dyn_cast<ast::TypeInstanceDecl>(&decl))
      return tryInstance(type->equation.pattern.lhs, [&] { declareTypeInstance(inference, *type, nullptr); });
    if (const auto *data = dyn_cast<ast::DataInstanceDecl>(&decl))
      return tryInstance(data->pattern.lhs, [&] { declareDataInstance(inference, *data, nullptr, obligations); });
    const auto &instance = cast<ast::InstanceDecl>(decl);
    tryInstance(instance.head.type, [&] { declareWrittenInstance(inference, instance, obligations); });
  }

  void checkDerivedInstances() {
    llvm::SaveAndRestore policy(inference.diagnostics.policy);
    inference.diagnostics.policy = {};
    inference.diagnostics.policy.apply("-w");
    for (const DerivedInstance &instance : derived) checkInstance(inference, instance.body, instance.generated);
  }

  void checkEntry() {
    if (source.main)
      checkMain(inference, source.main, source.nameSpan);
    else if (!source.hasGaps)
      inference.diagnostics.report(source.nameSpan, messages::NoMain, source.name);
  }

  Inference &inference;
  ast::Module &source;
  Obligations obligations;
  std::vector<DerivingRequest> requests;
  std::vector<DerivedInstance> derived;
};

std::vector<Name> importsOf(const ast::Module &module) {
  llvm::SetVector<Name, std::vector<Name>> imports;
  for (const ast::Import &import : module.imports) imports.insert(import.module);
  return imports.takeVector();
}

} // namespace

CheckedModule checkModule(Environment &environment, ast::Module &module, Diagnostics &diagnostics, Options options,
                          Purpose purpose) {
  ir::Module &core = environment.context.newModule(module.name, importsOf(module));
  auto inference = std::make_unique<Inference>(environment, core, diagnostics, module.extensions, options);
  inference->scope = module.scope;
  unsigned errors = diagnostics.errorCount();

  ModuleChecker checker(*inference, module);
  checker.declareTypes();
  checker.deriveInstances();
  checker.checkTerms(purpose);
  if (diagnostics.errorCount() == errors && !module.hasGaps) finishModule(*inference);
  return {&core, environment.context.findGlobal({module.name, Name("$main")}), std::move(inference)};
}

void save(const CheckedModule &module, ModuleWriter &file) {
  saveEnvironment(module.inference->environment, *module.core, file);
}

std::optional<KindedType> checkTypeInScope(CheckedModule &module, const ast::Scheme &type) {
  Inference &inference = *module.inference;
  frontend::Extensions extensions = inference.extensions;
  extensions.apply("UnsaturatedTypeFamilies");
  extensions.apply("PolyKinds");
  Inference query(inference.environment, inference.module, inference.diagnostics, extensions, inference.options);
  KindedType result;
  bool sound = attempt([&] {
    quantify(query, type.body->span, {type.implicit, {}}, Generalising::Signature, [&](Parts &parts) {
      result = instantiateInvisible(query, inferType(query, type.body));
      parts.append({result.type, result.kind});
    });
  });
  if (!sound) return std::nullopt;
  return KindedType{ir::zonk(inference.context, result.type), ir::zonk(inference.context, result.kind)};
}

} // namespace matcha::tc
