// Three levels of a Borůvka tree, flattened into one record for each node of
// the lowest.

#ifndef MST_ORACLE_INTERNAL_TUNED_TIER_H_
#define MST_ORACLE_INTERNAL_TUNED_TIER_H_

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <new>
#include <numeric>
#include <optional>
#include <utility>

#include "absl/numeric/bits.h"
#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/boruvka/multigraph.h"
#include "mst/boruvka/step.h"

namespace mst::internal {

// The way from a node to its summit, kLevels levels up.
template <typename Rank, std::size_t kLevels>
struct Ascent {
  VertexId summit() const { return static_cast<VertexId>(address >> 32); }

  // From the high bits down: the summit, and then, level by level,
  // which child leads back down to the node's parent. A tree that ends within
  // the tier has a summit all to itself, beyond the real ones.
  std::uint64_t address;

  // worst[i] is the worst of the first i + 1 edges on the way, or kNoRank if
  // the way ends sooner.
  std::array<Rank, kLevels> worst;
};

template <typename Order>
class Tier {
 public:
  using Rank = typename Order::Rank;
  using Record = Ascent<Rank, 3>;

  // The worst edge from either node up to their lowest common ancestor or, if
  // that is higher, to their summits. No branch.
  Rank WorstBetween(const Record& a, const Record& b,
                    const Order& order) const {
    const std::uint64_t difference = a.address ^ b.address;
    const std::size_t level =
        std::size_t{difference != 0} + (difference >= parent_limit_);
    return order.Worst(a.worst[level], b.worst[level]);
  }

  // The nodes are followed by a spare one, for all trees that ended lower down.
  const Record& operator[](VertexId node) const { return records_[node]; }
  std::size_t size() const { return records_.size(); }
  VertexId spare() const { return static_cast<VertexId>(size() - 1); }
  std::size_t bytes() const { return records_.bytes(); }

 private:
  template <typename>
  friend class TierBuilder;

  Buffer<Record> records_;
  // Two addresses that differ by less than this have the same grandparent.
  std::uint64_t parent_limit_ = 1;
};

// The steps rank edges by their positions in the shrinking forest, and the
// records by their ids.
template <typename StepOrder>
class TierBuilder {
 public:
  using Order = IdOrderOf<StepOrder>;
  using Rank = typename Order::Rank;
  using Forest = Multigraph<StepOrder, EdgeId>;

  // Takes the tier's Borůvka steps on `forest`, and leaves it contracted to
  // the summits. Returns nothing if that reveals a cycle. `address_bits` is
  // below 32 only in tests.
  static std::optional<TierBuilder> Climb(Forest& forest,
                                          const Parallelism& parallelism,
                                          int address_bits) {
    TierBuilder tier(forest.edges().order().ById());
    for (std::size_t i = 0; i < tier.levels_.size(); ++i) {
      Level& level = tier.levels_[i];
      BoruvkaStep<StepOrder> step =
          TakeBoruvkaStep(forest.edges(), forest.runs(), nullptr, parallelism);
      level.picks = RankById(std::move(step.picks), forest, parallelism);
      level.clusters = std::move(step.clusters);
      if (i > 0) NumberSiblings(level);
      if (i == 2 && tier.levels_[1].bits + level.bits > address_bits) {
        tier.RepeatSecondLevel();
        break;
      }
      const Clusters& clusters = level.clusters;
      // In a forest the only edges within a cluster are its picks.
      const std::size_t expected = forest.num_edges() - clusters.num_picked;
      forest.Contract(clusters.labels.data(), clusters.count, parallelism);
      if (forest.num_edges() != expected) return std::nullopt;
    }
    return tier;
  }

  // Writes the records, from the summits down. Node t of the highest level is
  // called summits[t], or t if `summits` is null.
  Tier<Order> Finish(const VertexId* summits,
                     const Parallelism& parallelism) && {
    next_free_summit_ = levels_[2].clusters.count;
    Buffer<Ascent<Rank, 0>> highest(std::size_t{next_free_summit_} + 1);
    for (VertexId t = 0; t < next_free_summit_; ++t) {
      highest[t].address = std::uint64_t{summits != nullptr ? summits[t] : t}
                           << 32;
    }
    highest[next_free_summit_] = {};
    const int bits = levels_[1].bits;
    auto grandparents = Descend(std::move(highest), bits, parallelism);
    auto parents = Descend(std::move(grandparents), 0, parallelism);
    Tier<Order> tier;
    tier.records_ = Descend(std::move(parents), 0, parallelism);
    tier.parent_limit_ = std::uint64_t{1} << bits;
    return tier;
  }

 private:
  struct Level {
    std::size_t size() const { return picks.size() - 1; }

