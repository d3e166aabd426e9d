// The methods for points, which give the same results.

#ifndef MST_POINTS_INTERNAL_METHODS_H_
#define MST_POINTS_INTERNAL_METHODS_H_

#include <memory>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/points/internal/equal_points.h"
#include "mst/points/internal/progress.h"
#include "mst/points/internal/space.h"
#include "mst/points/verify.h"

namespace mst::internal {

// Only tests and benchmarks force a method. The trees are not for kHamming.
enum class Method {
  kChosen,
  kKdTree,           // For at most KdTree::kMaxDimensions.
  kKdTreeOfShadows,  // For at least one point.
  kAllPairs,
};

// The caller's points, ready for one search.
struct Prepared {
  EqualPoints equal;
  std::unique_ptr<Space> space;
};

absl::StatusOr<Prepared> Prepare(Method method, const PointView& points,
                                 const PointOptions& options,
                                 Progress& progress);

absl::StatusOr<Graph<double>> PointTreeBy(Method method,
                                          const PointView& points,
                                          const PointOptions& options);
absl::StatusOr<PairVerdict> VerifyPointTreeBy(Method method,
                                              const PointView& points,
                                              absl::Span<const VertexPair> tree,
                                              const PointOptions& options);

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_METHODS_H_
