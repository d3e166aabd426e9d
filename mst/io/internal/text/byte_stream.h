// Bytes from a file or from memory.

#ifndef MST_IO_INTERNAL_TEXT_BYTE_STREAM_H_
#define MST_IO_INTERNAL_TEXT_BYTE_STREAM_H_

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

#include "absl/status/statusor.h"
#include "absl/types/span.h"

namespace mst::io::internal {

class ByteStream {
 public:
  virtual ~ByteStream() = default;

  // Waits for some bytes, but not for `buffer` to fill. Returns how many it
  // got, or 0 at the end. `buffer` has room for at least 16.
  virtual absl::StatusOr<std::size_t> Read(absl::Span<char> buffer) = 0;
};

// A stream whose next bytes can be looked at before they are taken.
class BufferedStream final : public ByteStream {
 public:
  explicit BufferedStream(std::unique_ptr<ByteStream> source)
      : source_(std::move(source)) {}

  std::string_view pending() const {
    return std::string_view(buffer_).substr(taken_);
  }
  void Take(std::size_t count) { taken_ += count; }

  // Reads until `count` bytes are pending, or to the end. A failure comes again
  // for whoever wants more than is pending, so one who only looks may ignore
  // it.
  absl::Status Want(std::size_t count);

  // Fails if there are fewer. `what` is as in "the zip archive".
  absl::StatusOr<std::string> TakeExactly(std::size_t count, const char* what);

  absl::StatusOr<std::size_t> Read(absl::Span<char> buffer) override;

 private:
  std::unique_ptr<ByteStream> source_;
  std::string buffer_;
  std::size_t taken_ = 0;
  bool ended_ = false;
  absl::Status failure_;
};

absl::Status TruncatedError(const char* what);

// Reads to the end, and so past any checksum.
absl::Status Drain(ByteStream& stream);

// Of up to eight bytes.
std::uint64_t LittleEndian(std::string_view bytes);

inline bool StartsWith(std::string_view text, std::string_view prefix) {
  return text.substr(0, prefix.size()) == prefix;
}

inline bool Contains(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

// What messages call `path`.
std::string DisplayName(const std::string& path);

// The error of `errno`, as in "graph.txt: cannot open: No such file".
absl::Status SystemError(const std::string& what);

// "-" is standard input. `progress` may be empty.
absl::StatusOr<std::unique_ptr<ByteStream>> OpenFile(
    const std::string& path,
    std::function<void(std::uint64_t, std::uint64_t)> progress);

// `bytes` must outlive the stream.
std::unique_ptr<ByteStream> OpenMemory(std::string_view bytes);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TEXT_BYTE_STREAM_H_
