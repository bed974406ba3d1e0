#include "typecheck/exceptions/Shape.h"

#include "ir/Substitute.h"

#include <llvm/ADT/MapVector.h>
#include <llvm/Support/SaveAndRestore.h>

namespace matcha::exceptions {
namespace {

// Past these limits, a part of a type is opaque.
constexpr unsigned DeepestOutline = 7;
constexpr unsigned LargestOutline = 200;
constexpr unsigned DeepestShape = 40;
constexpr size_t MostReachableTypes = 64;
constexpr size_t HeaviestData = 120;
constexpr size_t HeaviestFunction = 1200;

using Flavour = ir::TyCon::Flavour;

} // namespace

class Shapes::Outliner {
public:
  Outliner(Shapes &shapes, function_ref<TypeRef(const ir::TyVar *)> lookup) : shapes(shapes), lookup(lookup) {}

  TypeRef outline(TypeRef type, unsigned depth) {
    if (const auto *quantified = dyn_cast<ir::ForAllType>(type)) return outline(quantified->body, depth);
    if (depth > DeepestOutline || ++nodes > LargestOutline) return shapes.unknown();
    ir::Spine spine = withHeadKnown(type);
    const ir::TyCon *head = spine.con();
    ir::Builtins &builtins = shapes.context.builtins;
    if (head == shapes.shownVariable()) return head;
    if (!head || head->isFamily() || head->flavour == Flavour::Promoted) return shapes.unknown();
    if (head == builtins.proofArrow && spine.arguments.size() == 2) return outline(spine.arguments[1], depth);
    if (shapes.isScalar(head)) return builtins.intType;

    // A long chain of arrows is not deep.
    bool isArrow = head == builtins.arrow || head == builtins.dictArrow;
    for (TypeRef &argument : spine.arguments)
      argument = outline(argument, isArrow && &argument == &spine.arguments.back() ? depth : depth + 1);
    return shapes.context.apps(head, spine.arguments);
  }

private:
  ir::Spine withHeadKnown(TypeRef type) const {
    ir::Spine spine = ir::spineOf(type);
    const auto *variable = dyn_cast<ir::TyVar>(spine.head);
    TypeRef known = variable && lookup ? lookup(variable) : nullptr;
    if (!known) return spine;
    ir::Spine whole = ir::spineOf(known);
    llvm::append_range(whole.arguments, spine.arguments);
    return whole;
  }

  Shapes &shapes;
  function_ref<TypeRef(const ir::TyVar *)> lookup;
  unsigned nodes = 0;
};

/// Finds the types that are mutually recursive with a data type, and lays out their positions.
class Shapes::GroupBuilder {
public:
  GroupBuilder(Shapes &shapes, TypeRef root) : shapes(shapes) {
    reachable[root];
    for (size_t next = 0; next < reachable.size(); ++next) explore(next);
    for (TypeRef type : membersWith(root)) members[type] = shapes.arena.make<Shape>(Shape{Shape::Form::Data});
  }

  const Shape *build() {
    auto *group = shapes.arena.make<Group>();
    // Under an arrow or an action, the group's own types are opaque.
    for (auto [type, shape] : members) {
      shape->group = group;
      shapes.shapes[type] = shapes.opaque();
    }
    for (auto [type, shape] : members) {
      shape->outermost = group->members.size();
      Group::Member &member = group->members.emplace_back(shapes.dataOf(type));
      for (ArrayRef<TypeRef> types : reachable[type]) {
        auto &fields = member.constructors.emplace_back();
        for (TypeRef field : types) fields.push_back({members.contains(field) ? members[field] : shapes.of(field)});
      }
    }
    group->isRecursive = !holders[members.front().first].empty();
    layOut(*group);
    for (auto [type, shape] : members) shapes.shapes[type] = shape;
    return members.front().second;
  }

private:
  using Constructors = std::vector<SmallVector<TypeRef, 4>>;

  SmallVector<TypeRef, 4> fieldsOf(const ir::DataCon &constructor, TypeRef type) {
    // The universals are the type's arguments, but for kinds that the constructor fixes.
    auto known = ir::spineOf(type).arguments;
    known.insert(known.begin(), constructor.universalCount, shapes.unknown());
    SmallVector<TypeRef> arguments(ArrayRef(known).take_back(constructor.universalCount));
    arguments.append(constructor.existentialCount, shapes.unknown());
    SmallVector<TypeRef, 4> fields = ir::instantiate(shapes.context, constructor, arguments).fields;
    for (TypeRef &field : fields) field = shapes.withoutNewtypes(shapes.outline(field));
    return fields;
  }

