#include "mst/dynamic/internal/replacement_search.h"

#include <algorithm>
#include <utility>

namespace mst::internal {

namespace {

// A change earns an arm for so many stops of a chunk. With more credit, floods
// waste more time where they fail. With less, the index is asked more often.
constexpr std::size_t kChunkStopsPerArm = 2;
// The credit grows to an arm for so many stops of the whole index. So it is
// linear in the graph's size, as building the index anew is.
constexpr std::size_t kIndexStopsPerArm = 2;

}  // namespace

SlotRank ReplacementSearch::Find(VertexPair ends, SlotRank level) {
  credit_ += std::exchange(unpaid_changes_, 0) *
             (index_.chunk_size() / kChunkStopsPerArm);
  credit_ = std::min(credit_, index_.num_stops() / kIndexStopsPerArm);
  if (const std::optional<SlotRank> best = Race(ends, level)) return *best;
  ++work_.lookups;
  return index_.BestAcross(ends);
}

std::optional<SlotRank> ReplacementSearch::Race(VertexPair ends,
                                                SlotRank level) {
  floods_[0].Start(ends.u, level);
  floods_[1].Start(ends.v, level);
  while (true) {
    // Looking ahead keeps a flood out of a hub while the other has less to do.
    Flood& flood = floods_[floods_[1].next_cost() < floods_[0].next_cost()];
    const std::size_t step = flood.next_cost() - flood.cost();
    if (step > credit_) return std::nullopt;
    credit_ -= step;
    work_.arms += step;
    if (const std::optional<SlotRank> best = flood.Step()) return best;
  }
}

}  // namespace mst::internal
