#ifndef MST_INTERNAL_FILTER_KRUSKAL_H_
#define MST_INTERNAL_FILTER_KRUSKAL_H_

#include "mst/forest.h"
#include "mst/graph/ordered_graph.h"
#include "mst/graph/parallelism.h"

namespace mst::internal {

// Filter-Kruskal, after Osipov, Sanders and Singler: Kruskal's algorithm on a
// batch of the best edges, then on the best of those that still join two trees,
// and so on. Batches grow geometrically, so there are O(log(m/n)) of them.
SpanningForest FilterKruskal(const OrderedGraph& graph,
                             const Parallelism& parallelism);

}  // namespace mst::internal

#endif  // MST_INTERNAL_FILTER_KRUSKAL_H_
