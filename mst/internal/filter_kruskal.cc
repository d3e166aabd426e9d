#include "mst/internal/filter_kruskal.h"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

#include "mst/graph/disjoint_sets.h"
#include "mst/graph/internal/key_scan.h"
#include "mst/graph/internal/prefetch.h"
#include "mst/graph/internal/random.h"
#include "mst/graph/internal/sorted_edges.h"
#include "mst/internal/chosen_edges.h"
#include "mst/internal/tree_labels.h"

namespace mst::internal {
namespace {

// Up to this many edges, one more pass costs more than sorting them all.
constexpr std::size_t kMinQuota = 512;

// After the best cn edges of a random graph about 2m e^(-2c) others still join
// two trees, and this c makes the sum least. A dense graph takes enough to be
// connected at once, if that is cheaper than a second pass.
std::size_t FirstQuota(std::size_t num_vertices, std::size_t num_edges) {
  const auto n = static_cast<double>(num_vertices);
  const auto m = static_cast<double>(num_edges);
  const double balanced = n * std::log(4 * m / n + 1) / 2;
  return static_cast<std::size_t>(
      std::max(balanced, std::min(m / 128, n * std::log(n))));
}

template <typename Order>
class FilterKruskalRun {
 public:
  FilterKruskalRun(EdgeArray<Order> edges, const Parallelism& parallelism,
                   ChosenEdges& chosen)
      : edges_(edges),
        parallelism_(parallelism),
        chosen_(chosen),
        trees_(edges.num_vertices()) {}

  void Run() {
    std::size_t quota = FirstQuota(edges_.num_vertices(), edges_.size());
    TreeLabels labels;
    while (true) {
      const Rank pivot = ChoosePivot(labels, quota);
      JoinTrees(CollectBatch(std::move(labels), pivot));
      if (Order::IdOf(pivot) == kNoEdge || chosen_.num_trees() == 1) return;
      labels = TreeLabels(trees_, SampleEnds(), parallelism_);
      quota = std::min(2 * quota, edges_.size());
    }
  }

 private:
  using Rank = typename Order::Rank;
  using Record = RankedEdge<Order>;

  struct Batch {
    Buffer<Record> edges;
    Runs runs;
  };

  // A rank that about `quota` of the edges that join two trees do not come
  // after, or kNoRank if there are few more than that.
  Rank ChoosePivot(const TreeLabels& labels, std::size_t quota) {
    const std::size_t size = edges_.size();
    if (size <= kMinQuota) return Order::kNoRank;
    // Sorting holds two copies of a batch; this keeps them to one of the graph.
    const std::size_t most =
        (size + edges_.num_vertices()) * 9 / 20 + kMinQuota;
    quota = std::clamp(quota, kMinQuota / 2, most);

    const auto samples_in_quota =
        std::clamp<std::size_t>(quota / 256, 16, 1024);
    std::vector<EdgeId> sample(size * samples_in_quota / quota + 1);
    for (EdgeId& position : sample) position = random_.Below(size);
    std::vector<Rank> ranks;
    for (const EdgeId i : labels.KeepJoining(edges_, absl::MakeSpan(sample))) {
      ranks.push_back(edges_.rank(i));
    }
    if (ranks.size() * quota <=
        samples_in_quota * std::min(most, quota + quota / 2)) {
      return Order::kNoRank;
    }
    const auto pivot =
        ranks.begin() + static_cast<std::ptrdiff_t>(samples_in_quota);
    std::nth_element(ranks.begin(), pivot, ranks.end(), [this](Rank a, Rank b) {
      return edges_.order().Precedes(a, b);
    });
    return *pivot;
  }

  // The edges that join two trees and do not come after `pivot`. No edge of an
  // earlier batch is among them: each now lies within a tree.
  Batch CollectBatch(const TreeLabels labels, Rank pivot) const {
    const Runs runs = Split(edges_.size(), parallelism_);
    Batch batch = {Buffer<Record>(edges_.size()), runs};
    ForEachRun(runs, parallelism_, [&](std::size_t r) {
      const EdgeArray<Order> edges = edges_;
      const Rank last = pivot;
      Record* out = batch.edges.data() + runs[r].begin;
      ForEachBlockUpTo(edges, runs[r], last, [&](absl::Span<EdgeId> block) {
        for (const EdgeId i : labels.KeepJoining(edges, block)) {
          const Record record = {edges.rank(i), edges[i].u, edges[i].v};
          *out = record;
          out += !edges.order().Precedes(last, record.rank);
        }
        return true;
      });
      batch.runs[r].end = static_cast<std::size_t>(out - batch.edges.data());
    });
    return batch;
  }

  void JoinTrees(Batch batch) {
    ConsumeBestFirst(std::move(batch.edges), batch.runs, edges_.order(),
                     parallelism_,
                     [this](absl::Span<const Record> edges) { Join(edges); });
  }

  // Kruskal's loop, with the misses of later edges already under way.
  void Join(absl::Span<const Record> edges) {
    EdgeId* const first = chosen_.end();
    EdgeId* last = first;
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
          *last = edges[i].id();
          last += trees_.Union(edges[i].u, edges[i].v);
        });
    chosen_.Grow(static_cast<VertexId>(last - first));
  }

  std::vector<VertexId> SampleEnds() {
    std::vector<VertexId> ends(64);
    for (VertexId& end : ends) end = edges_[random_.Below(edges_.size())].u;
    return ends;
  }

  const EdgeArray<Order> edges_;
  const Parallelism& parallelism_;
  ChosenEdges& chosen_;
  DisjointSets trees_;
  Random random_{0};  // Affects the time alone, never the result.
};

}  // namespace

SpanningForest FilterKruskal(const OrderedGraph& graph,
                             const Parallelism& parallelism) {
  ChosenEdges chosen(graph.num_vertices());
  if (graph.num_edges() > 0) {
    VisitEdges(graph, [&](auto edges) {
      FilterKruskalRun(edges, parallelism, chosen).Run();
    });
  }
  return chosen.Finish(graph.num_edges(), parallelism);
}

}  // namespace mst::internal
