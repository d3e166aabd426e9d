#include "mst/internal/solver/steps.h"

#include <utility>

#include "mst/boruvka/edge_pass.h"
#include "mst/boruvka/sorted_steps.h"
#include "mst/boruvka/step.h"
#include "mst/graph/internal/key_scan.h"

namespace mst::internal {

// Steps that stay in the cache win up to a higher density. `tools/benchmark
// forest algorithms` chose the two densities.
template <typename Order>
bool Steps<Order>::HasLittleToFilter(const Graph& graph) {
  constexpr double kMaxEdgesPerVertex = 1.5;
  constexpr double kMaxLocalEdgesPerVertex = 5;
  const double density =
      static_cast<double>(graph.num_edges()) / (graph.num_vertices() + 1.0);
  return density <= kMaxEdgesPerVertex ||
         (density <= kMaxLocalEdgesPerVertex &&
          AreEndsLocal(graph.edges(), graph.runs().front()));
}

// Sorting pays where an unsorted step would miss the cache at every end.
// `tools/benchmark centre 0.05 0.1 0.2` chose the size.
template <typename Order>
bool Steps<Order>::IsSortingWorthwhile(const Graph& graph,
                                       const Parallelism& parallelism) {
  constexpr std::size_t kMinBytesOfPicks = 4 << 20;
  return Order::kHasKeys &&
         graph.num_vertices() * sizeof(typename Order::Rank) >=
             kMinBytesOfPicks &&
         ThreadsFor(graph.num_vertices(), parallelism) < kManyThreads &&
         !AreEndsLocal(graph.edges(), graph.runs().front());
}

template <typename Order>
Clusters Steps<Order>::Take(const Graph& graph, const Parallelism& parallelism,
                            ChosenEdges& chosen) {
  Clusters clusters =
      TakeBoruvkaStep(graph.edges(), graph.runs(), chosen.end(), parallelism);
  graph.TraceBack(chosen.Grow(clusters.num_picked), parallelism);
  return clusters;
}

template <typename Order>
void Steps<Order>::TakeBetween(Clusters& clusters, const Graph& graph,
                               const Parallelism& parallelism,
                               ChosenEdges& chosen) {
  const Clusters next = TakeBoruvkaStep(
      RenamedEdges(graph.edges(), clusters.labels.data(), clusters.count),
      graph.runs(), chosen.end(), parallelism);
  graph.TraceBack(chosen.Grow(next.num_picked), parallelism);
  Relabel(clusters.labels.span(), next.labels.data(), parallelism);
  clusters.count = next.count;
}

template <typename Order>
void Steps<Order>::Contract(Graph& graph, int steps,
                            const Parallelism& parallelism, ChosenEdges& chosen,
                            std::vector<Clusters>* history) {
  for (; steps > 0 && graph.num_edges() > 0; --steps) {
    Clusters clusters = Take(graph, parallelism, chosen);
    if (clusters.count > 1) {
      graph.Contract(clusters.labels.data(), clusters.count, parallelism);
    } else {
      graph.DropEdges(clusters.count);
    }
    if (history != nullptr) history->push_back(std::move(clusters));
  }
}

template <typename Order>
void Steps<Order>::ContractSorted(Graph& graph, int steps,
                                  const Parallelism& parallelism,
                                  ChosenEdges& chosen,
                                  std::vector<Clusters>* history) {
  if constexpr (Order::kHasKeys) {
    if (steps == 0 || graph.num_edges() == 0) return;
    SortedSteps<Order> sorted(graph, parallelism);
    do {
      chosen.Grow(sorted.Step(chosen.end()));
      if (history != nullptr) history->push_back(sorted.TakeClusters());
    } while (--steps > 0 && !sorted.edges().empty());

    // Sorted edges too are in the order of the tie rule.
    const Order order = graph.edges().order();
    using Key = typename Order::Key;
    Buffer<Edge<Key>> edges(sorted.edges().size());
    Buffer<Position> origins(edges.size());
    for (std::size_t i = 0; i < edges.size(); ++i) {
      const RankedEdge<Order>& edge = sorted.edges()[i];
      edges[i] = {edge.u, edge.v,
                  order.codec.template Decode<Key>(Order::KeyOf(edge.rank))};
      origins[i] = edge.position();
    }
    graph = Graph(sorted.num_vertices(), std::move(edges), std::move(origins),
                  order, parallelism);
  }
}

template <typename Order>
auto Steps<Order>::EdgesUpTo(typename Order::Rank last, const Graph& graph,
                             const Parallelism& parallelism) -> Graph {
  const auto write = [&graph, last, edges = graph.edges()](std::size_t r,
                                                           auto& writer) {
    auto out = writer;  // A local copy stays in registers.
    ForEachBlockUpTo(edges, graph.runs()[r], last,
                     [&](absl::Span<Position> block) {
                       for (const Position i : block) {
                         out.AddIf(!edges.order().Precedes(last, edges.rank(i)),
                                   edges[i], i);
                       }
                       return true;
                     });
    writer = out;
  };
  return graph.Derive(graph.num_vertices(), parallelism, write);
}

template struct Steps<NarrowOrder>;
template struct Steps<WideOrder>;
template struct Steps<CustomOrder>;

}  // namespace mst::internal
