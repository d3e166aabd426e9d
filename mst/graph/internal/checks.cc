#include "mst/graph/internal/checks.h"

#include "absl/strings/str_cat.h"

namespace mst::internal {

absl::Status CheckGraphSize(std::size_t num_vertices, std::size_t num_edges) {
  if (num_vertices > kMaxVertices) {
    return absl::OutOfRangeError(absl::StrCat(
        num_vertices, " vertices are more than the limit of ", kMaxVertices));
  }
  if (num_edges > kMaxEdges) {
    return absl::OutOfRangeError(absl::StrCat(
        num_edges, " edges are more than the limit of ", kMaxEdges));
  }
  return absl::OkStatus();
}

absl::Status CheckEdgeIds(absl::Span<const EdgeId> ids, EdgeId num_edges) {
  for (const EdgeId id : ids) {
    if (id >= num_edges) {
      return absl::InvalidArgumentError(absl::StrCat("the forest names edge ",
                                                     id, ", but the graph has ",
                                                     num_edges, " edges"));
    }
  }
  return absl::OkStatus();
}

absl::Status NoSuchEndError(std::uint64_t edge, VertexPair ends,
                            std::size_t num_vertices) {
  return NoSuchEndError(edge, absl::StrCat(ends.u, " and ", ends.v),
                        num_vertices);
}

absl::Status NoSuchEndError(std::uint64_t edge, const std::string& ends,
                            std::size_t num_vertices) {
  return absl::InvalidArgumentError(absl::StrCat("edge ", edge, " joins ", ends,
                                                 ", but the graph has ",
                                                 num_vertices, " vertices"));
}

absl::Status NanWeightError(std::uint64_t edge) {
  return absl::InvalidArgumentError(
      absl::StrCat("the weight of edge ", edge, " is NaN"));
}

}  // namespace mst::internal
