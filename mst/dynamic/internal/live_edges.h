#ifndef MST_DYNAMIC_INTERNAL_LIVE_EDGES_H_
#define MST_DYNAMIC_INTERNAL_LIVE_EDGES_H_

#include <array>
#include <cstddef>
#include <cstdint>

#include "absl/functional/function_ref.h"
#include "absl/types/span.h"
#include "mst/base/segmented_vector.h"
#include "mst/dynamic/internal/arm_lists.h"
#include "mst/dynamic/internal/link_cut_forest.h"
#include "mst/dynamic/internal/slot_order.h"
#include "mst/graph/edge.h"
#include "mst/graph/ordered_graph.h"

namespace mst::internal {

// The edges of a changing graph, by slot and at each vertex. An edge is in the
// forest, or it is a spare that might replace one that is, or it is a loop.
class LiveEdges {
 public:
#pragma pack(push, 4)
  struct Record {
    bool is_loop() const { return ends.u == ends.v; }
    bool in_forest() const { return joint != LinkCutForest::Joint::kNone; }

    std::uint64_t key;
    VertexPair ends;                      // An empty slot has a loop.
    std::array<std::uint32_t, 2> places;  // Among the arms of u, and of v.
    LinkCutForest::Joint joint;
  };
#pragma pack(pop)

  VertexId num_vertices() const { return arms_.num_vertices(); }
  std::size_t size() const { return size_; }  // Without loops.
  std::size_t num_slots() const { return records_.size(); }

  void GrowTo(VertexId num_vertices) { arms_.GrowTo(num_vertices); }

  // Starts with the edges of `graph`, each in the slot of its id.
  void Load(const OrderedGraph& graph,
            absl::FunctionRef<SlotRank(EdgeId)> rank_of);

  // O(1) amortized. An edge comes and goes outside the forest.
  void Add(SlotRank rank, VertexPair ends);
  void Remove(Slot slot);

  void SetJoint(Slot slot, LinkCutForest::Joint joint) {
    records_[IndexOf(slot)].joint = joint;
  }

  const Record& operator[](Slot slot) const { return records_[IndexOf(slot)]; }
  SlotRank rank(Slot slot) const { return {(*this)[slot].key, slot}; }
  absl::Span<const Arm> arms(VertexId v) const { return arms_[v]; }
  void PrefetchVertex(VertexId v) const { arms_.PrefetchVertex(v); }

 private:
  void RemoveArm(VertexId v, std::uint32_t place);

  SegmentedVector<Record> records_;
  ArmLists arms_;
  std::size_t size_ = 0;
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_LIVE_EDGES_H_
