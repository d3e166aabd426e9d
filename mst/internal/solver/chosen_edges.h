#ifndef MST_INTERNAL_SOLVER_CHOSEN_EDGES_H_
#define MST_INTERNAL_SOLVER_CHOSEN_EDGES_H_

#include <cstddef>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/forest.h"
#include "mst/graph/internal/edge_ids.h"
#include "mst/graph/internal/position.h"
#include "mst/graph/ordered_graph.h"
#include "mst/graph/parallelism.h"

namespace mst::internal {

// The positions of the edges of a forest, in the order in which an algorithm
// finds them.
class ChosenEdges {
 public:
  explicit ChosenEdges(VertexId num_vertices)
      : positions_(std::size_t{num_vertices} + 1),
        num_vertices_(num_vertices) {}

  VertexId num_trees() const { return num_vertices_ - size_; }

  // Where the next edges go. There is room for num_trees() + 1.
  Position* end() { return positions_.data() + size_; }

  // Adds the `count` edges written at end(), and returns them.
  absl::Span<Position> Grow(VertexId count) {
    size_ += count;
    return {end() - count, count};
  }

  // In ascending order; see SortDistinct. All are below `bound`.
  template <typename Name>
  std::vector<Name> Sorted(std::size_t bound,
                           const Parallelism& parallelism) const {
    return SortDistinct<Name>(positions_.span().first(size_), bound,
                              parallelism);
  }

  // For positions in the array of `graph` itself.
  SpanningForest Finish(const OrderedGraph& graph,
                        const Parallelism& parallelism) const {
    return {Sorted<EdgeId>(graph.num_edges(), parallelism), num_trees()};
  }

 private:
  Buffer<Position> positions_;
  VertexId num_vertices_;
  VertexId size_ = 0;
};

}  // namespace mst::internal

#endif  // MST_INTERNAL_SOLVER_CHOSEN_EDGES_H_
