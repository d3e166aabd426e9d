// The balanced Borůvka tree of Tianqi Yang, "Tree Path Minimum Query Oracle via
// Boruvka Trees", section 3.1.

#ifndef MST_ORACLE_BORUVKA_TREE_H_
#define MST_ORACLE_BORUVKA_TREE_H_

#include <cassert>
#include <cstdint>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/ordered_graph.h"

namespace mst {

struct BoruvkaTreeOptions {
  // The paper's c, at least 4. Before each step, a node with more edges than
  // this is split into a chain of copies.
  int max_degree = 4;
};

// The history of Borůvka's algorithm on a forest: a node for each vertex, and
// one for each cluster that a step forms, above the nodes that it joins.
//
// The worst edge between two vertices in the forest is the worst parent_edge()
// between them in this tree (King's lemma). Each tree of the forest has one
// root. A node has 2 to max_degree + 1 children, unless it is a vertex or a
// copy, and then it has none. Each level has at most 3/4 as many nodes as the
// one below, so the size is O(n) and the height O(log n).
//
// Immutable, and owns its data. Nodes and levels passed in must exist.
class BoruvkaTree {
 public:
  // Nodes are numbered level by level. Node v is vertex v, on level 0.
  using NodeId = std::uint32_t;

  static constexpr NodeId kNoNode = 0xFFFFFFFF;

  // Joins the copies of a node. It beats every real edge, so it is never the
  // worst on a path between two vertices.
  static constexpr EdgeId kArtificialEdge = kNoEdge - 1;

  // Pass {tree, Objective::kMaximum} for path minima, as the paper does, and
  // {tree, Objective::kMinimum} for path maxima: the tree keeps each path's
  // worst edge, and the lightest is the worst where heavy edges are preferred.
  //
  // Fails with InvalidArgument if max_degree is below 4, or if `forest` has a
  // cycle, of which it names an edge; with OutOfRange beyond 2^32 - 1 nodes.
  //
  // Cost: O(n) time, memory and comparisons.
  static absl::StatusOr<BoruvkaTree> Build(
      const OrderedGraph& forest, const BoruvkaTreeOptions& options = {});

  VertexId num_vertices() const { return num_vertices_; }
  NodeId num_nodes() const { return static_cast<NodeId>(parents_.size()); }
  int num_levels() const { return static_cast<int>(level_starts_.size()) - 1; }

  // The nodes of a level are [level_begin, level_end). Its copies come last.
  NodeId level_begin(int level) const;
  NodeId level_end(int level) const { return level_begin(level + 1); }

  // O(log num_levels()); all else takes constant time.
  int level(NodeId node) const;

  // One level up, or kNoNode for a root.
  NodeId parent(NodeId node) const {
    assert(node < num_nodes());
    return parents_[node];
  }

  // The edge that `node` picked, even if it was unmarked afterwards and joined
  // nothing in that step. May be kArtificialEdge; kNoEdge for a root.
  EdgeId parent_edge(NodeId node) const {
    assert(node < num_nodes());
    return parent_edges_[node];
  }

  // Ascending.
  absl::Span<const NodeId> children(NodeId node) const {
    assert(node < num_nodes());
    return absl::MakeConstSpan(children_).subspan(
        child_starts_[node], child_starts_[node + 1] - child_starts_[node]);
  }

  // Whether `node` was made by splitting another of its level.
  bool is_copy(NodeId node) const {
    return node >= num_vertices_ && children(node).empty();
  }

 private:
  BoruvkaTree() = default;

  void ListChildren();

  VertexId num_vertices_ = 0;
  std::vector<NodeId> level_starts_ = {0};
  std::vector<NodeId> parents_;
  std::vector<EdgeId> parent_edges_;
  std::vector<NodeId> child_starts_;
  std::vector<NodeId> children_;
};

namespace internal {
absl::Status CheckMaxDegree(int max_degree);
}  // namespace internal

}  // namespace mst

#endif  // MST_ORACLE_BORUVKA_TREE_H_
