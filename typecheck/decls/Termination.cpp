#include "typecheck/decls/Termination.h"

#include "typecheck/decls/Messages.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"
#include "typecheck/solver/Shape.h"

#include <llvm/ADT/MapVector.h>
#include <llvm/Support/MathExtras.h>

#include <map>

namespace matcha::tc {

using namespace ir;

namespace {

/// How often each constant and variable occurs in some types, written out as trees.
class Measure {
public:
  explicit Measure(ArrayRef<TypeRef> types) {
    // A node is made after its parts, so going down by age passes each node's count on once, and complete.
    std::map<uint32_t, std::pair<TypeRef, uint64_t>, std::greater<>> pending;
    auto add = [&](TypeRef type, uint64_t count) {
      auto &[node, total] = pending[type->id];
      node = type;
      total = llvm::SaturatingAdd(total, count);
    };
    for (TypeRef type : types) add(type, 1);
    while (!pending.empty()) {
      auto [type, count] = pending.extract(pending.begin()).mapped();
      if (const auto *application = dyn_cast<AppType>(type)) {
        add(application->function, count);
        add(application->argument, count);
        continue;
      }
      size = llvm::SaturatingAdd(size, count);
      if (const auto *variable = dyn_cast<TyVar>(type)) occurrences[variable] = count;
    }
  }

  uint64_t size = 0;
  llvm::SmallMapVector<const TyVar *, uint64_t, 8> occurrences;
};

bool hasCall(ArrayRef<TypeRef> types) {
  return llvm::any_of(types, [](TypeRef type) { return findPart(type, Type::HasFamily, saturatedFamily); });
}

/// Compares the parts of an equation or an instance with its head.
class Descent {
public:
  Descent(Inference &inference, TypeRef head, ArrayRef<TypeRef> arguments, Span span)
      : inference(inference), head(head), limit(arguments), span(span) {}

  /// Only the `sized` arguments count towards the size.
  void check(TypeRef part, ArrayRef<TypeRef> arguments, ArrayRef<TypeRef> sized) {
    if (hasCall(arguments)) return report(part, "has a type family in its arguments");
    Measure measure(arguments);
    for (auto [variable, count] : measure.occurrences)
      if (count > limit.occurrences.lookup(variable))
        return report(part,
                      fmt::format("mentions `{}` more often than `{}` does", variable->name, show(inference, head)));
    if (Measure(sized).size >= limit.size) report(part, fmt::format("is no smaller than `{}`", show(inference, head)));
  }

  void report(TypeRef part, const std::string &fault) {
    if (std::exchange(reported, true)) return;
    inference.diagnostics.report(span, messages::MayNotTerminate, show(inference, part), fault)
        .add(frontend::EnableExtension, "UndecidableInstances");
  }

private:
  Inference &inference;
  TypeRef head;
  Measure limit;
  Span span;
  bool reported = false;
};

void checkConstraint(Inference &inference, Descent &descent, TypeRef constraint) {
  Spine spine = spineOf(constraint);
  const TyCon *head = spine.con();
  if (!head || head->isFamily()) return descent.check(constraint, constraint, constraint);
  if (Builtins::isConstraintTuple(head)) {
    for (TypeRef component : spine.arguments) checkConstraint(inference, descent, component);
    return;
  }
  bool alwaysEnds = inference.builtins.asBoxedEquality(constraint) || spine.arguments.empty() ||
                    head->name == nameOf(KnownType::Typeable) || head->name.name.text() == "~~";
  if (!alwaysEnds) descent.check(constraint, spine.arguments, visibleArguments(inference.builtins, spine));
}

} // namespace

void checkTermination(Inference &inference, const Axiom &equation) {
  if (!equation.rhs->has(Type::HasFamily) || inference.extensions.has(Extension::UndecidableInstances)) return;
  Descent descent(inference, inference.context.apps(equation.family, equation.patterns), equation.patterns,
                  equation.span);
  forEachCall(equation.rhs, [&](TypeRef call) {
    Spine spine = spineOf(call);
    if (spine.head == inference.builtins.any || Context::isLambda(spine.con())) return;
    descent.check(call, spine.arguments, spine.arguments);
    if (inference.options.strongTermination && call != equation.rhs)
      descent.report(call, "is not the whole right side, as `-fstrong-termination` demands");
  });
}

void checkTermination(Inference &inference, const InstanceInfo &instance) {
  if (instance.context.empty() || inference.extensions.has(Extension::UndecidableInstances)) return;
  Descent descent(inference, inference.context.apps(instance.cls, instance.arguments), instance.arguments,
                  instance.span);
  for (TypeRef constraint : instance.context) checkConstraint(inference, descent, constraint);
}

} // namespace matcha::tc
