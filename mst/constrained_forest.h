// The best forest that has some edges and lacks others.

#ifndef MST_CONSTRAINED_FOREST_H_
#define MST_CONSTRAINED_FOREST_H_

#include "absl/status/statusor.h"
#include "mst/forest.h"
#include "mst/graph/constraints.h"
#include "mst/graph/graph.h"
#include "mst/graph/ordered_graph.h"
#include "mst/spanning_forest.h"

namespace mst {

// The solver's forest, if the required edges were the best of all and the
// forbidden ones were not there.
//
// Fails with InvalidArgument, naming the edge, if one is not in `graph`, is
// both required and forbidden, or closes a cycle of required ones.
//
// Cost: about the solver's. A sparse graph is copied.
absl::StatusOr<SpanningForest> OptimalConstrainedForest(
    const OrderedGraph& graph, const Constraints& constraints,
    const SpanningForestOptions& options = {});

template <typename W, typename Less>
absl::StatusOr<SpanningForest> MinimumConstrainedForest(
    const GraphView<W, Less>& graph, const Constraints& constraints,
    const SpanningForestOptions& options = {}) {
  return OptimalConstrainedForest({graph, Objective::kMinimum}, constraints,
                                  options);
}

template <typename W, typename Less>
absl::StatusOr<SpanningForest> MaximumConstrainedForest(
    const GraphView<W, Less>& graph, const Constraints& constraints,
    const SpanningForestOptions& options = {}) {
  return OptimalConstrainedForest({graph, Objective::kMaximum}, constraints,
                                  options);
}

}  // namespace mst

#endif  // MST_CONSTRAINED_FOREST_H_
