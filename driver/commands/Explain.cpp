// `matcha explain`: prints from docs/diagnostics.md, which the build embeds. There, each code has a `###` section
// whose first line is its summary. Its example is a `diff` block, which holds both the fault and the cure.
#include "driver/Commands.h"
#include "driver/Output.h"
#include "frontend/Spelling.h"

#include <llvm/ADT/StringExtras.h>

namespace matcha::driver {
namespace {

constexpr llvm::StringLiteral Catalogue =
#include "Catalogue.inc"
    ;

struct Explanation {
  StringRef code;
  StringRef text;

  StringRef summary() const { return text.split('\n').first; }
};

std::vector<Explanation> readCatalogue() {
  SmallVector<StringRef> sections;
  Catalogue.split(sections, "\n### ");
  std::vector<Explanation> entries;
  for (StringRef section : llvm::drop_begin(sections)) {
    auto [code, text] = section.split('\n');
    entries.push_back({code, text.trim()});
  }
  return entries;
}

std::string listCodes(ArrayRef<Explanation> entries) {
  size_t width = 0;
  for (const Explanation &entry : entries) width = std::max(width, entry.code.size());
  std::string list;
  for (const Explanation &entry : entries)
    list += fmt::format("{:<{}}  {}\n", entry.code.str(), width, entry.summary());
  return list;
}

/// The lines of `diff` that are unmarked or start with `mark`, indented.
std::string sideOf(StringRef diff, char mark) {
  std::string program;
  for (StringRef line : llvm::split(diff, '\n'))
    if (line.starts_with(" ") || line.starts_with(StringRef(&mark, 1)))
      program += fmt::format("    {}\n", line.drop_front());
  return program;
}

std::string explanationText(const Explanation &entry) {
  auto [meaning, rest] = entry.text.split("\n\n```diff\n");
  if (rest.empty()) return fmt::format("{}: {}\n", entry.code, meaning);
  auto [diff, cure] = rest.split("\n```\n\n");
  return fmt::format("{}: {}\n\nFor example:\n\n{}\n{}\n\n{}", entry.code, meaning, sideOf(diff, '-'), cure,
                     sideOf(diff, '+'));
}

const Explanation &explanationOf(StringRef code, ArrayRef<Explanation> entries) {
  frontend::Speller speller(code);
  for (const Explanation &entry : entries) {
    if (entry.code == code) return entry;
    speller.consider(entry.code);
  }
  std::string advice =
      speller.best().empty() ? "`matcha explain` lists the codes" : fmt::format("did you mean `{}`?", speller.best());
  throw UsageError(fmt::format("no diagnostic has the code `{}`; {}", code, advice));
}

} // namespace

ExitStatus explainCommand(const Invocation &invocation) {
  std::vector<Explanation> entries = readCatalogue();
  printResult(invocation.operands.empty() ? listCodes(entries)
                                          : explanationText(explanationOf(invocation.operands[0], entries)));
  return ExitStatus::Success;
}

} // namespace matcha::driver
