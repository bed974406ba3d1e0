// The things that top-level names stand for, and the sets of them that modules export.
#pragma once

#include "frontend/ast/Basic.h"

namespace matcha::frontend {

enum class Space : uint8_t { Value, Type };
inline constexpr Space BothSpaces[] = {Space::Type, Space::Value};

/// There is one object for each, so entities are compared by address.
struct Entity {
  enum class Sort : uint8_t { Variable, Field, Method, Constructor, Type, Class };

  Sort sort;
  GlobalName name;
  /// The type of a constructor or field, or the class of a method or associated family.
  GlobalName parent;
  ast::Fixity fixity;
  /// For a constructor, the label of each field. They are empty names unless it is a record.
  ArrayRef<Name> fields;

  Space space() const { return sort >= Sort::Type ? Space::Type : Space::Value; }
};

using Entities = ArrayRef<const Entity *>;

/// A set of entities, no two with the same unqualified name in one space.
class Exports {
public:
  virtual ~Exports() = default;
  /// Null if there is none.
  virtual const Entity *find(Space space, Name name) = 0;
  virtual Entities childrenOf(GlobalName parent) = 0;
  /// For a library module this loads everything, which the other queries do not.
  virtual Entities all() = 0;
};

class EntitySet final : public Exports {
public:
  /// Returns the entity that has this name afterwards, which is another if the name was taken.
  const Entity *add(const Entity *entity);

  const Entity *find(Space space, Name name) override { return byName[size_t(space)].lookup(name); }
  Entities childrenOf(GlobalName parent) override;
  Entities all() override { return entities; }

private:
  std::vector<const Entity *> entities;
  DenseMap<Name, const Entity *> byName[2];
  DenseMap<GlobalName, std::vector<const Entity *>> byParent;
};

} // namespace matcha::frontend
