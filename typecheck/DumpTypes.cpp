// `matcha dump types`: what a module declares, in source syntax and in the order in which it was checked.
#include "typecheck/Typecheck.h"

#include "typecheck/report/ShowType.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::tc {

using namespace ir;

namespace {

/// Whether the compiler made the name up: `$` is followed by a letter in no operator.
bool isGenerated(Name name) { return name.text().size() > 1 && name.text()[0] == '$' && llvm::isAlpha(name.text()[1]); }

std::string prefixForm(Name name) {
  char first = name.text().front();
  return llvm::isPrint(first) && !llvm::isAlpha(first) && first != '_' ? "(" + name.str() + ")" : name.str();
}

class Dump {
public:
  explicit Dump(const CheckedModule &module) : environment(module.inference->environment) {
    for (const TyCon *tycon : module.core->tycons)
      if (tycon->flavour != TyCon::Flavour::Promoted) describe(tycon);
    for (const DataDecl *data : module.core->dataDecls)
      if (data->tycon->flavour == TyCon::Flavour::DataFamily) describeInstance(data);
    for (const Axiom *axiom : module.core->axioms)
      if (axiom->family->flavour == TyCon::Flavour::OpenFamily) text += "type instance " + equation(*axiom);
    for (const InstanceInfo *instance : environment.declaredInstances(module.core->name))
      text += fmt::format("instance {}\n", shower()(instance->dictionary->type));
    for (const Global *global : module.core->globals)
      if (!isGenerated(global->name.name)) text += signature(global->name.name, global->type);
  }

  std::string text;

private:
  TypeShower shower() { return TypeShower(environment.context, {.budget = 10000}); }

  std::string signature(Name name, TypeRef type) { return fmt::format("{} :: {}\n", prefixForm(name), shower()(type)); }

  std::string equation(const Axiom &axiom) {
    TypeShower show = shower();
    std::string lhs = show(environment.context.apps(axiom.family, axiom.patterns));
    return fmt::format("{} = {}\n", lhs, show(axiom.rhs));
  }

  void describe(const TyCon *tycon) {
    text += "type " + signature(tycon->name.name, tycon->kind);
    for (const Axiom *axiom : environment.context.equations(tycon)) text += "  " + equation(*axiom);
    if (!tycon->roles.empty()) {
      text += "  roles:";
      for (Role role : tycon->roles)
        text += role == Role::Nominal ? " nominal" : role == Role::Phantom ? " phantom" : " representational";
      text += "\n";
    }
    if (const DataDecl *data = environment.context.dataDecl(tycon)) describeConstructors(data);
  }

  void describeInstance(const DataDecl *data) {
    text += fmt::format("{} instance {}\n", data->isNewtype() ? "newtype" : "data", shower()(data->head));
    describeConstructors(data);
  }

  void describeConstructors(const DataDecl *data) {
    for (const ConstructorInfo *constructor : environment.constructorsOf(data))
      text += "  " + signature(constructor->name.name, constructor->signature);
  }

  Environment &environment;
};

} // namespace

std::string dumpTypes(const CheckedModule &module) { return Dump(module).text; }

} // namespace matcha::tc
