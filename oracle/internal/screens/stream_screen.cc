#include "mst/oracle/internal/screens/stream_screen.h"

#include <memory>

#include "mst/oracle/internal/screens/edge_screen.h"
#include "mst/oracle/internal/tuned/default_oracle.h"

namespace mst::internal {

StreamScreen MakeStreamScreen(const OrderedGraph& forest,
                              const PathOracle* oracle,
                              const Parallelism& parallelism) {
  return VisitEdges(forest, [&](auto edges) -> StreamScreen {
    using Edges = decltype(edges);
    if constexpr (!Edges::Order::kHasKeys) {
      return nullptr;
    } else {
      if (edges.size() == 0) return nullptr;
      const auto own = oracle != nullptr
                           ? nullptr
                           : *DefaultOracleFactory(forest, parallelism);
      const auto bounds =
          std::make_shared<const KeyBounds<typename Edges::Order>>(
              ForestEdges(edges), own ? *own : *oracle, parallelism);
      return [bounds](const OrderedGraph& batch, std::vector<EdgeId>& kept) {
        kept.clear();
        bounds->ForEachBlockOfSuspects(
            *std::get_if<Edges>(&OrderedGraphAccess::Edges(batch)),
            {0, batch.num_edges()}, [&kept](absl::Span<Position> suspects) {
              for (const Position edge : suspects) kept.push_back(AsId(edge));
              return true;
            });
      };
    }
  });
}

}  // namespace mst::internal
