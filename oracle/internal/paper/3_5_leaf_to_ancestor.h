// Section 3.5: the leaf-to-ancestor query, which is all that the variants of
// the recursion differ in.
//
// Bounds are {build, comparisons a query, time a query}, for n nodes and a
// height h of at most kMaxLevelsInASet.

#ifndef MST_ORACLE_INTERNAL_PAPER_3_5_LEAF_TO_ANCESTOR_H_
#define MST_ORACLE_INTERNAL_PAPER_3_5_LEAF_TO_ANCESTOR_H_

#include <cstddef>
#include <memory>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/oracle/internal/paper/3_1_ancestors.h"
#include "mst/oracle/internal/paper/3_1_leveled_forest.h"
#include "mst/oracle/internal/paper/3_1_path_order.h"
#include "mst/oracle/internal/paper/band.h"
#include "mst/oracle/internal/paper/level_set.h"
#include "mst/oracle/internal/paper/table_limit.h"

namespace mst::internal {

class LeafToAncestor {
 public:
  virtual ~LeafToAncestor() = default;

  // Requires level >= 1, and that `leaf` has an ancestor there.
  virtual PathEdge WorstEdge(Leaf leaf, std::size_t level) const = 0;

  // Answers at most 2 * BandOracle::kMaxBatch at once.
  struct Way {
    Leaf leaf;
    std::size_t level;
    PathEdge worst;
  };
  virtual void FindWorstEdges(absl::Span<Way> ways) const {
    for (Way& way : ways) way.worst = WorstEdge(way.leaf, way.level);
  }

  virtual Rows rows() const { return {}; }

  virtual std::size_t bytes() const = 0;
};

// All but `forest` and `rows` must outlive what is built from it.
struct LeafToAncestorInput {
  const LeveledForest& forest;
  const LevelAncestors& ancestors;
  PathOrder order;
  TableLimit limit;
  absl::Span<const Node> rows = {};  // Of each leaf; if empty, its own number.

  Node RowOf(std::size_t leaf) const {
    return rows.empty() ? static_cast<Node>(leaf) : rows[leaf];
  }
};

using LeafToAncestorOrError = absl::StatusOr<std::unique_ptr<LeafToAncestor>>;
using LeafToAncestorBuilder =
    LeafToAncestorOrError (*)(const LeafToAncestorInput&);

// Every answer in a table (section 3.3). {O(n h), 0, O(1)}.
LeafToAncestorOrError BuildAnswerTable(const LeafToAncestorInput& input);

// Komlós's stack in a persistent AVL tree (section 3.5).
// {O(n log h), 0, O(log h)}.
LeafToAncestorOrError BuildKomlosStacks(const LeafToAncestorInput& input);

// Long-path decomposition (section 3.5). {O(n log h), 1, O(1)}.
LeafToAncestorOrError BuildLongPaths(const LeafToAncestorInput& input);

// Komlós's stack in one word (the open problem of section 4).
// {O(n log h), 0, O(1)}.
LeafToAncestorOrError BuildStackMasks(const LeafToAncestorInput& input);

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_PAPER_3_5_LEAF_TO_ANCESTOR_H_
