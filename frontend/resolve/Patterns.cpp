// Patterns, which bind from left to right in a match, and all at once in a pattern binding.
#include "frontend/resolve/Operators.h"
#include "frontend/resolve/Resolver.h"

namespace matcha::frontend {

using namespace ast;

namespace {

/// The variable that this very node binds, if any.
Variable *binderOf(Pattern *pattern) {
  if (auto *variable = dyn_cast<VarPattern>(pattern)) return variable->variable;
  if (auto *as = dyn_cast<AsPattern>(pattern)) return as->variable;
  if (auto *nPlusK = dyn_cast<NPlusKPattern>(pattern)) return nPlusK->variable;
  return nullptr;
}

void forEachSubpattern(Pattern *pattern, function_ref<void(Pattern *&)> visit) {
  auto each = [&](List<Pattern *> patterns) { llvm::for_each(patterns, visit); };
  switch (pattern->form) {
  case Pattern::Form::Wildcard:
  case Pattern::Form::Var:
  case Pattern::Form::Literal:
  case Pattern::Form::NPlusK: return;
  case Pattern::Form::Con: return each(cast<ConPattern>(pattern)->arguments);
  case Pattern::Form::Tuple: return each(cast<TuplePattern>(pattern)->components);
  case Pattern::Form::List: return each(cast<ListPattern>(pattern)->elements);
  case Pattern::Form::As: return visit(cast<AsPattern>(pattern)->pattern);
  case Pattern::Form::Lazy: return visit(cast<LazyPattern>(pattern)->pattern);
  case Pattern::Form::Bang: return visit(cast<BangPattern>(pattern)->pattern);
  case Pattern::Form::View: return visit(cast<ViewPattern>(pattern)->pattern);
  case Pattern::Form::Annotated: return visit(cast<AnnotatedPattern>(pattern)->pattern);
  case Pattern::Form::Paren: return visit(cast<ParenPattern>(pattern)->inner);
  case Pattern::Form::Record:
    for (FieldUse<Pattern> &field : cast<RecordPattern>(pattern)->fields) visit(field.value);
    return;
  case Pattern::Form::Infix:
    for (InfixItem<Pattern> &item : cast<InfixPattern>(pattern)->items) {
      if (item.op) visit(item.op);
      visit(item.operand);
    }
    return;
  }
}

class PatternResolver {
public:
  enum class Use : uint8_t { Match, Binding };

  PatternResolver(Resolver &resolver, Use use) : resolver(resolver), use(use), siblings(resolver.variables.size()) {}

  void resolve(Pattern *&pattern) {
    if (auto *constructor = dyn_cast<ConPattern>(pattern))
      resolveReference(resolver, Space::Value, constructor->constructor, "data constructor");
    else if (auto *view = dyn_cast<ViewPattern>(pattern))
      resolveExpr(resolver, view->view);
    else if (auto *annotated = dyn_cast<AnnotatedPattern>(pattern))
      bindSignature(annotated->type);
    else if (use == Use::Match)
      bind(pattern);

    forEachSubpattern(pattern, [&](Pattern *&part) { resolve(part); });
    if (auto *paren = dyn_cast<ParenPattern>(pattern))
      pattern = paren->inner;
    else if (auto *infix = dyn_cast<InfixPattern>(pattern))
      pattern = associateItems(*infix);
  }

private:
  void bind(Pattern *pattern) {
    if (auto *record = dyn_cast<RecordPattern>(pattern)) {
      resolveFields(resolver, *record);
      if (record->writtenDots) dots.push_back(record->writtenDots);
    } else if (Variable *variable = binderOf(pattern)) {
      Local *local = bindVariable(resolver, variable, siblings);
      local->implicit = llvm::is_contained(dots, variable->span);
      checkShadowing(resolver, *local);
    }
  }

  void bindSignature(Scheme &scheme) {
    FreeVariables free(resolver);
    free.add(scheme.body);
    if (use == Use::Binding)
      for (const TypeVariable *variable : free.found())
        resolver.diagnostics.report(variable->span, PatternBindsType, variable->name);
    scheme.implicit = free.bind();
    resolveType(resolver, scheme.body);
  }

  Pattern *associateItems(InfixPattern &infix) {
    auto describe = [&](Pattern *op) {
      return Operator::of(resolver.catalog, Space::Value, cast<ConPattern>(op)->constructor);
    };
    auto apply = [&](Span start, Pattern *left, Pattern *op, Pattern *right) {
      cast<ConPattern>(op)->arguments = resolver.arena.copy(std::array{left, right});
      op->span = start.to(right->span);
      return op;
    };
    return associate<Pattern>(infix.items, resolver.diagnostics, describe, apply).root;
  }

  Resolver &resolver;
  Use use;
  size_t siblings;
  SmallVector<Span, 1> dots;
};

void collect(Resolver &resolver, Pattern *pattern, SmallVectorImpl<Variable *> &variables) {
  if (auto *record = dyn_cast<RecordPattern>(pattern)) resolveFields(resolver, *record);
  if (Variable *variable = binderOf(pattern)) variables.push_back(variable);
  forEachSubpattern(pattern, [&](Pattern *&part) { collect(resolver, part, variables); });
}

} // namespace

void bindPatterns(Resolver &resolver, List<Pattern *> patterns) {
  PatternResolver match(resolver, PatternResolver::Use::Match);
  for (Pattern *&pattern : patterns) match.resolve(pattern);
}

void collectVariables(Resolver &resolver, PatternBinding &binding) {
  SmallVector<Variable *, 4> variables;
  collect(resolver, binding.pattern, variables);
  binding.variables = resolver.arena.copy(variables);
}

void resolveBoundPattern(Resolver &resolver, Pattern *&pattern) {
  PatternResolver(resolver, PatternResolver::Use::Binding).resolve(pattern);
}

} // namespace matcha::frontend
