#include "support/ModuleFile.h"

#include <gtest/gtest.h>

#include <limits>

namespace matcha {
namespace {

std::string sample() {
  ModuleWriter writer;
  RecordWriter &record = writer.record(Section::Core, "map");
  record.signedNumber(std::numeric_limits<int64_t>::min());
  record.text(StringRef("a\0b", 3));
  record.globalName({"Data.List", "sort"});
  writer.record(Section::Backend, "map").number(7);
  return writer.finish();
}

ModuleFile open(StringRef bytes) { return ModuleFile(llvm::MemoryBuffer::getMemBufferCopy(bytes, "Sample.mi")); }

TEST(ModuleFile, ReadsBackWhatWasWritten) {
  ModuleFile file = open(sample());
  RecordReader record = file.record(Section::Core, "map").value();
  EXPECT_EQ(record.signedNumber(), std::numeric_limits<int64_t>::min());
  EXPECT_EQ(record.text(), StringRef("a\0b", 3));
  EXPECT_EQ(record.globalName().str(), "Data.List.sort");
  EXPECT_THROW(record.number(), BadModuleFile);
  EXPECT_EQ(file.record(Section::Backend, "map")->number(), 7U);
  EXPECT_FALSE(file.record(Section::Frontend, "map"));
}

TEST(ModuleFile, NoticesEveryChangedByte) {
  for (size_t index = 0; index < sample().size(); ++index) {
    std::string bytes = sample();
    bytes[index] ^= 1;
    auto readAll = [&] {
      ModuleFile file = open(bytes);
      RecordReader record = file.record(Section::Core, "map").value();
      record.signedNumber();
      record.text();
      record.globalName();
      file.record(Section::Backend, "map");
    };
    EXPECT_THROW(readAll(), BadModuleFile) << "byte " << index;
  }
}

TEST(ModuleFile, RefusesEveryTruncation) {
  std::string bytes = sample();
  for (size_t size = 0; size < bytes.size(); ++size) EXPECT_THROW(open(bytes.substr(0, size)), BadModuleFile);
}

} // namespace
} // namespace matcha
