#include "typecheck/decls/Group.h"

#include "support/Activity.h"
#include "typecheck/decls/Classes.h"
#include "typecheck/decls/Data.h"
#include "typecheck/decls/Families.h"
#include "typecheck/decls/Roles.h"
#include "typecheck/decls/Synonyms.h"
#include "typecheck/kinds/KindMemory.h"
#include "typecheck/kinds/Refuse.h"

namespace matcha::tc {

namespace {

class Group {
public:
  Group(Inference &inference, ArrayRef<ast::TypeDecl *> decls)
      : inference(inference), synonyms(orderSynonyms(inference, decls)), headers(declareHeaders(inference, decls)) {}

  void elaborate() {
    llvm::SmallDenseMap<const ast::TypeDecl *, const Header *> byDecl;
    for (const Header &header : headers) byDecl[header.decl] = &header;
    for (const ast::SynonymDecl *synonym : synonyms) declareSynonym(inference, *byDecl[synonym]);
    declareFamilies();
    attemptEach(headers, [&](const Header &header) { elaborateBody(header); });
    inferRoles(inference, headers);
  }

  void validate() {
    attemptEach(classes, [&](const Class &cls) { checkSuperclassCycles(inference, cls); });
    bool sound = attempt([&] { attemptEach(classes, [&](const Class &cls) { validateClass(inference, cls); }); });
    attemptEach(dataTypes, [&](const DataType &data) { validateData(inference, data); });
    if (!sound) throw Abandon();
  }

  void publish(Obligations &obligations) {
    for (Class &cls : classes) {
      for (ir::Global *global : cls.globals) inference.context.declare(inference.module, global);
      obligations.classes.push_back(std::move(cls.body));
    }
    for (const DataType &data : dataTypes) {
      publishData(inference, data);
      obligations.derivingClauses.emplace_back(data.core, data.source->deriving);
    }
  }

private:
  void declareFamilies() {
    const Header *owner = nullptr;
    for (const Header &header : headers) {
      if (isa<ast::ClassDecl>(header.decl)) owner = &header;
      const auto *family = dyn_cast<ast::FamilyDecl>(header.decl);
      if (!family) continue;
      if (owner && !llvm::is_contained(cast<ast::ClassDecl>(owner->decl)->families, family)) owner = nullptr;
      families[header.tycon->name] = &declareFamily(inference, header, owner);
    }
  }

  void elaborateBody(const Header &header) {
    if (const auto *data = dyn_cast<ast::DataDecl>(header.decl)) {
      dataTypes.push_back(declareData(inference, header.tycon->name, header.applied(inference.context),
                                      header.parameters, data->body, data->head.nameSpan));
    } else if (const auto *cls = dyn_cast<ast::ClassDecl>(header.decl)) {
      classes.push_back(declareClass(inference, header));
      attemptEach(cls->familyDefaults, [&](const ast::TypeInstanceDecl *instance) {
        declareFamilyDefault(inference, *families[instance->equation.pattern.family.global], instance->equation);
      });
    } else if (isa<ast::FamilyDecl>(header.decl)) {
      declareClosedEquations(inference, header);
    }
  }

  Inference &inference;
  std::vector<const ast::SynonymDecl *> synonyms;
  std::vector<Header> headers;
  DenseMap<GlobalName, FamilyInfo *> families;
  std::vector<DataType> dataTypes;
  std::vector<Class> classes;
};

DenseSet<GlobalName> namesOf(ArrayRef<ast::TypeDecl *> group) {
  DenseSet<GlobalName> names;
  for (const ast::TypeDecl *decl : group) {
    names.insert(decl->head.name);
    if (const auto *cls = dyn_cast<ast::ClassDecl>(decl))
      for (const ast::FamilyDecl *family : cls->families) names.insert(family->head.name);
  }
  return names;
}

void abandon(KindMemory &memory, ArrayRef<ast::TypeDecl *> group) {
  memory.abandoned.insert(memory.group.begin(), memory.group.end());
  for (const ast::TypeDecl *decl : group)
    if (const auto *data = dyn_cast<ast::DataDecl>(decl))
      for (const ast::Constructor &constructor : data->body.constructors)
        memory.abandoned.insert(promotedName(constructor.name));
}

} // namespace

void declareGroup(Inference &inference, ArrayRef<ast::TypeDecl *> group, Obligations &obligations) {
  KindMemory &memory = kindMemory(inference);
  WorkingOn activity(group.front()->head.name);
  memory.group = namesOf(group);
  bool sound = attempt([&] {
    Group declared(inference, group);
    declared.elaborate();
    declared.validate();
    declared.publish(obligations);
  });
  if (!sound) abandon(memory, group);
  memory.group.clear();
}

} // namespace matcha::tc
