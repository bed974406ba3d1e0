// `:info`: what is declared about a name, with its fixity, its home and its instances.
#include "driver/Output.h"
#include "driver/repl/Queries.h"
#include "frontend/Lexical.h"
#include "typecheck/report/ShowType.h"

#include <llvm/ADT/SetVector.h>
#include <llvm/ADT/StringExtras.h>

namespace matcha::driver::repl {
namespace {

inline constexpr Error<StringRef> NoSuchName{"not-in-scope", "nothing named `{}` is in scope"};

std::string prefixForm(Name name) { return frontend::isOperator(name.text()) ? "(" + name.str() + ")" : name.str(); }

bool isInternal(GlobalName name) { return name.module.text().starts_with("Matcha."); }

/// What is written with brackets or reserved symbols, and so is in no scope.
std::vector<frontend::NameInScope> builtinSyntax(Compilation &compilation, StringRef word) {
  if (word == "(:)" || word == "(->)") word = word.drop_front().drop_back();
  std::vector<frontend::NameInScope> found;
  if (word.find_first_not_of("()[],:->") != StringRef::npos) return found;
  GlobalName name(ir::BuiltinModule, word);
  if (compilation.context.findTyCon(name))
    found.push_back({word.str(), name, true});
  else if (compilation.environment.findConstructor(name))
    found.push_back({word.str(), name, false});
  return found;
}

class Describer {
public:
  explicit Describer(Session &session)
      : session(session), compilation(session.compilation()), context(compilation.context),
        environment(compilation.environment), modules(context.importClosure(session.scope().syntax->name)) {
    for (const frontend::NameInScope &name : session.names())
      (name.isType ? visibleTypes : visibleValues).insert(name.global);
  }

  std::string describe(const frontend::NameInScope &name) {
    text.clear();
    ast::ScopeQueries &scope = *session.scope().syntax->scope;
    if (name.isType)
      describeType(context.findTyCon(name.global));
    else
      signature("", name.global.name, declaredType(compilation, name.global));
    describeFixity(name.global.name, name.isType ? scope.fixityOfType(name.global) : scope.fixityOfValue(name.global));
    StringRef home = name.global.module.text();
    home.consume_back("'user");
    if (home.starts_with("Prompt'")) return text + "-- defined at the prompt\n";
    return text + (isInternal(name.global) ? "-- defined in the library\n" : fmt::format("-- defined in {}\n", home));
  }

private:
  void signature(StringRef prefix, Name name, ir::TypeRef type) {
    text += fmt::format("{}{} :: {}\n", prefix, prefixForm(name), display(compilation, type));
  }

  static bool isVisible(GlobalName name, const DenseSet<GlobalName> &inScope) {
    return !isInternal(name) || name.module.text() == ir::BuiltinModule || inScope.contains(name);
  }

  bool isAtVisibleTypes(const tc::InstanceInfo &instance) const {
    return llvm::all_of(instance.arguments, [&](ir::TypeRef argument) {
      const auto *head = dyn_cast<ir::TyCon>(ir::headOf(argument));
      return !head || isVisible(head->name, visibleTypes);
    });
  }

  void describeFixity(Name name, ast::Fixity fixity) {
    constexpr StringRef Keywords[] = {"infixl", "infixr", "infix"};
    if (fixity == ast::Fixity()) return;
    text += fmt::format("{} {} {}\n", Keywords[size_t(fixity.associativity)], int(fixity.precedence),
                        frontend::isOperator(name.text()) ? name.str() : "`" + name.str() + "`");
  }

  void describeEquation(StringRef prefix, const ir::Axiom &axiom) {
    tc::TypeShower show(context, {.foldsString = axiom.family->name.name.text() != "String"});
    std::string lhs = show(context.apps(axiom.family, axiom.patterns));
    text += fmt::format("{}{} = {}\n", prefix, lhs, show(axiom.rhs));
  }

  void describeData(const ir::DataDecl *data, StringRef keyword) {
    text += fmt::format("{}{}{}\n", data->isNewtype() ? "newtype" : "data", keyword, display(compilation, data->head));
    llvm::SetVector<GlobalName> labels;
    for (const tc::ConstructorInfo *constructor : environment.constructorsOf(data)) {
      if (isVisible(constructor->name, visibleValues)) signature("  ", constructor->name.name, constructor->signature);
      labels.insert(constructor->labels.begin(), constructor->labels.end());
    }
    for (GlobalName label : labels)
      if (const ir::Global *selector = context.findGlobal(label); selector && visibleValues.contains(label))
        signature("  ", label.name, selector->type);
  }

