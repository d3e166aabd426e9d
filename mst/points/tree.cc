#include "mst/points/tree.h"

#include "mst/graph/internal/checks.h"
#include "mst/points/internal/matrix_scan.h"
#include "mst/points/internal/methods.h"

namespace mst {

absl::StatusOr<Graph<double>> PointTree(const PointView& points,
                                        const PointOptions& options) {
  return internal::PointTreeBy(internal::Method::kChosen, points, options);
}

absl::StatusOr<Graph<double>> MatrixTree(const MatrixView& matrix,
                                         const MatrixOptions& options) {
  return internal::MatrixScan(matrix, options).Solve();
}

absl::StatusOr<Graph<double>> FunctionTree(std::size_t num_vertices,
                                           const PairFunction& weight,
                                           const MatrixOptions& options) {
  const absl::Status status = internal::CheckGraphSize(num_vertices, 0);
  if (!status.ok()) return status;
  if (!weight) return absl::InvalidArgumentError("the function is empty");
  if (options.min_samples != 1) {
    return absl::InvalidArgumentError(
        "min_samples must be 1 for a function, which is called only once a "
        "pair");
  }
  return internal::MatrixScan(static_cast<VertexId>(num_vertices), weight,
                              options)
      .Solve();
}

}  // namespace mst
