#include "benchmarks/vqsort_kruskal.h"

#include <hwy/contrib/sort/vqsort.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/graph/disjoint_sets.h"

namespace mst::baselines {

std::vector<EdgeId> VqsortKruskal(const GraphView<float>& graph) {
  constexpr std::size_t kLead = 16;
  const std::size_t size = graph.num_edges();
  internal::Buffer<std::uint64_t> order(size + 3 * kLead);
  for (EdgeId id = 0; id < size; ++id) {
    std::uint32_t key;
    std::memcpy(&key, &graph.edge(id).weight, sizeof(key));
    order[id] = std::uint64_t{key} << 32 | id;
  }
  std::fill_n(&order[size], 3 * kLead, 0);
  hwy::Sorter()(order.data(), size, hwy::SortAscending());

  const auto edge = [edges = graph.edges().data(),
                     ids = order.data()](std::size_t i) -> const Edge<float>& {
    return edges[static_cast<EdgeId>(ids[i])];
  };
  DisjointSets trees(graph.num_vertices());
  std::vector<EdgeId> forest;
  internal::ReserveOnHugePages(forest, graph.num_vertices());
  forest.resize(graph.num_vertices());
  std::size_t count = 0;
  for (std::size_t i = 0; i < size && count + 1 < forest.size(); ++i) {
    internal::Prefetch(&edge(i + 3 * kLead));
    trees.PrefetchVertex(edge(i + 2 * kLead).u);
    trees.PrefetchVertex(edge(i + 2 * kLead).v);
    trees.PrefetchParent(edge(i + kLead).u);
    trees.PrefetchParent(edge(i + kLead).v);
    forest[count] = static_cast<EdgeId>(order[i]);
    count += trees.Union(edge(i).u, edge(i).v);
  }
  forest.resize(count);
  return forest;
}

}  // namespace mst::baselines
