#include "frontend/Messages.h"
#include "frontend/source/Text.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/Program.h>

#include <sys/mman.h>
#include <unistd.h>

namespace matcha::frontend {
namespace {

/// What `cpp` calls the text that it is fed.
constexpr StringRef StandardInput = "<stdin>";

constexpr StringRef FixedFlags[] = {
    "-undef",
    "-traditional",
    "-nostdinc",
    "-w",
    "-x",
    "assembler-with-cpp",
    "-D__GLASGOW_HASKELL__=900",
    "-D__MATCHA__=1",
    "-Dlinux_HOST_OS=1",
    "-Dx86_64_HOST_ARCH=1",
    "-DMIN_VERSION_GLASGOW_HASKELL(a,b,c,d)=((a)<9||(a)==9&&(b)==0&&(c)<=2)",
    "-DMIN_VERSION_base(a,b,c)=((a)<4||(a)==4&&((b)<15||(b)==15&&(c)<=1))",
};

/// A file in memory, which has no name in any folder and so cannot be left behind.
class ScratchFile {
public:
  explicit ScratchFile(StringRef contents = "")
      : descriptor(memfd_create("matcha-cpp", MFD_CLOEXEC)), name(fmt::format("/proc/self/fd/{}", descriptor)) {
    if (descriptor < 0 || write(descriptor, contents.data(), contents.size()) != ssize_t(contents.size()))
      failure = {errno, std::generic_category()};
  }
  ScratchFile(const ScratchFile &) = delete;
  ScratchFile &operator=(const ScratchFile &) = delete;
  ~ScratchFile() {
    if (descriptor >= 0) close(descriptor);
  }

  /// It serves a child too, until that calls `exec`.
  StringRef path() const { return name; }
  std::string read() const {
    auto buffer = llvm::MemoryBuffer::getFile(name);
    return buffer ? (*buffer)->getBuffer().str() : "";
  }

  std::error_code failure;

private:
  int descriptor;
  std::string name;
};

Span spanOfLine(const SourceFile &file, unsigned line) {
  StringRef rest = file.text();
  for (; line > 1 && rest.contains('\n'); --line) rest = rest.split('\n').second;
  size_t offset = file.text().size() - rest.size();
  return file.span(offset, offset + rest.split('\n').first.size());
}

/// Reports the first complaint, which looks like `<stdin>:3:2: error: #error text`.
void reportFailure(const SourceFile &file, StringRef complaints, Diagnostics &diagnostics) {
  unsigned line = 1;
  StringRef place = complaints.split((StandardInput + ":").str()).second;
  if (place.consumeInteger(10, line)) line = 1;
  StringRef message = complaints.contains("error: ") ? complaints.split("error: ").second : complaints;
  diagnostics.report(spanOfLine(file, line), PreprocessorFailed, message.split('\n').first);
}

struct LineMarker {
  unsigned line;
  std::string path;
  /// The flag 1, which `cpp` gives where a file starts.
  bool entersFile = false;
};

std::optional<LineMarker> parseLineMarker(StringRef text) {
  if (!text.consume_front("#line ") && !text.consume_front("# ") && !text.consume_front("{-# LINE "))
    return std::nullopt;
  LineMarker marker;
  text = text.ltrim(' ');
  if (text.consumeInteger(10, marker.line)) return std::nullopt;
  text = text.ltrim(' ');
  if (!text.consume_front("\"")) return std::nullopt;
  for (; !text.empty() && text.front() != '"'; text = text.drop_front()) {
    if (text.front() == '\\' && text.size() > 1) text = text.drop_front();
    marker.path += text.front();
  }
  marker.entersFile = text.starts_with("\" 1");
  return marker;
}

} // namespace

std::optional<std::string> preprocess(const SourceFile &file, ArrayRef<std::string> flags, Diagnostics &diagnostics) {
  llvm::ErrorOr<std::string> program = llvm::sys::findProgramByName("cpp");
  if (!program) {
    diagnostics.report(spanOfLine(file, 1), NoPreprocessor).add(InstallPreprocessor);
    return std::nullopt;
  }
  ScratchFile input(file.text()), output, complaints;
  for (const ScratchFile *scratch : {&input, &output, &complaints}) {
    if (!scratch->failure) continue;
    reportFailure(file, "cannot write a temporary file: " + scratch->failure.message(), diagnostics);
    return std::nullopt;
  }

  StringRef folder = llvm::sys::path::parent_path(file.path());
  std::string beside = "-I" + (llvm::sys::path::is_absolute(folder) ? "" : std::string("./")) + folder.str();
  std::vector<StringRef> arguments{*program, beside};
  llvm::append_range(arguments, FixedFlags);
  llvm::append_range(arguments, flags);
  std::string failure;
  if (llvm::sys::ExecuteAndWait(*program, arguments, std::nullopt, {input.path(), output.path(), complaints.path()}, 0,
                                0, &failure) == 0)
    return output.read();
  reportFailure(file, failure.empty() ? complaints.read() : failure, diagnostics);
  return std::nullopt;
}

void applyLineMarkers(SourceFile &file) {
  for (StringRef line : llvm::split(file.text(), '\n')) {
    if (!line.starts_with("#") && !line.starts_with("{")) continue;
    std::optional<LineMarker> marker = parseLineMarker(line);
    size_t next = line.end() + 1 - file.text().begin();
    if (marker && next <= file.text().size())
      file.renumber(next, marker->path == StandardInput ? file.path().str() : marker->path, marker->line);
  }
}

std::vector<std::string> includedFiles(const SourceFile &preprocessed) {
  std::vector<std::string> paths;
  for (StringRef line : llvm::split(preprocessed.text(), '\n')) {
    std::optional<LineMarker> marker = parseLineMarker(line);
    if (marker && marker->entersFile && llvm::sys::fs::exists(marker->path) && !llvm::is_contained(paths, marker->path))
      paths.push_back(marker->path);
  }
  return paths;
}

bool isDirectiveLine(StringRef line) {
  return line.starts_with("#!") || line.starts_with("#pragma") || (line.starts_with("#") && parseLineMarker(line));
}

} // namespace matcha::frontend
