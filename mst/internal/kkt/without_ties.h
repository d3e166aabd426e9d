#ifndef MST_INTERNAL_KKT_WITHOUT_TIES_H_
#define MST_INTERNAL_KKT_WITHOUT_TIES_H_

#include "mst/graph/ordered_graph.h"

namespace mst::internal {

// A graph with the same edges in the same order, in which IsBetter is Precedes.
// It owns what it needs. Takes linear time, and compares no custom weights.
OrderedGraph WithoutTies(const OrderedGraph& graph);

}  // namespace mst::internal

#endif  // MST_INTERNAL_KKT_WITHOUT_TIES_H_
