// The push rules, which move a cast off a value so that it can be applied or matched.
#pragma once

#include "ir/Simplifier.h"
#include "ir/step/Values.h"

namespace matcha::ir::step {

class Pusher {
public:
  explicit Pusher(kernel::Linter &linter)
      : linter(linter), context(linter.context), build(context), simplifier(linter) {}

  /// `(v |> g) |> h  ~>  v |> trans g h`
  Term *intoCast(const Cast &value, CoercionRef outer);
  /// `(v |> g) e  ~>  v (e |> sym (right (left g))) |> right g`
  Term *pastArgument(const Cast &function, Term *argument);
  /// `(v |> g) @t  ~>  v @t |> g @t`
  Term *pastType(const Cast &function, TypeRef argument);
  /// `(v |> g) {h}  ~>  v {h'} |> right g`, where h' proves the proposition that v takes.
  Term *pastProof(const Cast &function, CoercionRef argument);
  /// `K @ts {hs} es |> g  ~>  K @ts' {hs'} es'`, with each proof and field cast to the new type arguments.
  Term *intoConstructor(Call call, CoercionRef coercion);

private:
  Term *castBy(Term *operand, CoercionRef coercion) { return build.cast(operand, simplifier.simplify(coercion)); }
  CoercionRef transport(CoercionRef proof, CoercionRef propositions);
  void decompose(TypeRef pattern, CoercionRef coercion, DenseMap<TypeRef, CoercionRef> &parts);

  kernel::Linter &linter;
  Context &context;
  Builder build;
  Simplifier simplifier;
};

} // namespace matcha::ir::step
