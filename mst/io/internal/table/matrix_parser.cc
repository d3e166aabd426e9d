#include "mst/io/internal/table/matrix_parser.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "mst/io/internal/matrix_pairs.h"
#include "mst/io/internal/memory.h"
#include "mst/io/internal/table/cells.h"

namespace mst::io::internal {
namespace {

using Names = std::vector<std::string>;

constexpr char kAdvice[] = "; --format says if this is no matrix";

// R and pandas make these up: 1, 2, 3, or V1, V2, V3, or [1,], [2,], [3,].
bool AreMadeUp(Names names) {
  for (std::string& name : names) {
    const std::size_t first =
        std::min(name.find_first_not_of("VX[,"), name.size());
    name = name.substr(first, name.find_first_of(",]", first) - first);
  }
  return CountsUp(names);
}

class MatrixParser {
 public:
  MatrixParser(const TableSample& table, MatrixLayout layout, LineReader& lines,
               EdgeCollector& edges)
      : table_(table),
        layout_(std::move(layout)),
        lines_(lines),
        edges_(edges),
        rows_(lines, table.delimiter),
        cells_(CellReader::Holds::kEntries, edges.options()) {
    cells_.ChooseDecimalMark(table, layout_.first_row);
  }

  absl::Status Parse(AllPairs& pairs) {
    for (std::size_t i = 0; i < layout_.num_titles; ++i) {
      edges_.Note(absl::StrCat("line ", table_.rows[i].line,
                               " was skipped as a title"));
    }
    absl::Status status =
        edges_.Located(CheckMatrixMemory(layout_.size, edges_.options()));
    if (status.ok() && layout_.shape == MatrixLayout::Shape::kSquare) {
      values_.reserve(layout_.size * layout_.size);
    }
    const std::uint64_t first_line =
        table_.rows.empty() ? 0 : table_.rows[layout_.first_row].line;
    while (status.ok() && NextRow()) {
      if (rows_.line() < first_line) continue;
      pairs.row_lines.resize(layout_.VertexOf(num_rows_) + 1, rows_.line());
      status = ParseRow();
    }
    if (status.ok()) status = CheckSize();
    if (status.ok()) status = NameVertices();
    if (!status.ok()) return status;
    MatrixFile& matrix = pairs.file.emplace<MatrixFile>();
    matrix.entries = ToSquare(std::move(values_), layout_);
    matrix.has_integers = cells_.has_integers();
    if (edges_.options().directed &&
        layout_.shape != MatrixLayout::Shape::kSquare) {
      edges_.Note(
          "the matrix is a triangle, so each entry is an arc both ways");
    }
    SettleMatrix(matrix, edges_);
    return status;
  }

 private:
  bool NextRow() {
    while (rows_.Next()) {
      if (!rows_.is_blank() &&
          !IsComment(rows_, table_.delimiter, edges_.options().comments)) {
        return true;
      }
    }
    return false;
  }

  absl::Status ParseRow() {
    fields_ = rows_.fields();
    std::string name = layout_.TakeHead(num_rows_, fields_);
    if (layout_.has_names) names_.push_back(std::move(name));
    const std::size_t length = layout_.LengthOf(num_rows_);
    std::size_t entries = 0;
    while (true) {
      if (!rows_.problem().empty()) {
        return lines_.ErrorAt(rows_.line(), rows_.problem());
      }
      for (const std::string_view field : fields_) {
        // Nothing on the diagonal matters.
        const bool is_diagonal = layout_.FirstColumnOf(num_rows_) + entries++ ==
                                 layout_.VertexOf(num_rows_);
        if (const char* const fault =
                cells_.Read(is_diagonal ? "" : field, values_)) {
          return lines_.Error(absl::StrCat("entry ", entries, " of the row, ",
                                           Shown(field), ", ", fault));
        }
      }
      if (!layout_.wraps || entries >= length || !NextRow()) break;
      fields_ = rows_.fields();
    }
    if (!layout_.Fits(num_rows_, entries, rows_.width())) {
      return lines_.Error(
          layout_.VertexOf(num_rows_) >= layout_.size && layout_.size > 0
              ? absl::StrCat("a matrix must be square, but this one has more "
                             "rows than its ",
                             layout_.size, " columns", kAdvice)
              : absl::StrCat("this row of the matrix should have ", length,
                             " entries, but has ", entries, kAdvice));
    }
    for (; entries < length; ++entries) cells_.Read("", values_);
    ++num_rows_;
    return layout_.size == 0 && num_rows_ % 64 == 0
               ? edges_.Located(CheckMatrixMemory(num_rows_, edges_.options()))
               : absl::OkStatus();
  }

