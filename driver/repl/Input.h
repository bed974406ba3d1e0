// Where the prompt's lines come from: a terminal, with editing, history and completion, or a pipe or a file.
#pragma once

#include "support/Common.h"

#include <functional>

namespace matcha::driver::repl {

class Input {
public:
  virtual ~Input() = default;

  /// Nothing at the end of the input, or on an interrupt.
  virtual std::optional<std::string> readLine(StringRef prompt) = 0;
  virtual bool isTerminal() const = 0;

  // A program that the prompt runs reads the same input, and must leave the lines that it does not ask for.

  /// The descriptor that is to be the standard input of all programs.
  virtual int share() = 0;
  /// Called again and again while the program runs, unless this is a terminal. Returns whether it did anything.
  virtual bool feed() { return false; }
  /// After the program has ended.
  virtual void reclaim() {}
};

/// Gives the words that could replace `word`, which comes after `before` on the line.
using Completer = std::function<std::vector<std::string>(StringRef before, StringRef word)>;

/// Standard input, whatever it is.
std::unique_ptr<Input> openInput(Completer completer);

} // namespace matcha::driver::repl
