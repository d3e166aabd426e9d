#ifndef MST_ORACLE_INTERNAL_TUNED_CLIMBING_ORACLE_H_
#define MST_ORACLE_INTERNAL_TUNED_CLIMBING_ORACLE_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "absl/types/span.h"
#include "mst/base/prefetch.h"
#include "mst/oracle/internal/tuned/levels.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

// The default oracle before its levels are flattened. A query climbs them one
// at a time, which is cheaper in all if there are fewer queries than vertices.
// Only for vertices of the forest.
template <typename Order>
class ClimbingOracle final : public PathOracle {
 public:
  explicit ClimbingOracle(Levels<Order> levels) : levels_(std::move(levels)) {}

  PathAnswer Query(VertexId u, VertexId v) const override {
    if (u == v) return PathAnswer::SameVertex();
    return PathAnswer::OfEdge(Order::EdgeOf(levels_.WorstBetween(u, v)));
  }

 private:
  using Rank = typename Order::Rank;

  static_assert(Order::kHasKeys, "a climb starts from the best possible rank");

  struct Climb {
    Rank worst;
    VertexPair ends;
    std::size_t index;
  };

  // A block of pairs climbs together, so that their cache misses overlap.
  void AnswerBatch(absl::Span<const VertexPair> pairs,
                   PathAnswer* answers) const override {
    constexpr std::size_t kBlock = 512;
    Climb climbs[kBlock];
    for (std::size_t i = 0; i < pairs.size();) {
      std::size_t count = 0;
      for (; i < pairs.size() && count < kBlock; ++i) {
        answers[i] = PathAnswer::SameVertex();
        climbs[count] = {Rank{}, pairs[i], i};
        count += pairs[i].u != pairs[i].v;
      }
      for (auto level = levels_.all.begin(); count > 0; ++level) {
        count = ClimbOne(*level, {climbs, count}, answers);
      }
    }
  }

  // Keeps the climbs that have yet to meet, and returns their number.
  std::size_t ClimbOne(const Level<Rank>& level, absl::Span<Climb> climbs,
                       PathAnswer* answers) const {
    const Order order = levels_.order;
    const LevelNode<Rank>* const nodes = level.nodes.data();
    std::size_t count = 0;
    ForEachFetchingAhead(
        0, climbs.size(),
        [=](std::size_t i) {
          PrefetchObject(nodes[climbs[i].ends.u]);
          PrefetchObject(nodes[climbs[i].ends.v]);
        },
        [=, &count](std::size_t i) {
          const auto [below, ends, index] = climbs[i];
          const LevelNode<Rank> a = nodes[ends.u];
          const LevelNode<Rank> b = nodes[ends.v];
          const Rank worst = order.Worst(below, order.Worst(a.pick, b.pick));
          answers[index] = PathAnswer::OfEdge(Order::EdgeOf(worst));
          climbs[count] = {worst, {a.parent, b.parent}, index};
          count += a.parent != b.parent;
        });
    return count;
  }

  Levels<Order> levels_;
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_TUNED_CLIMBING_ORACLE_H_
