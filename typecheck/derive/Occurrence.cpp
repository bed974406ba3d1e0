#include "typecheck/derive/Occurrence.h"

#include "ir/Substitute.h"
#include "typecheck/solver/Shape.h"

namespace matcha::tc::deriving {

Occurrence occurrenceIn(const Subject &subject, TypeRef type) {
  using Form = Occurrence::Form;
  ir::Context &context = subject.inference.context;
  if (type == subject.parameter()) return {Form::Itself};
  if (!mentions(type, subject.parameter())) return {Form::Absent};
  if (const auto *quantified = dyn_cast<ir::ForAllType>(type))
    return occurrenceIn(subject,
                        ir::instantiate(context, *quantified, context.tyVar(quantified->name, quantified->kind)));
  if (auto qualified = context.builtins.asDictFunction(type))
    return mentions(qualified->context, subject.parameter()) ? Occurrence{Form::Misplaced}
                                                             : occurrenceIn(subject, qualified->body);
  if (auto function = context.builtins.asFunction(type))
    return {Form::Function, {function->parameter, function->result}};
  if (ir::Spine spine = ir::spineOf(type); spine.con() && ir::Builtins::isTuple(spine.con()))
    return {Form::Tuple, {spine.arguments.begin(), spine.arguments.end()}};

  const auto &application = *cast<ir::AppType>(type);
  if (classify(context, application) != Application::Matchable || mentions(application.function, subject.parameter()))
    return {Form::Misplaced};
  return {Form::Applied, {application.function, application.argument}};
}

} // namespace matcha::tc::deriving
