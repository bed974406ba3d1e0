// How the prompt talks to its host: the process in which inputs run, and in whose heap their values stay.
//
// Note [The host]
// The host is an executable that holds just the runtime. The prompt links each input, with what it needs of the
// library, as an image that lies at the host's next free address and refers to the host's runtime. Images are never
// removed, as a kept value may hold their closures.
//
// Before it runs an image, the host forks a spare, which waits. If the input ends the host, by Ctrl-C, a full heap or a
// crash, the spare takes its place, with the heap as it was before that input.
//
// The host's arguments are two descriptors: a socket, and the file that holds the latest image. A byte on the socket
// asks for that to be run. Whichever process is the host then answers with a Reply, and so it does at the start.
#pragma once

#include <cstdint>

namespace matcha::prompt {

inline constexpr const char *HostEntry = "matcha_prompt_start";
/// The names that compiled code uses of the runtime start with this.
inline constexpr const char *RuntimePrefix = "matcha_";

struct Reply {
  int64_t host;
  uint64_t nextAddress;
  /// Whether the input ran to its end, so that its value is kept.
  int64_t isKept;
};

} // namespace matcha::prompt
