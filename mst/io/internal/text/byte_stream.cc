#include "mst/io/internal/text/byte_stream.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <algorithm>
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

class GzipStream final : public ByteStream {
 public:
  explicit GzipStream(std::unique_ptr<BufferedStream> source)
      : source_(std::move(source)) {
    constexpr int kGzipOnly = 16;
    state_ = inflateInit2(&zlib_, MAX_WBITS + kGzipOnly);
  }
  GzipStream(const GzipStream&) = delete;
  GzipStream& operator=(const GzipStream&) = delete;
  ~GzipStream() override { inflateEnd(&zlib_); }

  absl::StatusOr<std::size_t> Read(absl::Span<char> buffer) override {
    const auto room = static_cast<uInt>(std::min(buffer.size(), 16 * kChunk));
    zlib_.next_out = reinterpret_cast<Bytef*>(buffer.data());
    zlib_.avail_out = room;
    while (zlib_.avail_out == room) {
      if (state_ == Z_BUF_ERROR) {
        return absl::InvalidArgumentError("the gzip data is truncated");
      }
      if (state_ != Z_OK && state_ != Z_STREAM_END) {
        return absl::InvalidArgumentError(
            absl::StrCat("the gzip data is damaged: ",
                         zlib_.msg != nullptr ? zlib_.msg : zError(state_)));
      }
      const absl::Status status = source_->Want(1);
      if (!status.ok()) return status;
      const std::string_view input = source_->pending();
      if (state_ == Z_STREAM_END) {
        if (input.empty()) return 0;
        inflateReset(&zlib_);
      }
      // zlib only reads its input, whatever its types say.
      zlib_.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(input.data()));
      zlib_.avail_in = static_cast<uInt>(input.size());
      state_ = inflate(&zlib_, Z_NO_FLUSH);
      source_->Take(input.size() - zlib_.avail_in);
    }
    return room - zlib_.avail_out;
  }

 private:
  std::unique_ptr<BufferedStream> source_;
  z_stream zlib_ = {};
  int state_;
};

}  // namespace

absl::Status BufferedStream::Want(std::size_t count) {
  while (pending().size() < count && !ended_) {
    buffer_.erase(0, std::exchange(taken_, 0));
    const std::size_t size = buffer_.size();
    buffer_.resize(size + kChunk);
    const absl::StatusOr<std::size_t> got =
        source_->Read({&buffer_[size], kChunk});
    buffer_.resize(size + got.value_or(0));
    if (!got.ok()) return got.status();
    ended_ = *got == 0;
  }
  return absl::OkStatus();
}

absl::StatusOr<std::size_t> BufferedStream::Read(absl::Span<char> buffer) {
  if (pending().empty() && !ended_) return source_->Read(buffer);
  const std::size_t count = pending().copy(buffer.data(), buffer.size());
  Take(count);
  return count;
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

std::unique_ptr<ByteStream> Gunzip(std::unique_ptr<BufferedStream> source) {
  return std::make_unique<GzipStream>(std::move(source));
}

}  // namespace mst::io::internal
