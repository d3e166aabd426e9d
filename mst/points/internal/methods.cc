#include "mst/points/internal/methods.h"

#include <optional>
#include <utility>
#include <vector>

#include "mst/points/internal/all_pairs.h"
#include "mst/points/internal/choice.h"
#include "mst/points/internal/kd_space.h"
#include "mst/points/internal/kd_tree.h"
#include "mst/points/internal/survey.h"

namespace mst::internal {

namespace {

std::optional<KdTree> TreeFor(Method method, PointSet& points,
                              std::size_t min_samples, Progress& progress) {
  if (method == Method::kChosen) {
    return KdTreeIfCheaper(points, min_samples, progress);
  }
  if (method == Method::kAllPairs) return std::nullopt;
  std::optional<Projection> projection;
  if (method == Method::kKdTreeOfShadows) {
    projection = Survey(points).FindProjection();
  }
  return KdTree(std::move(points), projection, progress);
}

}  // namespace

absl::StatusOr<Prepared> Prepare(Method method, const PointView& points,
                                 const PointOptions& options,
                                 Progress& progress) {
  absl::StatusOr<PointSet> set = PointSet::Create(points, options);
  if (!set.ok()) return set.status();
  if (!progress.GoesOn()) return progress.status();
  Prepared prepared = {EqualPoints(*set, options.parallelism), nullptr};
  std::optional<KdTree> tree =
      TreeFor(method, *set, options.min_samples, progress);
  prepared.space =
      tree ? MakeKdSpace(*std::move(tree), options.min_samples, progress)
           : MakeAllPairsSpace(*std::move(set), options.min_samples, progress);
  if (progress.cancelled()) return progress.status();
  return prepared;
}

absl::StatusOr<Graph<double>> PointTreeBy(Method method,
                                          const PointView& points,
                                          const PointOptions& options) {
  Progress progress(options.progress, options.parallelism);
  const absl::StatusOr<Prepared> prepared =
      Prepare(method, points, options, progress);
  if (!prepared.ok()) return prepared.status();
  std::vector<Link> tree = prepared->equal.MinimumTree(*prepared->space);
  if (progress.cancelled()) return progress.status();
  return GraphOf(points.size(), std::move(tree), Objective::kMinimum);
}

}  // namespace mst::internal
