#include "mst/arborescence.h"

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "mst/graph/internal/checks.h"
#include "mst/graph/internal/edge_ids.h"
#include "mst/graph/internal/position.h"
#include "mst/internal/directed/problem.h"

namespace mst {

namespace {

absl::StatusOr<Arborescence> SolveDirected(
    const absl::StatusOr<internal::DirectedProblem>& problem) {
  if (!problem.ok()) return problem.status();
  const absl::StatusOr<internal::ArcsByTarget> arcs = problem->Solve();
  if (!arcs.ok()) return arcs.status();
  Arborescence result;
  std::vector<internal::Position> chosen;
  chosen.reserve(arcs->size());
  for (VertexId v = 0; v < arcs->size(); ++v) {
    if ((*arcs)[v] != kNoEdge) {
      chosen.push_back(internal::AsPosition((*arcs)[v]));
    } else if (problem->root() == kNoVertex || problem->root() == v) {
      result.roots.push_back(v);
    } else {
      result.unreached.push_back(v);
    }
  }
  result.edges = internal::SortDistinct<EdgeId>(
      absl::MakeConstSpan(chosen), problem->graph().num_edges(), {});
  return result;
}

}  // namespace

absl::StatusOr<Arborescence> OptimalArborescence(const OrderedGraph& graph,
                                                 std::optional<VertexId> root) {
  return OptimalArborescence(graph, root, {});
}

absl::StatusOr<Arborescence> OptimalArborescence(
    const OrderedGraph& graph, std::optional<VertexId> root,
    const ArborescenceOptions& options) {
  return SolveDirected(
      internal::DirectedProblem::ForArborescence(graph, root, options));
}

absl::StatusOr<Arborescence> OptimalBranching(const OrderedGraph& graph,
                                              const Constraints& constraints) {
  return SolveDirected(
      internal::DirectedProblem::ForBranching(graph, constraints));
}

absl::StatusOr<std::vector<VertexId>> Parents(const OrderedGraph& graph,
                                              absl::Span<const EdgeId> arcs) {
  const absl::Status status = internal::CheckEdgeIds(arcs, graph.num_edges());
  if (!status.ok()) return status;
  std::vector<VertexId> parents(graph.num_vertices(), kNoVertex);
  for (const EdgeId id : arcs) {
    const auto [u, v] = graph.ends(id);
    if (parents[v] != kNoVertex) {
      return absl::InvalidArgumentError(
          absl::StrCat("arc ", id, " is the second that enters vertex ", v));
    }
    parents[v] = u;
  }
  return parents;
}

}  // namespace mst
