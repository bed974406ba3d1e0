#include "typecheck/report/Explain.h"

#include "typecheck/solver/FamilyCall.h"

namespace matcha::tc {

using namespace ir;
using Reason = Origin::Reason;

namespace {

std::string quotedOr(Name name, StringRef otherwise) { return name ? fmt::format("`{}`", name) : otherwise.str(); }

std::string whyExpected(const Origin &origin) {
  switch (origin.reason) {
  case Reason::Argument:
    return fmt::format("in argument {} of {}", origin.index, quotedOr(origin.name, "the function"));
  case Reason::FunctionShape:
    return fmt::format("{} has {} argument{} here", quotedOr(origin.name, "the function"), origin.index,
                       origin.index == 1 ? "" : "s");
  case Reason::Pattern: return "a pattern must have the type of what it matches";
  case Reason::Syntax: return origin.name ? fmt::format("required by {}", origin.name) : "";
  case Reason::HigherRank: return "a polymorphic type is expected here";
  case Reason::Method: return fmt::format("the class gives the type of {}", quotedOr(origin.name, "the method"));
  case Reason::Signature:
  case Reason::Inferred:
  case Reason::Deriving:
  case Reason::Declaration: return "required by " + describeBinder(origin);
  default: return "";
  }
}

std::string whyWanted(const Origin &origin) {
  switch (origin.reason) {
  case Reason::Use: return fmt::format("required by this use of {}", quotedOr(origin.name, "an overloaded value"));
  case Reason::Literal: return "required by this literal";
  case Reason::Superclass: return "required as a superclass of this instance";
  default: return whyExpected(origin);
  }
}

/// The first part of `type` that is unknown where the pattern has a constant; or null.
TypeRef findUnknown(SolverMemory &memory, TypeRef pattern, TypeRef type) {
  if (isa<TyVar>(pattern)) return nullptr;
  if (isa<TyVar, Meta>(type) || memory.isOpaque(type)) return type;
  const auto *left = dyn_cast<AppType>(pattern);
  const auto *right = dyn_cast<AppType>(type);
  if (!left || !right) return nullptr;
  TypeRef found = findUnknown(memory, left->function, right->function);
  return found ? found : findUnknown(memory, left->argument, right->argument);
}

TypeRef findUnknown(SolverMemory &memory, const Axiom &equation, TypeRef call) {
  for (auto [pattern, argument] : llvm::zip(equation.patterns, spineOf(call).arguments))
    if (TypeRef unknown = findUnknown(memory, pattern, argument)) return unknown;
  return nullptr;
}

/// The innermost stuck call is the cause, however many lie around it.
TypeRef innermostCall(TypeRef call) {
  auto isInnerCall = [&](TypeRef part) { return part != call && !part->looseDepth && saturatedFamily(part); };
  while (TypeRef inner = findPart(call, Type::HasFamily, isInnerCall)) call = inner;
  return call;
}

std::string describeEquation(Context &context, const Axiom &equation) {
  std::string lhs = showType(context, context.apps(equation.family, equation.patterns));
  if (equation.family->flavour == TyCon::Flavour::OpenFamily) return fmt::format("the instance `{}`", lhs);
  return fmt::format("equation {}, `{}`,", equation.index + 1, lhs);
}

std::string renderMessage(TypeShower &show, TypeRef message) {
  Spine spine = spineOf(message);
  StringRef name = spine.con() ? spine.con()->name.name.text() : "";
  ArrayRef<TypeRef> parts = spine.arguments;
  if (name == "'Text" && parts.size() == 1 && isa<SymbolType>(parts[0])) return cast<SymbolType>(parts[0])->text.str();
  if (name == "'ShowType" && !parts.empty()) return show(parts.back());
  if ((name != "':<>:" && name != "':$$:") || parts.size() != 2) return show(message);
  std::string first = renderMessage(show, parts[0]);
  return first + (name == "':$$:" ? "\n    " : "") + renderMessage(show, parts[1]);
}

TypeRef findTypeError(TypeRef type, UnderFamilies under, DenseSet<TypeRef> &seen) {
  if (!type->has(Type::HasFamily) || !seen.insert(type).second) return nullptr;
  if (const auto *quantified = dyn_cast<ForAllType>(type)) return findTypeError(quantified->body, under, seen);
  const auto *application = dyn_cast<AppType>(type);
  if (!application) return nullptr;
  if (const TyCon *family = saturatedFamily(type)) {
    if (family->name == nameOf(KnownType::TypeError)) return application->argument;
    if (under == UnderFamilies::Skip) return nullptr;
  }
  TypeRef found = findTypeError(application->function, under, seen);
  return found ? found : findTypeError(application->argument, under, seen);
}

} // namespace

std::string whereIs(const SourceManager &sources, Span span) {
  if (!span) return "";
  Location location = sources.locate(span);
  return fmt::format(" ({}:{})", location.path, location.line);
}

std::string explainOrigin(const SourceManager &sources, const Wanted &wanted) {
  const Wanted *root = &wanted;
  while (root->parent) root = root->parent;
  std::string reason = root->form == Wanted::Form::Dictionary ? whyWanted(wanted.origin) : whyExpected(wanted.origin);
  if (reason.empty() && wanted.origin.source) reason = "the expected type comes from a signature";
  return reason.empty() ? reason : reason + whereIs(sources, wanted.origin.source);
}

std::string describeBinder(const Origin &origin) {
  switch (origin.reason) {
  case Reason::Signature:
    return origin.name ? fmt::format("the signature of `{}`", origin.name) : "the type annotation";
  case Reason::Inferred: return "the inferred type of " + quotedOr(origin.name, "the binding");
  case Reason::Ambiguity: return "the type of " + quotedOr(origin.name, "the expression");
  case Reason::Pattern: return "the match on " + quotedOr(origin.name, "a constructor");
  case Reason::Instance:
  case Reason::Superclass: return "the instance declaration";
  case Reason::Method: return "the type of the method " + quotedOr(origin.name, "");
  case Reason::Deriving: return "the derived instance of " + quotedOr(origin.name, "the class");
  case Reason::Declaration: return "the declaration of " + quotedOr(origin.name, "the type");
  default: return "the polymorphic type that is expected";
  }
}

std::vector<std::string> explainStuck(const Scope &scope, TypeRef call, TypeShower &show, Detail detail) {
  SolverMemory &memory = scope.memory;
  const TyCon *family = saturatedFamily(call);
  if (family->flavour == TyCon::Flavour::BuiltinFamily) {
    bool undefined = llvm::all_of(spineOf(call).arguments, isValue);
    return {fmt::format("`{}` {}", show(call), undefined ? "has no value" : "needs literals to reduce")};
  }
  constexpr size_t MostLines = 4;
  std::vector<std::string> lines;
  SmallVector<TypeRef, 2> unknowns;
  for (const Axiom *equation : memory.instances.equations(family).equations) {
    Matching outcome = FamilyCall(memory, scope.rewriter(), call).test(*equation);
    if (detail == Detail::Obstacles && (outcome != Matching::Blocked || lines.size() == MostLines)) continue;
    std::string line = describeEquation(memory.context, *equation);
    if (outcome != Matching::Blocked) {
      line += outcome == Matching::Apart ? " is apart" : " matches, but must wait for those before it";
    } else if (TypeRef unknown = findUnknown(memory, *equation, call); llvm::is_contained(unknowns, unknown)) {
      line += " might match too";
    } else {
      unknowns.push_back(unknown);
      std::string cause =
          unknown ? fmt::format("`{}` is unknown", show(unknown)) : "some of its parts may yet be equal";
      line = fmt::format("`{}` does not reduce while {}: {} might match", show(call), cause, line);
    }
    lines.push_back(line + whereIs(memory.inference.diagnostics.sources, equation->span));
  }
  if (lines.empty()) lines.push_back(fmt::format("no equation of `{}` matches `{}`", family->name.name, show(call)));
  if (detail == Detail::Obstacles && !unknowns.empty() && unknowns.front() && saturatedFamily(unknowns.front()))
    llvm::append_range(lines, explainStuck(scope, innermostCall(unknowns.front()), show, detail));
  return lines;
}

std::optional<std::string> customMessage(SolverMemory &memory, TypeRef type, UnderFamilies under) {
  DenseSet<TypeRef> seen;
  TypeRef message = findTypeError(type, under, seen);
  if (!message) return std::nullopt;
  TypeShower show(memory.context);
  return renderMessage(show, message);
}

} // namespace matcha::tc
