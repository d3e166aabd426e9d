#include "mst/io/input_file.h"

#include <cmath>

#include "absl/status/status.h"
#include "mst/io/internal/matrix_pairs.h"
#include "mst/io/internal/memory.h"

namespace mst::io {

void MatrixFile::Fold(Objective objective) {
  internal::ForEachPair(
      entries, labels.size(), [objective](double& above, double below) {
        above = objective == Objective::kMinimum ? std::fmin(above, below)
                                                 : std::fmax(above, below);
      });
}

absl::StatusOr<MatrixFile> DistanceMatrix(const PointsFile& points,
                                          const ReadOptions& options) {
  if (!points.rule) {
    return absl::InvalidArgumentError(
        "the points have no rule for their distances");
  }
  const std::size_t size = points.labels.size();
  const absl::Status status = internal::CheckMatrixMemory(size, options);
  if (!status.ok()) return status;
  MatrixFile matrix = {points, std::vector<double>(size * size), true};
  for (VertexId u = 0; u < size; ++u) {
    for (VertexId v = u + 1; v < size; ++v) {
      matrix.entries[u * size + v] =
          TsplibDistance(*points.rule, points.point(u), points.point(v));
    }
  }
  internal::ForEachPair(matrix.entries, size,
                        [](double above, double& below) { below = above; });
  return matrix;
}

}  // namespace mst::io
