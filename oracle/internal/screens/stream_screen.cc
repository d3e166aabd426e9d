#include "mst/oracle/internal/screens/stream_screen.h"

#include <memory>

#include "mst/oracle/internal/screens/key_bounds.h"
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
      const auto bounds = std::make_shared<const KeyBounds>(BoundsFromQueries(
          ForestEdges(edges), own ? *own : *oracle, parallelism));
      return [bounds](const OrderedGraph& batch, std::vector<EdgeId>& kept) {
        kept.clear();
        const auto all = *std::get_if<Edges>(&OrderedGraphAccess::Edges(batch));
        ForEachBlockUpTo(
            all, {0, all.size()},
            bounds->template Limit<typename Edges::Order>(),
            [&](absl::Span<Position> block) {
              for (const Position edge : bounds->KeepSuspects(all, block)) {
                kept.push_back(AsId(edge));
              }
              return true;
            });
      };
    }
  });
}

}  // namespace mst::internal
