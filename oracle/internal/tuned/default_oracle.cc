#include "mst/oracle/internal/tuned/default_oracle.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "mst/base/prefetch.h"
#include "mst/base/random.h"
#include "mst/graph/internal/forest_checks.h"
#include "mst/oracle/internal/tuned/tier.h"
#include "mst/oracle/internal/tuned/top.h"

namespace mst::internal {
namespace {

// With so few nodes on top, its table takes at most 5 bytes a vertex.
constexpr VertexId kMinVerticesPerTopNode = 24;

// The records of fewer stay in the cache themselves.
constexpr VertexId kMinVerticesForShortcut = 1 << 14;

template <typename StepOrder>
class DefaultOracle final : public PathOracle {
 public:
  using Order = IdOrderOf<StepOrder>;
  using Builder = TierBuilder<StepOrder>;
  using Forest = typename Builder::Forest;

  DefaultOracle(EdgeArray<StepOrder> edges, std::optional<OrderedGraph> weights)
      : order_(edges.order().ById()),
        num_vertices_(edges.num_vertices()),
        weights_(std::move(weights)) {}

  // Returns false if `forest` has a cycle.
  bool Build(Forest forest, const Parallelism& parallelism, int address_bits) {
    const VertexId max_top_nodes =
        std::min(num_vertices_ / kMinVerticesPerTopNode, Top<Order>::kMaxNodes);
    std::vector<Builder> builders;
    do {
      auto builder = Builder::Climb(forest, parallelism, address_bits);
      if (!builder) return false;
      builders.push_back(*std::move(builder));
    } while (forest.num_vertices() > max_top_nodes);

    // The temporary frees the contracted edges before the records are written.
    const auto line = Top<Order>::LineUp(Forest(std::move(forest)));
    if (!line) return false;
    for (auto& builder : builders) {
      const bool is_last = &builder == &builders.back();
      tiers_.push_back(std::move(builder).Finish(
          is_last ? line->positions.data() : nullptr, parallelism));
    }
    top_ = Top<Order>(*line, order_);
    // The shortcut takes more comparisons, so custom weights go without.
    if (Order::kHasKeys && IsDeep()) {
      top_.AddShortcut(tiers_, order_, parallelism);
    }
    return true;
  }

  // Branches, even unpredictable ones, beat conditional moves in a query: the
  // fewer instructions wait for a record, the more queries overlap.
  PathAnswer Query(VertexId u, VertexId v) const override {
    if (!AreTwoVertices(u, v)) return AnswerWithoutPath(u, v);
    Rank worst;
    if (!top_.Settles(u, v, order_, worst)) worst = Climb(u, v);
    return PathAnswer::OfEdge(Order::EdgeOf(worst));
  }

  std::size_t MemoryBytes() const override {
    std::size_t total = top_.bytes() + (weights_ ? EdgeBytes(*weights_) : 0);
    for (const Tier<Order>& tier : tiers_) total += tier.bytes();
    return total;
  }

 private:
  using Rank = typename Order::Rank;
  using Record = typename Tier<Order>::Record;

  bool AreTwoVertices(VertexId u, VertexId v) const {
    return u < num_vertices_ && v < num_vertices_ && u != v;
  }

  PathAnswer AnswerWithoutPath(VertexId u, VertexId v) const {
    return std::max(u, v) < num_vertices_ ? PathAnswer::SameVertex()
                                          : PathAnswer::NoSuchVertex();
  }

  // Whether nearly all of some random paths have their worst edge in the top.
  bool IsDeep() const {
    constexpr int kPaths = 32;
    if (num_vertices_ < kMinVerticesForShortcut) return false;
    Random random(0);
    int in_top = 0;
    for (int i = 0; i < kPaths; ++i) {
      const VertexId u = random.Below(num_vertices_);
      const VertexId v = random.Below(num_vertices_);
      VertexId p = u;
      VertexId q = v;
      for (const Tier<Order>& tier : tiers_) {
        p = tier[std::min(p, tier.spare())].summit();
        q = tier[std::min(q, tier.spare())].summit();
      }
      in_top += p != q && std::max(p, q) < top_.num_nodes() &&
                Order::EdgeOf(Climb(u, v)) ==
                    Order::EdgeOf(top_.WorstBetween(p, q, order_));
    }
    return in_top >= kPaths - 3;
  }

