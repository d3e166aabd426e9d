#include "mst/io/internal/packed/unpack.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "absl/types/span.h"
#include "mst/io/internal/packed/archive.h"
#include "mst/io/internal/packed/decompressor.h"
#include "mst/io/internal/packed/members.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/file_names.h"
#include "mst/io/internal/text/inflate.h"

namespace mst::io::internal {
namespace {

using Count = std::shared_ptr<std::uint64_t>;

// Counts the file's own bytes, or holds those of an inner layer to that count.
class Meter final : public ByteStream {
 public:
  Meter(std::unique_ptr<ByteStream> source, Count packed, bool is_file)
      : source_(std::move(source)),
        packed_(std::move(packed)),
        is_file_(is_file) {}

  absl::StatusOr<std::size_t> Read(absl::Span<char> buffer) override {
    absl::StatusOr<std::size_t> count = source_->Read(buffer);
    total_ += count.value_or(0);
    if (is_file_) *packed_ = total_;
    if (total_ <= kFreeExpansionBytes + kMaxExpansion * *packed_) return count;
    return absl::OutOfRangeError(
        absl::StrCat("the data expands more than the limit of ", kMaxExpansion,
                     " times; unpack it first"));
  }

 private:
  std::unique_ptr<ByteStream> source_;
  Count packed_;
  bool is_file_;
  std::uint64_t total_ = 0;
};

std::string WithoutPacking(const std::string& path) {
  const std::size_t dot = std::min(path.find_last_of('.'), path.size());
  return IsOneOf(path.substr(dot), ".gz .bz2 .xz .zst .zstd")
             ? path.substr(0, dot)
             : path;
}

bool IsPacked(std::string_view start) {
  return IsGzip(start) || IsTar(start) || IsZip(start) ||
         DecompressorFor(start) != nullptr;
}

absl::StatusOr<std::unique_ptr<ByteStream>> OpenLayer(
    Unpacked& file, std::string& path, const ReadOptions& options) {
  const std::string_view start = file.bytes->pending();
  if (IsTar(start) || IsZip(start)) {
    const auto open = IsTar(start) ? OpenTar : OpenZip;
    absl::StatusOr<Member> member =
        ChooseMember(open(std::move(file.bytes)), path,
                     file.member.empty() ? options.member : "");
    if (!member.ok()) return member.status();
    path = file.member = member->name;
    return std::move(member->content);
  }
  path = WithoutPacking(path);
  if (IsGzip(start)) return Gunzip(std::move(file.bytes));
  const char* const program = DecompressorFor(start);
  if (options.run_decompressors) {
    return Decompress(program, std::move(file.bytes));
  }
  return absl::FailedPreconditionError(
      absl::StrCat("this needs the program ", program,
                   " to unpack it, which may not be run"));
}

}  // namespace

absl::StatusOr<Unpacked> Unpack(std::unique_ptr<ByteStream> bytes,
                                std::string path, const ReadOptions& options) {
  const Count packed = std::make_shared<std::uint64_t>();
  Unpacked file;
  for (int layers = 0;; ++layers) {
    file.bytes = std::make_unique<BufferedStream>(
        std::make_unique<Meter>(std::move(bytes), packed, layers == 0));
    file.bytes->Want(kTarBlock).IgnoreError();
    if (!IsPacked(file.bytes->pending())) break;
    if (layers == kMaxLayers) {
      return absl::OutOfRangeError(absl::StrCat(
          "it is packed in more layers than the limit of ", kMaxLayers));
    }
    absl::StatusOr<std::unique_ptr<ByteStream>> inner =
        OpenLayer(file, path, options);
    if (!inner.ok()) return inner.status();
    bytes = *std::move(inner);
  }
  if (!options.member.empty() && file.member.empty()) {
    return absl::InvalidArgumentError(
        "--member is given, but this is no tar or zip archive");
  }
  file.extension = Extension(path);
  return file;
}

}  // namespace mst::io::internal
