// The two methods for points, which give the same results.

#ifndef MST_POINTS_INTERNAL_METHODS_H_
#define MST_POINTS_INTERNAL_METHODS_H_

#include <memory>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/points/internal/progress.h"
#include "mst/points/internal/space.h"
#include "mst/points/verify.h"

namespace mst::internal {

enum class Method {
  kKdTree,  // For at most KdTree::kMaxDimensions, and not for kHamming.
  kAllPairs,
};

Method ChooseMethod(const PointView& points, Metric metric);

absl::StatusOr<std::unique_ptr<Space>> PrepareSpace(Method method,
                                                    const PointView& points,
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
