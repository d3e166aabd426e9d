#include "mst/dynamic/internal/leader_tree.h"

#include <utility>
#include "mst/base/random.h"

namespace mst::internal {

void LeaderTree::GrowTo(VertexId num_vertices) {
  if (num_vertices > nodes_.size()) nodes_.resize(num_vertices);
}

// Different for all vertices, and cheaper to compute than to fetch.
std::uint64_t LeaderTree::Priority(VertexId v) const {
  return Random(seed_ + v).Next();
}

SlotRank LeaderTree::Insert(VertexId u, VertexId v, SlotRank rank,
                            const SlotOrder& order) {
  Node* const nodes = nodes_.data();
  while (true) {
    // The two climbs take turns, so that their cache misses overlap.
    for (bool moved = true; moved;) {
      if (u == v) return rank;
      const bool u_climbs = order.Precedes(nodes[u].rank, rank);
      const bool v_climbs = order.Precedes(nodes[v].rank, rank);
      u = Select(u_climbs, nodes[u].parent, u);
      v = Select(v_climbs, nodes[v].parent, v);
      moved = u_climbs || v_climbs;
    }
    // The lower of the two leaders now hangs by the new edge. The worse one by
    // which it hung may as well start at the other leader, and is put in next.
    if (Priority(u) > Priority(v)) std::swap(u, v);
    const Node displaced = std::exchange(nodes[u], {rank, v});
    if (displaced.parent == kNoVertex) return kAfterAll;
    u = displaced.parent;
    rank = displaced.rank;
  }
}

SlotRank LeaderTree::Worst(VertexId u, VertexId v,
                           const SlotOrder& order) const {
  const Node* const nodes = nodes_.data();
  SlotRank worst = kBeforeAll;
  while (u != v) {
    Prefetch(&nodes[u]);
    Prefetch(&nodes[v]);
    // The lower vertex cannot be where the two ways meet.
    const VertexId lower = Select(Priority(u) < Priority(v), u, v);
    v ^= u ^ lower;
    u = nodes[lower].parent;
    if (u == kNoVertex) return kAfterAll;
    worst = order.Worst(worst, nodes[lower].rank);
  }
  return worst;
}

VertexId LeaderTree::Root(VertexId v) const {
  while (nodes_[v].parent != kNoVertex) v = nodes_[v].parent;
  return v;
}

}  // namespace mst::internal
