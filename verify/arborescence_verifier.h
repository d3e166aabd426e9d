// Checks anybody's arborescence or branching. Weights are as in
// mst/arborescence.h.

#ifndef MST_VERIFY_ARBORESCENCE_VERIFIER_H_
#define MST_VERIFY_ARBORESCENCE_VERIFIER_H_

#include <optional>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/arborescence_options.h"
#include "mst/graph/constraints.h"
#include "mst/graph/graph.h"
#include "mst/graph/ordered_graph.h"
#include "mst/internal/directed/summable.h"
#include "mst/verify/arborescence_verdict.h"  // IWYU pragma: export

namespace mst {

// Checks that `arcs` are as good as what OptimalArborescence finds for the same
// arguments. Where totals tie, every optimal tree is accepted; the order of the
// ids does not matter.
//
// A wrong tree is a verdict with a witness, not an error. Fails with
// InvalidArgument if an id is not an edge of `graph`, if `root` is not a
// vertex, or if the options contradict each other.
//
// Cost: O(n + m) if the arcs are no such tree, or if one other arc improves
// them. Else also a run of the solver, with whose tree they are compared.
absl::StatusOr<ArborescenceVerdict> VerifyOptimalArborescence(
    const OrderedGraph& graph, absl::Span<const EdgeId> arcs,
    std::optional<VertexId> root = std::nullopt,
    const ArborescenceOptions& options = {});

// The same for OptimalBranching. Arcs of weight 0 may be listed or not.
absl::StatusOr<ArborescenceVerdict> VerifyOptimalBranching(
    const OrderedGraph& graph, absl::Span<const EdgeId> arcs,
    const Constraints& constraints = {});

template <typename W, typename Less>
absl::StatusOr<ArborescenceVerdict> VerifyMinimumArborescence(
    const GraphView<W, Less>& graph, absl::Span<const EdgeId> arcs,
    std::optional<VertexId> root = std::nullopt,
    const ArborescenceOptions& options = {}) {
  return VerifyOptimalArborescence(
      internal::Summable(graph, Objective::kMinimum), arcs, root, options);
}

template <typename W, typename Less>
absl::StatusOr<ArborescenceVerdict> VerifyMaximumArborescence(
    const GraphView<W, Less>& graph, absl::Span<const EdgeId> arcs,
    std::optional<VertexId> root = std::nullopt,
    const ArborescenceOptions& options = {}) {
  return VerifyOptimalArborescence(
      internal::Summable(graph, Objective::kMaximum), arcs, root, options);
}

template <typename W, typename Less>
absl::StatusOr<ArborescenceVerdict> VerifyMinimumBranching(
    const GraphView<W, Less>& graph, absl::Span<const EdgeId> arcs,
    const Constraints& constraints = {}) {
  return VerifyOptimalBranching(internal::Summable(graph, Objective::kMinimum),
                                arcs, constraints);
}

template <typename W, typename Less>
absl::StatusOr<ArborescenceVerdict> VerifyMaximumBranching(
    const GraphView<W, Less>& graph, absl::Span<const EdgeId> arcs,
    const Constraints& constraints = {}) {
  return VerifyOptimalBranching(internal::Summable(graph, Objective::kMaximum),
                                arcs, constraints);
}

}  // namespace mst

#endif  // MST_VERIFY_ARBORESCENCE_VERIFIER_H_
