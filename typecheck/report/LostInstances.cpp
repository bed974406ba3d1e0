#include "typecheck/report/LostInstances.h"

#include "frontend/ast/Type.h"
#include "typecheck/solver/Shape.h"

namespace matcha::tc {
namespace {

/// The name at the head of a written type. Empty if there is none, or it may stand for another.
GlobalName rigidHead(Inference &inference, ast::Type *type) {
  const auto *constant = dyn_cast<ast::ConType>(ast::spineOf(type).head);
  if (!constant || constant->promoted || !constant->name.global) return {};
  const ir::TyCon *tycon = inference.context.findTyCon(constant->name.global);
  return tycon && tycon->isFamily() ? GlobalName() : constant->name.global;
}

/// As in `deriving (Show Eq)` or `instance Eq a Eq (T a)`, where any class may have been meant.
bool hasClassArgument(Inference &inference, ast::Type *head) {
  return llvm::any_of(ast::spineOf(head).arguments, [&](const ast::TypeArgument &argument) {
    GlobalName name = rigidHead(inference, argument.type);
    const ir::TyCon *tycon = name ? inference.context.findTyCon(name) : nullptr;
    return tycon && inference.environment.findClass(tycon);
  });
}

GlobalName extendedBy(Inference &inference, ast::Type *head) {
  if (hasClassArgument(inference, head)) return {};
  const auto *constant = dyn_cast<ast::ConType>(ast::spineOf(head).head);
  if (!constant || !constant->name.global || inference.environment.findSynonym(constant->name.global)) return {};
  return constant->name.global;
}

GlobalName subjectOf(Inference &inference, ast::Type *head) {
  if (hasClassArgument(inference, head)) return {};
  for (const ast::TypeArgument &argument : ast::spineOf(head).arguments)
    if (GlobalName subject = rigidHead(inference, argument.type)) return subject;
  return {};
}

bool mayBeInstance(Inference &inference, const LostInstance &lost, TypeRef application) {
  const auto *head = dyn_cast<ir::TyCon>(headOfZonked(application));
  if (!head) return false;
  const FamilyInfo *family = inference.environment.findFamily(head);
  if (!family && !inference.environment.findClass(head)) return false;
  bool isOwned = family && family->owner && family->owner->name == lost.extended;
  if (lost.extended && head->name != lost.extended && !isOwned) return false;
  // A given equality may turn any argument of a family into the subject.
  return !lost.subject || head->isFamily() || llvm::any_of(ir::spineOf(application).arguments, [&](TypeRef argument) {
    const auto *tycon = dyn_cast<ir::TyCon>(headOfZonked(argument));
    return tycon ? tycon->name == lost.subject || tycon->isFamily() : isa<ir::Meta>(headOfZonked(argument));
  });
}

} // namespace

void loseInstance(Inference &inference, ast::Type *head) {
  inference.lostInstances.push_back({extendedBy(inference, head), subjectOf(inference, head)});
}

void loseInstance(Inference &inference, ast::Type *cls, const ir::TyCon &subject) {
  inference.lostInstances.push_back({extendedBy(inference, cls), subject.name});
}

void loseInstance(Inference &inference, const ir::TyCon &cls, ArrayRef<TypeRef> arguments) {
  const auto *subject = arguments.empty() ? nullptr : dyn_cast<ir::TyCon>(ir::headOf(arguments.back()));
  inference.lostInstances.push_back({cls.name, subject ? subject->name : GlobalName()});
}

bool needsLostInstance(Inference &inference, TypeRef type) {
  auto isLost = [&](TypeRef part) {
    return llvm::any_of(inference.lostInstances,
                        [&](const LostInstance &lost) { return mayBeInstance(inference, lost, part); });
  };
  auto isLostCall = [&](TypeRef part) { return saturatedFamily(part) && isLost(part); };
  return !inference.lostInstances.empty() && (isLost(type) || findPart(type, ir::Type::HasFamily, isLostCall));
}

} // namespace matcha::tc
