#ifndef MST_INTERNAL_STREAM_FOREST_BUFFER_H_
#define MST_INTERNAL_STREAM_FOREST_BUFFER_H_

#include <cstddef>
#include <utility>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/types/span.h"
#include "mst/graph/numbered_edge.h"
#include "mst/graph/ordered_graph.h"
#include "mst/internal/stream/held_edges.h"
#include "mst/internal/stream/stream_screen.h"
#include "mst/streaming_options.h"

namespace mst::internal {

// The part of a StreamingForestBuilder that needs no weight type: the ids of
// its HeldEdges, which are a forest and then a buffer, and when to solve them.
class ForestBuffer {
 public:
  // The most edges that room is made for at once.
  static constexpr std::size_t kPiece = 4096;

  explicit ForestBuffer(StreamingOptions options)
      : options_(std::move(options)) {}

  Objective objective() const { return options_.objective; }
  VertexId num_vertices() const { return num_vertices_; }
  const std::vector<StreamEdgeId>& ids() const { return ids_; }

  absl::Status GrowTo(std::size_t num_vertices);

  // After this, `count` calls of PushId cannot fail.
  void MakeRoom(std::size_t count, HeldEdges& held);
  void PushId(StreamEdgeId id) { ids_.push_back(id); }

  // Those edges of `piece` that may improve the forest. If they `lose_ties`
  // with all earlier edges, these can be far fewer than all.
  absl::Span<const EdgeId> Screen(const OrderedGraph& piece, bool lose_ties);

  // Leaves the optimal forest, in ascending id.
  void Solve(HeldEdges& held);

  // Fails if ids[i] is that of held edge h, unless is_same_edge(h, i).
  absl::Status CheckIdsAreFree(
      absl::Span<const StreamEdgeId> ids,
      absl::FunctionRef<bool(std::size_t, std::size_t)> is_same_edge) const;

 private:
  void Keep(absl::Span<const EdgeId> indices, HeldEdges& held);

  StreamingOptions options_;
  VertexId num_vertices_ = 0;
  std::size_t capacity_ = kPiece;
  std::vector<StreamEdgeId> ids_;
  bool solved_ = true;
  StreamScreen screen_;  // From some earlier forest, or empty.
  std::vector<EdgeId> screened_;
};

}  // namespace mst::internal

#endif  // MST_INTERNAL_STREAM_FOREST_BUFFER_H_
