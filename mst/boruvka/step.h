// One step of Borůvka's algorithm: every vertex picks its best edge, and the
// picks join the vertices into clusters.

#ifndef MST_BORUVKA_STEP_H_
#define MST_BORUVKA_STEP_H_

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>

#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/boruvka/clusters.h"
#include "mst/boruvka/picks.h"
#include "mst/graph/internal/orders.h"

namespace mst::internal {

// Takes the step on the `runs` of `edges`, an EdgeArray or RenamedEdges. A loop
// may lie on the spare vertex, edges.num_vertices().
//
// `picked` has room for an entry a vertex, and receives the positions of the
// num_picked different edges that were picked.
template <typename Edges>
Clusters TakeBoruvkaStep(Edges edges, const Runs& runs, Position* picked,
                         const Parallelism& parallelism);

// Implementation details follow.

namespace boruvka {

// Links each of `vertices` to the far end of its pick. The last edge lies at
// `last`.
template <typename Edges, typename Rank>
void LinkAlongPicks(Edges edges, Position last, Range vertices,
                    const Rank* picks, VertexId* links, Position* picked) {
  const auto pick = [=](std::size_t v) {
    return Edges::Order::EdgeOf(picks[v]);
  };
  const auto some_edge = [=](std::size_t v) { return std::min(pick(v), last); };
  ForEachFetchingAhead(
      vertices.begin, vertices.end,
      [=](std::size_t v) { edges.PrefetchEdge(some_edge(v)); },
      [=](std::size_t v) { edges.PrefetchLabels(some_edge(v)); },
      [=](std::size_t v) {
        const auto edge = edges[some_edge(v)];
        links[v] = LinkTo(static_cast<VertexId>(v)) ^
                   Select(pick(v) == kNoPosition, 0U, edge.u ^ edge.v);
        picked[v] = pick(v);
      });
}

}  // namespace boruvka

template <typename Edges>
Clusters TakeBoruvkaStep(Edges edges, const Runs& runs, Position* picked,
                         const Parallelism& parallelism) {
  auto picks = PickBestEdges(edges, runs, parallelism);
  const auto filled = std::find_if(runs.rbegin(), runs.rend(),
                                   [](Range run) { return run.size() > 0; });

  Buffer<VertexId> links(std::size_t{edges.num_vertices()} + 1);
  ParallelFor(edges.num_vertices(), parallelism, [&](Range vertices) {
    if (filled == runs.rend()) {
      std::iota(&links[vertices.begin], &links[vertices.end],
                LinkTo(static_cast<VertexId>(vertices.begin)));
    } else {
      boruvka::LinkAlongPicks(edges, static_cast<Position>(filled->end - 1),
                              vertices, picks.data(), links.data(), picked);
    }
  });
  picks.Reset();
  return FindClusters(std::move(links), picked, parallelism);
}

}  // namespace mst::internal

#endif  // MST_BORUVKA_STEP_H_
