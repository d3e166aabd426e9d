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
#include <optional>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/graph/internal/edge_array.h"
#include "mst/graph/internal/key_scan.h"
#include "mst/oracle/internal/screens/forest_edges.h"
#include "mst/oracle/internal/screens/hub.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

// Whether bounds for `num_vertices` save more queries than they take.
inline bool AreBoundsWorthwhile(std::size_t num_edges,
                                std::size_t num_vertices) {
  return num_vertices > 0 && num_edges >= 3 * num_vertices;
}

// Each vertex's bound: measure(the worst edge on its way to the hub, or
// kNoForestIndex if there is no way). The hub's own bound is zero, the best key
// or rank, and so is that of the spare vertex after the last.
template <typename Order, typename Measure>
auto BoundsFromHub(ForestEdges<Order> forest, const PathOracle& oracle,
                   const Parallelism& parallelism, Measure measure) {
  const VertexId hub = ChooseHub(forest, [&](VertexId u, VertexId v) {
    const ForestIndex worst = WorstOf(oracle.Query(u, v));
    return worst == kNoForestIndex ? std::nullopt
                                   : std::optional(forest.key(worst));
  });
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
