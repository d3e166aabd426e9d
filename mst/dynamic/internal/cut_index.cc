#include "mst/dynamic/internal/cut_index.h"

#include <cmath>
#include <utility>

#include "mst/graph/graph.h"
#include "mst/graph/ordered_graph.h"

namespace mst::internal {

namespace {

// Longer chunks take longer to read, and shorter ones have longer rows.
constexpr double kChunkSizePerRoot = 2;

}  // namespace

std::size_t CutIndex::chunk_size() const {
  return fixed_chunk_size_.value_or(
      1 + static_cast<std::size_t>(kChunkSizePerRoot * std::sqrt(num_stops())));
}

void CutIndex::Build(const RootedForest& rooted,
                     absl::Span<const EdgeId> forest) {
  ForgetChanges();
  tours_.emplace(edges_, rooted, forest, chunk_size());
  table_.emplace(order_, edges_, *tours_, steps_);
  table_->Refresh(tours_->TakeChanged());
}

void CutIndex::NoteChange(Slot slot) {
  if (!tours_) return;
  if (IndexOf(slot) >= is_changed_.size()) {
    is_changed_.resize(IndexOf(slot) + 1);
  }
  if (is_changed_[IndexOf(slot)]) return;
  is_changed_[IndexOf(slot)] = true;
  changes_.push_back(slot);
  if (changes_.size() * tours_->chunk_size() > num_stops()) {
    table_.reset();
    tours_.reset();
  }
}

SlotRank CutIndex::BestAcross(VertexPair ends) {
  CatchUp();
  const ChunkId a = tours_->chunk_of({ends.u, Stop::kVertex});
  const ChunkId b = tours_->chunk_of({ends.v, Stop::kVertex});
  return a == kNoChunk || b == kNoChunk ? kAfterAll : table_->BestBetween(a, b);
}

void CutIndex::CatchUp() {
  // A graph that has grown fourfold has paid for longer chunks.
  if (!tours_ || 2 * tours_->chunk_size() < chunk_size()) {
    return BuildFromEdges();
  }
  tours_->Update(changes_);
  table_->Refresh(tours_->TakeChanged());
  ForgetChanges();
}

void CutIndex::BuildFromEdges() {
  std::vector<EdgeId> slots;
  std::vector<Edge<int>> forest;
  for (EdgeId i = 0; i < edges_.num_slots(); ++i) {
    const LiveEdges::Record& edge = edges_[Slot{i}];
    if (!edge.in_forest()) continue;
    slots.push_back(i);
    forest.push_back({edge.ends.u, edge.ends.v, 0});
  }
  const auto graph =
      Graph<int>::Create(edges_.num_vertices(), std::move(forest));
  Build(*RootedForest::Create({*graph, Objective::kMinimum}), slots);
}

void CutIndex::ForgetChanges() {
  for (const Slot slot : changes_) is_changed_[IndexOf(slot)] = false;
  changes_.clear();
}

}  // namespace mst::internal
