#include "mst/internal/boruvka.h"

#include "mst/graph/internal/boruvka_step.h"
#include "mst/graph/internal/multigraph.h"
#include "mst/internal/chosen_edges.h"

namespace mst::internal {
namespace {

template <typename Order>
void ChooseEdges(Multigraph<Order> graph, const Parallelism& parallelism,
                 ChosenEdges& chosen) {
  while (graph.num_edges() > 0) {
    const Clusters clusters =
        TakeBoruvkaStep(graph.edges(), graph.runs(), chosen.end(), parallelism)
            .clusters;
    graph.PositionsToIds(chosen.Grow(clusters.num_picked), parallelism);
    if (clusters.count <= 1) return;
    graph.Contract(clusters.labels.data(), clusters.count, parallelism);
  }
}

}  // namespace

SpanningForest Boruvka(const OrderedGraph& graph,
                       const Parallelism& parallelism) {
  ChosenEdges chosen(graph.num_vertices());
  VisitEdges(graph, [&](auto edges) {
    ChooseEdges(Multigraph(edges, parallelism), parallelism, chosen);
  });
  return chosen.Finish(graph.num_edges(), parallelism);
}

}  // namespace mst::internal
