// Lets an LLVM function be entered at several places.
//
// Note [Several entries]
// Code after a call is entered by a jump from elsewhere. If each such place were a function, every loop with an
// evaluation in it would be cut to pieces, and LLVM would spend most of its time on the fixed cost of functions. So a
// closure is one function, whose first block is
//
//   entries: indirectbr ptr %sp, [label %start, label %afterCall1, label %afterCall2]
//
// and frames hold the addresses of those blocks. To LLVM each is a way that a call may go, with the arguments in their
// registers, and it compiles them accordingly. The branch is never run, so its operand does not matter. Last of all,
// this pass copies whatever has been put before the branch (a prologue, moves, spills) to the head of each way, and
// sends the function's own symbol straight on to the first.
#pragma once

namespace llvm {
class Pass;
} // namespace llvm

namespace matcha::backend {

/// It must run just before the code is printed.
llvm::Pass *createEntriesPass();

} // namespace matcha::backend
