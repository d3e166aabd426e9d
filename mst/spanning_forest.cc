#include "mst/spanning_forest.h"

#include <cstddef>

#include "mst/base/parallel.h"
#include "mst/boruvka/edge_pass.h"
#include "mst/internal/solver/boruvka.h"
#include "mst/internal/solver/filter_kruskal.h"

namespace mst {
namespace {

bool HasLocalIds(const OrderedGraph& graph) {
  return internal::VisitEdges(graph, [](auto edges) {
    return internal::AreEndsLocal(edges, {0, edges.size()});
  });
}

// Borůvka's algorithm reads every edge several times, and Filter-Kruskal sorts
// about as many edges as there are vertices. The first wins where there is
// little to filter, and up to a higher density where its passes stay in the
// cache.
bool HasLittleToFilter(const OrderedGraph& graph) {
  const std::size_t n = graph.num_vertices();
  const std::size_t m = graph.num_edges();
  return 2 * m <= 3 * n || (m <= 5 * n && HasLocalIds(graph));
}

using Solver = SpanningForest (*)(const OrderedGraph&, const Parallelism&);

Solver ChooseSolver(const OrderedGraph& graph, const Parallelism& parallelism) {
  constexpr EdgeId kSmall = 1 << 15;
  // With fewer, Kruskal's serial loop costs less than Borůvka's extra work.
  constexpr std::size_t kManyThreads = 4;
  if (graph.num_edges() < kSmall) return internal::FilterKruskal;
  if (HasLittleToFilter(graph)) return internal::Boruvka;
  return internal::ThreadsFor(graph.num_vertices(), parallelism) >= kManyThreads
             ? internal::FilterBoruvka
             : internal::FilterKruskal;
}

}  // namespace

SpanningForest OptimalSpanningForest(const OrderedGraph& graph,
                                     const SpanningForestOptions& options) {
  const Solver solver = options.algorithm == Algorithm::kAuto
                            ? ChooseSolver(graph, options.parallelism)
                        : options.algorithm == Algorithm::kBoruvka
                            ? internal::Boruvka
                            : internal::FilterKruskal;
  return solver(graph, options.parallelism);
}

}  // namespace mst
