#include "mst/internal/kkt/kkt_with_oracle.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "mst/base/random.h"
#include "mst/boruvka/multigraph.h"
#include "mst/boruvka/step.h"
#include "mst/graph/internal/gathered_edges.h"
#include "mst/internal/kkt/light_edge_filter.h"
#include "mst/internal/kkt/without_ties.h"
#include "mst/internal/solver/chosen_edges.h"
#include "mst/oracle/internal/checked_oracle.h"

namespace mst::internal {
namespace {

constexpr int kMaxBoruvkaSteps = 32;

absl::Status CheckOptions(const KktOptions& options) {
  const double rate = options.sampling_rate.value_or(0.5);
  if (std::isnan(rate) || rate <= 0 || rate >= 1) {
    return absl::InvalidArgumentError(absl::StrCat(
        "the sampling rate is ", rate, ", not strictly between 0 and 1"));
  }
  if (options.boruvka_steps < 1 || options.boruvka_steps > kMaxBoruvkaSteps) {
    return absl::InvalidArgumentError(
        absl::StrCat("the number of Borůvka steps is ", options.boruvka_steps,
                     ", not from 1 to ", kMaxBoruvkaSteps));
  }
  return absl::OkStatus();
}

// Every call at least halves the vertices, so the recursion is at most 31 deep
// and needs no other algorithm for its base case. A subproblem's origins are
// positions in the graph of its caller.
template <typename Order>
class KktRun {
 public:
  KktRun(const KktOptions& options, bool factory_follows_tie_rule)
      : options_(options),
        factory_follows_tie_rule_(factory_follows_tie_rule),
        parallelism_(options.parallelism),
        random_(options.seed) {}

  // Adds the origins of the edges of the optimal forest of `graph` to `chosen`.
  absl::Status Solve(const Multigraph<Order>& graph, std::size_t depth,
                     ChosenEdges& chosen) {
    if (graph.num_edges() == 0) return absl::OkStatus();
    CountCall(graph, depth);
    Position* const first_chosen = chosen.end();

    const Clusters clusters = TakeBoruvkaSteps(graph, depth, chosen);
    if (clusters.count > 1) {
      const RenamedEdges<Order> contracted(
          graph.edges(), clusters.labels.data(), clusters.count);
      const absl::StatusOr<Multigraph<Order>> light =
          DropHeavyEdges(graph, contracted, depth);
      if (!light.ok()) return light.status();
      absl::Status status = Solve(*light, depth + 1, chosen);
      if (!status.ok()) return status;
    }

    graph.TraceBack(absl::MakeSpan(first_chosen, chosen.end()), parallelism_);
    return absl::OkStatus();
  }

  std::vector<KktLevel> TakeWork() { return std::move(work_); }

 private:
  using Writer = typename Multigraph<Order>::Writer;

  void CountCall(const Multigraph<Order>& graph, std::size_t depth) {
    if (depth == work_.size()) work_.emplace_back();
    work_[depth].calls += 1;
    work_[depth].vertices += graph.num_vertices();
    work_[depth].edges += graph.num_edges();
  }

  // Returns the clusters after all steps. No contracted graph is written: few
  // of its edges would be read again after the sampling.
  Clusters TakeBoruvkaSteps(const Multigraph<Order>& graph, std::size_t depth,
                            ChosenEdges& chosen) {
    const auto step = [&](auto edges) {
      Clusters clusters =
          TakeBoruvkaStep(edges, graph.runs(), chosen.end(), parallelism_);
      work_[depth].chosen_edges += chosen.Grow(clusters.num_picked).size();
      return clusters;
    };
    Clusters clusters = step(graph.edges());
    const absl::Span<VertexId> labels = clusters.labels.span();
    for (int i = 1; i < options_.boruvka_steps && clusters.count > 1; ++i) {
      const Clusters next =
          step(RenamedEdges(graph.edges(), labels.data(), clusters.count));
      Relabel(labels, next.labels.data(), parallelism_);
      clusters.count = next.count;
    }
    return clusters;
  }

