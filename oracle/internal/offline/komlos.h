// Path maxima for a whole batch, after János Komlós, "Linear verification for
// spanning trees", with sets of levels in one word as in Torben Hagerup, "An
// even simpler linear-time algorithm for verifying minimum spanning trees".
//
// Here an edge's level is that of its lower end. docs/oracles.md has the
// argument for the bounds.

#ifndef MST_ORACLE_INTERNAL_OFFLINE_KOMLOS_H_
#define MST_ORACLE_INTERNAL_OFFLINE_KOMLOS_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/oracle/internal/paper/3_1_ancestors.h"
#include "mst/oracle/internal/paper/3_1_leveled_forest.h"
#include "mst/oracle/internal/paper/3_1_path_order.h"
#include "mst/oracle/internal/paper/level_set.h"

namespace mst::internal {

// The path between two different leaves of one tree.
struct LeafPath {
  Node a;
  Node b;
  std::uint32_t top;    // The level of the path's two highest edges.
  std::uint32_t owner;  // For the caller.
  PathEdge worst;       // Of the edges that are known so far.
};

class KomlosBatches {
 public:
  // The height is at most kMaxLevelsInASet. What `order` views must outlive
  // this.
  KomlosBatches(LeveledForest forest, PathOrder order);

  Node num_leaves() const { return forest_.num_leaves(); }

  // Takes all edges of each path into its `worst`, in O(n + q) time and
  // comparisons for q paths. Returns the number of steps: nodes visited, and
  // turns of their binary searches.
  std::size_t FindWorstEdges(absl::Span<LeafPath> paths) const;

  std::size_t bytes() const;

 private:
  using Sets = std::vector<HugeVector<LevelSet>>;  // By level, and by node.

  std::size_t Climb(absl::Span<LeafPath> paths) const;

  Sets FindWantedLevels(absl::Span<const LeafPath> paths) const;
  std::size_t MakeStacks(Sets& sets) const;
  void ReadStacks(const HugeVector<LevelSet>& stacks,
                  absl::Span<LeafPath> paths) const;

  const PathEdge& EdgeAbove(Node leaf, std::size_t level) const;

  LeveledForest forest_;
  LevelAncestors ancestors_;
  FirstLeaves first_leaves_;
  PathOrder order_;
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_OFFLINE_KOMLOS_H_
