// What every part of the type checker shares while it works on one module: the environment, the current level, and
// the constraints generated so far. The passes themselves are functions over this.
#pragma once

#include "frontend/Extensions.h"
#include "ir/Build.h"
#include "support/Diagnostics.h"
#include "typecheck/Options.h"
#include "typecheck/env/Environment.h"
#include "typecheck/solver/Constraint.h"

namespace matcha::ast {
class ScopeQueries;
struct Type;
struct TypeVariable;
} // namespace matcha::ast

namespace matcha::tc {

/// Thrown after an error has been reported, to give up on the enclosing declaration. What an abandoned declaration
/// would have declared is absent, so a use of it finds nothing, and is abandoned in silence.
struct Abandon {};

/// The solver's tables that last for a whole module: instance indexes and memoised reductions.
struct SolverMemory;
/// What kind checking remembers: kinds/KindMemory.h.
struct KindMemory;
/// The indexes that find clashing instances: decls/InstanceMemory.h.
struct InstanceMemory;

/// What is known of an instance that was refused. An empty name could be any.
struct LostInstance {
  /// The class or family.
  GlobalName extended;
  /// The head of one of its arguments.
  GlobalName subject;
};

/// A use of a polymorphic variable, remembered so that a message can suggest a type application.
struct PolymorphicUse {
  Name name;
  TypeRef type;
  /// The variable, applied to its types, dictionaries and arguments.
  const ir::Term *application;
};

class Inference {
public:
  Inference(Environment &environment, ir::Module &module, Diagnostics &diagnostics,
            const frontend::Extensions &extensions, Options options)
      : context(environment.context), builtins(context.builtins), build(context), environment(environment),
        module(module), diagnostics(diagnostics), extensions(extensions), options(options) {}

  const ir::Meta *freshMeta(TypeRef kind, Name name = {}) {
    return context.meta(kind, level, ir::Meta::Flavour::Mono, name);
  }
  /// A metavariable of kind `Type`, which serves for an unknown kind too.
  const ir::Meta *freshType() { return freshMeta(builtins.type); }
  const ir::TyVar *freshSkolem(Name name, TypeRef kind) { return context.tyVar(name, kind, level); }

  /// Runs `generate` one level deeper, and returns what it wants as an implication that is not yet emitted.
  /// `generate` makes the skolems and givens and adds them to the implication, before it checks anything under them.
  Implication *collect(Origin origin, function_ref<void(Implication &)> generate) {
    auto *implication = context.arena.make<Implication>();
    implication->level = level + 1;
    implication->origin = origin;
    Nesting nesting(*this, implication);
    generate(*implication);
    return implication;
  }

  /// As `collect`, and emits the implication. The term that `generate` returns comes back under its evidence.
  ir::Term *underImplication(Origin origin, function_ref<ir::Term *(Implication &)> generate) {
    ir::Term *body = nullptr;
    Implication *implication = collect(origin, [&](Implication &inner) { body = generate(inner); });
    wanted().implications.push_back(implication);
    return context.arena.make<EvidenceHole>(implication, body);
  }

  /// Where new constraints go.
  WantedSet &wanted() { return enclosing.empty() ? topLevel : enclosing.back()->wanted; }

  ir::Context &context;
  ir::Builtins &builtins;
  ir::Builder build;
  Environment &environment;
  /// The core that is being produced.
  ir::Module &module;
  Diagnostics &diagnostics;
  const frontend::Extensions &extensions;
  const Options options;

  uint32_t level = 0;
  /// The implications that are being generated, outermost first. There are `level` of them.
  std::vector<Implication *> enclosing;
  WantedSet topLevel;
  std::shared_ptr<SolverMemory> solverMemory;
  std::shared_ptr<KindMemory> kindMemory;
  std::shared_ptr<InstanceMemory> instanceMemory;

  /// What each type variable of the source means. Binders are unique, so an entry is never removed, only replaced.
  DenseMap<const ast::TypeVariable *, TypeRef> typeVariables;
  /// The names that the module sees.
  ast::ScopeQueries *scope = nullptr;

  // What only messages need.
  /// The latest signature of each name.
  DenseMap<Name, const ast::Type *> signatures;
  std::vector<LostInstance> lostInstances;
  /// Those in the declarations that are not yet solved.
  std::vector<PolymorphicUse> polymorphicUses;

private:
  struct Nesting {
    Nesting(Inference &inference, Implication *implication) : inference(inference) {
      inference.enclosing.push_back(implication);
      ++inference.level;
    }
    ~Nesting() {
      inference.enclosing.pop_back();
      --inference.level;
    }
    Inference &inference;
  };
};

} // namespace matcha::tc
