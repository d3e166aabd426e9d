#include "mst/internal/kkt/without_ties.h"

#include <numeric>
#include <utility>
#include <vector>

#include "mst/graph/graph.h"

namespace mst::internal {

OrderedGraph WithoutTies(const OrderedGraph& graph) {
  std::vector<EdgeId> ids(graph.num_edges());
  std::iota(ids.begin(), ids.end(), EdgeId{0});
  std::vector<Edge<EdgeId>> edges(ids.size());
  const auto weigh_by_index = [&](const std::vector<EdgeId>& order) {
    for (EdgeId i = 0; i < order.size(); ++i) {
      const VertexPair ends = graph.ends(order[i]);
      edges[order[i]] = {ends.u, ends.v, i};
    }
  };
  // Keys sort in linear time, and an oracle is fastest on numbers.
  if (HasKeys(graph)) {
    weigh_by_index(graph.BestFirst(ids));
    return {*Graph<EdgeId>::Create(graph.num_vertices(), std::move(edges)),
            Objective::kMinimum};
  }
  weigh_by_index(ids);
  const auto precedes = [original = graph.Clone()](EdgeId a, EdgeId b) {
    return original.Precedes(a, b);
  };
  return {*Graph<EdgeId, decltype(precedes)>::Create(
              graph.num_vertices(), std::move(edges), precedes),
          Objective::kMinimum};
}

}  // namespace mst::internal
