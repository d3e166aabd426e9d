// KeyBounds straight from the levels of the default oracle: one pass from the
// roots down, in place of a query for each vertex.

#ifndef MST_ORACLE_INTERNAL_TUNED_LEVEL_BOUNDS_H_
#define MST_ORACLE_INTERNAL_TUNED_LEVEL_BOUNDS_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "mst/base/buffer.h"
#include "mst/base/random.h"
#include "mst/oracle/internal/screens/forest_edges.h"
#include "mst/oracle/internal/screens/hub.h"
#include "mst/oracle/internal/screens/key_bounds.h"
#include "mst/oracle/internal/tuned/levels.h"

namespace mst::internal {

// A vertex's bound covers its way up to the first ancestor of `hub`, and the
// hub's own way there. In the other trees it covers the way up to the root if a
// Bound has room for their numbers, and else they are ungraded.
template <typename Bound, typename Order, typename IdOrder>
Buffer<Bound> GradeWays(const Levels<IdOrder>& levels, VertexId hub,
                        Grader<Order>& grader, const Parallelism& parallelism) {
  using Rank = typename IdOrder::Rank;
  const auto grade_of = grader.Grading();
  std::vector<std::pair<VertexId, Grade>> hub_way = {{hub, 0}};
  for (const Level<Rank>& level : levels.all) {
    const auto [node, grade] = hub_way.back();
    if (IdOrder::IsNone(level.nodes[node].pick)) break;
    hub_way.emplace_back(
        VertexId{level.nodes[node].parent},
        std::max(grade, grade_of(IdOrder::KeyOf(level.nodes[node].pick))));
  }

  constexpr std::size_t kMaxTree = std::numeric_limits<Bound>::max() >> 8;
  std::size_t first_tree = 1;  // The hub's is 0.
  Buffer<Bound> bounds(1);
  bounds[0] = kUngraded;
  for (std::size_t t = levels.all.size(); t-- > 0;) {
    const Level<Rank>& level = levels.all[t];
    bounds = HandDown(
        level, bounds, parallelism,
        [grade_of, first_tree](std::size_t v, Rank pick, Bound above) {
          if (IdOrder::IsNone(pick)) {
            const std::size_t tree = first_tree + v;
            return static_cast<Bound>(tree <= kMaxTree ? tree << 8 : kUngraded);
          }
          const Grade own = grade_of(IdOrder::KeyOf(pick));
          return std::max(above, static_cast<Bound>(above >> 8 << 8 | own));
        });
    first_tree += level.nodes.size();
    if (t < hub_way.size()) bounds[hub_way[t].first] = hub_way[t].second;
  }
  return bounds;
}

// `forest` is not empty.
template <typename Order>
KeyBounds BoundsFromLevels(ForestEdges<Order> forest,
                           const Levels<IdOrderOf<Order>>& levels,
                           const Parallelism& parallelism) {
  constexpr int kSamples = 32;
  const auto worst_between = [&levels](VertexId u, VertexId v) {
    const auto worst = levels.WorstBetween(u, v);
    return IdOrderOf<Order>::IsNone(worst)
               ? std::nullopt
               : std::optional(IdOrderOf<Order>::KeyOf(worst));
  };
  const VertexId hub = ChooseHub(forest, worst_between);
  const bool spans = forest.size() + 1 == forest.num_vertices();
  int apart = 0;
  Random random(1);
  for (int i = 0; i < kSamples && !spans; ++i) {
    const VertexId v = forest[ForestIndex{random.Below(forest.size())}].u;
    apart += v != hub && !worst_between(v, hub);
  }
  Grader<Order> grader(forest);
  if (8 * apart <= kSamples) {
    auto grades = GradeWays<Grade>(levels, hub, grader, parallelism);
    return {std::move(grades), grader, spans};
  }
  auto words = GradeWays<std::uint32_t>(levels, hub, grader, parallelism);
  return {std::move(words), grader, spans};
}

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_TUNED_LEVEL_BOUNDS_H_
