// The erased IR: untyped and A-normal, with a representation for each variable. Build.h makes its nodes.
//
// Note [Who evaluates]
// Only Eval and Call ever enter a thunk. Everything else moves atoms as they are, and where it needs an evaluated
// pointer it is given an atom for which `isEvaluated` holds: the scrutinee of a Case, a `p` operand, an evaluated
// field, an evaluated parameter. Such a pointer leads straight to its value, never through an updated thunk.
// A thunk, and a function that may be called without being known, returns exactly one pointer. That is evaluated,
// unless the function is an action. The variables of a Bind say what the optimiser knows of each result.
//
// Note [Actions]
// `IO a` is a function of one dummy argument, the atom World. Its result may be unevaluated. A call is an action,
// and may have effects, exactly when its last argument is World. Effects happen in the order of the Binds.
//
// Note [Known calls]
// A Call is direct when it has as many arguments as its callee has parameters, and the callee is a global function or
// a variable that a Let binds to a Function. Any other Call evaluates the callee and goes by its arity at run time.
// A function with a parameter that is unboxed or evaluated, or with unusual results, is a worker: every use of it is a
// direct call. A function has at least one parameter, and may have any number.
//
// Note [Flat form]
// In what the code generator receives, the value of a Bind is an Eval, Call, Operation or ForeignCall. In tail position
// the first two are tail calls. All the tails of a function give the same representations, or never return.
#pragma once

#include "backend/erased/Operation.h"
#include "support/Name.h"

#include <bit>

namespace matcha::ir {
struct Foreign;
} // namespace matcha::ir

namespace matcha::backend {

struct Global;

enum class Rep : uint8_t { Pointer, Int, Double };

/// What a variable or field holds.
struct Slot {
  Rep rep = Rep::Pointer;
  /// Only for a pointer.
  bool evaluated = false;

  static constexpr Slot lazy() { return {Rep::Pointer, false}; }
  static constexpr Slot value() { return {Rep::Pointer, true}; }
  static constexpr Slot integer() { return {Rep::Int, false}; }
  static constexpr Slot real() { return {Rep::Double, false}; }
  /// The slot that a letter of Operations.def stands for.
  static constexpr Slot ofLetter(char letter) {
    return letter == 'i' ? integer() : letter == 'd' ? real() : Slot{Rep::Pointer, letter == 'p'};
  }

  bool isLazy() const { return rep == Rep::Pointer && !evaluated; }
  bool operator==(const Slot &) const = default;
};

/// A data constructor. There is one object for each name. Int and Char share a box, as do Double and Float.
struct Constructor {
  GlobalName name;
  uint32_t tag = 0;
  /// How many constructors its type has.
  uint32_t familySize = 1;
  /// In source order. A strict field is evaluated, or unboxed.
  ArrayRef<Slot> fields;
  bool isDictionary = false;
  /// Matching it proves something about types, so other variables may have shapes there that they have nowhere else.
  bool refinesTypes = false;
  /// Its type contains itself, like a list, so its values tend to be stored and not just passed back.
  bool isRecursive = false;
  /// The name of its type, in the same module.
  Name family;
};

/// Arguments that a value is applied to.
struct Application {
  uint8_t count = 0;
  /// The last of them is World.
  bool isAction = false;

  bool operator==(const Application &) const = default;
};

/// How a variable is used. Only the optimiser reads it, after `analyseOccurrences`.
struct Occurrence {
  /// Uses in the text.
  uint32_t count = 0;
  /// Those of them that call it, evaluate it or branch on it.
  uint32_t inspections = 0;
  /// What every use applies it to, at least.
  Application applied;
  /// More than one use may run for each time that the variable is bound.
  bool repeated = false;
  /// It names a function that could be a join point.
  bool onlyTailCalled = false;
  /// Where the analysis keeps its notes on the variable.
  uint32_t index = 0;

  bool isOnce() const { return count == 1 && !repeated; }
  bool isOnlyInspected() const { return count == inspections; }
};

/// A local variable, or the label of a join point. Variables differ by address, and each is bound once.
struct Variable {
  enum class Sort : uint8_t {
    Ordinary,
    /// Its type is a data type or primitive type, whatever any match proves.
    Monomorphic,
    Dictionary,
    /// The dummy parameter of an action. It is never used.
    World,
  };

  /// For display only. It may be empty.
  Name name;
  Slot slot;
  Sort sort = Sort::Ordinary;
  /// Order of creation: unique and reproducible.
  uint32_t id = 0;
  Occurrence occurrence;
};

/// What costs nothing to copy.
class Atom {
public:
  enum class Form : uint8_t {
    Variable,
    Global,
    /// A constructor without fields.
    Constructor,
    Int,
    Double,
    /// An Integer within [-2^60, 2^60): an evaluated pointer.
    Integer,
    /// The address of constant bytes that are followed by NUL: an integer.
    Text,
    /// A pointer that nothing reads. The collector must be able to hold it.
    World,
  };

  Atom() = default;
  Atom(Variable *variable) : Atom(Form::Variable, variable) {}
  Atom(Global *global) : Atom(Form::Global, global) {}
  Atom(const Constructor *constructor) : Atom(Form::Constructor, constructor) {}
  static Atom ofInt(int64_t value) { return {Form::Int, value}; }
  static Atom ofDouble(double value) { return {Form::Double, value}; }
  static Atom ofInteger(int64_t value) { return {Form::Integer, value}; }
  static Atom ofText(Name bytes) { return {Form::Text, bytes}; }
  static Atom world() { return {}; }
  static bool fitsInteger(int64_t value) { return value >= -(int64_t{1} << 60) && value < (int64_t{1} << 60); }

