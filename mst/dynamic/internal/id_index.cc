#include "mst/dynamic/internal/id_index.h"

#include <algorithm>

namespace mst::internal {

std::optional<Slot> IdIndex::Find(StreamEdgeId id) const {
  if (entries_.empty() || id < entries_.front().id || id > entries_.back().id) {
    return std::nullopt;
  }
  const Entry& entry = entries_[PositionOf(id)];
  if (entry.id != id || entry.slot == kErased) return std::nullopt;
  return entry.slot;
}

void IdIndex::Erase(StreamEdgeId id) {
  entries_[PositionOf(id)].slot = kErased;
  if (2 * ++num_erased_ < entries_.size()) return;
  const auto is_erased = [](const Entry& entry) {
    return entry.slot == kErased;
  };
  entries_.erase(std::remove_if(entries_.begin(), entries_.end(), is_erased),
                 entries_.end());
  num_erased_ = 0;
}

std::size_t IdIndex::PositionOf(StreamEdgeId id) const {
  // An entry is no further from either end than its id is from that end's.
  const StreamEdgeId last = entries_.size() - 1;
  const Entry* const low =
      entries_.data() + (last - std::min(last, entries_.back().id - id));
  const Entry* const high =
      entries_.data() + std::min(last, id - entries_.front().id);
  const Entry* const found = std::partition_point(
      low, high, [id](const Entry& entry) { return entry.id < id; });
  return static_cast<std::size_t>(found - entries_.data());
}

}  // namespace mst::internal
