// Section 3.1: the balanced Borůvka tree of mst/oracle/boruvka_tree.h, in the
// shape on which the later sections build.

#ifndef MST_ORACLE_INTERNAL_PAPER_3_1_LEVELED_FOREST_H_
#define MST_ORACLE_INTERNAL_PAPER_3_1_LEVELED_FOREST_H_

#include <cstddef>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/oracle/internal/paper/3_1_balanced_tree.h"
#include "mst/oracle/internal/paper/3_1_path_order.h"

namespace mst::internal {

// A rooted forest with all its leaves on level 0. Each level is numbered in
// depth-first order, taller trees first. So siblings are adjacent, the leaves
// under a node are a range, and a level's roots come after its other nodes.
struct LeveledForest {
  struct Level {
    Node size = 0;
    // Of the nodes that are no roots.
    HugeVector<Node> parents;
    HugeVector<PathEdge> edges;
  };

  // The highest level.
  std::size_t height() const { return levels.size() - 1; }
  Node num_leaves() const { return levels[0].size; }

  std::vector<Level> levels;  // At least one.
};

// The levels of `tree`, of which any number may be missing at the bottom,
// without the copies and whatever else has no original of the lowest level
// under it. Sets `originals` to that original for each leaf. Frees the nodes of
// `tree`.
LeveledForest NumberDepthFirst(absl::Span<TreeLevel> tree,
                               HugeVector<Node>& originals);

// Only the levels `kept` of `forest`, which ascend. A node's edge is the worst
// on its way to the next of them. Linear in the nodes between those levels.
LeveledForest KeepLevels(const LeveledForest& forest,
                         absl::Span<const std::size_t> kept, PathOrder order);

// The first leaf under each node.
class FirstLeaves {
 public:
  explicit FirstLeaves(const LeveledForest& forest);

  Node Under(std::size_t level, std::size_t node) const {
    return level == 0 ? static_cast<Node>(node) : leaves_[level][node];
  }

  std::size_t bytes() const;

 private:
  std::vector<Buffer<Node>> leaves_;  // By level above 0, and by node.
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_PAPER_3_1_LEVELED_FOREST_H_
