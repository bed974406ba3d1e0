// `matcha repl`: the loop that reads inputs, and the table of its commands.
#include "driver/Commands.h"
#include "driver/Output.h"
#include "driver/repl/Queries.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>

#include <set>

namespace matcha::driver {
namespace repl {
namespace {

class Repl {
public:
  explicit Repl(const Settings &settings)
      : session(settings),
        input(openInput([this](StringRef before, StringRef word) { return complete(before, word); })) {}

  void run(StringRef firstFile) {
    if (input->isTerminal()) printResult("Matcha " MATCHA_VERSION ". Type :help for help.\n");
    if (!firstFile.empty()) load(firstFile);
    while (!finished) {
      try {
        if (std::optional<std::string> text = readInput()) obey(*text);
      } catch (const UsageError &mistake) {
        printToStderr(fmt::format("matcha: {}\n", mistake.what()));
      }
    }
  }

private:
  struct PromptCommand {
    StringRef name;
    /// Empty if it takes none; in brackets if it is optional.
    StringRef operand;
    StringRef summary;
    /// Exactly one of these is set.
    void (*ask)(Session &, StringRef operand);
    void (Repl::*act)(StringRef operand) = nullptr;
  };

  /// An abbreviation means the first command that starts with it.
  static ArrayRef<PromptCommand> commands() {
    static constexpr PromptCommand Commands[] = {
        {":type", "EXPR", "show the type of an expression", showType},
        {":kind", "TYPE", "show the kind of a type", showKind},
        {":kind!", "TYPE", "show a type's normal form, and why it is stuck if it is", showNormalForm},
        {":trace", "TYPE", "show each step to a type's normal form", showReduction},
        {":info", "NAME...", "show what is declared about names", showInfo},
        {":core", "EXPR", "show the core of an expression, or of a name's definition", showCore},
        {":throws", "EXPR", "show an exception type, and the places that can raise", showExceptions},
        {":load", "[FILE]", "replace all that is in scope with what FILE sees", nullptr, &Repl::load},
        {":reload", "", "load the last file again", nullptr, &Repl::reload},
        {":set", "OPTION...", "apply options such as -XGADTs, -O2 or -Wall", nullptr, &Repl::set},
        {":help", "", "show this list", nullptr, &Repl::help},
        {":quit", "", "leave; so does the end of the input", nullptr, &Repl::quit},
    };
    return Commands;
  }

  /// Nothing on Ctrl-C, or at the end of the input.
  std::optional<std::string> readLine(StringRef prompt) {
    takeInterrupt();
    std::optional<std::string> line = input->readLine(prompt);
    bool interrupted = takeInterrupt();
    if (line)
      ++linesRead;
    else if (input->isTerminal())
      printResult("\n");
    finished = !line && !interrupted;
    return line;
  }

  /// One line, or those between `:{` and `:}`.
  std::optional<std::string> readInput() {
    std::optional<std::string> line = readLine("matcha> ");
    session.line = linesRead;
    if (!line || StringRef(*line).trim() != ":{") return line;
    ++session.line;
    std::string block;
    while ((line = readLine("      | "))) {
      if (StringRef(*line).trim() == ":}") return block;
      block += *line + "\n";
    }
    if (finished) throw UsageError("the input ends before `:}`");
    return std::nullopt;
  }

  static const PromptCommand &commandNamed(StringRef word) {
    for (const PromptCommand &command : commands()) {
      StringRef abbreviation = word;
      bool bangsAgree = abbreviation.consume_back("!") == command.name.ends_with("!");
      if (bangsAgree && abbreviation.size() > 1 && command.name.starts_with(abbreviation)) return command;
    }
    throw UsageError(fmt::format("there is no command `{}`; see :help", word));
  }

  void obey(StringRef text) {
    if (text.trim().empty()) return;
    if (!text.ltrim().starts_with(":")) return session.enter(text, *input);
    auto [word, rest] = llvm::getToken(text);
    const PromptCommand &command = commandNamed(word == ":?" ? ":help" : word);
    StringRef operand = rest.trim();
    if (!command.operand.starts_with("[") && operand.empty() != command.operand.empty())
      throw UsageError(fmt::format("expected `{}`", StringRef((command.name + " " + command.operand).str()).rtrim()));
    if (command.act) return (this->*command.act)(operand);
    isolated([&] {
      command.ask(session, operand);
      session.compilation().flushDiagnostics();
      return true;
    });
  }

  void load(StringRef path) {
    if (path.size() > 1 && path.starts_with("\"") && path.ends_with("\"")) path = path.drop_front().drop_back();
    llvm::SmallString<128> expanded;
    llvm::sys::fs::expand_tilde(path, expanded);
    file = expanded.str();
    if (!file.empty() && !llvm::sys::fs::is_regular_file(file) && llvm::sys::fs::exists(file + ".hs")) file += ".hs";
    reload("");
  }

  void reload(StringRef) {
    if (session.load(file) && !file.empty() && input->isTerminal()) printResult(fmt::format("Loaded {}.\n", file));
  }

  void set(StringRef options) {
    SmallVector<StringRef> words;
    llvm::SplitString(options, words);
    for (StringRef word : words) session.set(word);
  }

  void help(StringRef) {
    printResult("Enter an expression, an IO action, `x <- action`, declarations or an import.\nPut several lines "
                "between :{ and :}.\n\n");
    for (const PromptCommand &command : commands())
      printResult(fmt::format("  {:<18}{}\n", (command.name + " " + command.operand).str(), command.summary));
  }

  void quit(StringRef) { finished = true; }

  static std::set<std::string> pathsBeside(StringRef word) {
    StringRef folder = word.take_front(word.rfind('/') + 1);
    std::set<std::string> paths;
    std::error_code fault;
    for (llvm::sys::fs::directory_iterator entry(folder.empty() ? "." : folder, fault), end; !fault && entry != end;
         entry.increment(fault)) {
      std::string path = (folder + llvm::sys::path::filename(entry->path())).str();
      if (llvm::sys::fs::is_directory(path))
        paths.insert(path + "/");
      else if (path.ends_with(".hs") || path.ends_with(".lhs"))
        paths.insert(path);
    }
    return paths;
  }

  std::vector<std::string> complete(StringRef before, StringRef word) {
    std::set<std::string> candidates;
    if (before.trim().empty() && word.starts_with(":")) {
      for (const PromptCommand &command : commands()) candidates.insert(command.name.str());
    } else if (before.ltrim().starts_with(":l")) {
      candidates = pathsBeside(word);
    } else if (before.trim() == "import" || before.trim() == "import qualified") {
      for (std::string &module : session.compilation().library.publicModules()) candidates.insert(std::move(module));
    } else if (!word.empty()) {
      for (frontend::NameInScope &name : session.names()) candidates.insert(std::move(name.spelling));
    }
    std::erase_if(candidates, [&](StringRef candidate) { return !candidate.starts_with(word); });
    return {candidates.begin(), candidates.end()};
  }

  Session session;
  std::unique_ptr<Input> input;
  /// The file that was last asked for, whether or not it loaded.
  std::string file;
  unsigned linesRead = 0;
  bool finished = false;
};

} // namespace
} // namespace repl

ExitStatus replCommand(const Invocation &invocation) {
  repl::catchInterrupts();
  repl::Repl(invocation.settings).run(invocation.operands.empty() ? "" : invocation.operands[0]);
  return ExitStatus::Success;
}

} // namespace matcha::driver
