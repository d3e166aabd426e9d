// The edge order: how every algorithm and oracle sees a graph.

#ifndef MST_GRAPH_ORDERED_GRAPH_H_
#define MST_GRAPH_ORDERED_GRAPH_H_

#include <cstddef>
#include <memory>
#include <utility>
#include <variant>
#include <vector>

#include "absl/types/span.h"
#include "mst/graph/graph.h"
#include "mst/graph/internal/edge_array.h"

namespace mst {
namespace internal {
struct OrderedGraphAccess;
}  // namespace internal

// A graph whose edges are ranked from best to worst, by the one tie rule: the
// better weight comes first, and among equal weights the lower id. The type of
// the weights is gone, so code written against this class serves every weight
// and both objectives.
//
// Cheap to copy, and safe to share between threads if the comparator is. Every
// edge id passed to it must be below num_edges().
class OrderedGraph {
 public:
  // Views the same edges as `graph`, and keeps them alive if `graph` does.
  template <typename W, typename Less>
  OrderedGraph(const GraphView<W, Less>& graph, Objective objective)
      : OrderedGraph(Erase(graph, objective)) {}

  // A move is a copy, so that a graph stays whole after it.
  OrderedGraph(const OrderedGraph&) = default;
  OrderedGraph& operator=(const OrderedGraph&) = default;

  VertexId num_vertices() const { return num_vertices_; }
  EdgeId num_edges() const { return num_edges_; }
  VertexPair ends(EdgeId id) const;

  // Whether the weight of `a` is strictly better than that of `b`. One call of
  // the comparator.
  bool IsBetter(EdgeId a, EdgeId b) const;

  // Whether `a` comes before `b`. At most one call of the comparator.
  bool Precedes(EdgeId a, EdgeId b) const;

  // `ids`, which ascend, sorted by Precedes.
  std::vector<EdgeId> BestFirst(absl::Span<const EdgeId> ids) const;

  // A graph on the same vertices whose edge i is edge ids[i] of this one. It
  // owns copies of its edges and weights. Ascending ids keep the order of ties.
  OrderedGraph Subgraph(absl::Span<const EdgeId> ids) const;

  // The subgraph of all edges: this graph, no longer tied to the caller's.
  OrderedGraph Clone() const;

 private:
  friend struct internal::OrderedGraphAccess;

  template <typename Order>
  OrderedGraph(internal::EdgeArray<Order> edges,
               std::shared_ptr<const void> owned)
      : edges_(edges),
        owned_(std::move(owned)),
        num_vertices_(edges.num_vertices()),
        num_edges_(static_cast<EdgeId>(edges.size())) {}

  template <typename W, typename Less>
  static OrderedGraph Erase(const GraphView<W, Less>& graph,
                            Objective objective);

  std::variant<internal::EdgeArray<internal::NarrowOrder>,
               internal::EdgeArray<internal::WideOrder>,
               internal::EdgeArray<internal::CustomOrder>>
      edges_;
  std::shared_ptr<const void> owned_;  // Whatever `edges_` needs kept alive.
  VertexId num_vertices_;
  EdgeId num_edges_;
};

// Implementation details follow.

template <typename W, typename Less>
OrderedGraph OrderedGraph::Erase(const GraphView<W, Less>& graph,
                                 Objective objective) {
  const auto in_order = [&graph](auto order) {
    return internal::EdgeArray(graph.num_vertices(), graph.edges().data(),
                               graph.num_edges(), order);
  };
  const auto& owned = internal::GraphViewAccess::Owned(graph);
  if constexpr (internal::kIsOrderBy<Less>) {
    return Erase(internal::GraphViewAccess::Projected(graph), objective);
  } else if constexpr (internal::HasKeys<W, Less>()) {
    using Key = internal::KeyFor<W>;
    const bool larger_is_better =
        (objective == Objective::kMaximum) == internal::kIsAscending<W, Less>;
    const auto codec =
        internal::KeyCodec<Key>::template For<W>(larger_is_better);
    return {in_order(internal::KeyedOrder<Key>{{}, codec}), owned};
  } else {
    auto table = std::make_shared<const internal::EdgeWeightTable<W, Less>>(
        graph.edges().data(), owned, graph.less(), objective);
    const internal::CustomOrder order{{}, table.get(), sizeof(Edge<W>)};
    return {in_order(order), std::move(table)};
  }
}

namespace internal {

struct OrderedGraphAccess {
  static const auto& Edges(const OrderedGraph& graph) { return graph.edges_; }

  template <typename Order>
  static OrderedGraph Wrap(EdgeArray<Order> edges,
                           std::shared_ptr<const void> owned = nullptr) {
    return {edges, std::move(owned)};
  }
};

// Calls `function` with the EdgeArray inside `graph`, whichever its order.
template <typename Function>
auto VisitEdges(const OrderedGraph& graph, Function&& function) {
  return std::visit(std::forward<Function>(function),
                    OrderedGraphAccess::Edges(graph));
}

inline bool HasKeys(const OrderedGraph& graph) {
  return !std::holds_alternative<EdgeArray<CustomOrder>>(
      OrderedGraphAccess::Edges(graph));
}

// The size of the array of edges that a Subgraph owns.
inline std::size_t EdgeBytes(const OrderedGraph& graph) {
  return VisitEdges(graph, [](const auto& edges) {
    return edges.size() * sizeof(edges[Position{}]);
  });
}

}  // namespace internal
}  // namespace mst

#endif  // MST_GRAPH_ORDERED_GRAPH_H_
