#include "backend/llvm/Emit.h"

#include "backend/llvm/Pipeline.h"
#include "backend/lower/Lower.h"
#include "support/Timing.h"

#include <llvm/Support/ThreadPool.h>

namespace matcha::backend {

namespace {

/// A share of this many instructions takes long enough to be worth the setting up of LLVM.
constexpr size_t ShareSize = 20000;

/// A definition of this many is a table or a script, in which no part is hot. LLVM takes a fifth of the time for it
/// without optimising, so only -O2 does that.
constexpr size_t HugeSize = 40000;

struct Job {
  Share share;
  Level level;
};

/// Cuts a program by size alone, so that the objects do not depend on the number of processors.
std::vector<Job> divide(const machine::Program &program, Level level) {
  std::vector<size_t> sizes(program.groupCount);
  for (const machine::Block &block : program.blocks)
    if (block.procedure) sizes[block.procedure->group] += block.instructions.size() + 1;

  std::vector<Job> jobs;
  size_t filled = ShareSize;
  for (uint32_t group = 0; group < program.groupCount; filled += sizes[group++]) {
    bool isHuge = sizes[group] >= HugeSize && level != Level::O2;
    if (filled >= ShareSize || isHuge) {
      jobs.push_back({{Share::Kind::PartOfProgram, group, group}, isHuge ? Level::O0 : level});
      filled = 0;
    }
    ++jobs.back().share.endGroup;
  }
  return jobs;
}

std::vector<std::string> compileInParallel(const machine::Program &program, ArrayRef<Job> jobs) {
  llvm::DefaultThreadPool threads;
  std::vector<std::shared_future<std::string>> pending;
  for (Job job : jobs)
    pending.push_back(threads.async([&, job] { return runPipeline(program, job.share, Output::Object, job.level); }));
  threads.wait();
  std::vector<std::string> objects;
  objects.reserve(jobs.size());
  for (const std::shared_future<std::string> &object : pending) objects.push_back(object.get());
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
    if (std::vector<Job> jobs = divide(*program, level); jobs.size() > 1) return compileInParallel(*program, jobs);
  Share whole{unit.entry ? Share::Kind::WholeProgram : Share::Kind::Library, 0, program->groupCount};
  return {runPipeline(*program, whole, output, level)};
}

} // namespace matcha::backend
