// Section 3.5: long-path decomposition.
//
// A query jumps from its leaf by the largest power of two that fits, and climbs
// the rest on a ladder.
//
// All leaves are on one level, so a leaf's long path rises for as long as it is
// the first leaf of its ancestor. Its ladder is that path and as much again. A
// node t levels up is thus on a ladder that reaches level 2t, or the root.

#include <cstdint>
#include <vector>

#include "absl/numeric/bits.h"
#include "mst/oracle/internal/paper/3_5_leaf_to_ancestor.h"

namespace mst::internal {
namespace {

std::size_t JumpsPerLeaf(const LeveledForest& forest) {
  return absl::bit_width(forest.height());
}

class LongPaths final : public LeafToAncestor {
 public:
  struct Rung {
    std::uint64_t stack;  // Of the ladder's levels up to this one.
    PathEdge edge;
  };

  explicit LongPaths(const LeafToAncestorInput& input)
      : ancestors_(input.ancestors),
        order_(input.order),
        jumps_per_leaf_(JumpsPerLeaf(input.forest)) {
    BuildLadders(input.forest);
    BuildJumps(input.forest);
  }

  PathEdge WorstEdge(Leaf leaf, std::size_t level) const override {
    const unsigned log = FloorLog2(level);
    const PathEdge jump =
        order_.WithHint(jumps_[leaf.node * jumps_per_leaf_ + log]);
    const std::size_t reached = std::size_t{1} << log;
    if (reached == level) return jump;
    return order_.Worst(jump, Climb(leaf.node, reached, level));
  }

  std::size_t bytes() const override {
    std::size_t total = BytesOf(rungs_) + BytesOf(jumps_);
    for (const auto& level : ladders_) total += BytesOf(level);
    return total;
  }

 private:
  // The worst edge between two ancestors of `leaf`, for from < to <= 2 * from.
  PathEdge Climb(Node leaf, std::size_t from, std::size_t to) const {
    const Rung* const ladder =
        &rungs_[ladders_[from][ancestors_.Ancestor(leaf, from)]];
    return ladder[MaximumFrom(ladder[to - 1].stack, from)].edge;
  }

  void BuildLadders(const LeveledForest& forest) {
    const FirstLeaves first_leaves(forest);
    ladders_.resize(forest.levels.size());
    for (Node leaf = 0; leaf < forest.num_leaves(); ++leaf) {
      const auto start = static_cast<std::uint32_t>(rungs_.size());
      std::size_t length = 0;
      for (std::size_t t = 1; t <= forest.height(); ++t) {
        const std::size_t next = ladders_[t].size();
        if (next == forest.levels[t].size ||
            first_leaves.Under(t, next) != leaf) {
          break;
        }
        ladders_[t].push_back(start);
        length = t;
      }
      AddRungs(forest, leaf, 2 * length);
    }
    rungs_.shrink_to_fit();
  }

  // At most two comparisons a rung, on average.
  void AddRungs(const LeveledForest& forest, Node node, std::size_t count) {
    const std::size_t start = rungs_.size();
    std::uint64_t stack = 0;
    for (unsigned t = 0; t < count && node < forest.levels[t].parents.size();
         node = forest.levels[t++].parents[node]) {
      const PathEdge edge = forest.levels[t].edges[node];
      stack = PushMaximum(stack, t, [&](unsigned top) {
        return order_.Precedes(rungs_[start + top].edge, edge);
      });
      rungs_.push_back({stack, edge});
    }
  }

  // Each jump is the one before it and a climb of the same length.
  void BuildJumps(const LeveledForest& forest) {
    jumps_.resize(forest.num_leaves() * jumps_per_leaf_);
    for (Node leaf = 0; leaf < forest.levels[0].parents.size(); ++leaf) {
      EdgeId* jump = &jumps_[leaf * jumps_per_leaf_];
      *jump = IdOf(forest.levels[0].edges[leaf]);
      for (std::size_t t = 1; ancestors_.HasAncestor(leaf, 2 * t); t *= 2) {
        jump[1] =
            IdOf(order_.Worst(order_.WithHint(jump[0]), Climb(leaf, t, 2 * t)));
        ++jump;
      }
    }
  }

  const LevelAncestors& ancestors_;
  PathOrder order_;
  HugeVector<Rung> rungs_;  // Each ladder from level 0 up.
  // By level above the leaves and by node, where its ladder starts.
  std::vector<HugeVector<std::uint32_t>> ladders_;
  std::size_t jumps_per_leaf_;
  HugeVector<EdgeId> jumps_;  // Jump j is the worst edge under level 2^j.
};

}  // namespace

LeafToAncestorOrError BuildLongPaths(const LeafToAncestorInput& input) {
  std::uint64_t inner_nodes = 0;
  for (std::size_t t = 1; t <= input.forest.height(); ++t) {
    inner_nodes += input.forest.levels[t].size;
  }
  absl::Status status =
      input.limit.Check<LongPaths::Rung>("ladders", 2 * inner_nodes);
  status.Update(input.limit.Check<EdgeId>(
      "jumps",
      std::uint64_t{input.forest.num_leaves()} * JumpsPerLeaf(input.forest)));
  if (!status.ok()) return status;
  return std::make_unique<LongPaths>(input);
}

}  // namespace mst::internal
