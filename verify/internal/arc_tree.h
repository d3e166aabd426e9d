#ifndef MST_VERIFY_INTERNAL_ARC_TREE_H_
#define MST_VERIFY_INTERNAL_ARC_TREE_H_

#include <vector>

#include "mst/graph/edge.h"
#include "mst/graph/ordered_graph.h"
#include "mst/internal/directed/problem.h"

namespace mst::internal {

// At most one arc into each vertex, with the vertices ranked in preorder.
class ArcTree {
 public:
  // Linear time. The arcs may form cycles.
  ArcTree(const OrderedGraph& graph, ArcsByTarget arcs);

  VertexId size() const { return static_cast<VertexId>(arcs_.size()); }

  // kNoEdge and kNoVertex at a root.
  EdgeId arc(VertexId v) const { return arcs_[v]; }
  VertexId parent(VertexId v) const { return parents_[v]; }

  // The arcs of a cycle in their order, if there is one.
  std::vector<EdgeId> FindCycle() const;

  // These two require that there is no cycle. A parent ranks before its child.
  VertexId rank(VertexId v) const { return subtrees_[v].rank; }
  bool IsInSubtree(VertexId v, VertexId top) const {
    return rank(v) - rank(top) < subtrees_[top].size;
  }

 private:
  struct Subtree {
    VertexId rank = 0;
    VertexId size = 1;
  };

  ArcsByTarget arcs_;
  std::vector<VertexId> parents_;
  std::vector<Subtree> subtrees_;
  VertexId on_cycle_ = kNoVertex;
};

}  // namespace mst::internal

#endif  // MST_VERIFY_INTERNAL_ARC_TREE_H_
