// The prompt's handle on the process in which inputs run. See Note [The host] in runtime/prompt/Protocol.h.
#pragma once

#include "driver/Compilation.h"
#include "driver/Link.h"
#include "driver/repl/Input.h"
#include "runtime/prompt/Protocol.h"

namespace matcha::driver::repl {

class Host {
public:
  /// Null after reporting an error.
  static std::unique_ptr<Host> start(Compilation &compilation, Input &input);
  Host(const Host &) = delete;
  ~Host();

  /// Generates code for the program of a compilation, as the next image. False after reporting an error. This may be
  /// done in a copy of the process.
  bool prepare(Compilation &compilation) const;
  /// Runs the image that was prepared. Returns whether it came to its end, so that its value is kept.
  bool run();
  /// False once it has been killed together with its spare.
  bool isAlive() const { return state.host > 0; }

private:
  explicit Host(Input &input) : input(input) {}
  void awaitReply();

  Input &input;
  Addresses runtime;
  int socket = -1;
  int image = -1;
  prompt::Reply state{};
};

} // namespace matcha::driver::repl
