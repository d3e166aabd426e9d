// Section 4: an answer to the first open problem, with each stack in one word.
//
// Bit t of a node's mask says that the edge from level t to t + 1 above it is
// worse than all edges between the node and that one. docs/oracles.md has the
// argument for the bounds.

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "absl/numeric/bits.h"
#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/base/select.h"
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
      : ancestors_(input.ancestors), leaves_(input.forest.num_leaves()) {
    const LeveledForest& forest = input.forest;
    const std::vector<HugeVector<Node>> first_leaves = FirstLeaves(forest);
    edges_.resize(forest.levels.size());
    HugeVector<std::uint64_t> above;
    for (std::size_t t = forest.height(); t > 0; --t) {
      const LeveledForest::Level& level = forest.levels[t];
      edges_[t] = level.edges;
      HugeVector<std::uint64_t> own(level.size, 0);
      for (Node node = 0; node < level.parents.size(); ++node) {
        own[node] = Push(above[level.parents[node]], first_leaves[t][node], t,
                         level.edges[node], input.order);
      }
      above = std::move(own);
    }
    const LeveledForest::Level& lowest = forest.levels[0];
    ForEachFetchingAhead(
        0, lowest.parents.size(),
        [&](std::size_t leaf) { Prefetch(&leaves_[input.RowOf(leaf)]); },
        [&](std::size_t leaf) {
          const PathEdge edge = lowest.edges[leaf];
          leaves_[input.RowOf(leaf)] = {
              Push(above[lowest.parents[leaf]], static_cast<Node>(leaf), 0,
                   edge, input.order),
              edge};
        });
  }

  PathEdge WorstEdge(Leaf leaf, std::size_t level) const override {
    return *Find(leaf, level);
  }

  void FindWorstEdges(absl::Span<Way> ways) const override {
    const PathEdge* found[2 * BandOracle::kMaxBatch];
    for (std::size_t i = 0; i < ways.size(); ++i) {
      Prefetch(found[i] = Find(ways[i].leaf, ways[i].level));
    }
    for (std::size_t i = 0; i < ways.size(); ++i) ways[i].worst = *found[i];
  }

  Rows rows() const override { return {leaves_.data(), sizeof(LeafStack)}; }

  std::size_t bytes() const override {
    std::size_t total = leaves_.bytes();
    for (const auto& level : edges_) total += BytesOf(level);
    return total;
  }

 private:
  struct LeafStack {
    std::uint64_t mask;
    PathEdge edge;  // The leaf's own.
  };

  // Whether it is the leaf's own edge cannot be predicted, so both are located.
  const PathEdge* Find(Leaf leaf, std::size_t level) const {
    const LeafStack& stack = leaves_[leaf.row];
    const unsigned t = FloorLog2(stack.mask & BitsUnder(level));
    const unsigned inner = std::max(t, 1U);
    const PathEdge* const places[] = {
        edges_[inner].data() +
            Select<Node>(t > 0, ancestors_.Ancestor(leaf.node, inner), 0),
        &stack.edge};
    return places[t == 0];
  }

  // `mask` is that of an ancestor of `leaf` above level 0 and under `level`.
  PathEdge HighestUnder(std::uint64_t mask, Node leaf,
                        std::size_t level) const {
    const unsigned t = FloorLog2(mask & BitsUnder(level));
    return edges_[t][ancestors_.Ancestor(leaf, t)];
  }

  // The mask of the ancestor of `leaf` on `level`, whose edge is `edge`, from
  // that of its parent. The parent's answers get worse with the level, so a
  // binary search finds the first that is worse than `edge`.
  std::uint64_t Push(std::uint64_t mask, Node leaf, std::size_t level,
                     PathEdge edge, PathOrder order) const {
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
  Buffer<LeafStack> leaves_;
  std::vector<HugeVector<PathEdge>> edges_;  // By level above 0, and by node.
};

}  // namespace

LeafToAncestorOrError BuildStackMasks(const LeafToAncestorInput& input) {
  return std::make_unique<StackMasks>(input);
}

}  // namespace mst::internal
