#ifndef MST_DYNAMIC_INTERNAL_EDGE_SLOTS_H_
#define MST_DYNAMIC_INTERNAL_EDGE_SLOTS_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "absl/base/casts.h"
#include "mst/base/buffer.h"
#include "mst/dynamic/internal/slot_order.h"
#include "mst/graph/edge.h"
#include "mst/graph/internal/key_codec.h"
#include "mst/graph/numbered_edge.h"
#include "mst/graph/order_by.h"

namespace mst::internal {

// A key in the order of `less`. It decides every comparison between different
// built-in numbers. All other weights have the same one.
template <typename W, typename Less>
std::uint64_t KeyOfWeight(const W& weight, [[maybe_unused]] const Less& less,
                          Objective objective) {
  if constexpr (kIsOrderBy<Less>) {
    return KeyOfWeight(less.Project(weight), std::less<>(), objective);
  } else if constexpr (HasKeys<W, Less>()) {
    using Wide = std::conditional_t<
        std::is_floating_point_v<W>, double,
        std::conditional_t<std::is_signed_v<W>, std::int64_t, std::uint64_t>>;
    const bool larger_is_better =
        (objective == Objective::kMaximum) == kIsAscending<W, Less>;
    const auto codec = KeyCodec<std::uint64_t>::For<Wide>(larger_is_better);
    return codec(absl::bit_cast<std::uint64_t>(static_cast<Wide>(weight)));
  } else {
    return 1;
  }
}

// The edges of a changing forest, with their weights and ids.
template <typename W, typename Less>
class EdgeSlots final : public SlotOrder {
 public:
  EdgeSlots(Objective objective, Less less)
      : objective_(objective), less_(std::move(less)) {}

  Objective objective() const { return objective_; }
  const Less& less() const { return less_; }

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

  bool IsBetter(const W& a, const W& b) const {
    return objective_ == Objective::kMinimum ? less_(a, b) : less_(b, a);
  }

  void Reserve(std::size_t size) { slots_.reserve(size); }

  SlotRank Add(const NumberedEdge<W>& edge) {
    if (free_.empty()) {
      free_.push_back(static_cast<Slot>(slots_.size()));
      slots_.emplace_back();
    }
    const SlotRank rank = Replace(free_.back(), edge);
    free_.pop_back();
    return rank;
  }

  SlotRank Replace(Slot slot, const NumberedEdge<W>& edge) {
    slots_[IndexOf(slot)].emplace(edge);
    return {KeyOfWeight(edge.weight, less_, objective_), slot};
  }

  void Remove(Slot slot) {
    free_.push_back(slot);
    slots_[IndexOf(slot)].reset();
  }

  // All edges, in ascending id.
  std::vector<NumberedEdge<W>> ById() const {
    std::vector<std::pair<StreamEdgeId, Slot>> held;
    held.reserve(size());
    for (std::size_t i = 0; i < slots_.size(); ++i) {
      if (slots_[i]) held.emplace_back(slots_[i]->id, static_cast<Slot>(i));
    }
    std::sort(held.begin(), held.end());
    std::vector<NumberedEdge<W>> edges;
    edges.reserve(held.size());
    for (const auto& [id, slot] : held) edges.push_back((*this)[slot]);
    return edges;
  }

 private:
  bool SlotPrecedes(Slot a, Slot b) const override {
    const NumberedEdge<W>& first = (*this)[a];
    const NumberedEdge<W>& second = (*this)[b];
    return first.id < second.id ? !IsBetter(second.weight, first.weight)
                                : IsBetter(first.weight, second.weight);
  }

  Objective objective_;
  Less less_;
  HugeVector<std::optional<NumberedEdge<W>>> slots_;
  std::vector<Slot> free_;
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_EDGE_SLOTS_H_
