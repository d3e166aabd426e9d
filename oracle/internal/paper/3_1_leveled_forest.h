// Section 3.1: the balanced Borůvka tree of mst/oracle/boruvka_tree.h, in the
// shape on which the later sections build.

#ifndef MST_ORACLE_INTERNAL_PAPER_3_1_LEVELED_FOREST_H_
#define MST_ORACLE_INTERNAL_PAPER_3_1_LEVELED_FOREST_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/oracle/boruvka_tree.h"
#include "mst/oracle/internal/paper/3_1_path_order.h"

namespace mst::internal {

// A node's number within its level.
using Node = std::uint32_t;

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

// `tree` without the copies and whatever else has no vertex under it. Sets
// `vertices` to the vertex of each leaf.
LeveledForest FromBoruvkaTree(const BoruvkaTree& tree, PathOrder order,
                              HugeVector<Node>& vertices);

// Only the levels `kept` of `forest`, which ascend. A node's edge is the worst
// on its way to the next of them. Linear in the nodes between those levels.
LeveledForest KeepLevels(const LeveledForest& forest,
                         absl::Span<const std::size_t> kept, PathOrder order);

// The first leaf under each node, level by level.
std::vector<HugeVector<Node>> FirstLeaves(const LeveledForest& forest);

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_PAPER_3_1_LEVELED_FOREST_H_
