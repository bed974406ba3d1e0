// A node is its form and then its parts. Variables and labels are numbered as they are bound. A coercion that the
// record already has is written as its position, counted from the form Hole, which finished core never uses.
#include "ir/Prove.h"
#include "ir/serial/TermCodec.h"
#include "support/InternalError.h"

#include <bit>

namespace matcha::ir {
namespace {

class TermWriter {
public:
  TermWriter(Context &context, RecordWriter &record) : out(context, record), record(record) {}

  void term(const Term *value) {
    record.number(uint64_t(value->form));
    switch (value->form) {
    case Term::Form::Var: return record.number(variables.lookup(cast<VarTerm>(value)->variable));
    case Term::Form::Global: return record.globalName(cast<GlobalTerm>(value)->global->name);
    case Term::Form::Con: return record.globalName(cast<ConTerm>(value)->constructor->name);
    case Term::Form::Literal: return literal(cast<LiteralTerm>(value)->literal);
    case Term::Form::Lambda: bind(cast<Lambda>(value)->parameter); return term(cast<Lambda>(value)->body);
    case Term::Form::App: term(cast<App>(value)->function); return term(cast<App>(value)->argument);
    case Term::Form::TyLambda: out.type(cast<TyLambda>(value)->parameter); return term(cast<TyLambda>(value)->body);
    case Term::Form::TyApp: term(cast<TyApp>(value)->function); return out.type(cast<TyApp>(value)->argument);
    case Term::Form::CoLambda: coercion(cast<CoLambda>(value)->parameter); return term(cast<CoLambda>(value)->body);
    case Term::Form::CoApp: term(cast<CoApp>(value)->function); return coercion(cast<CoApp>(value)->argument);
    case Term::Form::Cast: term(cast<Cast>(value)->operand); return coercion(cast<Cast>(value)->coercion);
    case Term::Form::Let: return let(*cast<Let>(value));
    case Term::Form::Case: return caseOf(*cast<Case>(value));
    case Term::Form::Join: return join(*cast<Join>(value));
    case Term::Form::Jump: return record.number(labels.lookup(cast<Jump>(value)->label));
    case Term::Form::Hole: internalError("a hole was left in a term that goes to a module file");
    }
  }

private:
  void coercion(CoercionRef value) {
    if (auto known = coercions.find(value); known != coercions.end())
      return record.number(uint64_t(Coercion::Form::Hole) + known->second);
    if (isa<CoHole>(value)) internalError("a hole was left in a coercion that goes to a module file");
    record.number(uint64_t(value->form));
    preamble(value);
    forEachPart(value, [&](TypeRef part) { out.type(part); }, [&](CoercionRef part) { coercion(part); });
    unsigned position = coercions.size();
    coercions[value] = position;
  }

  /// What a coercion has besides its parts.
  void preamble(CoercionRef value) {
    if (const auto *variable = dyn_cast<CoVar>(value)) {
      record.name(variable->name);
      out.type(variable->proposition);
    } else if (const auto *binder = dyn_cast<ForAllCo>(value)) {
      out.type(binder->variable);
    } else if (const auto *use = dyn_cast<AxiomCo>(value)) {
      out.axiom(use->axiom);
    } else if (const auto *unwrap = dyn_cast<UnwrapCo>(value)) {
      out.dataDecl(unwrap->newtype);
      record.number(unwrap->arguments.size());
    }
  }

  void literal(const Literal &value) {
    record.number(uint64_t(value.form));
    switch (value.form) {
    case Literal::Form::Int:
    case Literal::Form::Char: return record.signedNumber(value.integer);
    case Literal::Form::Double:
    case Literal::Form::Float: return record.number(std::bit_cast<uint64_t>(value.real));
    case Literal::Form::Integer:
    case Literal::Form::String: return record.text(value.text);
    }
  }

  void bind(const Variable *variable) {
    record.name(variable->name);
    out.type(variable->type);
    variables[variable] = variableCount++;
  }

  void let(const Let &value) {
    record.number(uint64_t(value.recursion));
    record.number(value.bindings.size());
    for (const Binding &binding : value.bindings) bind(binding.variable);
    for (const Binding &binding : value.bindings) term(binding.value);
    term(value.body);
  }

  void caseOf(const Case &value) {
    term(value.scrutinee);
    out.type(value.resultType);
    record.number(value.alternatives.size());
    for (const Alternative &alternative : value.alternatives) {
      out.dataCon(alternative.constructor);
      if (!alternative.constructor) literal(alternative.literal);
      for (const TyVar *existential : alternative.existentials) out.type(existential);
      for (const CoVar *proof : alternative.proofs) coercion(proof);
      for (const Variable *field : alternative.fields) bind(field);
      term(alternative.body);
    }
    record.number(value.otherwise != nullptr);
    if (value.otherwise) term(value.otherwise);
  }

  void join(const Join &value) {
    record.name(value.label->name);
    out.type(value.label->type);
    term(value.value);
    labels[value.label] = labelCount++;
    term(value.body);
  }

  TypeWriter out;
  RecordWriter &record;
  DenseMap<CoercionRef, unsigned> coercions;
  DenseMap<const Variable *, unsigned> variables;
  DenseMap<const Label *, unsigned> labels;
  unsigned variableCount = 0;
  unsigned labelCount = 0;
};

} // namespace

void saveTerm(Context &context, RecordWriter &record, const Term *term) { TermWriter(context, record).term(term); }

} // namespace matcha::ir
