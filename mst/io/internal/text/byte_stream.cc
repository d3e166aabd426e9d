#include "mst/io/internal/text/byte_stream.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>
#include <utility>

#include "absl/strings/str_cat.h"

namespace mst::io::internal {
namespace {

constexpr std::size_t kChunk = std::size_t{1} << 16;

class FileStream final : public ByteStream {
 public:
  FileStream(int descriptor,
             std::function<void(std::uint64_t, std::uint64_t)> progress)
      : descriptor_(descriptor), progress_(std::move(progress)) {
    struct stat info = {};
    if (fstat(descriptor, &info) == 0 && S_ISREG(info.st_mode)) {
      size_ = static_cast<std::uint64_t>(info.st_size);
    }
  }
  FileStream(const FileStream&) = delete;
  FileStream& operator=(const FileStream&) = delete;
  ~FileStream() override { close(descriptor_); }

  absl::StatusOr<std::size_t> Read(absl::Span<char> buffer) override {
    ssize_t count = 0;
    do {
      count = read(descriptor_, buffer.data(), buffer.size());
    } while (count < 0 && errno == EINTR);
    if (count < 0) return SystemError("cannot read");
    done_ += static_cast<std::uint64_t>(count);
    if (progress_) progress_(done_, size_);
    return static_cast<std::size_t>(count);
  }

 private:
  int descriptor_;
  std::function<void(std::uint64_t, std::uint64_t)> progress_;
  std::uint64_t done_ = 0;
  std::uint64_t size_ = 0;
};

class MemoryStream final : public ByteStream {
 public:
  explicit MemoryStream(std::string_view bytes) : bytes_(bytes) {}

  absl::StatusOr<std::size_t> Read(absl::Span<char> buffer) override {
    const std::size_t count = bytes_.copy(buffer.data(), buffer.size());
    bytes_.remove_prefix(count);
    return count;
  }

 private:
  std::string_view bytes_;
};

}  // namespace

absl::Status BufferedStream::Want(std::size_t count) {
  while (pending().size() < count && !ended_) {
    if (!failure_.ok()) return failure_;
    buffer_.erase(0, std::exchange(taken_, 0));
    const std::size_t size = buffer_.size();
    buffer_.resize(size + kChunk);
    const absl::StatusOr<std::size_t> got =
        source_->Read({&buffer_[size], kChunk});
    buffer_.resize(size + got.value_or(0));
    if (!got.ok()) return failure_ = got.status();
    ended_ = *got == 0;
  }
  return absl::OkStatus();
}

absl::StatusOr<std::size_t> BufferedStream::Read(absl::Span<char> buffer) {
  if (pending().empty() && !ended_) {
    return failure_.ok() ? source_->Read(buffer) : failure_;
  }
  const std::size_t count = pending().copy(buffer.data(), buffer.size());
  Take(count);
  return count;
}

absl::StatusOr<std::string> BufferedStream::TakeExactly(std::size_t count,
                                                        const char* what) {
  const absl::Status status = Want(count);
  if (!status.ok()) return status;
  if (pending().size() < count) return TruncatedError(what);
  std::string bytes(pending().substr(0, count));
  Take(count);
  return bytes;
}

absl::Status TruncatedError(const char* what) {
  return absl::InvalidArgumentError(absl::StrCat(what, " is truncated"));
}

absl::Status Drain(ByteStream& stream) {
  std::string buffer(kChunk, '\0');
  absl::StatusOr<std::size_t> count = 1;
  while (count.value_or(0) > 0) count = stream.Read(absl::MakeSpan(buffer));
  return count.status();
}

std::uint64_t LittleEndian(std::string_view bytes) {
  std::uint64_t value = 0;
  for (std::size_t i = bytes.size(); i-- > 0;) {
    value = value << 8 | static_cast<unsigned char>(bytes[i]);
  }
  return value;
}

std::string DisplayName(const std::string& path) {
  return path == "-" ? "standard input" : path;
}

absl::Status SystemError(const std::string& what) {
  const int error = errno;
  return {error == ENOENT ? absl::StatusCode::kNotFound
                          : absl::StatusCode::kFailedPrecondition,
          absl::StrCat(what, ": ", std::generic_category().message(error))};
}

absl::StatusOr<std::unique_ptr<ByteStream>> OpenFile(
    const std::string& path,
    std::function<void(std::uint64_t, std::uint64_t)> progress) {
  const int descriptor = path == "-" ? dup(STDIN_FILENO)
                                     : open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return SystemError(DisplayName(path) + ": cannot open");
  return std::make_unique<FileStream>(descriptor, std::move(progress));
}

std::unique_ptr<ByteStream> OpenMemory(std::string_view bytes) {
  return std::make_unique<MemoryStream>(bytes);
}

}  // namespace mst::io::internal
