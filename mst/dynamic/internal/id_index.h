#ifndef MST_DYNAMIC_INTERNAL_ID_INDEX_H_
#define MST_DYNAMIC_INTERNAL_ID_INDEX_H_

#include <cstddef>
#include <optional>
#include "mst/base/buffer.h"
#include "mst/dynamic/internal/slot_order.h"
#include "mst/graph/numbered_edge.h"

namespace mst::internal {

// The slot of each live edge, by its id. Ids only ever ascend, so this is a
// sorted array, from which erased ones are swept when they are half of it.
class IdIndex {
 public:
  // With room to grow. Pages that are never written cost no memory.
  void Reserve(std::size_t size) { entries_.reserve(2 * size); }

  // `id` is above all earlier ones.
  void Append(StreamEdgeId id, Slot slot) { entries_.push_back({id, slot}); }

  // O(log m), and O(1) until the first sweep.
  std::optional<Slot> Find(StreamEdgeId id) const;

  // Requires a live id. The same cost, amortized.
  void Erase(StreamEdgeId id);

  // Calls visit(Slot) in ascending id.
  template <typename Visit>
  void ForEach(Visit visit) const {
    for (const Entry& entry : entries_) {
      if (entry.slot != kErased) visit(entry.slot);
    }
  }

 private:
  static constexpr Slot kErased = kAfterAll.slot;

#pragma pack(push, 4)
  struct Entry {
    StreamEdgeId id;
    Slot slot;
  };
#pragma pack(pop)

  // Of the first entry from `id` up, which lies within the range of all ids.
  std::size_t PositionOf(StreamEdgeId id) const;

  HugeVector<Entry> entries_;
  std::size_t num_erased_ = 0;
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_ID_INDEX_H_
