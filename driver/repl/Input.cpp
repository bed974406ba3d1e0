#include "driver/repl/Input.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/LineEditor/LineEditor.h>

#include <climits>
#include <clocale>
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

namespace matcha::driver::repl {
namespace {

class Terminal final : public Input {
public:
  explicit Terminal(Completer completer) : editor("matcha") {
    editor.setListCompleter([completer = std::move(completer)](StringRef line, size_t position) {
      StringRef typed = line.take_front(position);
      size_t start = typed.find_last_of(" \t()[]{},;`\\\"$") + 1;
      StringRef word = typed.drop_front(start);
      std::vector<llvm::LineEditor::Completion> completions;
      for (const std::string &whole : completer(typed.take_front(start), word))
        completions.emplace_back(whole.substr(word.size()), whole);
      return completions;
    });
  }

  std::optional<std::string> readLine(StringRef prompt) override {
    editor.setPrompt(prompt.str());
    std::optional<std::string> line = editor.readLine();
    // Saved at once, so that it outlasts a closed window.
    if (line) editor.saveHistory();
    return line;
  }
  bool isTerminal() const override { return true; }
  int share() override { return STDIN_FILENO; }

private:
  llvm::LineEditor editor;
};

/// A program buffers all that it can read, so it gets a pipe of its own, which holds one line at a time.
class Stream final : public Input {
public:
  std::optional<std::string> readLine(StringRef) override {
    while (!ended && !pending().contains('\n'))
      if (!readMore()) return std::nullopt;
    if (pending().empty()) return std::nullopt;
    StringRef line = nextLine();
    consumed += line.size();
    return line.rtrim("\r\n").str();
  }

  bool isTerminal() const override { return false; }

  int share() override {
    if (ends[0] < 0 && pipe2(ends, O_CLOEXEC) != 0) ends[0] = ends[1] = -1;
    return ends[0];
  }

  bool feed() override {
    if (ends[1] < 0 || unread() > 0) return false;
    lastFed = 0;
    if (pending().empty() && ended) {
      close(std::exchange(ends[1], -1));
      return true;
    }
    pollfd source{STDIN_FILENO, POLLIN, 0};
    if (pending().empty()) return poll(&source, 1, 0) > 0 && readMore();
    StringRef piece = nextLine().take_front(PIPE_BUF);
    lastFed = std::max<ssize_t>(write(ends[1], piece.data(), piece.size()), 0);
    consumed += lastFed;
    return lastFed > 0;
  }

  void reclaim() override {
    char left[PIPE_BUF];
    if (unread() > 0) consumed -= std::min<size_t>(std::max<ssize_t>(read(ends[0], left, sizeof left), 0), lastFed);
    lastFed = 0;
  }

private:
  StringRef pending() const { return StringRef(buffer).drop_front(consumed); }

  /// With its line end.
  StringRef nextLine() const { return pending().take_front(std::min(pending().find('\n'), pending().size()) + 1); }

  /// False if it was interrupted.
  bool readMore() {
    buffer.erase(0, std::exchange(consumed, 0));
    char chunk[1 << 14];
    ssize_t count = read(STDIN_FILENO, chunk, sizeof chunk);
    if (count < 0 && errno == EINTR) return false;
    ended = count <= 0;
    if (!ended) buffer.append(chunk, count);
    return true;
  }

  size_t unread() const {
    int count = 0;
    return ioctl(ends[0], FIONREAD, &count) == 0 ? count : 0;
  }

  std::string buffer;
  size_t consumed = 0;
  bool ended = false;
  int ends[2] = {-1, -1};
  /// How many bytes before `consumed` may still be in the pipe.
  size_t lastFed = 0;
};

} // namespace

std::unique_ptr<Input> openInput(Completer completer) {
  if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO)) return std::make_unique<Stream>();
  // The editor decodes by the locale, and Matcha reads UTF-8 in any.
  std::setlocale(LC_CTYPE, "C.UTF-8");
  return std::make_unique<Terminal>(std::move(completer));
}

} // namespace matcha::driver::repl
