#include "support/Diagnostics.h"

namespace matcha {

bool WarningPolicy::apply(StringRef flag) {
  if (flag == "-w") {
    level.reset();
    enabled.clear();
  } else if (flag == "-Wall" || flag == "-W" || flag == "-Wextra") {
    level = Shown::UnderWall;
  } else if (flag == "-Weverything") {
    level = Shown::OnRequest;
  } else if (flag == "-Werror" || flag == "-Wwarn") {
    allFatal = flag == "-Werror";
  } else if (flag.consume_front("-Werror=")) {
    enabled[flag] = fatal[flag] = true;
  } else if (flag.consume_front("-Wwarn=") || flag.consume_front("-Wno-error=")) {
    fatal[flag] = false;
  } else if (flag.consume_front("-Wno-") || flag.consume_front("-fno-warn-")) {
    enabled[flag] = false;
  } else if (flag.consume_front("-W") || flag.consume_front("-fwarn-")) {
    enabled[flag] = true;
  } else {
    return false;
  }
  return true;
}

Severity WarningPolicy::severity(StringRef code, Shown shown) const {
  auto choice = [&](const llvm::StringMap<bool> &byName, bool otherwise) {
    auto found = byName.find(code);
    return found == byName.end() ? otherwise : found->second;
  };
  if (!choice(enabled, level && shown <= *level)) return Severity::Ignored;
  return choice(fatal, allFatal) ? Severity::Error : Severity::Warning;
}

Diagnostic &Diagnostics::record(Severity severity, StringRef code, Span span, std::string message) {
  errors += severity == Severity::Error;
  return pending.emplace_back(Diagnostic{severity, code, span, std::move(message), {}});
}

std::vector<Diagnostic> Diagnostics::take() {
  std::vector<Diagnostic> taken;
  for (Diagnostic &diagnostic : pending)
    if (diagnostic.severity != Severity::Ignored) taken.push_back(std::move(diagnostic));
  pending.clear();
  llvm::stable_sort(taken, [](const Diagnostic &a, const Diagnostic &b) { return a.span.begin < b.span.begin; });
  auto same = [](const Diagnostic &a, const Diagnostic &b) { return a.span == b.span && a.message == b.message; };
  taken.erase(std::unique(taken.begin(), taken.end(), same), taken.end());
  return taken;
}

static std::string withoutTabs(StringRef line) {
  std::string shown;
  unsigned column = 0;
  for (char byte : line) {
    unsigned next = advanceColumn(column, StringRef(&byte, 1));
    if (byte == '\t')
      shown.append(next - column, ' ');
    else
      shown += byte;
    column = next;
  }
  return shown;
}

static std::string excerpt(Span span, unsigned lineNumber, const SourceManager &sources) {
  auto [line, before] = sources.lineAround(span);
  unsigned from = advanceColumn(0, line.take_front(before));
  unsigned to = advanceColumn(from, line.substr(before, span.end - span.begin));
  std::string gutter = fmt::format("{:5}", lineNumber);
  return fmt::format("{} | {}\n{} | {}{}\n", gutter, withoutTabs(line), std::string(gutter.size(), ' '),
                     std::string(from, ' '), std::string(std::max(to - from, 1U), '^'));
}

std::string render(const Diagnostic &diagnostic, const SourceManager &sources) {
  Location where = sources.locate(diagnostic.span);
  std::string text =
      fmt::format("{}: {}[{}]: {}\n", diagnostic.span ? where.str() : "matcha",
                  diagnostic.severity == Severity::Error ? "error" : "warning", diagnostic.code, diagnostic.message);
  if (diagnostic.span) text += excerpt(diagnostic.span, where.line, sources);
  for (const Diagnostic::Line &remark : diagnostic.remarks)
    text += fmt::format("  {}: {}\n", remark.label, remark.text);
  return text;
}

} // namespace matcha
