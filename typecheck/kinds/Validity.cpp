#include "typecheck/kinds/Validity.h"

#include "typecheck/kinds/KindMemory.h"
#include "typecheck/kinds/Messages.h"
#include "typecheck/kinds/Refuse.h"
#include "typecheck/kinds/TypeParts.h"
#include "typecheck/report/Report.h"

namespace matcha::tc {

using namespace ir;

namespace {

/// What a position in a type allows of `forall`s and contexts.
enum class Position : uint8_t {
  /// At the front of a signature.
  Prenex,
  /// Under RankNTypes.
  HigherRank,
  /// The argument of anything but an arrow.
  Argument,
};

class Validator {
public:
  Validator(Inference &inference, Site site, Span span)
      : inference(inference), builtins(inference.builtins), site(site), span(span) {}

  void visit(TypeRef type, Position position) {
    if (!isa<AppType, ForAllType>(type) || kindMemory(inference).monotypes.contains(type) ||
        !seen.insert({type, unsigned(position)}).second)
      return;
    if (const auto *quantified = dyn_cast<ForAllType>(type)) return visitForAll(*quantified, position);
    if (std::optional<QualifiedType> qualified = builtins.asDictFunction(type)) {
      allowPolytype(type, position);
      visitConstraint(qualified->context);
      return visit(qualified->body, position);
    }
    const auto &application = *cast<AppType>(type);
    if (std::optional<FunctionType> function = builtins.asFunction(type)) {
      if (position == Position::Prenex) position = Position::HigherRank;
      visit(function->parameter, position);
      return visit(function->result, position);
    }
    visit(application.function, Position::Argument);
    visit(application.argument, Position::Argument);
  }

private:
  void visitForAll(const ForAllType &type, Position position) {
    allowPolytype(&type, position);
    TypeRef body = instantiateWhile(inference.context, &type, [&](const ForAllType &binder, TypeRef kind) {
      if (binder.visibility == Visibility::Required && site != Site::Kind && site != Site::Synonym)
        refuse(inference, span, messages::VisibleForAllInTerm, show(inference, &type));
      return inference.freshSkolem(binder.name, kind);
    });
    visit(body, position);
  }

  void visitConstraint(TypeRef constraint) {
    if (site != Site::Kind) return validateConstraint(inference, constraint, ContextOf::Type, span);
    if (builtins.asBoxedEquality(constraint)) refuse(inference, span, Unsupported, "equality constraints in kinds");
    refuse(inference, span, messages::ConstraintInKind, show(inference, constraint));
  }

  void allowPolytype(TypeRef type, Position position) {
    if (position == Position::HigherRank) demand(inference, Extension::RankNTypes, span, "a higher-rank type");
    if (position != Position::Argument) return;
    if (site == Site::Instance)
      refuse(inference, span, messages::IllegalPolytype, show(inference, type), "part of an instance or equation");
    inference.diagnostics.report(span, messages::IllegalPolytype, show(inference, type), "the argument of a type")
        .add(messages::WrapPolytype);
    throw Abandon();
  }

  Inference &inference;
  Builtins &builtins;
  Site site;
  Span span;
  llvm::SmallDenseSet<std::pair<TypeRef, unsigned>, 32> seen;
};

Position outermost(Site site) {
  switch (site) {
  case Site::Signature:
  case Site::Kind: return Position::Prenex;
  case Site::PatternSignature:
  case Site::Field:
  case Site::Synonym: return Position::HigherRank;
  case Site::TypeArgument:
  case Site::Instance: break;
  }
  return Position::Argument;
}

void gateEquality(Inference &inference, Span span) {
  const frontend::Extensions &extensions = inference.extensions;
  if (extensions.edition() != frontend::Edition::GHC2021 && !extensions.has(Extension::GADTs))
    demand(inference, Extension::TypeFamilies, span, "an equality constraint");
}

void gateClassArguments(Inference &inference, const Spine &constraint, ContextOf owner, Span span) {
  if (inference.extensions.has(Extension::FlexibleContexts)) return;
  if (owner == ContextOf::Instance && inference.extensions.has(Extension::UndecidableInstances)) return;
  for (TypeRef argument : visibleArguments(inference.builtins, constraint))
    if (!isa<TyVar, Meta>(headOf(argument)))
      demand(inference, Extension::FlexibleContexts, span,
             fmt::format("a constraint on `{}`, which is not a variable,", show(inference, argument)));
}

} // namespace

void validateType(Inference &inference, TypeRef type, Site site, Span span) {
  Validator(inference, site, span).visit(type, outermost(site));
  bool classifiesTerms = site == Site::Signature || site == Site::PatternSignature || site == Site::Field;
  if (classifiesTerms && type->has(Type::HasFamily) && reportCustomTypeError(inference, type, span)) throw Abandon();
}

void validateConstraint(Inference &inference, TypeRef constraint, ContextOf owner, Span span) {
  Spine spine = spineOf(constraint);
  const TyCon *head = spine.con();
  if (head && Builtins::isConstraintTuple(head)) {
    for (TypeRef component : spine.arguments) validateConstraint(inference, component, owner, span);
    return;
  }
  validateType(inference, constraint, Site::TypeArgument, span);
  if (head == inference.builtins.equal)
    gateEquality(inference, span);
  else if (head && !head->isFamily() && head->name.name.text() != "~~")
    gateClassArguments(inference, spine, owner, span);
}

void validatePattern(Inference &inference, TypeRef pattern, StringRef place, Span span) {
  validateType(inference, pattern, Site::Instance, span);
  if (TypeRef part = findUnmatchable(inference.context, pattern))
    refuse(inference, span, isa<TyCon>(headOf(part)) ? messages::FamilyInPattern : messages::UnmatchableInPattern,
           show(inference, part), place);
}

} // namespace matcha::tc
