#include "driver/Link.h"

#include "driver/link/Image.h"

#include <llvm/Support/raw_ostream.h>

namespace matcha::driver {

namespace {

std::string linkInMemory(ArrayRef<std::string> objects, StringRef libraryFolder) {
  linker::Inputs inputs;
  for (const std::string &object : objects) inputs.addObject(object);
  for (StringRef archive : {"library", "runtime"})
    inputs.addArchive(fmt::format("{}/libmatcha-{}.a", libraryFolder, archive));
  linker::Contents contents = linker::collect(inputs, "_start");
  std::vector<linker::Import> imports = linker::findImports(contents.imports);
  return linker::buildImage(std::move(contents), imports);
}

std::error_code writeImage(StringRef path, StringRef bytes) {
  std::error_code fault;
  llvm::raw_fd_ostream out(path, fault);
  if (fault) return fault;
  out << bytes;
  out.close();
  fault = out.error();
  out.clear_error();
  return fault;
}

} // namespace

llvm::Error link(ArrayRef<std::string> objects, StringRef libraryFolder, StringRef output) {
  try {
    std::error_code fault = writeImage(output, linkInMemory(objects, libraryFolder));
    return fault ? llvm::createStringError("cannot write the executable: " + fault.message()) : llvm::Error::success();
  } catch (const linker::LinkError &fault) {
    return llvm::createStringError(fault.what());
  }
}

} // namespace matcha::driver
