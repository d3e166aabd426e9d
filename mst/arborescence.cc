#include "mst/arborescence.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include "absl/numeric/int128.h"
#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "absl/types/span.h"
#include "mst/graph/internal/edge_ids.h"
#include "mst/graph/internal/position.h"
#include "mst/internal/edmonds.h"

namespace mst {

namespace {

using internal::ExtendedReal;

template <typename Edges, typename CostOf>
std::vector<EdgeId> RunEdmonds(Edges edges, VertexId root, CostOf cost_of) {
  using Cost = decltype(cost_of(edges.key(std::size_t{0})));
  return internal::Edmonds<Cost>({edges, cost_of}, root)
      .Run([edges](EdgeId id) { return edges[std::size_t{id}].v; });
}

// Computes in the narrowest type that holds a sum of n costs.
template <typename Edges>
std::vector<EdgeId> ArcsByTarget(Edges edges, VertexId root) {
  using Key = typename Edges::Key;
  if (sizeof(Key) == 4 && !internal::HasReals(edges.order())) {
    return RunEdmonds(edges, root, [](Key key) { return std::uint64_t{key}; });
  }
  Key least = ~Key{0};
  Key most = 0;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    least = std::min(least, edges.key(i));
    most = std::max(most, edges.key(i));
  }
  if (!internal::HasReals(edges.order())) {
    const std::uint64_t terms = std::uint64_t{edges.num_vertices()} + 2;
    if (most - least <= std::numeric_limits<std::uint64_t>::max() / terms) {
      return RunEdmonds(
          edges, root, [least](Key key) { return std::uint64_t{key - least}; });
    }
    return RunEdmonds(edges, root, [](Key key) { return absl::uint128(key); });
  }
  const auto real = [order = edges.order()](Key key) {
    return internal::RealCost(order, key);
  };
  constexpr double kSafe = 1e290;
  if (-kSafe < real(least) && real(most) < kSafe) {
    return RunEdmonds(edges, root, real);
  }
  return RunEdmonds(edges, root,
                    [real](Key key) { return ExtendedReal::Of(real(key)); });
}

}  // namespace

absl::StatusOr<Arborescence> OptimalArborescence(const OrderedGraph& graph,
                                                 std::optional<VertexId> root) {
  if (root >= graph.num_vertices()) {
    return absl::InvalidArgumentError(
        absl::StrCat("the root is ", *root, ", but the graph has ",
                     graph.num_vertices(), " vertices"));
  }
  return internal::VisitCosts<Arborescence>(graph, [&](auto edges) {
    const std::vector<EdgeId> arcs =
        ArcsByTarget(edges, root.value_or(kNoVertex));
    Arborescence result;
    std::vector<internal::Position> chosen;
    for (VertexId v = 0; v < arcs.size(); ++v) {
      if (arcs[v] != kNoEdge) {
        chosen.push_back(internal::AsPosition(arcs[v]));
      } else {
        (root.value_or(v) == v ? result.roots : result.unreached).push_back(v);
      }
    }
    result.edges = internal::SortDistinct<EdgeId>(absl::MakeConstSpan(chosen),
                                                  graph.num_edges(), {});
    return result;
  });
}

}  // namespace mst
