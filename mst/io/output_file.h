#ifndef MST_IO_OUTPUT_FILE_H_
#define MST_IO_OUTPUT_FILE_H_

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"

namespace mst::io {

// A file that appears whole, at Commit(), or not at all. Until then the text
// goes to a temporary file beside it, which the destructor removes.
//
// An old file keeps its owner, group, mode, ACL, extended attributes and links.
// Where renaming the temporary would lose one of them, Commit() copies it into
// the file, which others can then see half written. If that fails midway, the
// temporary stays, and the error names it.
//
// "-" is standard output. That, a device, a pipe, a descriptor such as
// /dev/fd/3, and the file that standard output or error goes to are written as
// the text comes, and never emptied. A name that ends in ".gz" is gzipped.
class OutputFile {
 public:
  // Fails if `path` cannot be written, if its folder cannot take the temporary,
  // or if it is one of `inputs` by any name. An input "-" is whatever standard
  // input reads from.
  static absl::Status CheckTarget(const std::string& path,
                                  const std::vector<std::string>& inputs);

  // Whether text for `path` would be mixed with what the program prints.
  static bool IsStandardOutput(const std::string& path);

  // Fails as CheckTarget does.
  static absl::StatusOr<OutputFile> Create(
      const std::string& path, const std::vector<std::string>& inputs = {});

  OutputFile(OutputFile&& other) noexcept;
  OutputFile& operator=(OutputFile&& other) noexcept;
  ~OutputFile();

  // A failure is reported by Commit().
  void Write(std::string_view text);

  absl::Status Commit() &&;

 private:
  struct State;

  explicit OutputFile(std::unique_ptr<State> state);

  std::unique_ptr<State> state_;
};

}  // namespace mst::io

#endif  // MST_IO_OUTPUT_FILE_H_
