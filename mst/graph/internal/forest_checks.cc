#include "mst/graph/internal/forest_checks.h"

#include <algorithm>

#include "absl/strings/str_cat.h"
#include "mst/graph/disjoint_sets.h"
#include "mst/graph/internal/checks.h"
#include "mst/graph/internal/edge_ids.h"
#include "mst/graph/internal/rooted_forest.h"

namespace mst::internal {

std::vector<ForestIndex> FindCycleClosers(const OrderedGraph& graph) {
  return VisitEdges(graph, [](const auto& edges) {
    DisjointSets trees(edges.num_vertices());
    std::vector<ForestIndex> closers;
    for (EdgeId id = 0; id < edges.size(); ++id) {
      const auto edge = edges[AsPosition(id)];
      if (!trees.Union(edge.u, edge.v)) closers.push_back(ForestIndex{id});
    }
    return closers;
  });
}

absl::Status CheckIsForest(const OrderedGraph& graph,
                           absl::Span<const EdgeId> names) {
  if (RootedForest::Create(graph).has_value()) return absl::OkStatus();
  const auto id = static_cast<EdgeId>(FindCycleClosers(graph).front());
  const VertexPair ends = graph.ends(id);
  return absl::InvalidArgumentError(
      absl::StrCat("not a forest: edge ", names.empty() ? id : names[id],
                   ", between ", ends.u, " and ", ends.v, ", closes a cycle"));
}

absl::StatusOr<std::vector<EdgeId>> SortForestIds(
    const OrderedGraph& graph, absl::Span<const EdgeId> forest) {
  const absl::Status status = CheckEdgeIds(forest, graph.num_edges());
  if (!status.ok()) return status;
  std::vector<EdgeId> sorted = SortIds(forest);
  const auto repeat = std::adjacent_find(sorted.begin(), sorted.end());
  if (repeat != sorted.end()) {
    return absl::InvalidArgumentError(
        absl::StrCat("not a forest: edge ", *repeat, " is listed twice"));
  }
  return sorted;
}

}  // namespace mst::internal
