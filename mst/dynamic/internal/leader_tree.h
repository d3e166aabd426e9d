// A shallow stand-in for a growing forest, with the same worst edge between any
// two vertices.
//
// Each vertex has a random priority. The cluster of a vertex at some rank is
// what it reaches over edges up to that rank, and the cluster's leader is the
// vertex of the highest priority in it. A vertex hangs by the edge at which it
// stops being a leader, from a leader that took over. So priorities rise
// along each way up, and climbing over better edges than some rank leads to the
// leader at that rank.
//
// The transformed tree and the stitching are those of Xiangyun Ding, Yan Gu and
// Yihan Sun, "New Algorithms for Incremental Minimum Spanning Trees and
// Temporal Graph Applications". They keep it shallow by rotating, also during
// queries. Priorities do so without any write.
//
// Why it is shallow: list the other vertices by their bottleneck from v, and
// then by when v reached them at it, or was last refreshed if that is later.
// This list does not depend on the priorities, and v's parent is the highest in
// its first group that has anyone above v. Each step up thus draws at least
// evenly from the priorities above, and a way up has at most ln n steps in
// expectation.

#ifndef MST_DYNAMIC_INTERNAL_LEADER_TREE_H_
#define MST_DYNAMIC_INTERNAL_LEADER_TREE_H_

#include "absl/base/optimization.h"
#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/base/random.h"
#include "mst/dynamic/internal/numbered_order.h"
#include "mst/graph/edge.h"
#include "mst/graph/numbered_edge.h"

#include <algorithm>

namespace mst::internal {

// Time goes to cache misses. So a climb reads only a key and a parent, and it
// branches, which lets the processor run ahead into the caller's next call.
template <typename W, typename Less>
class LeaderTree {
 public:
  using Order = NumberedOrder<W, Less>;
  using MaybeEdge = std::optional<NumberedEdge<W>>;

  explicit LeaderTree(Order order) : order_(std::move(order)) {}

  const Order& order() const { return order_; }
  VertexId num_vertices() const { return static_cast<VertexId>(nodes_.size()); }
  VertexId num_edges() const { return num_edges_; }

  // The forest's edges, one at each vertex that is not a root.
  absl::Span<const MaybeEdge> edges() const { return edges_; }

  void GrowTo(VertexId num_vertices);

  // Returns the worst edge of the cycle that `edge` closes, if it does. That
  // one is no longer in the tree.
  MaybeEdge Insert(const NumberedEdge<W>& edge);

  // Hangs the next `count` vertices, in rotation, from their present leaders.
  // That keeps the ways up as short as they can be.
  void Refresh(std::size_t count);

  // The vertex that hangs by the worst edge between the two, or else kNoVertex.
  VertexId HolderOfWorst(VertexId u, VertexId v) const;

  // Of the edge by which `v` hangs. A number is read off the key, which is in
  // the cache by then.
  W WeightAt(VertexId v) const {
    if constexpr (HasKeys<W, Less>()) {
      return CodecOf<W, Less>(order_.objective)
          .template Decode<W>(nodes_[v].key);
    } else {
      return edges_[v]->weight;
    }
  }

  VertexId Root(VertexId v) const;

  void PrefetchVertex(VertexId v) const {
    Prefetch(&nodes_[v]);
    Prefetch(&edges_[v]);
  }

 private:
  using Key = typename Order::Key;

#pragma pack(push, 4)
  struct Node {
    Key key;          // Of its edge. The highest at a root.
    VertexId parent;  // Itself at a root.
  };
#pragma pack(pop)

  // Different for all vertices, and cheaper to compute than to fetch.
  std::uint64_t Priority(VertexId v) const {
    const std::uint64_t bits = (seed_ + v) * 0xBF58476D1CE4E5B9;
    return (bits ^ (bits >> 32)) * 0x94D049BB133111EB;
  }

  // Whether `v` hangs by an edge that precedes `edge`, which has `key`. Every
  // edge precedes none.
  bool HangsBefore(VertexId v, Key key, const MaybeEdge& edge) const {
    if (ABSL_PREDICT_TRUE(nodes_[v].key != key)) return nodes_[v].key < key;
    return edges_[v] && (!edge || order_.Precedes(*edges_[v], *edge));
  }

