#include "mst/graph/internal/rooted_forest.h"
#include "mst/base/prefetch.h"

#include <algorithm>
#include <cstddef>

namespace mst::internal {

// Peels off one leaf after another, without adjacency lists: a vertex keeps the
// exclusive or of its neighbours and of its edges, and once it is a leaf those
// are its parent and the edge to it. Until its turn, `turn` holds its degree.
std::optional<RootedForest> RootedForest::Create(const OrderedGraph& forest) {
  const VertexId size = forest.num_vertices();
  RootedForest rooted;
  rooted.nodes_.Reset(size);
  rooted.order_.Reset(std::size_t{size} + 1);
  Node* const nodes = rooted.nodes_.data();
  VertexId* const queue = rooted.order_.data();

  std::fill_n(nodes, size, Node{0, 0, 0});
  VisitEdges(forest, [nodes](auto edges) {
    const auto fetch = [=](std::size_t i) {
      Prefetch(&nodes[edges[i].u]);
      Prefetch(&nodes[edges[i].v]);
    };
    ForEachFetchingAhead(0, edges.size(), fetch, [=](std::size_t i) {
      const auto id = static_cast<EdgeId>(i);
      const VertexId u = edges[i].u;
      const VertexId v = edges[i].v;
      nodes[u] = {nodes[u].parent ^ v, nodes[u].edge ^ id, nodes[u].turn + 1};
      nodes[v] = {nodes[v].parent ^ u, nodes[v].edge ^ id, nodes[v].turn + 1};
    });
  });

  VertexId queued = 0;
  for (VertexId v = 0; v < size; ++v) {
    queue[queued] = v;
    queued += static_cast<VertexId>(nodes[v].turn <= 1);
  }
  for (VertexId turn = 0; turn < queued; ++turn) {
    constexpr VertexId kLead = 16;
    if (turn + 2 * kLead < queued) {
      PrefetchObject(nodes[queue[turn + 2 * kLead]]);
      const VertexId ahead = nodes[queue[turn + kLead]].parent;
      PrefetchObject(nodes[std::min(ahead, size - 1)]);
    }
    const VertexId v = queue[turn];
    Node& leaf = nodes[v];
    if (leaf.turn == 0) {
      leaf = {kNoVertex, kNoEdge, turn};
      continue;
    }
    leaf.turn = turn;
    Node& above = nodes[leaf.parent];
    above = {above.parent ^ v, above.edge ^ leaf.edge, above.turn - 1};
    queue[queued] = leaf.parent;
    queued += static_cast<VertexId>(above.turn == 1);
  }
  if (queued < size) return std::nullopt;
  return rooted;
}

std::vector<ForestIndex> RootedForest::Path(VertexId u, VertexId v) const {
  std::vector<ForestIndex> from_u;
  std::vector<ForestIndex> from_v;
  while (u != v) {
    // The earlier of two vertices is no ancestor of the other.
    const bool u_is_earlier = turn(u) < turn(v);
    VertexId& earlier = u_is_earlier ? u : v;
    if (parent(earlier) == kNoVertex) return {};
    (u_is_earlier ? from_u : from_v).push_back(parent_edge(earlier));
    earlier = parent(earlier);
  }
  from_u.insert(from_u.end(), from_v.rbegin(), from_v.rend());
  return from_u;
}

}  // namespace mst::internal
