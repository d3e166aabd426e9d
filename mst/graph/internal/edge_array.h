#ifndef MST_GRAPH_INTERNAL_EDGE_ARRAY_H_
#define MST_GRAPH_INTERNAL_EDGE_ARRAY_H_

#include <cstddef>

#include "mst/base/prefetch.h"
#include "mst/graph/edge.h"
#include "mst/graph/internal/orders.h"

namespace mst::internal {

// A graph as the algorithms read it: the caller's edges in place, or one of our
// own arrays, together with their order. A view; pass it by value.
template <typename OrderType>
class EdgeArray {
 public:
  using Order = OrderType;
  using Key = typename Order::Key;
  using Rank = typename Order::Rank;

  EdgeArray(VertexId num_vertices, const void* edges, std::size_t size,
            Order order)
      : edges_(static_cast<const std::byte*>(edges)),
        size_(size),
        num_vertices_(num_vertices),
        order_(order) {}

  VertexId num_vertices() const { return num_vertices_; }
  std::size_t size() const { return size_; }
  const Order& order() const { return order_; }
  const std::byte* bytes() const { return edges_; }

  // The edge at `position`, with its weight as stored.
  Edge<Key> operator[](std::size_t position) const {
    return order_.Load(edges_, position);
  }

  void PrefetchEdge(std::size_t position) const {
    Prefetch(edges_ + position * order_.stride());
  }

  // There are none; RenamedEdges has.
  void PrefetchLabels(std::size_t /*position*/) const {}

  Key key(std::size_t position) const {
    return order_.ToKey((*this)[position].weight);
  }

  // The edge's rank, with its position for an id.
  Rank rank(std::size_t position) const {
    return Order::MakeRank(key(position), static_cast<EdgeId>(position));
  }

 private:
  const std::byte* edges_;
  std::size_t size_;
  VertexId num_vertices_;
  Order order_;
};

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_EDGE_ARRAY_H_
