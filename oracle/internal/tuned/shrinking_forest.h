// Borůvka's steps on a forest, which keep each node's pick.

#ifndef MST_ORACLE_INTERNAL_TUNED_SHRINKING_FOREST_H_
#define MST_ORACLE_INTERNAL_TUNED_SHRINKING_FOREST_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/base/select.h"
#include "mst/boruvka/clusters.h"
#include "mst/boruvka/multigraph.h"
#include "mst/boruvka/picks.h"
#include "mst/graph/internal/sorted_edges.h"
#include "mst/oracle/internal/tuned/level.h"

namespace mst::internal {

// Edges as PickBestEdges is to see them here. An offer is a LevelNode, whose
// `parent` holds the exclusive or of the edge's ends for now. So a node knows
// the far end of its pick without reading the edge again.
template <typename ArrayOrder>
class Offers : public EdgeArray<ArrayOrder> {
 public:
  using IdOrder = IdOrderOf<ArrayOrder>;

  struct Order {
    using Rank = LevelNode<typename IdOrder::Rank>;

    static constexpr bool kHasKeys = IdOrder::kHasKeys;
    static constexpr Rank kNoRank = {IdOrder::kNoRank, 0};

    bool Precedes(Rank a, Rank b) const {
      return by_id.Precedes(a.pick, b.pick);
    }
    Rank Best(Rank a, Rank b) const {
      const bool is_a = Precedes(a, b);
      if constexpr (!kHasKeys) return is_a ? a : b;
      return {by_id.Best(a.pick, b.pick), Select(is_a, a.parent, b.parent)};
    }
    void PrefetchWeight(Rank offer) const { by_id.PrefetchWeight(offer.pick); }

    IdOrder by_id;
  };

  explicit Offers(const Multigraph<ArrayOrder, EdgeId>& graph)
      : EdgeArray<ArrayOrder>(graph.edges()), ids_(graph.origins()) {}

  Order order() const { return {EdgeArray<ArrayOrder>::order().ById()}; }

  EdgeId id(std::size_t i) const {
    return ids_ == nullptr ? static_cast<EdgeId>(i) : ids_[i];
  }
  typename Order::Rank rank(std::size_t i) const {
    return {IdOrder::MakeRank(this->key(i), id(i)),
            (*this)[i].u ^ (*this)[i].v};
  }

 private:
  const EdgeId* ids_;
};

template <typename ArrayOrder>
class ShrinkingForest {
 public:
  using Order = IdOrderOf<ArrayOrder>;
  using Rank = typename Order::Rank;

  ShrinkingForest(EdgeArray<ArrayOrder> edges, const Parallelism& parallelism)
      : forest_(edges, parallelism),
        parallelism_(parallelism),
        picked_by_(2 * (edges.size() + 1)),
        roots_(edges.size()) {
    ParallelFor(picked_by_.size(), parallelism, [this](Range range) {
      std::fill_n(&picked_by_[range.begin], range.size(), false);
    });
  }

  VertexId num_nodes() const { return forest_.num_vertices(); }

  // Takes one step. Returns nothing if that reveals a cycle.
  std::optional<Level<Rank>> Step() {
    Buffer<Node> nodes =
        PickBestEdges(Offers(forest_), forest_.runs(), parallelism_);
    Buffer<VertexId> links = MarkAndLink(nodes);
    const Runs root_runs = DropPicks();
    const Clusters clusters = LabelFromRoots(std::move(links), roots_.data(),
                                             root_runs, parallelism_);
    // In a forest the only edges within a cluster are its picks.
    const std::size_t unpicked = forest_.num_edges();
    forest_.Contract(clusters.labels.data(), clusters.count, parallelism_);
    if (forest_.num_edges() != unpicked) return std::nullopt;

    ParallelFor(nodes.size(), parallelism_, [&](Range range) {
      for (std::size_t v = range.begin; v < range.end; ++v) {
        nodes[v].parent = clusters.labels[v];
      }
    });
    return Level<Rank>{std::move(nodes), clusters.count};
  }

  Buffer<RankedEdge<Order>> CopyEdges() const {
    Buffer<RankedEdge<Order>> copies(forest_.num_edges());
    RankedEdge<Order>* out = copies.data();
    const Offers edges(forest_);
    for (const Range& run : forest_.runs()) {
      for (std::size_t i = run.begin; i < run.end; ++i) {
        *out++ = {edges.rank(i).pick, edges[i].u, edges[i].v};
      }
    }
    return copies;
  }

 private:
  using Node = LevelNode<Rank>;

  // Marks each node's pick, and returns a link to its far end.
  Buffer<VertexId> MarkAndLink(const Buffer<Node>& nodes) {
    Buffer<VertexId> links(nodes.size());
    const auto marks_of = [picks = nodes.data(), marks = picked_by_.data(),
                           spare = picked_by_.size() / 2 - 1](std::size_t v) {
      return &marks[2 * Min<std::size_t>(Order::EdgeOf(picks[v].pick), spare)];
    };
    ParallelFor(num_nodes(), parallelism_, [&](Range range) {
      ForEachFetchingAhead(
          range.begin, range.end, [=](std::size_t v) { Prefetch(marks_of(v)); },
          [=, picks = nodes.data(), out = links.data()](std::size_t v) {
            const VertexId far = static_cast<VertexId>(v) ^ picks[v].parent;
            out[v] = LinkTo(far);
            // Only the spare mark has more than one writer.
            __atomic_store_n(marks_of(v) + (v < far), true, __ATOMIC_RELAXED);
          });
    });
    return links;
  }

  // Keeps the edges that no node has picked. Lists one end of each edge that
  // both ends have picked in `roots_`, and returns the runs of that list.
  Runs DropPicks() {
    Runs runs = forest_.runs();
    const auto write = [&, offers = Offers(forest_)](std::size_t r,
                                                     auto& writer) {
      // Local copies stay in registers.
      auto out = writer;
      const Offers edges = offers;
      const bool* const marks = picked_by_.data();
      VertexId* root = roots_.data() + runs[r].begin;
      for (auto [i, end] = runs[r]; i < end; ++i) {
        const auto edge = edges[i];
        const std::size_t id = edges.id(i);
        const int pickers = int{marks[2 * id]} + int{marks[2 * id + 1]};
        *root = edge.u;
        root += pickers >> 1;
        out.AddIf(pickers == 0, edge, static_cast<EdgeId>(id));
      }
      runs[r].end = static_cast<std::size_t>(root - roots_.data());
      writer = out;
    };
    forest_.Rewrite(num_nodes(), parallelism_, write);
    return runs;
  }

  Multigraph<ArrayOrder, EdgeId> forest_;
  const Parallelism& parallelism_;
  Buffer<bool>
      picked_by_;  // Two for each id, one for each end; then a spare pair.
  Buffer<VertexId> roots_;  // Within a step.
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_TUNED_SHRINKING_FOREST_H_
