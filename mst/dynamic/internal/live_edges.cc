#include "mst/dynamic/internal/live_edges.h"

#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"

namespace mst::internal {

void LiveEdges::Load(const OrderedGraph& graph,
                     absl::FunctionRef<SlotRank(EdgeId)> rank_of) {
  records_.GrowTo(graph.num_edges());
  VisitEdges(graph, [&](const auto edges) {
    HugeVector<std::uint32_t> degrees(graph.num_vertices());
    for (std::size_t i = 0; i < edges.size(); ++i) {
      if (edges[i].u == edges[i].v) continue;
      ++degrees[edges[i].u];
      ++degrees[edges[i].v];
    }
    arms_.Reserve(degrees);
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
  edge = {rank.key, ends, {}, LinkCutForest::Joint::kNone};
  if (edge.is_loop()) return;
  ++size_;
  edge.places = {arms_.Add(ends.u, {rank, ends.v}),
                 arms_.Add(ends.v, {rank, ends.u})};
}

void LiveEdges::Remove(Slot slot) {
  Record& edge = records_[IndexOf(slot)];
  if (edge.is_loop()) return;
  RemoveArm(edge.ends.u, edge.places[0]);
  RemoveArm(edge.ends.v, edge.places[1]);
  edge.ends = {0, 0};
  --size_;
}

void LiveEdges::RemoveArm(VertexId v, std::uint32_t place) {
  Record& moved = records_[IndexOf(arms_[v].back().rank.slot)];
  moved.places[moved.ends.v == v] = place;
  arms_.Remove(v, place);
}

}  // namespace mst::internal
