#include "typecheck/exceptions/Value.h"

#include <llvm/ADT/SetVector.h>

namespace matcha::exceptions {
namespace {

const Group::Member &memberOf(const Shape *shape) { return shape->group->members[shape->outermost]; }

bool isData(const Shape *shape, const ir::DataDecl *data) {
  return shape->form == Shape::Form::Data && memberOf(shape).data == data;
}

} // namespace

Value Values::after(AnnotationRef set, Value value) const {
  value.at[value.shape->outermost] = calculus.unite(value.outermost(), set);
  return value;
}

Value Values::evaluated(Value value) const {
  if (!value.shape->sharesOutermost()) value.at[value.shape->outermost] = calculus.empty();
  return value;
}

Value Values::join(const Value &left, const Value &right) const {
  if (right.shape == shapes.leaf()) return after(right.outermost(), left);
  const Shape *shape = shapes.join(left.shape, right.shape);
  Value joined = convert(left, shape);
  Value converted = convert(right, shape);
  for (auto [mine, other] : llvm::zip_equal(joined.at, converted.at)) mine = calculus.unite(mine, other);
  return joined;
}

AnnotationRef Values::beneath(const Value &value) const {
  Value inner = evaluated(value);
  SmallVector<AnnotationRef> sets;
  for (AnnotationRef annotation : inner.at) sets.push_back(calculus.everythingIn(annotation));
  return calculus.unite(sets);
}

AnnotationRef Values::everythingIn(const Value &value) const {
  return calculus.unite(value.outermost(), beneath(value));
}

Value Values::expand(const Value &value, const Shape *shape) const {
  AnnotationRef inner = beneath(value);
  Value expanded{shape};
  for (const Kind *kind : shapes.kindsOf(shape))
    expanded.at.push_back(kind->isSet() ? inner : calculus.worstOperator(kind, inner));
  return after(value.outermost(), evaluated(std::move(expanded)));
}

Value Values::convert(const Value &value, const Shape *shape) const {
  if (value.shape == shape) return value;
  if (value.shape == shapes.leaf() || shape == shapes.leaf()) return after(value.outermost(), leastAt(shape));
  if (value.shape->form != shape->form || shape->form == Shape::Form::Opaque) return expand(value, shape);
  if (shape->form == Shape::Form::Data)
    return isData(value.shape, memberOf(shape).data) ? convertData(value, shape) : expand(value, shape);

  if (shape->form == Shape::Form::Action) {
    ActionParts parts = partsOf(value);
    return after(parts.forcing, action(parts.running, convert(parts.result, shape->result)));
  }
  auto call = [&](ArrayRef<Value> argument) { return convert(apply(evaluated(value), argument), shape->result); };
  return after(value.outermost(), lambda(shape->parameter, call));
}

/// Between two layouts of one data type: each field goes to its counterpart.
Value Values::convertData(const Value &value, const Shape *shape) const {
  Value converted = leastAt(shape);
  llvm::SetVector<std::pair<const Shape *, const Shape *>> pairs;
  pairs.insert({value.shape, shape});
  for (size_t next = 0; next < pairs.size(); ++next) {
    auto [from, to] = pairs[next];
    converted.at[to->outermost] = calculus.unite(converted.at[to->outermost], value.at[from->outermost]);
    for (auto [sources, targets] : llvm::zip_equal(memberOf(from).constructors, memberOf(to).constructors)) {
      for (auto [source, target] : llvm::zip_equal(sources, targets)) {
        if (from->group->holds(source) && to->group->holds(target) && isData(source.shape, memberOf(target.shape).data))
          pairs.insert({source.shape, target.shape});
        else
          inject(converted, target, project(value, source));
      }
    }
  }
  return converted;
}

Parameters Values::complete(ArrayRef<const Shape *> parameters) const {
  Parameters completed{calculus.freshVariables(0)};
  for (const Shape *shape : parameters) {
    Value &value = completed.values.emplace_back(shape);
    for (const Kind *kind : shapes.kindsOf(shape))
      value.at.push_back(calculus.variable(calculus.freshVariables(1), kind));
  }
  return completed;
}

Value Values::lambda(const Parameters &parameters, Value body) const {
  size_t count = 0;
  for (const Value &parameter : llvm::reverse(parameters.values)) {
    count += parameter.at.size();
    body.shape = shapes.function(parameter.shape, body.shape);
  }
  calculus.abstract(body.at, parameters.first, count);
  body.at.insert(body.at.begin(), parameters.values.size(), calculus.empty());
  return body;
}

Value Values::lambda(ArrayRef<const Shape *> parameters, function_ref<Value(ArrayRef<Value>)> body) const {
  Parameters completed = complete(parameters);
  return lambda(completed, body(completed.values));
}

Value Values::apply(Value function, ArrayRef<Value> arguments) const {
  SmallVector<AnnotationRef, 8> actuals;
  size_t taken = 0;
  for (; taken < arguments.size() && function.shape->form == Shape::Form::Function; ++taken) {
    llvm::append_range(actuals, convert(arguments[taken], function.shape->parameter).at);
    function.shape = function.shape->result;
  }
  if (taken > 0) {
    calculus.apply(function.at, actuals);
    AnnotationRef forced = calculus.unite(ArrayRef(function.at).take_front(taken));
    function.at.erase(function.at.begin(), function.at.begin() + taken);
    function = after(forced, std::move(function));
  }
  if (taken == arguments.size() || function.shape == shapes.leaf()) return function;

  SmallVector<AnnotationRef> risks{beneath(function)};
  for (const Value &argument : arguments.drop_front(taken)) risks.push_back(everythingIn(argument));
  return after(function.outermost(), anywhere(calculus.unite(risks)));
}

Value Values::action(AnnotationRef running, const Value &result) const {
  Value whole{shapes.action(result.shape), {calculus.empty(), running}};
  llvm::append_range(whole.at, result.at);
  return whole;
}

ActionParts Values::partsOf(const Value &action) const {
  if (action.shape == shapes.leaf()) return {action.outermost(), calculus.empty(), least()};
  if (action.shape->form != Shape::Form::Action)
    return {action.outermost(), beneath(action), anywhere(beneath(action))};
  return {action.at[0], action.at[Shape::Running], {action.shape->result, {action.at.begin() + 2, action.at.end()}}};
}

Value Values::project(const Value &data, const Group::Field &field) const {
  if (data.shape->group->holds(field)) return {field.shape, data.at};
  const auto *first = data.at.begin() + field.offset;
  return {field.shape, {first, first + field.shape->size}};
}

void Values::inject(Value &data, const Group::Field &field, const Value &value) const {
  AnnotationRef *first = data.at.begin() + (data.shape->group->holds(field) ? 0 : field.offset);
  if (value.shape == shapes.leaf()) {
    first[field.shape->outermost] = calculus.unite(first[field.shape->outermost], value.outermost());
    return;
  }
  Value converted = convert(value, field.shape);
  for (auto [position, annotation] : llvm::enumerate(converted.at))
    first[position] = calculus.unite(first[position], annotation);
}

Value Values::construct(const Shape *shape, const ir::DataCon &constructor, ArrayRef<Value> fields) const {
  SmallVector<AnnotationRef> forced;
  for (auto [field, isStrict] : llvm::zip_equal(fields, constructor.strict))
    if (isStrict) forced.push_back(field.outermost());

  if (!isData(shape, constructor.parent)) {
    SmallVector<AnnotationRef> held;
    for (const Value &field : fields) held.push_back(everythingIn(field));
    return {shapes.opaque(), {calculus.unite(forced), calculus.unite(held)}};
  }
  Value data = leastAt(shape);
  for (auto [place, field] : llvm::zip_equal(memberOf(shape).constructors[constructor.tag], fields))
    inject(data, place, field);
  return after(calculus.unite(forced), std::move(data));
}

Value Values::field(const Value &data, const ir::DataCon &constructor, size_t index) const {
  if (data.shape == shapes.leaf()) return least();
  if (!isData(data.shape, constructor.parent)) return anywhere(beneath(data));
  return project(data, memberOf(data.shape).constructors[constructor.tag][index]);
}

} // namespace matcha::exceptions
