#include "driver/Link.h"

#include "driver/link/Image.h"
#include "runtime/prompt/Protocol.h"
#include "support/Timing.h"

namespace matcha::driver {

namespace {

constexpr StringRef ProgramSymbol = "matcha_program";

/// Runs one link, whose inputs are the objects and then the named archives.
Linked linkWith(ArrayRef<std::string> objects, StringRef libraryFolder, ArrayRef<StringRef> archives,
                function_ref<std::string(linker::Inputs &)> build) {
  PassTimer timer("link");
  try {
    linker::Inputs inputs;
    for (const std::string &object : objects) inputs.addObject(object);
    for (StringRef archive : archives) inputs.addArchive(fmt::format("{}/libmatcha-{}.a", libraryFolder, archive));
    return build(inputs);
  } catch (const linker::LinkError &fault) {
    return llvm::createStringError(fault.what());
  }
}

} // namespace

Linked link(ArrayRef<std::string> objects, StringRef libraryFolder) {
  return linkWith(objects, libraryFolder, {"library", "runtime"},
                  [](linker::Inputs &inputs) { return linker::buildImage(linker::collect(inputs, {"_start"})); });
}

Linked linkHost(StringRef libraryFolder, Addresses &runtime) {
  return linkWith({}, libraryFolder, {"runtime"}, [&](linker::Inputs &inputs) {
    std::vector<StringRef> roots{prompt::HostEntry};
    llvm::copy_if(inputs.namesInArchives(), std::back_inserter(roots),
                  [](StringRef name) { return name.starts_with(prompt::RuntimePrefix); });
    return linker::buildImage(linker::collect(inputs, roots), linker::ExecutableBase, &runtime);
  });
}

Linked linkInput(ArrayRef<std::string> objects, StringRef libraryFolder, const Addresses &runtime, uint64_t base) {
  return linkWith(objects, libraryFolder, {"library"}, [&](linker::Inputs &inputs) {
    return linker::buildImage(linker::collect(inputs, ProgramSymbol, &runtime), base);
  });
}

} // namespace matcha::driver
