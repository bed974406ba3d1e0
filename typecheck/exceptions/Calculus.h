// λ∪, the language of exception annotations: sets of labels, and operators on them, always in normal form.
//
// Note [The normal form of an annotation]
// Labels never interact, so a definable operator adds a constant, and passes or drops each argument. An annotation is
// therefore a set of clauses, each "this source is raised, if these guards hold":
//
//   c ∪ f (d ∪ g x)   is   c,  f∅,  d if f passes 1,  g∅ if f passes 1,  x if f passes 1 and g passes 1
//
// A clause is deleted if its source also occurs under fewer guards. So `f (f ∅)` is `f ∅`, a fold's annotation stops
// growing, and where no variable takes an operator, equal meanings have equal clauses. An operator is an annotation in
// which some variables are parameters, numbered from 0. There are no nested binders.
//
// A variable that takes operators behaves according to what they pass, so its atoms carry a wiring: an annotation whose
// sources are wires, "argument k passes its own parameter i". That is exact for operators on sets. Of an argument that
// itself takes operators, the wiring assumes that those pass everything.
//
// Forgetting a guard only makes a clause fire more often. Every limit on size does just that, so it is sound.
//
// Note [Stored exceptions]
// A value that is written to a reference, or carried by an exception, leaves the flow of results. Its labels stay in
// the annotation with the fate `Stored`, which no handler removes, and a read yields `HeapLabel`, which stands for all
// of them. Whether an unknown function stores its argument is known only when its guard is resolved. So a forgotten
// guard leaves a clause with the source `Lost`: if that guard turns out to store, any label may be in the heap.
#pragma once

#include "support/Arena.h"

#include <array>
#include <functional>
#include <map>

namespace matcha::exceptions {

using Label = uint32_t;
inline constexpr Label HeapLabel = 0;
/// Stands for a type of handler.
using Catcher = uint32_t;

/// `parameters -> Set`.
struct Kind {
  std::vector<const Kind *> parameters;

  bool isSet() const { return parameters.empty(); }
  bool takesOperators() const {
    return llvm::any_of(parameters, [](const Kind *one) { return !one->isSet(); });
  }
};

struct Annotation;
using AnnotationRef = const Annotation *;
using AtomId = uint32_t;

struct Atom {
  enum class Form : uint8_t {
    // Sources.
    Unit,     ///< Stands in a condition, which is guards without a source.
    Lost,     ///< See Note [Stored exceptions].
    Label,    ///< The label `index`.
    Constant, ///< What `variable` raises when its arguments raise nothing.
    Wire,     ///< Argument `variable` passes its parameter `index`.
    // Guards.
    Passes,   ///< `variable` passes on what its argument `index` raises.
    Uncaught, ///< The source is not caught by the catcher `index`.
  };

  Form form = Form::Unit;
  /// Whether `variable` numbers a parameter of the enclosing operator, and not a free variable.
  bool isParameter = false;
  uint32_t variable = 0;
  uint32_t index = 0;
  AnnotationRef wiring = nullptr;
};

struct Clause {
  enum Fate : uint8_t { Raised = 1, Stored = 2 };
  static constexpr size_t MostGuards = 6;

  AtomId source = 0;
  uint16_t fate = Raised;
  uint16_t guardCount = 0;
  /// Ascending, then zeros.
  std::array<AtomId, MostGuards> slots{};

  ArrayRef<AtomId> guards() const { return {slots.data(), guardCount}; }
};

/// Hash-consed: compare annotations by address.
struct Annotation {
  ArrayRef<Clause> clauses;
  bool hasParameter = false;
  bool hasVariable = false;
  bool hasLabel = false;
  /// How deeply wirings nest.
  uint8_t depth = 0;

  bool isEmpty() const { return clauses.empty(); }
};

class Calculus {
public:
  /// `catches` is never asked about HeapLabel.
  explicit Calculus(std::function<bool(Catcher, Label)> catches);

  const Kind *kind(const std::vector<const Kind *> &parameters);
  /// Numbers for `count` new free variables. Returns the first.
  uint32_t freshVariables(size_t count);

  /// `∅` and `{label}` serve at every kind, as constant operators.
  AnnotationRef empty() const { return nothing; }
  AnnotationRef label(Label label);
  AnnotationRef variable(uint32_t number, const Kind *kind);
  AnnotationRef unite(AnnotationRef left, AnnotationRef right);
  AnnotationRef unite(ArrayRef<AnnotationRef> all);

  /// Puts `count` free variables, from `first`, before the parameters that each body has.
  void abstract(MutableArrayRef<AnnotationRef> bodies, uint32_t first, size_t count);
  /// Gives each operator its first arguments. One with fewer parameters ignores the rest.
  void apply(MutableArrayRef<AnnotationRef> operators, ArrayRef<AnnotationRef> arguments);

  AnnotationRef stored(AnnotationRef set);
  AnnotationRef uncaught(AnnotationRef set, Catcher catcher);
  /// Replaces each label, or removes it where `rename` gives nothing.
  void relabel(MutableArrayRef<AnnotationRef> annotations, function_ref<std::optional<Label>(Label)> rename);

  /// All that an operator can raise of its own, whatever its arguments pass.
  AnnotationRef everythingIn(AnnotationRef op);
  /// The greatest operator that raises only `set` of its own: it forces all of its arguments, deeply.
  AnnotationRef worstOperator(const Kind *kind, AnnotationRef set);
  /// A larger annotation from a small family, for a fixed point that is slow to come.
  AnnotationRef widen(AnnotationRef annotation);

  /// Whether `larger` raises all that `smaller` does. It is exact unless a variable in them takes operators.
  bool includes(AnnotationRef larger, AnnotationRef smaller) const;

  const Atom &atom(AtomId id) const { return atoms[id]; }
  /// The wiring in which every argument passes everything.
  AnnotationRef anyWiring() const { return &everyWire; }
  bool catches(Catcher catcher, Label label) const { return catchesLabel(catcher, label); }

private:
  friend class Clauses;
  friend class Rewriter;

  AtomId intern(Atom atom);
  AnnotationRef intern(ArrayRef<Clause> normal);
  AnnotationRef single(Atom atom);
  AnnotationRef underWiring(AnnotationRef op, AnnotationRef wiring);
  AnnotationRef constantOf(AnnotationRef op, AnnotationRef wiring);
  AnnotationRef conditionFor(AnnotationRef annotation, function_ref<bool(const Atom &)> isSource);
  AnnotationRef lossOf(AnnotationRef forgotten);

  Arena arena;
  std::function<bool(Catcher, Label)> catchesLabel;
  std::map<std::vector<const Kind *>, Kind> kinds;
  std::vector<Atom> atoms;
  DenseMap<std::pair<uint64_t, AnnotationRef>, AtomId> atomIds;
  DenseMap<StringRef, AnnotationRef> annotations;
  DenseMap<std::pair<AnnotationRef, AnnotationRef>, AnnotationRef> unions, wiredOperators, constants;
  Annotation everyWire;
  AnnotationRef nothing;
  uint32_t variableCount = 0;
};

inline constexpr AtomId UnitAtom = 0;
inline constexpr AtomId LostAtom = 1;

} // namespace matcha::exceptions
