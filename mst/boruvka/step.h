// One step of Borůvka's algorithm: every vertex picks its best edge, and the
// picks join the vertices into clusters.

#ifndef MST_BORUVKA_STEP_H_
#define MST_BORUVKA_STEP_H_

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <utility>

#include "absl/container/inlined_vector.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/boruvka/clusters.h"
#include "mst/graph/internal/orders.h"

namespace mst::internal {

template <typename Order>
struct BoruvkaStep {
  // The rank of each vertex's best edge; kNoRank if the vertex has no edge but
  // loops.
  Buffer<typename Order::Rank> picks;
  Clusters clusters;
};

// Takes the step on the `runs` of `edges`, an EdgeArray or RenamedEdges. A loop
// may lie on the spare vertex, edges.num_vertices().
//
// If `picked` is not null, it has room for an entry a vertex, and receives the
// positions of the clusters.num_picked different edges that were picked.
template <typename Edges>
BoruvkaStep<typename Edges::Order> TakeBoruvkaStep(
    Edges edges, const Runs& runs, Position* picked,
    const Parallelism& parallelism);

// Implementation details follow.

namespace boruvka {

// From this many edges a vertex on, so few of them improve on its pick that a
// predicted branch is cheaper than a store.
inline constexpr std::size_t kDenseEdgesPerVertex = 128;

// The picks of so few vertices stay in the cache.
inline constexpr VertexId kMaxVerticesInCache = 1 << 13;

template <bool kDense, typename Edges, typename Rank>
void OfferEdges(Edges edges, Range run, Rank* picks) {
  using Order = typename Edges::Order;
  const auto offer = [edges, picks](std::size_t i) {
    const auto edge = edges[i];
    if (edge.u == edge.v) return;
    const Order& order = edges.order();
    const Rank rank =
        Order::MakeRank(order.ToKey(edge.weight), static_cast<Position>(i));
    if constexpr (kDense) {
      if (order.Precedes(rank, picks[edge.u])) picks[edge.u] = rank;
      if (order.Precedes(rank, picks[edge.v])) picks[edge.v] = rank;
    } else {
      picks[edge.u] = order.Best(rank, picks[edge.u]);
      picks[edge.v] = order.Best(rank, picks[edge.v]);
    }
  };
  if (edges.num_vertices() <= kMaxVerticesInCache) {
    for (std::size_t i = run.begin; i < run.end; ++i) offer(i);
    return;
  }
  ForEachFetchingAhead(
      run.begin, run.end, [=](std::size_t i) { edges.PrefetchLabels(i); },
      [=](std::size_t i) {
        Prefetch(&picks[edges[i].u]);
        Prefetch(&picks[edges[i].v]);
      },
      offer);
}

template <typename Rank>
using Lanes = absl::InlinedVector<Buffer<Rank>, 2>;

// Each lane finds the best of its own edges at every vertex, in an array of its
// own, so there is no atomic operation. Lanes are limited to what keeps those
// arrays no larger than the edges.
template <typename Edges>
auto PickInLanes(Edges edges, const Runs& runs,
                 const Parallelism& parallelism) {
  using Order = typename Edges::Order;
  const std::size_t size = std::size_t{edges.num_vertices()} + 1;
  const std::size_t num_edges = TotalSize(runs);
  Lanes<typename Order::Rank> lanes(
      std::min({runs.size(), ThreadsFor(num_edges, parallelism),
                std::max<std::size_t>(num_edges / size, 2)}));
  for (auto& lane : lanes) lane.Reset(size);
  RunTasks(lanes.size(), parallelism, [&](std::size_t lane) {
    auto* const picks = lanes[lane].data();
    std::fill_n(picks, size, Order::kNoRank);
    for (std::size_t r = lane; r < runs.size(); r += lanes.size()) {
      if (num_edges / size >= kDenseEdgesPerVertex) {
        OfferEdges<true>(edges, runs[r], picks);
      } else {
        OfferEdges<false>(edges, runs[r], picks);
      }
    }
  });
  return lanes;
}

// Finds the far end of each pick in `vertices`. The last edge lies at `last`.
template <typename Edges, typename Rank>
void FindTargets(Edges edges, Position last, Range vertices, const Rank* picks,
                 VertexId* targets, Position* picked) {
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
        targets[v] = static_cast<VertexId>(v) ^
                     Select(pick(v) == kNoPosition, 0U, edge.u ^ edge.v);
        if (picked != nullptr) picked[v] = pick(v);
      });
}

}  // namespace boruvka

template <typename Edges>
BoruvkaStep<typename Edges::Order> TakeBoruvkaStep(
    Edges edges, const Runs& runs, Position* picked,
    const Parallelism& parallelism) {
  auto lanes = boruvka::PickInLanes(edges, runs, parallelism);
  auto* const picks = lanes[0].data();
  const auto filled = std::find_if(runs.rbegin(), runs.rend(),
                                   [](Range run) { return run.size() > 0; });

  Buffer<VertexId> targets(std::size_t{edges.num_vertices()} + 1);
  ParallelFor(edges.num_vertices(), parallelism, [&](Range vertices) {
    const auto order = edges.order();
    for (std::size_t lane = 1; lane < lanes.size(); ++lane) {
      const auto* const others = lanes[lane].data();
      for (std::size_t v = vertices.begin; v < vertices.end; ++v) {
        picks[v] = order.Best(picks[v], others[v]);
      }
    }
    if (filled == runs.rend()) {
      std::iota(&targets[vertices.begin], &targets[vertices.end],
                static_cast<VertexId>(vertices.begin));
    } else {
      boruvka::FindTargets(edges, static_cast<Position>(filled->end - 1),
                           vertices, picks, targets.data(), picked);
    }
  });
  lanes.resize(1);
  return {std::move(lanes[0]),
          FindClusters(std::move(targets), picked, parallelism)};
}

}  // namespace mst::internal

#endif  // MST_BORUVKA_STEP_H_
