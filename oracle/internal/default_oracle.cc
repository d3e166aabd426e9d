#include "mst/oracle/internal/default_oracle.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "mst/graph/internal/forest_checks.h"
#include "mst/graph/internal/prefetch.h"
#include "mst/graph/internal/sorted_edges.h"
#include "mst/oracle/internal/ascent_layer.h"
#include "mst/oracle/internal/cartesian_line.h"
#include "mst/oracle/internal/sparse_table.h"

namespace mst::internal {
namespace {

// Returns nothing if `forest` has a cycle.
template <typename Order>
std::optional<CartesianLine<typename Order::Rank>> LineUp(
    const Multigraph<Order>& forest) {
  CartesianLineBuilder builder(forest.num_vertices(), Order::kNoRank);
  bool acyclic = true;
  ForEachBestFirst(forest.edges(), forest.runs(), [&](const auto& edge) {
    acyclic &= builder.Join(
        edge.u, edge.v,
        Order::MakeRank(Order::KeyOf(edge.rank), forest.id(edge.id())));
  });
  if (!acyclic) return std::nullopt;
  return builder.Finish();
}

template <typename Order>
class DefaultOracle final : public PathOracle {
 public:
  // Returns null if `edges` has a cycle.
  static std::unique_ptr<PathOracle> Build(EdgeArray<Order> edges,
                                           std::optional<OrderedGraph> weights,
                                           const EdgeId* names,
                                           const Parallelism& parallelism,
                                           int address_bits) {
    using Builder = AscentLayerBuilder<Order>;
    auto oracle = std::make_unique<DefaultOracle>(edges, std::move(weights));
    std::optional<Multigraph<Order>> forest(std::in_place, edges, parallelism,
                                            names);
    auto lower = Builder::Climb(*forest, parallelism, address_bits);
    if (!lower) return nullptr;
    oracle->num_middle_nodes_ = forest->num_vertices();
    auto upper = Builder::Climb(*forest, parallelism, address_bits);
    if (!upper) return nullptr;

    const auto line = LineUp(*forest);
    if (!line) return nullptr;
    forest.reset();

    oracle->top_ = SparseTable<Rank>(line->gaps, oracle->Last());
    oracle->upper_ =
        std::move(*upper).Finish(line->positions.data(), parallelism);
    oracle->lower_ = std::move(*lower).Finish(nullptr, parallelism);
    return oracle;
  }

  DefaultOracle(EdgeArray<Order> edges, std::optional<OrderedGraph> weights)
      : order_(edges.order()),
        num_vertices_(edges.num_vertices()),
        weights_(std::move(weights)) {}

  PathAnswer Query(VertexId u, VertexId v) const override {
    if (std::max(u, v) >= num_vertices_) return PathAnswer::NoSuchVertex();
    if (u == v) return PathAnswer::SameVertex();
    return PathAnswer::OfEdge(Order::IdOf(Worst(lower_[u], lower_[v])));
  }

  std::size_t MemoryBytes() const override {
    return sizeof(*this) + lower_.bytes() + upper_.bytes() + top_.bytes() +
           (weights_ ? EdgeBytes(*weights_) : 0);
  }

 private:
  using Rank = typename Order::Rank;
  using Record = typename AscentLayer<Order>::Record;

  auto Last() const {
    return [this](Rank a, Rank b) { return order_.Last(a, b); };
  }

  // Branches, even unpredictable ones, beat conditional moves here: the fewer
  // instructions wait for a record, the more queries the processor overlaps.
  Rank Worst(const Record& u, const Record& v) const {
    if (u.summit() == v.summit()) return lower_.WorstBetween(u, v, order_);
    Rank worst = order_.Last(u.worst.back(), v.worst.back());
    if (Order::IdOf(worst) == kNoEdge) return worst;

    const Record& a = upper_[u.summit()];
    const Record& b = upper_[v.summit()];
    if (a.summit() == b.summit()) {
      return order_.Last(worst, upper_.WorstBetween(a, b, order_));
    }
    worst = order_.Last(worst, order_.Last(a.worst.back(), b.worst.back()));
    if (Order::IdOf(worst) == kNoEdge) return worst;

    const VertexId left = a.summit() < b.summit() ? a.summit() : b.summit();
    const VertexId right = a.summit() ^ b.summit() ^ left;
    return order_.Last(worst, top_.Maximum(left, right, Last()));
  }

  void AnswerBatch(absl::Span<const VertexPair> pairs,
                   PathAnswer* answers) const override {
    const auto lower = [records = &lower_[0],
                        spare = num_vertices_](VertexId v) -> const Record& {
      return records[std::min(v, spare)];
    };
    const auto upper = [lower, records = &upper_[0], spare = num_middle_nodes_](
                           VertexId v) -> const Record& {
      return records[std::min(lower(v).summit(), spare)];
    };
    const auto fetch = [pairs](auto record_of) {
      return [pairs, record_of](std::size_t i) {
        PrefetchObject(record_of(pairs[i].u));
        PrefetchObject(record_of(pairs[i].v));
      };
    };
    ForEachFetchingAhead(
        0, pairs.size(), fetch(lower), fetch(upper),
        [&](std::size_t i) { answers[i] = Query(pairs[i].u, pairs[i].v); });
  }

  Order order_;
  VertexId num_vertices_;
  VertexId num_middle_nodes_ = 0;

  AscentLayer<Order> lower_;
  AscentLayer<Order> upper_;  // Its summits are positions in the top's line.
  SparseTable<Rank> top_;
  std::optional<OrderedGraph> weights_;  // Owns the table of a CustomOrder.
};

}  // namespace

absl::StatusOr<std::unique_ptr<PathOracle>> BuildDefaultOracle(
    const OrderedGraph& forest, absl::Span<const EdgeId> names,
    const Parallelism& parallelism, int address_bits) {
  // A key stands for its weight, but a custom weight has to be kept.
  std::optional<OrderedGraph> weights;
  if (!HasKeys(forest)) weights = forest.Clone();
  auto oracle = VisitEdges(weights.value_or(forest), [&](auto edges) {
    return DefaultOracle<typename decltype(edges)::Order>::Build(
        edges, weights, names.empty() ? nullptr : names.data(), parallelism,
        address_bits);
  });
  if (oracle == nullptr) return CheckIsForest(forest, names);
  return oracle;
}

absl::StatusOr<std::unique_ptr<PathOracle>> DefaultOracleFactory(
    const OrderedGraph& forest, const Parallelism& parallelism) {
  return BuildDefaultOracle(forest, {}, parallelism);
}

}  // namespace mst::internal
