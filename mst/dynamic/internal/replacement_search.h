// Finding the best spare edge across a cut.
//
// The cut index always finds it in about √s steps for each change, where s is
// the number of vertices and edges. A flood from each end of the cut edge
// usually takes far fewer, so two floods race first. One of them wins if its
// side is small, or if the two sides meet nearby.
//
// Each change earns the floods a credit of O(√s) steps, and the index answers
// when the credit is used up. So the floods do not spoil the index's bound.

#ifndef MST_DYNAMIC_INTERNAL_REPLACEMENT_SEARCH_H_
#define MST_DYNAMIC_INTERNAL_REPLACEMENT_SEARCH_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "mst/dynamic/internal/cut_index.h"
#include "mst/dynamic/internal/flood.h"
#include "mst/dynamic/internal/live_edges.h"
#include "mst/dynamic/internal/slot_order.h"
#include "mst/graph/edge.h"

namespace mst::internal {

class ReplacementSearch {
 public:
  // What all searches so far have done.
  struct Work {
    std::uint64_t arms = 0;     // Read by the floods.
    std::uint64_t lookups = 0;  // In the index.
  };

  // All must outlive the search, which keeps only scratch space of its own.
  ReplacementSearch(const SlotOrder& order, const LiveEdges& edges,
                    CutIndex& index)
      : index_(index), floods_{Flood(order, edges), Flood(order, edges)} {}

  // To be called once for each change of the graph.
  void EarnCredit() { ++unpaid_changes_; }

  // The best spare that joins the two trees, or kAfterAll if there is none. An
  // edge between `ends` has just left the forest, and no edge before `level`
  // crosses the cut.
  SlotRank Find(VertexPair ends, SlotRank level);

  const Work& work() const { return work_; }

 private:
  // As Find, but nothing if the credit runs out.
  std::optional<SlotRank> Race(VertexPair ends, SlotRank level);

  CutIndex& index_;
  std::array<Flood, 2> floods_;
  std::size_t credit_ = 0;  // In arms.
  std::size_t unpaid_changes_ = 0;
  Work work_;
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_REPLACEMENT_SEARCH_H_
