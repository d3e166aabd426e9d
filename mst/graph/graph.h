// Weighted undirected graphs, as arrays of edges.

#ifndef MST_GRAPH_GRAPH_H_
#define MST_GRAPH_GRAPH_H_

#include <cassert>
#include <cstddef>
#include <functional>
#include <initializer_list>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

#include "absl/base/attributes.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/graph/edge.h"  // IWYU pragma: export
#include "mst/graph/internal/checks.h"
#include "mst/graph/order_by.h"  // IWYU pragma: export

namespace mst {
namespace internal {
struct GraphViewAccess;

// Whether an argument of type Edges&& is a temporary that may own its edges.
template <typename Edges, typename W, typename Plain = std::remove_cv_t<Edges>>
inline constexpr bool kIsTemporaryContainer =
    std::is_class_v<Edges>&& std::is_constructible_v<Plain, Edges>&&
        std::is_convertible_v<Plain&, absl::Span<const Edge<W>>> &&
    !std::is_same_v<Plain, absl::Span<const Edge<W>>> &&
    !std::is_same_v<Plain, absl::Span<Edge<W>>>;

}  // namespace internal

// A checked view of the caller's edges, which must outlive it and not change.
// A view of a Graph, or of a temporary container, keeps the edges alive itself.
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
  // Cost: one pass over the edges. No copy, unless `Less` is an OrderBy.
  static absl::StatusOr<GraphView> Create(std::size_t num_vertices,
                                          absl::Span<const Edge<W>> edges,
                                          Less less = Less()) {
    absl::Status status = internal::CheckGraph(num_vertices, edges);
    if (!status.ok()) return status;
    const GraphView view(static_cast<VertexId>(num_vertices), edges,
                         std::move(less));
    if constexpr (internal::kIsOrderBy<Less>) {
      // On the copy, so that no weight is projected twice.
      status = internal::CheckGraph(num_vertices, view.Projected().edges());
      if (!status.ok()) return status;
    }
    return view;
  }

  // The same for edges that are about to be destroyed or are passed by
  // std::move: the view takes them.
  template <
      typename Edges,
      std::enable_if_t<internal::kIsTemporaryContainer<Edges, W>, int> = 0>
  static absl::StatusOr<GraphView> Create(std::size_t num_vertices,
                                          Edges&& edges, Less less = Less()) {
    auto owned =
        std::make_shared<std::remove_cv_t<Edges>>(std::forward<Edges>(edges));
    absl::StatusOr<GraphView> view =
        Create(num_vertices, *owned, std::move(less));
    if (view.ok()) view->owned_ = std::move(owned);
    return view;
  }
  static absl::StatusOr<GraphView> Create(std::size_t num_vertices,
                                          std::initializer_list<Edge<W>> edges,
                                          Less less = Less()) {
    return Create(num_vertices, std::vector<Edge<W>>(edges), std::move(less));
  }

  // A move is a copy, so that a graph stays whole after it.
  GraphView(const GraphView&) = default;
  GraphView& operator=(const GraphView&) = default;

  VertexId num_vertices() const { return num_vertices_; }
  EdgeId num_edges() const { return static_cast<EdgeId>(edges_.size()); }
  absl::Span<const Edge<W>> edges() const { return edges_; }
  const Less& less() const { return less_; }

  // Requires id < num_edges().
  const Edge<W>& edge(EdgeId id) const {
    assert(id < num_edges());
    return edges_[id];
  }

 private:
  friend struct internal::GraphViewAccess;
  template <typename, typename>
  friend class GraphView;

  GraphView(VertexId num_vertices, absl::Span<const Edge<W>> edges, Less less)
      : num_vertices_(num_vertices), edges_(edges), less_(std::move(less)) {
    if constexpr (internal::kIsOrderBy<Less>) {
      using Number = decltype(less_.Project(edges[0].weight));
      auto numbers = std::make_shared<std::vector<Edge<Number>>>();
      internal::ReserveOnHugePages(*numbers, edges.size());
      for (const Edge<W>& edge : edges) {
        numbers->push_back({edge.u, edge.v, less_.Project(edge.weight)});
      }
      projected_ = {numbers, numbers->data()};
    }
  }

  // For an OrderBy: the same graph, with the numbers for weights.
  auto Projected() const {
    using Number = decltype(less_.Project(edges_[0].weight));
    GraphView<Number> view(
        num_vertices_,
        {static_cast<const Edge<Number>*>(projected_.get()), edges_.size()},
        {});
    view.owned_ = projected_;
    return view;
  }

  VertexId num_vertices_;
  absl::Span<const Edge<W>> edges_;
  Less less_;
  std::shared_ptr<const void> owned_;  // Null if the edges are the caller's.
  std::shared_ptr<const void> projected_;
};

// A GraphView that owns its edges; it goes wherever a view does. The edges
// never change, so copies of a Graph, and its views, share them.
template <typename W, typename Less = std::less<W>>
class Graph : public GraphView<W, Less> {
 public:
  // Checks, fails and costs as GraphView::Create does.
  static absl::StatusOr<Graph> Create(std::size_t num_vertices,
                                      std::vector<Edge<W>> edges,
                                      Less less = Less()) {
    absl::StatusOr<GraphView<W, Less>> view = GraphView<W, Less>::Create(
        num_vertices, std::move(edges), std::move(less));
    if (!view.ok()) return view.status();
    return Graph(*view);
  }

  const GraphView<W, Less>& view() const& { return *this; }
  GraphView<W, Less> view() const&& { return *this; }

  // A span keeps nothing alive; clang warns of one that outlives a temporary.
  absl::Span<const Edge<W>> edges() const ABSL_ATTRIBUTE_LIFETIME_BOUND {
    return GraphView<W, Less>::edges();
  }

 private:
  explicit Graph(const GraphView<W, Less>& view) : GraphView<W, Less>(view) {}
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

  template <typename W, typename Less>
  static const std::shared_ptr<const void>& Owned(
      const GraphView<W, Less>& graph) {
    return graph.owned_;
  }

  template <typename W, typename Less>
  static auto Projected(const GraphView<W, Less>& graph) {
    return graph.Projected();
  }
};

}  // namespace internal
}  // namespace mst

#endif  // MST_GRAPH_GRAPH_H_
