#include "mst/dynamic/internal/flood.h"

#include <algorithm>
#include <optional>
#include "mst/base/prefetch.h"

namespace mst::internal {

void Flood::Start(VertexId source, SlotRank level) {
  is_reached_.resize(edges_.num_vertices());
  for (const VertexId v : reached_) is_reached_[v] = false;
  reached_.clear();
  shore_.clear();
  next_ = cost_ = 0;
  level_ = level;
  Reach(source);
}

std::optional<SlotRank> Flood::Step() {
  cost_ = next_cost();
  if (next_ + 2 < reached_.size()) {
    Prefetch(edges_.arms(reached_[next_ + 2]).data());
  }
  for (const Arm& arm : edges_.arms(reached_[next_++])) {
    if (is_reached_[arm.neighbor]) continue;
    if (order_.Precedes(arm.rank, level_)) {
      Reach(arm.neighbor);
    } else {
      shore_.push_back(arm);
      std::push_heap(shore_.begin(), shore_.end(), IsWorse());
    }
  }
  if (next_ < reached_.size()) return std::nullopt;
  return RaiseLevel();
}

void Flood::Reach(VertexId v) {
  is_reached_[v] = true;
  reached_.push_back(v);
  edges_.PrefetchVertex(v);
}

std::optional<SlotRank> Flood::RaiseLevel() {
  while (!shore_.empty()) {
    std::pop_heap(shore_.begin(), shore_.end(), IsWorse());
    const Arm best = shore_.back();
    shore_.pop_back();
    if (is_reached_[best.neighbor]) continue;
    Reach(best.neighbor);
    level_ = best.rank;
    if (edges_[best.rank.slot].in_forest()) return std::nullopt;
    return level_;
  }
  return kAfterAll;
}

}  // namespace mst::internal
