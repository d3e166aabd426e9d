// The edge order, for edges that come and go.
//
// Each edge that a DynamicForest holds lies in a numbered slot. The data
// structures know an edge by its SlotRank alone, and so are compiled once for
// all weights.

#ifndef MST_DYNAMIC_INTERNAL_SLOT_ORDER_H_
#define MST_DYNAMIC_INTERNAL_SLOT_ORDER_H_

#include <cstddef>
#include <cstdint>
#include "absl/base/optimization.h"
#include "mst/base/select.h"

namespace mst::internal {

enum class Slot : std::uint32_t {};

inline std::size_t IndexOf(Slot slot) { return static_cast<std::size_t>(slot); }

// A smaller key means a better weight. Equal keys say nothing. Twelve bytes, so
// that a vertex id fills the record up.
#pragma pack(push, 4)
struct SlotRank {
  std::uint64_t key;
  Slot slot;
};
#pragma pack(pop)

// Two ranks that belong to no edge.
inline constexpr SlotRank kBeforeAll = {0, Slot{0xFFFFFFFE}};
inline constexpr SlotRank kAfterAll = {~std::uint64_t{0}, Slot{0xFFFFFFFF}};

inline bool IsEdge(SlotRank rank) { return rank.slot < kBeforeAll.slot; }

class SlotOrder {
 public:
  bool Precedes(SlotRank a, SlotRank b) const {
    if (ABSL_PREDICT_TRUE(a.key != b.key)) return a.key < b.key;
    if (a.slot == b.slot) return false;
    if (IsEdge(a) && IsEdge(b)) return SlotPrecedes(a.slot, b.slot);
    return a.slot == kBeforeAll.slot || b.slot == kAfterAll.slot;
  }

  SlotRank Worst(SlotRank a, SlotRank b) const {
    if (ABSL_PREDICT_FALSE(a.key == b.key)) return Precedes(a, b) ? b : a;
    const bool first = a.key > b.key;
    return {Select(first, a.key, b.key),
            Slot{Select(first, static_cast<std::uint32_t>(a.slot),
                        static_cast<std::uint32_t>(b.slot))}};
  }

 protected:
  ~SlotOrder() = default;

 private:
  // The tie rule, on the edges in two different slots.
  virtual bool SlotPrecedes(Slot a, Slot b) const = 0;
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_SLOT_ORDER_H_
