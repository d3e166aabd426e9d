#ifndef MST_GRAPH_INTERNAL_ROOTED_FOREST_H_
#define MST_GRAPH_INTERNAL_ROOTED_FOREST_H_

#include <cstddef>
#include <optional>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/graph/internal/position.h"
#include "mst/graph/ordered_graph.h"

namespace mst::internal {

// A forest with each tree hung from some root.
class RootedForest {
 public:
  // Returns nothing if `forest` has a cycle. Linear time.
  static std::optional<RootedForest> Create(const OrderedGraph& forest);

  // For a root, kNoVertex and kNoForestIndex.
  VertexId parent(VertexId v) const { return nodes_[v].parent; }
  ForestIndex parent_edge(VertexId v) const {
    return ForestIndex{nodes_[v].edge};
  }

  // Less for a vertex than for its parent, and different for all vertices.
  VertexId turn(VertexId v) const { return nodes_[v].turn; }

  // The vertices by their turns.
  absl::Span<const VertexId> bottom_up() const {
    return order_.span().first(nodes_.size());
  }

  // The edges from `u` to `v` in that order; none if they are not connected.
  // Takes time in proportion to the edges, or else to the two ways to the
  // roots.
  std::vector<ForestIndex> Path(VertexId u, VertexId v) const;

  std::size_t bytes() const { return nodes_.bytes() + order_.bytes(); }

 private:
  struct Node {
    VertexId parent;
    EdgeId edge;
    VertexId turn;
  };

  RootedForest() = default;

  Buffer<Node> nodes_;
  Buffer<VertexId> order_;
};

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_ROOTED_FOREST_H_
