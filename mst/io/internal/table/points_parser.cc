#include "mst/io/internal/table/points_parser.h"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "absl/numeric/bits.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "mst/io/internal/memory.h"
#include "mst/io/internal/table/cells.h"
#include "mst/io/internal/table/points_layout.h"

namespace mst::io::internal {
namespace {

class PointsParser {
 public:
  PointsParser(const TableSample& table, const PointsLayout& layout,
               LineReader& lines, EdgeCollector& edges)
      : table_(table),
        layout_(layout),
        lines_(lines),
        edges_(edges),
        rows_(lines, table.delimiter),
        cells_(CellReader::Holds::kCoordinates, edges.options()) {
    cells_.ChooseDecimalMark(table, layout.first_row);
  }

  absl::Status Parse(PointsFile& points) {
    const bool has_rows = layout_.first_row < table_.rows.size();
    if (!has_rows && !table_.is_whole) {
      return lines_.ErrorAt(
          1, "the first point comes too late to tell the columns");
    }
    absl::Status status;
    while (status.ok() && rows_.Next()) {
      if (!has_rows || rows_.line() < table_.rows[layout_.first_row].line ||
          rows_.is_blank() ||
          IsComment(rows_, table_.delimiter, edges_.options().comments)) {
        continue;
      }
      status = ParseRow(points.coordinates);
    }
    if (!status.ok()) return status;
    if (layout_.count.value_or(size_) != size_) {
      return lines_.Error(absl::StrCat("the header promises ", *layout_.count,
                                       " points, but there are ", size_));
    }
    VertexLabels& labels = edges_.labels();
    if (!layout_.id_column) labels = VertexLabels::Consecutive(0, size_);
    if (size_ > 0 && IsOneOf(labels.Label(size_ - 1), "total totals sum")) {
      return lines_.Error(
          "the last row looks like a total; remove it, or keep it as a point "
          "with --id-column=none");
    }
    points.dimensions = std::max<std::size_t>(layout_.coordinates.size(), 1);
    points.on_globe = layout_.on_globe;
    return status;
  }

 private:
  absl::Status ParseRow(std::vector<double>& coordinates) {
    if (!rows_.problem().empty()) {
      return lines_.ErrorAt(rows_.line(), rows_.problem());
    }
    const std::vector<std::string_view>& fields = rows_.fields();
    const auto field = [&fields](std::size_t i) {
      return i < fields.size() ? fields[i] : "";
    };
    if (fields.size() > layout_.width || rows_.width() < layout_.width) {
      return lines_.Error(absl::StrCat("expected ", layout_.width,
                                       " fields, but found ", fields.size()));
    }
    if (size_ == kMaxVertices) {
      return lines_.Error("there are too many rows",
                          absl::StatusCode::kOutOfRange);
    }
    if (layout_.id_column) {
      const std::string_view name = field(*layout_.id_column);
      const absl::StatusOr<VertexId> vertex = edges_.AddVertex(name);
      if (!vertex.ok()) return vertex.status();
      if (*vertex != size_) {
        return lines_.Error("an earlier row also has the name " + Shown(name) +
                            "; --id-column=none numbers the points instead");
      }
    }
    for (const std::size_t column : layout_.coordinates) {
      if (const char* const fault = cells_.Read(field(column), coordinates)) {
        return lines_.Error(absl::StrCat("field ", column + 1, ", ",
                                         Shown(field(column)), ", ", fault));
      }
    }
    ++size_;
    if (!absl::has_single_bit(size_)) return absl::OkStatus();
    return edges_.Located(
        CheckMemory(16 * static_cast<double>(coordinates.size()), "the points",
                    edges_.options()));
  }

  const TableSample& table_;
  const PointsLayout& layout_;
  LineReader& lines_;
  EdgeCollector& edges_;
  RowReader rows_;
  CellReader cells_;
  VertexId size_ = 0;
};

}  // namespace

absl::Status ParsePoints(const TableSample& table, LineReader& lines,
                         EdgeCollector& edges, AllPairs& pairs) {
  const absl::StatusOr<PointsLayout> layout =
      FindPointsLayout(table, edges.options());
  if (!layout.ok()) return edges.Located(layout.status());
  for (const std::string& note : layout->notes) edges.Note(note);
  return PointsParser(table, *layout, lines, edges)
      .Parse(pairs.file.emplace<PointsFile>());
}

}  // namespace mst::io::internal
