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
  if (family->flavour == TyCon::Flavour::BuiltinFamily)
    return {fmt::format(llvm::all_of(spineOf(call).arguments, isValue) ? fmt::runtime("`{}` has no value")
                                                                       : fmt::runtime("`{}` needs literals to reduce"),
                        show(call))};
  constexpr size_t MostLines = 4;
  std::vector<std::string> lines;
  TypeRef firstUnknown = nullptr;
  for (const Axiom *equation : memory.instances.equations(family).equations) {
    Matching outcome = FamilyCall(memory, scope.rewriter(), call).test(*equation);
    if (detail == Detail::Obstacles && (outcome == Matching::Apart || lines.size() == MostLines)) continue;
    std::string name = family->flavour == TyCon::Flavour::OpenFamily ? "the instance"
                                                                     : fmt::format("equation {},", equation->index + 1);
    name += fmt::format(" `{}`{}", showType(memory.context, memory.context.apps(family, equation->patterns)),
                        name.back() == ',' ? "," : "");
    std::string place = whereIs(memory.inference.diagnostics.sources, equation->span);
    TypeRef unknown = outcome == Matching::Blocked ? findUnknown(memory, *equation, call) : nullptr;
    if (!firstUnknown) firstUnknown = unknown;
    if (outcome == Matching::Apart)
      lines.push_back(fmt::format("{} is apart{}", name, place));
    else if (outcome == Matching::Matched)
      lines.push_back(fmt::format("{} matches, but must wait for those before it{}", name, place));
    else if (unknown)
      lines.push_back(fmt::format("`{}` does not reduce while `{}` is unknown: {} might match{}", show(call),
                                  show(unknown), name, place));
    else
      lines.push_back(fmt::format("`{}` does not reduce, as types that differ here may yet be equal: {} might match{}",
                                  show(call), name, place));
  }
  if (lines.empty()) lines.push_back(fmt::format("no equation of `{}` matches `{}`", family->name.name, show(call)));
  if (detail == Detail::Obstacles && firstUnknown && saturatedFamily(firstUnknown)) {
    // The innermost stuck call is the cause, however many lie between.
    while (TypeRef inner = findPart(firstUnknown, Type::HasFamily,
                                    [&](TypeRef part) { return part != firstUnknown && saturatedFamily(part); }))
      firstUnknown = inner;
    llvm::append_range(lines, explainStuck(scope, firstUnknown, show, detail));
  }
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
