#include "typecheck/exceptions/Calculus.h"

#include "typecheck/exceptions/Clauses.h"

namespace matcha::exceptions {

/// Replaces atoms throughout annotations. A source becomes an annotation, and a guard becomes a condition.
class Rewriter {
public:
  /// The rule is given an atom whose wiring has been rewritten, and returns null to keep it.
  using Rule = function_ref<AnnotationRef(const Atom &)>;

  /// Only annotations that have the property `relevant` are looked into.
  Rewriter(Calculus &calculus, bool Annotation::*relevant, Rule rule)
      : calculus(calculus), relevant(relevant), rule(rule) {}

  AnnotationRef rewrite(AnnotationRef annotation) {
    if (!(annotation->*relevant)) return annotation;
    if (AnnotationRef known = results.lookup(annotation)) return known;
    Clauses all(calculus);
    for (const Clause &clause : annotation->clauses) rewriteInto(all, clause);
    AnnotationRef result = all.finish();
    return results[annotation] = result;
  }

  void rewriteEach(MutableArrayRef<AnnotationRef> annotations) {
    for (AnnotationRef &annotation : annotations) annotation = rewrite(annotation);
  }

private:
  void rewriteInto(Clauses &all, const Clause &clause) {
    AnnotationRef source = replacement(clause.source);
    if (source->isEmpty()) return;
    // The product of the guards' conditions, built from the left.
    SmallVector<Clause, 4> conditions{{UnitAtom, clause.fate}};
    for (AtomId guard : clause.guards()) {
      Clauses product(calculus);
      AnnotationRef factor = replacement(guard);
      for (const Clause &left : conditions)
        for (const Clause &right : factor->clauses) product.addUnder(left, right);
      ArrayRef<Clause> normal = product.normalise();
      conditions.assign(normal.begin(), normal.end());
    }
    for (Clause condition : conditions) {
      if (clause.source == LostAtom) {
        all.forget(condition);
        continue;
      }
      for (const Clause &one : source->clauses) all.addUnder(one, condition);
    }
  }

  AnnotationRef replacement(AtomId id) {
    if (AnnotationRef known = replacements.lookup(id)) return known;
    Atom atom = calculus.atom(id);
    if (atom.wiring) atom.wiring = rewrite(atom.wiring);
    AnnotationRef result = rule(atom);
    return replacements[id] = result ? result : calculus.single(atom);
  }

