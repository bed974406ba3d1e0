#include "backend/llvm/Emit.h"

#include "backend/llvm/Pipeline.h"
#include "backend/lower/Lower.h"
#include "support/Timing.h"

#include <llvm/Support/ThreadPool.h>

namespace matcha::backend {

namespace {

/// A share of this many instructions takes long enough to be worth the setting up of LLVM.
constexpr size_t ShareSize = 20000;

/// Cuts a program by size alone, so that the objects do not depend on the number of processors.
std::vector<Share> divide(const machine::Program &program) {
  std::vector<size_t> sizes(program.groupCount);
  for (const machine::Block &block : program.blocks)
    if (block.procedure) sizes[block.procedure->group] += block.instructions.size() + 1;

  std::vector<Share> shares;
  size_t filled = ShareSize;
  for (uint32_t group = 0; group < program.groupCount; filled += sizes[group++]) {
    if (filled >= ShareSize) {
      shares.push_back({Share::Kind::PartOfProgram, group, group});
      filled = 0;
    }
    ++shares.back().endGroup;
  }
  return shares;
}

std::vector<std::string> compileInParallel(const machine::Program &program, ArrayRef<Share> shares, Level level) {
  std::vector<std::string> objects(shares.size());
  llvm::DefaultThreadPool threads;
  for (size_t index = 0; index < shares.size(); ++index)
    threads.async([&, index] { objects[index] = runPipeline(program, shares[index], Output::Object, level); });
  threads.wait();
  return objects;
}

} // namespace

std::vector<std::string> emit(const Unit &unit, Output output, Level level) {
  std::unique_ptr<machine::Program> program;
  {
    PassTimer timer("lower");
    program = lower(unit, level);
  }
  PassTimer timer("llvm");
  if (unit.entry && output == Output::Object)
    if (std::vector<Share> shares = divide(*program); shares.size() > 1)
      return compileInParallel(*program, shares, level);
  Share whole{unit.entry ? Share::Kind::WholeProgram : Share::Kind::Library, 0, program->groupCount};
  return {runPipeline(*program, whole, output, level)};
}

} // namespace matcha::backend
