#include "backend/llvm/Pipeline.h"

#include "backend/llvm/Entries.h"
#include "support/InternalError.h"

#include <llvm/Analysis/TargetLibraryInfo.h>
#include <llvm/Analysis/TargetTransformInfo.h>
#include <llvm/CodeGen/MachineModuleInfo.h>
#include <llvm/CodeGen/Passes.h>
#include <llvm/CodeGen/TargetPassConfig.h>
#include <llvm/IR/LegacyPassManager.h>
#include <llvm/IR/Module.h>
#include <llvm/IR/Verifier.h>
#include <llvm/MC/TargetRegistry.h>
#include <llvm/PassInfo.h>
#include <llvm/Support/TargetSelect.h>
#include <llvm/Target/TargetMachine.h>
#include <llvm/Transforms/Scalar.h>

#include <mutex>

namespace matcha::backend {

namespace {

std::unique_ptr<llvm::LLVMTargetMachine> createTarget(Level level) {
  static std::once_flag initialised;
  std::call_once(initialised, [] {
    llvm::InitializeNativeTarget();
    llvm::InitializeNativeTargetAsmPrinter();
  });
  std::string error;
  const llvm::Target *target = llvm::TargetRegistry::lookupTarget(LLVM_HOST_TRIPLE, error);
  if (!target) internalError("LLVM cannot generate code for this machine: {}", error);
  llvm::TargetOptions options;
  options.MCOptions.AsmVerbose = true;
  auto effort = level == Level::O0 ? llvm::CodeGenOptLevel::None : llvm::CodeGenOptLevel::Default;
  return std::unique_ptr<llvm::LLVMTargetMachine>(static_cast<llvm::LLVMTargetMachine *>(target->createTargetMachine(
      LLVM_HOST_TRIPLE, "", "", options, llvm::Reloc::Static, llvm::CodeModel::Small, effort)));
}

/// Of the 130 passes that LLVM's code generator would run, most serve exceptions, vectors, hardening or debugging, or
/// gain nothing measurable on Haskell code.
/// So only these are let in.
class LeanPassManager : public llvm::legacy::PassManager {
public:
  void add(llvm::Pass *pass) override {
    if (isWanted(*pass))
      PassManager::add(pass);
    else
      delete pass;
  }
  void addAnyway(llvm::Pass *pass) { PassManager::add(pass); }

private:
  static bool isWanted(llvm::Pass &pass) {
    static constexpr StringRef Required[] = {
        "unreachableblockelim", "x86-isel",  "finalize-isel",        "x86-flags-copy-lowering",
        "processimpdefs",       "livevars",  "phi-node-elimination", "twoaddressinstruction",
        "regallocfast",         "greedy",    "virtregrewriter",      "prologepilog",
        "postrapseudos",        "x86-pseudo"};
    static constexpr StringRef Worthwhile[] = {
        "codegenprepare", "opt-phis",        "dead-mi-elimination", "early-machinelicm", "machine-cse",
        "machine-sink",   "peephole-opt",    "register-coalescer",  "machine-cp",        "shrink-wrap",
        "branch-folder",  "block-placement", "break-false-deps"};
    const llvm::PassInfo *info = llvm::Pass::lookupPassInfo(pass.getPassID());
    if (pass.getAsImmutablePass() || pass.getPassName().ends_with("Assembly Printer")) return true;
    return info && (llvm::is_contained(Required, info->getPassArgument()) ||
                    llvm::is_contained(Worthwhile, info->getPassArgument()));
  }
};

/// `instcombine` finds little that the optimiser has not, and makes the tests for immediates longer.
void addOptimisations(LeanPassManager &passes) {
  passes.addAnyway(llvm::createEarlyCSEPass());

  passes.addAnyway(llvm::createCFGSimplificationPass());
}

void addCodeGeneration(LeanPassManager &passes, llvm::LLVMTargetMachine &target, llvm::raw_pwrite_stream &out,
                       Output output) {
  auto *machineInfo = new llvm::MachineModuleInfoWrapperPass(&target);
  llvm::TargetPassConfig *config = target.createPassConfig(passes);
  config->setDisableVerify(true);
  passes.add(config);
  passes.add(machineInfo);
  if (config->addISelPasses()) internalError("LLVM has no instruction selector for this machine");
  config->addMachinePasses();
  config->setInitialized();
  passes.addAnyway(createEntriesPass());
  auto format = output == Output::Object ? llvm::CodeGenFileType::ObjectFile : llvm::CodeGenFileType::AssemblyFile;
  if (target.addAsmPrinter(passes, out, nullptr, format, machineInfo->getMMI().getContext()))
    internalError("LLVM cannot write code for this machine");
  passes.addAnyway(llvm::createFreeMachineFunctionPass());
}

void verify(const llvm::Module &module) {
  std::string faults;
  llvm::raw_string_ostream out(faults);
  if (llvm::verifyModule(module, &out)) internalError("the LLVM code is malformed: {}", faults);
}

} // namespace

std::string runPipeline(const machine::Program &program, Share share, Output output, Level level) {
  std::unique_ptr<llvm::LLVMTargetMachine> target = createTarget(level);
  llvm::LLVMContext context;
  context.setDiscardValueNames(output != Output::Llvm);
  llvm::Module module("matcha", context);
  module.setTargetTriple(LLVM_HOST_TRIPLE);
  module.setDataLayout(target->createDataLayout());
  translate(program, share, module);
  if (output != Output::Object || share.kind == Share::Kind::Library) verify(module);

  llvm::SmallString<0> bytes;
  llvm::raw_svector_ostream out(bytes);
  LeanPassManager passes;
  passes.add(new llvm::TargetLibraryInfoWrapperPass(target->getTargetTriple()));
  passes.add(llvm::createTargetTransformInfoWrapperPass(target->getTargetIRAnalysis()));
  if (level != Level::O0) addOptimisations(passes);
  if (output != Output::Llvm) addCodeGeneration(passes, *target, out, output);
  passes.run(module);
  if (output == Output::Llvm) module.print(out, nullptr);
  return std::string(bytes);
}

} // namespace matcha::backend
