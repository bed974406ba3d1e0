#include "ir/text/ParseTerm.h"

#include "ir/Build.h"

#include <llvm/ADT/StringExtras.h>

#include <cmath>

namespace matcha::ir::text {
namespace {

using Form = Token::Form;

std::optional<double> realOf(StringRef text) {
  if (text == "0.0nan") return NAN;
  if (!text.contains('.') || text.find_first_not_of("0123456789.e+-") != StringRef::npos) return std::nullopt;
  double value = 0;
  return llvm::to_float(text, value) ? std::optional(value) : std::nullopt;
}

std::optional<Literal> numberOf(StringRef text) {
  if (int64_t value = 0; !text.getAsInteger(10, value)) return Literal{.form = Literal::Form::Int, .integer = value};
  if (auto value = realOf(text)) return Literal{.form = Literal::Form::Double, .real = *value};
  if (auto value = text.ends_with("f") ? realOf(text.drop_back()) : std::nullopt)
    return Literal{.form = Literal::Form::Float, .real = *value};
  if (text.consume_back("n") && llvm::all_of(text.drop_front(), llvm::isDigit))
    return Literal{.form = Literal::Form::Integer, .text = text};
  return std::nullopt;
}

class TermParser {
public:
  explicit TermParser(TypeParser &types) : types(types), cursor(types.cursor), context(types.context), build(context) {}

  Term *term() {
    Region region(*this);
    const Token &first = cursor.peek();
    if (cursor.accept("\\")) return spanning(first, lambdas());
    if (cursor.accept("let")) return spanning(first, let());
    if (cursor.accept("letrec")) return spanning(first, letrec());
    if (cursor.accept("case")) return spanning(first, caseOf());
    if (cursor.accept("join")) return spanning(first, join());
    return casts();
  }

private:
  struct Region {
    explicit Region(TermParser &parser)
        : parser(parser), variables(parser.variables.size()), labels(parser.labels.size()), types(parser.types) {}
    ~Region() {
      parser.variables.unbindTo(variables);
      parser.labels.unbindTo(labels);
    }

    TermParser &parser;
    size_t variables, labels;
    TypeParser::Region types;
  };

  Term *spanning(const Token &first, Term *value) {
    value->span = cursor.since(first);
    return value;
  }

  /// `name :: type`.
  std::pair<Name, TypeRef> signature() {
    Name name(cursor.binder().text);
    cursor.expect("::");
    return {name, types.type()};
  }

  Variable *bind(Variable *variable) {
    variables.bind(variable->name.text(), variable);
    return variable;
  }

  /// After the opening parenthesis.
  Variable *parameter() {
    auto [name, type] = signature();
    cursor.expect(")");
    return bind(build.variable(name, type));
  }

  Term *lambdas() {
    if (cursor.accept("@")) {
      const TyVar *variable = types.typeBinder();
      return build.tyLambda(variable, moreLambdas());
    }
    if (cursor.accept("{")) {
      const CoVar *proof = types.proofBinder();
      return build.coLambda(proof, moreLambdas());
    }
    if (!cursor.accept("(")) cursor.fail(cursor.peek().span, Expected, "a binder: `(x :: t)`, `@a` or `{co :: p}`");
    Variable *variable = parameter();
    return build.lambda(variable, moreLambdas());
  }

  Term *moreLambdas() { return cursor.accept("->") ? term() : lambdas(); }

  Term *let() {
    SmallVector<Binding> bindings;
    do {
      auto [name, type] = signature();
      cursor.expect("=");
      Term *value = term();
      bindings.push_back({bind(build.variable(name, type)), value});
    } while (cursor.accept(";"));
    cursor.expect("in");
    return build.let(Recursion::NonRecursive, bindings, term());
  }

  /// The first token after each `;` between the bindings of the group that starts here. Inner groups are noted on the
  /// way, so that no token is scanned twice.
  ArrayRef<const Token *> bindingStarts(const Token *start) {
    if (!groups.contains(start)) {
      std::vector<const Token *> open{start};
      groups[start] = {start};
      for (const Token *token = start; !open.empty() && token->form != Form::End; ++token) {
        if (token->is("let") || token->is("letrec") || token->is("join") || token->is("{")) open.push_back(token + 1);
        if (token->is("letrec")) groups[token + 1] = {token + 1};
        if (token->is(";") && groups.contains(open.back())) groups[open.back()].push_back(token + 1);
        if (token->is("in") || token->is("}")) open.pop_back();
      }
    }
    return groups[start];
  }

  Term *letrec() {
    SmallVector<Binding> bindings;
    SmallVector<const Token *> values;
    SmallVector<const Token *> starts(bindingStarts(cursor.position));
    for (const Token *start : starts) {
      cursor.position = start;
      auto [name, type] = signature();
      cursor.expect("=");
      bindings.push_back({bind(build.variable(name, type)), nullptr});
      values.push_back(cursor.position);
    }
    for (size_t index = 0; index < bindings.size(); ++index) {
      cursor.position = values[index];
      bindings[index].value = term();
      cursor.expect(index + 1 < bindings.size() ? ";" : "in");
    }
    return build.let(Recursion::Recursive, bindings, term());
  }

