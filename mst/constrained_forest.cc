#include "mst/constrained_forest.h"

#include "absl/types/span.h"
#include "mst/graph/internal/constrained_graph.h"
#include "mst/graph/internal/position.h"
#include "mst/internal/solver/chosen_edges.h"
#include "mst/internal/solver/filter_kruskal.h"

namespace mst {

namespace {

void Choose(absl::Span<const EdgeId> ids, internal::ChosenEdges& chosen) {
  internal::Position* out = chosen.end();
  for (const EdgeId id : ids) *out++ = internal::AsPosition(id);
  chosen.Grow(static_cast<VertexId>(ids.size()));
}

// Filter-Kruskal can start from any trees, and so needs no copy.
bool ShouldFilter(const OrderedGraph& graph, Algorithm algorithm) {
  if (graph.num_edges() == 0) return false;
  if (algorithm != Algorithm::kAuto) {
    return algorithm == Algorithm::kFilterKruskal;
  }
  return graph.num_edges() / 3 > graph.num_vertices();
}

}  // namespace

absl::StatusOr<SpanningForest> OptimalConstrainedForest(
    const OrderedGraph& graph, const Constraints& constraints,
    const SpanningForestOptions& options) {
  absl::StatusOr<internal::CheckedConstraints> checked =
      internal::CheckedConstraints::Create(graph, constraints);
  if (!checked.ok()) return checked.status();
  internal::ChosenEdges chosen(graph.num_vertices());
  Choose(checked->required, chosen);
  const bool is_finished =
      ShouldFilter(graph, options.algorithm) &&
      internal::TryFilterKruskal(graph, &checked->is_forbidden,
                                 options.parallelism, checked->trees, chosen);
  if (!is_finished) {
    const OrderedGraph rest =
        internal::ApplyConstraints(graph, *checked, options.parallelism);
    Choose(OptimalSpanningForest(rest, options).edges, chosen);
  }
  return chosen.Finish(graph, options.parallelism);
}

}  // namespace mst
