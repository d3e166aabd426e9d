#include "mst/dynamic/internal/forest_keeper.h"

#include <cstddef>
#include <mutex>
#include <optional>
#include <vector>
#include "absl/functional/function_ref.h"
#include "absl/types/span.h"
#include "mst/base/prefetch.h"
#include "mst/graph/internal/position.h"
#include "mst/graph/internal/rooted_forest.h"

namespace mst::internal {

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
  LoadSpares(graph);
}

SlotChange ForestKeeper::Add(SlotRank rank, VertexPair ends) {
  edges_.Add(rank, ends);
  if (ends.u == ends.v) return {};
  const SlotRank worst = paths_.Worst(ends.u, ends.v);
  if (order_.Precedes(worst, rank)) {
    spares_.insert(rank);
    return {};
  }
  SlotChange change = {Slot{rank.slot}, std::nullopt};
  if (IsEdge(worst)) {
    LeaveForest(worst.slot);
    spares_.insert(worst);
    change.left = Slot{worst.slot};
  }
  JoinForest(rank.slot);
  return change;
}

SlotChange ForestKeeper::Remove(Slot slot) {
  const LiveEdges::Record edge = edges_[slot];
  if (edge.is_spare()) spares_.erase(edge.rank);
  if (edge.in_forest()) LeaveForest(slot);
  edges_.Remove(slot);
  if (!edge.in_forest()) return {};
  return {Reconnect(edge.ends, FirstSpareAfter(edge.rank)), slot};
}

SlotChange ForestKeeper::Reweigh(Slot slot,
                                 absl::FunctionRef<SlotRank()> reweigh) {
  const LiveEdges::Record old = edges_[slot];
  if (!old.in_forest()) {
    Remove(slot);
    return Add(reweigh(), old.ends);
  }
  const SlotRank rival = FirstSpareAfter(old.rank);
  LeaveForest(slot);
  edges_.Remove(slot);
  const SlotRank rank = reweigh();
  edges_.Add(rank, old.ends);
  if (order_.Precedes(rank, rival)) {
    JoinForest(slot);
    return {};
  }
  // As a spare it competes for its own place, so no search goes beyond it.
  spares_.insert(rank);
  const std::optional<Slot> entered = Reconnect(old.ends, rival);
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
    edges_.SetJoint(slot, paths_.Hang(v, rooted.parent(v), edges_[slot].rank));
  }
  paths_.Settle();
  num_forest_edges_ = static_cast<VertexId>(forest.size());
}

void ForestKeeper::LoadSpares(const OrderedGraph& graph) {
  std::vector<EdgeId> ids;
  for (EdgeId id = 0; id < graph.num_edges(); ++id) {
    if (edges_[Slot{id}].is_spare()) ids.push_back(id);
  }
  ids = graph.BestFirst(ids);
  ForEachFetchingAhead(
      0, ids.size(), [&](std::size_t i) { Prefetch(&edges_[Slot{ids[i]}]); },
      [&](std::size_t i) {
        spares_.insert(spares_.end(), edges_[Slot{ids[i]}].rank);
      });
}

SlotRank ForestKeeper::FirstSpareAfter(SlotRank rank) const {
  const auto spare = spares_.upper_bound(rank);
  return spare == spares_.end() ? kAfterAll : *spare;
}

std::optional<Slot> ForestKeeper::Reconnect(VertexPair ends, SlotRank first) {
  const SlotRank best = IsEdge(first) ? search_.Find(ends, first) : kAfterAll;
  if (!IsEdge(best)) return std::nullopt;
  spares_.erase(best);
  JoinForest(best.slot);
  return Slot{best.slot};
}

void ForestKeeper::JoinForest(Slot slot) {
  const LiveEdges::Record& edge = edges_[slot];
  edges_.SetJoint(slot, paths_.Link(edge.ends.u, edge.ends.v, edge.rank));
  ++num_forest_edges_;
}

void ForestKeeper::LeaveForest(Slot slot) {
  paths_.Cut(edges_[slot].joint, edges_[slot].ends);
  edges_.SetJoint(slot, LinkCutForest::Joint::kNone);
  --num_forest_edges_;
}

}  // namespace mst::internal
