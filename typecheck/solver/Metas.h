// Solving metavariables, and reading their solutions back.
#pragma once

#include "typecheck/solver/Shape.h"

namespace matcha::tc {

/// Why a metavariable cannot stand for a type.
struct Obstacle {
  enum class Form : uint8_t { None, Occurs, Escapes, Polymorphic, NotVariable };

  Form form = Form::None;
  /// The skolem that would escape.
  const ir::TyVar *skolem = nullptr;

  explicit operator bool() const { return form != Form::None; }
};

/// Moves the unsolved metavariables of a type out to `level`, so that they can mention no deeper skolem.
void promote(TypeRef type, uint32_t level);

class Metas {
public:
  explicit Metas(ir::Context &context) : context(context) {}

  /// Replaces solved metavariables. Between two solutions it visits no node twice, however often it is called.
  TypeRef zonk(TypeRef type) { return type->has(ir::Type::HasMeta) ? zonkOpen(type) : type; }
  /// Zonks only the head and the chain of functions that leads to it.
  TypeRef zonkSpine(TypeRef type);
  /// To be called when a metavariable may have been solved behind this object's back.
  void forget() { ++epoch; }

  /// The type must be zonked.
  Obstacle obstacle(const ir::Meta *meta, TypeRef type);
  /// Solves the metavariable unless there is an obstacle, and promotes those of the type to its level.
  bool solve(const ir::Meta *meta, TypeRef type);

  /// The metavariables that were solved, in order.
  std::vector<const ir::Meta *> trail;
  /// Those with this id or a later one are left off the trail: improvement made them up, so solving them is no
  /// progress.
  uint32_t scratchFrom = UINT32_MAX;

private:
  enum class Part : uint8_t { Type, KindOfVariable };
  struct Entry {
    uint32_t zonkedIn = 0;
    uint32_t checkedIn = 0;
    TypeRef zonked = nullptr;
  };

  TypeRef zonkOpen(TypeRef type);
  Obstacle check(const ir::Meta *meta, TypeRef type, Part part);
  Entry &entry(TypeRef type);

  ir::Context &context;
  /// By id.
  std::vector<Entry> entries;
  uint32_t epoch = 1;
  uint32_t checkCount = 0;
  /// What the last check found deeper than its metavariable.
  SmallVector<const ir::Meta *> deeper;
};

} // namespace matcha::tc