  Term *join() {
    auto [name, type] = signature();
    cursor.expect("=");
    Term *value = term();
    cursor.expect("in");
    Label *label = build.label(name, type);
    labels.bind(name.text(), label);
    return build.join(label, value, term());
  }

  Alternative alternative() {
    Region region(*this);
    if (atLiteral()) {
      Literal value = literal();
      value.text = context.arena.copyText(value.text);
      cursor.expect("->");
      return {.literal = value, .body = term()};
    }
    const Token &name = cursor.name();
    const DataCon *constructor = context.findDataCon(types.names.resolve(name, cursor));
    if (!constructor) cursor.fail(name.span, Unknown, "constructor", name.text);
    SmallVector<const TyVar *> existentials;
    SmallVector<const CoVar *> proofs;
    SmallVector<Variable *> fields;
    while (cursor.accept("@")) existentials.push_back(types.typeBinder());
    while (cursor.accept("{")) proofs.push_back(types.proofBinder());
    while (cursor.accept("(")) fields.push_back(parameter());
    cursor.expect("->");
    return build.alternative(constructor, existentials, proofs, fields, term());
  }

  Term *caseOf() {
    Term *scrutinee = term();
    cursor.expect("return");
    TypeRef resultType = types.type();
    cursor.expect("of");
    cursor.expect("{");
    std::vector<Alternative> alternatives;
    Term *otherwise = nullptr;
    for (bool more = !cursor.peek().is("}"); more; more = !otherwise && cursor.accept(";")) {
      if (cursor.accept("_")) {
        cursor.expect("->");
        otherwise = term();
      } else {
        alternatives.push_back(alternative());
      }
    }
    cursor.expect("}");
    return build.caseOf(scrutinee, resultType, alternatives, otherwise);
  }

  Term *casts() {
    const Token &first = cursor.peek();
    Term *result = applications();
    // Builder would drop a `refl`, which lint has yet to check.
    while (cursor.accept("|>")) {
      auto *node = context.arena.make<Cast>();
      node->operand = result;
      node->coercion = types.coercion();
      result = spanning(first, node);
    }
    return result;
  }

  Term *applications() {
    const Token &first = cursor.peek();
    Term *result = cursor.accept("jump") ? spanning(first, jump()) : atom();
    for (;; spanning(first, result)) {
      if (cursor.accept("@")) {
        result = build.tyApp(result, types.atom());
      } else if (cursor.accept("{")) {
        result = build.coApp(result, types.coercion());
        cursor.expect("}");
      } else if (atLiteral() || cursor.peek().isName(Sort::Term) || cursor.peek().is("(") ||
                 cursor.peek().is("global")) {
        result = build.app(result, atom());
      } else {
        return result;
      }
    }
  }

  Term *jump() {
    const Token &name = cursor.name();
    std::optional<Label *> label = labels.lookup(name);
    if (!label) cursor.fail(name.span, Unknown, "label", name.text);
    return build.jump(*label);
  }

  bool atLiteral() const {
    Form form = cursor.peek().form;
    return form == Form::Number || form == Form::Character || form == Form::String;
  }

  Literal literal() {
    const Token &token = cursor.next();
    if (token.form == Form::String) return {.form = Literal::Form::String, .text = token.text};
    std::optional<Literal> value = numberOf(token.text);
    if (!value) cursor.fail(token.span, BadNumber, token.text);
    if (token.form == Form::Character) value->form = Literal::Form::Char;
    return *value;
  }

  Term *global(const Token &name) {
    const Global *found = context.findGlobal(types.names.resolve(name, cursor));
    if (!found) cursor.fail(name.span, Unknown, "value", name.text);
    return build.global(found);
  }

  Term *named(const Token &name) {
    if (std::optional<Variable *> variable = variables.lookup(name)) return build.var(*variable);
    const DataCon *constructor = context.findDataCon(types.names.resolve(name, cursor));
    return constructor ? build.con(constructor) : global(name);
  }

  Term *atom() {
    const Token &first = cursor.peek();
    if (atLiteral()) return spanning(first, build.literal(literal()));
    if (cursor.accept("global")) return spanning(first, global(cursor.name()));
    if (first.isName(Sort::Term)) return spanning(first, named(cursor.next()));
    if (!cursor.accept("(")) cursor.fail(first.span, Expected, "a term");
    Term *inner = term();
    cursor.expect(")");
    return inner;
  }

  TypeParser &types;
  Cursor &cursor;
  Context &context;
  Builder build;
  Locals<Variable *> variables;
  Locals<Label *> labels;
  DenseMap<const Token *, std::vector<const Token *>> groups;
};

} // namespace

Term *parseTerm(TypeParser &types) { return TermParser(types).term(); }

} // namespace matcha::ir::text
