#include "mst/io/internal/output/replacement.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstddef>
#include <cstdio>
#include <optional>
#include <vector>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/output/file_attributes.h"
#include "mst/io/internal/output/output_target.h"
#include "mst/io/internal/text/byte_stream.h"

namespace mst::io::internal {
namespace {

// Copies the bytes [begin, end) to the same place in `to`, and to its disk.
bool CopyRange(int from, int to, off_t begin, off_t end) {
  constexpr off_t kChunk = off_t{1} << 18;
  std::vector<char> buffer(kChunk);
  while (begin < end) {
    const auto size = static_cast<std::size_t>(std::min(kChunk, end - begin));
    ssize_t count = pread(from, buffer.data(), size, begin);
    if (count > 0) {
      count = pwrite(to, buffer.data(), static_cast<std::size_t>(count), begin);
    }
    if (count == 0) errno = EIO;
    if (count <= 0 && errno != EINTR) return false;
    begin += std::max<ssize_t>(count, 0);
  }
  return fsync(to) == 0;
}

}  // namespace

Replacement::~Replacement() {
  if (descriptor_ >= 0) close(descriptor_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

absl::Status Replacement::Open() {
  // Whoever opens a file can go on reading it, so it is private from the start.
  const mode_t mode = Inspect(file_) ? 0600 : 0666;
  const std::filesystem::path folder = file_.parent_path();
  for (int attempt = 0;; ++attempt) {
    std::string name =
        folder / absl::StrCat(".mst-", getpid(), "-", attempt, ".tmp");
    descriptor_ =
        open(name.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (descriptor_ >= 0) {
      temporary_ = std::move(name);
      return absl::OkStatus();
    }
    if (errno != EEXIST) return FolderError(folder);
  }
}

absl::Status Replacement::Commit() {
  if (fsync(descriptor_) != 0) return SystemError(kCannotWrite);
  const std::optional<FileInfo> old = Inspect(file_);
  if (!old || !S_ISREG(old->st_mode)) {
    return Rename() ? absl::OkStatus() : SystemError(kCannotWrite);
  }
  // The renaming itself fails for a file that is a mount point.
  if (old->st_nlink == 1 && CopyFileAttributes(file_, descriptor_) &&
      Rename()) {
    return absl::OkStatus();
  }
  const int file = open(file_.c_str(), O_WRONLY | O_NOFOLLOW | O_CLOEXEC);
  if (file < 0) return SystemError(kCannotWrite);
  absl::Status status = CopyInto(file);
  close(file);
  return status;
}

bool Replacement::Rename() {
  if (std::rename(temporary_.c_str(), file_.c_str()) != 0) return false;
  temporary_.clear();
  return true;
}

absl::Status Replacement::CopyInto(int file) {
  const off_t old_size = lseek(file, 0, SEEK_END);
  const off_t new_size = lseek(descriptor_, 0, SEEK_END);
  if (old_size < 0 || new_size < 0) return SystemError(kCannotWrite);
  absl::Status status;
  // The part that needs more room goes first, since that can be undone.
  if (!CopyRange(descriptor_, file, old_size, new_size)) {
    status = SystemError(kCannotWrite);
    if (ftruncate(file, old_size) == 0) return status;
  } else if (CopyRange(descriptor_, file, 0, std::min(old_size, new_size)) &&
             ftruncate(file, new_size) == 0 && fsync(file) == 0) {
    return status;
  } else {
    status = SystemError(kCannotWrite);
  }
  return {status.code(),
          absl::StrCat(status.message(),
                       "; the file is damaged, and its new content is in ",
                       std::exchange(temporary_, ""))};
}

}  // namespace mst::io::internal
