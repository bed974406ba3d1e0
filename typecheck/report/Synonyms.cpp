#include "typecheck/report/Synonyms.h"

#include "frontend/ast/Type.h"
#include "ir/Substitute.h"
#include "typecheck/solver/Match.h"

#include <llvm/ADT/SetVector.h>

namespace matcha::tc {
namespace {

using SynonymSet = llvm::SetVector<const SynonymInfo *, std::vector<const SynonymInfo *>>;

/// With `type Age = Int`, nothing tells an `Age` from an `Int`; and so it is with another name for `String`.
bool isRecognisable(ir::Context &context, const SynonymInfo &synonym) {
  return isa<ir::AppType>(synonym.rhs) && isGenerative(headOfZonked(synonym.rhs)) &&
         !synonym.rhs->has(ir::Type::HasFamily | ir::Type::HasForAll) &&
         synonym.rhs != context.builtins.listOf(context.builtins.charType);
}

void collectSynonyms(Inference &inference, const ast::Type *type, SynonymSet &found) {
  const auto *constant = dyn_cast<ast::ConType>(type);
  bool isNamed = constant && !constant->promoted && constant->name.global;
  if (const SynonymInfo *synonym = isNamed ? inference.environment.findSynonym(constant->name.global) : nullptr)
    if (isRecognisable(inference.context, *synonym)) found.insert(synonym);
  ast::forEachChild(type, [&](const ast::Type *child) { collectSynonyms(inference, child, found); });
}

} // namespace

std::vector<const SynonymInfo *> synonymsInSignatures(Inference &inference, ArrayRef<Name> names) {
  SynonymSet found;
  for (Name name : names)
    if (const ast::Type *signature = inference.signatures.lookup(name)) collectSynonyms(inference, signature, found);
  std::vector<const SynonymInfo *> synonyms = found.takeVector();
  llvm::stable_sort(synonyms,
                    [](const SynonymInfo *a, const SynonymInfo *b) { return sizeOf(a->rhs) > sizeOf(b->rhs); });
  return synonyms;
}

TypeRef foldSynonym(ir::Context &context, ArrayRef<const SynonymInfo *> synonyms, TypeRef type) {
  if (synonyms.empty() || !isa<ir::AppType>(type)) return nullptr;
  type = ir::zonk(context, type);
  TypeRef folded = nullptr;
  size_t foldedSize = 0;
  for (const SynonymInfo *synonym : synonyms) {
    if (headOfZonked(type) != headOfZonked(synonym->rhs) || argumentCount(type) < argumentCount(synonym->rhs)) continue;
    ir::Spine spine = ir::spineOf(type);
    ArrayRef<TypeRef> all = spine.arguments;
    TypeRef prefix = context.apps(spine.head, all.take_front(argumentCount(synonym->rhs)));
    SmallVector<TypeRef, 4> arguments;
    if (match(context, synonym->parameters, synonym->rhs, prefix, arguments) != Matching::Matched ||
        llvm::is_contained(arguments, nullptr))
      continue;
    if (folded) return sizeOf(synonym->rhs) < foldedSize ? folded : nullptr;
    folded = context.apps(context.apps(synonym->tycon, arguments), all.drop_front(argumentCount(synonym->rhs)));
    foldedSize = sizeOf(synonym->rhs);
  }
  return folded;
}

} // namespace matcha::tc
