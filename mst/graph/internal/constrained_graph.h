#ifndef MST_GRAPH_INTERNAL_CONSTRAINED_GRAPH_H_
#define MST_GRAPH_INTERNAL_CONSTRAINED_GRAPH_H_

#include <vector>
#include "absl/status/statusor.h"
#include "mst/graph/constraints.h"
#include "mst/graph/disjoint_sets.h"
#include "mst/graph/ordered_graph.h"
#include "mst/graph/parallelism.h"

namespace mst::internal {

// Constraints that have been checked against a graph.
struct CheckedConstraints {
  // Fails with InvalidArgument, naming an edge, if one is not in `graph`, is
  // both required and forbidden, or closes a cycle of required ones.
  static absl::StatusOr<CheckedConstraints> Create(
      const OrderedGraph& graph, const Constraints& constraints);

  std::vector<EdgeId> required;    // Ascending, and distinct.
  std::vector<bool> is_forbidden;  // By id.
  DisjointSets trees;              // Of the required edges.
};

// A copy of `graph`, under the same ids, in which each of `trees` is contracted
// to one of its vertices and each forbidden edge is a loop. It needs the
// weights of `graph` to stay alive.
OrderedGraph ApplyConstraints(const OrderedGraph& graph,
                              const CheckedConstraints& constraints,
                              const Parallelism& parallelism);

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_CONSTRAINED_GRAPH_H_
