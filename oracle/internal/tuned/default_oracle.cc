#include "mst/oracle/internal/tuned/default_oracle.h"

#include <optional>
#include <utility>

#include "mst/graph/internal/forest_checks.h"
#include "mst/oracle/internal/tuned/climbing_oracle.h"
#include "mst/oracle/internal/tuned/flat_oracle.h"
#include "mst/oracle/internal/tuned/level_bounds.h"
#include "mst/oracle/internal/tuned/levels.h"

namespace mst::internal {
namespace {

constexpr std::size_t kMinGradedEdges = 32;

template <typename Order>
ScreenedOracle Screen(EdgeArray<Order> graph, ForestEdges<Order> forest,
                      Levels<IdOrderOf<Order>> levels,
                      const Parallelism& parallelism) {
  using IdOrder = IdOrderOf<Order>;
  KeyBounds bounds;
  // Grading a number costs next to nothing, and a custom weight a few queries.
  if (forest.size() >= kMinGradedEdges &&
      (Order::kHasKeys
           ? 2 * graph.size() >= 3 * forest.size()
           : AreBoundsWorthwhile(graph.size(), graph.num_vertices()))) {
    bounds = BoundsFromLevels(forest, levels, parallelism);
  }
  // Flattening takes about as long as a query for each vertex, and it is what
  // bounds the comparisons of a query.
  if constexpr (Order::kHasKeys) {
    if (bounds.EstimateSuspects(graph) < forest.size() + graph.num_vertices()) {
      return {std::make_unique<ClimbingOracle<IdOrder>>(std::move(levels)),
              std::move(bounds)};
    }
  }
  return {std::make_unique<FlatOracle<IdOrder>>(std::move(levels), std::nullopt,
                                                parallelism),
          std::move(bounds)};
}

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
        auto levels = BuildLevels(edges, parallelism);
        if (!levels) return CheckIsForest(forest, names);
        if (!names.empty()) levels->Rename(names, parallelism);
        return std::make_unique<FlatOracle<decltype(levels->order)>>(
            *std::move(levels), weights, parallelism, address_bits);
      });
}

absl::StatusOr<std::unique_ptr<PathOracle>> DefaultOracleFactory(
    const OrderedGraph& forest, const Parallelism& parallelism) {
  return BuildDefaultOracle(forest, {}, parallelism);
}

std::optional<ScreenedOracle> BuildScreenedOracle(
    const OrderedGraph& graph, const OrderedGraph& forest,
    const Parallelism& parallelism) {
  return VisitEdges(forest, [&](auto edges) -> std::optional<ScreenedOracle> {
    auto levels = BuildLevels(edges, parallelism);
    if (!levels) return std::nullopt;
    return Screen(
        *std::get_if<decltype(edges)>(&OrderedGraphAccess::Edges(graph)),
        ForestEdges(edges), *std::move(levels), parallelism);
  });
}

}  // namespace mst::internal
