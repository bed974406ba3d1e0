// Text with places where lines may break, and its layout.
//
// Note [Sharing is decided by the text]
// Documents are hash-consed, so two phrases that read the same are one document. A wide phrase that occurs twice in a
// declaration is written once, under an abbreviation. Since this looks only at the text, and not at which nodes of core
// happened to be shared, printing what was parsed gives the same text again.
#pragma once

#include "ir/InternTable.h"
#include "ir/text/Spelling.h"
#include "support/Arena.h"

namespace matcha::ir::text {

struct Document;
using Doc = const Document *;

struct Document {
  enum class Form : uint8_t {
    Text,
    /// A space, or a new line if the enclosing group does not fit on one.
    Line,
    /// Always a new line.
    Break,
    Sequence,
    Group,
    Indent,
    /// Parentheses, unless the part is abbreviated.
    Parentheses,
    /// A part that may be abbreviated.
    TypePhrase,
    CoercionPhrase,
  };

  Form form;
  uint32_t id = 0;
  /// On one line, with nothing abbreviated. It stops growing at a large bound.
  uint32_t width = 0;
  StringRef text;
  ArrayRef<Doc> parts;
};

class Documents {
public:
  /// A phrase that is wider than this is worth abbreviating.
  static constexpr uint32_t WidePhrase = 72;

  Doc text(StringRef value) { return make(Document::Form::Text, value, {}); }
  Doc sequence(ArrayRef<Doc> parts) { return make(Document::Form::Sequence, {}, parts); }
  Doc group(Doc part) { return make(Document::Form::Group, {}, part); }
  Doc indent(Doc part) { return make(Document::Form::Indent, {}, part); }
  Doc parentheses(Doc part) { return make(Document::Form::Parentheses, {}, group(indent(part))); }
  Doc phrase(Sort sort, Doc part);

  /// A sequence of documents and strings.
  template <class... Parts> Doc operator()(const Parts &...parts) { return sequence({lift(parts)...}); }
  /// The first part, and the others beside it, or indented on as many lines as they need.
  Doc hang(ArrayRef<Doc> parts);
  /// The parts with `separator` and a Line between each two.
  Doc separated(ArrayRef<Doc> parts, StringRef separator);

  size_t size() const { return count; }

private:
  Doc make(Document::Form form, StringRef text, ArrayRef<Doc> parts);
  static Doc lift(Doc part) { return part; }
  Doc lift(StringRef part) { return text(part); }

  Arena arena;
  InternTable<const Document> table;
  uint32_t count = 0;

public:
  const Doc line = make(Document::Form::Line, " ", {});
  const Doc lineBreak = make(Document::Form::Break, {}, {});
};

/// Lines of moderate width, followed by a `where` with the abbreviations that they use. It does not end in a new line.
std::string layOut(const Documents &documents, Doc root);
/// One line without abbreviations, which ends in `...` if it would be longer than `limit`.
std::string layOutLine(Doc root, size_t limit);

} // namespace matcha::ir::text
