#include "mst/io/internal/text/inflate.h"

#include <algorithm>
#include <utility>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"

namespace mst::io::internal {
namespace {

class GzipStream final : public ByteStream {
 public:
  explicit GzipStream(std::unique_ptr<BufferedStream> source)
      : source_(std::move(source)),
        member_(*source_, Inflater::Wrapper::kGzip) {}

  absl::StatusOr<std::size_t> Read(absl::Span<char> buffer) override {
    while (true) {
      absl::StatusOr<std::size_t> count = member_.Read(buffer);
      if (!count.ok() || *count > 0) return count;
      const absl::Status status = SkipZeros();
      if (!status.ok()) return status;
      if (source_->pending().empty()) return 0;
      member_.Restart();
    }
  }

 private:
  absl::Status SkipZeros() {
    while (true) {
      absl::Status status = source_->Want(1);
      const std::string_view bytes = source_->pending();
      if (bytes.empty() || bytes[0] != 0) return status;
      source_->Take(std::min(bytes.find_first_not_of('\0'), bytes.size()));
    }
  }

  std::unique_ptr<BufferedStream> source_;
  Inflater member_;
};

}  // namespace

Inflater::Inflater(BufferedStream& source, Wrapper wrapper)
    : source_(source),
      what_(wrapper == Wrapper::kGzip ? "the gzip data" : "the zip archive") {
  constexpr int kGzipOnly = 16;
  state_ = inflateInit2(
      &zlib_, wrapper == Wrapper::kGzip ? MAX_WBITS + kGzipOnly : -MAX_WBITS);
}

absl::StatusOr<std::size_t> Inflater::Read(absl::Span<char> buffer) {
  const auto room =
      static_cast<uInt>(std::min<std::size_t>(buffer.size(), 1 << 20));
  zlib_.next_out = reinterpret_cast<Bytef*>(buffer.data());
  zlib_.avail_out = room;
  while (zlib_.avail_out == room && state_ != Z_STREAM_END) {
    if (state_ == Z_BUF_ERROR) return TruncatedError(what_);
    if (state_ != Z_OK) {
      return absl::InvalidArgumentError(absl::StrCat(
          what_,
          " is damaged: ", zlib_.msg != nullptr ? zlib_.msg : zError(state_)));
    }
    const absl::Status status = source_.Want(1);
    if (!status.ok()) return status;
    const std::string_view input = source_.pending();
    // zlib only reads its input, whatever its types say.
    zlib_.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(input.data()));
    zlib_.avail_in = static_cast<uInt>(input.size());
    state_ = inflate(&zlib_, Z_NO_FLUSH);
    source_.Take(input.size() - zlib_.avail_in);
  }
  return room - zlib_.avail_out;
}

std::unique_ptr<ByteStream> Gunzip(std::unique_ptr<BufferedStream> source) {
  return std::make_unique<GzipStream>(std::move(source));
}

}  // namespace mst::io::internal
