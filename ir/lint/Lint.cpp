// Lints a program in stages. A stage runs only if the earlier ones refused nothing, so it may rely on them.
#include "ir/lint/Linter.h"
#include "support/Activity.h"

namespace matcha::ir {
namespace {

using namespace kernel;

constexpr Error<StringRef, StringRef> IllTypedCore{"ill-typed-core", "{}: {}"};
constexpr Remark<std::string> InDeclaration{"note", "in the declaration of `{}`"};

class Stages {
public:
  Stages(Context &context, ArrayRef<const Module *> modules, Trust trust) : linter(context, modules), trust(trust) {}

  std::vector<Refusal> run() {
    for (auto stage : {&Stages::constants, &Stages::definitions, &Stages::instances, &Stages::bodies}) {
      for (const Module *module : linter.modules) (this->*stage)(*module);
      if (!refusals.empty()) break;
    }
    return std::move(refusals);
  }

private:
  void constants(const Module &module) {
    each(module.tycons, [&](const TyCon &tycon) {
      checkName(module, tycon, &Context::findTyCon);
      checkConstant(linter, tycon, trust);
    });
  }

  void definitions(const Module &module) {
    each(module.axioms, [&](const Axiom &axiom) {
      checkName(module, axiom, &Context::findAxiom);
      checkAxiom(linter, axiom);
    });
    each(module.dataDecls, [&](const DataDecl &data) {
      checkName(module, data, &Context::findData);
      checkData(linter, data);
    });
    each(module.globals, [&](const Global &global) {
      checkName(module, global, &Context::findGlobal);
      checkSignature(linter, global, trust);
    });
  }

  // D_Compatible and D_Overlap.
  void instances(const Module &module) {
    each(module.axioms, [&](const Axiom &axiom) {
      if (axiom.family->flavour != TyCon::Flavour::OpenFamily) return;
      if (const Axiom *other = linter.theory.conflict(axiom)) linter.refuse(Incompatible, other->name);
    });
    each(module.dataDecls, [&](const DataDecl &data) {
      if (data.tycon->flavour != TyCon::Flavour::DataFamily) return;
      if (const DataDecl *other = linter.theory.conflict(data)) linter.refuse(Overlapping, other->name);
    });
  }

  // D_Value: a body is closed, and has the declared type.
  void bodies(const Module &module) {
    each(module.globals, [&](const Global &global) {
      if (!global.body) return;
      TypeRef actual = typeOf(linter, global.body);
      if (!linter.kinds.sameType(global.type, actual)) linter.refuse(WrongBody, global.type, actual);
    });
  }

  template <class Thing>
  void checkName(const Module &module, const Thing &thing, const Thing *(Context::*find)(GlobalName)) {
    if (thing.name.module != module.name || (linter.context.*find)(thing.name) != &thing) linter.refuse(BadName);
  }

  void checkLambdas() {
    while (!linter.uncheckedLambdas.empty()) {
      const TyCon *lambda = linter.uncheckedLambdas.back();
      linter.uncheckedLambdas.pop_back();
      checkConstant(linter, *lambda, trust);
      checkAxiom(linter, *linter.context.equations(lambda).front());
    }
  }

  template <class Declarations, class Check> void each(const Declarations &declarations, Check check) {
    for (const auto *declaration : declarations) {
      WorkingOn activity(declaration->name);
      linter.declaration = declaration->name;
      linter.span = declaration->span;
      try {
        check(*declaration);
        checkLambdas();
      } catch (Refusal &refusal) {
        refusals.push_back(std::move(refusal));
      }
    }
  }

  Linter linter;
  Trust trust;
  std::vector<Refusal> refusals;
};

} // namespace

std::string Refusal::str() const { return fmt::format("{} refuses `{}`: {}", rule, declaration.str(), message); }

std::vector<Refusal> lint(Context &context, ArrayRef<const Module *> modules, Trust trust) {
  return Stages(context, modules, trust).run();
}

void report(Diagnostics &diagnostics, const Refusal &refusal) {
  diagnostics.report(refusal.span, IllTypedCore, refusal.rule, refusal.message)
      .add(InDeclaration, refusal.declaration.str());
}

} // namespace matcha::ir
