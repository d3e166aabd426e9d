#include "mst/oracle/internal/tuned/default_oracle.h"

#include <optional>
#include <utility>

#include "mst/graph/internal/forest_checks.h"
#include "mst/oracle/internal/tuned/climbing_oracle.h"
#include "mst/oracle/internal/tuned/flat_oracle.h"
#include "mst/oracle/internal/tuned/levels.h"

namespace mst::internal {
namespace {

using OracleOrError = absl::StatusOr<std::unique_ptr<PathOracle>>;

OracleOrError BuildUnflattened(const OrderedGraph& forest,
                               const Parallelism& parallelism) {
  return VisitEdges(forest, [&](auto edges) -> OracleOrError {
    if constexpr (decltype(edges)::Order::kHasKeys) {
      auto levels = BuildLevels(edges, parallelism);
      if (!levels) return CheckIsForest(forest);
      return std::make_unique<ClimbingOracle<decltype(levels->order)>>(
          *std::move(levels));
    } else {
      // Flattening is what bounds the comparisons of a query.
      return BuildDefaultOracle(forest, {}, parallelism);
    }
  });
}

}  // namespace

OracleOrError BuildDefaultOracle(const OrderedGraph& forest,
                                 absl::Span<const EdgeId> names,
                                 const Parallelism& parallelism,
                                 int address_bits) {
  // A key stands for its weight, but a custom weight has to be kept.
  std::optional<OrderedGraph> weights;
  if (!HasKeys(forest)) weights = forest.Clone();
  return VisitEdges(weights.value_or(forest), [&](auto edges) -> OracleOrError {
    auto levels = BuildLevels(edges, parallelism);
    if (!levels) return CheckIsForest(forest, names);
    if (!names.empty()) levels->Rename(names, parallelism);
    return std::make_unique<FlatOracle<decltype(levels->order)>>(
        *std::move(levels), weights, parallelism, address_bits);
  });
}

PathOracleFactory DefaultOracleFactory() {
  return CycleCheckingFactory{BuildUnflattened};
}

}  // namespace mst::internal
