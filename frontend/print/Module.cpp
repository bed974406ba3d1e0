// Prints a module's declarations, one to a line, in the groups and the order in which they are checked.
#include "frontend/Frontend.h"
#include "frontend/print/Printer.h"

namespace matcha::frontend {

using namespace ast;

namespace {

constexpr const char *Strategies[] = {"", "stock ", "newtype ", "anyclass "};

class ModulePrinter : Printer {
public:
  std::string run(const Module &module) {
    line("module " + module.name.str() + " where");
    for (const Import &import : module.imports) line("import " + import.module.str());
    for (const TypeGroup &group : module.typeGroups) {
      line("\n-- types");
      for (const Decl *decl : group.decls) topLevel(decl);
      for (const Decl *decl : group.instances) topLevel(decl);
    }
    if (!module.derivings.empty() || !module.foreigns.empty() || module.defaults) line("\n-- others");
    for (const Decl *decl : module.derivings) topLevel(decl);
    for (const Decl *decl : module.foreigns) topLevel(decl);
    if (module.defaults) topLevel(module.defaults);
    for (const BindingComponent &component : module.bindings.components)
      for (const BindingGroup &group : component.groups) valueGroup(group);
    return std::move(text);
  }

private:
  void line(const std::string &content) { ((text.append(indent, ' ')) += content) += '\n'; }
  void lines(ArrayRef<std::string> contents) {
    for (const std::string &content : contents) line(content);
  }
  void indented(function_ref<void()> body) {
    indent += 2;
    body();
    indent -= 2;
  }

  void valueGroup(const BindingGroup &group) {
    line(group.recursive ? "\n-- mutual values" : "\n-- values");
    for (const Binding *member : group.bindings) {
      forgetLocals();
      lines(binding(member));
    }
  }

  void topLevel(const Decl *decl) {
    forgetLocals();
    if (const auto *declared = dyn_cast<TypeDecl>(decl)) headAnnotations(declared->head);
    declaration(decl);
  }

  void headAnnotations(const TypeHead &head) {
    constexpr const char *Roles[] = {" _", " nominal", " representational", " phantom"};
    if (head.standaloneKind) line("type " + name(head.name) + " :: " + scheme(*head.standaloneKind));
    if (head.roles)
      line("type role " + name(head.name) +
           join(head.roles->roles, "", [&](RoleName role) { return Roles[size_t(role)]; }));
    forgetLocals();
  }

  std::string head(const TypeHead &head) {
    return concat({implicit(head.implicit), name(head.name), binders(head.binders), kind(head.resultKind)});
  }

  std::string head(const InstanceHead &head) {
    constexpr const char *Overlaps[] = {"", "{-# OVERLAPPABLE #-} ", "{-# OVERLAPPING #-} ", "{-# OVERLAPS #-} ",
                                        "{-# INCOHERENT #-} "};
    return concat({"instance ", Overlaps[size_t(head.overlap)], implicit(head.implicit), forall(head.binders),
                   context(head.context), type(head.type)});
  }

  std::string head(const FamilyPattern &pattern) {
    return concat({implicit(pattern.implicit), forall(pattern.binders), type(pattern.lhs)});
  }

  std::string equation(const Equation &equation) { return concat({head(equation.pattern), " = ", type(equation.rhs)}); }

  std::string variables(ArrayRef<VarType *> list) {
    return join(list, " ", [&](const Type *variable) { return type(variable); });
  }

  std::string field(const Field &field) {
    constexpr const char *Marks[] = {"", "!", "~"};
    return concat({field.label ? name(field.label) + " :: " : "",
                   field.unpacking == Unpacking::Unpack ? "{-# UNPACK #-} " : "", Marks[size_t(field.strictness)],
                   type(field.type)});
  }

