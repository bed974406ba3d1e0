// Reads what SaveTerm.cpp writes. Braces around a node's parts make C++ read them in order.
#include "ir/Build.h"
#include "ir/serial/TermCodec.h"

#include <bit>

namespace matcha::ir {
namespace {

class TermReader {
public:
  TermReader(Context &context, RecordReader &record)
      : context(context), build(context), in(context, record), record(record) {}

  Term *term() {
    switch (Term::Form(record.numberBelow(uint64_t(Term::Form::Hole)))) {
    case Term::Form::Var: return build.var(variables[record.numberBelow(variables.size())]);
    case Term::Form::Global: return build.global(in.required(context.findGlobal(record.globalName())));
    case Term::Form::Con: return build.con(in.required(context.findDataCon(record.globalName())));
    case Term::Form::Literal: return build.literal(literal());
    case Term::Form::Lambda: return call(build, &Builder::lambda, std::pair{bind(), term()});
    case Term::Form::App: return call(build, &Builder::app, std::pair{term(), term()});
    case Term::Form::TyLambda: return call(build, &Builder::tyLambda, std::pair{in.variable(), term()});
    case Term::Form::TyApp: return call(build, &Builder::tyApp, std::pair{term(), in.type()});
    case Term::Form::CoLambda: return call(build, &Builder::coLambda, std::pair{proof(), term()});
    case Term::Form::CoApp: return call(build, &Builder::coApp, std::pair{term(), coercion()});
    case Term::Form::Cast: return call(build, &Builder::cast, std::pair{term(), coercion()});
    case Term::Form::Let: return let();
    case Term::Form::Case: return caseOf();
    case Term::Form::Join: return join();
    case Term::Form::Jump: return build.jump(labels[record.numberBelow(labels.size())]);
    case Term::Form::Hole: break;
    }
    record.damaged();
  }

private:
  template <class Maker, class Result, class... Parameters, class Parts>
  static Result call(Maker &maker, Result (Maker::*make)(Parameters...), const Parts &parts) {
    return (maker.*make)(parts.first, parts.second);
  }

  CoercionRef coercion() {
    constexpr auto FirstPosition = uint64_t(Coercion::Form::Hole);
    uint64_t tag = record.numberBelow(FirstPosition + coercions.size());
    if (tag >= FirstPosition) return coercions[tag - FirstPosition];
    CoercionRef result = coercion(Coercion::Form(tag));
    coercions.push_back(result);
    return result;
  }

  CoercionRef coercion(Coercion::Form form) {
    switch (form) {
    case Coercion::Form::Var: return call(context, &Context::coVar, std::pair{record.name(), in.type()});
    case Coercion::Form::Refl: return context.refl(in.type());
    case Coercion::Form::Sym: return context.makeSym(coercion());
    case Coercion::Form::Trans: return call(context, &Context::makeTrans, std::pair{coercion(), coercion()});
    case Coercion::Form::Arrow: return call(context, &Context::makeArrow, std::pair{coercion(), coercion()});
    case Coercion::Form::ProofArrow: return call(context, &Context::makeProofArrow, std::pair{in.type(), coercion()});
    case Coercion::Form::App: return call(context, &Context::makeApp, std::pair{coercion(), coercion()});
    case Coercion::Form::ForAll: return call(context, &Context::makeForAll, std::pair{in.variable(), coercion()});
    case Coercion::Form::Axiom: return axiom();
    case Coercion::Form::Left: return context.makeLeft(coercion());
    case Coercion::Form::Right: return context.makeRight(coercion());
    case Coercion::Form::Inst: return call(context, &Context::makeInst, std::pair{coercion(), in.type()});
    case Coercion::Form::Compute: return context.makeCompute(in.type());
    case Coercion::Form::Unwrap:
      return call(context, &Context::makeUnwrap, std::pair{in.required(in.dataDecl()), in.types()});
    case Coercion::Form::Phantom: return call(context, &Context::makePhantom, std::pair{in.type(), in.type()});
    case Coercion::Form::Hole: break;
    }
    record.damaged();
  }

  CoercionRef axiom() {
    const Axiom *used = in.required(in.axiom());
    SmallVector<CoercionRef> arguments;
    while (arguments.size() < used->variables.size()) arguments.push_back(coercion());
    return context.makeAxiom(used, arguments);
  }

  const CoVar *proof() { return in.required(dyn_cast<CoVar>(coercion())); }

  Literal literal() {
    Literal value{Literal::Form(record.numberBelow(uint64_t(Literal::Form::String) + 1))};
    switch (value.form) {
    case Literal::Form::Int:
    case Literal::Form::Char: value.integer = record.signedNumber(); break;
    case Literal::Form::Double:
    case Literal::Form::Float: value.real = std::bit_cast<double>(record.number()); break;
    case Literal::Form::Integer:
    case Literal::Form::String: value.text = record.text(); break;
    }
    return value;
  }

  Variable *bind() {
    return variables.emplace_back(call(build, &Builder::variable, std::pair{record.name(), in.type()}));
  }

  Term *let() {
    auto recursion = Recursion(record.numberBelow(2));
    SmallVector<Binding> bindings;
    for (uint64_t count = record.number(); count > 0; --count) bindings.push_back({bind(), nullptr});
    for (Binding &binding : bindings) binding.value = term();
    return build.let(recursion, bindings, term());
  }

  Alternative alternative() {
    const DataCon *constructor = in.dataCon();
    if (!constructor) return {.literal = literal(), .body = term()};
    SmallVector<const TyVar *> existentials;
    SmallVector<const CoVar *> proofs;
    SmallVector<Variable *> fields;
    while (existentials.size() < constructor->existentialCount) existentials.push_back(in.variable());
    while (proofs.size() < constructor->proofCount) proofs.push_back(proof());
    while (fields.size() < constructor->fieldCount()) fields.push_back(bind());
    return build.alternative(constructor, existentials, proofs, fields, term());
  }

  Term *caseOf() {
    Term *scrutinee = term();
    TypeRef resultType = in.type();
    std::vector<Alternative> alternatives;
    for (uint64_t count = record.number(); count > 0; --count) alternatives.push_back(alternative());
    return build.caseOf(scrutinee, resultType, alternatives, record.numberBelow(2) ? term() : nullptr);
  }

  Term *join() {
    Label *label = call(build, &Builder::label, std::pair{record.name(), in.type()});
    Term *value = term();
    labels.push_back(label);
    return build.join(label, value, term());
  }

  Context &context;
  Builder build;
  TypeReader in;
  RecordReader &record;
  std::vector<CoercionRef> coercions;
  std::vector<Variable *> variables;
  std::vector<Label *> labels;
};

} // namespace

Term *loadTerm(Context &context, RecordReader &record) {
  Term *term = TermReader(context, record).term();
  if (!record.atEnd()) record.damaged();
  return term;
}

} // namespace matcha::ir
