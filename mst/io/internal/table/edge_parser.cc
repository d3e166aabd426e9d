#include "mst/io/internal/table/edge_parser.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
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

constexpr char kHeaderAdvice[] = "; --header=no says that there is no header";

// The value of `key` in NetworkX's "{'weight': 2.5, 'colour': 'red'}", also
// from within NumPy's "np.float64(2.5)".
std::optional<std::string_view> Attribute(std::string_view attributes,
                                          const std::string& key) {
  const std::size_t at = attributes.find("'" + key + "':");
  if (at == std::string_view::npos) return std::nullopt;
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
        first_line_(table.first_line()),
        lines_(lines),
        edges_(edges),
        rows_(lines, delimiter_) {}

  absl::Status Parse() {
    edges_.RecordAll({head_.titles, head_.header});
    absl::Status status;
    if (!table_.body().empty()) status = Plan();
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
    const Row& first = table_.body()[0];
    width_ = table_.width();
    if (first.size() == 3 && IsAttributes(first[2])) return absl::OkStatus();
    absl::Status status = UseColumns(table_, first.line);
    if (status.ok() && weight_column_) {
      const DecimalMark mark =
          ChooseDecimalMark(table_.body(), delimiter_, weight_column_, edges_);
      edges_.SetDecimalMark(mark.is_comma, mark.is_certain);
    }
    return status;
  }

  absl::Status UseColumns(const Table& table, std::uint64_t line) {
    const absl::StatusOr<EdgeColumns> columns =
        ChooseEdgeColumns(table, options());
    if (!columns.ok()) {
      return lines_.ErrorAt(table.has_header() ? head_.names_line : line,
                            std::string(columns.status().message()));
    }
    width_ = table.width();
    weight_column_ = columns->weight;
    edge_rows_.emplace(table.names(), *columns, KonectKind(table.sample()),
                       edges_);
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
      const std::optional<Choice> doubt =
          DoubtIfComment(rows_, width_, "edges");
      if (doubt && !std::exchange(noted_comment_, true)) edges_.Record(*doubt);
      if (IsComment(rows_, options().comments)) return absl::OkStatus();
    }
    const std::vector<std::string_view>& fields = rows_.fields();
    absl::Status status = rows_.status();
    if (status.ok() && width_ == 0) {
      // The sample ended before the first edge.
      const std::size_t width = std::max<std::size_t>(fields.size(), 2);
      status =
          UseColumns({table_.sample(), head_, width, options()}, rows_.line());
    }
    if (!status.ok()) return status;
    if (!rows_.CanHaveWidth(width_)) return WidthError();
    return edge_rows_ ? edge_rows_->Add(fields) : ParseAttributes(fields);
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

  absl::Status ParseAttributes(const std::vector<std::string_view>& fields) {
    const std::string_view attributes = FieldAt(fields, 2);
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
    return edges_.AddLabeled(fields[0], fields[1], weight);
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
    const bool from_1 =
        labels.Find(absl::StrCat(*head_.num_vertices)) && !labels.Find("0");
    std::uint64_t next = from_1;
    while (labels.size() < *head_.num_vertices) labels.AddNumber(next++);
    return status;
  }

  const Table& table_;
  const Head& head_;
  const char delimiter_;
  const std::uint64_t first_line_;
  LineReader& lines_;
  EdgeCollector& edges_;
  RowReader rows_;
  Place weight_column_;
  std::optional<EdgeRows> edge_rows_;  // None for NetworkX's attributes.
  std::size_t width_ = 0;
  bool is_plain_ = false;
  bool noted_attributes_ = false;
  bool noted_comment_ = false;
};

}  // namespace

absl::Status ParseEdgeTable(const Table& table, LineReader& lines,
                            EdgeCollector& edges) {
  return TableParser(table, lines, edges).Parse();
}

}  // namespace mst::io::internal