  absl::Status CheckSize() {
    if (!layout_.IsComplete(num_rows_)) {
      return lines_.Error(absl::StrCat(
          "a matrix must be square, but this one ends after ", num_rows_,
          " rows of ", layout_.size, "; the file may be truncated", kAdvice));
    }
    if (layout_.size == 0) layout_.size = layout_.VertexOf(num_rows_);
    return absl::OkStatus();
  }

  // The rows name the vertices, unless only the columns have real names.
  absl::Status NameVertices() {
    const Names& columns = layout_.column_names;
    Names names = names_;
    if (!columns.empty() && !names.empty()) {
      if (layout_.VertexOf(0) == 1) names.insert(names.begin(), columns[0]);
      if (names.size() < layout_.size) names.push_back(columns.back());
    }
    if (names.size() < layout_.size ||
        (AreMadeUp(names) && columns.size() == layout_.size &&
         !AreMadeUp(columns))) {
      names = columns;
    }
    VertexLabels& labels = edges_.labels();
    if (names.size() < layout_.size) {
      if (!names_.empty()) {
        return lines_.Error("one vertex has no row, and so no name");
      }
      labels =
          VertexLabels::Consecutive(0, static_cast<VertexId>(layout_.size));
      return absl::OkStatus();
    }
    if (AreMadeUp(names) && names[0][0] == '[') {
      labels =
          VertexLabels::Consecutive(1, static_cast<VertexId>(layout_.size));
      return absl::OkStatus();
    }
    for (const std::string& name : names) {
      const VertexId next = labels.size();
      const absl::StatusOr<VertexId> vertex = edges_.AddVertex(name);
      if (!vertex.ok()) return vertex.status();
      if (*vertex != next) {
        return lines_.Error("two rows of the matrix have the name " +
                            Shown(name));
      }
    }
    return AreMadeUp(columns) || names == columns ? absl::OkStatus()
                                                  : CheckColumnNames();
  }

  // R changes the names of columns, as "New York" to "New.York".
  absl::Status CheckColumnNames() {
    const Names& columns = layout_.column_names;
    std::size_t strangers = 0;
    for (VertexId v = 0; v < columns.size(); ++v) {
      const std::optional<VertexId> row = edges_.labels().Find(columns[v]);
      if (row.value_or(v) != v) {
        return lines_.Error(
            "the rows and the columns are not in the same order: see " +
            Shown(columns[v]));
      }
      strangers += !row;
    }
    if (strangers > 0) {
      edges_.Note(absl::StrCat(strangers,
                               " of the columns are not named as their rows "
                               "are, and were taken in their order"));
    }
    return absl::OkStatus();
  }

  const TableSample& table_;
  MatrixLayout layout_;
  LineReader& lines_;
  EdgeCollector& edges_;
  RowReader rows_;
  CellReader cells_;
  std::vector<std::string_view> fields_;
  std::vector<double> values_;
  Names names_;
  std::size_t num_rows_ = 0;
};

}  // namespace

absl::Status ParseMatrix(const TableSample& table, const MatrixLayout& layout,
                         LineReader& lines, EdgeCollector& edges,
                         AllPairs& pairs) {
  return MatrixParser(table, layout, lines, edges).Parse(pairs);
}

std::vector<double> ToSquare(std::vector<double> values,
                             const MatrixLayout& layout) {
  if (layout.shape == MatrixLayout::Shape::kSquare) return values;
  std::vector<double> square(layout.size * layout.size);
  const double* next = values.data();
  for (std::size_t row = 0; layout.VertexOf(row) < layout.size; ++row) {
    std::copy_n(next, layout.LengthOf(row),
                square.data() + layout.VertexOf(row) * layout.size +
                    layout.FirstColumnOf(row));
    next += layout.LengthOf(row);
  }
  ForEachPair(square, layout.size,
              [is_lower = layout.is_lower()](double& above, double& below) {
                above = below = is_lower ? below : above;
              });
  return square;
}

}  // namespace mst::io::internal
