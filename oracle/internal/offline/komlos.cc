#include "mst/oracle/internal/offline/komlos.h"

#include <algorithm>
#include <utility>

#include "mst/base/prefetch.h"
#include "mst/base/select.h"

namespace mst::internal {

KomlosBatches::KomlosBatches(LeveledForest forest, PathOrder order)
    : forest_(std::move(forest)),
      ancestors_(forest_),
      first_leaves_(forest_),
      order_(order) {}

std::size_t KomlosBatches::FindWorstEdges(absl::Span<LeafPath> paths) const {
  // So few paths have O(n) edges in all.
  if (paths.size() * forest_.height() <= num_leaves()) return Climb(paths);
  Sets sets = FindWantedLevels(paths);
  const std::size_t steps = MakeStacks(sets);
  ReadStacks(sets[0], paths);
  return steps;
}

std::size_t KomlosBatches::bytes() const {
  std::size_t total = ancestors_.bytes() + first_leaves_.bytes();
  for (const LeveledForest::Level& level : forest_.levels) {
    total += BytesOf(level.parents) + BytesOf(level.edges);
  }
  return total;
}

std::size_t KomlosBatches::Climb(absl::Span<LeafPath> paths) const {
  std::size_t steps = 0;
  for (LeafPath& path : paths) {
    for (std::size_t t = 0; t <= path.top; ++t, ++steps) {
      path.worst = order_.Worst(
          path.worst, order_.Worst(EdgeAbove(path.a, t), EdgeAbove(path.b, t)));
    }
  }
  return steps;
}

// A node wants a level if a path goes from a leaf through the node's own edge,
// and has its top on that level.
KomlosBatches::Sets KomlosBatches::FindWantedLevels(
    absl::Span<const LeafPath> paths) const {
  Sets wanted;
  for (const LeveledForest::Level& level : forest_.levels) {
    wanted.emplace_back(level.size, 0);
  }
  LevelSet* const leaves = wanted[0].data();
  ForEachFetchingAhead(
      0, paths.size(),
      [=](std::size_t i) {
        Prefetch(&leaves[paths[i].a]);
        Prefetch(&leaves[paths[i].b]);
      },
      [=](std::size_t i) {
        leaves[paths[i].a] |= Only(paths[i].top);
        leaves[paths[i].b] |= Only(paths[i].top);
      });
  for (std::size_t t = 0; t < forest_.height(); ++t) {
    const HugeVector<Node>& parents = forest_.levels[t].parents;
    for (std::size_t node = 0; node < parents.size(); ++node) {
      wanted[t + 1][parents[node]] |= wanted[t][node] & ~LevelsUpTo(t);
    }
  }
  return wanted;
}

// Replaces each node's wanted levels by its *stack*. The worst edge from the
// node up to a wanted level w lies on the level HighestUpTo(stack, w).
//
// The parent's answers get worse as w rises. So a binary search over the wanted
// levels finds the answers that are worse than the node's own edge, and stay.
std::size_t KomlosBatches::MakeStacks(Sets& sets) const {
  std::size_t steps = 0;
  for (std::size_t t = forest_.height(); t-- > 0;) {
    const LeveledForest::Level& level = forest_.levels[t];
    for (std::size_t node = 0; node < level.parents.size(); ++node, ++steps) {
      const LevelSet inherited = sets[t + 1][level.parents[node]];
      LevelSet kept = 0;
      for (LevelSet open = sets[t][node] & ~LevelsUpTo(t); open != 0; ++steps) {
        const unsigned median = Median(open);
        const unsigned answer = HighestUpTo(inherited, median);
        const bool stays = order_.Precedes(
            level.edges[node], EdgeAbove(first_leaves_.Under(t, node), answer));
        const LevelSet lower = Only(answer) - 1;
        kept = Select(stays, inherited & ~lower, kept);
        open &= Select(stays, lower, ~LevelsUpTo(median));
      }
      sets[t][node] = kept | Only(t);
    }
  }
  return steps;
}

void KomlosBatches::ReadStacks(const HugeVector<LevelSet>& stacks,
                               absl::Span<LeafPath> paths) const {
  constexpr std::size_t kBlock = 64;
  for (; !paths.empty();
       paths = paths.subspan(std::min(kBlock, paths.size()))) {
    const absl::Span<LeafPath> block = paths.subspan(0, kBlock);
    for (const LeafPath& path : block) {
      Prefetch(&stacks[path.a]);
      Prefetch(&stacks[path.b]);
    }
    const PathEdge* found[2 * kBlock];
    const PathEdge** next = found;
    for (const LeafPath& path : block) {
      for (const Node leaf : {path.a, path.b}) {
        Prefetch(*next++ =
                     &EdgeAbove(leaf, HighestUpTo(stacks[leaf], path.top)));
      }
    }
    for (std::size_t i = 0; i < block.size(); ++i) {
      block[i].worst = order_.Worst(
          block[i].worst, order_.Worst(*found[2 * i], *found[2 * i + 1]));
    }
  }
}

inline const PathEdge& KomlosBatches::EdgeAbove(Node leaf,
                                                std::size_t level) const {
  const Node ancestor = ancestors_.Ancestor(leaf, Max<std::size_t>(level, 1));
  return forest_.levels[level].edges[Select(level > 0, ancestor, leaf)];
}

}  // namespace mst::internal
