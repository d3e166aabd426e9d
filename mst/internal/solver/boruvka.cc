#include "mst/internal/solver/boruvka.h"

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "mst/base/random.h"
#include "mst/boruvka/multigraph.h"
#include "mst/graph/internal/first_batch.h"
#include "mst/graph/internal/gathered_edges.h"
#include "mst/internal/solver/steps.h"

namespace mst::internal {
namespace {

template <typename Order>
void ChooseEdges(Multigraph<Order> graph, const Parallelism& parallelism,
                 ChosenEdges& chosen,
                 std::vector<Clusters>* history = nullptr) {
  Steps<Order>::Contract(graph, kAllSteps, parallelism, chosen, history);
}

Clusters NumberTrees(const DisjointSets trees, const Parallelism& parallelism) {
  Clusters clusters = {Buffer<VertexId>(std::size_t{trees.size()} + 1)};
  Buffer<VertexId> numbers(trees.size());
  ParallelFor(trees.size(), parallelism, [&](Range vertices) {
    for (auto v = static_cast<VertexId>(vertices.begin); v < vertices.end;
         ++v) {
      clusters.labels[v] = trees.Root(v);
    }
  });
  for (VertexId v = 0; v < trees.size(); ++v) {
    numbers[v] = clusters.count;
    clusters.count += VertexId{clusters.labels[v] == v};
  }
  Relabel(clusters.labels.span().first(trees.size()), numbers.data(),
          parallelism);
  clusters.labels[trees.size()] = clusters.count;
  return clusters;
}

// Whether a sample says that a third of the edges or more are no loops.
template <typename Order>
bool KeepsManyEdges(RenamedEdges<Order> edges) {
  constexpr int kSamples = 96;
  Random random(0);
  int kept = 0;
  for (int i = 0; i < kSamples; ++i) {
    const auto edge = edges[Position{random.Below(edges.original().size())}];
    kept += edge.u != edge.v;
  }
  return 3 * kept >= kSamples;
}

// The positions of the best edge between each two vertices, ascending. Each of
// the `runs` fills a matrix of its own.
template <typename Order>
std::vector<Position> BestOfParallelEdges(RenamedEdges<Order> edges,
                                          const Runs& runs,
                                          const Parallelism& parallelism) {
  using Rank = typename Order::Rank;
  const std::size_t side = std::size_t{edges.num_vertices()} + 1;
  const std::size_t cells = side * side;
  Buffer<Rank> matrices(runs.size() * cells);
  ForEachRun(runs, parallelism, [&, edges](std::size_t r) {
    Rank* const best = &matrices[r * cells];
    std::fill_n(best, cells, Order::kNoRank);
    for (std::size_t i = runs[r].begin; i < runs[r].end; ++i) {
      const auto edge = edges[i];
      const Rank rank = edges.rank(i);
      Rank& cell = best[edge.u * side + edge.v];
      if (edges.order().Precedes(rank, cell)) cell = rank;
    }
  });
  std::vector<Position> positions;
  for (const Rank rank : matrices.span()) {
    if (!Order::IsNone(rank)) positions.push_back(Order::EdgeOf(rank));
  }
  return SortDistinct<Position>(positions, edges.original().size(),
                                parallelism);
}

// Writing a contracted graph costs more than a step, so while that would keep
// many edges, the first steps read the graph through its labels instead.
template <typename Order>
void ChooseEdgesBetween(Clusters clusters, EdgeArray<Order> edges,
                        const Parallelism& parallelism, ChosenEdges& chosen) {
  constexpr int kMaxUnwrittenSteps = 3;
  constexpr std::size_t kMinEdgesPerCell = 16;
  Multigraph graph(edges, parallelism);
  for (int steps = 0; clusters.count > 1; ++steps) {
    const RenamedEdges renamed(edges, clusters.labels.data(), clusters.count);
    const std::size_t cells = std::size_t{clusters.count} * clusters.count;
    if (cells <= edges.size() / graph.runs().size() / kMinEdgesPerCell) {
      const std::vector<Position> best =
          BestOfParallelEdges(renamed, graph.runs(), parallelism);
      const GatheredEdges<Order> copies(renamed, best, parallelism);
      return ChooseEdges<Order>({copies.edges(), parallelism, best.data()},
                                parallelism, chosen);
    }
    if (steps == kMaxUnwrittenSteps || !KeepsManyEdges(renamed)) {
      graph.Contract(clusters.labels.data(), clusters.count, parallelism);
      clusters.labels.Reset();
      return ChooseEdges(std::move(graph), parallelism, chosen);
    }
    Steps<Order>::TakeBetween(clusters, graph, parallelism, chosen);
  }
}

}  // namespace

SpanningForest Boruvka(const OrderedGraph& graph,
                       const Parallelism& parallelism) {
  ChosenEdges chosen(graph.num_vertices());
  VisitEdges(graph, [&](auto edges) {
    ChooseEdges(Multigraph(edges, parallelism), parallelism, chosen);
  });
  return chosen.Finish(graph, parallelism);
}

SpanningForest SortedBoruvka(const OrderedGraph& graph,
                             const Parallelism& parallelism) {
  ChosenEdges chosen(graph.num_vertices());
  VisitEdges(graph, [&](auto edges) {
    Multigraph all(edges, parallelism);
    Steps<typename decltype(edges)::Order>::ContractSorted(all, kAllSteps,
                                                           parallelism, chosen);
  });
  return chosen.Finish(graph, parallelism);
}

SpanningForest FilterBoruvka(const OrderedGraph& graph,
                             const Parallelism& parallelism) {
  ChosenEdges chosen(graph.num_vertices());
  VisitEdges(graph, [&](auto edges) {
    const Multigraph all(edges, parallelism);
    const auto pivot = SamplePivot(
        edges, all.runs(), FirstQuota(edges.num_vertices(), edges.size()));
    std::vector<Clusters> steps;
    ChooseEdges(Steps<typename decltype(edges)::Order>::EdgesUpTo(pivot, all,
                                                                  parallelism),
                parallelism, chosen, &steps);
    ChooseEdgesBetween(TreesAfter(std::move(steps), parallelism), edges,
                       parallelism, chosen);
  });
  return chosen.Finish(graph, parallelism);
}

void FinishWithBoruvka(const OrderedGraph& graph, DisjointSets trees,
                       const Parallelism& parallelism, ChosenEdges& chosen) {
  Clusters clusters = NumberTrees(std::move(trees), parallelism);
  VisitEdges(graph, [&](auto edges) {
    ChooseEdgesBetween(std::move(clusters), edges, parallelism, chosen);
  });
}

}  // namespace mst::internal
