// Each member has a header of its own before it, so the directory at the end is
// not needed. Where the header lacks the checksum and the sizes, they follow
// the content.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/types/span.h"
#include "mst/io/internal/packed/archive.h"
#include "mst/io/internal/text/inflate.h"

namespace mst::io::internal {
namespace {

constexpr char kZipArchive[] = "the zip archive";
constexpr std::string_view kMemberMark = "PK\3\4";
constexpr std::string_view kDirectoryMark = "PK\1\2";
constexpr std::string_view kEndMark = "PK\5\6";
constexpr std::string_view kTrailerMark = "PK\7\10";

struct ZipHeader {
  static constexpr std::size_t kBytes = 30;

  explicit ZipHeader(std::string_view bytes)
      : is_encrypted((bytes[6] & 1) != 0),
        has_trailer((bytes[6] & 8) != 0),
        method(LittleEndian(bytes.substr(8, 2))),
        checksum(LittleEndian(bytes.substr(14, 4))),
        packed_size(LittleEndian(bytes.substr(18, 4))),
        name_size(LittleEndian(bytes.substr(26, 2))),
        extra_size(LittleEndian(bytes.substr(28, 2))) {}

  // Field 1 has the two sizes, if they need 64 bits.
  void ReadExtra(std::string_view extra) {
    while (extra.size() >= 20 && packed_size == 0xFFFFFFFF) {
      if (LittleEndian(extra.substr(0, 2)) == 1) {
        packed_size = LittleEndian(extra.substr(12, 8));
      }
      extra.remove_prefix(std::min<std::size_t>(
          4 + LittleEndian(extra.substr(2, 2)), extra.size()));
    }
  }

  bool is_deflated() const { return method == Z_DEFLATED && !is_encrypted; }
  bool is_stored() const { return method == 0 && !is_encrypted; }

  bool is_encrypted;
  bool has_trailer;
  std::uint64_t method;
  std::uint64_t checksum;
  std::uint64_t packed_size;
  std::size_t name_size;
  std::size_t extra_size;
};

// Stored content without a size, as a program writes to a pipe. It ends at the
// first trailer that gives its size.
class UpToTrailer final : public ByteStream {
 public:
  explicit UpToTrailer(BufferedStream& source) : source_(source) {}

  absl::StatusOr<std::size_t> Read(absl::Span<char> buffer) override {
    constexpr std::size_t kNeeded = 12;
    const absl::Status status = source_.Want(kNeeded);
    if (!status.ok()) return status;
    const std::string_view bytes = source_.pending();
    if (bytes.size() < kNeeded) return TruncatedError(kZipArchive);
    if (StartsWith(bytes, kTrailerMark) &&
        LittleEndian(bytes.substr(8, 4)) == size_) {
      return 0;
    }
    const std::size_t count = bytes.copy(
        buffer.data(), std::min({buffer.size(), bytes.find(kTrailerMark, 1),
                                 bytes.size() - kTrailerMark.size()}));
    source_.Take(count);
    size_ += static_cast<std::uint32_t>(count);
    return count;
  }

 private:
  BufferedStream& source_;
  std::uint32_t size_ = 0;
};

class Zip final : public Archive {
 public:
  explicit Zip(std::unique_ptr<BufferedStream> source)
      : source_(std::move(source)) {}

  absl::StatusOr<std::string> NextMember() override {
    while (true) {
      absl::Status status = SkipContent();
      if (status.ok()) status = source_->Want(kMemberMark.size());
      if (!status.ok()) return status;
      if (StartsWith(source_->pending(), kDirectoryMark) ||
          StartsWith(source_->pending(), kEndMark)) {
        return "";
      }
      absl::StatusOr<std::string> name = ReadHeader();
      if (!name.ok() || (!name->empty() && name->back() != '/')) return name;
    }
  }

  absl::StatusOr<std::size_t> Read(absl::Span<char> buffer) override {
    if (!header_) return 0;
    if (!header_->is_deflated() && !header_->is_stored()) {
      return absl::InvalidArgumentError(
          header_->is_encrypted
              ? "the zip archive is encrypted; unpack it first"
              : absl::StrCat("the zip archive uses method ", header_->method,
                             ", and only deflate is read; unpack it first"));
    }
    if (content_ == nullptr) content_ = OpenContent();
    absl::StatusOr<std::size_t> count = content_->Read(buffer);
    if (!count.ok()) return count;
    checksum_ = crc32(checksum_, reinterpret_cast<const Bytef*>(buffer.data()),
                      static_cast<uInt>(*count));
    if (*count > 0) return count;
    const absl::Status status = ReadTrailer();
    if (!status.ok()) return status;
    if (std::exchange(header_, std::nullopt)->checksum != checksum_) {
      return Damaged();
    }
    return 0;
  }

 private:
  static absl::Status Damaged() {
    return absl::InvalidArgumentError("the zip archive is damaged");
  }

  absl::StatusOr<std::string> ReadHeader() {
    absl::StatusOr<std::string> fixed =
        source_->TakeExactly(ZipHeader::kBytes, kZipArchive);
    if (!fixed.ok()) return fixed;
    if (!StartsWith(*fixed, kMemberMark)) return Damaged();
    header_.emplace(*fixed);
    content_ = nullptr;
    checksum_ = 0;
    absl::StatusOr<std::string> rest = source_->TakeExactly(
        header_->name_size + header_->extra_size, kZipArchive);
    if (!rest.ok()) return rest;
    header_->ReadExtra(std::string_view(*rest).substr(header_->name_size));
    return rest->substr(0, header_->name_size);
  }

  std::unique_ptr<ByteStream> OpenContent() {
    if (header_->is_deflated()) {
      return std::make_unique<Inflater>(*source_, Inflater::Wrapper::kNone);
    }
    if (header_->has_trailer) return std::make_unique<UpToTrailer>(*source_);
    return std::make_unique<Extent>(*source_, header_->packed_size,
                                    kZipArchive);
  }

  // What has a size need not be unpacked to be skipped.
  absl::Status SkipContent() {
    if (!header_) return absl::OkStatus();
    if (header_->has_trailer || content_ != nullptr) return Drain(*this);
    Extent content(*source_, std::exchange(header_, std::nullopt)->packed_size,
                   kZipArchive);
    return Drain(content);
  }

  // Its mark is optional, and only the next header shows how wide its sizes
  // are.
  absl::Status ReadTrailer() {
    if (!header_->has_trailer) return absl::OkStatus();
    constexpr std::size_t kLongest = 24;
    absl::Status status = source_->Want(kLongest + kMemberMark.size());
    if (!status.ok()) return status;
    if (source_->pending().size() < kLongest + kMemberMark.size()) {
      return TruncatedError(kZipArchive);
    }
    if (StartsWith(source_->pending(), kTrailerMark)) {
      source_->Take(kTrailerMark.size());
    }
    header_->checksum = LittleEndian(source_->pending().substr(0, 4));
    const std::string_view next = source_->pending().substr(12, 4);
    source_->Take(next == kMemberMark || next == kDirectoryMark ? 12 : 20);
    return absl::OkStatus();
  }

  std::unique_ptr<BufferedStream> source_;
  std::optional<ZipHeader> header_;  // Nothing between members.
  std::unique_ptr<ByteStream> content_;
  uLong checksum_ = 0;
};

}  // namespace

bool IsZip(std::string_view start) {
  return StartsWith(start, kMemberMark) || StartsWith(start, kEndMark);
}

std::unique_ptr<Archive> OpenZip(std::unique_ptr<BufferedStream> source) {
  return std::make_unique<Zip>(std::move(source));
}

}  // namespace mst::io::internal
