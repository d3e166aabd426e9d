#include "mst/dynamic/internal/forest_keeper.h"

#include <cstddef>
#include <mutex>
#include <optional>
#include <vector>
#include "absl/functional/function_ref.h"
#include "absl/types/span.h"
#include "mst/graph/internal/position.h"
#include "mst/graph/internal/rooted_forest.h"

namespace mst::internal {

namespace {

// A sparse graph is likely to have long thin parts, where floods fail, and its
// index is cheap. That of a denser graph would double the time to load, so it
// waits for the first search that needs it.
constexpr std::size_t kMostEdgesPerVertexToIndex = 4;

}  // namespace

// `edges_` has the count of vertices, and grows last. So if an allocation
// throws, the forest is as it was.
void ForestKeeper::GrowTo(VertexId num_vertices) {
  paths_.GrowTo(num_vertices);
  edges_.GrowTo(num_vertices);
}

void ForestKeeper::Load(const OrderedGraph& graph,
                        absl::FunctionRef<SlotRank(EdgeId)> rank_of,
                        const SpanningForestOptions& options) {
  GrowTo(graph.num_vertices());
  edges_.Load(graph, rank_of);
  LoadForest(graph, OptimalSpanningForest(graph, options).edges);
}

SlotChange ForestKeeper::Add(SlotRank rank, VertexPair ends) {
  edges_.Add(rank, ends);
  index_.NoteChange(rank.slot);
  search_.EarnCredit();
  if (ends.u == ends.v) return {};
  const SlotRank worst = paths_.Worst(ends.u, ends.v);
  if (order_.Precedes(worst, rank)) return {};
  SlotChange change = {Slot{rank.slot}, std::nullopt};
  if (IsEdge(worst)) {
    LeaveForest(worst.slot);
    change.left = Slot{worst.slot};
  }
  JoinForest(rank.slot);
  return change;
}

SlotChange ForestKeeper::Remove(Slot slot) {
  const LiveEdges::Record edge = edges_[slot];
  if (edge.in_forest()) LeaveForest(slot);
  edges_.Remove(slot);
  index_.NoteChange(slot);
  search_.EarnCredit();
  if (!edge.in_forest()) return {};
  if (!HasSpares()) return {std::nullopt, slot};
  return {Reconnect(edge.ends, {edge.key, slot}), slot};
}

SlotChange ForestKeeper::Reweigh(Slot slot, bool gets_worse,
                                 absl::FunctionRef<SlotRank()> reweigh) {
  const LiveEdges::Record old = edges_[slot];
  if (!old.in_forest()) {
    Remove(slot);
    return Add(reweigh(), old.ends);
  }
  const bool may_leave = gets_worse && HasSpares();
  LeaveForest(slot);
  edges_.Remove(slot);
  edges_.Add(reweigh(), old.ends);
  search_.EarnCredit();
  if (!may_leave) {
    JoinForest(slot);
    return {};
  }
  // As a spare it competes for its own place, so no flood rises beyond it.
  const std::optional<Slot> entered =
      Reconnect(old.ends, {old.key, kBeforeAll.slot});
  return entered == slot ? SlotChange() : SlotChange{entered, slot};
}

SlotRank ForestKeeper::Worst(VertexId u, VertexId v) const {
  const std::lock_guard<std::mutex> lock(queries_);
  return paths_.Worst(u, v);
}

bool ForestKeeper::Connected(VertexId u, VertexId v) const {
  const std::lock_guard<std::mutex> lock(queries_);
  return paths_.Connected(u, v);
}

void ForestKeeper::LoadForest(const OrderedGraph& graph,
                              absl::Span<const EdgeId> forest) {
  const RootedForest rooted = *RootedForest::Create(graph.Subgraph(forest));
  for (VertexId v = 0; v < graph.num_vertices(); ++v) {
    if (rooted.parent(v) == kNoVertex) continue;
    const Slot slot{forest[ForestOffset(rooted.parent_edge(v))]};
    edges_.SetJoint(slot, paths_.Hang(v, rooted.parent(v), edges_.rank(slot)));
  }
  paths_.Settle();
  if (edges_.size() <= kMostEdgesPerVertexToIndex * graph.num_vertices()) {
    index_.Build(rooted, forest);
  }
  num_forest_edges_ = static_cast<VertexId>(forest.size());
}

std::optional<Slot> ForestKeeper::Reconnect(VertexPair ends, SlotRank level) {
  const SlotRank best = search_.Find(ends, level);
  if (!IsEdge(best)) return std::nullopt;
  JoinForest(best.slot);
  return Slot{best.slot};
}

void ForestKeeper::JoinForest(Slot slot) {
  const auto [u, v] = ends(slot);
  edges_.SetJoint(slot, paths_.Link(u, v, edges_.rank(slot)));
  index_.NoteChange(slot);
  ++num_forest_edges_;
}

void ForestKeeper::LeaveForest(Slot slot) {
  paths_.Cut(edges_[slot].joint, edges_[slot].ends);
  edges_.SetJoint(slot, LinkCutForest::Joint::kNone);
  index_.NoteChange(slot);
  --num_forest_edges_;
}

}  // namespace mst::internal
