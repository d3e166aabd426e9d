// The last step in reading a matrix or points, whatever their format.

#ifndef MST_IO_INTERNAL_SETTLE_H_
#define MST_IO_INTERNAL_SETTLE_H_

#include <optional>
#include <vector>

#include "absl/status/status.h"
#include "mst/io/input_file.h"
#include "mst/io/internal/edge_collector.h"

namespace mst::io::internal {

// Mirrors a triangle whose other side is zero or empty, drops zeros where they
// are no edges, counts the rest, and notes what could be a surprise. `diagonal`
// is as the file has it, and empty if it has none.
void SettleMatrix(MatrixFile& matrix, const std::vector<double>& diagonal,
                  EdgeCollector& edges);

// Makes a point of each column. The caller names the new points.
void Transpose(PointsFile& points);

// Records the metric, which is `metric` if one was given or told from the file,
// and notes what could be a surprise.
void SettlePoints(const PointsFile& points, std::optional<Metric> metric,
                  EdgeCollector& edges);

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_SETTLE_H_
