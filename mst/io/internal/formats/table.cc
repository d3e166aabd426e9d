// Rows of fields: edges, a matrix or points.

#include <cstddef>
#include <limits>
#include <string>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "mst/io/internal/formats/formats.h"
#include "mst/io/internal/table/edge_parser.h"
#include "mst/io/internal/table/matrix_parser.h"
#include "mst/io/internal/table/points_parser.h"
#include "mst/io/internal/table/table_kind.h"
#include "mst/io/internal/table/table_sample.h"

namespace mst::io::internal {
namespace {

Evidence Examine(const Sample& /*sample*/, const std::string& /*extension*/) {
  return Evidence::kPossible;
}

char Delimiter(const Sample& sample, const ReadOptions& options) {
  if (options.delimiter) return *options.delimiter;
  if (options.format == Format::kEdgeList) return kWhitespace;
  if (options.format == Format::kTsv) return '\t';
  return ChooseDelimiter(sample,
                         /*allow_whitespace=*/options.format != Format::kCsv,
                         options.comments);
}

absl::Status Parse(const Input& input) {
  EdgeCollector& edges = input.edges;
  const TableSample table = ReadTableSample(
      input.sample, Delimiter(input.sample, edges.options()),
      edges.options().comments, std::numeric_limits<std::size_t>::max());
  const absl::StatusOr<TableKind> decision =
      DecideTableKind(table, edges.options(), edges.is_forest());
  if (!decision.ok()) return edges.Located(decision.status());
  if (!decision->note.empty()) edges.Note(decision->note);
  switch (decision->kind) {
    case TableKind::kMatrix:
      input.format = Format::kMatrix;
      return ParseMatrix(table, decision->matrix, input.lines, edges,
                         input.pairs);
    case TableKind::kPoints:
      input.format = Format::kPoints;
      return ParsePoints(table, input.lines, edges, input.pairs);
    case TableKind::kEdges:
      break;
  }
  input.format = EdgeFormatOf(table.delimiter);
  return ParseEdgeTable(table, input.lines, edges);
}

}  // namespace

// Stands for all five until the delimiter and the kind are known.
FormatReader EdgeListReader() {
  return {Format::kEdgeList, "edges", "an edge list", Examine, Parse};
}

FormatReader CsvReader() {
  return {Format::kCsv, "csv", "CSV", nullptr, Parse};
}
FormatReader TsvReader() {
  return {Format::kTsv, "tsv", "TSV", nullptr, Parse};
}
FormatReader MatrixReader() {
  return {Format::kMatrix, "matrix", "a matrix", nullptr, Parse};
}
FormatReader PointsReader() {
  return {Format::kPoints, "points", "points", nullptr, Parse};
}

}  // namespace mst::io::internal
