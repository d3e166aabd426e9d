#ifndef MST_ORACLE_INTERNAL_SCREENS_FOREST_EDGES_H_
#define MST_ORACLE_INTERNAL_SCREENS_FOREST_EDGES_H_

#include <cstddef>

#include "mst/graph/internal/edge_array.h"
#include "mst/graph/internal/position.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

// The edge that an oracle answered with, or kNoForestIndex.
inline ForestIndex WorstOf(PathAnswer path) { return ForestIndex{path.edge()}; }

// The edges that an oracle was built on, by the numbers in its answers. A view;
// pass it by value.
template <typename Order>
class ForestEdges {
 public:
  explicit ForestEdges(EdgeArray<Order> edges) : edges_(edges) {}

  VertexId num_vertices() const { return edges_.num_vertices(); }
  std::size_t size() const { return edges_.size(); }

  const Order& order() const { return edges_.order(); }

  auto operator[](ForestIndex i) const { return edges_[ForestOffset(i)]; }
  auto key(ForestIndex i) const { return edges_.key(ForestOffset(i)); }
  void Prefetch(ForestIndex i) const { edges_.PrefetchEdge(ForestOffset(i)); }

 private:
  EdgeArray<Order> edges_;
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_SCREENS_FOREST_EDGES_H_
