// Gerhard Reinelt's "TSPLIB 95": lines "KEY : VALUE", and then sections of
// numbers, which are the coordinates, the entries of a matrix, or edges.

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "mst/io/internal/formats/formats.h"
#include "mst/io/internal/memory.h"
#include "mst/io/internal/settle.h"
#include "mst/io/internal/table/cells.h"
#include "mst/io/internal/table/matrix_parser.h"
#include "mst/io/internal/text/fields.h"

namespace mst::io::internal {
namespace {

using Shape = MatrixLayout::Shape;

constexpr char kKeys[] =
    "NAME TYPE COMMENT DIMENSION CAPACITY EDGE_WEIGHT_TYPE EDGE_WEIGHT_FORMAT "
    "EDGE_DATA_FORMAT NODE_COORD_TYPE DISPLAY_DATA_TYPE";

constexpr std::pair<std::string_view, TsplibRule> kRules[] = {
    {"EUC_2D EUC_3D", TsplibRule::kEuclidean},
    {"CEIL_2D", TsplibRule::kCeiling},
    {"ATT", TsplibRule::kAtt},
    {"MAN_2D MAN_3D", TsplibRule::kManhattan},
    {"MAX_2D MAX_3D", TsplibRule::kMaximum},
    {"GEO", TsplibRule::kGeographical}};

// The columns of one triangle are the rows of the other.
constexpr std::pair<std::string_view, Shape> kShapes[] = {
    {"FULL_MATRIX", Shape::kSquare},
    {"UPPER_ROW LOWER_COL", Shape::kAbove},
    {"LOWER_ROW UPPER_COL", Shape::kBelow},
    {"UPPER_DIAG_ROW LOWER_DIAG_COL", Shape::kUpper},
    {"LOWER_DIAG_ROW UPPER_DIAG_COL", Shape::kLower}};

template <typename T, std::size_t kSize>
std::optional<T> Find(const std::pair<std::string_view, T> (&known)[kSize],
                      std::string_view word) {
  for (const auto& [words, meaning] : known) {
    if (IsOneOf(word, words)) return meaning;
  }
  return std::nullopt;
}

// A line's key, and the first word of its value, in upper case.
std::pair<std::string, std::string> KeyAndValue(std::string_view line) {
  const std::string text = absl::StrReplaceAll(std::string(line), {{":", " "}});
  Words words(text);
  std::string key = absl::AsciiStrToUpper(std::string(words.Next()));
  if (key == "FIXED_EDGES") {
    key += "_SECTION";  // As TSPLIB's own HCP files have it.
  }
  return {std::move(key), absl::AsciiStrToUpper(std::string(words.Next()))};
}

class TsplibParser {
 public:
  explicit TsplibParser(const Input& input)
      : lines_(input.lines), edges_(input.edges), pairs_(input.pairs) {}

  absl::Status Parse() {
    absl::Status status;
    while (status.ok() && lines_.Next()) {
      const auto [key, value] = KeyAndValue(lines_.line());
      if (key == "EOF") break;
      if (absl::EndsWith(key, "_SECTION")) {
        status = ParseSection(key);
      } else if (IsOneOf(key, kKeys)) {
        keys_[key] = value;
      } else if (IsNumber(key) && !is_skipping_) {
        status = TooMany();
      }
    }
    // To the end, and so past any checksum.
    while (status.ok() && lines_.Next()) {
    }
    if (!status.ok() || has_graph_) return status;
    return lines_.Error(keys_["TYPE"] == "TOUR"
                            ? "this is a TSPLIB tour, which has no distances"
                            : "there is no section with the distances; the "
                              "file may be truncated");
  }

 private:
  absl::Status TooMany() const {
    return lines_.Error("there are more numbers than the DIMENSION allows");
  }
  absl::Status TooFew() const {
    return lines_.Error(
        "there are fewer numbers than the DIMENSION promises; the file may be "
        "truncated");
  }
  absl::Status Unknown(const std::string& key) {
    return lines_.Error(keys_[key].empty()
                            ? "the " + key + " is missing"
                            : "the " + key + " " + Shown(keys_[key]) +
                                  " is not read");
  }

  absl::Status ParseSection(const std::string& name) {
    const bool is_explicit = keys_["EDGE_WEIGHT_TYPE"] == "EXPLICIT";
    const bool has_edges = name == "EDGE_DATA_SECTION";
    if (name == "FIXED_EDGES_SECTION") {
      edges_.Note("the fixed edges of the tour were not treated specially");
    }
    is_skipping_ = !has_edges && name != (is_explicit ? "EDGE_WEIGHT_SECTION"
                                                      : "NODE_COORD_SECTION");
    if (is_skipping_) return absl::OkStatus();
    if (std::exchange(has_graph_, true)) {
      return lines_.Error("a second section of distances or edges is not read");
    }
    if (keys_["TYPE"] == "SOP") return Unknown("TYPE");
    const std::optional<std::uint64_t> size = ParseCount(keys_["DIMENSION"]);
    if (!size) return Unknown("DIMENSION");
    size_ = *size;
    absl::Status status = edges_.DeclareVertices(size_, 0);
    if (!status.ok()) return status;
    words_ = Words("");
    status = has_edges     ? ParseEdges()
             : is_explicit ? ParseMatrix()
                           : ParseCoordinates();
    return status.ok() && !words_.Next().empty() ? TooMany() : status;
  }