    Buffer<Rank> picks;
    Clusters clusters;
    Buffer<std::uint32_t> sibling_numbers;  // Not on the lowest level.
    int bits = 0;                           // Enough for any sibling number.
  };

  explicit TierBuilder(Order order) : order_(order) {}

  static Buffer<Rank> RankById(Buffer<typename StepOrder::Rank> picks,
                               const Forest& forest,
                               const Parallelism& parallelism) {
    const auto* const by_position = picks.data();
    Buffer<Rank> by_id = std::move(picks).template ReuseFor<Rank>();
    ParallelFor(by_id.size(), parallelism, [&](Range nodes) {
      Rank* const out = by_id.data();
      for (std::size_t v = nodes.begin; v < nodes.end; ++v) {
        const auto pick = by_position[v];
        new (&out[v])
            Rank(StepOrder::IsNone(pick)
                     ? Order::kNoRank
                     : Order::MakeRank(StepOrder::KeyOf(pick),
                                       forest.origin(StepOrder::EdgeOf(pick))));
      }
    });
    return by_id;
  }

  static void NumberSiblings(Level& level) {
    const Clusters& clusters = level.clusters;
    Buffer<std::uint32_t> counts(std::size_t{clusters.count} + 1);
    std::fill_n(counts.data(), counts.size(), 0);
    level.sibling_numbers.Reset(level.size());
    for (std::size_t v = 0; v < level.size(); ++v) {
      level.sibling_numbers[v] = counts[clusters.labels[v]]++;
    }
    const std::uint32_t most = std::accumulate(
        counts.data(), counts.data() + clusters.count, std::uint32_t{1},
        [](std::uint32_t a, std::uint32_t b) { return std::max(a, b); });
    level.bits = static_cast<int>(absl::bit_width(most - 1));
  }

  // For the rare forest with such large clusters on two successive levels that
  // an address cannot hold both sibling numbers. Each node of the third level
  // becomes its own parent, by the best pick of its children, which can be no
  // worse than what any way up has met already.
  void RepeatSecondLevel() {
    Level& level = levels_[2];
    Clusters& clusters = level.clusters;
    clusters.count = static_cast<VertexId>(level.size());
    std::iota(clusters.labels.data(), &clusters.labels[level.size()] + 1, 0U);
    std::fill_n(level.sibling_numbers.data(), level.size(), 0);
    std::fill_n(level.picks.data(), level.size(), Order::kNoRank);
    const Level& below = levels_[1];
    for (std::size_t v = 0; v < levels_[1].size(); ++v) {
      Rank& pick = level.picks[below.clusters.labels[v]];
      pick = order_.Best(pick, below.picks[v]);
    }
  }

  // The ascents of the level under that of `above`, which it then frees.
  template <std::size_t kLevels>
  Buffer<Ascent<Rank, kLevels + 1>> Descend(Buffer<Ascent<Rank, kLevels>> above,
                                            int shift,
                                            const Parallelism& parallelism) {
    const Level level = std::move(levels_[2 - kLevels]);
    Buffer<Ascent<Rank, kLevels + 1>> ascents(level.size() + 1);
    ParallelFor(level.size(), parallelism, [&](Range nodes) {
      const Order order = order_;
      const VertexId no_parent = level.clusters.count;
      const std::uint64_t first_free = next_free_summit_;
      const auto* const parents = above.data();
      const VertexId* const labels = level.clusters.labels.data();
      const Rank* const picks = level.picks.data();
      auto* const out = ascents.data();
      const auto fetch = [=](std::size_t v) {
        PrefetchObject(parents[labels[v]]);
      };
      ForEachFetchingAhead(nodes.begin, nodes.end, fetch, [&](std::size_t v) {
        const auto& parent = parents[labels[v]];
        const Rank pick = picks[v];
        std::uint64_t address = parent.address;
        if constexpr (kLevels < 2) {
          address |= std::uint64_t{level.sibling_numbers[v]} << shift;
        }
        out[v].address =
            Select(labels[v] == no_parent, (first_free + v) << 32, address);
        out[v].worst[0] = pick;
        if constexpr (kLevels > 0) {
          for (std::size_t i = 0; i < kLevels; ++i) {
            out[v].worst[i + 1] = order.Worst(pick, parent.worst[i]);
          }
        }
      });
    });
    next_free_summit_ += static_cast<VertexId>(level.size());
    ascents[level.size()].address = ~std::uint64_t{0};
    ascents[level.size()].worst.fill(Order::kNoRank);
    return ascents;
  }

  Order order_;
  std::array<Level, 3> levels_;
  VertexId next_free_summit_ = 0;
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_TUNED_TIER_H_
