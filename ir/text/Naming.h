// Chooses how the printer writes each name: top-level ones without their module where that is unambiguous, and local
// ones with a number where they would hide another.
#pragma once

#include "ir/Context.h"
#include "ir/text/Spelling.h"

#include <llvm/ADT/MapVector.h>
#include <llvm/ADT/StringMap.h>

namespace matcha::ir::text {

/// The top-level names of one module's text. A short name means one module's things, of whatever sort, and goes to the
/// module itself if it declares such a name, and otherwise to the first module that needs it.
class TopLevelNames {
public:
  /// Without a module, as in a message, nothing is declared or imported.
  explicit TopLevelNames(const Module *module);

  /// Whether the thing may be written without its module. It is imported as needed.
  bool claim(GlobalName name);
  /// Notes that the thing is written with its module.
  std::string qualified(GlobalName name);
  /// The name under which the module's text defines a lifted lambda.
  Name lambdaName(const TyCon *lambda);

  /// For each module that must be imported, the short names that are taken from it.
  llvm::MapVector<Name, std::vector<Name>> imports;
  /// In the order in which they were first mentioned.
  llvm::MapVector<const TyCon *, Name> lambdas;

private:
  bool needsImport(Name module) const { return module != own && module.text() != BuiltinModule; }

  Name own;
  DenseMap<Name, Name> owners;
  unsigned lambdaCount = 0;
};

/// The local names in scope, of one sort. They are bound and unbound like a stack.
class LocalNames {
public:
  explicit LocalNames(Sort sort) : sort(sort) {}

  /// A name like `wanted` that is not in use.
  StringRef bind(const void *variable, Name wanted);
  void unbindTo(size_t size);
  size_t size() const { return stack.size(); }

  /// Empty if the variable is not bound.
  StringRef lookup(const void *variable) const { return names.lookup(variable); }
  bool isTaken(StringRef name) const { return taken.lookup(name); }

private:
  struct Entry {
    const void *variable;
    StringRef hidden;
    bool *taken;
    unsigned *counter;
    unsigned oldCount;
  };

  std::string stemOf(Name wanted) const;

  Sort sort;
  std::vector<Entry> stack;
  DenseMap<const void *, StringRef> names;
  llvm::StringMap<bool> taken;
  /// For each stem, a number up to which all suffixes are taken.
  llvm::StringMap<unsigned> counters;
};

} // namespace matcha::ir::text