  void explore(size_t index) {
    TypeRef type = reachable.begin()[index].first;
    Constructors constructors;
    for (const ir::DataCon *constructor : shapes.dataOf(type)->constructors) {
      for (TypeRef &field : constructors.emplace_back(fieldsOf(*constructor, type))) {
        if (!shapes.dataOf(field) || shapes.shapes.contains(field)) continue;
        if (reachable.size() >= MostReachableTypes && !reachable.contains(field)) {
          field = shapes.unknown();
          continue;
        }
        reachable[field];
        holders[field].push_back(type);
      }
    }
    reachable[type] = std::move(constructors);
  }

  llvm::SetVector<TypeRef> membersWith(TypeRef root) {
    llvm::SetVector<TypeRef> found;
    found.insert(root);
    for (size_t next = 0; next < found.size(); ++next)
      for (TypeRef holder : holders[found[next]]) found.insert(holder);
    return found;
  }

  void layOut(Group &group) {
    std::vector<Group::Field *> fields;
    size_t weight = group.members.size();
    for (Group::Member &member : group.members)
      for (auto &constructor : member.constructors)
        for (Group::Field &field : constructor)
          if (!group.holds(field)) weight += fields.emplace_back(&field)->shape->weight;

    std::vector<Group::Field *> heaviestFirst = fields;
    llvm::stable_sort(heaviestFirst, [](auto *a, auto *b) { return a->shape->weight > b->shape->weight; });
    for (Group::Field *field : heaviestFirst) {
      if (weight <= HeaviestData || field->shape->weight <= shapes.opaque()->weight) break;
      weight -= field->shape->weight - shapes.opaque()->weight;
      field->shape = shapes.opaque();
    }

    unsigned size = group.members.size();
    for (Group::Field *field : fields) field->offset = std::exchange(size, size + field->shape->size);
    for (auto [type, shape] : members) {
      shape->size = size;
      shape->weight = weight;
    }
  }

