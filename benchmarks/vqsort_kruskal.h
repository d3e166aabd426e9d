#ifndef MST_BENCHMARKS_VQSORT_KRUSKAL_H_
#define MST_BENCHMARKS_VQSORT_KRUSKAL_H_

#include <vector>

#include "mst/graph/graph.h"

namespace mst::baselines {

// Kruskal's algorithm on Highway's vqsort, with each key and id packed into one
// number. It has our disjoint sets, huge pages and prefetching, and stops once
// the graph is connected. The weights must not be negative.
std::vector<EdgeId> VqsortKruskal(const GraphView<float>& graph);
std::vector<EdgeId> VqsortKruskal(const GraphView<double>& graph);

}  // namespace mst::baselines

#endif  // MST_BENCHMARKS_VQSORT_KRUSKAL_H_
