#include "support/Diagnostics.h"

#include <fmt/ranges.h>

#include <map>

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
  return pending.emplace_back(Diagnostic{severity, code, span, std::move(message)});
}

/// Keeps the first diagnostic of each cause in each file, with a note of where the others are.
static std::vector<Diagnostic> mergeByCause(std::vector<Diagnostic> sorted, const SourceManager &sources) {
  constexpr size_t MostLines = 12;
  struct Group {
    size_t first;
    std::vector<unsigned> lines;
  };
  std::map<std::pair<StringRef, std::string>, Group> groups;
  std::vector<Diagnostic> merged;
  for (Diagnostic &diagnostic : sorted) {
    if (!diagnostic.cause.empty()) {
      Location where = sources.locate(diagnostic.span);
      auto [group, isNew] = groups.try_emplace({where.path, diagnostic.cause}, Group{merged.size(), {where.line}});
      if (group->second.lines.back() != where.line) group->second.lines.push_back(where.line);
      if (!isNew) continue;
    }
    merged.push_back(std::move(diagnostic));
  }
  for (const Group &group : llvm::make_second_range(groups)) {
    ArrayRef<unsigned> others = ArrayRef(group.lines).drop_front();
    if (others.empty()) continue;
    std::string rest = others.size() > MostLines ? fmt::format(", and {} more", others.size() - MostLines) : "";
    merged[group.first].remarks.push_back({"note", fmt::format("also on line{} {}{}", others.size() == 1 ? "" : "s",
                                                               fmt::join(others.take_front(MostLines), ", "), rest)});
  }
  return merged;
}

std::vector<Diagnostic> Diagnostics::take() {
  std::vector<Diagnostic> taken;
  for (Diagnostic &diagnostic : pending)
    if (diagnostic.severity != Severity::Ignored) taken.push_back(std::move(diagnostic));
  pending.clear();
  llvm::stable_sort(taken, [](const Diagnostic &a, const Diagnostic &b) { return a.span.begin < b.span.begin; });
  auto same = [](const Diagnostic &a, const Diagnostic &b) { return a.span == b.span && a.message == b.message; };
  taken.erase(std::unique(taken.begin(), taken.end(), same), taken.end());
  return mergeByCause(std::move(taken), sources);
}

namespace {

/// The most of a source line that is shown, in bytes.
constexpr size_t ExcerptWidth = 160;

/// A line as a terminal can show it: tabs become spaces, and other control characters `?`.
std::string printable(StringRef line) {
  std::string shown;
  unsigned column = 0;
  for (char byte : line) {
    unsigned next = advanceColumn(column, StringRef(&byte, 1));
    if (byte == '\t')
      shown.append(next - column, ' ');
    else
      shown += static_cast<unsigned char>(byte) < ' ' ? '?' : byte;
    column = next;
  }
  return shown;
}

/// The part of a long line that lies around byte `offset`, and where that byte is in it.
std::pair<std::string, size_t> window(StringRef line, size_t offset) {
  if (line.size() <= ExcerptWidth) return {line.str(), offset};
  auto boundary = [&](size_t at) {
    while (at < line.size() && (line[at] & 0xC0) == 0x80) ++at;
    return at;
  };
  size_t begin = boundary(offset - std::min(offset, ExcerptWidth / 2)), end = boundary(begin + ExcerptWidth);
  StringRef lead = begin > 0 ? "..." : "";
  return {fmt::format("{}{}{}", lead, line.slice(begin, end), end < line.size() ? "..." : ""),
          lead.size() + offset - begin};
}

class Renderer {
public:
  Renderer(const Diagnostic &diagnostic, const SourceManager &sources, Colours colours)
      : diagnostic(diagnostic), sources(sources), colours(colours), where(sources.locate(diagnostic.span)) {}

  std::string text() const {
    std::string kind = fmt::format("{}[{}]", isError() ? "error" : "warning", diagnostic.code);
    std::string text = fmt::format("{}: {}: {}\n", bold(diagnostic.span ? where.str() : "matcha"), alarming(kind),
                                   bold(diagnostic.message));
    if (diagnostic.span) text += excerpt();
    for (const Diagnostic::Line &remark : diagnostic.remarks)
      text += fmt::format("  {}: {}\n", styled("1;36", remark.label), remark.text);
    return text;
  }

private:
  bool isError() const { return diagnostic.severity == Severity::Error; }
  std::string styled(StringRef style, StringRef text) const {
    return colours == Colours::Ansi ? fmt::format("\x1b[{}m{}\x1b[0m", style, text) : text.str();
  }
  std::string bold(StringRef text) const { return styled("1", text); }
  std::string alarming(StringRef text) const { return styled(isError() ? "1;31" : "1;33", text); }

  std::string excerpt() const {
    auto [line, before] = std::apply(window, sources.lineAround(diagnostic.span));
    unsigned from = advanceColumn(0, StringRef(line).take_front(before));
    unsigned to = advanceColumn(from, StringRef(line).substr(before, diagnostic.span.end - diagnostic.span.begin));
    std::string gutter = fmt::format("{:5}", where.line);
    return fmt::format("{} | {}\n{} | {}{}\n", gutter, printable(line), std::string(gutter.size(), ' '),
                       std::string(from, ' '), alarming(std::string(std::max(to - from, 1U), '^')));
  }

  const Diagnostic &diagnostic;
  const SourceManager &sources;
  Colours colours;
  Location where;
};

} // namespace

std::string render(const Diagnostic &diagnostic, const SourceManager &sources, Colours colours) {
  return Renderer(diagnostic, sources, colours).text();
}

} // namespace matcha
