#include "mst/io/internal/table/points_parser.h"

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/numeric/bits.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "mst/io/internal/memory.h"
#include "mst/io/internal/settle.h"
#include "mst/io/internal/table/cells.h"
#include "mst/io/internal/table/headings.h"
#include "mst/io/internal/table/point_columns.h"

namespace mst::io::internal {
namespace {

class PointsParser {
 public:
  PointsParser(const Table& table, std::optional<Metric> metric,
               LineReader& lines, EdgeCollector& edges)
      : table_(table),
        metric_(metric),
        lines_(lines),
        edges_(edges),
        rows_(lines, table.sample().delimiter),
        cells_(metric == Metric::kHamming ? CellReader::Holds::kAlleles
                                          : CellReader::Holds::kCoordinates,
               options(),
               ChooseDecimalMark(table.body(), table.sample().delimiter,
                                 std::nullopt, edges)) {}

  absl::Status Parse(PointsFile& points) {
    auto columns = ChoosePointColumns(table_, metric_, options());
    if (!columns.ok()) return edges_.Located(columns.status());
    columns_ = *std::move(columns);
    while (rows_.Next()) {
      if (rows_.line() < table_.first_line() || rows_.is_blank()) continue;
      absl::Status status = ParseRow(points.coordinates);
      if (!status.ok()) return status;
    }
    if (table_.head().num_vertices.value_or(size_) != size_) {
      return lines_.Error(absl::StrCat("the header promises ",
                                       *table_.head().num_vertices,
                                       " points, but there are ", size_));
    }
    if (!names_rows()) edges_.labels() = VertexLabels::Consecutive(0, size_);
    if (size_ > 0 &&
        IsOneOf(edges_.labels().Label(size_ - 1), "total totals sum")) {
      return lines_.Error(
          "the last row looks like a total; remove it, or keep it as a point "
          "with --id-column=none");
    }
    points.dimensions = columns_.coordinates.size();
    points.on_globe = columns_.on_globe;
    RecordColumns();
    return options().transpose ? TransposeAndName(points) : absl::OkStatus();
  }

 private:
  const ReadOptions& options() const { return edges_.options(); }
  bool names_rows() const { return columns_.id && !options().transpose; }

  absl::Status ParseRow(std::vector<double>& coordinates) {
    if (IsComment(rows_, options().comments)) {
      const auto doubt = DoubtIfComment(rows_, table_.width(), "points");
      if (doubt && !std::exchange(noted_comment_, true)) edges_.Record(*doubt);
      return absl::OkStatus();
    }
    if (!rows_.status().ok()) return rows_.status();
    if (!rows_.CanHaveWidth(table_.width())) {
      return lines_.Error(absl::StrCat("expected ", table_.width(),
                                       " fields, but found ",
                                       rows_.fields().size()));
    }
    if (size_ == kMaxVertices) {
      return lines_.Error("there are too many rows",
                          absl::StatusCode::kOutOfRange);
    }
    absl::Status status = names_rows() ? NameRow() : absl::OkStatus();
    if (!status.ok()) return status;
    for (const std::size_t column : columns_.coordinates) {
      const std::string_view field = FieldAt(rows_.fields(), column);
      const char* const fault = cells_.Read(field, coordinates);
      if (fault == nullptr) continue;
      const bool can_drop =
          options().transpose && (IsGap(field) || IsOneOf(field, "nan"));
      if (can_drop && options().skip_nan) {
        coordinates.resize(size_ * columns_.coordinates.size());
        ++num_dropped_;
        return absl::OkStatus();
      }
      return lines_.Error(
          absl::StrCat("field ", column + 1, ", ", Shown(field), ", ", fault,
                       can_drop ? "; --skip-nan drops such rows" : ""));
    }
    if (!absl::has_single_bit(++size_)) return absl::OkStatus();
    return edges_.Located(CheckMemory(
        16 * static_cast<double>(coordinates.size()), "the points", options()));
  }

  // A guessed column of names may fail after the sample.
  absl::Status NameRow() {
    const std::string_view name = FieldAt(rows_.fields(), *columns_.id);
    if (!name.empty() || !options().id_column.empty()) {
      const absl::StatusOr<VertexId> vertex = edges_.AddVertex(name);
      if (!vertex.ok() || *vertex == size_) return vertex.status();
    }
    if (!options().id_column.empty()) {
      return lines_.Error("an earlier row also has the name " + Shown(name) +
                          "; --id-column=none numbers the points instead");
    }
    edges_.Note(absl::StrCat("line ", rows_.line(),
                             " has no name of its own in the column ",
                             DescribeColumns(table_.names(), {*columns_.id}),
                             ", so the points count from 0"));
    columns_.id.reset();
    return absl::OkStatus();
  }

  void RecordColumns() {
    Reading& reading = edges_.reading();
    reading.missing = cells_.MissingTexts();
    for (const std::string& name : table_.names()) {
      reading.columns.push_back({name});
    }
    for (const std::size_t i : columns_.coordinates) {
      reading.columns[i].role = Reading::Role::kCoordinate;
    }
    const Place id = columns_.id;
    if (id) reading.columns[*id].role = Reading::Role::kName;
    edges_.Record(columns_.choice);
    edges_.Record({{"--id-column=" + ValueFor(table_.names(), id)}});
    if (const std::string suspects = absl::StrJoin(cells_.suspects(), ",");
        !suspects.empty()) {
      edges_.Record({{"--missing=NA"},
                     "the alleles " + suspects + " count as any others do",
                     {"--missing=" + suspects + " makes them missing"}});
    }
    if (names_rows() && IsNamed(table_.names()[*id], kDates)) {
      edges_.Note("each date is a point; --transpose makes each column one");
    }
    if (num_dropped_ > 0) {
      edges_.Note(absl::StrCat("dropped ", num_dropped_,
                               " of the rows for their gaps"));
    }
  }

  absl::Status TransposeAndName(PointsFile& points) {
    if (size_ == 0) return lines_.Error("every row has a gap");
    Transpose(points);
    edges_.labels() = {};
    for (const std::size_t column : columns_.coordinates) {
      std::string name = table_.names()[column];
      if (name.empty()) name = absl::StrCat(edges_.labels().size());
      if (edges_.labels().Find(name)) {
        return lines_.ErrorAt(
            table_.head().names_line,
            "two columns have the name " + Shown(table_.names()[column]));
      }
      absl::Status status = edges_.AddVertex(name).status();
      if (!status.ok()) return status;
    }
    return absl::OkStatus();
  }

  const Table& table_;
  const std::optional<Metric> metric_;
  LineReader& lines_;
  EdgeCollector& edges_;
  RowReader rows_;
  CellReader cells_;
  PointColumns columns_;
  VertexId size_ = 0;
  std::size_t num_dropped_ = 0;
  bool noted_comment_ = false;
};

}  // namespace

absl::Status ParsePoints(const Table& table, std::optional<Metric> metric,
                         LineReader& lines, EdgeCollector& edges,
                         AllPairs& pairs) {
  edges.RecordAll({table.head().titles, table.head().header});
  PointsFile& points = pairs.file.emplace<PointsFile>();
  absl::Status status;
  if (!table.body().empty()) {
    status = PointsParser(table, metric, lines, edges).Parse(points);
  } else if (!table.sample().is_whole) {
    return lines.ErrorAt(1,
                         "the first point comes too late to tell the columns");
  }
  if (status.ok()) SettlePoints(points, metric, edges);
  return status;
}

}  // namespace mst::io::internal
