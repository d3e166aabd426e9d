// Archives, read once from start to end, so that a pipe will do.

#ifndef MST_IO_INTERNAL_PACKED_ARCHIVE_H_
#define MST_IO_INTERNAL_PACKED_ARCHIVE_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/io/internal/text/byte_stream.h"

namespace mst::io::internal {

// As a stream, it has the content of the current member.
class Archive : public ByteStream {
 public:
  // Moves to the next regular file, and returns its name, or "" after the last.
  virtual absl::StatusOr<std::string> NextMember() = 0;
};

inline constexpr std::size_t kTarBlock = 512;

bool IsTar(std::string_view start);
std::unique_ptr<Archive> OpenTar(std::unique_ptr<BufferedStream> source);

bool IsZip(std::string_view start);
std::unique_ptr<Archive> OpenZip(std::unique_ptr<BufferedStream> source);

// The next so many bytes of an archive.
class Extent final : public ByteStream {
 public:
  Extent(BufferedStream& source, std::uint64_t size, const char* what)
      : source_(source), left_(size), what_(what) {}

  absl::StatusOr<std::size_t> Read(absl::Span<char> buffer) override {
    if (left_ == 0) return 0;
    const absl::Status status = source_.Want(1);
    if (!status.ok()) return status;
    const std::size_t count = source_.pending().copy(
        buffer.data(), std::min<std::uint64_t>(buffer.size(), left_));
    if (count == 0) return TruncatedError(what_);
    source_.Take(count);
    left_ -= count;
    return count;
  }

 private:
  BufferedStream& source_;
  std::uint64_t left_;
  const char* what_;
};

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_PACKED_ARCHIVE_H_
