#include "benchmarks/baselines/unions.h"

#include <utility>

#include "mst/base/prefetch.h"
#include "mst/base/select.h"
#include "mst/graph/internal/sorted_edges.h"

namespace mst::baselines {

using internal::Prefetch;

Buffer<Union> UnionsBySize(const OrderedGraph& tree) {
  struct Set {
    VertexId parent;
    VertexId size;
  };
  Buffer<Set> sets(tree.num_vertices());
  for (VertexId v = 0; v < tree.num_vertices(); ++v) sets[v] = {v, 1};
  const auto find = [&sets](VertexId v) {
    v = sets[v].parent = sets[sets[v].parent].parent;
    while (sets[v].parent != v) {
      v = sets[v].parent = sets[sets[v].parent].parent;
    }
    return v;
  };
  const Edges edges = EdgesOf(tree);
  using Record = internal::RankedEdge<internal::NarrowOrder>;
  Buffer<Record> ranked(edges.size());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    ranked[i] = {edges.rank(i), edges[i].u, edges[i].v};
  }
  Buffer<Union> unions(edges.size());
  Union* out = unions.data();
  const auto join = [&](absl::Span<const Record> piece) {
    for (std::size_t i = 0; i < piece.size(); ++i) {
      if (i + 32 < piece.size()) {
        Prefetch(&sets[piece[i + 32].u]);
        Prefetch(&sets[piece[i + 32].v]);
        Prefetch(&sets[sets[piece[i + 16].u].parent]);
        Prefetch(&sets[sets[piece[i + 16].v].parent]);
      }
      const VertexId a = find(piece[i].u);
      const VertexId b = find(piece[i].v);
      const VertexId large =
          internal::Select(sets[a].size < sets[b].size, b, a);
      const VertexId small = a ^ b ^ large;
      *out++ = {large, small, sets[large].size,
                internal::AsId(piece[i].position())};
      sets[large].size += sets[small].size;
      sets[small].parent = large;
    }
  };
  internal::ConsumeBestFirst(std::move(ranked), {{0, edges.size()}},
                             edges.order(), {}, join);
  return unions;
}

}  // namespace mst::baselines
