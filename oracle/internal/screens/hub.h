#ifndef MST_ORACLE_INTERNAL_SCREENS_HUB_H_
#define MST_ORACLE_INTERNAL_SCREENS_HUB_H_

#include <algorithm>
#include <cstddef>
#include <optional>

#include "mst/base/random.h"
#include "mst/oracle/internal/screens/forest_edges.h"

namespace mst::internal {

// An end of the best-connected of some random pairs of vertices. It lies in the
// largest cluster of good edges, if the forest has such a thing.
// worst_between(u, v) gives the key of the worst edge between two different
// vertices, or nothing if they are not connected.
template <typename Order, typename WorstBetween>
VertexId ChooseHub(ForestEdges<Order> forest, WorstBetween worst_between) {
  constexpr std::size_t kMaxTrials = 64;
  Random random(0);
  const auto random_edge = [&] {
    return forest[ForestIndex{random.Below(forest.size())}];
  };
  VertexId hub = 0;
  std::optional<typename Order::Key> best;
  for (std::size_t i = 0; i < std::min(forest.size() / 8, kMaxTrials); ++i) {
    const VertexId u = random_edge().u;
    const VertexId v = random_edge().v;
    const auto worst = u == v ? std::nullopt : worst_between(u, v);
    if (worst && (!best || forest.order().IsBetter(*worst, *best))) {
      best = worst;
      hub = u;
    }
  }
  return hub;
}

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_SCREENS_HUB_H_
