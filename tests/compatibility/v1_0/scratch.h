// Frozen: what release 1.0.0 promised. Never edit this file to make it pass.
//
// The only helper of this package, which shares none with the other tests.

#ifndef MST_TESTS_COMPATIBILITY_V1_0_SCRATCH_H_
#define MST_TESTS_COMPATIBILITY_V1_0_SCRATCH_H_

#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>

#include "gtest/gtest.h"

namespace compatibility {

// Gives each test an empty folder.
class ScratchTest : public ::testing::Test {
 protected:
  ScratchTest() {
    std::filesystem::remove_all(folder_);
    std::filesystem::create_directory(folder_);
  }

  std::string Path(const std::string& name) const { return folder_ / name; }

  // Returns the path.
  std::string Write(const std::string& name, const std::string& text) const {
    std::ofstream(Path(name), std::ios::binary) << text;
    return Path(name);
  }

  std::string Read(const std::string& name) const {
    std::ifstream file(Path(name), std::ios::binary);
    return {std::istreambuf_iterator<char>(file), {}};
  }

 private:
  const std::filesystem::path folder_ =
      std::filesystem::path(::testing::TempDir()) / "scratch";
};

}  // namespace compatibility

#endif  // MST_TESTS_COMPATIBILITY_V1_0_SCRATCH_H_
