// A context without a library, and short ways to make core in it.
#pragma once

#include "ir/Build.h"
#include "ir/Prove.h"
#include "ir/Substitute.h"
#include "ir/lint/Lint.h"
#include "ir/text/Parse.h"
#include "ir/text/Print.h"

#include <gtest/gtest.h>

namespace matcha::ir {

struct Core {
  explicit Core(std::string libraryFolder = "") : library(std::move(libraryFolder)) {}

  const TyVar *variable(StringRef name, TypeRef kind = nullptr) {
    return context.tyVar(Name(name), kind ? kind : builtins.type);
  }

  /// A pair of pairs of pairs, whose size as a tree is exponential in `depth`.
  TypeRef doubled(TypeRef type, unsigned depth) {
    while (depth-- > 0) type = builtins.tuple({type, type});
    return type;
  }

  /// Nothing, and a failure of the test, if the text is malformed.
  std::vector<Module *> parse(const std::string &text) {
    auto modules = parseModules(context, sources.add("test.fc", text), diagnostics);
    for (const Diagnostic &diagnostic : diagnostics.take()) ADD_FAILURE() << render(diagnostic, sources);
    return modules.value_or(std::vector<Module *>());
  }

  Global *define(Module &module, StringRef name, TypeRef type, Term *body) {
    auto *global = context.arena.make<Global>(Global{{module.name, Name(name)}, type, body});
    context.declare(module, global);
    return global;
  }

  /// The rule of the first refusal, or nothing.
  std::string brokenRule(ArrayRef<const Module *> modules) {
    std::vector<Refusal> refusals = lint(context, modules, Trust::User);
    return refusals.empty() ? "" : refusals.front().rule.str();
  }

  ModuleStore library;
  Context context{library};
  Builtins &builtins = context.builtins;
  Builder build{context};
  SourceManager sources;
  Diagnostics diagnostics{sources};
};

struct CoreTest : testing::Test, Core {};

} // namespace matcha::ir
