#include "backend/erased/Print.h"

#include "ir/Builtins.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::backend {
namespace {

/// Deeper nesting is not indented further, so that the text stays linear in size.
constexpr size_t MaxIndent = 40;

std::string nameOf(GlobalName name) { return name.module.text() == ir::BuiltinModule ? name.name.str() : name.str(); }

std::string quoted(StringRef bytes) {
  std::string text = "\"";
  for (char byte : bytes) {
    bool plain = llvm::isPrint(byte) && byte != '"' && byte != '\\';
    text += plain ? std::string(1, byte) : fmt::format("\\{:02x}", static_cast<unsigned char>(byte));
  }
  return text + '"';
}

StringRef suffixOf(Slot slot) {
  if (slot.rep == Rep::Pointer) return slot.evaluated ? "!" : "";
  return slot.rep == Rep::Int ? ":int" : ":double";
}

class Printer {
public:
  std::string global(const Global &global) {
    if (global.object) object(nameOf(global.name), global.object);
    return std::move(text);
  }

private:
  void line(const std::string &content) {
    text.append(2 * std::min(depth, MaxIndent), ' ').append(content).push_back('\n');
  }

  void block(const std::string &header, const Expr *body) {
    line(header);
    ++depth;
    while (body) body = step(body);
    --depth;
  }

  std::string variable(const Variable *variable) {
    if (variable->sort == Variable::Sort::World) return "world";
    size_t number = numbers.try_emplace(variable, numbers.size()).first->second;
    return fmt::format("{}%{}", variable->name, number);
  }

  std::string binders(ArrayRef<Variable *> variables) {
    SmallVector<std::string> parts;
    for (const Variable *each : variables) parts.push_back(variable(each) + suffixOf(each->slot).str());
    return "(" + llvm::join(parts, ", ") + ")";
  }

  std::string atom(Atom atom) {
    switch (atom.form()) {
    case Atom::Form::Variable: return variable(atom.variable());
    case Atom::Form::Global: return nameOf(atom.global()->name);
    case Atom::Form::Constructor: return nameOf(atom.constructor()->name);
    case Atom::Form::Int: return std::to_string(atom.integer());
    case Atom::Form::Double: return fmt::format("{}d", atom.real());
    case Atom::Form::Integer: return fmt::format("{}n", atom.integer());
    case Atom::Form::Text: return quoted(atom.text().text());
    default: return "world";
    }
  }

  std::string atoms(ArrayRef<Atom> list) {
    SmallVector<std::string> parts;
    for (Atom each : list) parts.push_back(atom(each));
    return "(" + llvm::join(parts, ", ") + ")";
  }

  std::string applied(const std::string &head, ArrayRef<Atom> arguments) { return head + atoms(arguments); }

  /// Empty for an expression that contains others.
  std::string simple(const Expr *expr) {
    if (const auto *result = dyn_cast<Return>(expr)) return applied("return ", result->values);
    if (const auto *eval = dyn_cast<Eval>(expr)) return "eval " + atom(eval->operand);
    if (const auto *call = dyn_cast<Call>(expr)) return applied("call " + atom(call->callee), call->arguments);
    if (const auto *operation = dyn_cast<Operation>(expr))
      return applied(infoOf(operation->op).name.str(), operation->operands);
    if (const auto *call = dyn_cast<ForeignCall>(expr))
      return applied("ccall " + call->foreign->symbol.str(), call->operands);
    if (const auto *jump = dyn_cast<Jump>(expr)) return applied("jump " + variable(jump->label), jump->arguments);
    return isa<Unreachable>(expr) ? "unreachable" : "";
  }

  void object(const std::string &name, const Object *object) {
    if (const auto *data = dyn_cast<Construct>(object))
      return line(applied(name + " = " + nameOf(data->constructor->name), data->fields));
    const auto *code = dyn_cast<Function>(object);
    block(name + (code ? " = function " + binders(code->parameters) : " = thunk"), bodyOf(object));
  }

  std::string pattern(const Alternative &alternative) {
    if (!alternative.constructor) return std::to_string(alternative.literal);
    return nameOf(alternative.constructor->name) + (alternative.fields.empty() ? "" : binders(alternative.fields));
  }

  const Expr *match(const Case &match) {
    std::string scrutinee = atom(match.scrutinee);
    if (match.alternatives.size() == 1 && !match.otherwise) {
      line(pattern(match.alternatives[0]) + " <- " + scrutinee);
      return match.alternatives[0].body;
    }
    line("case " + scrutinee);
    for (const Alternative &alternative : match.alternatives) block("| " + pattern(alternative), alternative.body);
    if (match.otherwise) block("| _", match.otherwise);
    return nullptr;
  }

  /// Prints one node, and gives the expression that follows it at the same depth.
  const Expr *step(const Expr *expr) {
    if (const auto *bind = dyn_cast<Bind>(expr)) {
      std::string value = simple(bind->value);
      std::string results = binders(bind->results) + " <-";
      value.empty() ? block(results, bind->value) : line(results + " " + value);
      return bind->body;
    }
    if (const auto *let = dyn_cast<Let>(expr)) {
      const char *keyword = let->recursion == Recursion::Recursive ? "rec " : "let ";
      for (const Binding &binding : let->bindings)
        object(std::exchange(keyword, "and ") + variable(binding.variable), binding.object);
      return let->body;
    }
    if (const auto *join = dyn_cast<Join>(expr)) {
      const char *keyword = join->recursion == Recursion::Recursive ? "loop " : "join ";
      for (const Binding &binding : join->bindings) {
        std::string header = std::exchange(keyword, "and ") + variable(binding.variable);
        block(header + binders(codeOf(binding).parameters), codeOf(binding).body);
      }
      return join->body;
    }
    if (const auto *branches = dyn_cast<Case>(expr)) return match(*branches);
    line(simple(expr));
    return nullptr;
  }

  std::string text;
  size_t depth = 0;
  DenseMap<const Variable *, size_t> numbers;
};

} // namespace

std::string print(const Global &global) { return Printer().global(global); }

std::string print(const Unit &unit) {
  std::string text;
  for (const Global *global : unit.globals) text += (text.empty() ? "" : "\n") + print(*global);
  return text;
}

} // namespace matcha::backend
