#include "mst/io/internal/table/edge_parser.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "mst/io/internal/table/columns.h"
#include "mst/io/internal/table/edge_rows.h"
#include "mst/io/internal/table/preamble.h"
#include "mst/io/internal/text/fields.h"

namespace mst::io::internal {
namespace {

constexpr std::size_t kNone = std::string_view::npos;
constexpr std::uint64_t kNever = std::numeric_limits<std::uint64_t>::max();
constexpr char kHeaderAdvice[] = "; --header=no says that there is no header";

// The value of `key` in NetworkX's "{'weight': 2.5, 'colour': 'red'}", also
// from within NumPy's "np.float64(2.5)".
std::optional<std::string_view> Attribute(std::string_view attributes,
                                          const std::string& key) {
  const std::size_t at = attributes.find("'" + key + "':");
  if (at == kNone) return std::nullopt;
  std::string_view value = attributes.substr(at + key.size() + 3);
  value = value.substr(0, value.find_first_of(",})"));
  return Trim(value.substr(value.find('(') + 1));
}

class TableParser {
 public:
  TableParser(char delimiter, LineReader& lines, EdgeCollector& edges)
      : delimiter_(delimiter),
        lines_(lines),
        edges_(edges),
        rows_(lines, delimiter) {}

  absl::Status Parse(const TableSample& table) {
    absl::Status status = Plan(table);
    while (status.ok() && lines_.Next()) {
      if (lines_.number() < first_line_) {
        if (lines_.number() != preamble_.counts_line) continue;
        status = edges_.CheckPromise(preamble_.num_vertices.value_or(0),
                                     preamble_.num_edges.value_or(0));
      } else if (!is_plain_ || !ParsePlainRow(status)) {
        status = ParseRow();
      }
    }
    if (status.ok()) return HoldToTheCounts();
    if (!CouldBeHeader()) return status;
    return {status.code(),
            absl::StrCat(status.message(),
                         "; if this is a header, --header=yes says so")};
  }

 private:
  const ReadOptions& options() const { return edges_.options(); }

  // Whether the row that was just refused is the first, and has no number.
  bool CouldBeHeader() const {
    return !options().header && preamble_.first_edge == 0 &&
           rows_.line() == first_line_ &&
           std::none_of(rows_.fields().begin(), rows_.fields().end(), IsNumber);
  }

  absl::Status Plan(const TableSample& table) {
    konect_kind_ = KonectKind(table);
    preamble_ = FindPreamble(table, options(), edges_.is_forest());
    for (const std::string& note : preamble_.notes) edges_.Note(note);
    if (preamble_.first_edge == table.rows.size()) {
      first_line_ = table.is_whole
                        ? kNever
                        : 1 + (table.rows.empty() ? 0 : table.rows.back().line);
      return absl::OkStatus();
    }
    const Row& first = table.rows[preamble_.first_edge];
    first_line_ = first.line;
    absl::Status status = ChooseLayout(table.usual_width, first);
    if (status.ok() && columns_.weight && !options().decimal_comma) {
      ChooseDecimalMark(table);
    }
    return status;
  }

  absl::Status ChooseLayout(std::size_t usual_width, const Row& first) {
    std::vector<std::string> names = preamble_.names;
    // In "1,2," the weight is empty, not absent.
    const bool has_third = first.width > first.size() && !IsBlank(delimiter_);
    if (names.empty()) {
      names.resize(std::max<std::size_t>(usual_width, has_third ? 3 : 2));
    }
    width_ = names.size();
    has_attributes_ = first.size() == 3 && IsAttributes(first.fields[2]);
    if (has_attributes_) return absl::OkStatus();
    absl::StatusOr<Columns> columns =
        ChooseColumns(names, options(), first.fields);
    if (!columns.ok()) {
      return lines_.ErrorAt(
          preamble_.names.empty() ? first.line : preamble_.names_line,
          std::string(columns.status().message()));
    }
    columns_ = *std::move(columns);
    if (!columns_.note.empty()) edges_.Note(columns_.note);
    edge_rows_.emplace(names, columns_, konect_kind_, edges_);
    is_plain_ = edge_rows_->is_plain() && columns_.source == 0 &&
                columns_.target == 1 && width_ == (columns_.weight ? 3 : 2);
    return absl::OkStatus();
  }

  // By the first weight that can be read only one way. Failing that, semicolons
  // go with decimal commas, unless there are points.
  void ChooseDecimalMark(const TableSample& table) {
    bool has_points = false;
    for (std::size_t i = preamble_.first_edge; i < table.rows.size(); ++i) {
      if (table.rows[i].size() <= *columns_.weight) continue;
      const std::string& weight = table.rows[i].fields[*columns_.weight];
      if (weight.find_first_of(".,") == kNone) continue;
      if (const std::optional<bool> comma = NeedsDecimalComma(weight)) {
        edges_.SetDecimalMark(*comma, /*certain=*/true);
        return;
      }
      has_points |= weight.find('.') != kNone;
    }
    if (delimiter_ != ';') return;
    edges_.SetDecimalMark(!has_points, /*certain=*/false);
    if (has_points) {
      edges_.Note(
          "points in weights were read as decimal points; --decimal=comma "
          "makes them thousands");
    }
  }

