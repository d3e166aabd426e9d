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
#include <iterator>
#include <memory>
#include <utility>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/graph/graph.h"
#include "mst/graph/internal/edge_ids.h"
#include "mst/graph/numbered_edge.h"  // IWYU pragma: export
#include "mst/oracle/internal/screens/stream_screen.h"
#include "mst/spanning_forest.h"

namespace mst {

struct StreamingOptions {
  Objective objective = Objective::kMinimum;

  // The buffer holds this many edges a vertex, at least one. More is faster.
  std::size_t buffered_edges_per_vertex = 8;

  SpanningForestOptions solver = {};
};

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

  VertexId num_vertices() const { return num_vertices_; }

  // Adds isolated vertices until there are `num_vertices`, if there are fewer.
  absl::Status GrowTo(std::size_t num_vertices);

  // Adds edges with the ids from `first_id` up. Fails as GraphView::Create
  // does.
  //
  // Cost: the solver's, amortized, and less once the forest is good enough to
  // turn most edges away. That takes ids that ascend from call to call.
  absl::Status Add(absl::Span<const Edge<W>> edges, StreamEdgeId first_id);

  // The same with the ids that follow the highest so far, or from 0.
  absl::Status Add(absl::Span<const Edge<W>> edges);

  // The same with any ids, such as another builder's Forest(). Fails with
  // InvalidArgument if it notices that another edge has one of them.
  absl::Status AddNumbered(absl::Span<const NumberedEdge<W>> edges);

  // Adds the vertices and edges that `other` was given. If the two builders
  // numbered all their edges themselves, each from 0, those of `other` get the
  // next ids, as if its batches had been added here. All other ids are kept.
  //
  // Fails with InvalidArgument if `other` has the other objective, or if the
  // two hold different edges under one id.
  absl::Status Merge(const StreamingForestBuilder& other);

  // The optimal forest of the edges so far, in ascending id. Solves the buffer.
  std::vector<NumberedEdge<W>> Forest();

 private:
  static constexpr std::size_t kPiece = 4096;

  StreamingForestBuilder(StreamingOptions options, Less less)
      : options_(std::move(options)), less_(std::move(less)) {}

  OrderedGraph Ordered(absl::Span<const Edge<W>> checked) const {
    return {internal::GraphViewAccess::Unchecked(num_vertices_, checked, less_),
            options_.objective};
  }

  // Fails if edges[i], under ids[i], clashes with an edge that is held here.
  template <typename Edges>
  absl::Status CheckIdsAreFree(const Edges& edges,
                               absl::Span<const StreamEdgeId> ids) const;

  void AddPiece(absl::Span<const Edge<W>> edges, StreamEdgeId first_id);
  // For up to kPiece edges.
  void MakeRoom(std::size_t count);
  void Push(const Edge<W>& edge, StreamEdgeId id) {
    edges_.push_back(edge);
    ids_.push_back(id);
  }
  void Keep(absl::Span<const EdgeId> positions);
  void Solve();

  StreamingOptions options_;
  Less less_;
  VertexId num_vertices_ = 0;
  std::size_t capacity_ = kPiece;
  std::vector<Edge<W>> edges_;  // The forest, and then the buffer.
  std::vector<StreamEdgeId> ids_;
  StreamEdgeId next_id_ = 0;
  // Null if the caller chose any id. Else it tells this count from 0 from those
  // of other builders, and is passed on with the edges.
  std::shared_ptr<const char> count_;
  bool solved_ = true;
  internal::StreamScreen screen_;  // From some earlier forest, or empty.
  std::vector<EdgeId> kept_;
};

// Implementation details follow.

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
absl::Status StreamingForestBuilder<W, Less>::GrowTo(std::size_t num_vertices) {
  absl::Status status = internal::CheckGraphSize(num_vertices, 0);
  if (!status.ok() || num_vertices <= num_vertices_) return status;
  num_vertices_ = static_cast<VertexId>(num_vertices);
  const std::size_t per_vertex =
      std::clamp<std::size_t>(options_.buffered_edges_per_vertex, 1, kMaxEdges);
  capacity_ = std::min<std::size_t>((per_vertex + 1) * num_vertices + kPiece,
                                    kMaxEdges);
  screen_ = nullptr;
  return status;
}

template <typename W, typename Less>
absl::Status StreamingForestBuilder<W, Less>::Add(
    absl::Span<const Edge<W>> edges, StreamEdgeId first_id) {
  absl::Status status = internal::CheckBatch(num_vertices_, edges, first_id);
  for (std::size_t i = 0; status.ok() && i < edges.size(); i += kPiece) {
    count_ = nullptr;
    AddPiece(edges.subspan(i, kPiece), first_id + i);
  }
  return status;
}

template <typename W, typename Less>
absl::Status StreamingForestBuilder<W, Less>::Add(
    absl::Span<const Edge<W>> edges) {
  auto count = next_id_ == 0 ? std::make_shared<const char>() : count_;
  absl::Status status = Add(edges, next_id_);
  if (next_id_ > 0) count_ = std::move(count);
  return status;
}