  VertexId LeaderBefore(VertexId v, Key key, const MaybeEdge& edge) const {
    while (HangsBefore(v, key, edge)) v = nodes_[v].parent;
    return v;
  }

  static void Swap(MaybeEdge& a, MaybeEdge& full) {
    if constexpr (std::is_swappable_v<MaybeEdge>) {
      a.swap(full);
    } else {
      const MaybeEdge held = a;
      a.emplace(*full);
      full.reset();
      if (held) full.emplace(*held);
    }
  }

  Order order_;
  std::uint64_t seed_ = FreshSeed();
  HugeVector<Node> nodes_;
  HugeVector<MaybeEdge> edges_;
  VertexId num_edges_ = 0;
  VertexId next_to_refresh_ = 0;
};

template <typename W, typename Less>
void LeaderTree<W, Less>::GrowTo(VertexId num_vertices) {
  if (num_vertices <= nodes_.size()) return;
  // Both allocations come before the first change, since either may throw.
  if (num_vertices > nodes_.capacity()) {
    const std::size_t capacity =
        std::max<std::size_t>(num_vertices, 2 * nodes_.size());
    edges_.reserve(capacity);
    nodes_.reserve(capacity);
  }
  edges_.resize(num_vertices);
  for (VertexId v = this->num_vertices(); v < num_vertices; ++v) {
    nodes_.push_back({~Key{0}, v});
  }
}

template <typename W, typename Less>
auto LeaderTree<W, Less>::Insert(const NumberedEdge<W>& edge) -> MaybeEdge {
  MaybeEdge carried = edge;
  Key key = order_.KeyOf(edge.weight);
  VertexId u = edge.u;
  VertexId v = edge.v;
  while (true) {
    Prefetch(&nodes_[nodes_[v].parent]);
    u = LeaderBefore(u, key, carried);
    v = LeaderBefore(v, key, carried);
    if (u == v) return carried;
    // The lower leader now hangs by the carried edge. The worse one by which it
    // hung may as well start at the other leader, and is carried on.
    if (Priority(u) > Priority(v)) std::swap(u, v);
    const Node displaced = std::exchange(nodes_[u], {key, v});
    Swap(edges_[u], carried);
    if (displaced.parent == u) {
      ++num_edges_;
      return carried;
    }
    u = displaced.parent;
    key = displaced.key;
  }
}

template <typename W, typename Less>
void LeaderTree<W, Less>::Refresh(std::size_t count) {
  constexpr VertexId kLead = 16;
  for (; count > 0; --count) {
    if (next_to_refresh_ == num_vertices()) next_to_refresh_ = 0;
    const VertexId v = next_to_refresh_++;
    if (v + kLead < num_vertices()) Prefetch(&nodes_[nodes_[v + kLead].parent]);
    Node& node = nodes_[v];
    if (node.parent != v) {
      node.parent = LeaderBefore(node.parent, node.key, edges_[v]);
    }
  }
}

template <typename W, typename Less>
VertexId LeaderTree<W, Less>::HolderOfWorst(VertexId u, VertexId v) const {
  VertexId worst = kNoVertex;
  Key worst_key = 0;
  // The end that hangs by the better edge climbs. It may pass where the two
  // ways meet, but only over edges that are better than one of the path.
  while (u != v) {
    if (HangsBefore(v, nodes_[u].key, edges_[u])) std::swap(u, v);
    const Node node = nodes_[u];
    if (node.parent == u) return kNoVertex;
    if (node.key > worst_key ||
        (node.key == worst_key &&
         (worst == kNoVertex || HangsBefore(worst, node.key, edges_[u])))) {
      worst = u;
      worst_key = node.key;
    }
    u = node.parent;
  }
  return worst;
}

template <typename W, typename Less>
VertexId LeaderTree<W, Less>::Root(VertexId v) const {
  while (nodes_[v].parent != v) v = nodes_[v].parent;
  return v;
}

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_LEADER_TREE_H_
