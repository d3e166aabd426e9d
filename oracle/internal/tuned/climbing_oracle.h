#ifndef MST_ORACLE_INTERNAL_TUNED_CLIMBING_ORACLE_H_
#define MST_ORACLE_INTERNAL_TUNED_CLIMBING_ORACLE_H_

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

#include "absl/types/span.h"
#include "mst/base/prefetch.h"
#include "mst/oracle/internal/tuned/flat_oracle.h"
#include "mst/oracle/internal/tuned/level_bounds.h"
#include "mst/oracle/internal/tuned/levels.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

// The default oracle before its levels are flattened. A query climbs them one
// at a time, which is cheaper in all if there are fewer queries than vertices.
template <typename Order>
class ClimbingOracle final : public PathOracle {
 public:
  explicit ClimbingOracle(Levels<Order> levels)
      : num_vertices_(levels.num_vertices()), levels_(std::move(levels)) {}

  PathAnswer Query(VertexId u, VertexId v) const override {
    if (flat_) return flat_->Query(u, v);
    if (std::max(u, v) >= num_vertices_) return PathAnswer::NoSuchVertex();
    if (u == v) return PathAnswer::SameVertex();
    return PathAnswer::OfEdge(Order::EdgeOf(levels_.WorstBetween(u, v)));
  }

  std::size_t MemoryBytes() const override {
    return flat_ ? flat_->MemoryBytes() : levels_.bytes();
  }

  bool FollowsTieRule() const override { return true; }

  bool FindHubBounds(VertexId hub, absl::Span<HubBound> bounds,
                     const Parallelism& parallelism) const override {
    assert(hub < num_vertices_ && bounds.size() == num_vertices_);
    if (flat_) return false;
    FindBoundsFromLevels(levels_, hub, bounds, parallelism);
    return true;
  }

  // Flattening takes about as long as a climb for each vertex.
  void ExpectQueries(std::size_t count,
                     const Parallelism& parallelism) override {
    if (flat_ || count <= num_vertices_) return;
    flat_.emplace(std::move(levels_), std::nullopt, parallelism);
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
    if (flat_) {
      flat_->QueryBatch(pairs, {answers, pairs.size()});
      return;
    }
    constexpr std::size_t kBlock = 512;
    Climb climbs[kBlock];
    for (std::size_t i = 0; i < pairs.size();) {
      std::size_t count = 0;
      for (; i < pairs.size() && count < kBlock; ++i) {
        const bool exist = std::max(pairs[i].u, pairs[i].v) < num_vertices_;
        answers[i] =
            exist ? PathAnswer::SameVertex() : PathAnswer::NoSuchVertex();
        climbs[count] = {Rank{}, pairs[i], i};
        count += exist && pairs[i].u != pairs[i].v;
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

  VertexId num_vertices_;
  Levels<Order> levels_;  // Empty once `flat_` is set.
  std::optional<FlatOracle<Order>> flat_;
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_TUNED_CLIMBING_ORACLE_H_
