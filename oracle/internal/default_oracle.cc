#include "mst/oracle/internal/default_oracle.h"

#include <algorithm>
#include <optional>
#include <utility>

#include "mst/graph/internal/forest_checks.h"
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
    oracle->num_top_nodes_ = forest->num_vertices();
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
    return Answer(lower_[u], lower_[v]);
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

  const Record& Above(const Record& lower) const {
    return upper_[std::min(lower.summit(), num_middle_nodes_)];
  }

  PathAnswer Answer(const Record& u, const Record& v) const {
    const Record& above_u = Above(u);
    const Record& above_v = Above(v);
    const Rank low = lower_.WorstBetween(u, v, order_);
    const Rank high = upper_.WorstBetween(above_u, above_v, order_);
    // Whether near vertices leave the lower layer is too random for a branch.
    Rank worst = Select(u.summit() == v.summit(), low, order_.Last(low, high));
    const auto [left, right] = Ordered(above_u.summit(), above_v.summit());
    if (left != right && right < num_top_nodes_) {
      worst = order_.Last(worst, top_.Maximum(left, right, Last()));
    }
    return PathAnswer::OfEdge(Order::IdOf(worst));
  }

  static VertexPair Ordered(VertexId a, VertexId b) {
    const VertexId low = a < b ? a : b;
    return {low, a ^ b ^ low};
  }

  // A pipeline: fetch the lower records of one query, the upper records of an
  // earlier one, and answer a still earlier one.
  void AnswerBatch(absl::Span<const VertexPair> pairs,
                   PathAnswer* answers) const override {
    constexpr std::size_t kLead = 16;
    const auto lower = [this](VertexId v) -> const Record& {
      return lower_[std::min(v, num_vertices_)];
    };
    std::size_t i = 0;
    for (; i + 2 * kLead < pairs.size(); ++i) {
      PrefetchObject(lower(pairs[i + 2 * kLead].u));
      PrefetchObject(lower(pairs[i + 2 * kLead].v));
      PrefetchObject(Above(lower(pairs[i + kLead].u)));
      PrefetchObject(Above(lower(pairs[i + kLead].v)));
      answers[i] = Query(pairs[i].u, pairs[i].v);
    }
    for (; i < pairs.size(); ++i) answers[i] = Query(pairs[i].u, pairs[i].v);
  }

  Order order_;
  VertexId num_vertices_;
  VertexId num_middle_nodes_ = 0;
  VertexId num_top_nodes_ = 0;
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
