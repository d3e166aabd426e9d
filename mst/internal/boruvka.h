#ifndef MST_INTERNAL_BORUVKA_H_
#define MST_INTERNAL_BORUVKA_H_

#include "mst/forest.h"
#include "mst/graph/ordered_graph.h"
#include "mst/graph/parallelism.h"

namespace mst::internal {

// Borůvka's algorithm: at most log n rounds, each a pass over the edges left.
SpanningForest Boruvka(const OrderedGraph& graph,
                       const Parallelism& parallelism);

}  // namespace mst::internal

#endif  // MST_INTERNAL_BORUVKA_H_
