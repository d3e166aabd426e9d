#ifndef MST_GRAPH_NUMBERED_EDGE_H_
#define MST_GRAPH_NUMBERED_EDGE_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "absl/types/span.h"
#include "mst/graph/edge.h"
#include "mst/graph/internal/checks.h"

namespace mst {

// An edge's id in a stream. As ever, the lower one wins a tie.
using StreamEdgeId = std::uint64_t;

// An edge that carries its id, for when no array holds all the edges.
template <typename W>
struct NumberedEdge {
  StreamEdgeId id;
  VertexId u;
  VertexId v;
  W weight;
};

namespace internal {

// Whether two edges have the same ends, in either order, and equal weights.
template <typename A, typename B, typename Less>
bool IsSameEdge(const A& a, const B& b, const Less& less) {
  return std::minmax(a.u, a.v) == std::minmax(b.u, b.v) &&
         !less(a.weight, b.weight) && !less(b.weight, a.weight);
}

template <typename W>
std::vector<StreamEdgeId> IdsOfEdges(absl::Span<const NumberedEdge<W>> edges) {
  std::vector<StreamEdgeId> ids;
  ids.reserve(edges.size());
  for (const NumberedEdge<W>& edge : edges) ids.push_back(edge.id);
  return ids;
}

// Checks edges whose ids start at `first_id`.
template <typename W, typename Less>
absl::Status CheckBatch(VertexId num_vertices, absl::Span<const Edge<W>> edges,
                        StreamEdgeId first_id, const Less& less) {
  if (edges.size() > std::numeric_limits<StreamEdgeId>::max() - first_id) {
    return absl::OutOfRangeError(absl::StrCat("the ids of ", edges.size(),
                                              " edges from ", first_id,
                                              " do not fit in 64 bits"));
  }
  return CheckEdgesCalled([first_id](std::size_t i) { return first_id + i; },
                          num_vertices, edges, less);
}

template <typename W, typename Less>
absl::Status CheckNumberedEdges(std::size_t num_vertices,
                                absl::Span<const NumberedEdge<W>> edges,
                                const Less& less) {
  return CheckEdgesCalled([edges](std::size_t i) { return edges[i].id; },
                          num_vertices, edges, less);
}

}  // namespace internal
}  // namespace mst

#endif  // MST_GRAPH_NUMBERED_EDGE_H_
