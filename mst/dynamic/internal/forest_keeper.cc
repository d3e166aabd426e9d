#include "mst/dynamic/internal/forest_keeper.h"

#include <cstddef>
#include <mutex>
#include <optional>
#include <vector>
#include "absl/functional/function_ref.h"
#include "absl/types/span.h"
#include "mst/base/prefetch.h"
#include "mst/graph/internal/rooted_forest.h"

namespace mst::internal {

void ForestKeeper::GrowTo(VertexId num_vertices) {
  paths_.GrowTo(num_vertices);
  edges_.GrowTo(num_vertices);
}

void ForestKeeper::Load(const OrderedGraph& graph,
                        absl::FunctionRef<SlotRank(EdgeId)> rank_of,
                        const SpanningForestOptions& options) {
  const std::vector<EdgeId> forest =
      OptimalSpanningForest(graph, options).edges;
  GrowTo(graph.num_vertices());
  edges_.Reserve(graph.num_edges());
  std::vector<EdgeId> spares;
  auto chosen = forest.begin();
  for (EdgeId id = 0; id < graph.num_edges(); ++id) {
    const VertexPair ends = graph.ends(id);
    edges_.Put(rank_of(id), ends);
    if (chosen != forest.end() && *chosen == id) {
      ++chosen;
    } else if (ends.u != ends.v) {
      spares.push_back(id);
    }
  }
  LoadForest(graph, forest);
  LoadSpares(graph, spares);
}

SlotChange ForestKeeper::Add(SlotRank rank, VertexPair ends) {
  edges_.Put(rank, ends);
  if (ends.u == ends.v) return {};
  const SlotRank worst = paths_.Worst(ends.u, ends.v);
  if (order_.Precedes(worst, rank)) {
    JoinSpares(rank.slot);
    return {};
  }
  SlotChange change = {Slot{rank.slot}, std::nullopt};
  if (IsEdge(worst)) {
    Leave(worst.slot);
    JoinSpares(worst.slot);
    change.left = Slot{worst.slot};
  }
  JoinForest(rank.slot);
  return change;
}

SlotChange ForestKeeper::Remove(Slot slot) {
  const bool was_in_forest = InForest(slot);
  Leave(slot);
  if (!was_in_forest) return {};
  const SlotRank replacement = search_.Find(slot);
  if (!IsEdge(replacement)) return {std::nullopt, slot};
  Leave(replacement.slot);
  JoinForest(replacement.slot);
  return {Slot{replacement.slot}, slot};
}

SlotChange ForestKeeper::Reweigh(Slot slot, bool gets_worse,
                                 absl::FunctionRef<SlotRank()> reweigh) {
  const VertexPair ends = edges_.ends(slot);
  if (InForest(slot) && !gets_worse) {
    Leave(slot);
    edges_.Put(reweigh(), ends);
    JoinForest(slot);
    return {};
  }
  const SlotChange removal = Remove(slot);
  const SlotChange addition = Add(reweigh(), ends);
  if (!removal.left) return addition;
  // If the edge is back, it has pushed out its own replacement.
  return addition.entered ? SlotChange() : removal;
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
  joints_.resize(graph.num_edges());
  for (VertexId v = 0; v < graph.num_vertices(); ++v) {
    if (rooted.parent(v) == kNoVertex) continue;
    const Slot slot{forest[static_cast<std::size_t>(rooted.parent_edge(v))]};
    JointOf(slot) = paths_.Hang(v, rooted.parent(v), edges_.rank(slot));
    edges_.SetRole(slot, Role::kForest);
  }
  num_forest_edges_ = static_cast<VertexId>(forest.size());
}

void ForestKeeper::LoadSpares(const OrderedGraph& graph,
                              absl::Span<const EdgeId> spares) {
  std::vector<EdgeId> degrees(graph.num_vertices());
  for (const EdgeId id : spares) {
    ++degrees[edges_.ends(Slot{id}).u];
    ++degrees[edges_.ends(Slot{id}).v];
  }
  for (VertexId v = 0; v < graph.num_vertices(); ++v) {
    edges_.ReserveSpares(v, degrees[v]);
  }
  for (const EdgeId id : spares) edges_.SetRole(Slot{id}, Role::kSpare);
  for (const EdgeId id : graph.BestFirst(spares)) {
    spares_.insert(spares_.end(), edges_.rank(Slot{id}));
  }
}

void ForestKeeper::JoinForest(Slot slot) {
  const auto [u, v] = edges_.ends(slot);
  JointOf(slot) = paths_.Link(u, v, edges_.rank(slot));
  edges_.SetRole(slot, Role::kForest);
  ++num_forest_edges_;
}

void ForestKeeper::JoinSpares(Slot slot) {
  spares_.insert(edges_.rank(slot));
  edges_.SetRole(slot, Role::kSpare);
}

void ForestKeeper::Leave(Slot slot) {
  if (edges_.role(slot) == Role::kForest) {
    paths_.Cut(JointOf(slot), edges_.ends(slot));
    --num_forest_edges_;
  } else if (edges_.role(slot) == Role::kSpare) {
    spares_.erase(edges_.rank(slot));
  }
  edges_.SetRole(slot, Role::kIdle);
}

LinkCutForest::Joint& ForestKeeper::JointOf(Slot slot) {
  if (IndexOf(slot) >= joints_.size()) joints_.resize(IndexOf(slot) + 1);
  return joints_[IndexOf(slot)];
}

}  // namespace mst::internal
