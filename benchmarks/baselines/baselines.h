// The usual ways to answer path maximum queries, to measure ours against.
//
// They have the default oracle's advantages where those apply: integer keys,
// the same radix sort, huge pages and no recursion. Each takes one tree.

#ifndef MST_BENCHMARKS_BASELINES_BASELINES_H_
#define MST_BENCHMARKS_BASELINES_BASELINES_H_

#include <memory>

#include "mst/graph/graph.h"
#include "mst/oracle/path_oracle.h"

namespace mst::baselines {

// The ancestor 2^j edges up from each vertex, and the worst edge on the way.
std::unique_ptr<PathOracle> BinaryLifting(const GraphView<float>& tree);

// Heavy paths with prefix maxima, and a segment tree for the last stretch.
std::unique_ptr<PathOracle> HeavyLight(const GraphView<float>& tree);

// Kruskal's unions by size, without compression: a tree of height O(log n).
std::unique_ptr<PathOracle> UnionWalk(const GraphView<float>& tree);

// The vertices lined up by Kruskal's unions, and a sparse table on the gaps.
// Its batches prefetch.
std::unique_ptr<PathOracle> LineTable(const GraphView<float>& tree);

}  // namespace mst::baselines

#endif  // MST_BENCHMARKS_BASELINES_BASELINES_H_
