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
#include "mst/io/internal/table/cells.h"
#include "mst/io/internal/table/edge_columns.h"
#include "mst/io/internal/table/edge_rows.h"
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
  TableParser(const Table& table, LineReader& lines, EdgeCollector& edges)
      : table_(table),
        head_(table.head()),
        delimiter_(table.sample().delimiter),
        lines_(lines),
        edges_(edges),
        rows_(lines, delimiter_) {}

  absl::Status Parse() {
    absl::Status status = Plan();
    while (status.ok() && lines_.Next()) {
      if (lines_.number() < first_line_) {
        if (lines_.number() != head_.counts_line) continue;
        status = edges_.CheckPromise(head_.num_vertices.value_or(0),
                                     head_.num_edges.value_or(0));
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
    return !options().header && head_.size == 0 &&
           rows_.line() == first_line_ &&
           std::none_of(rows_.fields().begin(), rows_.fields().end(), IsNumber);
  }

  absl::Status Plan() {
    edges_.RecordAll({head_.titles, head_.header});
    if (table_.body().empty()) {
      const TableSample& sample = table_.sample();
      first_line_ =
          sample.is_whole
              ? kNever
              : 1 + (sample.rows.empty() ? 0 : sample.rows.back().line);
      return absl::OkStatus();
    }
    const Row& first = table_.body()[0];
    first_line_ = first.line;
    width_ = table_.width();
    has_attributes_ = first.size() == 3 && IsAttributes(first.fields[2]);
    if (has_attributes_) return absl::OkStatus();
    absl::Status status = UseColumns(
        table_.names(), ChooseEdgeColumns(table_, options()), first.line);
    if (status.ok() && weight_column_) {
      const DecimalMark mark =
          ChooseDecimalMark(table_.body(), delimiter_, weight_column_, edges_);
      edges_.SetDecimalMark(mark.is_comma, mark.is_certain);
    }
    return status;
  }

  absl::Status UseColumns(const Names& names,
                          const absl::StatusOr<EdgeColumns>& columns,
                          std::uint64_t line) {
    if (!columns.ok()) {
      return lines_.ErrorAt(head_.names.empty() ? line : head_.names_line,
                            std::string(columns.status().message()));
    }
    width_ = names.size();
    weight_column_ = columns->weight;
    edge_rows_.emplace(names, *columns, KonectKind(table_.sample()), edges_);
    is_plain_ = edge_rows_->is_plain() && columns->source == 0 &&
                columns->target == 1 && width_ == (weight_column_ ? 3 : 2);
    return absl::OkStatus();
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
    if (!weight_column_) {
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
      const Names names =
          head_.names.empty()
              ? Names(std::max<std::size_t>(rows_.fields().size(), 2))
              : head_.names;
      absl::Status status =
          UseColumns(names, ChooseEdgeColumns(names, options()), rows_.line());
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
    if (found == 2 && weight_column_ == 2U) {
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
      const Choice choice = {
          {"--weight-column=" + key},
          absl::StrCat("line ", rows_.line(), " has no attribute ", Shown(key),
                       ", so the weight is 1"),
          {"--weight-column names another"}};
      options().weight_column.empty() ? edges_.Record(choice)
                                      : edges_.Note(choice.Note());
    }
    return edges_.AddLabeled(u, v, weight);
  }

  void NoteIfCommentIsInDoubt(bool is_comment) {
    if (options().comments || rows_.fields().size() != width_ ||
        !CouldBeData(rows_) || std::exchange(noted_comment_, true)) {
      return;
    }
    edges_.Record({{is_comment ? "--comments=yes" : "--comments=no"},
                   absl::StrCat("line ", rows_.line(),
                                " starts with # or %, and rows like it were ",
                                is_comment ? "skipped" : "read as edges"),
                   {is_comment ? "--comments=no makes them edges"
                               : "--comments=yes skips them"}});
  }

  absl::Status HoldToTheCounts() {
    absl::Status status = edges_.Flush();
    if (status.ok() && head_.num_edges) {
      status = edges_.CheckListed(*head_.num_edges, head_.counts_line,
                                  kHeaderAdvice);
    }
    if (!status.ok() || !head_.num_vertices) return status;
    VertexLabels& labels = edges_.labels();
    if (labels.size() > *head_.num_vertices) {
      return lines_.ErrorAt(
          head_.counts_line,
          absl::StrCat("the header promises ", *head_.num_vertices,
                       " vertices, but there are ", labels.size(),
                       kHeaderAdvice));
    }
    // Vertices without an edge take the unused numbers: from 1 if the last
    // vertex can only be counted from there, and else from 0.
    std::uint64_t next =
        labels.Find(absl::StrCat(*head_.num_vertices)) && !labels.Find("0") ? 1
                                                                            : 0;
    while (labels.size() < *head_.num_vertices) labels.AddNumber(next++);
    return status;
  }

  const Table& table_;
  const Head& head_;
  const char delimiter_;
  LineReader& lines_;
  EdgeCollector& edges_;
  RowReader rows_;
  std::uint64_t first_line_ = 0;
  std::optional<std::size_t> weight_column_;
  std::optional<EdgeRows> edge_rows_;
  std::size_t width_ = 0;
  bool is_plain_ = false;
  bool has_attributes_ = false;
  bool noted_attributes_ = false;
  bool noted_comment_ = false;
};

}  // namespace

absl::Status ParseEdgeTable(const Table& table, LineReader& lines,
                            EdgeCollector& edges) {
  return TableParser(table, lines, edges).Parse();
}

}  // namespace mst::io::internal
