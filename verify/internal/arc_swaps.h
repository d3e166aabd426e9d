// Swaps of arcs that improve a tree and keep to the rules of its problem. The
// tree itself must keep to them.

#ifndef MST_VERIFY_INTERNAL_ARC_SWAPS_H_
#define MST_VERIFY_INTERNAL_ARC_SWAPS_H_

#include <optional>

#include "mst/internal/directed/problem.h"
#include "mst/verify/arborescence_verdict.h"
#include "mst/verify/internal/arc_tree.h"

namespace mst::internal {

// One arc to add, to drop, or to swap for another. O(n + m).
std::optional<ArborescenceViolation> FindSingleSwap(
    const DirectedProblem& problem, const ArcTree& tree);

// Some arcs of the `optimal` tree. Nothing if `tree` is as good. O(n log n).
std::optional<ArborescenceViolation> FindSwapsToward(
    const ArcTree& optimal, const DirectedProblem& problem,
    const ArcTree& tree);

}  // namespace mst::internal

#endif  // MST_VERIFY_INTERNAL_ARC_SWAPS_H_