  void dataBody(const DataBody &body, StringRef keyword, const std::string &heading) {
    line(concat({body.isNewtype ? "newtype" : "data", keyword.str(), context(body.context), heading}));
    indented([&] {
      for (const Constructor &constructor : body.constructors)
        line(concat({implicit(constructor.implicit), forall(constructor.binders), context(constructor.context),
                     constructor.isInfix ? "infix " : "", name(constructor.name), " {",
                     join(constructor.fields, ", ", [&](const Field &each) { return field(each); }), "}",
                     kind(constructor.result)}));
      for (const DerivedClass &derived : body.deriving)
        line(concat({"deriving ", Strategies[size_t(derived.strategy)], scheme(derived.type)}));
    });
  }

  void family(const FamilyDecl &family) {
    const Injectivity *injectivity = family.injectivity;
    line(concat(
        {family.flavour == FamilyFlavour::Data ? "data family " : "type family ", head(family.head),
         injectivity ? concat({" | ", type(injectivity->result), " -> ", variables(injectivity->determined)}) : "",
         family.flavour == FamilyFlavour::Closed ? " where" : ""}));
    indented([&] {
      for (const Equation &each : family.equations) {
        forgetLocals();
        line(equation(each));
      }
    });
  }

  std::string requirement(const Requirement *formula) {
    if (formula->form == Requirement::Form::Method) return name(formula->method.global);
    StringRef separator = formula->form == Requirement::Form::All ? ", " : " | ";
    return "(" + join(formula->parts, separator, [&](const Requirement *part) { return requirement(part); }) + ")";
  }

  void classDecl(const ClassDecl &decl) {
    auto dependency = [&](const FunctionalDependency &each) {
      return concat({" | ", variables(each.from), " -> ", variables(each.to)});
    };
    line(concat({"class ", context(decl.context), head(decl.head), join(decl.dependencies, "", dependency)}));
    indented([&] {
      for (const Decl *member : decl.families) declaration(member);
      for (const Decl *member : decl.familyDefaults) declaration(member);
      for (const Method &method : decl.methods) {
        lines(annotations(method.variable));
        if (method.defaultSignature)
          line("default " + name(method.variable) + " :: " + scheme(*method.defaultSignature));
        if (method.defaultBinding) lines(binding(method.defaultBinding));
      }
      if (decl.minimal) line("{-# MINIMAL " + requirement(decl.minimal) + " #-}");
    });
  }

  void instance(const InstanceDecl &decl) {
    line(head(decl.head));
    indented([&] {
      for (const Decl *member : decl.typeInstances) declaration(member);
      for (const Decl *member : decl.dataInstances) declaration(member);
      for (const Binding *method : decl.methods) lines(binding(method));
    });
  }

  void declaration(const Decl *decl) {
    if (const auto *data = dyn_cast<DataDecl>(decl))
      dataBody(data->body, " ", head(data->head));
    else if (const auto *synonym = dyn_cast<SynonymDecl>(decl))
      line(concat({"type ", head(synonym->head), " = ", type(synonym->rhs)}));
    else if (isa<FamilyDecl>(decl))
      family(*cast<FamilyDecl>(decl));
    else if (isa<ClassDecl>(decl))
      classDecl(*cast<ClassDecl>(decl));
    else if (isa<InstanceDecl>(decl))
      instance(*cast<InstanceDecl>(decl));
    else if (isa<TypeInstanceDecl>(decl))
      line("type instance " + equation(cast<TypeInstanceDecl>(decl)->equation));
    else if (const auto *member = dyn_cast<DataInstanceDecl>(decl))
      dataBody(member->body, " instance ", concat({head(member->pattern), kind(member->resultKind)}));
    else if (const auto *deriving = dyn_cast<DerivingDecl>(decl))
      line(concat({"deriving ", Strategies[size_t(deriving->strategy)], head(deriving->head)}));
    else if (const auto *foreign = dyn_cast<ForeignDecl>(decl))
      line(fmt::format("foreign import {} \"{}\" {}", foreign->convention == Convention::Prim ? "prim" : "ccall",
                       foreign->entity, annotations(foreign->variable)[0]));
    else
      line("default (" + join(cast<DefaultDecl>(decl)->types, ", ", [&](const Type *each) { return type(each); }) +
           ")");
  }

  std::string text;
  size_t indent = 0;
};

} // namespace

std::string print(const Module &module) { return ModulePrinter().run(module); }

} // namespace matcha::frontend