  // From both ends up, until they meet, a tree ends, or they reach the top.
  Rank Climb(VertexId u, VertexId v) const {
    const Tier<Order>* tier = tiers_.data();
    const Record* a = &(*tier)[u];
    const Record* b = &(*tier)[v];
    if (a->summit() == b->summit()) return tier->WorstBetween(*a, *b, order_);
    Rank worst = order_.Worst(a->worst.back(), b->worst.back());
    while (!Order::IsNone(worst)) {
      if (tier++ == &tiers_.back()) {
        return order_.Worst(
            worst, top_.WorstBetween(a->summit(), b->summit(), order_));
      }
      a = &(*tier)[a->summit()];
      b = &(*tier)[b->summit()];
      if (a->summit() == b->summit()) {
        return order_.Worst(worst, tier->WorstBetween(*a, *b, order_));
      }
      worst =
          order_.Worst(worst, order_.Worst(a->worst.back(), b->worst.back()));
    }
    return worst;
  }

  // The first few pairs of a block say what to fetch for the rest.
  void AnswerBatch(absl::Span<const VertexPair> pairs,
                   PathAnswer* answers) const override {
    constexpr std::size_t kBlock = 2048;
    constexpr std::size_t kProbes = 16;
    for (std::size_t first = 0; first < pairs.size(); first += kBlock) {
      const absl::Span<const VertexPair> block = pairs.subspan(first, kBlock);
      std::size_t unsettled = 0;
      for (const auto [u, v] : block.subspan(0, kProbes)) {
        Rank worst;
        unsettled += AreTwoVertices(u, v) && !top_.Settles(u, v, order_, worst);
      }
      if (top_.has_shortcut() && unsettled <= 1) {
        AnswerFromTheTop(block, answers + first);
      } else {
        AnswerFromRecords(block, answers + first);
      }
    }
  }

  void AnswerFromTheTop(absl::Span<const VertexPair> pairs,
                        PathAnswer* answers) const {
    ForEachFetchingAhead(
        0, pairs.size(),
        [this, pairs](std::size_t i) {
          top_.PrefetchVertex(std::min(pairs[i].u, num_vertices_));
          top_.PrefetchVertex(std::min(pairs[i].v, num_vertices_));
        },
        [this, pairs, answers](std::size_t i) {
          answers[i] = Query(pairs[i].u, pairs[i].v);
        });
  }

  void AnswerFromRecords(absl::Span<const VertexPair> pairs,
                         PathAnswer* answers) const {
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
    ForEachFetchingAhead(
        0, pairs.size(), fetch(lower), fetch(upper),
        [this, pairs, answers](std::size_t i) {
          const auto [u, v] = pairs[i];
          answers[i] = AreTwoVertices(u, v)
                           ? PathAnswer::OfEdge(Order::EdgeOf(Climb(u, v)))
                           : AnswerWithoutPath(u, v);
        });
  }

  Order order_;
  VertexId num_vertices_;
  std::vector<Tier<Order>> tiers_;  // From the vertices up.
  Top<Order> top_;
  std::optional<OrderedGraph> weights_;  // Owns the table of a CustomOrder.
};

}  // namespace

absl::StatusOr<std::unique_ptr<PathOracle>> BuildDefaultOracle(
    const OrderedGraph& forest, absl::Span<const EdgeId> names,
    const Parallelism& parallelism, int address_bits) {
  // A key stands for its weight, but a custom weight has to be kept.
  std::optional<OrderedGraph> weights;
  if (!HasKeys(forest)) weights = forest.Clone();
  return VisitEdges(
      weights.value_or(forest),
      [&](auto edges) -> absl::StatusOr<std::unique_ptr<PathOracle>> {
        using Order = typename decltype(edges)::Order;
        auto oracle = std::make_unique<DefaultOracle<Order>>(edges, weights);
        if (!oracle->Build(
                {edges, parallelism, names.empty() ? nullptr : names.data()},
                parallelism, address_bits)) {
          return CheckIsForest(forest, names);
        }
        return oracle;
      });
}

absl::StatusOr<std::unique_ptr<PathOracle>> DefaultOracleFactory(
    const OrderedGraph& forest, const Parallelism& parallelism) {
  return BuildDefaultOracle(forest, {}, parallelism);
}

}  // namespace mst::internal
