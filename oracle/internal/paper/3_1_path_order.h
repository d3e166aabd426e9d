// Section 3.1: how the edges of the balanced Borůvka tree compare.

#ifndef MST_ORACLE_INTERNAL_PAPER_3_1_PATH_ORDER_H_
#define MST_ORACLE_INTERNAL_PAPER_3_1_PATH_ORDER_H_

#include "mst/graph/ordered_graph.h"
#include "mst/oracle/boruvka_tree.h"

namespace mst::internal {

// The order of the edges of a balanced Borůvka tree: the forest's own, with the
// artificial edge before them all. Weights are compared only for two different
// real edges, and then once. A view of `forest`; pass it by value.
class PathOrder {
 public:
  // What is worst on an empty path.
  static constexpr EdgeId kBest = BoruvkaTree::kArtificialEdge;

  explicit PathOrder(const OrderedGraph& forest) : forest_(&forest) {}

  bool Precedes(EdgeId a, EdgeId b) const {
    if (a == b || b == kBest) return false;
    return a == kBest || forest_->Precedes(a, b);
  }

  EdgeId Worst(EdgeId a, EdgeId b) const { return Precedes(a, b) ? b : a; }

 private:
  const OrderedGraph* forest_;
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_PAPER_3_1_PATH_ORDER_H_
