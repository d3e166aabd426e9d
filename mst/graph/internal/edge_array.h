#ifndef MST_GRAPH_INTERNAL_EDGE_ARRAY_H_
#define MST_GRAPH_INTERNAL_EDGE_ARRAY_H_

#include <cstddef>

#include "mst/base/prefetch.h"
#include "mst/graph/edge.h"
#include "mst/graph/internal/orders.h"
#include "mst/graph/internal/position.h"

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

  // The edge at `position`, with its weight as stored. Here and below an Index
  // is a Position or a loop's counter, and never an id.
  template <typename Index>
  Edge<Key> operator[](Index position) const {
    return order_.Load(edges_, Offset(position));
  }

  template <typename Index>
  void PrefetchEdge(Index position) const {
    Prefetch(edges_ + Offset(position) * order_.stride());
  }

  // For a pass over the edges.
  void PrefetchBeyondEdge(std::size_t i) const {
    PrefetchBeyond(edges_ + i * order_.stride());
  }

  // As in RenamedEdges, but here each vertex is its own label.
  EdgeArray original() const { return *this; }
  static VertexId label(std::size_t v) { return static_cast<VertexId>(v); }
  template <typename Index>
  void PrefetchLabels(Index /*position*/) const {}

  template <typename Index>
  Key key(Index position) const {
    return order_.ToKey((*this)[position].weight);
  }

  template <typename Index>
  Rank rank(Index position) const {
    return Order::MakeRank(key(position), static_cast<Position>(position));
  }

 private:
  const std::byte* edges_;
  std::size_t size_;
  VertexId num_vertices_;
  Order order_;
};

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_EDGE_ARRAY_H_
