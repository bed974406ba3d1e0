#include "ir/text/Document.h"

#include <llvm/Support/xxhash.h>

namespace matcha::ir::text {
namespace {

using enum Document::Form;

constexpr uint32_t Unbounded = 1U << 30;
constexpr size_t PageWidth = 110;
constexpr size_t IndentStep = 2;
/// Deeper terms are not indented further, or the text would be quadratic in their depth.
constexpr size_t DeepestIndent = 48;

bool isPhrase(Doc doc) { return doc->form == TypePhrase || doc->form == CoercionPhrase; }

class Layout {
public:
  Layout(const Documents &documents, Doc root) : facts(documents.size()) {
    countUses(root);
    write(root, 0, Mode::Broken);
    if (!abbreviated.empty()) text += "\n  where";
    // Writing one definition may call for more.
    for (size_t next = 0; next < abbreviated.size(); ++next) {
      Doc doc = abbreviated[next];
      newLine(2 * IndentStep);
      text += fmt::format("{} {} = ", doc->form == TypePhrase ? "type" : "coercion", labelOf(doc));
      writeGroup(doc->parts.front(), 3 * IndentStep);
    }
  }

  std::string text;

private:
  enum class Mode : uint8_t { Flat, Broken };

  struct Facts {
    uint32_t uses = 0;
    uint32_t label = 0;
    /// With abbreviations; one more than the width, once known.
    uint32_t measure = 0;
  };

  /// Counts up to two uses of each phrase. What surrounds a phrase is written out at each of its own uses.
  void countUses(Doc doc) {
    if (doc->width <= Documents::WidePhrase || ++facts[doc->id].uses > (isPhrase(doc) ? 1U : 2U)) return;
    for (Doc part : doc->parts) countUses(part);
  }

  bool isAbbreviated(Doc doc) const { return isPhrase(doc) && facts[doc->id].uses > 1; }

  /// The abbreviated phrase that stands for a document, or null.
  Doc abbreviationOf(Doc doc) const {
    if (doc->form == Parentheses) doc = doc->parts.front()->parts.front()->parts.front();
    return isAbbreviated(doc) ? doc : nullptr;
  }

  std::string labelOf(Doc doc) {
    uint32_t &label = facts[doc->id].label;
    if (label == 0) {
      abbreviated.push_back(doc);
      label = abbreviated.size();
    }
    return fmt::format("%{}{}", doc->form == TypePhrase ? 't' : 'c', label);
  }

  size_t measure(Doc doc) {
    if (doc->width <= Documents::WidePhrase || doc->parts.empty()) return doc->width;
    if (abbreviationOf(doc)) return StringRef("%t00").size();
    if (uint32_t known = facts[doc->id].measure) return known - 1;
    size_t width = doc->form == Parentheses ? 2 : 0;
    for (Doc part : doc->parts) width = std::min<size_t>(width + measure(part), Unbounded);
    facts[doc->id].measure = width + 1;
    return width;
  }

  void newLine(size_t indent) {
    text += '\n';
    lineStart = text.size();
    text.append(std::min(indent, DeepestIndent), ' ');
  }

  void writeGroup(Doc doc, size_t indent) {
    write(doc, indent, text.size() - lineStart + measure(doc) <= PageWidth ? Mode::Flat : Mode::Broken);
  }

  void write(Doc doc, size_t indent, Mode mode) {
    if (Doc phrase = abbreviationOf(doc)) {
      text += labelOf(phrase);
      return;
    }
    if (doc->form == Break || (doc->form == Line && mode == Mode::Broken)) return newLine(indent);
    if (doc->form == Group && mode == Mode::Broken) return writeGroup(doc->parts.front(), indent);
    text += doc->form == Parentheses ? "(" : doc->text;
    for (Doc part : doc->parts) write(part, doc->form == Indent ? indent + IndentStep : indent, mode);
    if (doc->form == Parentheses) text += ')';
  }

  std::vector<Facts> facts;
  std::vector<Doc> abbreviated;
  size_t lineStart = 0;
};

void writeLine(Doc doc, size_t limit, std::string &text) {
  if (text.size() > limit) return;
  text += doc->form == Parentheses ? "(" : doc->form == Break ? " " : doc->text;
  for (Doc part : doc->parts) writeLine(part, limit, text);
  if (doc->form == Parentheses) text += ')';
}

} // namespace

Doc Documents::make(Document::Form form, StringRef text, ArrayRef<Doc> parts) {
  uint64_t hash = mixHash(uint64_t(form), text.empty() ? 0 : llvm::xxh3_64bits(text));
  for (Doc part : parts) hash = mixHash(hash, part->id);
  auto same = [&](const Document &other) { return other.form == form && other.text == text && other.parts == parts; };
  if (Doc known = table.find(hash, same)) return known;

  size_t width = form == Break ? Unbounded : form == Parentheses ? 2 : text.size();
  for (Doc part : parts) width += part->width;
  Doc doc = arena.make<Document>(
      Document{form, count++, uint32_t(std::min<size_t>(width, Unbounded)), arena.copyText(text), arena.copy(parts)});
  table.insert(hash, doc);
  return doc;
}

Doc Documents::phrase(Sort sort, Doc part) {
  if (part->width <= WidePhrase) return part;
  return make(sort == Sort::Type ? TypePhrase : CoercionPhrase, {}, part);
}

Doc Documents::hang(ArrayRef<Doc> parts) {
  if (parts.size() == 1) return parts.front();
  SmallVector<Doc> rest;
  for (Doc part : parts.drop_front()) rest.push_back(group(sequence({line, part})));
  return sequence({parts.front(), indent(sequence(rest))});
}

Doc Documents::separated(ArrayRef<Doc> parts, StringRef separator) {
  SmallVector<Doc> all;
  for (Doc part : parts) {
    if (!all.empty()) all.append({text(separator), line});
    all.push_back(part);
  }
  return group(indent(sequence(all)));
}

std::string layOut(const Documents &documents, Doc root) { return Layout(documents, root).text; }

std::string layOutLine(Doc root, size_t limit) {
  std::string text;
  writeLine(root, limit, text);
  if (text.size() <= limit) return text;
  // Cut between characters.
  while (limit > 0 && (uint8_t(text[limit]) & 0xC0) == 0x80) --limit;
  return text.substr(0, limit) + "...";
}

} // namespace matcha::ir::text
