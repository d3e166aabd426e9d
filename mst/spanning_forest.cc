#include "mst/spanning_forest.h"

#include "mst/base/parallel.h"
#include "mst/boruvka/multigraph.h"
#include "mst/internal/solver/boruvka.h"
#include "mst/internal/solver/filter_kruskal.h"
#include "mst/internal/solver/steps.h"

namespace mst {
namespace {

using Solver = SpanningForest (*)(const OrderedGraph&, const Parallelism&);

Solver ChooseSolver(const OrderedGraph& graph, const Parallelism& parallelism) {
  constexpr EdgeId kSmall = 1 << 15;
  if (graph.num_edges() < kSmall) return internal::FilterKruskal;
  return internal::VisitEdges(graph, [&](auto edges) -> Solver {
    using Steps = internal::Steps<typename decltype(edges)::Order>;
    const internal::Multigraph all(edges, {});
    if (Steps::HasLittleToFilter(all)) {
      return Steps::IsSortingWorthwhile(all, parallelism)
                 ? internal::SortedBoruvka
                 : internal::Boruvka;
    }
    return internal::ThreadsFor(edges.num_vertices(), parallelism) >=
                   internal::kManyThreads
               ? internal::FilterBoruvka
               : internal::FilterKruskal;
  });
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
