#include "mst/arborescence.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include "absl/numeric/int128.h"
#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "absl/types/span.h"
#include "mst/graph/internal/edge_ids.h"
#include "mst/graph/internal/position.h"
#include "mst/internal/directed/costs.h"
#include "mst/internal/directed/edmonds.h"

namespace mst {

namespace {

// The arc into each vertex, or kNoEdge.
absl::StatusOr<std::vector<EdgeId>> ArcsByTarget(const OrderedGraph& graph,
                                                 VertexId root) {
  return internal::VisitCosts<std::vector<EdgeId>>(
      graph, [&](auto edges, auto cost_of) {
        using Cost = decltype(cost_of(0));
        const auto target_of = [edges](std::size_t i) { return edges[i].v; };
        return internal::Edmonds<Cost>({edges, cost_of}, root).Run(target_of);
      });
}

}  // namespace

absl::StatusOr<Arborescence> OptimalArborescence(const OrderedGraph& graph,
                                                 std::optional<VertexId> root) {
  if (root >= graph.num_vertices()) {
    return absl::InvalidArgumentError(
        absl::StrCat("the root is ", *root, ", but the graph has ",
                     graph.num_vertices(), " vertices"));
  }
  const absl::StatusOr<std::vector<EdgeId>> arcs =
      ArcsByTarget(graph, root.value_or(kNoVertex));
  if (!arcs.ok()) return arcs.status();
  Arborescence result;
  std::vector<internal::Position> chosen;
  for (VertexId v = 0; v < graph.num_vertices(); ++v) {
    if ((*arcs)[v] != kNoEdge) {
      chosen.push_back(internal::AsPosition((*arcs)[v]));
    } else {
      (root.value_or(v) == v ? result.roots : result.unreached).push_back(v);
    }
  }
  result.edges = internal::SortDistinct<EdgeId>(absl::MakeConstSpan(chosen),
                                                graph.num_edges(), {});
  return result;
}

}  // namespace mst
