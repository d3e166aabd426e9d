#ifndef MST_INTERNAL_KKT_LIGHT_EDGE_FILTER_H_
#define MST_INTERNAL_KKT_LIGHT_EDGE_FILTER_H_

#include <cstddef>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/boruvka/multigraph.h"
#include "mst/graph/internal/key_scan.h"
#include "mst/oracle/internal/screens/edge_screen.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

// An edge is F-heavy if the forest F connects its ends by edges that all come
// before it. Then it is in no optimal forest. All other edges are F-light.
template <typename Order>
class LightEdgeFilter {
 public:
  // Edge i of `forest` lies at positions[i] in `graph`, which has `num_edges`.
  LightEdgeFilter(RenamedEdges<Order> graph, std::size_t num_edges,
                  ForestEdges<Order> forest,
                  absl::Span<const Position> positions,
                  const PathOracle& oracle, const Parallelism& parallelism)
      : graph_(graph), ranks_(forest.size()), oracle_(oracle) {
    for (std::size_t i = 0; i < forest.size(); ++i) {
      ranks_[i] = Order::MakeRank(forest.key(static_cast<ForestIndex>(i)),
                                  positions[i]);
    }
    if constexpr (Order::kHasKeys) {
      if (AreBoundsWorthwhile(num_edges, forest.num_vertices())) {
        FindBounds(forest, parallelism);
      }
    }
  }

  // Writes the F-light edges of `run`, without loops, under their positions.
  // Returns how many edges were queried.
  std::size_t Filter(Range run,
                     typename Multigraph<Order>::Writer& writer) const {
    const RenamedEdges<Order> graph = graph_;
    const EdgeArray<Order> original = graph.original();
    std::size_t queries = 0;
    ForEachBlockUpTo(original, run, limit_, [&](absl::Span<Position> edges) {
      edges = KeepIf(DropEdgesBeyondBounds(edges),
                     [graph](Position i) { return graph[i].u != graph[i].v; });
      queries += edges.size();
      const auto fetch = [this](ForestIndex worst) {
        Prefetch(&ranks_[ForestOffset(worst)]);
      };
      QueryEdges(
          graph, edges, oracle_, fetch, [&](Position i, PathAnswer path) {
            const bool heavy =
                graph.order().Precedes(RankOf(WorstOf(path)), original.rank(i));
            writer.AddIf(!heavy, graph[i], i);
          });
      return true;
    });
    return queries;
  }

 private:
  using Rank = typename Order::Rank;

  Rank RankOf(ForestIndex edge) const {
    return edge == kNoForestIndex ? Order::kNoRank : ranks_[ForestOffset(edge)];
  }

  void FindBounds(ForestEdges<Order> forest, const Parallelism& parallelism) {
    bounds_ =
        BoundsFromHub(forest, oracle_, parallelism,
                      [this](ForestIndex worst) { return RankOf(worst); });
    limit_ = {};
    for (const Rank bound : bounds_.span()) {
      limit_ = graph_.order().Worst(limit_, bound);
    }
  }

  absl::Span<Position> DropEdgesBeyondBounds(absl::Span<Position> edges) const {
    if (bounds_.size() == 0) return edges;
    return KeepIf(
        edges, [graph = graph_](Position i) { graph.PrefetchLabels(i); },
        [graph = graph_, bounds = bounds_.data()](Position i) {
          const Rank bound =
              graph.order().Worst(bounds[graph[i].u], bounds[graph[i].v]);
          return !graph.order().Precedes(bound, graph.original().rank(i));
        });
  }

  RenamedEdges<Order> graph_;
  Buffer<Rank> ranks_;  // Of the forest's edges, as edges of the graph.
  const PathOracle& oracle_;
  Buffer<Rank> bounds_;  // Empty, or one for each vertex.
  Rank limit_ = Order::kNoRank;
};

}  // namespace mst::internal

#endif  // MST_INTERNAL_KKT_LIGHT_EDGE_FILTER_H_
