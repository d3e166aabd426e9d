#include "mst/internal/stream/stream_screen.h"

#include <memory>

#include "mst/oracle/internal/screens/edge_screen.h"
#include "mst/oracle/internal/tuned/default_oracle.h"

namespace mst::internal {

StreamScreen MakeStreamScreen(const OrderedGraph& forest,
                              const Parallelism& parallelism) {
  return VisitEdges(forest, [&](auto edges) -> StreamScreen {
    using Edges = decltype(edges);
    if constexpr (!Edges::Order::kHasKeys) {
      return nullptr;
    } else {
      const auto screen =
          std::make_shared<const EdgeScreen<typename Edges::Order>>(
              Suspects::kBetter, edges, EdgesOfAStream(edges.num_vertices()),
              ForestEdges(edges), **DefaultOracleFactory()(forest, parallelism),
              parallelism);
      return [screen](const OrderedGraph& batch, std::vector<EdgeId>& kept) {
        kept.clear();
        const auto all = *std::get_if<Edges>(&OrderedGraphAccess::Edges(batch));
        screen->ForEachBlock(
            all, {0, all.size()}, [&](absl::Span<Position> block) {
              for (const Position edge : screen->KeepSuspects(all, block)) {
                kept.push_back(AsId(edge));
              }
              return true;
            });
      };
    }
  });
}

}  // namespace mst::internal