  // The row of most large files: two plain numbers and perhaps a weight, with
  // one delimiter between. Returns false, having done nothing, for any other.
  bool ParsePlainRow(absl::Status& status) {
    const char* at = lines_.line().data();
    const char* const end = at + lines_.line().size();
    const auto take_label = [&](std::uint64_t& label) {
      const auto [stop, error] = std::from_chars(at, end, label);
      const bool is_plain = error == std::errc() &&
                            stop - at <= VertexLabels::kMaxDigits &&
                            (*at != '0' || stop == at + 1);
      at = stop;
      return is_plain;
    };
    const auto take_delimiter = [&] {
      return at != end && *at++ == delimiter_;
    };
    std::uint64_t u = 0;
    std::uint64_t v = 0;
    if (!take_label(u) || !take_delimiter() || !take_label(v)) return false;
    if (!columns_.weight) {
      if (at == end) status = edges_.AddLabeled(u, v, std::nullopt);
      return at == end;
    }
    return take_delimiter() &&
           edges_.AddIfPlain(u, v, {at, static_cast<std::size_t>(end - at)},
                             status);
  }

  absl::Status ParseRow() {
    rows_.SplitCurrentLine();
    if (rows_.is_blank()) return absl::OkStatus();
    if (rows_.is_commented()) {
      const bool is_comment = IsComment(rows_, delimiter_, options().comments);
      NoteIfCommentIsInDoubt(is_comment);
      if (is_comment) return absl::OkStatus();
    }
    if (!rows_.problem().empty()) {
      return lines_.ErrorAt(rows_.line(), rows_.problem());
    }
    if (width_ == 0) {
      // The sample ended before the first edge.
      absl::Status status =
          ChooseLayout(rows_.fields().size(), {rows_.line(), {}});
      if (!status.ok()) return status;
    }
    const std::vector<std::string_view>& fields = rows_.fields();
    const auto field = [&fields](std::size_t i) {
      return i < fields.size() ? fields[i] : "";
    };
    if (fields.size() > width_ || rows_.width() < width_) return WidthError();
    if (has_attributes_) return ParseAttributes(field(0), field(1), field(2));
    return edge_rows_->Add(fields);
  }

  absl::Status WidthError() const {
    const std::size_t found = rows_.fields().size();
    if (found == 2 && columns_.weight == 2U) {
      return lines_.Error("the weight is missing");
    }
    return lines_.Error(
        absl::StrCat("expected ", width_, " fields, but found ", found,
                     found > width_ && delimiter_ == ','
                         ? "; a comma within a field needs quotes"
                         : ""));
  }

  absl::Status ParseAttributes(std::string_view u, std::string_view v,
                               std::string_view attributes) {
    if (!IsAttributes(attributes) || attributes.back() != '}') {
      return lines_.Error("expected attributes in braces, but found " +
                          Shown(attributes));
    }
    const std::string key =
        options().weight_column.empty() ? "weight" : options().weight_column;
    const std::optional<std::string_view> weight = Attribute(attributes, key);
    if (!weight && attributes != "{}" && key != "none" &&
        !std::exchange(noted_attributes_, true)) {
      edges_.Note(
          absl::StrCat("line ", rows_.line(), " has no attribute ", Shown(key),
                       ", so the weight is 1; --weight-column names another"));
    }
    return edges_.AddLabeled(u, v, weight);
  }

  void NoteIfCommentIsInDoubt(bool is_comment) {
    if (options().comments || rows_.fields().size() != width_ ||
        !CouldBeData(rows_) || std::exchange(noted_comment_, true)) {
      return;
    }
    edges_.Note(absl::StrCat(
        "line ", rows_.line(), " starts with # or %, and rows like it were ",
        is_comment ? "skipped; --comments=no makes them edges"
                   : "read as edges; --comments=yes skips them"));
  }

  absl::Status HoldToTheCounts() {
    absl::Status status = edges_.Flush();
    if (status.ok() && preamble_.num_edges) {
      status = edges_.CheckListed(*preamble_.num_edges, preamble_.counts_line,
                                  kHeaderAdvice);
    }
    if (!status.ok() || !preamble_.num_vertices) return status;
    VertexLabels& labels = edges_.labels();
    if (labels.size() > *preamble_.num_vertices) {
      return lines_.ErrorAt(
          preamble_.counts_line,
          absl::StrCat("the header promises ", *preamble_.num_vertices,
                       " vertices, but there are ", labels.size(),
                       kHeaderAdvice));
    }
    // Vertices without an edge take the unused numbers: from 1 if the last
    // vertex can only be counted from there, and else from 0.
    std::uint64_t next =
        labels.Find(absl::StrCat(*preamble_.num_vertices)) && !labels.Find("0")
            ? 1
            : 0;
    while (labels.size() < *preamble_.num_vertices) labels.AddNumber(next++);
    return status;
  }

  const char delimiter_;
  LineReader& lines_;
  EdgeCollector& edges_;
  RowReader rows_;
  Preamble preamble_;
  std::uint64_t first_line_ = 0;
  Columns columns_;
  std::optional<EdgeRows> edge_rows_;
  std::size_t width_ = 0;
  std::string konect_kind_;
  bool is_plain_ = false;
  bool has_attributes_ = false;
  bool noted_attributes_ = false;
  bool noted_comment_ = false;
};

}  // namespace

absl::Status ParseEdgeTable(const TableSample& table, LineReader& lines,
                            EdgeCollector& edges) {
  return TableParser(table.delimiter, lines, edges).Parse(table);
}

}  // namespace mst::io::internal
