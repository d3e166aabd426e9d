#include "mst/internal/ranking/swap_finder.h"

#include <algorithm>
#include <cstddef>
#include "mst/base/prefetch.h"
#include "mst/graph/internal/position.h"
#include "mst/graph/internal/rooted_forest.h"
#include "mst/graph/internal/sorted_edges.h"
#include "mst/verify/internal/path_cover.h"

namespace mst::internal {

SwapFinder::SwapFinder(const OrderedGraph& graph) : graph_(graph) {
  best_first_.reserve(graph.num_edges());
  VisitEdges(graph, [this](auto edges) {
    ForEachBestFirst(edges, {{0, edges.size()}}, [this](const auto& edge) {
      best_first_.push_back({{edge.u, edge.v}, AsId(edge.position())});
    });
  });
}

std::vector<EdgeId> SwapFinder::Replacements(
    absl::Span<const EdgeId> forest, const std::vector<bool>& excluded) const {
  const RootedForest rooted = *RootedForest::Create(graph_.Subgraph(forest));
  PathCover cover(rooted);
  const PathCover::Turn* const turns = cover.turns();
  // A dense graph has covered all long before its last edge.
  constexpr std::size_t kBlock = 512;
  for (std::size_t begin = 0;
       begin < best_first_.size() && cover.num_covered() < forest.size();
       begin += kBlock) {
    ForEachFetchingAhead(
        begin, std::min(begin + kBlock, best_first_.size()),
        [&](std::size_t i) {
          Prefetch(&turns[best_first_[i].ends.u]);
          Prefetch(&turns[best_first_[i].ends.v]);
        },
        [&](std::size_t i) {
          cover.PrefetchVertex(turns[best_first_[i].ends.u]);
          cover.PrefetchVertex(turns[best_first_[i].ends.v]);
        },
        [&](std::size_t i) {
          const auto [ends, id] = best_first_[i];
          if (!excluded[id]) cover.Cover(turns[ends.u], turns[ends.v], id);
        });
  }
  std::vector<EdgeId> replacements(forest.size());
  for (VertexId v = 0; v < graph_.num_vertices(); ++v) {
    if (rooted.parent(v) == kNoVertex) continue;
    replacements[ForestOffset(rooted.parent_edge(v))] = cover.cover(turns[v]);
  }
  return replacements;
}

}  // namespace mst::internal
