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
#include "mst/graph/internal/gathered_edges.h"
#include "mst/internal/kkt/contraction.h"
#include "mst/internal/kkt/light_edge_filter.h"
#include "mst/internal/kkt/sample.h"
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
  explicit KktRun(const KktOptions& options)
      : options_(options),
        parallelism_(options.parallelism),
        random_(options.seed) {}

  // Adds the origins of the edges of the optimal forest of `input` to `chosen`.
  absl::Status Solve(Multigraph<Order> input, std::size_t depth,
                     ChosenEdges& chosen) {
    if (input.num_edges() == 0) return absl::OkStatus();
    CountCall(input, depth);

    const Graph graph = TakeBoruvkaSteps(std::move(input), depth, chosen);
    if (graph.num_vertices() <= 1) return absl::OkStatus();

    const absl::StatusOr<std::vector<Position>> forest =
        SolveSample(graph, depth);
    if (!forest.ok()) return forest.status();

    absl::StatusOr<Multigraph<Order>> light =
        DropHeavyEdges(graph, *forest, depth);
    if (!light.ok()) return light.status();

    Position* const first = chosen.end();
    absl::Status status = Solve(*std::move(light), depth + 1, chosen);
    graph.storage().TraceBack(absl::MakeSpan(first, chosen.end()),
                              parallelism_);
    return status;
  }

  std::vector<KktLevel> TakeWork() { return std::move(work_); }

 private:
  using Graph = ContractedGraph<Order>;

  void CountCall(const Multigraph<Order>& graph, std::size_t depth) {
    if (depth == work_.size()) work_.emplace_back();
    work_[depth].calls += 1;
    work_[depth].vertices += graph.num_vertices();
    work_[depth].edges += graph.num_edges();
  }

  Graph TakeBoruvkaSteps(Multigraph<Order> input, std::size_t depth,
                         ChosenEdges& chosen) {
    const VertexId trees_before = chosen.num_trees();
    Graph graph(std::move(input), options_.boruvka_steps, parallelism_, chosen);
    work_[depth].chosen_edges += trees_before - chosen.num_trees();
    return graph;
  }

  // The positions of the edges of a random sample's forest, ascending.
  absl::StatusOr<std::vector<Position>> SolveSample(const Graph& graph,
                                                    std::size_t depth) {
    const auto num_edges = static_cast<double>(graph.storage().num_edges());
    const double rate = options_.sampling_rate.value_or(
        std::min(0.5, std::sqrt(graph.num_vertices() / num_edges)));
    Multigraph<Order> sample =
        Sample(graph, rate, random_.Next(), parallelism_);
    work_[depth].sampled_edges += sample.num_edges();
    ChosenEdges chosen(sample.num_vertices());
    const absl::Status status = Solve(std::move(sample), depth + 1, chosen);
    if (!status.ok()) return status;
    return chosen.Sorted<Position>(graph.storage().edges().size(),
                                   parallelism_);
  }

  // Returns the F-light edges, where F has the edges at `positions`.
  absl::StatusOr<Multigraph<Order>> DropHeavyEdges(
      const Graph& graph, const std::vector<Position>& positions,
      std::size_t depth) {
    const GatheredEdges<Order> copies(graph.edges(), positions, parallelism_);
    OrderedGraph forest = OrderedGraphAccess::Wrap(copies.edges());
    const auto oracle = BuildOracle(forest);
    if (!oracle.ok()) return oracle.status();

    const LightEdgeFilter<Order> filter(
        graph, ForestEdges(copies.edges(), positions.data()), **oracle,
        parallelism_);
    std::atomic<std::size_t> queries{0};
    Multigraph<Order> light = graph.storage().Derive(
        graph.num_vertices(), parallelism_, [&](std::size_t r, auto& writer) {
          queries += filter.Filter(r, writer);
        });
    const absl::Status status = (*oracle)->status();
    if (!status.ok()) return status;
    work_[depth].oracle_queries += queries;
    work_[depth].light_edges += light.num_edges();
    return light;
  }

  // Only the tie rule keeps the light edges few where weights are equal. Once
  // an oracle says that it does not follow the rule, `forest` is given no ties.
  absl::StatusOr<std::unique_ptr<CheckedOracle>> BuildOracle(
      OrderedGraph& forest) {
    const auto build = [&] {
      return CheckedOracle::Build(options_.oracle_factory, forest,
                                  parallelism_);
    };
    if (oracles_follow_tie_rule_) {
      auto oracle = build();
      if (!oracle.ok() || (*oracle)->FollowsTieRule()) return oracle;
      oracles_follow_tie_rule_ = false;
    }
    forest = WithoutTies(forest);
    return build();
  }

  const KktOptions& options_;
  const Parallelism& parallelism_;
  Random random_;
  bool oracles_follow_tie_rule_ = true;
  std::vector<KktLevel> work_;
};

}  // namespace

absl::StatusOr<SpanningForest> KktWithOracle(const OrderedGraph& graph,
                                             const KktOptions& options) {
  absl::Status status = CheckOptions(options);
  if (!status.ok()) return status;
  ChosenEdges chosen(graph.num_vertices());
  VisitEdges(graph, [&](auto edges) {
    KktRun<typename decltype(edges)::Order> run(options);
    status = run.Solve({edges, options.parallelism}, /*depth=*/0, chosen);
    if (options.work != nullptr) *options.work = run.TakeWork();
  });
  if (!status.ok()) return status;
  return chosen.Finish(graph, options.parallelism);
}

}  // namespace mst::internal
