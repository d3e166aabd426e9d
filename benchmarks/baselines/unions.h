#ifndef MST_BENCHMARKS_BASELINES_UNIONS_H_
#define MST_BENCHMARKS_BASELINES_UNIONS_H_

#include "benchmarks/baselines/baseline.h"

namespace mst::baselines {

// One union of Kruskal's algorithm: the set with the root `small` went behind
// the `offset` vertices of the one with the root `large`.
struct Union {
  VertexId large;
  VertexId small;
  VertexId offset;
  EdgeId edge;
};

// In the order in which Kruskal's algorithm makes them.
Buffer<Union> UnionsBySize(const OrderedGraph& tree);

}  // namespace mst::baselines

#endif  // MST_BENCHMARKS_BASELINES_UNIONS_H_
