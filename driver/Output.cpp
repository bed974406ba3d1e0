#include "driver/Output.h"

#include "driver/Commands.h"

#include <llvm/Support/JSON.h>

#include <cstdio>
#include <cstring>
#include <unistd.h>

namespace matcha::driver {
namespace {

Colours stderrColours() {
  const char *refusal = std::getenv("NO_COLOR"), *terminal = std::getenv("TERM");
  bool wanted = isatty(STDERR_FILENO) && !(refusal && *refusal) && !(terminal && StringRef(terminal) == "dumb");
  return wanted ? Colours::Ansi : Colours::None;
}

std::string toJson(const Diagnostic &diagnostic, const SourceManager &sources) {
  auto valid = [](StringRef text) { return llvm::json::isUTF8(text) ? text.str() : llvm::json::fixUTF8(text); };
  std::string line;
  llvm::raw_string_ostream stream(line);
  llvm::json::OStream json(stream);
  auto position = [&](StringRef key, uint32_t offset) {
    Location where = sources.locate({offset, offset});
    json.attributeObject(key, [&] {
      json.attribute("line", where.line);
      json.attribute("column", where.column);
    });
  };
  json.object([&] {
    json.attribute("severity", diagnostic.severity == Severity::Error ? "error" : "warning");
    json.attribute("code", diagnostic.code);
    json.attribute("message", valid(diagnostic.message));
    if (diagnostic.span) {
      json.attribute("file", valid(sources.locate(diagnostic.span).path));
      position("start", diagnostic.span.begin);
      position("end", std::max(diagnostic.span.begin, diagnostic.span.end));
    }
    json.attributeArray("remarks", [&] {
      for (const Diagnostic::Line &remark : diagnostic.remarks)
        json.object([&] {
          json.attribute("label", remark.label);
          json.attribute("text", valid(remark.text));
        });
    });
  });
  return line + "\n";
}

} // namespace

void printResult(StringRef text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) == text.size() && std::fflush(stdout) == 0) return;
  printToStderr(fmt::format("matcha: error[cannot-write]: cannot write the output: {}\n", std::strerror(errno)));
  std::exit(int(ExitStatus::BadInput));
}

void printToStderr(StringRef text) { std::fwrite(text.data(), 1, text.size(), stderr); }

void printDiagnostics(Diagnostics &diagnostics, DiagnosticFormat format) {
  for (const Diagnostic &diagnostic : diagnostics.take())
    printToStderr(format == DiagnosticFormat::Json ? toJson(diagnostic, diagnostics.sources)
                                                   : render(diagnostic, diagnostics.sources, stderrColours()));
}

} // namespace matcha::driver
