#include "mst/dynamic/internal/link_cut_forest.h"

#include <utility>

namespace mst::internal {

void LinkCutForest::GrowTo(VertexId num_vertices) {
  if (NodeOf(num_vertices) > nodes_.size()) nodes_.resize(NodeOf(num_vertices));
}

auto LinkCutForest::Link(VertexId u, VertexId v, SlotRank rank) -> Joint {
  CountOperation();
  MakeRoot(NodeOf(u));
  Expose(NodeOf(v));
  return Hang(u, v, rank);
}

auto LinkCutForest::Hang(VertexId child, VertexId parent, SlotRank rank)
    -> Joint {
  if (free_joints_.empty()) free_joints_.push_back(2 * ++num_joints_);
  const Index joint = free_joints_.back();
  free_joints_.pop_back();
  nodes_[joint] = {rank, rank, NodeOf(parent)};
  nodes_[NodeOf(child)].parent = joint;
  return Joint{joint};
}

void LinkCutForest::Settle() {
  for (std::size_t i = nodes_.size() / 1024; i > 0; --i) ExposeAtRandom();
}

void LinkCutForest::Cut(Joint joint, VertexPair ends) {
  const auto middle = static_cast<Index>(joint);
  MakeRoot(NodeOf(ends.u));
  Expose(NodeOf(ends.v));
  Splay(middle);
  nodes_[NodeOf(ends.u)].parent = nodes_[NodeOf(ends.v)].parent = kNil;
  free_joints_.push_back(middle);
}

// An exposed node has no parent, until another of its tree is exposed.
bool LinkCutForest::Connected(VertexId u, VertexId v) {
  if (u == v) return true;
  CountOperation();
  Expose(NodeOf(u));
  Expose(NodeOf(v));
  return nodes_[NodeOf(u)].parent != kNil;
}

SlotRank LinkCutForest::Worst(VertexId u, VertexId v) {
  if (u == v) return kBeforeAll;
  CountOperation();
  MakeRoot(NodeOf(u));
  Expose(NodeOf(v));
  return nodes_[NodeOf(u)].parent == kNil ? kAfterAll : nodes_[NodeOf(v)].worst;
}

bool LinkCutForest::IsSplayRoot(Index x) const {
  const Node& parent = nodes_[nodes_[x].parent];
  return parent.children[0] != x && parent.children[1] != x;
}

void LinkCutForest::PushReversal(Index x) {
  Node& node = nodes_[x];
  if (!node.reversed) return;
  node.reversed = false;
  std::swap(node.children[0], node.children[1]);
  for (const Index child : node.children) {
    nodes_[child].reversed = !nodes_[child].reversed;
  }
}

void LinkCutForest::UpdateWorst(Index x) {
  Node& node = nodes_[x];
  node.worst =
      order_.Worst(node.own, order_.Worst(nodes_[node.children[0]].worst,
                                          nodes_[node.children[1]].worst));
}

// Lifts `x` above its parent. Its own `worst` is left for the caller to update.
void LinkCutForest::Rotate(Index x) {
  const Index parent = nodes_[x].parent;
  const Index above = nodes_[parent].parent;
  for (Index& child : nodes_[above].children) {
    if (child == parent) child = x;
  }
  const bool side = nodes_[parent].children[1] == x;
  const Index inner = std::exchange(nodes_[x].children[!side], parent);
  nodes_[parent].children[side] = inner;
  nodes_[inner].parent = parent;
  nodes_[parent].parent = x;
  nodes_[x].parent = above;
  UpdateWorst(parent);
}

// A reversal that waits further up applies to a rotated subtree just as well,
// so only the nodes of each step need theirs pushed.
void LinkCutForest::Splay(Index x) {
  while (!IsSplayRoot(x)) {
    const Index parent = nodes_[x].parent;
    const Index above = IsSplayRoot(parent) ? kNil : nodes_[parent].parent;
    if (above != kNil) PushReversal(above);
    PushReversal(parent);
    PushReversal(x);
    if (above != kNil) {
      const bool straight = (nodes_[above].children[1] == parent) ==
                            (nodes_[parent].children[1] == x);
      Rotate(straight ? parent : x);
    }
    Rotate(x);
  }
  PushReversal(x);
}

void LinkCutForest::Expose(Index x) {
  for (Index top = x, below = kNil; top != kNil;
       below = std::exchange(top, nodes_[top].parent)) {
    Splay(top);
    nodes_[top].children[1] = below;
    UpdateWorst(top);
  }
  Splay(x);
  UpdateWorst(x);
}

void LinkCutForest::MakeRoot(Index x) {
  Expose(x);
  nodes_[x].reversed = true;
}

void LinkCutForest::ExposeAtRandom() {
  Expose(NodeOf(random_.Below(nodes_.size() / 2)));
}

void LinkCutForest::CountOperation() {
  if (++num_operations_ % 32 == 0) ExposeAtRandom();
}

}  // namespace mst::internal
