// The link-cut trees of Sleator and Tarjan, for the worst edge of a path.
//
// The forest is cut into paths, and each path is a splay tree in which every
// vertex and every edge is a node. An operation takes O(log n) time amortized,
// and even a query rearranges the trees.

#ifndef MST_DYNAMIC_INTERNAL_LINK_CUT_FOREST_H_
#define MST_DYNAMIC_INTERNAL_LINK_CUT_FOREST_H_

#include <array>
#include <cstdint>
#include <vector>
#include "mst/base/buffer.h"
#include "mst/base/random.h"
#include "mst/dynamic/internal/slot_order.h"
#include "mst/graph/edge.h"

namespace mst::internal {

class LinkCutForest {
 public:
  // The node of an edge.
  enum class Joint : std::uint32_t { kNone };

  // `order` must outlive the forest.
  explicit LinkCutForest(const SlotOrder& order) : order_(order), nodes_(1) {}

  void GrowTo(VertexId num_vertices);

  // Requires that `u` and `v` are not connected.
  Joint Link(VertexId u, VertexId v, SlotRank rank);

  // The same in O(1), for a first forest: no other operation has come before,
  // and `child` has not been hung yet.
  Joint Hang(VertexId child, VertexId parent, SlotRank rank);

  // Does beforehand the work that the first operations on a hung forest would.
  void Settle();

  // `ends` are those of the edge.
  void Cut(Joint joint, VertexPair ends);

  bool Connected(VertexId u, VertexId v);

  // kBeforeAll if u == v, and kAfterAll if they are not connected.
  SlotRank Worst(VertexId u, VertexId v);

 private:
  // Vertices have the odd indices, and edges the even ones but for kNil.
  using Index = std::uint32_t;
  static constexpr Index kNil = 0;
  static Index NodeOf(VertexId v) { return 2 * v + 1; }

  struct Node {
    SlotRank own = kBeforeAll;
    SlotRank worst = kBeforeAll;  // Of the subtree.
    // At the root of a splay tree, the node from which its path hangs.
    Index parent = kNil;
    std::array<Index, 2> children = {kNil, kNil};
    bool reversed = false;  // The subtree is yet to be mirrored.
  };

  bool IsSplayRoot(Index x) const;
  void PushReversal(Index x);
  void UpdateWorst(Index x);
  void Rotate(Index x);
  void Splay(Index x);

  // Makes the way from the root to `x` one path, with `x` on top of its tree.
  void Expose(Index x);
  void MakeRoot(Index x);

  // Cheap operations can build a deep tree, for which one later pays. Exposing
  // a random vertex now and then finds such a tree while it is still small.
  void ExposeAtRandom();
  void CountOperation();

  const SlotOrder& order_;
  HugeVector<Node> nodes_;
  Index num_joints_ = 0;  // Ever made.
  std::vector<Index> free_joints_;
  std::uint32_t num_operations_ = 0;
  Random random_{FreshSeed()};
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_LINK_CUT_FOREST_H_
