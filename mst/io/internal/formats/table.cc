// Rows of fields: edges, a matrix or points.

#include <cstddef>
#include <limits>
#include <string>
#include <utility>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "mst/io/internal/formats/formats.h"
#include "mst/io/internal/label_comments.h"
#include "mst/io/internal/table/edge_parser.h"
#include "mst/io/internal/table/matrix_parser.h"
#include "mst/io/internal/table/points_parser.h"
#include "mst/io/internal/table/rules.h"
#include "mst/io/internal/table/table_sample.h"

namespace mst::io::internal {
namespace {

// We write this comment above a list that would otherwise be taken for
// something else.
Evidence ExamineTable(const Sample& sample, const std::string& /*extension*/) {
  return StartsWith(sample.text, kEdgeListHeader) ? Evidence::kMarked
                                                  : Evidence::kPossible;
}

char Delimiter(const Sample& sample, const ReadOptions& options) {
  if (options.delimiter) return *options.delimiter;
  if (options.format == Format::kEdgeList) return kWhitespace;
  if (options.format == Format::kTsv) return '\t';
  return ChooseDelimiter(sample,
                         /*allow_whitespace=*/options.format != Format::kCsv,
                         options.comments);
}

// In "1,2," the weight is empty, and not absent.
Table AsEdges(const TableSample& sample, const EdgeCollector& edges) {
  Head head = HeadOfEdges(sample, edges.options(), edges.is_forest());
  const bool has_third = !IsBlank(sample.delimiter) && !head.body().empty() &&
                         head.body()[0].width > head.body()[0].size();
  return {sample, std::move(head), has_third ? 3U : 2U, edges.options()};
}

absl::Status ParseTable(const Input& input) {
  EdgeCollector& edges = input.edges;
  const ReadOptions& options = edges.options();
  const TableSample sample = ReadTableSample(
      input.sample, Delimiter(input.sample, options), options.comments,
      std::numeric_limits<std::size_t>::max());
  const Table table = AsEdges(sample, edges);
  const MatrixGuess matrix = GuessMatrix(sample, options);
  const Decision decision = Decide(table, matrix, options, edges.wanted());
  const absl::StatusOr<Format> format =
      Announce(decision, sample.delimiter, edges);
  if (!format.ok()) return format.status();
  input.format = *format;
  edges.Record({DelimiterFlags(sample.delimiter)});
  if (*format == Format::kPoints) {
    return ParsePoints({sample, HeadOfPoints(sample, options), 1, options},
                       decision.contents[0] == Content::kProfiles
                           ? Metric::kHamming
                           : options.metric,
                       input.lines, edges, input.pairs);
  }
  if (*format != Format::kMatrix) {
    return ParseEdgeTable(table, input.lines, edges);
  }
  if (matrix.evidence.rows == 0 && !sample.rows.empty()) {
    return edges.Error(
        "a matrix must be square or a triangle, and hold numbers, but the "
        "first rows are no part of one");
  }
  return ParseMatrix(matrix.layout, sample.delimiter, input.lines, edges,
                     input.pairs);
}

}  // namespace

// Stands for all five until the delimiter and the kind are known.
FormatReader EdgeListReader() {
  return {Format::kEdgeList, "edges", "an edge list", ExamineTable, ParseTable};
}

FormatReader CsvReader() {
  return {Format::kCsv, "csv", "CSV", nullptr, ParseTable};
}
FormatReader TsvReader() {
  return {Format::kTsv, "tsv", "TSV", nullptr, ParseTable};
}
FormatReader MatrixReader() {
  return {Format::kMatrix, "matrix", "a matrix", nullptr, ParseTable};
}
FormatReader PointsReader() {
  return {Format::kPoints, "points", "points", nullptr, ParseTable};
}

}  // namespace mst::io::internal
