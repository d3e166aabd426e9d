#include "mst/dynamic/internal/replacement_search.h"

#include "mst/graph/disjoint_sets.h"

namespace mst::internal {

namespace {

// The trials then get about a fifth of the time.
constexpr std::size_t kArmsPerTrial = 1024;

// A pass reads in sequence, and a flood waits for the memory at each vertex.
constexpr std::size_t kSlotsOfAPassPerArm = 8;

// Below this, the race is cheap by any measure.
constexpr std::size_t kLeastBudget = kArmsPerTrial;

}  // namespace

SlotRank ReplacementSearch::Find(VertexPair ends, SlotRank first) {
  auto trial = spares_.find(first);
  floods_[0].Start(ends.u, first);
  floods_[1].Start(ends.v, first);
  const std::size_t budget =
      kLeastBudget +
      (edges_.num_vertices() + edges_.num_slots()) / kSlotsOfAPassPerArm;
  for (std::size_t arms = 0, next_trial = kArmsPerTrial;;) {
    // Looking ahead keeps a flood out of a hub while the other has less to do.
    Flood& flood = floods_[floods_[1].next_cost() < floods_[0].next_cost()];
    const std::size_t step = flood.next_cost() - flood.cost();
    if ((arms += step) > budget) return FindInOnePass();
    for (; next_trial <= arms; next_trial += kArmsPerTrial) {
      if (Crosses(*trial)) return *trial;
      if (++trial == spares_.end()) return kAfterAll;
    }
    work_.arms += step;
    if (const std::optional<SlotRank> best = flood.Step()) return *best;
  }
}

// Before the cut, the ends of every spare were connected.
bool ReplacementSearch::Crosses(SlotRank spare) {
  ++work_.trials;
  const auto [u, v] = edges_[spare.slot].ends;
  return !paths_.Connected(u, v);
}

SlotRank ReplacementSearch::FindInOnePass() {
  ++work_.passes;
  const auto record = [this](std::size_t i) -> const LiveEdges::Record& {
    return edges_[static_cast<Slot>(i)];
  };
  DisjointSets trees(edges_.num_vertices());
  const auto fetch = [&](std::size_t i) {
    trees.PrefetchVertex(record(i).ends.u);
    trees.PrefetchVertex(record(i).ends.v);
  };
  ForEachFetchingAhead(0, edges_.num_slots(), fetch, [&](std::size_t i) {
    if (record(i).in_forest()) trees.Union(record(i).ends.u, record(i).ends.v);
  });
  SlotRank best = kAfterAll;
  ForEachFetchingAhead(0, edges_.num_slots(), fetch, [&](std::size_t i) {
    const LiveEdges::Record& edge = record(i);
    if (edge.is_spare() && trees.Find(edge.ends.u) != trees.Find(edge.ends.v) &&
        order_.Precedes(edge.rank, best)) {
      best = edge.rank;
    }
  });
  return best;
}

}  // namespace mst::internal
