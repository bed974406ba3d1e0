// D_Role: a type's contents use each parameter at no finer a role than is declared for it.
#include "ir/Substitute.h"
#include "ir/lint/Linter.h"

namespace matcha::ir::kernel {
namespace {

class RoleRule {
public:
  explicit RoleRule(Linter &linter) : linter(linter) {}

  /// A parameter that is not nominal is a variable, and the rest of the head does not mention it.
  void declare(TypeRef head) {
    Spine spine = spineOf(head);
    SmallVector<TypeRef> nominal;
    for (auto [index, argument] : llvm::enumerate(spine.arguments)) {
      Role role = spine.con()->role(index);
      if (role == Role::Nominal)
        nominal.push_back(argument);
      else if (!isa<TyVar>(argument) || !declared.try_emplace(argument, role).second)
        linter.refuse(FixedParameter, head);
    }
    for (TypeRef argument : nominal) use(argument, Role::Nominal);
  }

  void use(TypeRef type, Role role) {
    if (role == Role::Phantom || !type->has(Type::HasVar) || !seen.insert({type, unsigned(role)}).second) return;
    if (const auto *variable = dyn_cast<TyVar>(type)) {
      if (Role allowed = declared.lookup(variable); allowed > role)
        linter.refuse(WrongRole, variable->name, allowed, role);
    } else if (const auto *binder = dyn_cast<ForAllType>(type)) {
      use(binder->kind, Role::Nominal);
      use(binder->body, role);
    } else {
      const auto *app = cast<AppType>(type);
      const auto *head = dyn_cast<TyCon>(app->head);
      use(app->function, role);
      use(app->argument, head && role != Role::Nominal ? head->role(app->argumentCount - 1) : Role::Nominal);
    }
  }

private:
  Linter &linter;
  /// Any other variable is nominal.
  llvm::SmallDenseMap<TypeRef, Role, 8> declared;
  llvm::SmallDenseSet<std::pair<TypeRef, unsigned>, 16> seen;
};

} // namespace

void checkRoles(Linter &linter, TypeRef head, TypeRef contents) {
  RoleRule rule(linter);
  rule.declare(head);
  rule.use(contents, Role::Representational);
}

} // namespace matcha::ir::kernel
