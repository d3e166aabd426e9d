// Weighted undirected graphs, as arrays of edges.

#ifndef MST_GRAPH_GRAPH_H_
#define MST_GRAPH_GRAPH_H_

#include <cstddef>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/edge.h"  // IWYU pragma: export
#include "mst/graph/internal/checks.h"

namespace mst {
namespace internal {
struct GraphViewAccess;
}  // namespace internal

// A checked view of the caller's edges, which must outlive it and not change.
// Cheap to copy, and safe to share between threads.
//
// `W` is any copyable type on which `Less` is a strict weak order. Nothing else
// is asked of it: no zero, no infinity, no default constructor, no addition.
template <typename W, typename Less = std::less<W>>
class GraphView {
 public:
  using Weight = W;

  // Fails with InvalidArgument, naming the edge, if an end is not a vertex or a
  // weight is NaN, and with OutOfRange beyond kMaxVertices or kMaxEdges.
  //
  // Cost: one pass over the edges; no copy.
  static absl::StatusOr<GraphView> Create(std::size_t num_vertices,
                                          absl::Span<const Edge<W>> edges,
                                          Less less = Less()) {
    absl::Status status = internal::CheckGraph(num_vertices, edges);
    if (!status.ok()) return status;
    return GraphView(static_cast<VertexId>(num_vertices), edges,
                     std::move(less));
  }

  VertexId num_vertices() const { return num_vertices_; }
  EdgeId num_edges() const { return static_cast<EdgeId>(edges_.size()); }
  absl::Span<const Edge<W>> edges() const { return edges_; }
  const Less& less() const { return less_; }

  // Requires id < num_edges().
  const Edge<W>& edge(EdgeId id) const { return edges_[id]; }

 private:
  friend struct internal::GraphViewAccess;

  GraphView(VertexId num_vertices, absl::Span<const Edge<W>> edges, Less less)
      : num_vertices_(num_vertices), edges_(edges), less_(std::move(less)) {}

  VertexId num_vertices_;
  absl::Span<const Edge<W>> edges_;
  Less less_;
};

// A GraphView that owns its edges; it goes wherever a view does. The edges
// never change, so copies of a Graph share them.
template <typename W, typename Less = std::less<W>>
class Graph : public GraphView<W, Less> {
 public:
  // Checks, fails and costs as GraphView::Create does.
  static absl::StatusOr<Graph> Create(std::size_t num_vertices,
                                      std::vector<Edge<W>> edges,
                                      Less less = Less()) {
    auto owned = std::make_shared<const std::vector<Edge<W>>>(std::move(edges));
    absl::StatusOr<GraphView<W, Less>> view =
        GraphView<W, Less>::Create(num_vertices, *owned, std::move(less));
    if (!view.ok()) return view.status();
    return Graph(*view, std::move(owned));
  }

  const GraphView<W, Less>& view() const { return *this; }

 private:
  Graph(const GraphView<W, Less>& view,
        std::shared_ptr<const std::vector<Edge<W>>> owned)
      : GraphView<W, Less>(view), owned_(std::move(owned)) {}

  std::shared_ptr<const std::vector<Edge<W>>> owned_;
};

namespace internal {

struct GraphViewAccess {
  // For edges that have been checked already.
  template <typename W, typename Less>
  static GraphView<W, Less> Unchecked(VertexId num_vertices,
                                      absl::Span<const Edge<W>> edges,
                                      const Less& less) {
    return {num_vertices, edges, less};
  }
};

}  // namespace internal
}  // namespace mst

#endif  // MST_GRAPH_GRAPH_H_
