// Three levels of a Borůvka tree, flattened into one record for each node of
// the lowest.

#ifndef MST_ORACLE_INTERNAL_TUNED_TIER_H_
#define MST_ORACLE_INTERNAL_TUNED_TIER_H_

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "absl/numeric/bits.h"
#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/select.h"
#include "mst/oracle/internal/tuned/levels.h"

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

// Flattens the levels three at a time, and frees them as it goes.
template <typename Order>
class TierBuilder {
 public:
  using Rank = typename Order::Rank;

  // From the vertices up. `address_bits` is below 32 only in tests.
  static std::vector<Tier<Order>> Flatten(Levels<Order> levels,
                                          const Parallelism& parallelism,
                                          int address_bits) {
    std::vector<Tier<Order>> tiers;
    for (auto rest = absl::MakeSpan(levels.all); !rest.empty();) {
      TierBuilder builder(levels.order, parallelism);
      builder.TakeLevels(rest, address_bits);
      tiers.push_back(builder.Finish());
    }
    return tiers;
  }

 private:
  struct Siblings {
    Buffer<std::uint32_t> numbers;  // Which child of its parent each node is.
    int bits = 0;                   // Enough for any number.
  };

  TierBuilder(Order order, const Parallelism& parallelism)
      : order_(order), parallelism_(parallelism) {}

  void TakeLevels(absl::Span<Level<Rank>>& rest, int address_bits) {
    for (std::size_t i = 0; i < levels_.size(); ++i) {
      if (i > 0 && !rest.empty()) siblings_[i] = NumberSiblings(rest[0]);
      if (rest.empty() ||
          (i == 2 && siblings_[1].bits + siblings_[2].bits > address_bits)) {
        levels_[i] = Repeat(levels_[i - 1]);
        siblings_[i] = NumberSiblings(levels_[i]);
      } else {
        levels_[i] = std::move(rest[0]);
        rest.remove_prefix(1);
      }
    }
  }

  static Siblings NumberSiblings(const Level<Rank>& level) {
    Buffer<std::uint32_t> counts(std::size_t{level.num_parents} + 1);
    std::fill_n(counts.data(), counts.size(), 0);
    Buffer<std::uint32_t> numbers(level.nodes.size());
    for (std::size_t v = 0; v < numbers.size(); ++v) {
      numbers[v] = counts[level.nodes[v].parent]++;
    }
    const std::uint32_t most = std::accumulate(
        counts.data(), counts.data() + level.num_parents, std::uint32_t{1},
        [](std::uint32_t a, std::uint32_t b) { return std::max(a, b); });
    return {std::move(numbers), static_cast<int>(absl::bit_width(most - 1))};
  }

  // A level to put on `below`, on which each node is its own parent. It goes
  // there by the best pick of its children, which can be no worse than what any
  // way up has met already. This fills the last tier, and the rare one with
  // such large clusters that an address cannot hold both sibling numbers.
  Level<Rank> Repeat(const Level<Rank>& below) const {
    Level<Rank> level = {
        Buffer<LevelNode<Rank>>(std::size_t{below.num_parents} + 1),
        below.num_parents};
    for (VertexId v = 0; v < level.nodes.size(); ++v) {
      level.nodes[v] = {Order::kNoRank, v};
    }
    for (const LevelNode<Rank> child : below.nodes.span()) {
      LevelNode<Rank>& node = level.nodes[child.parent];
      node.pick = order_.Best(node.pick, child.pick);
    }
    return level;
  }

  // Writes the records, from the summits down.
  Tier<Order> Finish() {
    next_free_summit_ = levels_[2].num_parents;
    Buffer<Ascent<Rank, 0>> summits(next_free_summit_ + 1);
    for (std::uint64_t t = 0; t < summits.size(); ++t) {
      summits[t] = {t << 32, {}};
    }
    const int bits = siblings_[1].bits;
    auto grandparents = Descend(std::move(summits), bits);
    auto parents = Descend(std::move(grandparents), 0);
    Tier<Order> tier;
    tier.records_ = Descend(std::move(parents), 0);
    tier.parent_limit_ = std::uint64_t{1} << bits;
    return tier;
  }

  // The ascents of the level under that of `above`. Frees both.
  template <std::size_t kLevels>
  Buffer<Ascent<Rank, kLevels + 1>> Descend(Buffer<Ascent<Rank, kLevels>> above,
                                            int shift) {
    const Level<Rank> level = std::move(levels_[2 - kLevels]);
    const Siblings siblings = std::move(siblings_[2 - kLevels]);
    const std::uint64_t first_free = next_free_summit_;
    next_free_summit_ += level.nodes.size();
    const Order order = order_;
    const std::uint32_t* const numbers = siblings.numbers.data();
    return HandDown(level, above, parallelism_,
                    [=](std::size_t v, Rank pick, const auto& parent) {
                      std::uint64_t address = parent.address;
                      if constexpr (kLevels < 2) {
                        address |= std::uint64_t{numbers[v]} << shift;
                      }
                      Ascent<Rank, kLevels + 1> ascent;
                      ascent.address = Select(Order::IsNone(pick),
                                              (first_free + v) << 32, address);
                      ascent.worst[0] = pick;
                      if constexpr (kLevels > 0) {
                        ascent.worst[1] = order.Worst(pick, parent.worst[0]);
                      }
                      if constexpr (kLevels > 1) {
                        ascent.worst[2] = order.Worst(pick, parent.worst[1]);
                      }
                      return ascent;
                    });
  }

  Order order_;
  const Parallelism& parallelism_;
  std::array<Level<Rank>, 3> levels_;
  std::array<Siblings, 3> siblings_;  // None on the lowest level.
  std::uint64_t next_free_summit_ = 0;
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_TUNED_TIER_H_
