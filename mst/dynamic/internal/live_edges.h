#ifndef MST_DYNAMIC_INTERNAL_LIVE_EDGES_H_
#define MST_DYNAMIC_INTERNAL_LIVE_EDGES_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include "absl/container/inlined_vector.h"
#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/dynamic/internal/slot_order.h"
#include "mst/graph/edge.h"

namespace mst::internal {

// A live edge is in the forest, or it is a spare that might replace one that
// is. A self-loop is idle for ever.
enum class Role : std::uint8_t { kForest, kSpare, kIdle };

// The edges of a changing graph, listed at each vertex by their role.
class LiveEdges {
 public:
  // An edge as one of its ends sees it.
  struct Arm {
    VertexId neighbor;
    Slot slot;
  };

  VertexId num_vertices() const {
    return static_cast<VertexId>(forest_arms_.size());
  }
  void GrowTo(VertexId num_vertices);

  // Makes room for the edges of a first graph, in the slots of their ids.
  void Reserve(std::size_t num_edges) { edges_.reserve(num_edges); }
  void ReserveSpares(VertexId v, std::size_t count) {
    spare_arms_[v].reserve(count);
  }

  // Puts an idle edge in the slot of `rank`.
  void Put(SlotRank rank, VertexPair ends);

  // O(1) amortized.
  void SetRole(Slot slot, Role role);

  SlotRank rank(Slot slot) const { return edges_[IndexOf(slot)].rank; }
  VertexPair ends(Slot slot) const { return edges_[IndexOf(slot)].ends; }
  Role role(Slot slot) const { return edges_[IndexOf(slot)].role; }

  absl::Span<const Arm> forest_arms(VertexId v) const {
    return forest_arms_[v];
  }
  absl::Span<const Arm> spare_arms(VertexId v) const { return spare_arms_[v]; }

  void PrefetchForestArms(VertexId v) const { PrefetchObject(forest_arms_[v]); }
  void PrefetchSpareArms(VertexId v) const { PrefetchObject(spare_arms_[v]); }

 private:
  // Most vertices of a forest have at most three edges.
  using Arms = absl::InlinedVector<Arm, 3>;

  struct Record {
    SlotRank rank;
    VertexPair ends;
    std::array<std::uint32_t, 2> places;  // Among the arms of u, and of v.
    Role role;
  };

  Arms& ArmsOf(VertexId v, Role role) {
    return role == Role::kForest ? forest_arms_[v] : spare_arms_[v];
  }

  std::uint32_t AddArm(VertexId v, Role role, Arm arm);
  void RemoveArm(VertexId v, Role role, std::uint32_t place);

  HugeVector<Record> edges_;
  HugeVector<Arms> forest_arms_;
  HugeVector<Arms> spare_arms_;
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_LIVE_EDGES_H_
