// The randomized algorithm of Karger, Klein and Tarjan.

#ifndef MST_KKT_H_
#define MST_KKT_H_

#include "absl/status/statusor.h"
#include "mst/forest.h"  // IWYU pragma: export
#include "mst/graph/graph.h"
#include "mst/graph/ordered_graph.h"
#include "mst/kkt_options.h"  // IWYU pragma: export

namespace mst {

// Returns the same forest as OptimalSpanningForest.
//
// Fails with InvalidArgument if an option is out of range, and if the options'
// oracle factory fails, with its error.
//
// Cost: with the default rate and steps, O(n + m) memory and oracle queries,
// expected over the seed; for the worst seed, log n times as many. The time is
// that of so many queries, and of building oracles on O(n) vertices in all:
// O(n + m), expected, on OracleKind::kOffline.
absl::StatusOr<SpanningForest> OptimalKargerKleinTarjan(
    const OrderedGraph& graph, const KktOptions& options = {});

// The minimum spanning forest. Without options nothing can fail.
template <typename W, typename Less>
SpanningForest KargerKleinTarjan(const GraphView<W, Less>& graph) {
  return *OptimalKargerKleinTarjan({graph, Objective::kMinimum});
}

template <typename W, typename Less>
absl::StatusOr<SpanningForest> KargerKleinTarjan(
    const GraphView<W, Less>& graph, const KktOptions& options) {
  return OptimalKargerKleinTarjan({graph, Objective::kMinimum}, options);
}

template <typename W, typename Less>
SpanningForest MaximumKargerKleinTarjan(const GraphView<W, Less>& graph) {
  return *OptimalKargerKleinTarjan({graph, Objective::kMaximum});
}

template <typename W, typename Less>
absl::StatusOr<SpanningForest> MaximumKargerKleinTarjan(
    const GraphView<W, Less>& graph, const KktOptions& options) {
  return OptimalKargerKleinTarjan({graph, Objective::kMaximum}, options);
}

}  // namespace mst

#endif  // MST_KKT_H_
