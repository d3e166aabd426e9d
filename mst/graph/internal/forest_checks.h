// Checking that edges form a forest.

#ifndef MST_GRAPH_INTERNAL_FOREST_CHECKS_H_
#define MST_GRAPH_INTERNAL_FOREST_CHECKS_H_

#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/internal/position.h"
#include "mst/graph/ordered_graph.h"

namespace mst::internal {

// The edges that close a cycle with edges of lower id, in ascending order.
// Without them `graph` is a forest.
std::vector<ForestIndex> FindCycleClosers(const OrderedGraph& graph);

// Fails with InvalidArgument, naming an edge of a cycle, unless `graph` is a
// forest. The message calls edge i names[i], if there are `names`.
absl::Status CheckIsForest(const OrderedGraph& graph,
                           absl::Span<const EdgeId> names = {});

// Returns the ids of `forest` in ascending order. Fails with InvalidArgument if
// one is not an edge of `graph` or stands twice.
absl::StatusOr<std::vector<EdgeId>> SortForestIds(
    const OrderedGraph& graph, absl::Span<const EdgeId> forest);

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_FOREST_CHECKS_H_
