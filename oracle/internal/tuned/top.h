// The answers of the default oracle for vertices that are far apart.
//
// As in the paper's section 3.3, the levels from the top up have so few nodes
// that their answers can be worked out in advance, and each vertex keeps the
// worst edge on its way up to the top. If two vertices lie under different
// nodes there, the answer is the worst of three: their two ways, and the path
// between those nodes.
//
// If they lie under one node and their ways differ, the answer is the worse of
// the two ways, since that edge cannot be on the part that they share. This
// serves the trees in which one node is a giant, such as the minimum spanning
// tree of a random graph.

#ifndef MST_ORACLE_INTERNAL_TUNED_TOP_H_
#define MST_ORACLE_INTERNAL_TUNED_TOP_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/base/random.h"
#include "mst/graph/internal/sorted_edges.h"
#include "mst/oracle/internal/tuned/levels.h"

namespace mst::internal {

// A vertex's way up to the top. Without padding, since the fewer bytes these
// take, the more of them stay in the cache.
#pragma pack(push, 1)
template <typename Rank>
struct WayToTop {
  Rank worst;
  std::uint8_t node;  // The spare one, if the tree ends lower down.
};
#pragma pack(pop)

template <typename Order>
class Top {
 public:
  using Rank = typename Order::Rank;

  // Takes levels.top_edges.
  Top(Levels<Order>& levels, const Parallelism& parallelism)
      : width_(std::size_t{levels.num_top_nodes()} + 1) {
    FillPaths(std::move(levels.top_edges), levels.order);
    FindWays(levels, parallelism);
    has_giant_ = Order::kHasKeys && HasGiantNode();
  }

  // There is a spare vertex after the last.
  void PrefetchVertex(VertexId v) const { PrefetchObject(ways_[v]); }

  // Whether WorstBetween has the answer. Different ways under one node count
  // only where far pairs depend on them: near pairs have them about half of the
  // time, and a branch that cannot be predicted costs more than a climb.
  bool Settles(VertexId u, VertexId v) const {
    const Way& a = ways_[u];
    const Way& b = ways_[v];
    if (!has_giant_) return a.node != b.node;
    const auto edge_of = [](Rank rank) {
      return static_cast<EdgeId>(Order::EdgeOf(rank));
    };
    return ((EdgeId{a.node} ^ b.node) |
            (edge_of(a.worst) ^ edge_of(b.worst))) != 0;
  }

  // Two comparisons, and so few instructions that many queries can wait for
  // their ways at once.
  Rank WorstBetween(VertexId u, VertexId v, const Order& order) const {
    const Way& a = ways_[u];
    const Way& b = ways_[v];
    return order.Worst(order.Worst(a.worst, b.worst),
                       paths_[a.node * width_ + b.node]);
  }

  std::size_t bytes() const { return paths_.bytes() + ways_.bytes(); }

 private:
  using Way = WayToTop<Rank>;

  Rank& path(std::size_t a, std::size_t b) { return paths_[a * width_ + b]; }

  // Kruskal's algorithm: an edge is the answer for all the pairs that it joins.
  void FillPaths(Buffer<RankedEdge<Order>> edges, const Order& order) {
    paths_.Reset(width_ * width_);
    std::fill_n(paths_.data(), paths_.size(), Order::kNoRank);
    for (std::size_t node = 0; node < width_; ++node) {
      path(node, node) = {};  // The best rank, if there are keys.
    }
    std::vector<std::size_t> next(width_);  // A ring through each tree.
    std::iota(next.begin(), next.end(), std::size_t{0});
    const auto join = [&](const RankedEdge<Order>& edge) {
      std::size_t a = edge.u;
      do {
        std::size_t b = edge.v;
        do {
          path(a, b) = path(b, a) = edge.rank;
        } while ((b = next[b]) != edge.v);
      } while ((a = next[a]) != edge.u);
      std::swap(next[edge.u], next[edge.v]);
    };
    const Runs all = {{0, edges.size()}};
    ConsumeBestFirst(std::move(edges), all, order, {}, [&](auto piece) {
      std::for_each(piece.begin(), piece.end(), join);
    });
  }

  void FindWays(const Levels<Order>& levels, const Parallelism& parallelism) {
    ways_.Reset(width_);
    for (std::size_t node = 0; node < width_; ++node) {
      ways_[node] = {{}, static_cast<std::uint8_t>(node)};
    }
    for (std::size_t t = levels.top; t-- > 0;) {
      ways_ =
          HandDown(levels.all[t], ways_, parallelism,
                   [order = levels.order, is_last = t + 1 == levels.top](
                       std::size_t, Rank pick, const Way& rest) {
                     return Way{is_last ? pick : order.Worst(pick, rest.worst),
                                rest.node};
                   });
    }
  }

  // Whether many random pairs lie under one node, as they do in a star.
  bool HasGiantNode() const {
    const std::size_t pairs = std::min<std::size_t>(ways_.size() / 16, 256);
    Random random(0);
    std::size_t together = 0;
    for (std::size_t i = 0; i < pairs; ++i) {
      const std::uint8_t node = ways_[random.Below(ways_.size())].node;
      together += node == ways_[random.Below(ways_.size())].node;
    }
    return 32 * together > pairs;
  }

  std::size_t width_;   // The nodes of the top, and a spare one.
  Buffer<Rank> paths_;  // The worst edge between each two of them.
  Buffer<Way> ways_;
  bool has_giant_ = false;
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_TUNED_TOP_H_
