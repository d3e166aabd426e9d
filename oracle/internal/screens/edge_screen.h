// Holds many edges against a forest, with few queries of its oracle.
//
// Path maxima are an ultrametric: the worst edge between u and v is no worse
// than the worse of those from u and from v to any third vertex. So one query a
// vertex, to a well-connected hub, gives each vertex a bound, and an edge that
// is no better than the bounds of both its ends needs no query of its own.

#ifndef MST_ORACLE_INTERNAL_SCREENS_EDGE_SCREEN_H_
#define MST_ORACLE_INTERNAL_SCREENS_EDGE_SCREEN_H_

#include <algorithm>
#include <cstddef>
#include <limits>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/base/random.h"
#include "mst/graph/internal/edge_array.h"
#include "mst/graph/internal/key_scan.h"
#include "mst/oracle/internal/screens/forest_edges.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

// Whether bounds for `num_vertices` save more queries than they take.
inline bool AreBoundsWorthwhile(std::size_t num_edges,
                                std::size_t num_vertices) {
  return num_vertices > 0 && num_edges >= 3 * num_vertices;
}

// An end of the best-connected of some random pairs of vertices. It lies in the
// largest cluster of good edges, if the forest has such a thing.
template <typename Order>
VertexId ChooseHub(ForestEdges<Order> forest, const PathOracle& oracle) {
  constexpr std::size_t kMaxTrials = 64;
  Random random(0);
  VertexId hub = 0;
  const auto random_edge = [&] {
    return forest[ForestIndex{random.Below(forest.size())}];
  };
  ForestIndex best = kNoForestIndex;
  for (std::size_t i = 0; i < std::min(forest.size() / 4, kMaxTrials); ++i) {
    const VertexId u = random_edge().u;
    const ForestIndex worst = WorstOf(oracle.Query(u, random_edge().v));
    if (worst == kNoForestIndex) continue;
    if (best == kNoForestIndex || forest.Precedes(worst, best)) {
      best = worst;
      hub = u;
    }
  }
  return hub;
}

// Each vertex's bound: measure(the worst edge on its way to the hub, or
// kNoForestIndex if there is no way). The hub's own bound is zero, the best key
// or rank, and so is that of the spare vertex after the last.
template <typename Order, typename Measure>
auto BoundsFromHub(ForestEdges<Order> forest, const PathOracle& oracle,
                   const Parallelism& parallelism, Measure measure) {
  const VertexId hub = ChooseHub(forest, oracle);
  Buffer<decltype(measure(kNoForestIndex))> bounds(
      std::size_t{forest.num_vertices()} + 1);
  ParallelFor(forest.num_vertices(), parallelism, [&](Range vertices) {
    VertexPair pairs[kScanBlock];
    PathAnswer answers[kScanBlock];
    for (std::size_t v = vertices.begin; v < vertices.end; v += kScanBlock) {
      const std::size_t count = std::min(kScanBlock, vertices.end - v);
      for (std::size_t i = 0; i < count; ++i) {
        pairs[i] = {static_cast<VertexId>(v + i), hub};
      }
      oracle.QueryBatch({pairs, count}, absl::MakeSpan(answers));
      for (std::size_t i = 0; i < count; ++i) {
        bounds[v + i] = measure(WorstOf(answers[i]));
      }
    }
  });
  bounds[hub] = bounds[forest.num_vertices()] = {};
  return bounds;
}

// Bounds on keys alone, for when an edge that ties with its bound may go.
template <typename Order>
class KeyBounds {
 public:
  // Bounds that no edge is within.
  KeyBounds() = default;

  KeyBounds(ForestEdges<Order> forest, const PathOracle& oracle,
            const Parallelism& parallelism)
      : bounds_(BoundsFromHub(
            forest, oracle, parallelism, [forest](ForestIndex worst) {
              return worst == kNoForestIndex ? kUnbounded : forest.key(worst);
            })) {
    Key highest = 0;
    for (const Key bound : bounds_.span()) highest = std::max(highest, bound);
    // At the first position, so that a tie with it loses at any other.
    if (highest != kUnbounded) limit_ = Order::MakeRank(highest, Position{});
  }

  // ForEachBlockUpTo, for the edges of `run` that may be better than the worst
  // forest edge between their ends, or that have no such edge.
  template <typename Visit>
  void ForEachBlockOfSuspects(EdgeArray<Order> edges, Range run,
                              Visit visit) const {
    ForEachBlockUpTo(edges, run, limit_, [&](absl::Span<Position> block) {
      if (bounds_.size() == 0) return visit(block);
      const Key* const bounds = bounds_.data();
      return visit(
          KeepIf(block, FetchEnds(edges, bounds), [edges, bounds](Position i) {
            // Not even the worst possible key is within kUnbounded.
            const Key key = std::min<Key>(edges.key(i), kUnbounded - 1);
            return key < std::max(bounds[edges[i].u], bounds[edges[i].v]);
          }));
    });
  }

 private:
  using Key = typename Order::Key;

  static constexpr Key kUnbounded = std::numeric_limits<Key>::max();

  Buffer<Key> bounds_;
  typename Order::Rank limit_ = Order::kNoRank;
};

// Queries the ends of the edges at `positions`, at most kScanBlock of them, and
// calls visit(position, answer) for each, well after fetch(the answer's edge).
template <typename Edges, typename Fetch, typename Visit>
void QueryEdges(Edges edges, absl::Span<const Position> positions,
                const PathOracle& oracle, Fetch fetch, Visit visit) {
  VertexPair pairs[kScanBlock];
  PathAnswer answers[kScanBlock];
  for (std::size_t i = 0; i < positions.size(); ++i) {
    const auto edge = edges[positions[i]];
    pairs[i] = {edge.u, edge.v};
  }
  oracle.QueryBatch({pairs, positions.size()}, absl::MakeSpan(answers));
  ForEachFetchingAhead(
      0, positions.size(),
      [&](std::size_t i) {
        if (answers[i].has_edge()) fetch(WorstOf(answers[i]));
      },
      [&](std::size_t i) { visit(positions[i], answers[i]); });
}

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_SCREENS_EDGE_SCREEN_H_
