#include "mst/verify/internal/arc_tree.h"

#include <algorithm>
#include <utility>

namespace mst::internal {

ArcTree::ArcTree(const OrderedGraph& graph, ArcsByTarget arcs)
    : arcs_(std::move(arcs)), parents_(size(), kNoVertex), subtrees_(size()) {
  std::vector<VertexId> children(size());
  for (VertexId v = 0; v < size(); ++v) {
    if (arcs_[v] == kNoEdge) continue;
    parents_[v] = graph.ends(arcs_[v]).u;
    ++children[parents_[v]];
  }

  // Peeling off the leaves spares just the cycles.
  std::vector<VertexId> bottom_up;
  for (VertexId v = 0; v < size(); ++v) {
    if (children[v] == 0) bottom_up.push_back(v);
  }
  for (VertexId i = 0; i < bottom_up.size(); ++i) {
    const VertexId above = parents_[bottom_up[i]];
    if (above == kNoVertex) continue;
    subtrees_[above].size += subtrees_[bottom_up[i]].size;
    if (--children[above] == 0) bottom_up.push_back(above);
  }
  if (bottom_up.size() < size()) {
    for (on_cycle_ = 0; children[on_cycle_] == 0;) ++on_cycle_;
    return;
  }

  std::vector<VertexId> next_rank(size());  // For a child of the vertex.
  VertexId next_root_rank = 0;
  for (auto v = bottom_up.rbegin(); v != bottom_up.rend(); ++v) {
    const VertexId above = parents_[*v];
    VertexId& next = above == kNoVertex ? next_root_rank : next_rank[above];
    subtrees_[*v].rank = next;
    next_rank[*v] = next + 1;
    next += subtrees_[*v].size;
  }
}

std::vector<EdgeId> ArcTree::FindCycle() const {
  if (on_cycle_ == kNoVertex) return {};
  std::vector<EdgeId> cycle = {arcs_[on_cycle_]};
  for (VertexId v = parents_[on_cycle_]; v != on_cycle_; v = parents_[v]) {
    cycle.push_back(arcs_[v]);
  }
  std::reverse(cycle.begin(), cycle.end());
  return cycle;
}

}  // namespace mst::internal
