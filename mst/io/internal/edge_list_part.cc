#include "mst/io/internal/edge_list_part.h"

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <fstream>
#include <limits>
#include <memory>
#include <string_view>
#include <system_error>
#include <utility>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/text/byte_stream.h"
#include "mst/io/internal/text/fields.h"
#include "mst/io/internal/text/inflate.h"
#include "mst/io/internal/text/line_reader.h"
#include "mst/io/internal/text/text_stream.h"

namespace mst::io::internal {

namespace {

// The whole lines that start within a range of a file's bytes.
class LinesOfRange final : public ByteStream {
 public:
  LinesOfRange(const std::string& path, std::uint64_t begin, std::uint64_t end)
      : file_(path, std::ios::binary) {
    end = NextLineStart(end);
    begin = NextLineStart(begin);
    left_ = end - begin;
  }

  absl::StatusOr<std::size_t> Read(absl::Span<char> buffer) override {
    const std::size_t size = std::min<std::uint64_t>(buffer.size(), left_);
    if (!file_.read(buffer.data(), static_cast<std::streamsize>(size))) {
      return absl::DataLossError("the file cannot be read, or has shrunk");
    }
    left_ -= size;
    return size;
  }

 private:
  // Also goes there.
  std::uint64_t NextLineStart(std::uint64_t place) {
    file_.seekg(
        static_cast<std::streamoff>(std::max<std::uint64_t>(place, 1) - 1));
    if (place == 0) return 0;
    file_.ignore(std::numeric_limits<std::streamsize>::max(), '\n');
    file_.clear(file_.rdstate() & ~std::ios::eofbit);
    return place - 1 + static_cast<std::uint64_t>(file_.gcount());
  }

  std::ifstream file_;
  std::uint64_t left_;
};

bool IsGzippedFile(const std::string& path) {
  std::string start(2, '\0');
  std::ifstream(path, std::ios::binary).read(start.data(), 2);
  return IsGzip(start);
}

// Just one spelling of each number is taken, since `mst` has 07 and 7 for two
// vertices.
absl::Status ParseVertex(std::string_view word, std::uint64_t& vertex,
                         ListedRow& row) {
  constexpr std::uint64_t kSign = std::uint64_t{1} << 63;
  const bool is_negative = word[0] == '-';
  const char* const digits = word.data() + is_negative;
  const char* const end = word.data() + word.size();
  const auto [stop, error] = std::from_chars(digits, end, vertex);
  if (error != std::errc() || stop != end ||
      (*digits == '0' && word.size() > 1) || (is_negative && vertex > kSign)) {
    return absl::InvalidArgumentError(absl::StrCat(
        "the vertex ", Shown(word), " is not a plain integer of 64 bits"));
  }
  row.has_negative_end |= is_negative;
  row.has_end_beyond_63_bits |= !is_negative && vertex >= kSign;
  if (is_negative) vertex = 0 - vertex;
  return absl::OkStatus();
}

absl::Status ParseListedRow(std::string_view line, ListedRow& row) {
  Words words(line);
  const std::string_view u = words.Next();
  const std::string_view v = words.Next();
  const std::string_view weight = words.Next();
  if (v.empty() || !words.Next().empty()) {
    return absl::InvalidArgumentError(
        absl::StrCat("expected two vertices and perhaps a weight, between "
                     "blanks, but found ",
                     Shown(line)));
  }
  absl::Status status = ParseVertex(u, row.u, row);
  if (status.ok()) status = ParseVertex(v, row.v, row);
  if (!status.ok() || weight.empty()) return status;
  row.weight = ParseNumber(weight);
  const auto refuse = [&](const char* reason) {
    return absl::InvalidArgumentError(
        absl::StrCat("the weight ", Shown(weight), reason));
  };
  switch (row.weight->kind) {
    case Number::Kind::kInteger:
    case Number::Kind::kReal:
      return status;
    case Number::Kind::kHugeInteger:
      return refuse(" does not fit in 64 bits");
    case Number::Kind::kOutOfRange:
      return refuse(" is beyond the range of a double");
    default:
      return refuse(" is not a number");
  }
}

}  // namespace

absl::StatusOr<std::uint64_t> SizeOfList(const std::string& path) {
  std::error_code error;
  if (path == "-" || std::filesystem::is_other(path, error) ||
      std::filesystem::is_directory(path, error)) {
    return absl::InvalidArgumentError(
        DisplayName(path) + ": only a regular file can be divided among ranks");
  }
  const absl::Status opened = OpenFile(path, nullptr).status();
  if (!opened.ok()) return opened;
  const std::uintmax_t size = std::filesystem::file_size(path, error);
  if (error) return absl::UnavailableError(path + ": " + error.message());
  return size;
}

PartEnd ReadListPart(const std::string& path, std::uint64_t begin,
                     std::uint64_t end,
                     absl::FunctionRef<void(const ListedRow&)> take) {
  std::unique_ptr<ByteStream> text;
  if (!IsGzippedFile(path)) {
    text = std::make_unique<LinesOfRange>(path, begin, end);
  } else if (begin > 0) {
    return {};
  } else if (auto bytes = OpenFile(path, nullptr); bytes.ok()) {
    text = OpenText(*std::move(bytes), "", [] {});
  } else {
    return {1, bytes.status()};
  }
  LineReader lines(std::move(text), path);
  while (lines.Next()) {
    // Files that have been joined keep their byte-order marks.
    const std::string_view line =
        lines.line().substr(StartsWith(lines.line(), "\xEF\xBB\xBF") ? 3 : 0);
    const std::string_view first = Words(line).Next();
    if (EqualsIgnoringCase(first, "%%MatrixMarket")) {
      return {lines.number(),
              absl::InvalidArgumentError(
                  "this is Matrix Market, not a plain list of edges")};
    }
    if (first.empty() || first[0] == '#' || first[0] == '%') continue;
    ListedRow row = {lines.number(), 0, 0, false, false, std::nullopt};
    const absl::Status status = ParseListedRow(line, row);
    if (!status.ok()) return {lines.number(), status};
    take(row);
  }
  if (lines.failure().ok()) return {lines.number(), absl::OkStatus()};
  // A part has no choice of encodings, so the advice to make one is left out.
  std::string cause(lines.failure().message());
  if (const std::size_t flag = cause.find("--encoding"); flag != kNotFound) {
    cause = cause.substr(0, cause.find_last_of(",;", flag));
  }
  return {lines.number() + 1, {lines.failure().code(), cause}};
}

}  // namespace mst::io::internal
