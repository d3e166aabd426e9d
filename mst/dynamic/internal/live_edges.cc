#include "mst/dynamic/internal/live_edges.h"

namespace mst::internal {

void LiveEdges::GrowTo(VertexId num_vertices) {
  if (num_vertices <= forest_arms_.size()) return;
  spare_arms_.resize(num_vertices);
  forest_arms_.resize(num_vertices);
}

void LiveEdges::Put(SlotRank rank, VertexPair ends) {
  const std::size_t index = IndexOf(rank.slot);
  if (index >= edges_.size()) edges_.resize(index + 1);
  edges_[index] = {rank, ends, {}, Role::kIdle};
}

void LiveEdges::SetRole(Slot slot, Role role) {
  Record& edge = edges_[IndexOf(slot)];
  const auto [u, v] = edge.ends;
  if (edge.role != Role::kIdle) {
    RemoveArm(u, edge.role, edge.places[0]);
    RemoveArm(v, edge.role, edge.places[1]);
  }
  edge.role = role;
  if (role != Role::kIdle) {
    edge.places = {AddArm(u, role, {v, slot}), AddArm(v, role, {u, slot})};
  }
}

std::uint32_t LiveEdges::AddArm(VertexId v, Role role, Arm arm) {
  Arms& arms = ArmsOf(v, role);
  arms.push_back(arm);
  return static_cast<std::uint32_t>(arms.size() - 1);
}

void LiveEdges::RemoveArm(VertexId v, Role role, std::uint32_t place) {
  Arms& arms = ArmsOf(v, role);
  Record& moved = edges_[IndexOf(arms.back().slot)];
  moved.places[moved.ends.v == v] = place;
  arms[place] = arms.back();
  arms.pop_back();
  // Or edges that pass from vertex to vertex would leave their memory at each.
  if (4 * arms.size() < arms.capacity()) arms.shrink_to_fit();
}

}  // namespace mst::internal
