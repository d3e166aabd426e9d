// Checks a spanning forest without computing another.

#ifndef MST_VERIFY_VERIFIER_H_
#define MST_VERIFY_VERIFIER_H_

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/graph.h"
#include "mst/graph/ordered_graph.h"
#include "mst/verify/verdict.h"         // IWYU pragma: export
#include "mst/verify/verify_options.h"  // IWYU pragma: export

namespace mst {

// Checks that `forest` is an optimal spanning forest of `graph`. Where weights
// tie, every optimal forest is accepted; the order of the ids does not matter.
//
// A wrong forest is a Verdict with a witness, not an error. Fails with
// InvalidArgument if an id is not an edge of `graph`, and if the options'
// oracle factory fails, with its error; see also PathOracleFactory.
//
// Cost: one oracle build, and at most one query for each edge and each vertex.
// With the default oracle that is O(n) memory beyond the violations, and
// O(n + m log n) time; no query calls a comparator more than 17 times. On
// OracleKind::kOffline it is O(n + m) time.
absl::StatusOr<Verdict> VerifyOptimalSpanningForest(
    const OrderedGraph& graph, absl::Span<const EdgeId> forest,
    const VerifyOptions& options = {});

template <typename W, typename Less>
absl::StatusOr<Verdict> VerifyMinimumSpanningForest(
    const GraphView<W, Less>& graph, absl::Span<const EdgeId> forest,
    const VerifyOptions& options = {}) {
  return VerifyOptimalSpanningForest({graph, Objective::kMinimum}, forest,
                                     options);
}

template <typename W, typename Less>
absl::StatusOr<Verdict> VerifyMaximumSpanningForest(
    const GraphView<W, Less>& graph, absl::Span<const EdgeId> forest,
    const VerifyOptions& options = {}) {
  return VerifyOptimalSpanningForest({graph, Objective::kMaximum}, forest,
                                     options);
}

}  // namespace mst

#endif  // MST_VERIFY_VERIFIER_H_
