// Karger-Klein-Tarjan proper, which knows oracles by their interface alone.

#ifndef MST_INTERNAL_KKT_KKT_WITH_ORACLE_H_
#define MST_INTERNAL_KKT_KKT_WITH_ORACLE_H_

#include "absl/status/statusor.h"
#include "mst/forest.h"
#include "mst/graph/ordered_graph.h"
#include "mst/kkt_options.h"

namespace mst::internal {

// options.oracle_factory must be set.
absl::StatusOr<SpanningForest> KktWithOracle(const OrderedGraph& graph,
                                             const KktOptions& options);

}  // namespace mst::internal

#endif  // MST_INTERNAL_KKT_KKT_WITH_ORACLE_H_
