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
#include <llvm/Support/TargetSelect.h>
#include <llvm/Target/TargetMachine.h>
#include <llvm/Transforms/InstCombine/InstCombine.h>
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

void addOptimisations(llvm::legacy::PassManager &passes) {
  passes.add(llvm::createEarlyCSEPass());
  passes.add(llvm::createInstructionCombiningPass());
  passes.add(llvm::createCFGSimplificationPass());
}

void addCodeGeneration(llvm::legacy::PassManager &passes, llvm::LLVMTargetMachine &target, llvm::raw_pwrite_stream &out,
                       Output output) {
  auto *machineInfo = new llvm::MachineModuleInfoWrapperPass(&target);
  llvm::TargetPassConfig *config = target.createPassConfig(passes);
  config->setDisableVerify(true);
  passes.add(config);
  passes.add(machineInfo);
  if (config->addISelPasses()) internalError("LLVM has no instruction selector for this machine");
  config->addMachinePasses();
  config->setInitialized();
  passes.add(createEntriesPass());
  auto format = output == Output::Object ? llvm::CodeGenFileType::ObjectFile : llvm::CodeGenFileType::AssemblyFile;
  if (target.addAsmPrinter(passes, out, nullptr, format, machineInfo->getMMI().getContext()))
    internalError("LLVM cannot write code for this machine");
  passes.add(llvm::createFreeMachineFunctionPass());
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
  llvm::legacy::PassManager passes;
  passes.add(new llvm::TargetLibraryInfoWrapperPass(target->getTargetTriple()));
  passes.add(llvm::createTargetTransformInfoWrapperPass(target->getTargetIRAnalysis()));
  if (level != Level::O0) addOptimisations(passes);
  if (output != Output::Llvm) addCodeGeneration(passes, *target, out, output);
  passes.run(module);
  if (output == Output::Llvm) module.print(out, nullptr);
  return std::string(bytes);
}

} // namespace matcha::backend
