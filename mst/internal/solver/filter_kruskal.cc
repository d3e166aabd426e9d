#include "mst/internal/solver/filter_kruskal.h"

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "mst/base/prefetch.h"
#include "mst/base/random.h"
#include "mst/graph/disjoint_sets.h"
#include "mst/graph/internal/first_batch.h"
#include "mst/graph/internal/key_scan.h"
#include "mst/graph/internal/sorted_edges.h"
#include "mst/internal/solver/boruvka.h"
#include "mst/internal/solver/chosen_edges.h"
#include "mst/internal/solver/tree_labels.h"

namespace mst::internal {
namespace {

// Up to this many edges, one more pass costs more than sorting them all.
constexpr std::size_t kMinQuota = 512;

// A filter that works needs two batches, and seldom a third.
constexpr int kMaxBatches = 3;

template <typename Order>
class FilterKruskalRun {
 public:
  FilterKruskalRun(EdgeArray<Order> edges, const std::vector<bool>* is_excluded,
                   const Parallelism& parallelism, DisjointSets& trees,
                   ChosenEdges& chosen)
      : edges_(edges),
        is_excluded_(is_excluded),
        parallelism_(parallelism),
        trees_(trees),
        chosen_(chosen) {}

  // Returns false if it leaves the forest unfinished, since the filter fails.
  // Samples decide when that is, but no sample can raise the number of batches
  // or the size of one.
  bool Run() {
    std::size_t quota = FirstQuota(edges_.num_vertices(), edges_.size());
    std::size_t joining_before = edges_.size();
    for (int batches = 0; batches < kMaxBatches; ++batches, quota *= 2) {
      const Plan plan = PlanBatch(quota);
      const bool is_last = Order::IsNone(plan.pivot);
      if (batches > 0 && !is_last && 4 * plan.joining > joining_before) break;
      joining_before = plan.joining;

      std::optional<Batch> batch =
          CollectBatch(chosen_.num_trees() == edges_.num_vertices()
                           ? TreeLabels()
                           : TreeLabels(trees_, SampleEnds(), parallelism_),
                       plan);
      if (!batch) break;
      JoinTrees(*std::move(batch));
      if (is_last || chosen_.num_trees() == 1) return true;
    }
    return false;
  }

 private:
  using Rank = typename Order::Rank;
  using Record = RankedEdge<Order>;

  struct Plan {
    Rank pivot;            // kNoRank, for all edges that join two trees.
    std::size_t joining;   // About how many such edges there are.
    std::size_t max_size;  // A larger batch shows that the sample misled.
  };

  struct Batch {
    Buffer<Record> edges;
    Runs runs;
  };

  // Plans for about `quota` of the edges that join two trees, or for all if
  // there are few more than that.
  Plan PlanBatch(std::size_t quota) {
    const std::size_t size = edges_.size();
    if (size <= kMinQuota) return {Order::kNoRank, size, size};
    // Sorting holds two copies of a batch; this keeps them to one of the graph.
    const std::size_t half = (size + edges_.num_vertices()) / 2;
    const std::size_t most = half * 9 / 10 + kMinQuota;
    quota = std::clamp(quota, kMinQuota / 2, most);

    const auto samples_in_quota =
        std::clamp<std::size_t>(quota / 256, 16, 1024);
    const std::size_t samples = size * samples_in_quota / quota + 1;
    std::vector<Rank> ranks = SampleJoiningEdges(samples);
    Plan plan = {Order::kNoRank, ranks.size() * size / samples,
                 std::min(4 * quota, half + (1 << 16))};
    if (plan.joining <= std::min(most, quota + quota / 2)) return plan;
    const auto pivot = ranks.begin() + static_cast<std::ptrdiff_t>(std::min(
                                           samples_in_quota, ranks.size() - 1));
    std::nth_element(ranks.begin(), pivot, ranks.end(), [this](Rank a, Rank b) {
      return edges_.order().Precedes(a, b);
    });
    plan.pivot = *pivot;
    return plan;
  }

  absl::Span<Position> KeepAllowed(absl::Span<Position> edges) const {
    if (is_excluded_ == nullptr) return edges;
    return KeepIf(edges,
                  [this](Position i) { return !(*is_excluded_)[Offset(i)]; });
  }

