#include "mst/io/internal/formats/npy.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "mst/io/internal/formats/npy_array.h"
#include "mst/io/internal/memory.h"
#include "mst/io/internal/settle.h"
#include "mst/io/internal/table/cells.h"
#include "mst/io/internal/table/edge_rows.h"
#include "mst/io/internal/table/matrix_parser.h"
#include "mst/io/internal/table/rules.h"
#include "mst/io/internal/text/shortest_real.h"

namespace mst::io::internal {
namespace {

// A whole number is written as an integer if it may be a vertex.
std::string TextOf(const NpyArray& array, std::size_t row, std::size_t column) {
  const double value = array.values[row * array.columns + column];
  if ((array.has_integers || column < 2) && value == std::trunc(value) &&
      std::abs(value) <= 0x1p53) {
    return absl::StrCat(static_cast<std::int64_t>(value));
  }
  char text[kMaxRealBytes];
  return std::isnan(value) ? "nan" : std::string(text, WriteReal(value, text));
}

TableSample SampleOf(const NpyArray& array) {
  constexpr std::size_t kCells = 1 << 14;
  TableSample table;
  const std::size_t rows =
      std::min(array.rows, std::max<std::size_t>(kCells / array.columns, 5));
  for (std::size_t i = 0; i < rows; ++i) {
    Row& row = table.rows.emplace_back(Row{i + 1, {}, true, array.columns});
    for (std::size_t j = 0; j < array.columns; ++j) {
      row.fields.push_back(TextOf(array, i, j));
    }
  }
  table.usual_width = array.columns;
  table.is_whole = rows == array.rows;
  return table;
}

// The n of n (n - 1) / 2 entries.
std::optional<std::size_t> CondensedSize(std::size_t entries) {
  const auto size =
      static_cast<std::size_t>(std::sqrt(2 * static_cast<double>(entries))) + 1;
  return size * (size - 1) / 2 == entries ? std::optional(size) : std::nullopt;
}

absl::StatusOr<Decision> DecisionOn(const NpyArray& array,
                                    const EdgeCollector& edges) {
  ReadOptions options = edges.options();
  const bool is_square = array.rows == array.columns;
  const bool is_condensed = array.is_flat && CondensedSize(array.rows);
  if (options.format == Format::kPoints) {
    return Decision{"flag", {Content::kPoints}};
  }
  if (options.format == Format::kMatrix &&
      (is_condensed || (is_square && array.columns > 1))) {
    return Decision{"flag", {Content::kMatrix}};
  }
  if (is_condensed) {
    return Decision{"condensed matrix", {Content::kMatrix, Content::kPoints}};
  }
  if (array.columns == 1) {
    return absl::InvalidArgumentError(
        "this is a single column of numbers, and no condensed matrix; "
        "--format=points makes each a point on a line");
  }
  if (options.format == Format::kMatrix) {
    return absl::InvalidArgumentError(
        absl::StrCat("a matrix must be square, but this one is ", array.rows,
                     " by ", array.columns));
  }
  options.header = false;
  const TableSample sample = SampleOf(array);
  // No release has read fractions in an array as vertices.
  Decision decision =
      Decide({sample, {sample.rows}, 0, options}, GuessMatrix(sample, options),
             options, edges.is_forest() ? Wanted::kForest : Wanted::kAnything);
  if (decision.contents[0] == Content::kMatrix && is_square) return decision;
  if (decision.contents[0] == Content::kEdges) {
    if (decision.rule == std::string_view("flag")) return decision;
    if (!edges.is_forest()) {
      decision.contents = {Content::kEdges, Content::kPoints};
    }
    if (array.columns <= 3) return decision;
  }
  decision = {"array", {Content::kPoints}};
  if (is_square) decision.contents.push_back(Content::kMatrix);
  return decision;
}

// Puts NaN for what stands for none, and refuses what `holds` cannot have.
absl::Status CheckValues(NpyArray& array, CellReader::Holds holds,
                         const EdgeCollector& edges) {
  CellReader cells(holds, edges.options());
  std::vector<double> checked;
  for (std::size_t i = 0; i < array.values.size(); ++i) {
    double& value = array.values[i];
    if (std::isfinite(value) && !edges.options().missing) continue;
    if (holds == CellReader::Holds::kEntries && !array.is_flat &&
        i % (array.columns + 1) == 0) {
      continue;
    }
    checked.clear();
    if (const char* const fault = cells.Read(
            Number{std::isnan(value) ? Number::Kind::kNan : Number::Kind::kReal,
                   0, value},
            checked)) {
      return edges.Error(absl::StrCat(
          "the number at [", i / array.columns,
          array.is_flat ? "" : absl::StrCat(", ", i % array.columns), "] ",
          fault));
    }
    value = checked[0];
  }
  return absl::OkStatus();
}

absl::Status TakeMatrix(NpyArray array, EdgeCollector& edges, AllPairs& pairs) {
  MatrixLayout layout;
  layout.size = array.is_flat ? *CondensedSize(array.rows) : array.rows;
  if (array.is_flat) layout.shape = MatrixLayout::Shape::kAbove;
  absl::Status status =
      edges.Located(CheckMatrixMemory(layout.size, edges.options()));
  if (status.ok()) {
    status = CheckValues(array, CellReader::Holds::kEntries, edges);
  }
  if (!status.ok()) return status;
  edges.labels() =
      VertexLabels::Consecutive(0, static_cast<VertexId>(layout.size));
  std::vector<double> diagonal;
  for (std::size_t i = 0; i < array.rows && !array.is_flat; ++i) {
    diagonal.push_back(array.values[i * (array.rows + 1)]);
  }
  MatrixFile& matrix = pairs.file.emplace<MatrixFile>();
  matrix.entries = ToSquare(std::move(array.values), layout);
  matrix.has_integers = array.has_integers;
  SettleMatrix(matrix, diagonal, edges);
  return status;
}

absl::Status TakePoints(NpyArray array, EdgeCollector& edges, AllPairs& pairs) {
  if (!edges.options().columns.empty() || !edges.options().id_column.empty()) {
    return edges.Error(
        "all columns of a NumPy array are coordinates, so none can be chosen");
  }
  absl::Status status = edges.CheckPromise(array.rows, 0);
  if (status.ok()) {
    status = CheckValues(array, CellReader::Holds::kCoordinates, edges);
  }
  if (!status.ok()) return status;
  PointsFile& points = pairs.file.emplace<PointsFile>();
  points.coordinates = std::move(array.values);
  points.dimensions = array.columns;
  if (edges.options().transpose && array.rows > 0) Transpose(points);
  edges.labels() = VertexLabels::Consecutive(
      0, static_cast<VertexId>(points.coordinates.size() / points.dimensions));
  SettlePoints(points, edges.options().metric, edges);
  return status;
}

absl::Status TakeEdges(const NpyArray& array, EdgeCollector& edges) {
  const std::vector<std::string> names(array.columns);
  const absl::StatusOr<EdgeColumns> columns =
      ChooseEdgeColumns(names, edges.options());
  if (!columns.ok()) return edges.Located(columns.status());
  EdgeRows rows(names, *columns, /*konect_kind=*/"", edges);
  std::vector<std::string> fields(array.columns);
  absl::Status status;
  for (std::size_t i = 0; i < array.rows && status.ok(); ++i) {
    for (std::size_t j = 0; j < array.columns; ++j) {
      fields[j] = TextOf(array, i, j);
    }
    edges.SetLine(i + 1);
    status = rows.Add({fields.begin(), fields.end()});
  }
  return status;
}

}  // namespace

absl::Status ParseNpy(BufferedStream& bytes, const Input& input) {
  EdgeCollector& edges = input.edges;
  absl::StatusOr<NpyArray> array = ReadNpyArray(bytes, edges.options());
  if (!array.ok()) return edges.Located(array.status());
  const absl::StatusOr<Decision> decision = DecisionOn(*array, edges);
  if (!decision.ok()) return edges.Located(decision.status());
  const absl::StatusOr<Format> format = Announce(*decision, kWhitespace, edges);
  if (!format.ok()) return format.status();
  input.format = *format;
  if (*format == Format::kMatrix) {
    return TakeMatrix(*std::move(array), edges, input.pairs);
  }
  if (*format == Format::kPoints) {
    return TakePoints(*std::move(array), edges, input.pairs);
  }
  return TakeEdges(*array, edges);
}

}  // namespace mst::io::internal
