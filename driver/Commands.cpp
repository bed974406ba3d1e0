#include "driver/Commands.h"

namespace matcha::driver {

ArrayRef<Command> allCommands() {
  using enum Option::Audience;
  constexpr size_t Many = SIZE_MAX;
  // clang-format off
  static constexpr Command Commands[] = {
      {"build", "FILE [-o EXE]", 1, 1, Checkers | Generators | Builders, buildCommand,
       "compile a program and its imports to an executable",
       "If the build fails, an existing executable is left as it was."},
      {"run", "FILE [-- ARGS]", 1, 1, Checkers | Generators, runCommand,
       "build a program and run it, leaving no files",
       "The input, the output and the exit status are the program's.", /*forwardsArguments=*/true},
      {"check", "FILE...", 1, Many, Checkers, checkCommand,
       "type-check, elaborate and lint",
       "It writes nothing, and prints nothing when all is well."},
      {"dump", "STAGE FILE", 2, 2, Checkers | Generators, dumpCommand,
       "print a program at one stage of compilation",
       "STAGE is ast, types, core, erased, opt, llvm or asm. From core on, FILE may be core text."},
      {"lint", "FILE.fc", 1, 1, 0, lintCommand,
       "check core text, without the type checker", ""},
      {"step", "FILE.fc NAME", 2, 2, Checkers | Tracers, stepCommand,
       "reduce a core term by small steps, linting each",
       "It prints the rule of each step and then the value; --trace adds the term after each. FILE may be Haskell."},
      {"reduce", "FILE 'TYPE'", 2, 2, Checkers | Tracers, reduceCommand,
       "print a type's normal form and kind",
       "TYPE is read in FILE's scope. For an application that is stuck, it says what blocks each equation."},
      {"throws", "FILE [NAME...]", 1, Many, Checkers | Throwers, throwsCommand,
       "print exception types, or the places that can raise",
       "Without a NAME, it describes every value that FILE defines."},
      {"repl", "[FILE]", 0, 1, Checkers | Generators, replCommand,
       "start an interactive prompt",
       "It reads expressions, declarations, imports and commands; :help lists the commands."},
      {"explain", "[CODE]", 0, 1, 0, explainCommand,
       "say what a diagnostic means, with an example and its cure",
       "CODE is the word in brackets, such as type-mismatch. Without one, it lists every code."},
      {"compile-library", "FILE -o DIR", 1, 1, Checkers | Generators | Builders, compileLibraryCommand,
       "compile a module of the bundled library", "", /*forwardsArguments=*/false, /*internal=*/true},
  };
  // clang-format on
  return Commands;
}

} // namespace matcha::driver
