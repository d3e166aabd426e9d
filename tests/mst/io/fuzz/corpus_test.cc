// The fuzzer's seeds, and every input with which it has found a fault.

#include <filesystem>
#include <string>

#include "gtest/gtest.h"
#include "tests/mst/io/fuzz/exercise.h"
#include "tests/support/shell.h"

namespace mst::io {
namespace {

TEST(CorpusTest, EveryPrefixOfEveryFileGivesAGraphOrALineNumber) {
  int files = 0;
  for (const auto& entry :
       std::filesystem::directory_iterator("tests/mst/io/fuzz/corpus")) {
    ++files;
    const std::string bytes = mst::testing::ReadFile(entry.path());
    for (std::size_t size = 0; size <= bytes.size(); ++size) {
      EXPECT_TRUE(ExerciseReaders(bytes.substr(0, size)))
          << entry.path() << " up to " << size;
    }
  }
  EXPECT_GE(files, 10);
}

}  // namespace
}  // namespace mst::io
