#ifndef MST_INTERNAL_SOLVER_BORUVKA_H_
#define MST_INTERNAL_SOLVER_BORUVKA_H_

#include "mst/forest.h"
#include "mst/graph/disjoint_sets.h"
#include "mst/graph/ordered_graph.h"
#include "mst/graph/parallelism.h"
#include "mst/internal/solver/chosen_edges.h"

namespace mst::internal {

// Borůvka's algorithm: at most log n steps, each a pass over the edges left.
SpanningForest Boruvka(const OrderedGraph& graph,
                       const Parallelism& parallelism);

// Borůvka's algorithm on edges that it sorts first. Requires weights with keys.
SpanningForest SortedBoruvka(const OrderedGraph& graph,
                             const Parallelism& parallelism);

// Borůvka's algorithm on the best edges, and then on those that still join two
// trees. It does more work than Filter-Kruskal, but none of it is serial.
// Requires an edge.
SpanningForest FilterBoruvka(const OrderedGraph& graph,
                             const Parallelism& parallelism);

// Finishes a forest that has joined the vertices into `trees` already, and adds
// the edges to `chosen`. For graphs in which many edges still join two trees.
void FinishWithBoruvka(const OrderedGraph& graph, DisjointSets trees,
                       const Parallelism& parallelism, ChosenEdges& chosen);

}  // namespace mst::internal

#endif  // MST_INTERNAL_SOLVER_BORUVKA_H_
