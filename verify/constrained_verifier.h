// Checks a forest that has to have some edges and to lack others.

#ifndef MST_VERIFY_CONSTRAINED_VERIFIER_H_
#define MST_VERIFY_CONSTRAINED_VERIFIER_H_

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/constraints.h"
#include "mst/graph/graph.h"
#include "mst/graph/ordered_graph.h"
#include "mst/verify/verifier.h"

namespace mst {

// Checks that `forest` keeps to `constraints`, and is optimal among those that
// do. If it does not keep to them, that is all that the verdict says. A witness
// never `replaces` a required edge.
//
// Fails as VerifyOptimalSpanningForest and OptimalConstrainedForest do.
//
// Cost: the verifier's, and a copy of the edges.
absl::StatusOr<Verdict> VerifyOptimalConstrainedForest(
    const OrderedGraph& graph, const Constraints& constraints,
    absl::Span<const EdgeId> forest, const VerifyOptions& options = {});

template <typename W, typename Less>
absl::StatusOr<Verdict> VerifyMinimumConstrainedForest(
    const GraphView<W, Less>& graph, const Constraints& constraints,
    absl::Span<const EdgeId> forest, const VerifyOptions& options = {}) {
  return VerifyOptimalConstrainedForest({graph, Objective::kMinimum},
                                        constraints, forest, options);
}

template <typename W, typename Less>
absl::StatusOr<Verdict> VerifyMaximumConstrainedForest(
    const GraphView<W, Less>& graph, const Constraints& constraints,
    absl::Span<const EdgeId> forest, const VerifyOptions& options = {}) {
  return VerifyOptimalConstrainedForest({graph, Objective::kMaximum},
                                        constraints, forest, options);
}

}  // namespace mst

#endif  // MST_VERIFY_CONSTRAINED_VERIFIER_H_