  // Finds the forest F of a sample, and returns the F-light edges.
  absl::StatusOr<Multigraph<Order>> DropHeavyEdges(
      const Multigraph<Order>& graph, RenamedEdges<Order> contracted,
      std::size_t depth) {
    const absl::StatusOr<std::vector<Position>> positions =
        SolveSample(graph, contracted, depth);
    if (!positions.ok()) return positions.status();
    const GatheredEdges<Order> copies(contracted, *positions, parallelism_);
    OrderedGraph forest = OrderedGraphAccess::Wrap(copies.edges());
    if (!factory_follows_tie_rule_) forest = WithoutTies(forest);
    const absl::StatusOr<std::unique_ptr<CheckedOracle>> oracle =
        CheckedOracle::Build(options_.oracle_factory, forest, parallelism_);
    if (!oracle.ok()) return oracle.status();

    const LightEdgeFilter<Order> filter(contracted, graph.num_edges(),
                                        ForestEdges(copies.edges()), *positions,
                                        **oracle, parallelism_);
    std::atomic<std::size_t> queries{0};
    Multigraph<Order> light =
        graph.Derive(contracted.num_vertices(), parallelism_,
                     [&](std::size_t r, Writer& writer) {
                       queries += filter.Filter(graph.runs()[r], writer);
                     });
    const absl::Status status = (*oracle)->status();
    if (!status.ok()) return status;
    work_[depth].oracle_queries += queries;
    work_[depth].light_edges += light.num_edges();
    return light;
  }

  // The positions of the edges of a random sample's forest, ascending.
  absl::StatusOr<std::vector<Position>> SolveSample(
      const Multigraph<Order>& graph, RenamedEdges<Order> contracted,
      std::size_t depth) {
    const Multigraph<Order> sample = Sample(graph, contracted);
    work_[depth].sampled_edges += sample.num_edges();
    ChosenEdges chosen(sample.num_vertices());
    const absl::Status status = Solve(sample, depth + 1, chosen);
    if (!status.ok()) return status;
    return chosen.Sorted<Position>(graph.edges().size(), parallelism_);
  }

  // Takes each edge independently, by drawing the gaps between those taken.
  Multigraph<Order> Sample(const Multigraph<Order>& graph,
                           RenamedEdges<Order> contracted) {
    const double rate = options_.sampling_rate.value_or(
        std::min(0.5, std::sqrt(contracted.num_vertices() /
                                static_cast<double>(graph.num_edges()))));
    const double scale = 1 / std::log1p(-rate);
    const std::uint64_t seed = random_.Next();
    const auto write = [&](std::size_t r, Writer& writer) {
      const Range run = graph.runs()[r];
      Random random(Random(seed + r).Next());
      const auto gap = [&] {
        return static_cast<std::size_t>(
            std::min(0x1p32, std::log(random.Fraction()) * scale));
      };
      Position taken[kScanBlock];
      for (std::size_t i = run.begin + gap(); i < run.end;) {
        // Drawn first and read afterwards, so that the reads overlap.
        std::size_t count = 0;
        for (; count < kScanBlock && i < run.end; i += 1 + gap()) {
          taken[count++] = static_cast<Position>(i);
        }
        for (const Position position : absl::MakeSpan(taken, count)) {
          const auto edge = contracted[position];
          writer.AddIf(edge.u != edge.v, edge, position);
        }
      }
    };
    return graph.Derive(contracted.num_vertices(), parallelism_, write);
  }

  const KktOptions& options_;
  const bool factory_follows_tie_rule_;
  const Parallelism& parallelism_;
  Random random_;
  std::vector<KktLevel> work_;
};

}  // namespace

absl::StatusOr<SpanningForest> KktWithOracle(const OrderedGraph& graph,
                                             const KktOptions& options,
                                             bool factory_follows_tie_rule) {
  absl::Status status = CheckOptions(options);
  if (!status.ok()) return status;
  ChosenEdges chosen(graph.num_vertices());
  VisitEdges(graph, [&](auto edges) {
    KktRun<typename decltype(edges)::Order> run(options,
                                                factory_follows_tie_rule);
    status = run.Solve({edges, options.parallelism}, /*depth=*/0, chosen);
    if (options.work != nullptr) *options.work = run.TakeWork();
  });
  if (!status.ok()) return status;
  return chosen.Finish(graph, options.parallelism);
}

}  // namespace mst::internal
