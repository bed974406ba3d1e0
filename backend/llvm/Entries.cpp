#include "backend/llvm/Entries.h"

#include "support/Common.h"

#include <llvm/CodeGen/LivePhysRegs.h>
#include <llvm/CodeGen/MachineFunctionPass.h>
#include <llvm/CodeGen/TargetInstrInfo.h>
#include <llvm/CodeGen/TargetSubtargetInfo.h>
#include <llvm/IR/Instructions.h>

namespace matcha::backend {

using llvm::MachineBasicBlock;
using llvm::MachineFunction;
using llvm::MachineInstr;

namespace {

bool isDeadMove(const MachineInstr &instruction, const llvm::LivePhysRegs &live) {
  return instruction.isMoveReg() &&
         live.available(instruction.getMF()->getRegInfo(), instruction.getOperand(0).getReg());
}

/// The instructions of the first block that matter on the way to `way`.
SmallVector<MachineInstr *> preambleFor(MachineBasicBlock &first, const MachineBasicBlock &way) {
  llvm::LivePhysRegs live(*first.getParent()->getSubtarget().getRegisterInfo());
  live.addLiveIns(way);
  SmallVector<MachineInstr *> needed;
  for (MachineInstr &instruction : llvm::reverse(first)) {
    if (instruction.isTerminator() || instruction.isMetaInstruction() || isDeadMove(instruction, live)) continue;
    live.stepBackward(instruction);
    needed.push_back(&instruction);
  }
  std::reverse(needed.begin(), needed.end());
  return needed;
}

void appendJump(MachineBasicBlock &from, MachineBasicBlock &to) {
  from.getParent()->getSubtarget().getInstrInfo()->insertUnconditionalBranch(from, &to, {});
}

/// A block that only the first block leads to, which takes over the address of `way` and goes on to it.
MachineBasicBlock &privateWay(MachineBasicBlock &first, MachineBasicBlock &way) {
  if (way.pred_size() == 1) return way;
  MachineBasicBlock *own = first.getParent()->CreateMachineBasicBlock();
  first.getParent()->push_back(own);
  own->setAddressTakenIRBlock(way.getAddressTakenIRBlock());
  way.setAddressTakenIRBlock(nullptr);
  own->addSuccessor(&way);
  appendJump(*own, way);
  return *own;
}

class EntriesPass : public llvm::MachineFunctionPass {
public:
  EntriesPass() : MachineFunctionPass(id) {}

  StringRef getPassName() const override { return "Open a function's entries"; }

  bool runOnMachineFunction(MachineFunction &function) override {
    const auto *dispatch = dyn_cast<llvm::IndirectBrInst>(function.getFunction().getEntryBlock().getTerminator());
    if (!dispatch) return false;
    MachineBasicBlock &first = function.front();
    if (first.empty() || !first.back().isIndirectBranch()) llvm::report_fatal_error("a function lost its entries");

    MachineBasicBlock *start = nullptr;
    for (MachineBasicBlock *way : first.successors()) {
      if (way->getAddressTakenIRBlock() == dispatch->getDestination(0))
        start = way;
      else
        open(first, *way);
    }
    if (!start) llvm::report_fatal_error("a function lost its start");
    SmallVector<MachineInstr *> needed = preambleFor(first, *start);
    for (MachineInstr &instruction : llvm::make_early_inc_range(first))
      if (!llvm::is_contained(needed, &instruction)) instruction.eraseFromParent();
    if (!first.isLayoutSuccessor(start)) appendJump(first, *start);
    return true;
  }

private:
  static void open(MachineBasicBlock &first, MachineBasicBlock &way) {
    SmallVector<MachineInstr *> preamble = preambleFor(first, way);
    if (preamble.empty()) return;
    MachineBasicBlock &head = privateWay(first, way);
    for (const MachineInstr *instruction : llvm::reverse(preamble))
      head.insert(head.begin(), first.getParent()->CloneMachineInstr(instruction));
  }

  static inline char id = 0;
};

} // namespace

llvm::Pass *createEntriesPass() { return new EntriesPass(); }

} // namespace matcha::backend
