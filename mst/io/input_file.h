// The three things that a file can hold: edges, a matrix or points.

#ifndef MST_IO_INPUT_FILE_H_
#define MST_IO_INPUT_FILE_H_

#include <cstddef>
#include <optional>
#include <variant>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/edge.h"
#include "mst/io/graph_file.h"
#include "mst/io/tsplib_rule.h"

namespace mst::io {

// In both, `labels` has a vertex for each row: its name, or else its number
// from 0. `num_edges` counts the pairs that have a weight.

struct MatrixFile : FileSummary {
  // For u < v, sets the entry in row u and column v to the better of the pair's
  // two.
  void Fold(Objective objective);

  // Square, row after row, with NaN for no edge. A triangle has been mirrored.
  std::vector<double> entries;
  bool has_integers = false;  // Whether every entry is written as one.
};

struct PointsFile : FileSummary {
  absl::Span<const double> point(VertexId v) const {
    return {coordinates.data() + v * dimensions, dimensions};
  }

  // Row after row. NaN stands for what Reading::missing lists. In a profile,
  // each allele that is text has a number of its own, from 2^53 up.
  std::vector<double> coordinates;
  std::size_t dimensions = 1;
  bool on_globe = false;           // They are a latitude and a longitude.
  std::optional<TsplibRule> rule;  // If the file has its own distance.
};

using InputFile = std::variant<GraphFile, MatrixFile, PointsFile>;

inline const FileSummary& SummaryOf(const InputFile& file) {
  return std::visit(
      [](const FileSummary& held) -> const FileSummary& { return held; }, file);
}

// The distances of points that have a rule. Fails with ResourceExhausted if
// they do not fit in memory.
absl::StatusOr<MatrixFile> DistanceMatrix(const PointsFile& points,
                                          const ReadOptions& options = {});

}  // namespace mst::io

#endif  // MST_IO_INPUT_FILE_H_
