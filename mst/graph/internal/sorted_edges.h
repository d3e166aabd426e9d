// Edges in the edge order, for the algorithms that take them best first.

#ifndef MST_GRAPH_INTERNAL_SORTED_EDGES_H_
#define MST_GRAPH_INTERNAL_SORTED_EDGES_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/merge_sort.h"
#include "mst/base/parallel.h"
#include "mst/base/radix_sort.h"
#include "mst/graph/internal/edge_array.h"

namespace mst::internal {

// An edge that carries its position along, so that it can be moved.
template <typename Order>
struct RankedEdge {
  Position position() const { return Order::EdgeOf(rank); }

  typename Order::Rank rank;
  VertexId u;
  VertexId v;
};

// A stable sort by custom weights.
template <typename Order>
void SortByRows(absl::Span<RankedEdge<Order>> edges, const Order& order) {
  Buffer<std::uint32_t> indices(edges.size());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    indices[i] = Order::KeyOf(edges[i].rank);
  }
  order.table->Sort(indices.span());
  Buffer<RankedEdge<Order>> unsorted(edges.size());
  std::copy(edges.begin(), edges.end(), unsorted.data());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    edges[i] = unsorted[indices[i]];
  }
}

// Calls consume(absl::Span<const RankedEdge>) on successive pieces of the edges
// in the `runs` of `edges`, best first. They must come in ascending position.
template <typename Order, typename Consume>
void ConsumeBestFirst(Buffer<RankedEdge<Order>> edges, const Runs& runs,
                      const Order& order, const Parallelism& parallelism,
                      Consume consume) {
  using Record = RankedEdge<Order>;
  if constexpr (Order::kHasKeys) {
    // A stable sort by key leaves ties in the order of their positions.
    ConsumeSorted(
        std::move(edges), runs,
        [](const Record& edge) { return Order::KeyOf(edge.rank); }, parallelism,
        consume);
  } else {
    const auto precedes = [order](const Record& a, const Record& b) {
      return order.Precedes(a.rank, b.rank);
    };
    std::size_t size = 0;
    for (const Range& run : runs) {
      for (std::size_t i = run.begin; i < run.end; ++i) {
        edges[size++] = edges[i];
      }
    }
    const Buffer<Record> sorted = MergeSort(
        std::move(edges), size, precedes,
        [order](absl::Span<Record> run) { SortByRows(run, order); },
        parallelism);
    consume(sorted.span().first(size));
  }
}

// Calls visit(const RankedEdge&) on each edge in `runs`, best first.
template <typename Order, typename Visit>
void ForEachBestFirst(EdgeArray<Order> edges, const Runs& runs, Visit visit) {
  Buffer<RankedEdge<Order>> ranked(TotalSize(runs));
  std::size_t size = 0;
  for (const Range& run : runs) {
    for (std::size_t i = run.begin; i < run.end; ++i) {
      ranked[size++] = {edges.rank(i), edges[i].u, edges[i].v};
    }
  }
  ConsumeBestFirst(std::move(ranked), {{0, size}}, edges.order(), {},
                   [&](absl::Span<const RankedEdge<Order>> piece) {
                     for (const RankedEdge<Order>& edge : piece) visit(edge);
                   });
}

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_SORTED_EDGES_H_
