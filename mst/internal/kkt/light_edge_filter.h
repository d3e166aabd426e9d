#ifndef MST_INTERNAL_KKT_LIGHT_EDGE_FILTER_H_
#define MST_INTERNAL_KKT_LIGHT_EDGE_FILTER_H_

#include <cstddef>

#include "absl/types/span.h"
#include "mst/boruvka/multigraph.h"
#include "mst/graph/internal/key_scan.h"
#include "mst/internal/kkt/contraction.h"
#include "mst/oracle/internal/screens/screened_forest.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

// An edge is F-heavy if the forest F connects its ends by edges that all come
// before it. Then it is in no optimal forest. All other edges are F-light.
template <typename Order>
class LightEdgeFilter {
 public:
  // The positions of `forest` are in graph.storage().
  LightEdgeFilter(const ContractedGraph<Order>& graph,
                  ForestEdges<Order> forest, PathOracle& oracle,
                  const Parallelism& parallelism)
      : graph_(graph),
        forest_(Suspects::kEarlier, graph.edges(), graph.storage().num_edges(),
                forest, oracle, parallelism) {
    forest_.ExpectEdges(
        graph.edges(), graph.storage().runs(), [](Position) { return true; },
        parallelism);
  }

  // Writes the F-light edges of run `r`, without loops, under their positions.
  // Returns how many edges were compared with the worst edge of their path.
  std::size_t Filter(std::size_t r,
                     typename Multigraph<Order>::Writer& writer) const {
    return forest_.Hold(
        graph_.edges(), graph_.storage().runs()[r].size(),
        [&](auto offer) { Scan(r, offer); },
        [&writer, edges = graph_.edges()](Position i, Rank worst) {
          writer.AddIf(!edges.order().Precedes(worst, edges.rank(i)), edges[i],
                       i);
        });
  }

 private:
  using Rank = typename Order::Rank;

  // Offers the edges of run `r` that pass the screen. If its limit lies among
  // the best edges, this reads no others.
  template <typename Offer>
  void Scan(std::size_t r, Offer offer) const {
    const Rank limit = forest_.screen().limit();
    const Multigraph<Order>& all = graph_.storage();
    const bool best_suffice = graph_.best() && all.edges().order().Precedes(
                                                   limit, graph_.best()->pivot);
    const Multigraph<Order>& read = best_suffice ? graph_.best()->copies : all;
    // Positions among the copies are no higher, so no tie is lost.
    forest_.screen().ForEachBlock(read.edges(), read.runs()[r],
                                  [&](absl::Span<Position> block) {
                                    if (best_suffice) {
                                      for (Position& i : block) {
                                        i = read.origin(i);
                                        all.edges().PrefetchEdge(i);
                                      }
                                    }
                                    offer(block);
                                    return true;
                                  });
  }

  const ContractedGraph<Order>& graph_;
  ScreenedForest<Order> forest_;
};

}  // namespace mst::internal

#endif  // MST_INTERNAL_KKT_LIGHT_EDGE_FILTER_H_
