#include "typecheck/decls/Fields.h"

#include "typecheck/decls/Globals.h"
#include "typecheck/decls/Messages.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"
#include "typecheck/solver/Match.h"
#include "typecheck/solver/Solve.h"

#include <llvm/ADT/MapVector.h>

namespace matcha::tc {

using ir::TyVar;

namespace {

/// A field as one constructor has it.
struct Occurrence {
  const Constructor *constructor;
  size_t position;

  TypeRef type() const { return constructor->fields[position]; }
  Span span() const { return constructor->source->fields[position].labelSpan; }
};

llvm::MapVector<GlobalName, SmallVector<Occurrence, 1>> fieldsOf(const DataType &data) {
  llvm::MapVector<GlobalName, SmallVector<Occurrence, 1>> fields;
  for (const Constructor &constructor : data.constructors)
    if (constructor.source->isRecord)
      for (auto [position, field] : llvm::enumerate(constructor.source->fields))
        fields[field.label].push_back({&constructor, position});
  return fields;
}

/// `result -> field`, closed in an order that does not depend on how the constructor names or lists its variables.
TypeRef shapeOf(Inference &inference, Occurrence field) {
  TypeRef type = inference.builtins.function(field.constructor->result, field.type());
  return ir::forAll(inference.context, variablesOf(type).getArrayRef(), type);
}

class Selector {
public:
  Selector(Inference &inference, const DataType &data, GlobalName label, ArrayRef<Occurrence> occurrences)
      : inference(inference), context(inference.context), build(inference.build), data(data), label(label),
        occurrences(occurrences), first(*occurrences.front().constructor), type(occurrences.front().type()),
        span(occurrences.front().span()) {}

  void declare() {
    VariableSet determined;
    collectDetermined(inference, first.result, Injectivity::Ignored, determined);
    if (!llvm::all_of(variablesOf(type), [&](const TyVar *variable) { return determined.contains(variable); })) return;
    VariableSet bound = variablesOf(first.result);
    Telescope variables;
    for (auto [variable, visibility] : llvm::zip(first.variables.variables, first.variables.visibilities))
      if (bound.contains(variable)) variables.add(variable, visibility);

    ir::Variable *record = build.variable(Name("record"), first.result);
    ir::Term *body = build.lambda(variablesFor(inference, first.datatypeContext), build.lambda(record, select(record)));
    TypeRef whole = qualify(inference.builtins, first.datatypeContext, inference.builtins.function(first.result, type));
    context.declare(inference.module, makeGlobal(inference, label, variables.close(context, whole),
                                                 build.tyLambda(variables.variables, body), span));
  }

private:
  ir::Term *select(ir::Variable *record) {
    if (data.core->isNewtype())
      return build.cast(build.var(record),
                        context.makeUnwrap(data.core, matchResult(data.core->variables, data.core->head)));
    SmallVector<ir::Alternative, 2> alternatives;
    for (Occurrence occurrence : occurrences) alternatives.push_back(alternativeFor(occurrence));
    bool total = alternatives.size() == data.constructors.size();
    return build.caseOf(build.var(record), type, alternatives, total ? nullptr : failure());
  }

  /// What the variables of a more general result stand for in the record's type.
  SmallVector<TypeRef, 8> matchResult(ArrayRef<const TyVar *> variables, TypeRef general) {
    SmallVector<TypeRef, 8> arguments;
    match(context, variables, general, first.result, arguments);
    return arguments;
  }

  ir::Alternative alternativeFor(Occurrence occurrence) {
    const Constructor &constructor = *occurrence.constructor;
    SmallVector<TypeRef, 8> arguments = matchResult(constructor.universals, constructor.generalResult);
    SmallVector<const TyVar *, 4> existentials;
    ir::instantiateWhile(context, ir::instantiate(context, constructor.worker->type, arguments),
                         [&](const ir::ForAllType &binder, TypeRef kind) {
                           return existentials.emplace_back(context.tyVar(binder.name, kind, inference.level + 1));
                         });
    llvm::append_range(arguments, existentials);
    ir::ConstructorInstance instance = ir::instantiate(context, *constructor.worker, arguments);

    SmallVector<const ir::CoVar *, 2> proofs;
    for (TypeRef proposition : instance.propositions) proofs.push_back(context.coVar(Name("co"), proposition));
    SmallVector<ir::Variable *, 8> fields = variablesFor(inference, instance.fields);
    ir::Variable *field = fields[constructor.context.size() + occurrence.position];
    field->name = label.name;
    ir::Term *body = ir::identical(field->type, type) ? build.var(field) : refine(field, existentials, proofs);
    return build.alternative(constructor.worker, existentials, proofs, fields, body);
  }

  /// The field of a GADT's constructor has the selector's type only by the constructor's proofs.
  ir::Term *refine(ir::Variable *field, ArrayRef<const TyVar *> existentials, ArrayRef<const ir::CoVar *> proofs) {
    Origin origin{Origin::Reason::Declaration, span, label.name};
    ir::Term *body = nullptr;
    Implication *scope = inference.collect(origin, [&](Implication &inner) {
      inner.skolems = existentials;
      inner.givenProofs = proofs;
      body = build.cast(build.var(field), unify(inference, field->type, type, origin));
    });
    solveCompletely(inference, *scope);
    return context.arena.make<EvidenceHole>(scope, body);
  }

  ir::Term *failure() {
    std::string message = fmt::format("{}: No match in record selector {}",
                                      inference.diagnostics.sources.locate(span).asUtf8(), label.name);
    ir::Term *raise = build.global(inference.environment.known(KnownValue::SelectorFailure), span);
    return build.app(build.tyApp(raise, type), build.stringLiteral(message));
  }

  Inference &inference;
  ir::Context &context;
  ir::Builder &build;
  const DataType &data;
  GlobalName label;
  ArrayRef<Occurrence> occurrences;
  const Constructor &first;
  TypeRef type;
  Span span;
};

} // namespace

void validateFields(Inference &inference, const DataType &data) {
  for (const auto &[label, occurrences] : fieldsOf(data)) {
    Occurrence first = occurrences.front();
    for (Occurrence other : llvm::drop_begin(occurrences))
      if (!ir::identical(shapeOf(inference, first), shapeOf(inference, other)))
        refuse(inference, other.span(), messages::FieldTypesDiffer, label.name, first.constructor->source->name.name,
               other.constructor->source->name.name);
  }
}

void declareSelectors(Inference &inference, const DataType &data) {
  for (const auto &[label, occurrences] : fieldsOf(data)) Selector(inference, data, label, occurrences).declare();
}

} // namespace matcha::tc