  Calculus &calculus;
  bool Annotation::*relevant;
  Rule rule;
  llvm::SmallDenseMap<AtomId, AnnotationRef, 16> replacements;
  llvm::SmallDenseMap<AnnotationRef, AnnotationRef, 8> results;
};

namespace {

constexpr unsigned DeepestWiring = 2;

bool isOnVariable(const Atom &atom) { return atom.form == Atom::Form::Constant || atom.form == Atom::Form::Passes; }

} // namespace

Calculus::Calculus(std::function<bool(Catcher, Label)> catches) : catchesLabel(std::move(catches)) {
  intern(Atom{Atom::Form::Unit});
  intern(Atom{Atom::Form::Lost});
  nothing = arena.make<Annotation>();
}

const Kind *Calculus::kind(const std::vector<const Kind *> &parameters) {
  return &kinds.try_emplace(parameters, Kind{parameters}).first->second;
}

uint32_t Calculus::freshVariables(size_t count) { return std::exchange(variableCount, variableCount + count); }

AtomId Calculus::intern(Atom atom) {
  if (atom.wiring && atom.wiring->depth >= DeepestWiring) {
    Clauses unguarded(*this);
    for (const Clause &wire : atom.wiring->clauses) unguarded.add({wire.source, Clause::Raised | Clause::Stored});
    atom.wiring = unguarded.finish();
  }
  uint64_t key =
      uint64_t(atom.form) | uint64_t(atom.isParameter) << 3 | uint64_t(atom.index) << 4 | uint64_t(atom.variable) << 32;
  auto [slot, isNew] = atomIds.try_emplace({key, atom.wiring}, atoms.size());
  if (isNew) atoms.push_back(atom);
  return slot->second;
}

AnnotationRef Calculus::intern(ArrayRef<Clause> normal) {
  if (normal.empty()) return nothing;
  auto bytesOf = [](ArrayRef<Clause> clauses) {
    static_assert(std::has_unique_object_representations_v<Clause>);
    return StringRef(reinterpret_cast<const char *>(clauses.data()), clauses.size() * sizeof(Clause));
  };
  if (AnnotationRef known = annotations.lookup(bytesOf(normal))) return known;

  auto *annotation = arena.make<Annotation>(Annotation{arena.copy(normal)});
  auto summarise = [&](AtomId id) {
    const Atom &atom = atoms[id];
    annotation->hasLabel |= atom.form == Atom::Form::Label;
    if (!isOnVariable(atom)) return;
    annotation->hasVariable = true;
    annotation->hasParameter |= atom.isParameter || atom.wiring->hasParameter;
    if (!atom.wiring->isEmpty()) annotation->depth = std::max<uint8_t>(annotation->depth, atom.wiring->depth + 1);
  };
  for (const Clause &clause : normal) {
    summarise(clause.source);
    llvm::for_each(clause.guards(), summarise);
  }
  return annotations[bytesOf(annotation->clauses)] = annotation;
}

AnnotationRef Calculus::single(Atom atom) {
  AtomId id = intern(atom);
  return intern(atom.form >= Atom::Form::Passes ? conditionOn(id) : Clause{id});
}

AnnotationRef Calculus::label(Label label) { return single({.form = Atom::Form::Label, .index = label}); }

AnnotationRef Calculus::variable(uint32_t number, const Kind *kind) {
  auto wiringOf = [&](const Kind *parameter) { return parameter->takesOperators() ? anyWiring() : nothing; };
  Clauses wires(*this);
  for (auto [argument, parameter] : llvm::enumerate(kind->parameters))
    for (uint32_t index = 0; index < parameter->parameters.size(); ++index)
      wires.addUnder({intern({Atom::Form::Wire, false, uint32_t(argument), index})},
                     conditionOn(intern({Atom::Form::Passes, true, uint32_t(argument), index, wiringOf(parameter)})));
  AnnotationRef wiring = wires.finish();

  Clauses all(*this);
  all.add({intern({Atom::Form::Constant, false, number, 0, wiring})});
  for (auto [argument, parameter] : llvm::enumerate(kind->parameters))
    all.addUnder({intern({Atom::Form::Constant, true, uint32_t(argument), 0, wiringOf(parameter)})},
                 conditionOn(intern({Atom::Form::Passes, false, number, uint32_t(argument), wiring})));
  return all.finish();
}

AnnotationRef Calculus::unite(AnnotationRef left, AnnotationRef right) {
  if (left == right || right->isEmpty()) return left;
  if (left->isEmpty()) return right;
  AnnotationRef &known = unions[{left, right}];
  if (!known) {
    Clauses all(*this);
    all.add(left);
    all.add(right);
    known = all.finish();
  }
  return known;
}

AnnotationRef Calculus::unite(ArrayRef<AnnotationRef> all) {
  Clauses clauses(*this);
  for (AnnotationRef one : all) clauses.add(one);
  return clauses.finish();
}

void Calculus::abstract(MutableArrayRef<AnnotationRef> bodies, uint32_t first, size_t count) {
  auto rename = [&](Atom atom) -> AnnotationRef {
    if (!isOnVariable(atom)) return nullptr;
    if (atom.isParameter) {
      atom.variable += count;
    } else if (atom.variable >= first && atom.variable - first < count) {
      atom.isParameter = true;
      atom.variable -= first;
    }
    return single(atom);
  };
  Rewriter(*this, &Annotation::hasVariable, rename).rewriteEach(bodies);
}

void Calculus::apply(MutableArrayRef<AnnotationRef> operators, ArrayRef<AnnotationRef> arguments) {
  auto substitute = [&](Atom atom) -> AnnotationRef {
    if (!atom.isParameter) return nullptr;
    if (atom.variable >= arguments.size()) {
      atom.variable -= arguments.size();
      return single(atom);
    }
    AnnotationRef argument = arguments[atom.variable];
    if (atom.form == Atom::Form::Constant) return constantOf(argument, atom.wiring);
    return conditionFor(underWiring(argument, atom.wiring),
                        [&](const Atom &source) { return source.isParameter && source.variable == atom.index; });
  };
  Rewriter(*this, &Annotation::hasParameter, substitute).rewriteEach(operators);
}

/// `op` when its operator arguments pass what `wiring` says. Its own parameters remain only as sources; any in its
/// guards came with the wiring, and are the caller's.
AnnotationRef Calculus::underWiring(AnnotationRef op, AnnotationRef wiring) {
  if (!op->hasParameter) return op;
  if (AnnotationRef known = wiredOperators.lookup({op, wiring})) return known;
  auto resolve = [&](const Atom &atom) -> AnnotationRef {
    if (!atom.isParameter) return nullptr;
    if (atom.form == Atom::Form::Constant)
      return unite(single({Atom::Form::Constant, true, atom.variable, 0, nothing}), lossOf(atom.wiring));
    if (wiring == anyWiring()) return single({Atom::Form::Unit});
    return conditionFor(wiring,
                        [&](const Atom &wire) { return wire.variable == atom.variable && wire.index == atom.index; });
  };
  AnnotationRef result = Rewriter(*this, &Annotation::hasParameter, resolve).rewrite(op);
  return wiredOperators[{op, wiring}] = result;
}

AnnotationRef Calculus::constantOf(AnnotationRef op, AnnotationRef wiring) {
  if (!op->hasParameter) return op;
  if (AnnotationRef known = constants.lookup({op, wiring})) return known;
  Clauses own(*this);
  for (const Clause &clause : underWiring(op, wiring)->clauses) {
    if (!atoms[clause.source].isParameter)
      own.add(clause);
    else if (wiring == anyWiring())
      own.forget(clause);
  }
  AnnotationRef result = own.finish();
  return constants[{op, wiring}] = result;
}

AnnotationRef Calculus::conditionFor(AnnotationRef annotation, function_ref<bool(const Atom &)> isSource) {
  Clauses condition(*this);
  for (Clause clause : annotation->clauses) {
    if (!isSource(atoms[clause.source])) continue;
    clause.source = UnitAtom;
    condition.add(clause);
  }
  return condition.finish();
}

AnnotationRef Calculus::lossOf(AnnotationRef forgotten) {
  Clauses losses(*this);
  for (const Clause &clause : forgotten->clauses) losses.forget(clause);
  return losses.finish();
}

AnnotationRef Calculus::stored(AnnotationRef set) {
  Clauses all(*this);
  for (const Clause &clause : set->clauses) all.addUnder(clause, {UnitAtom, Clause::Stored});
  return all.finish();
}

AnnotationRef Calculus::uncaught(AnnotationRef set, Catcher catcher) {
  Clause condition = conditionOn(intern({.form = Atom::Form::Uncaught, .index = catcher}));
  Clauses all(*this);
  for (const Clause &clause : set->clauses) all.addUnder(clause, condition);
  return all.finish();
}

void Calculus::relabel(MutableArrayRef<AnnotationRef> annotations, function_ref<std::optional<Label>(Label)> rename) {
  for (AnnotationRef &annotation : annotations) {
    if (!annotation->hasLabel) continue;
    Clauses all(*this);
    bool changed = false;
    for (Clause clause : annotation->clauses) {
      if (Atom source = atoms[clause.source]; source.form == Atom::Form::Label) {
        std::optional<Label> renamed = rename(source.index);
        changed |= renamed != source.index;
        if (!renamed) continue;
        clause.source = intern({.form = Atom::Form::Label, .index = *renamed});
      }
      all.add(clause);
    }
    if (changed) annotation = all.finish();
  }
}

AnnotationRef Calculus::everythingIn(AnnotationRef op) { return constantOf(op, anyWiring()); }

AnnotationRef Calculus::worstOperator(const Kind *kind, AnnotationRef set) {
  Clauses all(*this);
  all.add(set);
  for (auto [argument, parameter] : llvm::enumerate(kind->parameters))
    all.add({intern({Atom::Form::Constant, true, uint32_t(argument), 0, parameter->isSet() ? nothing : anyWiring()})});
  return all.finish();
}

AnnotationRef Calculus::widen(AnnotationRef annotation) {
  auto unwire = [&](Atom atom) -> AnnotationRef {
    if (!isOnVariable(atom) || atom.wiring->isEmpty()) return nullptr;
    AnnotationRef wiring = std::exchange(atom.wiring, anyWiring());
    return atom.form == Atom::Form::Constant ? unite(single(atom), lossOf(wiring)) : single(atom);
  };
  return annotation->depth == 0 ? annotation : Rewriter(*this, &Annotation::hasVariable, unwire).rewrite(annotation);
}

bool Calculus::includes(AnnotationRef larger, AnnotationRef smaller) const {
  auto isRaised = [](const Clause &clause) { return clause.source != LostAtom && (clause.fate & Clause::Raised); };
  return llvm::all_of(llvm::make_filter_range(smaller->clauses, isRaised), [&](const Clause &clause) {
    return llvm::any_of(llvm::make_filter_range(larger->clauses, isRaised), [&](const Clause &cover) {
      return cover.source == clause.source &&
             llvm::all_of(cover.guards(), [&](AtomId guard) { return llvm::is_contained(clause.guards(), guard); });
    });
  });
}

} // namespace matcha::exceptions
