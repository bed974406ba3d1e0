#include "backend/lower/Dispatch.h"

#include "backend/lower/Objects.h"

namespace matcha::backend {

using namespace machine;

namespace {

constexpr size_t MostComparisons = 5;

/// A word that tells the alternatives apart, and its value for each.
struct Key {
  Operand word;
  SmallVector<int64_t> values;
};

Key keyOf(Operand word, ArrayRef<Alternative> alternatives, function_ref<int64_t(const Alternative &)> valueOf) {
  return {word, llvm::to_vector(llvm::map_range(alternatives, valueOf))};
}

bool isNullary(const Alternative &alternative) { return alternative.constructor->fields.empty(); }

/// The cheapest key that serves. `tested` may leave out the last alternative, which is then the default.
Key constructorKey(Activation &activation, Operand value, const Case &match, ArrayRef<Alternative> tested) {
  Assembler &code = activation.code;
  auto index = [](const Alternative &each) { return each.constructor->tag; };
  if (llvm::all_of(tested, isNullary)) {
    if (tested.size() > 1) return keyOf(fromImmediate(code, value), tested, index);
    return keyOf(value, tested, [&](const Alternative &each) { return abi::nullaryConstructor(index(each)); });
  }
  auto hasOwnTag = [](const Alternative &each) {
    return tagOf(*each.constructor) < abi::LargeTag || each.constructor->familySize == abi::LargeTag;
  };
  if (llvm::all_of(tested, hasOwnTag))
    return keyOf(tagBits(code, value), tested, [](const Alternative &each) { return tagOf(*each.constructor); });
  if (match.otherwise || llvm::any_of(match.alternatives, isNullary))
    return keyOf(largeConstructorIndex(activation, value), tested, index);
  Operand header = code.load(Type::Int, code.binary(Opcode::And, value, ~abi::TagMask));
  return keyOf(code.binary(Opcode::UnsignedShiftRight, header, abi::IndexShift), tested, index);
}

uint32_t weightOf(const Expr *branch) { return !branch || isDoomed(branch) ? Edge::Rare : Edge::Usual; }

} // namespace

bool isDoomed(const Expr *expr) {
  constexpr unsigned Lookahead = 12;
  for (unsigned step = 0; step < Lookahead; ++step) {
    const auto *bind = dyn_cast<Bind>(expr);
    const auto *operation = dyn_cast<Operation>(bind ? bind->value : expr);
    if (isa<Unreachable>(expr) || (operation && operation->op == Op::Raise)) return true;
    if (!bind && !isa<Let>(expr)) return false;
    expr = bind ? bind->body : cast<Let>(expr)->body;
  }
  return false;
}

SmallVector<Block *> lowerDispatch(Activation &activation, Operand scrutinee, const Case &match) {
  Assembler &code = activation.code;
  // A jump table needs no test of its range if all of the alternatives are in it.
  bool testsAll = match.otherwise || match.alternatives.size() > MostComparisons;
  ArrayRef<Alternative> tested = testsAll ? match.alternatives : match.alternatives.drop_back();
  const Expr *fallback = testsAll ? match.otherwise : match.alternatives.back().body;
  Key key = tested[0].constructor ? constructorKey(activation, scrutinee, match, tested)
                                  : keyOf(scrutinee, tested, [](const Alternative &each) { return each.literal; });

  if (tested.size() == 1) {
    if (key.word.type == Type::Flag && key.values[0] == 0) {
      auto [other, zero] = code.branch(key.word, weightOf(fallback), weightOf(tested[0].body));
      return {zero, other};
    }
    Operand matches = code.compare(Opcode::Equal, key.word, key.values[0]);
    auto [equal, other] = code.branch(matches, weightOf(tested[0].body), weightOf(fallback));
    return {equal, other};
  }

  SmallVector<Edge> edges;
  for (auto [alternative, value] : llvm::zip(tested, key.values))
    edges.push_back({code.program.addBlock(), {}, value, weightOf(alternative.body)});
  edges.push_back({code.program.addBlock(), {}, 0, weightOf(fallback)});
  code.switchOn(key.word, edges);
  if (!fallback) code.start(edges.pop_back_val().target);
  return llvm::to_vector(llvm::map_range(edges, [](const Edge &edge) { return edge.target; }));
}

} // namespace matcha::backend
