// What makes a graph, or a list of its edges, valid input.

#ifndef MST_GRAPH_INTERNAL_CHECKS_H_
#define MST_GRAPH_INTERNAL_CHECKS_H_

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <string>
#include <type_traits>

#include "absl/status/status.h"
#include "absl/types/span.h"
#include "mst/graph/edge.h"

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

template <typename W>
bool IsNan(const W& weight) {
  if constexpr (std::is_floating_point_v<W>) {
    return std::isnan(weight);
  } else {
    return false;
  }
}

// Checks the ends of `edges`, and their weights if they have any. Messages call
// edges[i] by id_of(i).
template <typename AnyEdge, typename IdOf>
absl::Status CheckEdgesCalled(IdOf id_of, std::size_t num_vertices,
                              absl::Span<const AnyEdge> edges) {
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const AnyEdge& edge = edges[i];
    if (edge.u >= num_vertices || edge.v >= num_vertices) {
      return NoSuchEndError(id_of(i), VertexPair{edge.u, edge.v}, num_vertices);
    }
    if constexpr (!std::is_same_v<AnyEdge, VertexPair>) {
      if (IsNan(edge.weight)) return NanWeightError(id_of(i));
    }
  }
  return absl::OkStatus();
}

// The same for edges whose ids start at `first_id`.
template <typename AnyEdge>
absl::Status CheckEdges(std::size_t num_vertices,
                        absl::Span<const AnyEdge> edges,
                        std::uint64_t first_id = 0) {
  return CheckEdgesCalled([first_id](std::size_t i) { return first_id + i; },
                          num_vertices, edges);
}

template <typename AnyEdge>
absl::Status CheckGraph(std::size_t num_vertices,
                        absl::Span<const AnyEdge> edges) {
  absl::Status status = CheckGraphSize(num_vertices, edges.size());
  return status.ok() ? CheckEdges(num_vertices, edges) : status;
}

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_CHECKS_H_
