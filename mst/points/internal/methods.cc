#include "mst/points/internal/methods.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "mst/points/internal/all_pairs.h"
#include "mst/points/internal/kd_space.h"
#include "mst/points/internal/kd_tree.h"

namespace mst::internal {

// The two methods were measured to break even at about these sizes, on Gaussian
// points in up to 10 dimensions. Beyond, each dimension is taken to double the
// search from a point.
Method ChooseMethod(const PointView& points, Metric metric) {
  if (metric == Metric::kHamming ||
      points.dimensions() > KdTree::kMaxDimensions) {
    return Method::kAllPairs;
  }
  const auto dimensions = static_cast<int>(points.dimensions());
  const double break_even =
      std::ldexp(1.0, std::min(3 * dimensions - 8, dimensions + 9));
  return dimensions <= 6 || static_cast<double>(points.size()) >= break_even
             ? Method::kKdTree
             : Method::kAllPairs;
}

absl::StatusOr<std::unique_ptr<Space>> PrepareSpace(Method method,
                                                    const PointView& points,
                                                    const PointOptions& options,
                                                    Progress& progress) {
  absl::StatusOr<PointSet> set = PointSet::Create(points, options);
  if (!set.ok()) return set.status();
  const auto make = method == Method::kKdTree ? MakeKdSpace : MakeAllPairsSpace;
  std::unique_ptr<Space> space =
      make(*std::move(set), options.min_samples, progress);
  if (progress.cancelled()) return progress.status();
  return space;
}

absl::StatusOr<Graph<double>> PointTreeBy(Method method,
                                          const PointView& points,
                                          const PointOptions& options) {
  Progress progress(options.progress, options.parallelism);
  const auto space = PrepareSpace(method, points, options, progress);
  if (!space.ok()) return space.status();
  std::vector<Link> tree = (*space)->MinimumTree();
  if (progress.cancelled()) return progress.status();
  return GraphOf(points.size(), std::move(tree), Objective::kMinimum);
}

}  // namespace mst::internal
