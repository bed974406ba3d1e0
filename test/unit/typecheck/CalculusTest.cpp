// Random terms of λ∪, normalised, mean what they mean as sets and functions on sets.
#include "typecheck/exceptions/Calculus.h"

#include <gtest/gtest.h>

#include <random>

namespace matcha::exceptions {
namespace {

/// A set of labels as bits, or a function of all its parameters.
struct Denotation {
  std::function<unsigned(const std::vector<Denotation> &)> call;
};

/// `λ parameters. body`, where the body is a union of labels and of variables applied to terms.
struct Term {
  struct Application {
    size_t variable;
    std::vector<Term> arguments;
  };

  const Kind *kind;
  unsigned labels = 0;
  std::vector<Application> applications;
};

constexpr unsigned LabelCount = 6;

class World {
public:
  explicit World(unsigned seed) : random(seed) {}

  const Kind *kindOfOrder(unsigned order) {
    std::vector<const Kind *> parameters(order == 0 ? 0 : 1 + below(2));
    for (const Kind *&parameter : parameters) parameter = kindOfOrder(below(order));
    if (order > 0) parameters[below(parameters.size())] = kindOfOrder(order - 1);
    return calculus.kind(parameters);
  }

  Term generate(const Kind *kind, std::vector<const Kind *> scope, unsigned depth) {
    llvm::append_range(scope, kind->parameters);
    Term term{kind, below(3) == 0 ? 1U << (1 + below(LabelCount)) : 0};
    for (unsigned count = scope.empty() ? 0 : below(3); count > 0; --count) {
      size_t variable = below(scope.size());
      if (depth == 0 && !scope[variable]->isSet()) continue;
      Term::Application application{variable};
      for (const Kind *parameter : scope[variable]->parameters)
        application.arguments.push_back(generate(parameter, scope, depth - 1));
      term.applications.push_back(std::move(application));
    }
    return term;
  }

  AnnotationRef normalise(const Term &term, std::vector<AnnotationRef> scope = {}) {
    size_t count = term.kind->parameters.size();
    uint32_t first = calculus.freshVariables(count);
    for (size_t index = 0; index < count; ++index)
      scope.push_back(calculus.variable(first + index, term.kind->parameters[index]));
    AnnotationRef body = setOf(term.labels);
    for (const Term::Application &application : term.applications) {
      std::vector<AnnotationRef> arguments;
      arguments.reserve(application.arguments.size());
      for (const Term &argument : application.arguments) arguments.push_back(normalise(argument, scope));
      body = calculus.unite(body, apply(scope[application.variable], arguments));
    }
    calculus.abstract(body, first, count);
    return body;
  }

  static Denotation denote(const Term &term, const std::vector<Denotation> &outer = {}) {
    return {[&term, outer](const std::vector<Denotation> &parameters) {
      std::vector<Denotation> scope = outer;
      llvm::append_range(scope, parameters);
      unsigned set = term.labels;
      for (const Term::Application &application : term.applications)
        set |= scope[application.variable].call(denoteEach(application.arguments, scope));
      return set;
    }};
  }

  static std::vector<Denotation> denoteEach(const std::vector<Term> &terms, const std::vector<Denotation> &scope = {}) {
    std::vector<Denotation> denotations;
    denotations.reserve(terms.size());
    for (const Term &term : terms) denotations.push_back(denote(term, scope));
    return denotations;
  }

  AnnotationRef apply(AnnotationRef op, ArrayRef<AnnotationRef> arguments) {
    calculus.apply(op, arguments);
    return op;
  }

  AnnotationRef setOf(unsigned labels) {
    AnnotationRef set = calculus.empty();
    for (Label label = 1; label <= LabelCount; ++label)
      if (labels >> label & 1) set = calculus.unite(set, calculus.label(label));
    return set;
  }

  /// A random closed term of the order, at random closed arguments: as the calculus has it, and as it should be.
  std::pair<AnnotationRef, AnnotationRef> trial(unsigned order) {
    const Kind *kind = kindOfOrder(order);
    Term function = generate(kind, {}, 3);
    std::vector<Term> arguments;
    std::vector<AnnotationRef> normal;
    normal.reserve(kind->parameters.size());
    for (const Kind *parameter : kind->parameters)
      normal.push_back(normalise(arguments.emplace_back(generate(parameter, {}, 2))));
    return {apply(normalise(function), normal), setOf(denote(function).call(denoteEach(arguments)))};
  }

  Calculus calculus{[](Catcher catcher, Label label) { return catcher == label; }};

private:
  unsigned below(size_t limit) { return random() % limit; }

  std::mt19937 random;
};

TEST(Calculus, IsExactWhereVariablesTakeOnlySets) {
  for (unsigned seed = 0; seed < 1000; ++seed) {
    World world(seed);
    auto [found, expected] = world.trial(1 + seed % 2);
    EXPECT_TRUE(world.calculus.includes(found, expected) && world.calculus.includes(expected, found))
        << "seed " << seed;
  }
}

TEST(Calculus, NeverLosesALabelAtHigherOrders) {
  for (unsigned seed = 0; seed < 1000; ++seed) {
    World world(seed);
    auto [found, expected] = world.trial(3 + seed % 2);
    EXPECT_TRUE(world.calculus.includes(found, expected)) << "seed " << seed;
  }
}

/// Labels never interact, so it is enough to try one, with each operator on a set: `λi. ∅`, `λi. i` and `λi. {1}`.
TEST(Calculus, DecidesInclusion) {
  for (unsigned seed = 0; seed < 1000; ++seed) {
    World world(seed);
    const Kind *set = world.calculus.kind({}), *unary = world.calculus.kind({set});
    const Kind *kind = world.calculus.kind({unary, unary, set});
    Term left = world.generate(kind, {}, 3), right = world.generate(kind, {}, 3);
    // Bit 0 is a label that neither term mentions.
    std::vector<Term> operators{{unary}, {unary, 0, {{0}}}, {unary, 1}, {unary, 1, {{0}}}}, sets{{set}, {set, 1}};
    bool holds = true;
    for (const Term &f : operators)
      for (const Term &g : operators)
        for (const Term &x : sets) {
          std::vector<Denotation> arguments{World::denote(f), World::denote(g), World::denote(x)};
          holds &= (World::denote(right).call(arguments) & ~World::denote(left).call(arguments)) == 0;
        }
    EXPECT_EQ(world.calculus.includes(world.normalise(left), world.normalise(right)), holds) << "seed " << seed;
  }
}

TEST(Calculus, AHandlerWaitsForItsArgument) {
  World world(0);
  Calculus &calculus = world.calculus;
  uint32_t x = calculus.freshVariables(1);
  AnnotationRef handler = calculus.uncaught(calculus.variable(x, calculus.kind({})), 2);
  calculus.abstract(handler, x, 1);
  EXPECT_EQ(world.apply(handler, world.setOf(0b1110)), world.setOf(0b1010));
}

} // namespace
} // namespace matcha::exceptions
