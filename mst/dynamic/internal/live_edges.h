#ifndef MST_DYNAMIC_INTERNAL_LIVE_EDGES_H_
#define MST_DYNAMIC_INTERNAL_LIVE_EDGES_H_

#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/base/segmented_vector.h"
#include "mst/dynamic/internal/link_cut_forest.h"
#include "mst/dynamic/internal/slot_order.h"
#include "mst/graph/edge.h"
#include "mst/graph/ordered_graph.h"

namespace mst::internal {

// The edges of a changing graph, by slot and at each vertex. An edge is in the
// forest, or it is a spare that might replace one that is, or it is a loop.
class LiveEdges {
 public:
  struct Record {
    bool in_forest() const { return joint != LinkCutForest::Joint::kNone; }
    bool is_spare() const { return !in_forest() && ends.u != ends.v; }

    SlotRank rank;
    VertexPair ends;                      // An empty slot has a loop.
    std::array<std::uint32_t, 2> places;  // Among the arms of u, and of v.
    LinkCutForest::Joint joint;
  };

  // An edge, but no loop, as one of its ends sees it.
  struct Arm {
    SlotRank rank;
    VertexId neighbor;
  };

  VertexId num_vertices() const { return static_cast<VertexId>(arms_.size()); }
  std::size_t num_slots() const { return records_.size(); }

  void GrowTo(VertexId num_vertices);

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
  absl::Span<const Arm> arms(VertexId v) const { return arms_[v]; }
  void PrefetchVertex(VertexId v) const { PrefetchObject(arms_[v]); }

 private:
  std::uint32_t AddArm(VertexId v, Arm arm);
  void RemoveArm(VertexId v, std::uint32_t place);

  SegmentedVector<Record> records_;
  HugeVector<std::vector<Arm>> arms_;
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_LIVE_EDGES_H_
