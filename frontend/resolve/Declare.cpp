// Enters a module's own top-level names, before anything that could mention them is resolved.
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

namespace {

using Sort = Entity::Sort;

class Declarer {
public:
  explicit Declarer(Resolver &resolver) : resolver(resolver) {}

  /// Types come first, since a data instance needs its family, and then constructors, which `C {..} = e` needs.
  void run() {
    eachDecl(&Declarer::declareTypes);
    eachDecl(&Declarer::declareMembers);
    owner.reset();
    declareBindings(resolver, resolver.topLevel, resolver.module.written, [&](Variable *variable) {
      return declareVariable(*variable).local = resolver.arena.make<Local>(
                 Local{.name = variable->name, .span = variable->span, .variable = variable});
    });
    eachDecl(&Declarer::declareFixities);
  }

private:
  void eachDecl(void (Declarer::*step)(Decl *)) {
    for (auto [index, decl] : llvm::enumerate(resolver.module.written)) {
      owner = unsigned(index);
      (this->*step)(decl);
    }
  }

  /// Completes `name` with the module. A second definition is reported, and gives the first.
  Definition &define(Sort sort, GlobalName &name, Span span, GlobalName parent = {}, ArrayRef<Name> fields = {}) {
    name.module = resolver.module.name;
    Entity entity{sort, name, parent, {}, fields};
    Definition *&definition = resolver.definitions[size_t(entity.space())][name.name];
    if (definition) {
      auto [first, second] = std::minmax(definition->span, span, [](Span a, Span b) { return a.begin < b.begin; });
      Diagnostic &error =
          resolver.diagnostics.report(second, DuplicateDefinition, name.name).add(FirstOnLine, resolver.lineOf(first));
      if (sort == Sort::Variable && definition->entity->sort == sort) error.add(KeepClausesTogether);
      return *definition;
    }
    definition = resolver.arena.make<Definition>(Definition{resolver.catalog.define(entity), span, owner});
    resolver.globals.own.add(definition->entity);
    return *definition;
  }

  Definition &declareVariable(Variable &variable) {
    variable.global.name = variable.name;
    return define(Sort::Variable, variable.global, variable.span);
  }

  void declareTypes(Decl *decl) {
    auto *type = dyn_cast<TypeDecl>(decl);
    if (!type) return;
    auto *classDecl = dyn_cast<ClassDecl>(decl);
    define(classDecl ? Sort::Class : Sort::Type, type->head.name, type->head.nameSpan);
    for (Decl *member : classDecl ? classDecl->written : List<Decl *>())
      if (auto *family = dyn_cast<FamilyDecl>(member))
        define(Sort::Type, family->head.name, family->head.nameSpan, type->head.name);
  }

  void declareConstructors(DataBody &body, GlobalName parent) {
    DenseSet<Name> labelsOfType;
    for (Constructor &constructor : body.constructors) {
      SmallVector<Name, 8> labels;
      DenseSet<Name> labelsOfConstructor;
      for (Field &field : constructor.fields) {
        labels.push_back(field.label.name);
        if (!field.label) continue;
        field.label.module = resolver.module.name;
        // Constructors of one type may share a field; one constructor cannot have it twice.
        bool isRepeated = !labelsOfConstructor.insert(field.label.name).second;
        if (labelsOfType.insert(field.label.name).second || isRepeated)
          define(Sort::Field, field.label, field.labelSpan, parent);
      }
      define(Sort::Constructor, constructor.name, constructor.nameSpan, parent, labels);
    }
  }

  void declareDataInstance(DataInstanceDecl &instance, GlobalName ownerClass) {
    resolver.currentDecl = owner;
    resolveFamilyName(resolver, instance.pattern, ownerClass);
    resolver.currentDecl.reset();
    declareConstructors(instance.body, instance.pattern.family.global);
  }

  void declareMethods(ClassDecl &decl) {
    for (Decl *member : decl.written) {
      auto *signature = dyn_cast<SignatureDecl>(member);
      if (!signature || signature->isDefault) continue;
      for (const SourceName &method : signature->names) {
        GlobalName name({}, method.name);
        define(Sort::Method, name, method.span, decl.head.name);
      }
    }
  }

  void declareAssociatedData(InstanceDecl &instance) {
    ConType *head = writtenHead(instance.head.type);
    for (Decl *member : instance.written) {
      auto *data = dyn_cast<DataInstanceDecl>(member);
      if (!data) continue;
      const Entity *ownerClass = head ? findGlobal(resolver, Space::Type, head->name.source) : nullptr;
      declareDataInstance(*data, ownerClass ? ownerClass->name : GlobalName());
    }
  }

  void declareMembers(Decl *decl) {
    if (auto *data = dyn_cast<DataDecl>(decl))
      declareConstructors(data->body, data->head.name);
    else if (auto *dataInstance = dyn_cast<DataInstanceDecl>(decl))
      declareDataInstance(*dataInstance, {});
    else if (auto *classDecl = dyn_cast<ClassDecl>(decl))
      declareMethods(*classDecl);
    else if (auto *instance = dyn_cast<InstanceDecl>(decl))
      declareAssociatedData(*instance);
    else if (auto *foreign = dyn_cast<ForeignDecl>(decl))
      declareVariable(*foreign->variable);
  }

  /// A fixity is for the type and the value of that name alike. In a class, it must be for a member of the class.
  void declareFixity(const SourceName &name, Fixity fixity, GlobalName enclosingClass) {
    bool found = false, repeated = false;
    for (Space space : BothSpaces) {
      Definition *definition = resolver.definition(space, name.name);
      if (!definition || (enclosingClass && definition->entity->parent != enclosingClass)) continue;
      definition->entity->fixity = fixity;
      repeated |= std::exchange(definition->hasFixity, true);
      found = true;
    }
    if (!found && !resolver.excused.contains(name.name))
      resolver.reportGap(name.span, LacksBinding, "fixity declaration", name.str());
    if (repeated) resolver.diagnostics.report(name.span, DuplicateAnnotation, name.name, "fixity declaration");
  }

  void declareFixities(Decl *decl) {
    auto *classDecl = dyn_cast<ClassDecl>(decl);
    for (Decl *candidate : classDecl ? ArrayRef<Decl *>(classDecl->written) : ArrayRef<Decl *>(decl))
      if (auto *fixity = dyn_cast<FixityDecl>(candidate))
        for (const SourceName &name : fixity->names)
          declareFixity(name, fixity->fixity, classDecl ? classDecl->head.name : GlobalName());
  }

  Resolver &resolver;
  /// The index of the declaration at hand.
  std::optional<unsigned> owner;
};

} // namespace

void declareTopLevel(Resolver &resolver) { Declarer(resolver).run(); }

} // namespace matcha::frontend
