// Each member is a header block, and its content padded to whole blocks. A long
// name or a large size may stand in a member of its own before it.

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/io/internal/packed/archive.h"

namespace mst::io::internal {
namespace {

constexpr char kTarArchive[] = "the tar archive";
constexpr std::uint64_t kMaxExtensionBytes = 1 << 20;

std::string_view UpToZero(std::string_view field) {
  return field.substr(0, field.find('\0'));
}

// In octal digits or, behind a set top bit, in bytes.
std::uint64_t ParseNumberField(std::string_view field) {
  std::uint64_t value = 0;
  if (field[0] == '\x80') {
    for (const char byte : field.substr(1)) {
      value = value << 8 | static_cast<unsigned char>(byte);
    }
    return value;
  }
  field.remove_prefix(std::min(field.find_first_not_of(' '), field.size()));
  std::from_chars(field.data(), field.data() + field.size(), value, 8);
  return value;
}

// Among POSIX's records, which are like "19 path=roads.txt\n".
std::string_view PaxValue(std::string_view records, const std::string& key) {
  const std::size_t at = records.find(" " + key + "=");
  if (at == std::string_view::npos) return "";
  const std::string_view value = records.substr(at + key.size() + 2);
  return value.substr(0, value.find('\n'));
}

std::string NameIn(std::string_view header) {
  const std::string name(UpToZero(header.substr(0, 100)));
  const std::string folder(UpToZero(header.substr(345, 155)));
  const bool is_posix = UpToZero(header.substr(257, 6)) == "ustar";
  return is_posix && !folder.empty() ? folder + "/" + name : name;
}

class Tar final : public Archive {
 public:
  explicit Tar(std::unique_ptr<BufferedStream> source)
      : source_(std::move(source)) {}

  absl::StatusOr<std::string> NextMember() override {
    std::string long_name;
    std::string records;
    while (true) {
      absl::StatusOr<std::string> header = NextHeader();
      if (!header.ok() || header->empty()) return header;
      const char type = (*header)[156];
      std::uint64_t size = ParseNumberField(header->substr(124, 12));
      if (type == 'L' || type == 'x') {
        if (size > kMaxExtensionBytes) return Damaged();
        absl::StatusOr<std::string> text =
            source_->TakeExactly(size + Padding(size), kTarArchive);
        if (!text.ok()) return text;
        (type == 'L' ? long_name : records) = UpToZero(*text);
        continue;
      }
      const std::string_view large = PaxValue(records, "size");
      std::from_chars(large.data(), large.data() + large.size(), size);
      content_.emplace(*source_, size, kTarArchive);
      padding_ = Padding(size);
      if (long_name.empty()) long_name = PaxValue(records, "path");
      if (long_name.empty()) long_name = NameIn(*header);
      if ((type == '0' || type == '\0') && !long_name.empty() &&
          long_name.back() != '/') {
        return long_name;
      }
      long_name.clear();
      records.clear();
    }
  }

  absl::StatusOr<std::size_t> Read(absl::Span<char> buffer) override {
    return content_->Read(buffer);
  }

 private:
  static std::size_t Padding(std::uint64_t size) {
    return (kTarBlock - size % kTarBlock) % kTarBlock;
  }

  static absl::Status Damaged() {
    return absl::InvalidArgumentError("the tar archive is damaged");
  }

  // Empty at the end.
  absl::StatusOr<std::string> NextHeader() {
    absl::Status status = content_ ? Drain(*content_) : absl::OkStatus();
    if (status.ok()) {
      status = source_->TakeExactly(std::exchange(padding_, 0), kTarArchive)
                   .status();
    }
    if (!status.ok()) return status;
    absl::StatusOr<std::string> header =
        source_->TakeExactly(kTarBlock, kTarArchive);
    if (!header.ok() || IsTar(*header)) return header;
    if (header->find_first_not_of('\0') != std::string::npos) return Damaged();
    status = Drain(*source_);
    if (!status.ok()) return status;
    return "";
  }

  std::unique_ptr<BufferedStream> source_;
  std::optional<Extent> content_;
  std::size_t padding_ = 0;
};

}  // namespace

// The oldest kind has no mark, but every kind has a checksum.
bool IsTar(std::string_view start) {
  constexpr std::size_t kChecksum = 148;
  const std::string_view header = start.substr(0, kTarBlock);
  if (header.size() < kTarBlock || header.back() != 0) return false;
  std::uint64_t sum = 0;
  for (std::size_t i = 0; i < kTarBlock; ++i) {
    sum += i - kChecksum < 8 ? ' ' : static_cast<unsigned char>(header[i]);
  }
  return sum == ParseNumberField(header.substr(kChecksum, 8));
}

std::unique_ptr<Archive> OpenTar(std::unique_ptr<BufferedStream> source) {
  return std::make_unique<Tar>(std::move(source));
}

}  // namespace mst::io::internal
