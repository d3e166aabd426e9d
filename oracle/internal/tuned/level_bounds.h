// Hub bounds straight from the levels of the default oracle: one pass from the
// roots down, in place of a query for each vertex.

#ifndef MST_ORACLE_INTERNAL_TUNED_LEVEL_BOUNDS_H_
#define MST_ORACLE_INTERNAL_TUNED_LEVEL_BOUNDS_H_

#include <cstddef>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/graph/parallelism.h"
#include "mst/oracle/internal/tuned/levels.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

// A vertex's path to `hub` is its way up to the first ancestor of the hub, and
// the hub's own way there. In the other trees the root serves as a hub. `Order`
// has keys, so the rank zero is the best.
template <typename Order>
void FindBoundsFromLevels(const Levels<Order>& levels, VertexId hub,
                          absl::Span<HubBound> bounds,
                          const Parallelism& parallelism) {
  using Rank = typename Order::Rank;
  struct Way {
    Rank worst;
    VertexId hub;  // 0 for the one that was asked for, and one for each root.
  };
  // The hub's ancestor on each level, and the worst edge on the way to it.
  std::vector<LevelNode<Rank>> hub_way = {{Rank{}, hub}};
  for (const Level<Rank>& level : levels.all) {
    const LevelNode<Rank> node = level.nodes[hub_way.back().parent];
    if (Order::IsNone(node.pick)) break;
    hub_way.push_back(
        {Order::Worst(hub_way.back().pick, node.pick), node.parent});
  }

  VertexId first_root = 1;
  Buffer<Way> ways(1);
  ways[0] = {};
  for (std::size_t t = levels.all.size() - 1; t > 0; --t) {
    ways = HandDown(
        levels.all[t], ways, parallelism,
        [first_root](std::size_t v, Rank pick, Way above) {
          return Order::IsNone(pick)
                     ? Way{Rank{}, first_root + static_cast<VertexId>(v)}
                     : Way{Order::Worst(pick, above.worst), above.hub};
        });
    first_root += static_cast<VertexId>(levels.all[t].size());
    if (t < hub_way.size()) ways[hub_way[t].parent] = {hub_way[t].pick, 0};
  }
  HandDown(levels.all[0], ways, bounds, parallelism,
           [first_root](std::size_t v, Rank pick, Way above) {
             return HubBound{Order::IsNone(pick)
                                 ? first_root + static_cast<VertexId>(v)
                                 : above.hub,
                             Order::EdgeOf(Order::Worst(pick, above.worst))};
           });
  bounds[hub] = {0, kNoEdge};
}

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_TUNED_LEVEL_BOUNDS_H_
