// The Borůvka tree of the default oracle: a plain one, without the paper's
// splitting and unmarking.
//
// The nodes of level 0 are the vertices, and those of the next level are the
// clusters that their picks form. A node's *way* leads up from parent to
// parent, over the edges that those picked. The worst edge between two vertices
// is the worst on their two ways up to where they meet (King's lemma).

#ifndef MST_ORACLE_INTERNAL_TUNED_LEVELS_H_
#define MST_ORACLE_INTERNAL_TUNED_LEVELS_H_

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <new>
#include <optional>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/boruvka/multigraph.h"
#include "mst/boruvka/step.h"
#include "mst/graph/internal/key_scan.h"
#include "mst/graph/internal/sorted_edges.h"

namespace mst::internal {

// A root has the pick kNoRank, and its parent is the spare node that follows
// the last of each level. So has the spare node itself.
template <typename Rank>
struct Level {
  std::size_t size() const { return picks.size() - 1; }
  VertexId parent(VertexId node) const { return clusters.labels[node]; }

  Buffer<Rank> picks;
  Clusters clusters;
};

// `Order` names the edges by their ids.
template <typename Order>
struct Levels {
  using Rank = typename Order::Rank;

  VertexId num_vertices() const { return static_cast<VertexId>(all[0].size()); }
  VertexId num_top_nodes() const { return all[top - 1].clusters.count; }

  // For two different vertices.
  Rank WorstBetween(VertexId u, VertexId v) const {
    Rank worst = all[0].picks[u];
    for (auto level = all.begin(); u != v; ++level) {
      worst = order.Worst(worst, order.Worst(level->picks[u], level->picks[v]));
      u = level->parent(u);
      v = level->parent(v);
    }
    return worst;
  }

  Order order;
  std::vector<Level<Rank>> all;  // The last has only roots.
  // The lowest level above 0 with so few nodes that a byte can number them, and
  // that a table of all their pairs is small beside the vertices.
  std::size_t top = 0;
  Buffer<RankedEdge<Order>> top_edges;  // Between its nodes, by ascending id.
};

// Edge i is called names[i], if there are `names`; they ascend. Returns nothing
// if the edges have a cycle. O(n) time and comparisons.
template <typename StepOrder>
std::optional<Levels<IdOrderOf<StepOrder>>> BuildLevels(
    EdgeArray<StepOrder> edges, absl::Span<const EdgeId> names,
    const Parallelism& parallelism);

// Implementation details follow.

// The steps rank edges by their positions in the shrinking forest, and the
// levels by their ids.
template <typename StepOrder>
class ShrinkingForest {
 public:
  using Order = IdOrderOf<StepOrder>;
  using Rank = typename Order::Rank;

  ShrinkingForest(EdgeArray<StepOrder> edges, absl::Span<const EdgeId> names,
                  const Parallelism& parallelism)
      : forest_(edges, parallelism, names.empty() ? nullptr : names.data()),
        parallelism_(parallelism) {}

  VertexId num_nodes() const { return forest_.num_vertices(); }

  // Takes one Borůvka step. Returns nothing if that reveals a cycle.
  std::optional<Level<Rank>> Step() {
    BoruvkaStep<StepOrder> step =
        TakeBoruvkaStep(forest_.edges(), forest_.runs(), nullptr, parallelism_);
    Buffer<bool> picked(forest_.edges().size() + 1);
    ParallelFor(picked.size(), parallelism_, [&](Range range) {
      std::fill_n(&picked[range.begin], range.size(), false);
    });
    Level<Rank> level = {MarkAndName(std::move(step.picks), picked.span()),
                         std::move(step.clusters)};
    // In a forest the only edges within a cluster are its picks.
    const std::size_t expected =
        forest_.num_edges() - level.clusters.num_picked;
    Contract(level.clusters, picked.data());
    if (forest_.num_edges() != expected) return std::nullopt;
    return level;
  }

