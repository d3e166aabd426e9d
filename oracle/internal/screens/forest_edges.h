#ifndef MST_ORACLE_INTERNAL_SCREENS_FOREST_EDGES_H_
#define MST_ORACLE_INTERNAL_SCREENS_FOREST_EDGES_H_

#include <cstddef>

#include "mst/base/prefetch.h"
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
  using Rank = typename Order::Rank;

  // Edge i is a copy of the edge at positions[i] in a larger graph. Without
  // `positions`, a rank has the edge's own index for its position.
  explicit ForestEdges(EdgeArray<Order> edges,
                       const Position* positions = nullptr)
      : edges_(edges), positions_(positions) {}

  VertexId num_vertices() const { return edges_.num_vertices(); }
  std::size_t size() const { return edges_.size(); }

  const Order& order() const { return edges_.order(); }

  auto operator[](ForestIndex i) const { return edges_[ForestOffset(i)]; }
  auto key(ForestIndex i) const { return edges_.key(ForestOffset(i)); }

  // kNoRank for kNoForestIndex, since no path is worse than none.
  Rank rank(ForestIndex i) const {
    if (i == kNoForestIndex) return Order::kNoRank;
    return Order::MakeRank(key(i), positions_ == nullptr
                                       ? static_cast<Position>(i)
                                       : positions_[ForestOffset(i)]);
  }

  void PrefetchKey(ForestIndex i) const {
    if (i != kNoForestIndex) edges_.PrefetchEdge(ForestOffset(i));
  }
  void PrefetchRank(ForestIndex i) const {
    if (i == kNoForestIndex) return;
    edges_.PrefetchEdge(ForestOffset(i));
    if (positions_ != nullptr) Prefetch(&positions_[ForestOffset(i)]);
  }

 private:
  EdgeArray<Order> edges_;
  const Position* positions_;
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_SCREENS_FOREST_EDGES_H_