  Form form() const { return tag; }
  bool is(Form form) const { return tag == form; }
  /// Each is null for an atom of another form.
  Variable *variable() const { return is(Form::Variable) ? std::bit_cast<Variable *>(payload) : nullptr; }
  Global *global() const { return is(Form::Global) ? std::bit_cast<Global *>(payload) : nullptr; }
  const Constructor *constructor() const {
    return is(Form::Constructor) ? std::bit_cast<const Constructor *>(payload) : nullptr;
  }
  /// The value of an Int or Integer.
  int64_t integer() const { return std::bit_cast<int64_t>(payload); }
  double real() const { return std::bit_cast<double>(payload); }
  Name text() const { return std::bit_cast<Name>(payload); }
  uint64_t bits() const { return payload; }

  Slot slot() const;
  Rep rep() const { return slot().rep; }
  bool isEvaluated() const { return !slot().isLazy(); }
  bool operator==(const Atom &) const = default;

private:
  template <class T> Atom(Form form, T value) : tag(form), payload(std::bit_cast<uint64_t>(value)) {}

  Form tag = Form::World;
  uint64_t payload = 0;
};

using Atoms = MutableArrayRef<Atom>;
using Variables = MutableArrayRef<Variable *>;

struct Expr {
  enum class Form : uint8_t { Return, Eval, Call, Operation, ForeignCall, Jump, Unreachable, Bind, Let, Join, Case };
  explicit Expr(Form form) : form(form) {}
  Form form;
};

/// A heap object, or a static one.
struct Object {
  enum class Form : uint8_t { Construct, Function, Thunk };
  explicit Object(Form form) : form(form) {}
  Form form;
};

/// Has at least one field.
struct Construct : NodeOf<Object, Object::Form::Construct> {
  const Constructor *constructor = nullptr;
  Atoms fields;
};

struct Function : NodeOf<Object, Object::Form::Function> {
  Variables parameters;
  Expr *body = nullptr;

  bool isAction() const { return !parameters.empty() && parameters.back()->sort == Variable::Sort::World; }
};

struct Thunk : NodeOf<Object, Object::Form::Thunk> {
  Expr *body = nullptr;
};

/// The variable is evaluated unless the object is a Thunk.
struct Binding {
  Variable *variable = nullptr;
  Object *object = nullptr;
};

/// Gives any number of atoms, as they are.
struct Return : NodeOf<Expr, Expr::Form::Return> {
  Atoms values;
};

/// Gives a pointer's value in weak head normal form.
struct Eval : NodeOf<Expr, Expr::Form::Eval> {
  Atom operand;
};

struct Call : NodeOf<Expr, Expr::Form::Call> {
  Atom callee;
  Atoms arguments;

  bool isAction() const { return arguments.back().is(Atom::Form::World); }
};

struct Operation : NodeOf<Expr, Expr::Form::Operation> {
  Op op = Op::Barrier;
  Atoms operands;
};

/// A C call. Float and Double scalars are doubles, Void gives no result, and any other is an integer, extended to 64
/// bits as its signedness says. A Bool is 0 or 1.
struct ForeignCall : NodeOf<Expr, Expr::Form::ForeignCall> {
  const ir::Foreign *foreign = nullptr;
  Atoms operands;
};

/// Stands in tail position of the Join that binds its label: never inside an Object, or the value of a Bind.
struct Jump : NodeOf<Expr, Expr::Form::Jump> {
  Variable *label = nullptr;
  Atoms arguments;
};

/// Control never gets here.
struct Unreachable : NodeOf<Expr, Expr::Form::Unreachable> {};

/// The strict let: runs `value`, and names its results.
struct Bind : NodeOf<Expr, Expr::Form::Bind> {
  Variables results;
  Expr *value = nullptr;
  Expr *body = nullptr;
};

enum class Recursion : uint8_t { NonRecursive, Recursive };

/// Allocates. Unless it is recursive, it has one binding.
struct Let : NodeOf<Expr, Expr::Form::Let> {
  Recursion recursion = Recursion::NonRecursive;
  MutableArrayRef<Binding> bindings;
  Expr *body = nullptr;
};

/// Binds labels, each to a Function that is never allocated and may lack parameters. Unless it is recursive, it has
/// one binding. A recursive Join is a loop.
struct Join : NodeOf<Expr, Expr::Form::Join> {
  Recursion recursion = Recursion::NonRecursive;
  MutableArrayRef<Binding> bindings;
  Expr *body = nullptr;
};

/// A constructor with a variable for each field or, when `constructor` is null, an integer.
struct Alternative {
  const Constructor *constructor = nullptr;
  int64_t literal = 0;
  Variables fields;
  Expr *body = nullptr;
};

/// Branches on an integer or an evaluated pointer. It has at least one alternative. Without `otherwise`, one matches.
struct Case : NodeOf<Expr, Expr::Form::Case> {
  Atom scrutinee;
  MutableArrayRef<Alternative> alternatives;
  Expr *otherwise = nullptr;
};

/// The object of a binding that is known to be a function, such as a join point.
inline Function &codeOf(const Binding &binding) { return *cast<Function>(binding.object); }

/// The expression inside a Function or Thunk; null for a Construct.
inline Expr *bodyOf(const Object *object) {
  if (const auto *function = dyn_cast<Function>(object)) return function->body;
  const auto *thunk = dyn_cast<Thunk>(object);
  return thunk ? thunk->body : nullptr;
}

/// A thunk that only evaluates one field of `record`. The collector can do that early, and so free the other fields.
struct Selector {
  Atom record;
  const Constructor *constructor;
  uint32_t field;
};

std::optional<Selector> asSelector(const Thunk &thunk);

} // namespace matcha::backend
