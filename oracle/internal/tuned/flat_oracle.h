#ifndef MST_ORACLE_INTERNAL_TUNED_FLAT_ORACLE_H_
#define MST_ORACLE_INTERNAL_TUNED_FLAT_ORACLE_H_

#include <algorithm>
#include <cstddef>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "absl/base/attributes.h"
#include "absl/base/optimization.h"
#include "absl/types/span.h"
#include "mst/base/prefetch.h"
#include "mst/oracle/internal/tuned/levels.h"
#include "mst/oracle/internal/tuned/tier.h"
#include "mst/oracle/internal/tuned/top.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

// The default oracle as users get it: the top for far pairs, and the tiers for
// near ones.
template <typename Order>
class FlatOracle final : public PathOracle {
 public:
  // `weights` owns the table of a custom order, unless the caller keeps it.
  FlatOracle(Levels<Order> levels, std::optional<OrderedGraph> weights,
             const Parallelism& parallelism, int address_bits = 32)
      : order_(levels.order),
        num_vertices_(levels.num_vertices()),
        top_(levels, parallelism),
        tiers_(TierBuilder<Order>::Flatten(std::move(levels), parallelism,
                                           address_bits)),
        weights_(std::move(weights)) {}

  // Which branch a query takes depends on how far apart its ends are, and so is
  // easy to predict for most callers.
  PathAnswer Query(VertexId u, VertexId v) const override {
    if (ABSL_PREDICT_FALSE(std::max(u, v) >= num_vertices_)) {
      return PathAnswer::NoSuchVertex();
    }
    if (top_.Settles(u, v)) return AnswerOf(top_.WorstBetween(u, v, order_));
    return AnswerNear(u, v);
  }

  bool FollowsTieRule() const override { return true; }

  std::size_t MemoryBytes() const override {
    std::size_t total = top_.bytes() + (weights_ ? EdgeBytes(*weights_) : 0);
    for (const Tier<Order>& tier : tiers_) total += tier.bytes();
    return total;
  }

 private:
  using Rank = typename Order::Rank;
  using Record = typename Tier<Order>::Record;

  static constexpr std::size_t kBlock = 1024;

  static PathAnswer AnswerOf(Rank worst) {
    return PathAnswer::OfEdge(Order::EdgeOf(worst));
  }

  bool AreTwoVertices(VertexId u, VertexId v) const {
    return u < num_vertices_ && v < num_vertices_ && u != v;
  }

  PathAnswer AnswerWithoutPath(VertexId u, VertexId v) const {
    return std::max(u, v) < num_vertices_ ? PathAnswer::SameVertex()
                                          : PathAnswer::NoSuchVertex();
  }

  // Not inlined, so that a far query has no registers to save.
  ABSL_ATTRIBUTE_NOINLINE PathAnswer AnswerNear(VertexId u, VertexId v) const {
    return u == v ? PathAnswer::SameVertex() : Climb(u, v);
  }

  // From both ends up, until they meet or a tree ends.
  PathAnswer Climb(VertexId u, VertexId v) const {
    const Tier<Order>* tier = tiers_.data();
    const Record* a = &(*tier)[u];
    const Record* b = &(*tier)[v];
    if (a->summit() == b->summit()) {
      return AnswerOf(tier->WorstBetween(*a, *b, order_));
    }
    return ClimbOn(a, b);
  }

  // Nor is this, for the queries that end in the first tier.
  ABSL_ATTRIBUTE_NOINLINE PathAnswer ClimbOn(const Record* a,
                                             const Record* b) const {
    const Tier<Order>* tier = tiers_.data();
    Rank worst = order_.Worst(a->worst.back(), b->worst.back());
    while (!Order::IsNone(worst)) {
      ++tier;
      a = &(*tier)[a->summit()];
      b = &(*tier)[b->summit()];
      worst = order_.Worst(worst, tier->WorstBetween(*a, *b, order_));
      if (a->summit() == b->summit()) break;
    }
    return AnswerOf(worst);
  }

  // The first few pairs of a block say whether to try the top for the rest.
  // Custom weights always do, since that bounds their comparisons.
  void AnswerBatch(absl::Span<const VertexPair> pairs,
                   PathAnswer* answers) const override {
    constexpr std::size_t kProbes = 8;
    for (std::size_t first = 0; first < pairs.size(); first += kBlock) {
      const absl::Span<const VertexPair> block = pairs.subspan(first, kBlock);
      std::size_t far = 0;
      for (const auto [u, v] : block.subspan(0, kProbes)) {
        far += AreTwoVertices(u, v) && top_.Settles(u, v);
      }
      if (far > 1 || !Order::kHasKeys) {
        AnswerFromTheTop(block, answers + first);
      } else {
        AnswerFromTiers(block,
                        [out = answers + first](std::size_t i) -> PathAnswer& {
                          return out[i];
                        });
      }
    }
  }

  void AnswerFromTheTop(absl::Span<const VertexPair> pairs,
                        PathAnswer* answers) const {
    VertexPair others[kBlock];
    PathAnswer* destinations[kBlock];
    std::size_t count = 0;
    ForEachFetchingAhead(
        0, pairs.size(),
        [this, pairs](std::size_t i) {
          top_.PrefetchVertex(std::min(pairs[i].u, num_vertices_));
          top_.PrefetchVertex(std::min(pairs[i].v, num_vertices_));
        },
        [&, pairs, answers](std::size_t i) {
          const auto [u, v] = pairs[i];
          if (AreTwoVertices(u, v) && top_.Settles(u, v)) {
            answers[i] = AnswerOf(top_.WorstBetween(u, v, order_));
          } else {
            others[count] = {u, v};
            destinations[count++] = &answers[i];
          }
        });
    if (count == 0) return;
    AnswerFromTiers({others, count},
                    [&destinations](std::size_t i) -> PathAnswer& {
                      return *destinations[i];
                    });
  }

  template <typename Destination>
  void AnswerFromTiers(absl::Span<const VertexPair> pairs,
                       Destination destination) const {
    // With one tier, the second fetch asks for its first record again.
    const Tier<Order>& next = tiers_[tiers_.size() > 1 ? 1 : 0];
    const VertexId last = tiers_.size() > 1 ? next.spare() : 0;
    const auto lower = [records = &tiers_[0][0],
                        spare = num_vertices_](VertexId v) -> const Record& {
      return records[std::min(v, spare)];
    };
    const auto upper = [lower, records = &next[0],
                        last](VertexId v) -> const Record& {
      return records[std::min(lower(v).summit(), last)];
    };
    const auto fetch = [pairs](auto record_of) {
      return [pairs, record_of](std::size_t i) {
        PrefetchObject(record_of(pairs[i].u));
        PrefetchObject(record_of(pairs[i].v));
      };
    };
    ForEachFetchingAhead(0, pairs.size(), fetch(lower), fetch(upper),
                         [this, pairs, destination](std::size_t i) {
                           const auto [u, v] = pairs[i];
                           destination(i) = AreTwoVertices(u, v)
                                                ? Climb(u, v)
                                                : AnswerWithoutPath(u, v);
                         });
  }

  Order order_;
  VertexId num_vertices_;
  Top<Order> top_;
  std::vector<Tier<Order>> tiers_;  // From the vertices up.
  std::optional<OrderedGraph> weights_;
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_TUNED_FLAT_ORACLE_H_
