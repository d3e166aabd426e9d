// What makes a graph, or a list of its edges, valid input.

#ifndef MST_GRAPH_INTERNAL_CHECKS_H_
#define MST_GRAPH_INTERNAL_CHECKS_H_

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <type_traits>

#include "absl/status/status.h"
#include "absl/types/span.h"
#include "mst/graph/edge.h"
#include "mst/graph/order_by.h"

namespace mst::internal {

absl::Status CheckGraphSize(std::size_t num_vertices, std::size_t num_edges);

// Fails if one of `ids` is not an edge of a graph with `num_edges` edges.
absl::Status CheckEdgeIds(absl::Span<const EdgeId> ids, EdgeId num_edges);

absl::Status NoSuchEndError(std::uint64_t edge, VertexPair ends,
                            std::size_t num_vertices);
// `ends` is as in "3 and 7".
absl::Status NoSuchEndError(std::uint64_t edge, const std::string& ends,
                            std::size_t num_vertices);
absl::Status NanWeightError(std::uint64_t edge);

// Whether `weight` is NaN, or the number that an OrderBy takes for it is.
template <typename W, typename Less>
bool IsNan(const W& weight, [[maybe_unused]] const Less& less) {
  if constexpr (kIsOrderBy<Less>) {
    if (IsNan(less.Project(weight), std::less<>())) return true;
  }
  if constexpr (std::is_floating_point_v<W>) {
    return std::isnan(weight);
  } else {
    return false;
  }
}

// Checks the ends of `edges`, and their weights if they have any. Messages call
// edges[i] by id_of(i).
template <typename AnyEdge, typename IdOf, typename Less>
absl::Status CheckEdgesCalled(IdOf id_of, std::size_t num_vertices,
                              absl::Span<const AnyEdge> edges,
                              [[maybe_unused]] const Less& less) {
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const AnyEdge& edge = edges[i];
    if (edge.u >= num_vertices || edge.v >= num_vertices) {
      return NoSuchEndError(id_of(i), VertexPair{edge.u, edge.v}, num_vertices);
    }
    if constexpr (!std::is_same_v<AnyEdge, VertexPair>) {
      if (IsNan(edge.weight, less)) return NanWeightError(id_of(i));
    }
  }
  return absl::OkStatus();
}

template <typename AnyEdge>
absl::Status CheckGraph(std::size_t num_vertices,
                        absl::Span<const AnyEdge> edges) {
  absl::Status status = CheckGraphSize(num_vertices, edges.size());
  if (!status.ok()) return status;
  return CheckEdgesCalled([](std::size_t i) { return i; }, num_vertices, edges,
                          std::less<>());
}

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_CHECKS_H_
