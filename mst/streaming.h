// The optimal forest of more edges than memory holds.
//
// The forest of a union of edge sets is the forest of their forests. So a
// builder keeps one forest and a buffer, and solves the two together whenever
// the buffer is full.

#ifndef MST_STREAMING_H_
#define MST_STREAMING_H_

#include <algorithm>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/graph.h"
#include "mst/graph/numbered_edge.h"  // IWYU pragma: export
#include "mst/internal/stream/forest_buffer.h"
#include "mst/internal/stream/held_edges.h"
#include "mst/internal/stream/stream_numbering.h"
#include "mst/streaming_options.h"  // IWYU pragma: export

namespace mst {

// Finds the same edges as the solver would, given all edges in the order of
// their ids, however they are cut into batches and spread over builders. No two
// edges may have the same id. Memory is O(n). Not safe for concurrent use.
//
// A call that fails has changed nothing. After one that throws, such as for
// lack of memory, the builder holds a part of the batch, and may be used on.
template <typename W, typename Less = std::less<W>>
class StreamingForestBuilder {
 public:
  // Fails with OutOfRange beyond kMaxVertices.
  static absl::StatusOr<StreamingForestBuilder> Create(
      std::size_t num_vertices, const StreamingOptions& options = {},
      Less less = Less());

  VertexId num_vertices() const { return buffer_.num_vertices(); }

  // Adds isolated vertices until there are `num_vertices`, if there are fewer.
  absl::Status GrowTo(std::size_t num_vertices) {
    return buffer_.GrowTo(num_vertices);
  }

  // Adds edges with the ids from `first_id` up. Fails as GraphView::Create
  // does.
  //
  // Cost: the solver's, amortized, and less once the forest is good enough to
  // turn most edges away. That takes ids that ascend from call to call.
  absl::Status Add(absl::Span<const Edge<W>> edges, StreamEdgeId first_id);

  // The same with the ids that follow the highest so far, or from 0.
  absl::Status Add(absl::Span<const Edge<W>> edges);

  // The same with any ids, such as another builder's Forest(). Keeping them
  // apart is up to the caller: a clash is InvalidArgument only if it is
  // noticed, and an edge that has been dropped is forgotten.
  absl::Status AddNumbered(absl::Span<const NumberedEdge<W>> edges);

  // Adds the vertices and edges that `other` was given. If the two builders
  // numbered all their edges themselves, each from 0, those of `other` get the
  // next ids, as if its batches had been added here. All other ids are kept.
  // A copy of a builder that has edges goes on with the same count, so two
  // copies that add different edges must be given their ids.
  //
  // Fails with InvalidArgument if `other` has the other objective, or if the
  // two still hold different edges under one id.
  absl::Status Merge(const StreamingForestBuilder& other);

  // The optimal forest of the edges so far, in ascending id. Solves the buffer.
  std::vector<NumberedEdge<W>> Forest();

 private:
  StreamingForestBuilder(const StreamingOptions& options, Less less)
      : buffer_(options), held_(std::move(less)) {}

  // Edges from `fresh_id` up come after all that are held.
  void AddChecked(absl::Span<const Edge<W>> edges, StreamEdgeId first_id,
                  StreamEdgeId fresh_id);

  template <typename Edges>
  absl::Status CheckIdsAreFree(const Edges& edges,
                               absl::Span<const StreamEdgeId> ids) const {
    return buffer_.CheckIdsAreFree(ids, [&](std::size_t held, std::size_t i) {
      return internal::IsSameEdge(held_.edges[held], edges[i], held_.less);
    });
  }

  // Room has been made.
  void Push(const Edge<W>& edge, StreamEdgeId id) {
    held_.edges.push_back(edge);
    buffer_.PushId(id);
  }

