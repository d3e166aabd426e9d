#ifndef MST_DYNAMIC_INTERNAL_EDGE_SLOTS_H_
#define MST_DYNAMIC_INTERNAL_EDGE_SLOTS_H_

#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "mst/base/segmented_vector.h"
#include "mst/dynamic/internal/numbered_order.h"
#include "mst/dynamic/internal/slot_order.h"
#include "mst/graph/numbered_edge.h"

namespace mst::internal {

// The weight and the id of each edge of a changing graph.
template <typename W, typename Less>
class EdgeSlots final : public SlotOrder {
 public:
  explicit EdgeSlots(NumberedOrder<W, Less> order) : order_(std::move(order)) {}

  const NumberedOrder<W, Less>& order() const { return order_; }

  // How many slots hold an edge.
  std::size_t size() const { return slots_.size() - free_.size(); }

  StreamEdgeId id(Slot slot) const { return slots_[IndexOf(slot)].id; }

  const W& weight(Slot slot) const {
    if constexpr (kIsNumber) {
      return slots_[IndexOf(slot)].weight;
    } else {
      return *slots_[IndexOf(slot)].weight;
    }
  }

  SlotRank Add(StreamEdgeId id, const W& weight) {
    auto slot = static_cast<Slot>(slots_.size());
    if (free_.empty()) {
      slots_.GrowTo(slots_.size() + 1);
    } else {
      slot = free_.back();
      free_.pop_back();
    }
    slots_[IndexOf(slot)].id = id;
    return SetWeight(slot, weight);
  }

  SlotRank SetWeight(Slot slot, const W& weight) {
    if constexpr (kIsNumber) {
      slots_[IndexOf(slot)].weight = weight;
    } else {
      slots_[IndexOf(slot)].weight.emplace(weight);
    }
    return {order_.KeyOf(weight), slot};
  }

  void Remove(Slot slot) {
    free_.push_back(slot);
    if constexpr (!kIsNumber) slots_[IndexOf(slot)].weight.reset();
  }

 private:
  // A number needs no destruction, and is smaller without an optional.
  static constexpr bool kIsNumber = std::is_arithmetic_v<W>;

  struct Contents {
    StreamEdgeId id;
    std::conditional_t<kIsNumber, W, std::optional<W>> weight;
  };

  bool SlotPrecedes(Slot a, Slot b) const override {
    return order_.Precedes(weight(a), id(a), weight(b), id(b));
  }

  NumberedOrder<W, Less> order_;
  SegmentedVector<Contents> slots_;
  std::vector<Slot> free_;
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_EDGE_SLOTS_H_
