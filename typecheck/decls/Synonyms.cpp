#include "typecheck/decls/Synonyms.h"

#include "typecheck/decls/Equations.h"
#include "typecheck/decls/Messages.h"
#include "typecheck/kinds/KindMemory.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"
#include "typecheck/kinds/Validity.h"

namespace matcha::tc {

namespace {

class SynonymOrder {
public:
  SynonymOrder(Inference &inference, ArrayRef<ast::TypeDecl *> group) : inference(inference) {
    for (const ast::TypeDecl *decl : group)
      if (const auto *synonym = dyn_cast<ast::SynonymDecl>(decl)) unfinished[decl->head.name] = synonym;
    for (const ast::TypeDecl *decl : group) visit(decl->head.name);
  }

  std::vector<const ast::SynonymDecl *> order;

private:
  void visit(GlobalName name) {
    const ast::SynonymDecl *synonym = unfinished.lookup(name);
    if (!synonym) return;
    if (!started.insert(synonym).second) refuse(inference, synonym->head.nameSpan, messages::SynonymCycle, name.name);
    visit(synonym->rhs);
    unfinished.erase(name);
    order.push_back(synonym);
  }

  void visit(const ast::Type *type) {
    if (const auto *constant = dyn_cast<ast::ConType>(type); constant && !constant->promoted)
      visit(constant->name.global);
    ast::forEachChild(type, [&](const ast::Type *child) { visit(child); });
  }

  Inference &inference;
  DenseMap<GlobalName, const ast::SynonymDecl *> unfinished;
  DenseSet<const ast::SynonymDecl *> started;
};

bool endsInConstraint(const ir::Builtins &builtins, TypeRef kind) {
  if (const auto *quantified = dyn_cast<ir::ForAllType>(kind)) return endsInConstraint(builtins, quantified->body);
  std::optional<ir::FunctionType> arrow = builtins.asFunction(kind);
  return arrow ? endsInConstraint(builtins, arrow->result) : kind == builtins.constraint;
}

} // namespace

std::vector<const ast::SynonymDecl *> orderSynonyms(Inference &inference, ArrayRef<ast::TypeDecl *> group) {
  return SynonymOrder(inference, group).order;
}

void declareSynonym(Inference &inference, const Header &header) {
  ast::Type *written = cast<ast::SynonymDecl>(header.decl)->rhs;
  TypeRef rhs = nullptr;
  settled(inference, written->span, [&] { rhs = checkType(inference, written, header.resultKind); });
  rhs = finish(inference, rhs);
  if (endsInConstraint(inference.builtins, header.resultKind))
    demand(inference, Extension::ConstraintKinds, header.decl->head.nameSpan, "a synonym for a constraint");
  validateType(inference, rhs, Site::Synonym, written->span);
  if (header.resultKind == inference.builtins.constraint)
    validateConstraint(inference, rhs, ContextOf::Type, written->span);

  const std::vector<const ir::TyVar *> &parameters = header.parameters.variables;
  inference.environment.add(SynonymInfo{header.tycon, parameters, rhs});
  if (isPolytype(inference, rhs)) return;
  kindMemory(inference).monotypes.insert(rhs);
  if (visibleArity(inference.builtins, *header.tycon) > 0)
    inference.context.declare(inference.module,
                              makeAxiom(inference, header.tycon, asTypes(parameters), rhs, header.decl->span));
}

} // namespace matcha::tc
