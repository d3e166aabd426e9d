// Finding the best spare edge across a cut, by a race.
//
// A flood from each end of the cut edge stays near it unless both sides are
// large and far from meeting, which is rare. Trials take the spares of the
// whole graph in their order, and ask of each whether its ends are still
// connected. They win if many edges cross, or if there are few spares at all.
// If the race goes on for a fraction of the time that one pass over the graph
// would take, that pass ends it.

#ifndef MST_DYNAMIC_INTERNAL_REPLACEMENT_SEARCH_H_
#define MST_DYNAMIC_INTERNAL_REPLACEMENT_SEARCH_H_

#include "absl/container/btree_set.h"
#include "mst/dynamic/internal/flood.h"
#include "mst/dynamic/internal/link_cut_forest.h"
#include "mst/dynamic/internal/live_edges.h"
#include "mst/dynamic/internal/slot_order.h"
#include "mst/graph/edge.h"

namespace mst::internal {

struct BySlotOrder {
  bool operator()(SlotRank a, SlotRank b) const {
    return order->Precedes(a, b);
  }

  const SlotOrder* order;
};

using SpareSet = absl::btree_set<SlotRank, BySlotOrder>;

class ReplacementSearch {
 public:
  // What all searches so far have done.
  struct Work {
    std::uint64_t arms = 0;
    std::uint64_t trials = 0;
    std::uint64_t passes = 0;
  };

  // All must outlive the search, which keeps only scratch space of its own.
  ReplacementSearch(const SlotOrder& order, const LiveEdges& edges,
                    const SpareSet& spares, LinkCutForest& paths)
      : order_(order), edges_(edges), spares_(spares), paths_(paths) {}

  // The best spare that joins the two trees, or kAfterAll if there is none. An
  // edge between `ends` has just left the forest. `first` is a spare, and none
  // before it crosses the cut.
  SlotRank Find(VertexPair ends, SlotRank first);

  const Work& work() const { return work_; }

 private:
  bool Crosses(SlotRank spare);
  SlotRank FindInOnePass();

  const SlotOrder& order_;
  const LiveEdges& edges_;
  const SpareSet& spares_;
  LinkCutForest& paths_;
  std::array<Flood, 2> floods_ = {Flood(order_, edges_), Flood(order_, edges_)};
  Work work_;
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_REPLACEMENT_SEARCH_H_