  // Across lines. Empty where the numbers end.
  std::string_view NextNumber() {
    std::string_view word = words_.Next();
    while (word.empty() && lines_.Next()) {
      words_ = Words(lines_.line());
      word = words_.Next();
    }
    return word == "EOF" || Contains(word, "_SECTION") ? "" : word;
  }

  absl::Status ReadNumber(std::string_view word, CellReader& cells,
                          std::vector<double>& values) const {
    const char* const fault = cells.Read(word, values);
    return fault == nullptr ? absl::OkStatus()
                            : lines_.Error(Shown(word) + " " + fault);
  }

  absl::Status ParseCoordinates() {
    PointsFile& points = pairs_.file.emplace<PointsFile>();
    points.rule = Find(kRules, keys_["EDGE_WEIGHT_TYPE"]);
    if (!points.rule) return Unknown("EDGE_WEIGHT_TYPE");
    points.dimensions = Contains(keys_["EDGE_WEIGHT_TYPE"], "3D") ? 3 : 2;
    edges_.labels() = {};
    const ReadOptions no_gaps;
    CellReader cells(CellReader::Holds::kCoordinates, no_gaps);
    for (std::uint64_t v = 0; v < size_; ++v) {
      const std::string_view id = NextNumber();
      if (id.empty()) return TooFew();
      const std::optional<std::uint64_t> number = ParseCount(id);
      if (!number || edges_.labels().Add(absl::StrCat(*number)) != v) {
        return lines_.Error(Shown(id) + " is not the number of a new node");
      }
      for (std::size_t k = 0; k < points.dimensions; ++k) {
        absl::Status status =
            ReadNumber(words_.Next(), cells, points.coordinates);
        if (!status.ok()) return status;
        if (std::abs(points.coordinates.back()) > 1e15) {
          return lines_.Error(
              "a coordinate is beyond 10^15, so its distances are no exact "
              "integers");
        }
      }
      if (!words_.Next().empty()) {
        return lines_.Error(absl::StrCat("expected ", points.dimensions,
                                         " coordinates, but found more"));
      }
    }
    SettlePoints(points, edges_.options().metric, edges_);
    return absl::OkStatus();
  }

  absl::Status ParseMatrix() {
    const std::optional<Shape> shape =
        Find(kShapes, keys_["EDGE_WEIGHT_FORMAT"]);
    if (!shape) return Unknown("EDGE_WEIGHT_FORMAT");
    absl::Status status =
        edges_.Located(CheckMatrixMemory(size_, edges_.options()));
    MatrixLayout layout;
    layout.shape = *shape;
    layout.size = size_;
    CellReader cells(CellReader::Holds::kEntries, edges_.options());
    std::vector<double> values;
    for (std::size_t row = 0; row < size_ && status.ok(); ++row) {
      for (std::size_t i = 0; i < layout.LengthOf(row) && status.ok(); ++i) {
        const std::string_view word = NextNumber();
        if (word.empty()) return TooFew();
        status = ReadNumber(layout.FirstColumnOf(row) + i == row ? "" : word,
                            cells, values);
      }
    }
    if (!status.ok()) return status;
    MatrixFile& matrix = pairs_.file.emplace<MatrixFile>();
    matrix.entries = ToSquare(std::move(values), layout);
    matrix.has_integers = cells.has_integers();
    SettleMatrix(matrix, /*diagonal=*/{}, edges_);
    return status;
  }

  // Pairs, or lists of a vertex and its neighbours. Each list, and the whole,
  // ends with -1.
  absl::Status ParseEdges() {
    if (!keys_["EDGE_WEIGHT_TYPE"].empty()) {
      return lines_.Error("distances for only some of the edges are not read");
    }
    const bool has_lists = keys_["EDGE_DATA_FORMAT"] == "ADJ_LIST";
    std::optional<std::uint64_t> u;
    absl::Status status;
    edges_.SetUndirected(true);
    while (status.ok()) {
      const std::string_view word = NextNumber();
      if (word == "-1" && !u) break;
      const std::optional<std::uint64_t> v = ParseCount(word);
      if (!v && !(word == "-1" && has_lists)) {
        return lines_.Error(
            word.empty()
                ? "the edges do not end with -1; the file may be truncated"
                : Shown(word) + " is not a vertex number");
      }
      if (u && v) status = edges_.AddDeclared(*u, *v, std::nullopt);
      u = !u ? v : has_lists && v ? u : std::nullopt;
    }
    return status;
  }

  LineReader& lines_;
  EdgeCollector& edges_;
  AllPairs& pairs_;
  std::map<std::string, std::string> keys_;
  Words words_{""};
  std::uint64_t size_ = 0;
  bool is_skipping_ = false;
  bool has_graph_ = false;
};

Evidence ExamineTsplib(const Sample& sample, const std::string& /*extension*/) {
  bool has_keys = false;
  for (LineReader lines(sample); lines.Next();) {
    const auto [key, value] = KeyAndValue(lines.line());
    if (key.empty()) continue;
    if (has_keys && absl::EndsWith(key, "_SECTION") && value.empty()) {
      return Evidence::kMarked;
    }
    if (!Contains(lines.line(), ":") && !IsOneOf(key, kKeys)) break;
    has_keys |= IsOneOf(key, kKeys);
    if (!has_keys) break;
  }
  return Evidence::kNone;
}

absl::Status ParseTsplib(const Input& input) {
  return TsplibParser(input).Parse();
}

}  // namespace

FormatReader TsplibReader() {
  return {Format::kTsplib, "tsplib", "TSPLIB", ExamineTsplib, ParseTsplib};
}

}  // namespace mst::io::internal
