// The method for weights of all pairs, which reads each row once and in order.
//
// The rows come in random order, in batches that double. Each batch is held
// against the forest of those before it, which as in Karger-Klein-Tarjan leaves
// few entries. Rows that are near in that forest share a hub, and with it one
// array of limits.

#ifndef MST_POINTS_INTERNAL_MATRIX_SCAN_H_
#define MST_POINTS_INTERNAL_MATRIX_SCAN_H_

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/points/internal/links.h"
#include "mst/points/internal/progress.h"
#include "mst/points/internal/tree_line.h"
#include "mst/points/internal/triangles.h"
#include "mst/points/matrix_view.h"
#include "mst/points/options.h"

namespace mst::internal {

// Within, the weights of Objective::kMaximum are negated. All that it is given
// must outlive it.
class MatrixScan {
 public:
  using Function = std::function<double(VertexId, VertexId)>;

  MatrixScan(const MatrixView& matrix, const MatrixOptions& options)
      : MatrixScan(matrix.size(), nullptr, options) {
    matrix_ = &folded_.emplace(matrix, options, progress_).view();
  }
  MatrixScan(VertexId size, const Function& function,
             const MatrixOptions& options)
      : MatrixScan(size, &function, options) {}

  absl::StatusOr<Graph<double>> Solve();

  // For a matrix: the one, and then the other.
  absl::StatusOr<std::vector<Link>> Weigh(absl::Span<const VertexPair> pairs);
  absl::Status FindBetterPairs(const TreeLine& line, Collector& found);

 private:
  template <typename T>
  class Group;

  MatrixScan(VertexId size, const Function* function,
             const MatrixOptions& options)
      : size_(size),
        function_(function),
        options_(options),
        sign_(options.objective == Objective::kMaximum ? -1 : 1),
        progress_(options.progress, options.parallelism) {}

  absl::Status FindCores();
  template <typename T>
  void FindCores(absl::Span<const T> entries, std::size_t first,
                 std::size_t end);

  bool IsEdge(double entry) const;
  Link LinkOf(VertexId u, VertexId v, double entry) const;
  absl::Status Scan(std::vector<VertexId> rows, const TreeLine& line,
                    Collector& found, double share);

  VertexId size_;
  std::optional<FoldedMatrix> folded_;
  const MatrixView* matrix_ = nullptr;  // This or the next is null.
  const Function* function_;
  const MatrixOptions& options_;
  double sign_;
  Progress progress_;
  std::vector<double> cores_;  // Empty for min_samples 1.
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_MATRIX_SCAN_H_
