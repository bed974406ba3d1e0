// Shapes: the positions of a type at which an exception can hide.
//
// A parameter's annotations are always fresh variables, so only the positions of results carry information. Each holds
// an operator on the positions of all the parameters on the way to it. `(a -> b) -> [a] -> [b]` has four: itself, its
// partial application, and the spine and elements of its result.
#pragma once

#include "ir/Context.h"
#include "typecheck/exceptions/Calculus.h"

namespace matcha::exceptions {

using ir::TypeRef;
struct Group;

struct Shape {
  enum class Form : uint8_t {
    /// Nothing beneath the outermost position can raise: an Int, or the least annotation of any type.
    Leaf,
    /// The outermost position, and one for everything beneath it.
    Opaque,
    /// The outermost position, then those of `result`.
    Function,
    /// Forcing the action, running it, then the positions of `result`.
    Action,
    /// The positions of `group`.
    Data,
  };
  static constexpr unsigned Running = 1;

  Form form = Form::Leaf;
  unsigned size = 1;
  unsigned outermost = 0;
  /// Roughly how many clauses it takes to say "some unknown value of this shape".
  size_t weight = 1;
  const Shape *parameter = nullptr;
  const Shape *result = nullptr;
  const Group *group = nullptr;

  /// Whether the outermost position stands for inner parts too, as a list's does for its tails.
  bool sharesOutermost() const;
};

/// Data types that are mutually recursive. All occurrences of one share their positions, as the tails of a list do.
/// Position `n` is the outermost of member `n`, and the other fields follow.
struct Group {
  struct Field {
    const Shape *shape;
    /// Where its positions start, unless it is a member.
    unsigned offset = 0;
  };
  struct Member {
    const ir::DataDecl *data;
    /// By constructor tag.
    std::vector<SmallVector<Field, 2>> constructors;
  };

  std::vector<Member> members;
  bool isRecursive = false;

  bool holds(const Field &field) const { return field.shape->group == this; }
};

inline bool Shape::sharesOutermost() const {
  return form == Form::Data ? group->isRecursive : form == Form::Opaque && size == 1;
}

class Shapes {
public:
  Shapes(ir::Context &context, Calculus &calculus) : context(context), calculus(calculus) {}

  /// What matters of a type for its shape: a small closed type without quantifiers, families or promoted data, in which
  /// every scalar is `Int`. `lookup` gives the outline of a variable, or null.
  TypeRef outline(TypeRef type, function_ref<TypeRef(const ir::TyVar *)> lookup = {});
  /// The outline of a type of which nothing is known.
  TypeRef unknown() const { return context.builtins.any; }
  /// The outline of a type variable that is to be shown with a single annotation.
  TypeRef shownVariable() const { return context.builtins.proposition; }

  const Shape *of(TypeRef outline);
  const Shape *leaf() const { return &leafShape; }
  const Shape *opaque() const { return &opaqueShape; }
  const Shape *function(const Shape *parameter, const Shape *result);
  const Shape *action(const Shape *result);

  /// A shape that can describe the values of both.
  const Shape *join(const Shape *left, const Shape *right);
  /// A shape like `shape` that no join makes deeper.
  const Shape *settled(const Shape *shape);

  ArrayRef<const Kind *> kindsOf(const Shape *shape);

private:
  class Outliner;
  class GroupBuilder;

  const Shape *compute(TypeRef outline);
  const Shape *lighter(const Shape *shape);
  TypeRef withoutNewtypes(TypeRef outline);
  const ir::DataDecl *dataOf(TypeRef outline);
  bool isScalar(const ir::TyCon *tycon);

  ir::Context &context;
  Calculus &calculus;
  Arena arena;
  Shape leafShape{Shape::Form::Leaf}, opaqueShape{Shape::Form::Opaque, 2, 0, 2}, variableShape{Shape::Form::Opaque};
  DenseMap<TypeRef, const Shape *> shapes;
  /// An action has no parameter.
  DenseMap<std::pair<const Shape *, const Shape *>, const Shape *> compounds;
  DenseMap<const Shape *, ArrayRef<const Kind *>> kinds;
  DenseMap<const ir::TyCon *, bool> scalars;
  unsigned nesting = 0;
};

} // namespace matcha::exceptions
