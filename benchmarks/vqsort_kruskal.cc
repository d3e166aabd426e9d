#include "benchmarks/vqsort_kruskal.h"

#include <hwy/contrib/sort/vqsort.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "absl/base/casts.h"
#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/graph/disjoint_sets.h"

namespace mst::baselines {
namespace {

std::uint64_t Pack(float weight, EdgeId id) {
  return std::uint64_t{absl::bit_cast<std::uint32_t>(weight)} << 32 | id;
}
hwy::uint128_t Pack(double weight, EdgeId id) {
  return {id, absl::bit_cast<std::uint64_t>(weight)};
}

EdgeId IdOf(std::uint64_t packed) { return static_cast<EdgeId>(packed); }
EdgeId IdOf(const hwy::uint128_t& packed) { return IdOf(packed.lo); }

template <typename W>
std::vector<EdgeId> Kruskal(const GraphView<W>& graph) {
  using Packed = decltype(Pack(W{}, 0));
  constexpr std::size_t kLead = 16;
  const std::size_t size = graph.num_edges();
  internal::Buffer<Packed> order(size + 3 * kLead);
  for (EdgeId id = 0; id < size; ++id) {
    order[id] = Pack(graph.edge(id).weight, id);
  }
  std::fill_n(&order[size], 3 * kLead, Packed{});
  hwy::Sorter()(order.data(), size, hwy::SortAscending());

  const auto edge = [edges = graph.edges().data(),
                     ids = order.data()](std::size_t i) -> const Edge<W>& {
    return edges[IdOf(ids[i])];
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
    forest[count] = IdOf(order[i]);
    count += trees.Union(edge(i).u, edge(i).v);
  }
  forest.resize(count);
  return forest;
}

}  // namespace

std::vector<EdgeId> VqsortKruskal(const GraphView<float>& graph) {
  return Kruskal(graph);
}

std::vector<EdgeId> VqsortKruskal(const GraphView<double>& graph) {
  return Kruskal(graph);
}

}  // namespace mst::baselines
