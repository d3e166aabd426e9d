// Sections 3.3 and 3.4: the recursion, and the recursion of recursions.
//
// The paper's "step k" is stage k here, since a step is Borůvka's.
//
// Stage k cuts a band into layers at some border levels. A query goes from each
// end up to the highest border that is not above their meeting point, and asks
// stage k - 1 for what is left, within one layer: two more comparisons a stage.

#ifndef MST_ORACLE_INTERNAL_PAPER_3_4_RECURSION_H_
#define MST_ORACLE_INTERNAL_PAPER_3_4_RECURSION_H_

#include <cstddef>
#include <functional>
#include <vector>

#include "absl/types/span.h"
#include "mst/oracle/internal/paper/3_1_balanced_tree.h"
#include "mst/oracle/internal/paper/3_5_leaf_to_ancestor.h"
#include "mst/oracle/internal/paper/band.h"

namespace mst::internal {

// The borders of stage k >= 1 in a band: ascending levels, the first of which
// is band.low + 1, and the last at most band.high.
using BorderPolicy = std::function<std::vector<std::size_t>(Band, int k)>;

// The paper's thresholds, taken from the real sizes of the levels of `tree`.
BorderPolicy PaperBorders(absl::Span<const TreeLevel> tree);

struct Recursion {
  // Builds stage `k` for `band`, with `build_ways_up` in that stage. Inner
  // stages work on so few nodes that they can afford tables.
  BandOracleOrError Build(Band band, int k,
                          LeafToAncestorBuilder build_ways_up) const;

  const LeveledForest& forest;
  absl::Span<const Node> vertices;  // Of each leaf.
  PathOrder order;                  // What it views must outlive what is built.
  BorderPolicy choose_borders;
  TableLimit limit;
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_PAPER_3_4_RECURSION_H_
