#ifndef MST_IO_INTERNAL_OUTPUT_REPLACEMENT_H_
#define MST_IO_INTERNAL_OUTPUT_REPLACEMENT_H_

#include <filesystem>
#include <string>
#include <utility>

#include "absl/status/status.h"

namespace mst::io::internal {

// The next content of a regular file, in a temporary file beside it that the
// destructor removes. Errors give the cause alone.
class Replacement {
 public:
  // `file` is not a link, and need not exist.
  explicit Replacement(std::filesystem::path file) : file_(std::move(file)) {}
  Replacement(const Replacement&) = delete;
  Replacement& operator=(const Replacement&) = delete;
  ~Replacement();

  // Creates the temporary. If the file exists, no other user can read that.
  absl::Status Open();

  // Of the temporary, after Open().
  int descriptor() const { return descriptor_; }

  // Renames the temporary if it can stand in for the file in all but content.
  // Otherwise, as with hard links or an owner whom we cannot give a file,
  // copies it into the file. A failure leaves the old content whole, or else
  // the temporary, which the error then names.
  absl::Status Commit();

 private:
  bool Rename();
  absl::Status CopyInto(int file);

  const std::filesystem::path file_;
  std::string temporary_;  // Empty unless it is to be removed.
  int descriptor_ = -1;
};

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_OUTPUT_REPLACEMENT_H_
