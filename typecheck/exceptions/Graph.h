// The unknowns of the analysis, and the solver that finds their least fixed point on demand.
//
// Note [Types and dictionaries are static]
// A polymorphic or overloaded binding is not given one exception type. It is a Template, analysed afresh for each
// outline of its type arguments and for each known dictionary, so `sum` at Int knows that (+) forces both operands.
// Where a template or a dictionary must travel as an ordinary value, it is reified: its type variables become opaque,
// and a dictionary becomes a record of functions.
#pragma once

#include "typecheck/exceptions/Value.h"

#include <llvm/ADT/MapVector.h>
#include <llvm/ADT/SetVector.h>

namespace matcha::exceptions {

struct Frame;
struct Node;

/// A term that waits for a type or a dictionary. See Note [Types and dictionaries are static].
struct Template {
  /// A type or dictionary lambda. Null for a foreign value.
  const ir::Term *term;
  Frame *frame;
  /// By outline or by Dictionary. Null stands for a dictionary that is not known.
  DenseMap<const void *, Node *> instances{};
};

struct Dictionary {
  const ir::DataCon *constructor;
  TypeRef outline;
  /// The global that builds it, if one does.
  const ir::Global *instance;
  SmallVector<Node *, 4> fields;
  Node *reified = nullptr;
};

/// What a term stands for. Exactly one member is set.
struct Meaning {
  Value value;
  Template *pending = nullptr;
  Dictionary *dictionary = nullptr;

  bool isStatic() const { return pending || dictionary; }
  bool operator==(const Meaning &) const = default;
};

/// The variables of one instance of a template, or of a global. A term is analysed in one way only in each frame, so
/// its parts keep their nodes and their annotation variables from one round to the next.
struct Frame {
  Frame *parent = nullptr;
  /// The global whose body this is in, with the static arguments given to it so far.
  const ir::Global *global = nullptr;
  SmallVector<TypeRef, 2> typeArguments;
  Dictionary *lastDictionary = nullptr;

  /// What the binders that this frame instantiates scope over, and the binder if it is a type's.
  const ir::Term *body = nullptr;
  const ir::TyVar *typeVariable = nullptr;

  DenseMap<const ir::Variable *, Node *> variables{};
  DenseMap<TypeRef, TypeRef> outlines{};
  DenseMap<const ir::Term *, Meaning> statics{};
  DenseMap<const ir::Term *, Node *> heads{};
  DenseMap<const ir::Term *, Parameters *> parameters{};
};

struct Node {
  enum class Role : uint8_t {
    /// Its meaning is assigned: a parameter, or a field that a case binds.
    Bound,
    /// A local binding, a field of a dictionary, or the head of a call.
    Local,
    /// A global or an instance of a template. Its term is null for a foreign value.
    Instance,
    /// A dictionary lambda, taken as an ordinary one.
    Overloaded,
    Reified,
    /// A function with its leading arguments known. See Note [Large functions are passed by value].
    Specialised,
  };

  Role role = Role::Bound;
  const ir::Term *term = nullptr;
  Frame *frame = nullptr;
  Dictionary *dictionary = nullptr;
  /// The node under whose evaluation it was made.
  const Node *creator = nullptr;

  Meaning meaning;
  bool isStable = false;
  bool isActive = false;
  bool wasEvaluated = false;
  unsigned changes = 0;
  llvm::SmallSetVector<Node *, 2> readers;
  /// What its last evaluation read, each with the user's reference that led there, and the labels that it made.
  llvm::SmallMapVector<Node *, Span, 4> reads;
  SmallVector<Label, 0> sites;
};

class Graph {
public:
  /// Computes a node's meaning from those that it reads, and turns a static meaning into a value.
  struct Equations {
    virtual ~Equations() = default;
    virtual Meaning evaluate(Node &node) = 0;
    virtual Value reify(const Meaning &meaning) = 0;
  };

  Graph(Values &values, Equations &equations) : values(values), equations(equations) {}

  /// A node that starts from the least type.
  Node *node(Node::Role role, const ir::Term *term = nullptr, Frame *frame = nullptr);
  /// The node's meaning, solved as far as it can be while the current one is still being evaluated.
  Meaning read(Node *node, Span reference = {});
  /// Lets a bound node's value grow. Only the current node, and nodes within it, may have read it.
  void assign(Node *node, const Value &value);

  /// The node being evaluated. Null outside any.
  Node *current() const { return innermost; }

  Arena arena;

private:
  void solve(Node &node);
  bool absorb(Node &node, const Meaning &found);
  void destabilise(Node &node, const Node *spared);

  Values &values;
  Equations &equations;
  Node *innermost = nullptr;
};

} // namespace matcha::exceptions
