// A shallow stand-in for a growing forest, with the same worst edge between any
// two vertices.
//
// Each vertex has a random priority. The cluster of a vertex at some rank is
// what it reaches over edges up to that rank, and the cluster's leader is the
// vertex of the highest priority in it. A vertex hangs by the edge at which it
// stops being a leader, from the leader that took over. So priorities rise
// along each way up, and climbing over better edges than some rank leads to the
// leader at that rank.
//
// The transformed tree and the stitching are those of Xiangyun Ding, Yan Gu and
// Yihan Sun, "New Algorithms for Incremental Minimum Spanning Trees and
// Temporal Graph Applications". They keep it shallow by rotating, also during
// queries. Priorities do so without any write.
//
// Why it is shallow: list the other vertices by the best bottleneck at which v
// reaches them, and then by when it first did. That list does not depend on the
// priorities, and v's parent is the highest in its first group that has anyone
// above v. Each step up thus draws at least evenly from the priorities above,
// and a way up has at most ln n steps in expectation, whatever the edges.

#ifndef MST_DYNAMIC_INTERNAL_LEADER_TREE_H_
#define MST_DYNAMIC_INTERNAL_LEADER_TREE_H_

#include <cstdint>
#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/dynamic/internal/slot_order.h"
#include "mst/graph/edge.h"

namespace mst::internal {

class LeaderTree {
 public:
  explicit LeaderTree(std::uint64_t seed) : seed_(seed) {}

  VertexId num_vertices() const { return static_cast<VertexId>(nodes_.size()); }
  void GrowTo(VertexId num_vertices);

  // Adds an edge, and returns the worst of the cycle that it closes, which is
  // no longer in the tree. Returns kAfterAll if it closes none.
  SlotRank Insert(VertexId u, VertexId v, SlotRank rank,
                  const SlotOrder& order);

  // kBeforeAll if u == v, and kAfterAll if they are not connected.
  SlotRank Worst(VertexId u, VertexId v, const SlotOrder& order) const;

  VertexId Root(VertexId v) const;

  void PrefetchVertex(VertexId v) const { Prefetch(&nodes_[v]); }

 private:
  struct Node {
    SlotRank rank = kAfterAll;  // At a root, so that every climb stops there.
    VertexId parent = kNoVertex;
  };

  std::uint64_t Priority(VertexId v) const;

  std::uint64_t seed_;
  HugeVector<Node> nodes_;
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_LEADER_TREE_H_