  // Those of `count` random edges that join two trees.
  std::vector<Rank> SampleJoiningEdges(std::size_t count) {
    std::vector<Position> sample(count);
    for (Position& position : sample) position = RandomEdge();
    absl::Span<Position> joining = KeepAllowed(absl::MakeSpan(sample));
    if (chosen_.num_trees() < edges_.num_vertices()) {
      joining = KeepIf(
          joining, [this](Position i) { edges_.PrefetchEdge(i); },
          [this](Position i) {
            return trees_.Root(edges_[i].u) != trees_.Root(edges_[i].v);
          });
    }
    std::vector<Rank> ranks;
    ranks.reserve(joining.size());
    for (const Position i : joining) ranks.push_back(edges_.rank(i));
    return ranks;
  }

  // The edges that join two trees and do not come after the pivot, or nothing
  // if they are too many. No edge of an earlier batch is among them: each now
  // lies within a tree.
  std::optional<Batch> CollectBatch(const TreeLabels labels,
                                    const Plan& plan) const {
    const Runs runs = Split(edges_.size(), parallelism_);
    Batch batch = {Buffer<Record>(edges_.size()), runs};
    std::atomic<std::size_t> total{0};
    ForEachRun(runs, parallelism_, [&](std::size_t r) {
      const EdgeArray<Order> edges = edges_;
      const Rank last = plan.pivot;
      Record* out = batch.edges.data() + runs[r].begin;
      ForEachBlockUpTo(edges, runs[r], last, [&](absl::Span<Position> block) {
        const Record* const first = out;
        for (const Position i : labels.KeepJoining(edges, KeepAllowed(block))) {
          const Record record = {edges.rank(i), edges[i].u, edges[i].v};
          PrefetchBeyond(out);
          *out = record;
          out += !edges.order().Precedes(last, record.rank);
        }
        return (total += static_cast<std::size_t>(out - first)) <=
               plan.max_size;
      });
      batch.runs[r].end = static_cast<std::size_t>(out - batch.edges.data());
    });
    if (total > plan.max_size) return std::nullopt;
    return batch;
  }

  void JoinTrees(Batch batch) {
    ConsumeBestFirst(std::move(batch.edges), batch.runs, edges_.order(),
                     parallelism_,
                     [this](absl::Span<const Record> edges) { Join(edges); });
  }

  // Kruskal's loop, with the misses of later edges already under way.
  void Join(absl::Span<const Record> edges) {
    Position* const first = chosen_.end();
    Position* last = first;
    ForEachFetchingAhead(
        0, edges.size(),
        [&](std::size_t i) {
          trees_.PrefetchVertex(edges[i].u);
          trees_.PrefetchVertex(edges[i].v);
        },
        [&](std::size_t i) {
          trees_.PrefetchParent(edges[i].u);
          trees_.PrefetchParent(edges[i].v);
        },
        [&](std::size_t i) {
          *last = edges[i].position();
          last += trees_.Union(edges[i].u, edges[i].v);
        });
    chosen_.Grow(static_cast<VertexId>(last - first));
  }

  Position RandomEdge() { return Position{random_.Below(edges_.size())}; }

  std::vector<VertexId> SampleEnds() {
    std::vector<VertexId> ends(64);
    for (VertexId& end : ends) end = edges_[RandomEdge()].u;
    return ends;
  }

  const EdgeArray<Order> edges_;
  const std::vector<bool>* const is_excluded_;
  const Parallelism& parallelism_;
  DisjointSets& trees_;
  ChosenEdges& chosen_;
  Random random_{0};  // Affects the time alone, never the result.
};

}  // namespace

bool TryFilterKruskal(const OrderedGraph& graph,
                      const std::vector<bool>* is_excluded,
                      const Parallelism& parallelism, DisjointSets& trees,
                      ChosenEdges& chosen) {
  return VisitEdges(graph, [&](auto edges) {
    return FilterKruskalRun(edges, is_excluded, parallelism, trees, chosen)
        .Run();
  });
}

SpanningForest FilterKruskal(const OrderedGraph& graph,
                             const Parallelism& parallelism) {
  ChosenEdges chosen(graph.num_vertices());
  if (graph.num_edges() > 0) {
    DisjointSets trees(graph.num_vertices());
    if (!TryFilterKruskal(graph, nullptr, parallelism, trees, chosen)) {
      FinishWithBoruvka(graph, std::move(trees), parallelism, chosen);
    }
  }
  return chosen.Finish(graph, parallelism);
}

}  // namespace mst::internal