  void describeClass(const tc::ClassInfo &cls) {
    tc::TypeShower show(context, {.outerForAll = false});
    SmallVector<std::string> superclasses;
    for (ir::TypeRef superclass : cls.superclasses) superclasses.push_back(show(superclass));
    std::string before = llvm::join(superclasses, ", ");
    if (!before.empty()) before = superclasses.size() == 1 ? before + " => " : "(" + before + ") => ";
    text += fmt::format("class {}{}\n", before,
                        show(context.apps(cls.tycon, SmallVector<ir::TypeRef>(ArrayRef(cls.variables)))));
    for (const ir::TyCon *family : cls.families) signature("  type ", family->name.name, family->kind);
    for (const tc::MethodInfo &method : cls.methods)
      text += fmt::format("  {} :: {}\n", prefixForm(method.selector->name.name), tc::TypeShower(show)(method.type));
  }

  void describeInstances(const ir::TyCon *cls, function_ref<bool(const tc::InstanceInfo &)> isWanted) {
    for (Name module : modules)
      for (const tc::InstanceInfo *instance : environment.instances(cls, module))
        if (isWanted(*instance) && isAtVisibleTypes(*instance))
          text += fmt::format("instance {}\n", display(compilation, instance->dictionary->type));
  }

  /// Of the classes that are in scope.
  void describeInstancesAt(const ir::TyCon *tycon) {
    llvm::SetVector<const ir::TyCon *> classes;
    for (const frontend::NameInScope &name : session.names())
      if (const ir::TyCon *cls = name.isType ? context.findTyCon(name.global) : nullptr;
          cls && environment.findClass(cls))
        classes.insert(cls);
    auto mentionsType = [&](const tc::InstanceInfo &instance) {
      return llvm::any_of(instance.arguments, [&](ir::TypeRef argument) { return ir::headOf(argument) == tycon; });
    };
    for (const ir::TyCon *cls : classes) describeInstances(cls, mentionsType);
  }

  void describeType(const ir::TyCon *tycon) {
    signature("type ", tycon->name.name, tycon->kind);
    if (const tc::ClassInfo *cls = environment.findClass(tycon)) {
      describeClass(*cls);
      return describeInstances(tycon, [](const tc::InstanceInfo &) { return true; });
    }
    if (const tc::SynonymInfo *synonym = environment.findSynonym(tycon->name)) {
      SmallVector<ir::TypeRef> parameters(ArrayRef(synonym->parameters));
      return describeEquation("type ", {.family = tycon, .patterns = parameters, .rhs = synonym->rhs});
    }
    if (const ir::DataDecl *data = context.dataDecl(tycon); data && !environment.constructorsOf(data).empty())
      describeData(data, " ");
    for (const ir::Axiom *axiom : context.equations(tycon)) describeEquation("  ", *axiom);
    for (Name module : modules) {
      for (const ir::Axiom *axiom : context.instances(tycon, module)) describeEquation("type instance ", *axiom);
      for (const ir::DataDecl *data : context.dataInstances(tycon, module)) describeData(data, " instance ");
    }
    if (!tycon->isFamily()) describeInstancesAt(tycon);
  }

  Session &session;
  Compilation &compilation;
  ir::Context &context;
  tc::Environment &environment;
  std::vector<Name> modules;
  DenseSet<GlobalName> visibleTypes, visibleValues;
  std::string text;
};

} // namespace

void showInfo(Session &session, StringRef names) {
  SmallVector<StringRef> words;
  llvm::SplitString(names, words);
  for (StringRef word : words) {
    std::vector<frontend::NameInScope> meanings = meaningsOf(session, word);
    if (meanings.empty()) meanings = builtinSyntax(session.compilation(), word);
    if (meanings.empty()) session.compilation().report(NoSuchName, word);
    for (const frontend::NameInScope &meaning : meanings) printResult(Describer(session).describe(meaning));
  }
}

} // namespace matcha::driver::repl
