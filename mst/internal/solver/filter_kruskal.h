#ifndef MST_INTERNAL_SOLVER_FILTER_KRUSKAL_H_
#define MST_INTERNAL_SOLVER_FILTER_KRUSKAL_H_

#include <vector>

#include "mst/forest.h"
#include "mst/graph/disjoint_sets.h"
#include "mst/graph/ordered_graph.h"
#include "mst/graph/parallelism.h"
#include "mst/internal/solver/chosen_edges.h"

namespace mst::internal {

// Filter-Kruskal, after Osipov, Sanders and Singler: Kruskal's algorithm on a
// batch of the best edges, then on the best of those that still join two trees,
// and so on. If a batch filters out few edges, as when the best ones all lie
// among a few vertices, Borůvka's algorithm finishes the forest.
SpanningForest FilterKruskal(const OrderedGraph& graph,
                             const Parallelism& parallelism);

// Its batches alone, on a graph with edges. Adds to `chosen`, whose trees are
// `trees`, and takes no edge that `is_excluded`, unless that is null. Returns
// whether the forest is finished.
bool TryFilterKruskal(const OrderedGraph& graph,
                      const std::vector<bool>* is_excluded,
                      const Parallelism& parallelism, DisjointSets& trees,
                      ChosenEdges& chosen);

}  // namespace mst::internal

#endif  // MST_INTERNAL_SOLVER_FILTER_KRUSKAL_H_