  Shapes &shapes;
  llvm::MapVector<TypeRef, Constructors> reachable;
  DenseMap<TypeRef, SmallVector<TypeRef, 2>> holders;
  llvm::MapVector<TypeRef, Shape *> members;
};

TypeRef Shapes::outline(TypeRef type, function_ref<TypeRef(const ir::TyVar *)> lookup) {
  return Outliner(*this, lookup).outline(type, 0);
}

bool Shapes::isScalar(const ir::TyCon *tycon) {
  auto [slot, isNew] = scalars.try_emplace(tycon, false);
  if (!isNew || tycon->kind != context.builtins.type) return slot->second;
  if (tycon->flavour != Flavour::Data) return slot->second = tycon->flavour == Flavour::Primitive;
  return slot->second = llvm::all_of(context.dataDecl(tycon)->constructors,
                                     [](const ir::DataCon *constructor) { return constructor->fieldCount() == 0; });
}

const ir::DataDecl *Shapes::dataOf(TypeRef outline) {
  const auto *head = dyn_cast<ir::TyCon>(ir::headOf(outline));
  return head && head->flavour == Flavour::Data ? context.dataDecl(head) : nullptr;
}

TypeRef Shapes::withoutNewtypes(TypeRef type) {
  for (unsigned layers = 0; layers < DeepestShape; ++layers) {
    ir::Spine spine = ir::spineOf(type);
    if (!spine.con() || spine.con()->flavour != Flavour::Newtype) return type;
    const ir::DataDecl &newtype = *context.dataDecl(spine.con());
    if (spine.arguments.size() != newtype.variables.size()) break;
    type = outline(ir::Substitution(context, newtype.variables, spine.arguments).apply(newtype.representation));
  }
  return unknown();
}

const Shape *Shapes::of(TypeRef outline) {
  if (const Shape *known = shapes.lookup(outline)) return known;
  if (nesting >= DeepestShape) return opaque();
  llvm::SaveAndRestore deeper(nesting, nesting + 1);
  const Shape *shape = compute(outline);
  return shapes[outline] = shape;
}

const Shape *Shapes::compute(TypeRef outline) {
  if (outline == context.builtins.intType) return leaf();
  if (outline == shownVariable()) return &variableShape;
  if (dataOf(outline)) return GroupBuilder(*this, outline).build();
  if (TypeRef representation = withoutNewtypes(outline); representation != outline) {
    // A newtype that contains itself under an arrow is opaque there. Under a data type, the group takes care of it.
    if (!dataOf(representation)) shapes[outline] = opaque();
    return of(representation);
  }

  ir::Spine spine = ir::spineOf(outline);
  ArrayRef<TypeRef> arguments = spine.arguments;
  if (spine.head == context.builtins.io && arguments.size() == 1) return action(of(arguments[0]));
  bool isFunction = (spine.head == context.builtins.arrow && arguments.size() == 3) ||
                    (spine.head == context.builtins.dictArrow && arguments.size() == 2);
  if (!isFunction) return opaque();
  const Shape *shape = function(of(arguments[arguments.size() - 2]), of(arguments.back()));
  while (shape->weight > HeaviestFunction) shape = lighter(shape);
  return shape;
}

/// Gives up the heaviest data first, so that calling and running stay apart from what they yield.
const Shape *Shapes::lighter(const Shape *shape) {
  auto canShed = [&](const Shape *part) { return part && part->weight > opaque()->weight; };
  if (shape->form == Shape::Form::Action && canShed(shape->result)) return action(lighter(shape->result));
  if (shape->form != Shape::Form::Function) return opaque();
  if (canShed(shape->parameter) && shape->parameter->weight >= shape->result->weight)
    return function(lighter(shape->parameter), shape->result);
  return canShed(shape->result) ? function(shape->parameter, lighter(shape->result)) : opaque();
}

const Shape *Shapes::function(const Shape *parameter, const Shape *result) {
  const Shape *&known = compounds[{parameter, result}];
  if (!known) {
    size_t weight = 1 + result->weight + result->size * parameter->size + parameter->weight - parameter->size;
    known = arena.make<Shape>(Shape{Shape::Form::Function, 1 + result->size, 0, weight, parameter, result});
  }
  return known;
}

const Shape *Shapes::action(const Shape *result) {
  const Shape *&known = compounds[{nullptr, result}];
  if (!known)
    known = arena.make<Shape>(Shape{Shape::Form::Action, 2 + result->size, 0, 2 + result->weight, nullptr, result});
  return known;
}

const Shape *Shapes::join(const Shape *left, const Shape *right) {
  if (left == right || right == leaf()) return left;
  if (left == leaf()) return right;
  if (left->form != right->form) return opaque();
  switch (left->form) {
  case Shape::Form::Function:
    return function(left->parameter == right->parameter ? left->parameter : opaque(),
                    join(left->result, right->result));
  case Shape::Form::Action: return action(join(left->result, right->result));
  case Shape::Form::Data:
    return left->group->members[left->outermost].data == right->group->members[right->outermost].data ? left : opaque();
  default: return opaque();
  }
}

const Shape *Shapes::settled(const Shape *shape) {
  if (shape->form == Shape::Form::Function) return function(shape->parameter, settled(shape->result));
  if (shape->form == Shape::Form::Action) return action(settled(shape->result));
  return shape == leaf() ? opaque() : shape;
}

ArrayRef<const Kind *> Shapes::kindsOf(const Shape *shape) {
  if (auto known = kinds.find(shape); known != kinds.end()) return known->second;
  std::vector<const Kind *> all(shape->size, calculus.kind({}));
  if (shape->form == Shape::Form::Function) {
    for (auto [index, inner] : llvm::enumerate(kindsOf(shape->result))) {
      std::vector<const Kind *> parameters = kindsOf(shape->parameter);
      llvm::append_range(parameters, inner->parameters);
      all[1 + index] = calculus.kind(parameters);
    }
  } else if (shape->form == Shape::Form::Action) {
    llvm::copy(kindsOf(shape->result), all.begin() + 2);
  } else if (shape->form == Shape::Form::Data) {
    for (const Group::Member &member : shape->group->members)
      for (const auto &constructor : member.constructors)
        for (const Group::Field &field : constructor)
          if (!shape->group->holds(field)) llvm::copy(kindsOf(field.shape), all.begin() + field.offset);
  }
  return kinds[shape] = arena.copy(all);
}

} // namespace matcha::exceptions
