// The Cartesian tree of a forest's edges, flattened into a line.

#ifndef MST_ORACLE_INTERNAL_CARTESIAN_LINE_H_
#define MST_ORACLE_INTERNAL_CARTESIAN_LINE_H_

#include <vector>

#include "mst/graph/disjoint_sets.h"
#include "mst/graph/edge.h"

namespace mst::internal {

// The Cartesian tree has the vertices for leaves, and the worst edge at its
// root. Written out in order, vertices and edges alternate, and the lowest
// common ancestor of two vertices is the worst edge that stands between them.
template <typename Label>
struct CartesianLine {
  std::vector<VertexId> positions;  // Of each vertex.
  std::vector<Label> gaps;          // gaps[p] follows position p.
};

template <typename Label>
class CartesianLineBuilder {
 public:
  // `between_trees` fills the gap after the last vertex of each tree.
  CartesianLineBuilder(VertexId num_vertices, Label between_trees)
      : trees_(num_vertices) {
    nodes_.reserve(num_vertices);
    for (VertexId v = 0; v < num_vertices; ++v) {
      nodes_.push_back({v, v, kNoVertex, between_trees});
    }
  }

  // Takes the edges best first. Returns false for one that closes a cycle.
  bool Join(VertexId u, VertexId v, Label label) {
    const Node left = nodes_[trees_.Find(u)];
    const Node right = nodes_[trees_.Find(v)];
    if (!trees_.Union(u, v)) return false;
    nodes_[left.last].next = right.first;
    nodes_[left.last].gap = label;
    Node& joined = nodes_[trees_.Find(u)];
    joined.first = left.first;
    joined.last = right.last;
    return true;
  }

  CartesianLine<Label> Finish() const {
    CartesianLine<Label> line;
    line.positions.resize(nodes_.size());
    line.gaps.reserve(nodes_.size());
    for (VertexId root = 0; root < nodes_.size(); ++root) {
      if (trees_.Root(root) != root) continue;
      for (VertexId v = nodes_[root].first; v != kNoVertex;
           v = nodes_[v].next) {
        line.positions[v] = static_cast<VertexId>(line.gaps.size());
        line.gaps.push_back(nodes_[v].gap);
      }
    }
    return line;
  }

 private:
  struct Node {
    VertexId first;  // At a root, the two ends of its tree's line.
    VertexId last;
    VertexId next;
    Label gap;  // Between this vertex and the next.
  };

  DisjointSets trees_;
  std::vector<Node> nodes_;
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_CARTESIAN_LINE_H_
