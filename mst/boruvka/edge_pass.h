// A pass over edges that reads or writes an entry for each of their ends.

#ifndef MST_BORUVKA_EDGE_PASS_H_
#define MST_BORUVKA_EDGE_PASS_H_

#include <algorithm>
#include <cstddef>

#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/graph/edge.h"

namespace mst::internal {

// Whether entries for the ends of the edges in `run` will be in the cache: as
// the vertices are few, or as some edges have their ends near those of the edge
// before, as in a grid or a road network.
template <typename Edges>
bool AreEndsLocal(Edges edges, Range run) {
  constexpr VertexId kNear = 1 << 14;
  constexpr std::size_t kSamples = 32;
  if (edges.num_vertices() <= kNear || run.size() <= kSamples) return true;
  const auto near = [](VertexId a, VertexId b) {
    return std::max(a, b) - std::min(a, b) < kNear;
  };
  std::size_t local = 0;
  for (std::size_t s = 0; s < kSamples; ++s) {
    const std::size_t i = run.begin + s * (run.size() / kSamples);
    local +=
        near(edges[i].u, edges[i + 1].u) && near(edges[i].v, edges[i + 1].v);
  }
  return 4 * local >= 3 * kSamples;
}

// ForEachFetchingAhead over `run`, without the fetching where it would be idle.
template <typename Edges, typename Fetch, typename FetchNext, typename Visit>
[[gnu::always_inline]] inline void ForEachEdge(Edges edges, Range run,
                                               Fetch fetch,
                                               FetchNext fetch_next,
                                               Visit visit) {
  const bool local = AreEndsLocal(edges, run);
  ForEachFetchingAhead(
      run.begin, run.end,
      [=](std::size_t i) {
        edges.PrefetchBeyondEdge(i);
        if (!local) fetch(i);
      },
      [=](std::size_t i) {
        if (!local) fetch_next(i);
      },
      visit);
}

}  // namespace mst::internal

#endif  // MST_BORUVKA_EDGE_PASS_H_
