// Choosing a hub, and finding the bounds towards it.

#ifndef MST_ORACLE_INTERNAL_SCREENS_HUB_H_
#define MST_ORACLE_INTERNAL_SCREENS_HUB_H_

#include <algorithm>
#include <cstddef>

#include "mst/base/buffer.h"
#include "mst/base/random.h"
#include "mst/graph/parallelism.h"
#include "mst/oracle/internal/screens/forest_edges.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

// An end of the best-connected of some random pairs of vertices. It lies in the
// largest cluster of good edges, if the forest has such a thing. Makes fewer
// queries than the forest has edges.
template <typename Order>
VertexId ChooseHub(ForestEdges<Order> forest, const PathOracle& oracle) {
  constexpr std::size_t kMaxTrials = 64;
  Random random(0);
  const auto random_edge = [&] {
    return forest[ForestIndex{random.Below(forest.size())}];
  };
  VertexId hub = 0;
  auto best = Order::kNoRank;
  for (std::size_t i = 0; i < std::min(forest.size() / 8, kMaxTrials); ++i) {
    const VertexId u = random_edge().u;
    const auto worst = forest.rank(WorstOf(oracle.Query(u, random_edge().v)));
    if (forest.order().Precedes(worst, best)) {
      best = worst;
      hub = u;
    }
  }
  return hub;
}

// The oracle's own bounds for `num_vertices`, or none if it has none.
Buffer<HubBound> OwnHubBounds(const PathOracle& oracle, VertexId num_vertices,
                              VertexId hub, const Parallelism& parallelism);

// Bounds from a query for each vertex.
Buffer<HubBound> QueryHubBounds(PathOracle& oracle, VertexId num_vertices,
                                VertexId hub, const Parallelism& parallelism);

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_SCREENS_HUB_H_
