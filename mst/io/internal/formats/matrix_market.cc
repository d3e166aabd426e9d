// A banner, comments after "%", a line of sizes, and the entries. A symmetric
// matrix stores one triangle, and an array goes column by column.
//
// Our own files name their vertices in comments; see label_comments.h.

#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "mst/io/internal/formats/entry.h"
#include "mst/io/internal/formats/formats.h"
#include "mst/io/internal/label_comments.h"
#include "mst/io/internal/text/fields.h"

namespace mst::io::internal {
namespace {

constexpr std::string_view kBanner = "%%MatrixMarket";

// Some collections have lost one of the percent signs.
bool IsBanner(std::string_view word) {
  return EqualsIgnoringCase(word, kBanner) ||
         EqualsIgnoringCase(word, kBanner.substr(1));
}

bool NextNonBlank(LineReader& lines) {
  while (lines.Next()) {
    if (!Trim(lines.line()).empty()) return true;
  }
  return false;
}

class MatrixMarketParser {
 public:
  MatrixMarketParser(LineReader& lines, EdgeCollector& edges)
      : lines_(lines), edges_(edges) {}

  absl::Status Parse() {
    absl::Status status = ParseBanner();
    if (status.ok()) status = ParseSizes();
    const std::uint64_t header_line = lines_.number();
    while (status.ok() && lines_.Next()) {
      const std::string_view line = Trim(lines_.line());
      if (line.empty() || line[0] == '%') continue;
      status = is_array_ ? ParseValues(Words(line))
                         : ParseEntry(Words(line), weighted_, lines_, edges_);
    }
    return status.ok() ? edges_.CheckListed(promised_, header_line) : status;
  }

 private:
  absl::Status ParseBanner() {
    const std::vector<std::string_view> words =
        SplitWords(NextNonBlank(lines_) ? lines_.line() : "");
    const auto is = [&words](std::size_t i, std::string_view word) {
      return EqualsIgnoringCase(words[i], word);
    };
    if (words.size() != 5 || !IsBanner(words[0]) || !is(1, "matrix") ||
        !(is(2, "array") || is(2, "coordinate"))) {
      return lines_.Error(
          "expected a banner like \"%%MatrixMarket matrix coordinate real "
          "general\"");
    }
    is_array_ = is(2, "array");
    weighted_ = !is(3, "pattern");
    is_symmetric_ = is(4, "symmetric");
    edges_.SetUndirected(is_symmetric_);
    if (!is(3, "real") && !is(3, "double") && !is(3, "integer") &&
        !is(3, "unsigned-integer") && (is_array_ || *weighted_)) {
      return lines_.Error("entries of the type " + Shown(words[3]) +
                          " cannot be weights here");
    }
    if (!is_symmetric_ && !is(4, "general")) {
      return lines_.Error(
          "only general and symmetric matrices are graphs, not " +
          Shown(words[4]));
    }
    return absl::OkStatus();
  }

  absl::Status ParseSizes() {
    LabelComments comments;
    bool found = false;
    while (!found && NextNonBlank(lines_)) {
      found = Trim(lines_.line())[0] != '%';
      if (!found && !comments.Read(lines_.line())) {
        return lines_.Error("this label is damaged, or stands twice");
      }
    }
    Words words(found ? lines_.line() : "");
    std::uint64_t columns = 0;
    if (!words.NextCount(size_) || !words.NextCount(columns) ||
        (!is_array_ && !words.NextCount(promised_)) || !words.Next().empty()) {
      return lines_.Error(is_array_
                              ? "expected the sizes \"ROWS COLUMNS\""
                              : "expected the sizes \"ROWS COLUMNS ENTRIES\"");
    }
    if (columns != size_) {
      return lines_.Error(absl::StrCat("the matrix is ", size_, " by ", columns,
                                       ", but that of a graph is square"));
    }
    if (is_array_) {
      promised_ = is_symmetric_ ? size_ * (size_ + 1) / 2 : size_ * size_;
    }
    // Zeros that are dropped take no memory.
    const bool sparse_array = is_array_ && edges_.options().zero_is_missing;
    absl::Status status =
        edges_.DeclareVertices(size_, sparse_array ? 0 : promised_);
    if (status.ok() && !std::move(comments).Apply(edges_.labels())) {
      return lines_.Error(
          "the comments above do not give one label to each vertex");
    }
    return status;
  }

  absl::Status ParseValues(Words words) {
    absl::Status status;
    for (auto value = words.Next(); status.ok() && !value.empty();
         value = words.Next()) {
      if (column_ > size_) {
        return lines_.Error(absl::StrCat("there are more than the ", promised_,
                                         " entries of the header"));
      }
      status = edges_.AddDeclared(row_, column_, value);
      if (++row_ > size_) {
        ++column_;
        row_ = is_symmetric_ ? column_ : 1;
      }
    }
    return status;
  }

  LineReader& lines_;
  EdgeCollector& edges_;
  bool is_array_ = false;
  bool is_symmetric_ = false;
  std::optional<bool> weighted_;
  std::uint64_t size_ = 0;
  std::uint64_t promised_ = 0;
  std::uint64_t row_ = 1;  // Of an array's next entry.
  std::uint64_t column_ = 1;
};

bool LooksLikeMatrixMarket(const Sample& sample) {
  LineReader lines(sample);
  return NextNonBlank(lines) && IsBanner(Words(lines.line()).Next());
}

Evidence ExamineMatrixMarket(const Sample& sample,
                             const std::string& extension) {
  if (LooksLikeMatrixMarket(sample)) return Evidence::kMarked;
  // Without its banner, a matrix's sizes would pass for an edge.
  return extension == "mtx" ? Evidence::kLikely : Evidence::kNone;
}

absl::Status ParseMatrixMarket(const Input& input) {
  return MatrixMarketParser(input.lines, input.edges).Parse();
}

}  // namespace

FormatReader MatrixMarketReader() {
  return {Format::kMatrixMarket, "mtx", "Matrix Market", ExamineMatrixMarket,
          ParseMatrixMarket};
}

}  // namespace mst::io::internal
