#include "mst/internal/stream/forest_buffer.h"

#include <algorithm>
#include <numeric>

#include "absl/strings/str_cat.h"
#include "mst/base/buffer.h"
#include "mst/graph/internal/checks.h"
#include "mst/graph/internal/edge_ids.h"
#include "mst/spanning_forest.h"

namespace mst::internal {

absl::Status ForestBuffer::GrowTo(std::size_t num_vertices) {
  absl::Status status = CheckGraphSize(num_vertices, 0);
  if (!status.ok() || num_vertices <= num_vertices_) return status;
  num_vertices_ = static_cast<VertexId>(num_vertices);
  const std::size_t per_vertex =
      std::clamp<std::size_t>(options_.buffered_edges_per_vertex, 1, kMaxEdges);
  capacity_ = std::min<std::size_t>((per_vertex + 1) * num_vertices + kPiece,
                                    kMaxEdges);
  screen_ = nullptr;
  return status;
}

void ForestBuffer::MakeRoom(std::size_t count, HeldEdges& held) {
  if (ids_.size() + count > capacity_) {
    Solve(held);
    screen_ = MakeStreamScreen(held.Ordered(num_vertices_, objective()),
                               options_.solver.parallelism);
  }
  // Few and large steps, since pages cost nothing until they are written.
  if (ids_.size() + count > ids_.capacity()) {
    const std::size_t size = std::min(16 * (ids_.size() + count),
                                      std::max(capacity_, 2 * ids_.size()));
    held.Reserve(size);
    ReserveOnHugePages(ids_, size);
  }
  solved_ = false;
}

absl::Span<const EdgeId> ForestBuffer::Screen(const OrderedGraph& piece,
                                              bool lose_ties) {
  if (screen_ && lose_ties) {
    screen_(piece, screened_);
  } else {
    screened_.resize(piece.num_edges());
    std::iota(screened_.begin(), screened_.end(), EdgeId{0});
  }
  return screened_;
}

void ForestBuffer::Solve(HeldEdges& held) {
  if (solved_) return;
  // The solver breaks ties by index.
  if (!std::is_sorted(ids_.begin(), ids_.end())) Keep(OrderById(ids_), held);
  Keep(OptimalSpanningForest(held.Ordered(num_vertices_, objective()),
                             options_.solver)
           .edges,
       held);
  solved_ = true;
}

void ForestBuffer::Keep(absl::Span<const EdgeId> indices, HeldEdges& held) {
  std::vector<StreamEdgeId> kept;
  kept.reserve(indices.size());
  for (const EdgeId i : indices) kept.push_back(ids_[i]);
  held.Keep(indices);
  ids_.assign(kept.begin(), kept.end());  // The buffer keeps its pages.
}

absl::Status ForestBuffer::CheckIdsAreFree(
    absl::Span<const StreamEdgeId> ids,
    absl::FunctionRef<bool(std::size_t, std::size_t)> is_same_edge) const {
  for (const auto& [held, other] : FindSharedIds(ids_, ids)) {
    if (is_same_edge(held, other)) continue;
    return absl::InvalidArgumentError(absl::StrCat(
        "two different edges have the id ", ids[other],
        "; give each builder ids of its own, with Add(edges, first_id)"));
  }
  return absl::OkStatus();
}

}  // namespace mst::internal
