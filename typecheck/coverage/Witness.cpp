#include "typecheck/coverage/Witness.h"

#include <fmt/ranges.h>
#include <llvm/ADT/StringExtras.h>

namespace matcha::tc {
namespace {

enum class Position : uint8_t { Alone, Argument };

std::string showLiteral(const ast::Literal &literal) {
  switch (literal.kind) {
  case ast::Literal::Kind::String: return fmt::format("{:?}", std::string_view(literal.text));
  case ast::Literal::Kind::Char:
    return literal.character < 128 ? fmt::format("{:?}", char(literal.character))
                                   : fmt::format("'\\{}'", uint32_t(literal.character));
  default:
    std::string digits = literal.exponent ? fmt::format("{}e{}", literal.text, literal.exponent) : literal.text.str();
    return literal.negative ? "(-" + digits + ")" : digits;
  }
}

/// Shows the pattern at the front of `nodes`, and drops it.
std::string showPattern(const ir::Builtins &builtins, ArrayRef<WitnessNode> &nodes, Position position);

/// The same for a list, whose first `:` has been dropped.
std::string showList(const ir::Builtins &builtins, ArrayRef<WitnessNode> &nodes, Position position) {
  std::vector<std::string> elements{showPattern(builtins, nodes, Position::Argument)};
  while (!nodes.empty() && nodes.front().constructor == builtins.consCon) {
    nodes = nodes.drop_front();
    elements.push_back(showPattern(builtins, nodes, Position::Argument));
  }
  std::string tail = showPattern(builtins, nodes, Position::Argument);
  if (tail == "[]") return fmt::format("[{}]", fmt::join(elements, ", "));
  std::string text = fmt::format("{} : {}", fmt::join(elements, " : "), tail);
  return position == Position::Argument ? "(" + text + ")" : text;
}

std::string showPattern(const ir::Builtins &builtins, ArrayRef<WitnessNode> &nodes, Position position) {
  if (nodes.empty()) return "_";
  WitnessNode node = nodes.front();
  nodes = nodes.drop_front();
  if (node.literal) return showLiteral(*node.literal);
  if (!node.constructor) return "_";

  bool isTuple = ir::Builtins::isTuple(node.constructor->parent->tycon);
  if (node.constructor == builtins.consCon) return showList(builtins, nodes, position);
  std::vector<std::string> fields(node.arity);
  for (std::string &field : fields)
    field = showPattern(builtins, nodes, isTuple ? Position::Alone : Position::Argument);
  if (isTuple) return fmt::format("({})", fmt::join(fields, ", "));
  StringRef name = node.constructor->name.name.text();
  if (fields.empty()) return name.str();
  std::string text = name.starts_with(":") && fields.size() == 2 ? fmt::format("{} {} {}", fields[0], name, fields[1])
                                                                 : fmt::format("{} {}", name, fmt::join(fields, " "));
  return position == Position::Argument ? "(" + text + ")" : text;
}

} // namespace

std::string showWitness(const ir::Builtins &builtins, ArrayRef<WitnessNode> nodes, size_t columns) {
  std::vector<std::string> patterns(columns);
  for (std::string &pattern : patterns)
    pattern = showPattern(builtins, nodes, columns == 1 ? Position::Alone : Position::Argument);
  return llvm::join(patterns, " ");
}

} // namespace matcha::tc
