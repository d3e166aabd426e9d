// Section 3.5: Komlós's stacks, kept in a persistent search tree.
//
// A node's stack holds the edges above it that are worse than all edges between
// the node and them. From the top of the stack down they rise in level and get
// worse. A child pops what its own edge is worse than, and pushes that edge.

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "mst/oracle/internal/paper/3_5_leaf_to_ancestor.h"

namespace mst::internal {
namespace {

// Stacks as AVL trees, keyed by level, that share their nodes. An operation
// copies O(log h) nodes and changes none.
class PersistentStacks {
 public:
  using Stack = std::uint32_t;

  struct Entry {
    EdgeId edge;
    std::uint8_t level;
  };

  struct TreeNode {
    Stack lower;
    Stack higher;
    EdgeId edge;
    std::uint8_t level;
    std::uint8_t height;
  };

  static constexpr Stack kEmpty = 0;

  // `entry` is on a lower level than all of `stack`.
  Stack Push(Stack stack, Entry entry, PathOrder order) {
    return Join(kEmpty, entry, PopBetter(stack, entry.edge, order));
  }

  // The edge of the highest entry under `level`.
  EdgeId HighestUnder(Stack stack, std::size_t level) const {
    EdgeId edge = kNoEdge;
    while (stack != kEmpty) {
      const TreeNode& node = nodes_[stack];
      if (node.level < level) edge = node.edge;
      stack = node.level < level ? node.higher : node.lower;
    }
    return edge;
  }

  std::size_t size() const { return nodes_.size(); }
  void ShrinkToFit() { nodes_.shrink_to_fit(); }

 private:
  static Entry EntryOf(const TreeNode& node) { return {node.edge, node.level}; }

  int Height(Stack stack) const { return nodes_[stack].height; }

  // One comparison for each node on one way down.
  Stack PopBetter(Stack stack, EdgeId edge, PathOrder order) {
    if (stack == kEmpty) return kEmpty;
    const TreeNode node = nodes_[stack];
    if (!order.Precedes(edge, node.edge)) {
      return PopBetter(node.higher, edge, order);
    }
    const Stack lower = PopBetter(node.lower, edge, order);
    return lower == node.lower ? stack
                               : Join(lower, EntryOf(node), node.higher);
  }

  // Only ever the lower side has shrunk, so only the higher can be too tall.
  Stack Join(Stack lower, Entry entry, Stack higher) {
    if (Height(higher) <= Height(lower) + 1) return Make(lower, entry, higher);
    const TreeNode root = nodes_[higher];
    return Rebalance(Join(lower, entry, root.lower), EntryOf(root),
                     root.higher);
  }

  // `lower` is at most two taller than `higher`.
  Stack Rebalance(Stack lower, Entry entry, Stack higher) {
    if (Height(lower) <= Height(higher) + 1) return Make(lower, entry, higher);
    const TreeNode left = nodes_[lower];
    if (Height(left.lower) >= Height(left.higher)) {
      return Make(left.lower, EntryOf(left), Make(left.higher, entry, higher));
    }
    const TreeNode middle = nodes_[left.higher];
    const Stack below = Make(left.lower, EntryOf(left), middle.lower);
    return Make(below, EntryOf(middle), Make(middle.higher, entry, higher));
  }

  Stack Make(Stack lower, Entry entry, Stack higher) {
    const int height = std::max(Height(lower), Height(higher)) + 1;
    nodes_.push_back({lower, higher, entry.edge, entry.level,
                      static_cast<std::uint8_t>(height)});
    return static_cast<Stack>(nodes_.size() - 1);
  }

  HugeVector<TreeNode> nodes_ = {{kEmpty, kEmpty, kNoEdge, 0, 0}};
};

class KomlosStacks final : public LeafToAncestor {
 public:
  KomlosStacks(PathOrder order, PersistentStacks stacks,
               HugeVector<PersistentStacks::Stack> of_leaves)
      : order_(order),
        stacks_(std::move(stacks)),
        of_leaves_(std::move(of_leaves)) {
    stacks_.ShrinkToFit();
  }

  PathEdge WorstEdge(Leaf leaf, std::size_t level) const override {
    return order_.WithHint(stacks_.HighestUnder(of_leaves_[leaf.node], level));
  }

  std::size_t bytes() const override {
    return stacks_.size() * sizeof(PersistentStacks::TreeNode) +
           BytesOf(of_leaves_);
  }

 private:
  PathOrder order_;
  PersistentStacks stacks_;
  HugeVector<PersistentStacks::Stack> of_leaves_;
};

}  // namespace

LeafToAncestorOrError BuildKomlosStacks(const LeafToAncestorInput& input) {
  constexpr std::size_t kMaxNodesPerPush = 2 * kMaxLevelsInASet;
  PersistentStacks stacks;
  HugeVector<PersistentStacks::Stack> above;
  for (std::size_t t = input.forest.levels.size(); t-- > 0;) {
    const LeveledForest::Level& level = input.forest.levels[t];
    HugeVector<PersistentStacks::Stack> own(level.size,
                                            PersistentStacks::kEmpty);
    for (Node node = 0; node < level.parents.size(); ++node) {
      const absl::Status status = input.limit.Check<PersistentStacks::TreeNode>(
          "Komlós's stacks", stacks.size() + kMaxNodesPerPush);
      if (!status.ok()) return status;
      own[node] = stacks.Push(
          above[level.parents[node]],
          {IdOf(level.edges[node]), static_cast<std::uint8_t>(t)}, input.order);
    }
    above = std::move(own);
  }
  return std::make_unique<KomlosStacks>(input.order, std::move(stacks),
                                        std::move(above));
}

}  // namespace mst::internal
