// Minimum and maximum spanning forests, by the fastest algorithm for the graph.

#ifndef MST_SPANNING_FOREST_H_
#define MST_SPANNING_FOREST_H_

#include "mst/forest.h"  // IWYU pragma: export
#include "mst/graph/graph.h"
#include "mst/graph/ordered_graph.h"
#include "mst/graph/parallelism.h"

namespace mst {

// All return the same edges. For Karger-Klein-Tarjan see mst/kkt.h.
enum class Algorithm {
  // Chooses by the graph's density, the locality of its ids, and the threads.
  // Besides the two below, it may take Borůvka's steps over sorted edges or, on
  // four threads or more, around a filter.
  kAuto,
  // Sorts the best edges, and filters most others out unsorted. Where that
  // filters out few, it hands the rest over to Borůvka's algorithm.
  kFilterKruskal,
  // Contracts the graph in steps, and sorts nothing.
  kBoruvka,
};

struct SpanningForestOptions {
  Algorithm algorithm = Algorithm::kAuto;
  Parallelism parallelism = {};
};

// The forest that prefers earlier edges of `graph`. There is just one: among
// equal weights the lower id wins.
//
// Cost: O(n + m log n) time at worst, and near linear in practice.
SpanningForest OptimalSpanningForest(const OrderedGraph& graph,
                                     const SpanningForestOptions& options = {});

template <typename W, typename Less>
SpanningForest MinimumSpanningForest(
    const GraphView<W, Less>& graph,
    const SpanningForestOptions& options = {}) {
  return OptimalSpanningForest({graph, Objective::kMinimum}, options);
}

template <typename W, typename Less>
SpanningForest MaximumSpanningForest(
    const GraphView<W, Less>& graph,
    const SpanningForestOptions& options = {}) {
  return OptimalSpanningForest({graph, Objective::kMaximum}, options);
}

}  // namespace mst

#endif  // MST_SPANNING_FOREST_H_
