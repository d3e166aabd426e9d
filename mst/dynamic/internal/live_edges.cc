#include "mst/dynamic/internal/live_edges.h"

#include <algorithm>

namespace mst::internal {

void LiveEdges::GrowTo(VertexId num_vertices) {
  if (num_vertices > arms_.size()) arms_.resize(num_vertices);
}

void LiveEdges::Load(const OrderedGraph& graph,
                     absl::FunctionRef<SlotRank(EdgeId)> rank_of) {
  VisitEdges(graph, [&](const auto& edges) {
    HugeVector<EdgeId> degrees(graph.num_vertices());
    for (std::size_t i = 0; i < edges.size(); ++i) {
      ++degrees[edges[i].u];
      ++degrees[edges[i].v];
    }
    for (VertexId v = 0; v < num_vertices(); ++v) arms_[v].reserve(degrees[v]);
    ForEachFetchingAhead(
        0, edges.size(),
        [&](std::size_t i) {
          PrefetchVertex(edges[i].u);
          PrefetchVertex(edges[i].v);
        },
        [&](std::size_t i) {
          Prefetch(arms(edges[i].u).end());
          Prefetch(arms(edges[i].v).end());
        },
        [&](std::size_t i) {
          Add(rank_of(static_cast<EdgeId>(i)), {edges[i].u, edges[i].v});
        });
  });
}

void LiveEdges::Add(SlotRank rank, VertexPair ends) {
  records_.GrowTo(IndexOf(rank.slot) + 1);
  Record& edge = records_[IndexOf(rank.slot)];
  edge = {rank, ends, {}, LinkCutForest::Joint::kNone};
  if (ends.u == ends.v) return;
  edge.places = {AddArm(ends.u, {rank, ends.v}),
                 AddArm(ends.v, {rank, ends.u})};
}

void LiveEdges::Remove(Slot slot) {
  Record& edge = records_[IndexOf(slot)];
  if (edge.ends.u == edge.ends.v) return;
  RemoveArm(edge.ends.u, edge.places[0]);
  RemoveArm(edge.ends.v, edge.places[1]);
  edge.ends = {0, 0};
}

std::uint32_t LiveEdges::AddArm(VertexId v, Arm arm) {
  arms_[v].push_back(arm);
  return static_cast<std::uint32_t>(arms_[v].size() - 1);
}

void LiveEdges::RemoveArm(VertexId v, std::uint32_t place) {
  std::vector<Arm>& arms = arms_[v];
  Record& moved = records_[IndexOf(arms.back().rank.slot)];
  moved.places[moved.ends.v == v] = place;
  arms[place] = arms.back();
  arms.pop_back();
  // Or edges that pass from vertex to vertex would leave their memory at each.
  if (4 * (arms.size() + 1) < arms.capacity()) {
    arms = std::vector<Arm>(arms.begin(), arms.end());
  }
}

}  // namespace mst::internal
