// Section 4: an answer to the first open problem, with each stack in one word.
//
// Bit t of a node's mask says that the edge from level t to t + 1 above it is
// worse than all edges between the node and that one. docs/oracles.md has the
// argument for the bounds.

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "mst/oracle/internal/paper/3_5_leaf_to_ancestor.h"

namespace mst::internal {
namespace {

// For a level from 1 to 64.
std::uint64_t BitsUnder(std::size_t level) {
  return ~std::uint64_t{0} >> (64 - level);
}

class StackMasks final : public LeafToAncestor {
 public:
  explicit StackMasks(const LeafToAncestorInput& input)
      : ancestors_(input.ancestors) {
    const LeveledForest& forest = input.forest;
    for (const auto& level : forest.levels) edges_.push_back(level.edges);
    const std::vector<std::vector<Node>> first_leaves = FirstLeaves(forest);
    for (std::size_t t = forest.levels.size(); t-- > 0;) {
      const LeveledForest::Level& level = forest.levels[t];
      std::vector<std::uint64_t> own(level.size, 0);
      for (Node node = 0; node < level.parents.size(); ++node) {
        own[node] = Push(masks_[level.parents[node]], first_leaves[t][node], t,
                         level.edges[node], input.order);
      }
      masks_ = std::move(own);
    }
  }

  EdgeId WorstEdge(Node leaf, std::size_t level) const override {
    return HighestUnder(masks_[leaf], leaf, level);
  }

  std::size_t bytes() const override {
    std::size_t total = BytesOf(masks_);
    for (const auto& level : edges_) total += BytesOf(level);
    return total;
  }

 private:
  // `mask` is that of `leaf` or of one of its ancestors under `level`.
  EdgeId HighestUnder(std::uint64_t mask, Node leaf, std::size_t level) const {
    const unsigned t = FloorLog2(mask & BitsUnder(level));
    return edges_[t][ancestors_.Ancestor(leaf, t)];
  }

  // The mask of the ancestor of `leaf` on `level`, whose edge is `edge`, from
  // that of its parent. The parent's answers get worse with the level, so a
  // binary search finds the first that is worse than `edge`.
  std::uint64_t Push(std::uint64_t mask, Node leaf, std::size_t level,
                     EdgeId edge, PathOrder order) const {
    std::size_t low = level + 1;
    std::size_t high = std::max<std::size_t>(low, absl::bit_width(mask));
    while (low < high) {
      const std::size_t middle = (low + high) / 2;
      if (order.Precedes(edge, HighestUnder(mask, leaf, middle + 1))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return (mask & ~BitsUnder(low)) | std::uint64_t{1} << level;
  }

  const LevelAncestors& ancestors_;
  std::vector<std::vector<EdgeId>> edges_;  // By level and node.
  std::vector<std::uint64_t> masks_;        // In the end, those of the leaves.
};

}  // namespace

LeafToAncestorOrError BuildStackMasks(const LeafToAncestorInput& input) {
  return std::make_unique<StackMasks>(input);
}

}  // namespace mst::internal
