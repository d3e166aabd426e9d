#ifndef MST_GRAPH_INTERNAL_GATHERED_EDGES_H_
#define MST_GRAPH_INTERNAL_GATHERED_EDGES_H_

#include <cstddef>
#include <cstdint>
#include <utility>

#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/graph/internal/edge_array.h"
#include "mst/graph/internal/position.h"

namespace mst::internal {

// Copies of some edges, side by side. Their keys still compare with those of
// the edges that they came from.
template <typename Order>
class GatheredEdges {
 public:
  // `from` is an EdgeArray or RenamedEdges. If it is the array of an
  // OrderedGraph, `positions` may be ids.
  template <typename Edges, typename Positions>
  GatheredEdges(Edges from, const Positions& positions,
                const Parallelism& parallelism)
      : copies_(positions.size()),
        num_vertices_(from.num_vertices()),
        order_(from.order().ForCopies()) {
    ParallelFor(positions.size(), parallelism, [&](Range range) {
      const Edges source = from;
      auto* const out = copies_.data();
      const auto* const wanted = positions.data();
      ForEachFetchingAhead(
          range.begin, range.end,
          [=](std::size_t i) { source.PrefetchEdge(AsPosition(wanted[i])); },
          [=](std::size_t i) {
            PrefetchBeyond(&out[i]);
            out[i] = source[AsPosition(wanted[i])];
          });
    });
  }

  EdgeArray<Order> edges() const {
    return {num_vertices_, copies_.data(), copies_.size(), order_};
  }

  // For a CustomOrder: copies the weights as well, into the table returned.
  auto DetachWeights() {
    Buffer<std::uint32_t> rows(copies_.size());
    for (std::uint32_t i = 0; i < rows.size(); ++i) {
      rows[i] = std::exchange(copies_[i].weight, i);
    }
    auto table = order_.table->Copy(rows.span());
    order_.table = table.get();
    return table;
  }

 private:
  Buffer<Edge<typename Order::Key>> copies_;
  VertexId num_vertices_;
  Order order_;
};

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_GATHERED_EDGES_H_