  Buffer<RankedEdge<Order>> CopyEdges() const {
    Buffer<RankedEdge<Order>> copies(forest_.num_edges());
    RankedEdge<Order>* out = copies.data();
    const EdgeArray<StepOrder> edges = forest_.edges();
    for (const Range& run : forest_.runs()) {
      for (std::size_t i = run.begin; i < run.end; ++i) {
        *out++ = {ById(edges.rank(i)), edges[i].u, edges[i].v};
      }
    }
    return copies;
  }

 private:
  using Forest = Multigraph<StepOrder, EdgeId>;
  using Pick = typename StepOrder::Rank;

  Rank ById(Pick pick) const {
    if (StepOrder::IsNone(pick)) return Order::kNoRank;
    return Order::MakeRank(StepOrder::KeyOf(pick),
                           forest_.origin(StepOrder::EdgeOf(pick)));
  }

  // `picked` has a spare entry at its end.
  Buffer<Rank> MarkAndName(Buffer<Pick> picks, absl::Span<bool> picked) const {
    const Pick* const by_position = picks.data();
    Buffer<Rank> by_id = std::move(picks).template ReuseFor<Rank>();
    ParallelFor(by_id.size(), parallelism_, [&](Range nodes) {
      Rank* const out = by_id.data();
      for (std::size_t v = nodes.begin; v < nodes.end; ++v) {
        PrefetchBeyond(&out[v]);
        const Pick pick = by_position[v];
        // Two threads may mark one edge.
        __atomic_store_n(&picked[std::min(Offset(StepOrder::EdgeOf(pick)),
                                          picked.size() - 1)],
                         true, __ATOMIC_RELAXED);
        new (&out[v]) Rank(ById(pick));
      }
    });
    return by_id;
  }

  // Two thirds of the edges are picks, and their labels need not be read.
  void Contract(const Clusters& clusters, const bool* picked) {
    const RenamedEdges<StepOrder> renamed(
        forest_.edges(), clusters.labels.data(), clusters.count);
    const Runs runs = forest_.runs();
    const auto write = [&](std::size_t r, typename Forest::Writer& writer) {
      typename Forest::Writer out = writer;  // A local copy stays in registers.
      Position left[kScanBlock];
      for (std::size_t i = runs[r].begin; i < runs[r].end;) {
        std::size_t count = 0;
        for (; i < runs[r].end && count < kScanBlock; ++i) {
          left[count] = static_cast<Position>(i);
          count += !picked[i];
        }
        ForEachFetchingAhead(
            0, count,
            [&, renamed](std::size_t j) { renamed.PrefetchEdge(left[j]); },
            [&, renamed](std::size_t j) { renamed.PrefetchLabels(left[j]); },
            [&, renamed](std::size_t j) {
              const auto edge = renamed[left[j]];
              out.AddIf(edge.u != edge.v, edge, forest_.origin(left[j]));
            });
      }
      writer = out;
    };
    forest_.Rewrite(clusters.count, parallelism_, write);
  }

  Forest forest_;
  const Parallelism& parallelism_;
};

template <typename StepOrder>
std::optional<Levels<IdOrderOf<StepOrder>>> BuildLevels(
    EdgeArray<StepOrder> edges, absl::Span<const EdgeId> names,
    const Parallelism& parallelism) {
  const auto max_top_nodes = static_cast<VertexId>(
      std::min(std::sqrt(edges.num_vertices() / 8.0), 255.0));
  Levels<IdOrderOf<StepOrder>> levels = {edges.order().ById(), {}, 0, {}};
  ShrinkingForest forest(edges, names, parallelism);
  do {
    auto level = forest.Step();
    if (!level) return std::nullopt;
    levels.all.push_back(*std::move(level));
    if (levels.top == 0 && forest.num_nodes() <= max_top_nodes) {
      levels.top = levels.all.size();
      levels.top_edges = forest.CopyEdges();
    }
  } while (forest.num_nodes() > 0);
  return levels;
}

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_TUNED_LEVELS_H_
