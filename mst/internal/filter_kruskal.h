#ifndef MST_INTERNAL_FILTER_KRUSKAL_H_
#define MST_INTERNAL_FILTER_KRUSKAL_H_

#include "mst/forest.h"
#include "mst/graph/ordered_graph.h"
#include "mst/graph/parallelism.h"

namespace mst::internal {

// Filter-Kruskal, after Osipov, Sanders and Singler: Kruskal's algorithm on a
// batch of the best edges, then on the best of those that still join two trees,
// and so on. If a batch filters out few edges, as when the best ones all lie
// among a few vertices, Borůvka's algorithm finishes the forest.
SpanningForest FilterKruskal(const OrderedGraph& graph,
                             const Parallelism& parallelism);

}  // namespace mst::internal

#endif  // MST_INTERNAL_FILTER_KRUSKAL_H_
