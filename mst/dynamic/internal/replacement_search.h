// Finding the best spare edge across a cut, by a race of two searches.
//
// One walks the two sides in step until the smaller is complete, and then looks
// at that side's spares. It is quick when a side is small, as most are. The
// other tries the spares of the whole graph from the best on, and asks of each
// whether its ends are still connected. It is quick when many edges cross, as
// they tend to if both sides are large, and when there are few spares at all.

#ifndef MST_DYNAMIC_INTERNAL_REPLACEMENT_SEARCH_H_
#define MST_DYNAMIC_INTERNAL_REPLACEMENT_SEARCH_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>
#include "absl/container/btree_set.h"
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
  // All must outlive the search, which keeps only scratch space of its own.
  ReplacementSearch(const SlotOrder& order, const LiveEdges& edges,
                    const SpareSet& spares, LinkCutForest& paths)
      : order_(order), edges_(edges), spares_(spares), paths_(paths) {}

  // The best spare that joins the two trees which cutting the edge in `slot`
  // has just left, or kAfterAll if there is none.
  //
  // Cost, amortized: the lesser of O(the vertices and edge ends of the side
  // with fewer vertices), and O(log n) for each spare between the cut edge and
  // the answer in the edge order.
  SlotRank Find(Slot slot);

  // The vertices and arms that all searches so far have visited.
  std::uint64_t steps() const { return steps_; }

 private:
  // A breadth-first walk through one tree.
  struct Side {
    struct Visit {
      VertexId vertex;
      VertexId from;
    };

    bool complete() const { return next == queue.size(); }

    std::vector<Visit> queue;
    std::size_t next = 0;
  };

  // Each returns nothing if the trials win the race meanwhile.
  const Side* SmallerSide(VertexPair ends);
  std::optional<SlotRank> BestSpareOutOf(const Side& side);

  // Counts `steps` of the first search, and gives the second its share. Returns
  // whether that has finished, with trial_ at the answer.
  bool TrialsFinishWithin(std::size_t steps);

  const SlotOrder& order_;
  const LiveEdges& edges_;
  const SpareSet& spares_;
  LinkCutForest& paths_;

  std::array<Side, 2> sides_;
  std::vector<bool> inside_;
  SpareSet::const_iterator trial_;
  std::uint64_t steps_ = 0;
  std::uint64_t next_trial_step_ = 0;
  std::uint64_t steps_per_trial_ = 0;
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_REPLACEMENT_SEARCH_H_
