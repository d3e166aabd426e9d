// The Borůvka steps with which each call of Karger-Klein-Tarjan begins.

#ifndef MST_INTERNAL_KKT_CONTRACTION_H_
#define MST_INTERNAL_KKT_CONTRACTION_H_

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "mst/base/bit_set.h"
#include "mst/boruvka/clusters.h"
#include "mst/boruvka/multigraph.h"
#include "mst/graph/internal/first_batch.h"
#include "mst/graph/internal/key_scan.h"
#include "mst/internal/solver/chosen_edges.h"
#include "mst/internal/solver/steps.h"

namespace mst::internal {

// Copies of the edges of a graph that do not come after `pivot`.
template <typename Order>
struct BestEdges {
  typename Order::Rank pivot;
  Multigraph<Order> copies;  // Their origins are positions in that graph.
};

// A graph after some steps. The last contraction is not written down, since few
// edges are read again after the sampling.
template <typename Order>
class ContractedGraph {
 public:
  // Takes `steps` on `graph`, and adds the origins of the picks to `chosen`. At
  // most one vertex in 2^steps is left.
  ContractedGraph(Multigraph<Order> graph, int steps,
                  const Parallelism& parallelism, ChosenEdges& chosen)
      : graph_(std::move(graph)) {
    if (steps == 1 || Steps<Order>::HasLittleToFilter(graph_)) {
      StepOnAllEdges(steps, parallelism, chosen);
    } else {
      StepOnBestEdges(steps, parallelism, chosen);
    }
  }

  VertexId num_vertices() const { return clusters_.count; }

  // Holds the edges, with the ends that they had before the last contraction.
  const Multigraph<Order>& storage() const { return graph_; }

  // Loops included.
  RenamedEdges<Order> edges() const {
    return {graph_.edges(), clusters_.labels.data(), clusters_.count};
  }

  // Of storage(), if the steps were taken on them.
  const std::optional<BestEdges<Order>>& best() const { return best_; }

 private:
  using Graph = Multigraph<Order>;

  static void Contract(Graph& graph, int steps, const Parallelism& parallelism,
                       ChosenEdges& chosen, std::vector<Clusters>* history) {
    const auto contract = Steps<Order>::IsSortingWorthwhile(graph, parallelism)
                              ? Steps<Order>::ContractSorted
                              : Steps<Order>::Contract;
    contract(graph, steps, parallelism, chosen, history);
  }

  // In a thin graph each contraction leaves far fewer edges for the next step.
  void StepOnAllEdges(int steps, const Parallelism& parallelism,
                      ChosenEdges& chosen) {
    Contract(graph_, steps - 1, parallelism, chosen, nullptr);
    clusters_ = Steps<Order>::Take(graph_, parallelism, chosen);
  }

  // A cluster that has one of the best edges finds its pick among them. The few
  // others wait for the last step. If they are too many, more steps follow.
  void StepOnBestEdges(int steps, const Parallelism& parallelism,
                       ChosenEdges& chosen) {
    const auto pivot = SamplePivot(graph_.edges(), graph_.runs(), Quota(steps));
    best_ = {pivot, Steps<Order>::EdgesUpTo(pivot, graph_, parallelism)};

    Position* const first_chosen = chosen.end();
    Graph rest = best_->copies.View();
    std::vector<Clusters> history;
    Contract(rest, steps - 1, parallelism, chosen, &history);
    clusters_ = TreesAfter(std::move(history), parallelism);

    rest = WithEdgesOfWaitingClusters(std::move(rest), parallelism);
    const Clusters last = Steps<Order>::Take(rest, parallelism, chosen);
    Relabel(clusters_.labels.span(), last.labels.data(), parallelism);
    clusters_.count = last.count;
    graph_.TraceBack(absl::MakeSpan(first_chosen, chosen.end()), parallelism);

    const std::uint64_t most = std::uint64_t{graph_.num_vertices()} >> steps;
    while (clusters_.count > std::max<std::uint64_t>(most, 1)) {
      Steps<Order>::TakeBetween(clusters_, graph_, parallelism, chosen);
    }
  }

  // Adds the edges of the clusters that have none in `rest`. They all come
  // after the pivot, so their later positions keep the tie rule.
  Graph WithEdgesOfWaitingClusters(Graph rest,
                                   const Parallelism& parallelism) const {
    std::vector<std::uint8_t> has_edge(clusters_.count, 0);
    for (const Range& run : rest.runs()) {
      for (std::size_t i = run.begin; i < run.end; ++i) {
        has_edge[rest.edges()[i].u] = has_edge[rest.edges()[i].v] = 1;
      }
    }
    if (std::count(has_edge.begin(), has_edge.end(), 0) == 0) return rest;
    if (clusters_.count == 1) return rest;

    const BitSet served(
        graph_.num_vertices(), parallelism,
        [flags = has_edge.data(), labels = clusters_.labels.data()](
            std::size_t v) { return flags[labels[v]] != 0; });
    const auto write = [&, renamed = edges()](std::size_t r, auto& writer) {
      const EdgeArray<Order> all = renamed.original();
      const auto lacks_either = served.LacksEither();
      Position waiting[kScanBlock];
      const std::size_t end = graph_.runs()[r].end;
      for (std::size_t i = graph_.runs()[r].begin; i < end;) {
        std::size_t count = 0;
        const std::size_t stop = std::min(i + kScanBlock, end);
        for (; i < stop; ++i) {
          all.PrefetchBeyondEdge(i);
          waiting[count] = static_cast<Position>(i);
          count += lacks_either(all[i].u, all[i].v);
        }
        writer.AddUnlessLoops(renamed, {waiting, count});
      }
    };
    return Graph::Concatenate(
        rest, graph_.Derive(clusters_.count, parallelism, write), parallelism);
  }

  // How many best edges to copy. In a very dense graph few more will include
  // all light edges, and spare the filter its pass over the graph.
  std::size_t Quota(int steps) const {
    constexpr std::size_t kMinEdgesPerCopy = 16;
    const std::size_t n = graph_.num_vertices();
    const std::size_t m = graph_.num_edges();
    const auto with_light_edges = static_cast<std::size_t>(
        2 * std::sqrt(std::ldexp(static_cast<double>(n), -steps) *
                      static_cast<double>(m)));
    return std::max(FirstQuota(n, m), with_light_edges <= m / kMinEdgesPerCopy
                                          ? with_light_edges
                                          : 0);
  }

  Multigraph<Order> graph_;
  Clusters clusters_;
  std::optional<BestEdges<Order>> best_;
};

}  // namespace mst::internal

#endif  // MST_INTERNAL_KKT_CONTRACTION_H_
