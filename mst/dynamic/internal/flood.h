#ifndef MST_DYNAMIC_INTERNAL_FLOOD_H_
#define MST_DYNAMIC_INTERNAL_FLOOD_H_

#include <cstddef>
#include <optional>
#include <vector>
#include "mst/dynamic/internal/live_edges.h"
#include "mst/dynamic/internal/slot_order.h"
#include "mst/graph/edge.h"

namespace mst::internal {

// Prim's algorithm from one end of a forest edge that is gone, one vertex a
// step. It spreads over all edges up to a level, and raises that to the best
// edge out only when it is stuck.
//
// Within a tree, the forest's own edges always get there first. So the first
// spare that it has to take leads across the cut, and is the best that does.
class Flood {
 public:
  // Both must outlive it.
  Flood(const SlotOrder& order, const LiveEdges& edges)
      : order_(order), edges_(edges) {}

  // Forgets the last flood. No edge before `level` may cross the cut.
  void Start(VertexId source, SlotRank level);

  // The vertices and arms that it has read, and will have after the next step.
  std::size_t cost() const { return cost_; }
  std::size_t next_cost() const {
    return cost_ + 1 + edges_.arms(reached_[next_]).size();
  }

  // Returns the best spare across the cut as soon as that is known, or
  // kAfterAll if there is none.
  std::optional<SlotRank> Step();

 private:
  void Reach(VertexId v);
  std::optional<SlotRank> RaiseLevel();

  auto IsWorse() const {
    return [this](const Arm& a, const Arm& b) {
      return order_.Precedes(b.rank, a.rank);
    };
  }

  const SlotOrder& order_;
  const LiveEdges& edges_;
  SlotRank level_ = kBeforeAll;
  std::vector<bool> is_reached_;
  std::vector<VertexId> reached_;
  std::size_t next_ = 0;    // Of those, the first whose arms are unread.
  std::vector<Arm> shore_;  // A heap of the arms above the level.
  std::size_t cost_ = 0;
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_FLOOD_H_
