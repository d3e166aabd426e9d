// A streaming builder's edges, behind an interface that compiled code can call.

#ifndef MST_INTERNAL_STREAM_HELD_EDGES_H_
#define MST_INTERNAL_STREAM_HELD_EDGES_H_

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/graph/graph.h"
#include "mst/graph/ordered_graph.h"

namespace mst::internal {

class HeldEdges {
 public:
  virtual ~HeldEdges() = default;

  virtual OrderedGraph Ordered(VertexId num_vertices,
                               Objective objective) const = 0;
  virtual void Reserve(std::size_t size) = 0;

  // Keeps these edges, in this order. If that throws, nothing has changed.
  virtual void Keep(absl::Span<const EdgeId> indices) = 0;
};

template <typename W, typename Less>
struct TypedEdges final : HeldEdges {
  explicit TypedEdges(Less order) : less(std::move(order)) {}

  OrderedGraph Ordered(VertexId num_vertices,
                       Objective objective) const override {
    return {GraphViewAccess::Unchecked<W>(num_vertices, edges, less),
            objective};
  }

  void Reserve(std::size_t size) override { ReserveOnHugePages(edges, size); }

  void Keep(absl::Span<const EdgeId> indices) override {
    std::vector<Edge<W>> kept;
    kept.reserve(indices.size());
    for (const EdgeId i : indices) kept.push_back(edges[i]);
    if constexpr (std::is_nothrow_move_constructible_v<W>) {
      // Moved back, so that the buffer keeps its pages.
      edges.clear();
      std::move(kept.begin(), kept.end(), std::back_inserter(edges));
    } else {
      edges.swap(kept);
    }
  }

  std::vector<Edge<W>> edges;
  Less less;
};

}  // namespace mst::internal

#endif  // MST_INTERNAL_STREAM_HELD_EDGES_H_
