// Section 3.1: the balanced Borůvka algorithm, and the tree that it leaves.

#ifndef MST_ORACLE_INTERNAL_PAPER_3_1_BALANCED_TREE_H_
#define MST_ORACLE_INTERNAL_PAPER_3_1_BALANCED_TREE_H_

#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "mst/base/buffer.h"
#include "mst/graph/ordered_graph.h"
#include "mst/oracle/boruvka_tree.h"
#include "mst/oracle/internal/paper/3_1_path_order.h"

namespace mst::internal {

// A node's number within its level.
using Node = std::uint32_t;

struct TreeNode {
  bool is_root() const { return parent == BoruvkaTree::kNoNode; }

  // The edge that leads to the parent.
  PathEdge edge() const { return HintOf(pick) > 0 ? pick : PathOrder::kBest; }

  PathEdge pick;  // An artificial edge has an id of its own here.
  Node parent;
  std::uint32_t count;  // Scratch space, on the cache line that a pass reads.
};

struct TreeLevel {
  Node num_originals = 0;  // The nodes after these are copies.
  Node size = 0;
  Buffer<TreeNode> nodes;  // At least `size`.
};

// The levels of the BoruvkaTree of `forest`, from the vertices up, in O(n) time
// and comparisons. Fails as BoruvkaTree::Build does.
absl::StatusOr<std::vector<TreeLevel>> BuildTreeLevels(
    const OrderedGraph& forest, PathOrder order, int max_degree);

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_PAPER_3_1_BALANCED_TREE_H_
