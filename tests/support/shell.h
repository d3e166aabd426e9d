#ifndef MST_TESTS_SUPPORT_SHELL_H_
#define MST_TESTS_SUPPORT_SHELL_H_

#include <filesystem>
#include <string>

namespace mst::testing {

std::string ReadFile(const std::filesystem::path& path);

struct Outcome {
  int status;
  std::string out;
  std::string err;
};

// A fresh folder, and a shell in it that has the `mst` command on its path and
// the project's files under $PROJECT.
class Shell {
 public:
  Shell();
  Shell(const Shell&) = delete;
  Shell& operator=(const Shell&) = delete;
  ~Shell();

  std::string Path(const std::string& name) const { return folder_ / name; }
  void Write(const std::string& name, const std::string& text) const;
  std::string Read(const std::string& name) const {
    return ReadFile(Path(name));
  }

  Outcome Run(const std::string& command) const;

 private:
  std::filesystem::path folder_;
};

}  // namespace mst::testing

#endif  // MST_TESTS_SUPPORT_SHELL_H_
