#include "typecheck/decls/Roles.h"

#include "typecheck/decls/Messages.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"

namespace matcha::tc {

using namespace ir;

namespace {

/// A constant whose roles are being inferred. They only ever get finer.
struct Subject {
  const Header *header;
  ArrayRef<const TyVar *> variables;
  MutableArrayRef<Role> roles;
  /// What the annotation says of each variable.
  std::vector<std::optional<Role>> annotated;
  /// The constants whose roles its own were found from.
  llvm::SmallSetVector<const TyCon *, 4> consulted;
};

StringRef nameOf(Role role) {
  return role == Role::Nominal ? "nominal" : role == Role::Representational ? "representational" : "phantom";
}

std::optional<Role> roleOf(ast::RoleName name) {
  switch (name) {
  case ast::RoleName::Nominal: return Role::Nominal;
  case ast::RoleName::Representational: return Role::Representational;
  case ast::RoleName::Phantom: return Role::Phantom;
  case ast::RoleName::Inferred: break;
  }
  return std::nullopt;
}

/// Refines the roles of the parameters by the way that types use them.
class Uses {
public:
  /// `arguments` has, for each parameter, the variable that stands for it.
  Uses(Subject &subject, ArrayRef<TypeRef> arguments) : subject(subject), roles(subject.roles) {
    for (auto [position, argument] : llvm::enumerate(arguments)) positions[argument] = position;
  }

  void visit(TypeRef type, Role role) {
    if (role == Role::Phantom || !type->has(Type::HasVar) || !seen.insert({type, unsigned(role)}).second) return;
    if (const auto *quantified = dyn_cast<ForAllType>(type)) {
      visit(quantified->kind, Role::Nominal);
      visit(quantified->body, role);
    } else if (const auto *application = dyn_cast<AppType>(type)) {
      const auto *head = dyn_cast<TyCon>(application->head);
      if (head) subject.consulted.insert(head);
      visit(application->function, role);
      visit(application->argument,
            head && role != Role::Nominal ? head->role(application->argumentCount - 1) : Role::Nominal);
    } else if (auto position = positions.find(type); position != positions.end() && role < roles[position->second]) {
      roles[position->second] = role;
      changed = true;
    }
  }

  bool changed = false;

private:
  Subject &subject;
  MutableArrayRef<Role> roles;
  llvm::SmallDenseMap<TypeRef, size_t, 8> positions;
  llvm::SmallDenseSet<std::pair<TypeRef, unsigned>, 32> seen;
};

bool refineByConstructor(Context &context, Subject &subject, const DataCon &constructor) {
  SmallVector<TypeRef, 8> variables;
  instantiateWhile(context, constructor.type, [&](const ForAllType &binder, TypeRef kind) {
    return variables.emplace_back(context.tyVar(binder.name, kind));
  });
  ConstructorInstance instance = instantiate(context, constructor, variables);
  Uses uses(subject, spineOf(instance.result).arguments);
  for (TypeRef variable : variables) uses.visit(cast<TyVar>(variable)->kind, Role::Nominal);
  for (TypeRef part : llvm::concat<TypeRef>(instance.propositions, instance.fields))
    uses.visit(part, Role::Representational);
  return uses.changed;
}

bool refine(Context &context, Subject &subject) {
  const DataDecl *data = context.dataDecl(subject.header->tycon);
  if (!data) return false;
  Uses uses(subject, asTypes(data->variables));
  if (data->isNewtype()) uses.visit(data->representation, Role::Representational);
  for (const DataCon *constructor : data->constructors)
    uses.changed |= refineByConstructor(context, subject, *constructor);
  return uses.changed;
}

/// Refines each subject, and again whenever one that it consulted has changed.
void refineAll(Context &context, MutableArrayRef<Subject> subjects) {
  DenseMap<const TyCon *, llvm::SmallSetVector<Subject *, 4>> users;
  llvm::SetVector<Subject *> pending;
  for (Subject &subject : subjects) pending.insert(&subject);
  while (!pending.empty()) {
    Subject *subject = pending.pop_back_val();
    bool changed = refine(context, *subject);
    for (const TyCon *consulted : subject->consulted) users[consulted].insert(subject);
    if (changed) pending.set_union(users[subject->header->tycon]);
  }
}

std::vector<std::optional<Role>> annotationsOf(Inference &inference, const Header &header, size_t count) {
  std::vector<std::optional<Role>> annotated(count);
  const ast::RoleAnnotation *annotation = header.decl->head.roles;
  if (!annotation) return annotated;
  if (isa<ast::ClassDecl>(header.decl))
    demand(inference, Extension::IncoherentInstances, annotation->span, "a role annotation on a class");
  SmallVector<bool, 8> visible = visibleParameters(inference.builtins, header.tycon->kind, count);
  if (size_t wanted = llvm::count(visible, true); wanted != annotation->roles.size())
    refuse(inference, annotation->span, messages::RoleCount, header.tycon->name.name, wanted, annotation->roles.size());
  const ast::RoleName *written = annotation->roles.begin();
  for (size_t position = 0; position < count; ++position)
    if (visible[position]) annotated[position] = roleOf(*written++);
  return annotated;
}

/// Starts from the coarsest roles. A parameter that a `forall` binds may occur in kinds, so it is nominal.
Subject begin(Inference &inference, const Header &header) {
  const DataDecl *data = inference.context.dataDecl(header.tycon);
  Subject subject{&header, data ? data->variables : ArrayRef(header.parameters.variables)};
  subject.annotated = annotationsOf(inference, header, subject.variables.size());
  Role unannotated = isa<ast::ClassDecl>(header.decl) ? Role::Nominal : data ? Role::Phantom : Role::Representational;
  SmallVector<Role, 8> roles;
  TypeRef kind = header.tycon->kind;
  for (std::optional<Role> annotated : subject.annotated) {
    const auto *quantified = dyn_cast<ForAllType>(kind);
    roles.push_back(quantified ? Role::Nominal : annotated.value_or(unannotated));
    kind = quantified ? quantified->body : inference.builtins.asFunction(kind)->result;
  }
  header.tycon->roles = subject.roles = inference.context.arena.copy(roles);
  return subject;
}

void checkAnnotation(Inference &inference, const Subject &subject) {
  for (auto [variable, annotated, role] : llvm::zip(subject.variables, subject.annotated, subject.roles))
    if (annotated && *annotated != role)
      inference.diagnostics.report(subject.header->decl->head.roles->span, messages::RoleTooCoarse, variable->name,
                                   nameOf(*annotated), nameOf(role));
}

} // namespace

void inferRoles(Inference &inference, ArrayRef<Header> group) {
  std::vector<Subject> subjects;
  for (const Header &header : group) {
    const ast::RoleAnnotation *annotation = header.decl->head.roles;
    if (isa<ast::DataDecl>(header.decl) || (isa<ast::ClassDecl>(header.decl) && annotation))
      attempt([&] { subjects.push_back(begin(inference, header)); });
    else if (annotation)
      inference.diagnostics.report(annotation->span, messages::RolesNotAllowed, header.tycon->name.name);
  }
  llvm::erase_if(subjects, [](const Subject &subject) { return subject.roles.empty(); });
  refineAll(inference.context, subjects);
  for (const Subject &subject : subjects) checkAnnotation(inference, subject);
}

} // namespace matcha::tc
