// What the name of an output stands for.

#ifndef MST_IO_INTERNAL_OUTPUT_OUTPUT_TARGET_H_
#define MST_IO_INTERNAL_OUTPUT_OUTPUT_TARGET_H_

#include <sys/stat.h>

#include <filesystem>
#include <optional>
#include <string>

#include "absl/status/status.h"
#include "absl/status/statusor.h"

namespace mst::io::internal {

struct OutputTarget {
  enum class Kind {
    kDescriptor,  // One that this process has open, and so not to be replaced.
    kStream,      // A device, a pipe, or a descriptor of another process.
    kFile,        // A regular file, or nothing yet.
  };

  Kind kind;
  int descriptor = -1;              // For kDescriptor.
  std::filesystem::path file = {};  // For kFile: absolute, and not a link.
};

// Fails, with the cause alone, unless `path` can be written.
absl::StatusOr<OutputTarget> FindOutputTarget(const std::string& path);

// How the cause of every failed output starts.
inline constexpr char kCannotWrite[] = "cannot write";

// The error of `errno`, for a folder that takes no new file.
absl::Status FolderError(const std::filesystem::path& folder);

using FileInfo = struct stat;

// Nothing where there is no file; `errno` then says why.
std::optional<FileInfo> Inspect(const std::string& path);
std::optional<FileInfo> Inspect(int descriptor);

bool IsSameFile(const std::optional<FileInfo>& a,
                const std::optional<FileInfo>& b);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_OUTPUT_OUTPUT_TARGET_H_
