#ifndef MST_DYNAMIC_INTERNAL_EDGE_SLOTS_H_
#define MST_DYNAMIC_INTERNAL_EDGE_SLOTS_H_

#include "mst/base/segmented_vector.h"
#include "mst/dynamic/internal/numbered_order.h"
#include "mst/dynamic/internal/slot_order.h"
#include "mst/graph/numbered_edge.h"

namespace mst::internal {

// The edges of a changing graph, with their weights and ids.
template <typename W, typename Less>
class EdgeSlots final : public SlotOrder {
 public:
  explicit EdgeSlots(NumberedOrder<W, Less> order) : order_(std::move(order)) {}

  const NumberedOrder<W, Less>& order() const { return order_; }

  // How many slots hold an edge.
  std::size_t size() const { return slots_.size() - free_.size(); }

  const NumberedEdge<W>& operator[](Slot slot) const {
    return *slots_[IndexOf(slot)];
  }

  // The edge of `rank`, if it has one.
  std::optional<NumberedEdge<W>> Find(SlotRank rank) const {
    if (!IsEdge(rank)) return std::nullopt;
    return slots_[IndexOf(rank.slot)];
  }

  SlotRank Add(const NumberedEdge<W>& edge) {
    if (free_.empty()) {
      free_.push_back(static_cast<Slot>(slots_.size()));
      slots_.GrowTo(slots_.size() + 1);
    }
    const SlotRank rank = Replace(free_.back(), edge);
    free_.pop_back();
    return rank;
  }

  SlotRank Replace(Slot slot, const NumberedEdge<W>& edge) {
    slots_[IndexOf(slot)].emplace(edge);
    return {order_.KeyOf(edge.weight), slot};
  }

  void Remove(Slot slot) {
    free_.push_back(slot);
    slots_[IndexOf(slot)].reset();
  }

 private:
  bool SlotPrecedes(Slot a, Slot b) const override {
    return order_.Precedes((*this)[a], (*this)[b]);
  }

  NumberedOrder<W, Less> order_;
  SegmentedVector<std::optional<NumberedEdge<W>>> slots_;
  std::vector<Slot> free_;
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_EDGE_SLOTS_H_
