// Section 4: an answer to the first open problem, with each stack in one word.
//
// Bit t of a node's mask says that the edge from level t to t + 1 above it is
// worse than all edges between the node and that one. docs/oracles.md has the
// argument for the bounds.

#include <algorithm>
#include <vector>

#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/base/select.h"
#include "mst/oracle/internal/paper/3_5_leaf_to_ancestor.h"
#include "mst/oracle/internal/paper/level_set.h"

namespace mst::internal {
namespace {

// Walks down a forest depth first, and makes each node's mask from its
// parent's.
class MaskWalk {
 public:
  MaskWalk(const LeveledForest& forest, PathOrder order)
      : forest_(forest), order_(order) {}

  // Calls visit(leaf, its mask) for each leaf that is no root, in order.
  template <typename Visit>
  void Run(Visit visit) {
    for (top_ = forest_.height(); top_ > 0; --top_) {
      const LeveledForest::Level& level = forest_.levels[top_];
      for (auto root = static_cast<Node>(level.parents.size());
           root < level.size; ++root) {
        Descend(root, top_ - 1, 0, visit);
      }
    }
  }

 private:
  // Visits what lies under `parent`, whose children are on level `t`.
  template <typename Visit>
  void Descend(Node parent, std::size_t t, LevelSet mask, Visit& visit) {
    const LeveledForest::Level& level = forest_.levels[t];
    Node node = next_[t];
    do {
      way_[t] = level.edges[node];
      const LevelSet own = Push(mask, t);
      if (t == 0) {
        visit(node, own);
      } else {
        Descend(node, t - 1, own, visit);
      }
    } while (++node < level.parents.size() && level.parents[node] == parent);
    next_[t] = node;
  }

  // The mask of the node on level `t` from that of its parent. The parent's
  // answers get worse with the level, so a binary search finds those that are
  // better than the node's edge. Only the levels decide how often it turns.
  LevelSet Push(LevelSet mask, std::size_t t) const {
    std::size_t beaten = t;
    for (std::size_t choices = top_ - t; choices > 1; choices -= choices / 2) {
      const std::size_t middle = beaten + choices / 2;
      beaten = Select(order_.Precedes(way_[HighestUpTo(mask, middle)], way_[t]),
                      middle, beaten);
    }
    return (mask & ~LevelsUpTo(beaten)) | Only(t);
  }

  const LeveledForest& forest_;
  PathOrder order_;
  std::size_t top_ = 0;                  // The level of the current root.
  PathEdge way_[kMaxLevelsInASet] = {};  // The edges from that root down.
  Node next_[kMaxLevelsInASet] = {};     // The first node not yet visited.
};

class StackMasks final : public LeafToAncestor {
 public:
  explicit StackMasks(const LeafToAncestorInput& input)
      : ancestors_(input.ancestors),
        leaves_(input.forest.num_leaves()),
        edges_(input.forest.levels.size()) {
    const LeveledForest& forest = input.forest;
    for (std::size_t t = 1; t <= forest.height(); ++t) {
      edges_[t] = forest.levels[t].edges;
    }
    MaskWalk(forest, input.order)
        .Run([&, last = forest.num_leaves() - 1](Node leaf, LevelSet mask) {
          constexpr Node kLead = 32;
          Prefetch(&leaves_[input.RowOf(Min(leaf + kLead, last))]);
          leaves_[input.RowOf(leaf)] = {mask, forest.levels[0].edges[leaf]};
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
    LevelSet mask;
    PathEdge edge;  // The leaf's own.
  };

  // Whether it is the leaf's own edge cannot be predicted, so both are located.
  const PathEdge* Find(Leaf leaf, std::size_t level) const {
    const LeafStack& stack = leaves_[leaf.row];
    const LevelSet under = stack.mask & LevelsUpTo(level - 1);
    const bool is_own = under == Only(0);
    const unsigned t = FloorLog2(under | Only(1));
    const PathEdge* const places[] = {
        edges_[t].data() +
            Select<Node>(is_own, 0, ancestors_.Ancestor(leaf.node, t)),
        &stack.edge};
    return places[is_own];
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
