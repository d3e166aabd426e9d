#include "mst/dynamic/internal/replacement_search.h"
#include <cstddef>
#include <cstdint>
#include <optional>
#include "absl/cleanup/cleanup.h"
#include "absl/numeric/bits.h"

namespace mst::internal {

namespace {

// Times log n. The trials then get about a third of the time.
constexpr std::uint64_t kStepsPerTrial = 4;

}  // namespace

SlotRank ReplacementSearch::Find(Slot slot) {
  // A better spare across the cut would have been in the forest.
  trial_ = spares_.upper_bound(edges_.rank(slot));
  steps_per_trial_ = kStepsPerTrial * absl::bit_width(edges_.num_vertices());
  next_trial_step_ = steps_ + steps_per_trial_;
  if (const Side* side = SmallerSide(edges_.ends(slot))) {
    if (const std::optional<SlotRank> best = BestSpareOutOf(*side)) {
      return *best;
    }
  }
  return trial_ == spares_.end() ? kAfterAll : *trial_;
}

auto ReplacementSearch::SmallerSide(VertexPair ends) -> const Side* {
  sides_[0].queue.assign(1, {ends.u, kNoVertex});
  sides_[1].queue.assign(1, {ends.v, kNoVertex});
  sides_[0].next = sides_[1].next = 0;
  const auto size_after_step = [this](const Side& side) {
    return side.queue.size() +
           edges_.forest_arms(side.queue[side.next].vertex).size();
  };
  while (true) {
    // Looking ahead keeps the walk out of a hub on the larger side.
    Side& side =
        sides_[size_after_step(sides_[1]) < size_after_step(sides_[0])];
    const auto [vertex, from] = side.queue[side.next++];
    const auto arms = edges_.forest_arms(vertex);
    if (TrialsFinishWithin(arms.size())) return nullptr;
    for (const LiveEdges::Arm& arm : arms) {
      if (arm.neighbor == from) continue;
      side.queue.push_back({arm.neighbor, vertex});
      edges_.PrefetchForestArms(arm.neighbor);
    }
    if (side.complete()) return &side;
  }
}

std::optional<SlotRank> ReplacementSearch::BestSpareOutOf(const Side& side) {
  const auto& queue = side.queue;
  inside_.resize(edges_.num_vertices());
  for (const Side::Visit& visit : queue) inside_[visit.vertex] = true;
  const absl::Cleanup unmark = [&] {
    for (const Side::Visit& visit : queue) inside_[visit.vertex] = false;
  };
  constexpr std::size_t kLead = 4;
  SlotRank best = kAfterAll;
  for (std::size_t i = 0; i < queue.size(); ++i) {
    if (i + 2 * kLead < queue.size()) {
      edges_.PrefetchSpareArms(queue[i + 2 * kLead].vertex);
      Prefetch(edges_.spare_arms(queue[i + kLead].vertex).data());
    }
    const auto arms = edges_.spare_arms(queue[i].vertex);
    if (TrialsFinishWithin(arms.size())) return std::nullopt;
    for (const LiveEdges::Arm& arm : arms) {
      if (inside_[arm.neighbor]) continue;
      const SlotRank rank = edges_.rank(arm.slot);
      if (order_.Precedes(rank, best)) best = rank;
    }
  }
  return best;
}

bool ReplacementSearch::TrialsFinishWithin(std::size_t steps) {
  const std::uint64_t goal = steps_ + steps;
  for (; next_trial_step_ <= goal; next_trial_step_ += steps_per_trial_) {
    steps_ = next_trial_step_;
    if (trial_ == spares_.end()) return true;
    // Before the cut, the ends of every spare were connected.
    const auto [u, v] = edges_.ends(trial_->slot);
    if (!paths_.Connected(u, v)) return true;
    ++trial_;
  }
  steps_ = goal;
  return false;
}

}  // namespace mst::internal
