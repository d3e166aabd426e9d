// Data that zlib can unpack.

#ifndef MST_IO_INTERNAL_TEXT_INFLATE_H_
#define MST_IO_INTERNAL_TEXT_INFLATE_H_

#include <zlib.h>

#include <cstddef>
#include <memory>
#include <string_view>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/io/internal/text/byte_stream.h"

namespace mst::io::internal {

// One gzip member, or the bare data of a zip member, from where `source`
// stands. Takes no byte beyond that.
class Inflater final : public ByteStream {
 public:
  enum class Wrapper { kGzip, kNone };

  Inflater(BufferedStream& source, Wrapper wrapper);
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() override { inflateEnd(&zlib_); }

  absl::StatusOr<std::size_t> Read(absl::Span<char> buffer) override;

  // After the end, for another member.
  void Restart() { state_ = inflateReset(&zlib_); }

 private:
  BufferedStream& source_;
  const char* what_;
  z_stream zlib_ = {};
  int state_;
};

inline bool IsGzip(std::string_view start) {
  return StartsWith(start, "\x1F\x8B");
}

// The content of one or more gzip members. Zeros after them, as tapes and some
// archivers pad with, are passed over.
std::unique_ptr<ByteStream> Gunzip(std::unique_ptr<BufferedStream> source);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TEXT_INFLATE_H_