  internal::StreamNumbering numbering_;
  internal::ForestBuffer buffer_;
  internal::TypedEdges<W, Less> held_;
};

// Implementation details follow. Ids are taken before their edges are pushed,
// so that none is used twice after an exception.

template <typename W, typename Less>
auto StreamingForestBuilder<W, Less>::Create(std::size_t num_vertices,
                                             const StreamingOptions& options,
                                             Less less)
    -> absl::StatusOr<StreamingForestBuilder> {
  StreamingForestBuilder builder(options, std::move(less));
  const absl::Status status = builder.GrowTo(num_vertices);
  if (!status.ok()) return status;
  return builder;
}

template <typename W, typename Less>
absl::Status StreamingForestBuilder<W, Less>::Add(
    absl::Span<const Edge<W>> edges, StreamEdgeId first_id) {
  absl::Status status =
      internal::CheckBatch(num_vertices(), edges, first_id, held_.less);
  if (!status.ok() || edges.empty()) return status;
  const StreamEdgeId fresh_id = numbering_.next();
  numbering_.Accept(first_id + edges.size());
  AddChecked(edges, first_id, fresh_id);
  return status;
}

template <typename W, typename Less>
absl::Status StreamingForestBuilder<W, Less>::Add(
    absl::Span<const Edge<W>> edges) {
  const StreamEdgeId first_id = numbering_.next();
  absl::Status status =
      internal::CheckBatch(num_vertices(), edges, first_id, held_.less);
  if (!status.ok()) return status;
  numbering_.Count(edges.size());
  AddChecked(edges, first_id, first_id);
  return status;
}

template <typename W, typename Less>
void StreamingForestBuilder<W, Less>::AddChecked(
    absl::Span<const Edge<W>> edges, StreamEdgeId first_id,
    StreamEdgeId fresh_id) {
  while (!edges.empty()) {
    const auto piece = edges.subspan(0, internal::ForestBuffer::kPiece);
    buffer_.MakeRoom(piece.size(), held_);
    const OrderedGraph ordered(
        internal::GraphViewAccess::Unchecked(num_vertices(), piece, held_.less),
        buffer_.objective());
    for (const EdgeId i : buffer_.Screen(ordered, first_id >= fresh_id)) {
      Push(piece[i], first_id + i);
    }
    edges.remove_prefix(piece.size());
    first_id += piece.size();
  }
}

template <typename W, typename Less>
absl::Status StreamingForestBuilder<W, Less>::AddNumbered(
    absl::Span<const NumberedEdge<W>> edges) {
  absl::Status status =
      internal::CheckNumberedEdges(num_vertices(), edges, held_.less);
  // The check reads all that is held, which many small batches cannot afford.
  if (status.ok() &&
      (numbering_.is_counted() || 16 * edges.size() >= held_.edges.size())) {
    status = CheckIdsAreFree(edges, internal::IdsOfEdges(edges));
  }
  if (!status.ok()) return status;
  for (const NumberedEdge<W>& edge : edges) {
    // The highest possible id has no next; a batch from there is out of range.
    numbering_.Accept(std::max(edge.id, edge.id + 1));
    buffer_.MakeRoom(1, held_);
    Push({edge.u, edge.v, edge.weight}, edge.id);
  }
  return status;
}

template <typename W, typename Less>
absl::Status StreamingForestBuilder<W, Less>::Merge(
    const StreamingForestBuilder& other) {
  if (other.buffer_.objective() != buffer_.objective()) {
    return absl::InvalidArgumentError(
        "cannot merge a minimum and a maximum forest");
  }
  if (&other == this) return absl::OkStatus();
  const std::vector<StreamEdgeId>& ids = other.buffer_.ids();
  const StreamEdgeId shift = numbering_.ShiftFor(other.numbering_);
  absl::Status status;
  if (shift == 0) status = CheckIdsAreFree(other.held_.edges, ids);
  if (status.ok()) status = GrowTo(other.num_vertices());
  if (!status.ok()) return status;
  numbering_.Merge(other.numbering_);
  for (std::size_t i = 0; i < ids.size(); ++i) {
    buffer_.MakeRoom(1, held_);
    Push(other.held_.edges[i], shift + ids[i]);
  }
  return status;
}

template <typename W, typename Less>
std::vector<NumberedEdge<W>> StreamingForestBuilder<W, Less>::Forest() {
  buffer_.Solve(held_);
  std::vector<NumberedEdge<W>> forest;
  forest.reserve(held_.edges.size());
  for (const Edge<W>& edge : held_.edges) {
    forest.push_back(
        {buffer_.ids()[forest.size()], edge.u, edge.v, edge.weight});
  }
  return forest;
}

}  // namespace mst

#endif  // MST_STREAMING_H_
