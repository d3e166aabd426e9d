#include "mst/io/internal/output/output_target.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>

#include "absl/strings/match.h"
#include "absl/strings/numbers.h"
#include "absl/strings/str_cat.h"
#include "mst/io/internal/text/byte_stream.h"

namespace mst::io::internal {
namespace {

namespace fs = std::filesystem;

absl::Status CannotWrite(int error) {
  errno = error;
  return SystemError(kCannotWrite);
}

bool IsAllowed(const fs::path& path, int mode) {
  return faccessat(AT_FDCWD, path.c_str(), mode, AT_EACCESS) == 0;
}

// Without links, as far as it exists.
fs::path Canonical(const fs::path& path) {
  std::error_code error;
  const fs::path canonical = fs::weakly_canonical(path, error);
  return error ? path : canonical;
}

// Whether `name` is in a folder that lists the descriptors of some process.
bool NamesDescriptor(const fs::path& name) {
  const fs::path folder = Canonical(name.parent_path());
  return folder == "/dev/fd" || (folder.filename() == "fd" &&
                                 absl::StartsWith(folder.c_str(), "/proc/"));
}

std::optional<int> OwnDescriptor(const fs::path& name) {
  // The name holds even where /dev lacks the link.
  if (name == "/dev/stdout") return STDOUT_FILENO;
  int number = 0;
  if (!absl::SimpleAtoi(name.filename().string(), &number)) return std::nullopt;
  const fs::path folder = Canonical(name.parent_path());
  for (const char* own : {"/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"}) {
    if (folder == Canonical(own)) return number;
  }
  return std::nullopt;
}

// Stops at a descriptor, whose link tells the name of the file but not how it
// was opened.
absl::StatusOr<fs::path> FollowLinks(const std::string& path) {
  constexpr int kMaxLinks = 40;
  std::error_code error;
  fs::path name = fs::absolute(path, error);
  for (int links = 0; !error; ++links) {
    if (!fs::is_symlink(name, error) || NamesDescriptor(name)) return name;
    if (links == kMaxLinks) return CannotWrite(ELOOP);
    name = name.parent_path() / fs::read_symlink(name, error);
  }
  return CannotWrite(error.value());
}

bool IsOpenForWriting(int descriptor) {
  const int flags = fcntl(descriptor, F_GETFL);
  return flags >= 0 && (flags & O_ACCMODE) != O_RDONLY;
}

absl::StatusOr<OutputTarget> DescriptorTarget(int descriptor) {
  if (IsOpenForWriting(descriptor)) {
    return OutputTarget{OutputTarget::Kind::kDescriptor, descriptor};
  }
  return absl::FailedPreconditionError(absl::StrCat(
      kCannotWrite, ": descriptor ", descriptor, " is not open for writing"));
}

// The file is made beside its name, so the folder must allow that even if the
// file is there.
absl::StatusOr<OutputTarget> FileTarget(const fs::path& file) {
  const fs::path folder = file.parent_path();
  if (!IsAllowed(folder, W_OK | X_OK)) return FolderError(folder);
  return OutputTarget{OutputTarget::Kind::kFile, -1, file};
}

// For a name that Inspect has just failed on.
absl::StatusOr<OutputTarget> UnseenTarget(const fs::path& name) {
  const int error = errno;
  if (error != ENOENT && error != EACCES) return CannotWrite(error);
  absl::StatusOr<OutputTarget> target = FileTarget(name);
  // Unless the folder is to blame, it is a link that may not be followed.
  if (target.ok() && error == EACCES) return CannotWrite(error);
  return target;
}

}  // namespace

absl::StatusOr<OutputTarget> FindOutputTarget(const std::string& path) {
  if (path.empty()) return CannotWrite(ENOENT);
  if (path == "-") return DescriptorTarget(STDOUT_FILENO);
  const absl::StatusOr<fs::path> name = FollowLinks(path);
  if (!name.ok()) return name.status();
  if (const auto own = OwnDescriptor(*name)) return DescriptorTarget(*own);

  const std::optional<FileInfo> info = Inspect(path);
  if (!info) return UnseenTarget(*name);
  if (S_ISDIR(info->st_mode)) return CannotWrite(EISDIR);
  // A device such as /dev/null keeps nothing that two writers could spoil.
  for (const int standard : {STDOUT_FILENO, STDERR_FILENO}) {
    if (!S_ISCHR(info->st_mode) && IsSameFile(info, Inspect(standard)) &&
        IsOpenForWriting(standard)) {
      return DescriptorTarget(standard);
    }
  }
  if (!IsAllowed(path, W_OK)) return CannotWrite(errno);
  if (S_ISREG(info->st_mode) && !NamesDescriptor(*name)) {
    return FileTarget(*name);
  }
  return OutputTarget{OutputTarget::Kind::kStream};
}

absl::Status FolderError(const fs::path& folder) {
  return SystemError(absl::StrCat(
      kCannotWrite, ": cannot create a file in the folder ", folder.string()));
}

std::optional<FileInfo> Inspect(const std::string& path) {
  FileInfo info = {};
  return stat(path.c_str(), &info) == 0 ? std::optional(info) : std::nullopt;
}

std::optional<FileInfo> Inspect(int descriptor) {
  FileInfo info = {};
  return fstat(descriptor, &info) == 0 ? std::optional(info) : std::nullopt;
}

bool IsSameFile(const std::optional<FileInfo>& a,
                const std::optional<FileInfo>& b) {
  return a && b && a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

}  // namespace mst::io::internal
