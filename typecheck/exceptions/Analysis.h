// Infers exception types for linted core, in one bottom-up pass over each binding that a query reaches.
#pragma once

#include "typecheck/env/Environment.h"
#include "typecheck/exceptions/Graph.h"
#include "typecheck/exceptions/Sites.h"

namespace matcha::exceptions {

/// An application taken apart, without its casts and proofs.
struct Call {
  /// A type or a term.
  struct Argument {
    TypeRef type = nullptr;
    const ir::Term *term = nullptr;
  };

  explicit Call(const ir::Term *term);

  /// Null unless the head is a global.
  const ir::Global *global() const;
  SmallVector<const ir::Term *, 4> terms() const;

  const ir::Term *head;
  SmallVector<Argument, 6> arguments;
};

class Analysis final : private Graph::Equations {
public:
  explicit Analysis(tc::Environment &environment);

  /// The solved node of a global that has `outline` for each type variable, and takes its dictionaries as arguments.
  Node *solveAt(const ir::Global &global, TypeRef outline);
  Value reify(const Meaning &meaning) override;
  /// The set of one site, which the current node is noted to make.
  AnnotationRef raise(const Site &site);
  /// The term that a variable is bound to, through any number of aliases, or else `term` itself; with its frame.
  std::pair<const ir::Term *, Frame *> definitionOf(const ir::Term *term, Frame *frame);
  /// Null if it is not known.
  const Dictionary *dictionaryOf(const ir::Term *term, Frame &frame) { return infer(term, frame).dictionary; }

  tc::Environment &environment;
  ir::Context &context;
  Sites sites;
  Calculus calculus;
  Shapes shapes{context, calculus};
  Values values{calculus, shapes};
  Graph graph{values, *this};

private:
  Meaning evaluate(Node &node) override;
  Meaning infer(const ir::Term *term, Frame &frame);
  Value inferValue(const ir::Term *term, Frame &frame) { return reify(infer(term, frame)); }
  Value inferLambda(const ir::Lambda &lambda, Frame &frame);
  Meaning inferCase(const ir::Case &match, Frame &frame);
  Node *headOf(const Call &call, Frame &frame);
  Meaning inferCall(const ir::Term *term, Frame &frame);
  Meaning inferConstruction(const ir::Term *term, const Call &call, Frame &frame);
  Meaning dictionaryFrom(const ir::Term *term, const Call &call, TypeRef outline, Frame &frame);
  Node *applyStatics(Node *function, ArrayRef<Call::Argument> &arguments, Frame &frame, Span reference);
  Node *specialise(Node *function, ArrayRef<Value> &arguments);

  Node *nodeOf(const ir::Global *global);
  Node *instantiate(Template &pending, TypeRef outline);
  Meaning templateFor(const ir::Term *term, Frame &frame);
  /// With a null dictionary, the instance takes it as an ordinary argument.
  Node *instantiate(Template &pending, Dictionary *dictionary);
  Frame &frameWithin(Frame &parent);
  unsigned enclosingInstances(const ir::Term *body) const;
  bool isRunaway(const Template &pending);
  const ir::Lambda *ordinaryLambda(const ir::Term *term) const;
  bool isDictionary(const ir::Variable *variable) const;
  TypeRef outlineIn(Frame &frame, TypeRef type);

  DenseMap<const ir::Global *, Node *> globals;
  /// How many instances have been asked for, in all and by the term of the template.
  size_t instanceCount = 0;
  DenseMap<const ir::Term *, unsigned> instanceCounts;
  /// By function, followed by the shape and annotations of each argument.
  std::map<std::vector<const void *>, Node *> specialisations;
};

} // namespace matcha::exceptions