template <typename W, typename Less>
template <typename Edges>
absl::Status StreamingForestBuilder<W, Less>::CheckIdsAreFree(
    const Edges& edges, absl::Span<const StreamEdgeId> ids) const {
  for (const auto& [own, other] : internal::FindSharedIds(ids_, ids)) {
    if (internal::IsSameEdge(edges_[own], edges[other], less_)) continue;
    return absl::InvalidArgumentError(absl::StrCat(
        "two different edges have the id ", ids[other],
        "; give each builder ids of its own, with Add(edges, first_id)"));
  }
  return absl::OkStatus();
}

template <typename W, typename Less>
void StreamingForestBuilder<W, Less>::AddPiece(absl::Span<const Edge<W>> edges,
                                               StreamEdgeId first_id) {
  MakeRoom(edges.size());
  if (screen_ && first_id >= next_id_) {
    screen_(Ordered(edges), kept_);
    for (const EdgeId i : kept_) Push(edges[i], first_id + i);
  } else {
    for (std::size_t i = 0; i < edges.size(); ++i) Push(edges[i], first_id + i);
  }
  next_id_ = std::max(next_id_, first_id + edges.size());
}

template <typename W, typename Less>
absl::Status StreamingForestBuilder<W, Less>::AddNumbered(
    absl::Span<const NumberedEdge<W>> edges) {
  absl::Status status = internal::CheckNumberedEdges(num_vertices_, edges);
  // The check reads all that is held, which many small batches cannot afford.
  if (status.ok() && (count_ != nullptr || 16 * edges.size() >= ids_.size())) {
    std::vector<StreamEdgeId> ids(edges.size());
    for (std::size_t i = 0; i < ids.size(); ++i) ids[i] = edges[i].id;
    status = CheckIdsAreFree(edges, ids);
  }
  if (!status.ok()) return status;
  for (const NumberedEdge<W>& edge : edges) {
    count_ = nullptr;
    MakeRoom(1);
    Push({edge.u, edge.v, edge.weight}, edge.id);
    // The highest possible id has no next; a batch from there is out of range.
    next_id_ = std::max({next_id_, edge.id, edge.id + 1});
  }
  return status;
}

template <typename W, typename Less>
absl::Status StreamingForestBuilder<W, Less>::Merge(
    const StreamingForestBuilder& other) {
  if (other.options_.objective != options_.objective) {
    return absl::InvalidArgumentError(
        "cannot merge a minimum and a maximum forest");
  }
  if (&other == this) return absl::OkStatus();
  const bool renumber = count_ && other.count_ && count_ != other.count_;
  absl::Status status;
  if (!renumber) status = CheckIdsAreFree(other.edges_, other.ids_);
  if (status.ok()) status = GrowTo(other.num_vertices_);
  if (!status.ok() || other.next_id_ == 0) return status;

  const StreamEdgeId shift = renumber ? next_id_ : 0;
  if (renumber) {
    count_ = std::make_shared<const char>();
  } else if (next_id_ == 0 || other.count_ == nullptr) {
    count_ = other.count_;
  }
  next_id_ = std::max(next_id_, shift + other.next_id_);
  for (std::size_t i = 0; i < other.edges_.size(); ++i) {
    MakeRoom(1);
    Push(other.edges_[i], shift + other.ids_[i]);
  }
  return status;
}

template <typename W, typename Less>
std::vector<NumberedEdge<W>> StreamingForestBuilder<W, Less>::Forest() {
  Solve();
  std::vector<NumberedEdge<W>> forest;
  forest.reserve(edges_.size());
  for (std::size_t i = 0; i < edges_.size(); ++i) {
    forest.push_back({ids_[i], edges_[i].u, edges_[i].v, edges_[i].weight});
  }
  return forest;
}

template <typename W, typename Less>
void StreamingForestBuilder<W, Less>::MakeRoom(std::size_t count) {
  if (edges_.size() + count > capacity_) {
    Solve();
    screen_ = internal::MakeStreamScreen(Ordered(edges_), nullptr,
                                         options_.solver.parallelism);
  }
  // Few and large steps, since pages cost nothing until they are written.
  if (edges_.size() + count > edges_.capacity()) {
    const std::size_t size = std::min(16 * (edges_.size() + count),
                                      std::max(capacity_, 2 * edges_.size()));
    internal::ReserveOnHugePages(ids_, size);
    internal::ReserveOnHugePages(edges_, size);
  }
  solved_ = false;
}

template <typename W, typename Less>
void StreamingForestBuilder<W, Less>::Keep(absl::Span<const EdgeId> positions) {
  std::vector<Edge<W>> edges;
  std::vector<StreamEdgeId> ids;
  edges.reserve(positions.size());
  ids.reserve(positions.size());
  for (const EdgeId i : positions) {
    edges.push_back(edges_[i]);
    ids.push_back(ids_[i]);
  }
  // Copied back, so that the buffer keeps its pages.
  edges_.clear();
  std::move(edges.begin(), edges.end(), std::back_inserter(edges_));
  ids_.assign(ids.begin(), ids.end());
}

template <typename W, typename Less>
void StreamingForestBuilder<W, Less>::Solve() {
  if (solved_) return;
  // The solver breaks ties by position.
  if (!std::is_sorted(ids_.begin(), ids_.end())) {
    Keep(internal::OrderById(ids_));
  }
  Keep(OptimalSpanningForest(Ordered(edges_), options_.solver).edges);
  solved_ = true;
}

}  // namespace mst

#endif  // MST_STREAMING_H_
