// Types in source syntax, as the user would write them: invisible arguments are hidden, `[Char]` is `String`, and a
// lifted lambda is a lambda again.
#pragma once

#include "ir/Context.h"

#include <llvm/ADT/StringSet.h>

namespace matcha::tc {

struct SynonymInfo;

struct ShowOptions {
  /// After this many nodes, the rest of a type is `...`.
  size_t budget = 60;
  /// Whether to write invisible arguments, as `@k`, and the kinds of binders: for types that differ only there.
  bool explicitKinds = false;
  /// Whether to write a leading `forall` that the user could have left implicit.
  bool outerForAll = true;
  /// Those to fold: see Synonyms.h.
  std::vector<const SynonymInfo *> synonyms;
  /// Whether `[Char]` is `String`.
  bool foldsString = true;
};

/// Shows the types of one message, so that distinct variables get distinct names across all of them.
class TypeShower {
public:
  explicit TypeShower(ir::Context &context, ShowOptions options = {}) : options(std::move(options)), context(context) {}

  std::string operator()(ir::TypeRef type);
  /// In parentheses, unless it can stand as an argument without them.
  std::string argument(ir::TypeRef type);
  /// The name of a TyVar or an unsolved Meta.
  std::string nameOf(ir::TypeRef variable);

  ShowOptions options;

private:
  class Printer;

  ir::Context &context;
  DenseMap<ir::TypeRef, std::string> names;
  llvm::StringSet<> taken;
};

std::string showType(ir::Context &context, ir::TypeRef type, ShowOptions options = {});

} // namespace matcha::tc
