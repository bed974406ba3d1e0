// The LLVM containers and casts that every folder uses, under their short names.
#pragma once

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/DenseSet.h>
#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/STLFunctionalExtras.h>
#include <llvm/ADT/SmallVector.h>
#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Casting.h>

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace matcha {

using llvm::ArrayRef;
using llvm::cast;
using llvm::DenseMap;
using llvm::DenseSet;
using llvm::dyn_cast;
using llvm::dyn_cast_or_null;
using llvm::function_ref;
using llvm::isa;
using llvm::MutableArrayRef;
using llvm::SmallVector;
using llvm::SmallVectorImpl;
using llvm::StringRef;

/// Base for the node class `Tag` of a tree whose root class has a `form` field. It gives `isa` and `dyn_cast`.
template <class Root, auto Tag> struct NodeOf : Root {
  NodeOf() : Root(Tag) {}
  static bool classof(const Root *node) { return node->form == Tag; }
};

} // namespace matcha
