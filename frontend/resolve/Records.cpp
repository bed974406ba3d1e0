// The fields in record braces, and the `..` that stands for the rest of them.
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

namespace {

/// `constructor` is null for an update, or if it was not in scope.
void resolveLabel(Resolver &resolver, Reference &label, const Entity *constructor) {
  const Entity *field = nullptr;
  if (constructor && !label.source.qualifier && resolver.has(Extension::DisambiguateRecordFields))
    field = findMember(resolver, Space::Value, constructor->parent, label.source.name);
  if (!field) field = lookupGlobal(resolver, Space::Value, label.source, "record field");
  if (!field) return;
  if (field->sort != Entity::Sort::Field) resolver.diagnostics.report(label.source.span, NotAField, label.source.str());
  label.global = field->name;
}

/// Returns the names of the labels.
template <class Value>
DenseSet<Name> resolveLabels(Resolver &resolver, List<FieldUse<Value>> fields, const Entity *constructor) {
  DenseSet<Name> given;
  for (FieldUse<Value> &field : fields) {
    resolveLabel(resolver, field.label, constructor);
    if (!given.insert(field.label.source.name).second)
      resolver.diagnostics.report(field.label.source.span, RepeatedField, field.label.source.name);
  }
  return given;
}

/// `valueFor` gives what `..` means for a field, or null to leave the field out.
template <class Record, class Value>
void resolveRecord(Resolver &resolver, Record &record, function_ref<Value *(const SourceName &label)> valueFor) {
  const Entity *constructor = resolveReference(resolver, Space::Value, record.constructor, "data constructor");
  DenseSet<Name> given = resolveLabels(resolver, record.fields, constructor);
  if (!record.writtenDots || !constructor) return;
  if (constructor->fields.empty() || !constructor->fields[0]) {
    resolver.diagnostics.report(record.writtenDots, DotsWithoutFields, constructor->name.name);
    return;
  }
  SmallVector<FieldUse<Value>, 8> fields(record.fields);
  for (Name name : constructor->fields) {
    SourceName label{{}, name, record.writtenDots};
    Value *value = given.contains(name) ? nullptr : valueFor(label);
    if (const Entity *field = value ? findMember(resolver, Space::Value, constructor->parent, name) : nullptr)
      fields.push_back({{field->name, label}, value});
  }
  record.fields = resolver.arena.copy(fields);
}

} // namespace

void resolveFields(Resolver &resolver, RecordPattern &record) {
  resolveRecord<RecordPattern, Pattern>(resolver, record, [&](const SourceName &label) {
    return resolver.make<VarPattern>(label.span, resolver.arena.make<Variable>(Variable{label.name, label.span}));
  });
}

void resolveFields(Resolver &resolver, RecordExpr &record) {
  resolveRecord<RecordExpr, Expr>(resolver, record, [&](const SourceName &label) {
    return resolver.variables.find(label.name) ? resolver.make<VarExpr>(label.span, nullptr, Reference{{}, label})
                                               : nullptr;
  });
}

void resolveFields(Resolver &resolver, UpdateExpr &update) { resolveLabels(resolver, update.fields, nullptr); }

} // namespace matcha::frontend
