#include "tests/support/shell.h"

#include <sys/wait.h>

#include <cstdlib>
#include <fstream>
#include <sstream>

#include "absl/strings/str_cat.h"
#include "gtest/gtest.h"

namespace mst::testing {

std::string ReadFile(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream(path, std::ios::binary).rdbuf();
  return text.str();
}

Shell::Shell() {
  std::string name = ::testing::TempDir() + "/shell-XXXXXX";
  EXPECT_NE(mkdtemp(name.data()), nullptr);
  folder_ = std::filesystem::path(name) / "files";
  std::filesystem::create_directory(folder_);
}

Shell::~Shell() { std::filesystem::remove_all(folder_.parent_path()); }

void Shell::Write(const std::string& name, const std::string& text) const {
  std::ofstream(Path(name), std::ios::binary) << text;
}

Outcome Shell::Run(const std::string& command) const {
  const std::string script =
      absl::StrCat("PROJECT=$PWD; PATH=$PWD/cli:$PATH; cd '", folder_.string(),
                   "' && (", command, ") </dev/null >../out 2>../err");
  const int status = std::system(script.c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, Read("../out"),
          Read("../err")};
}

}  // namespace mst::testing
