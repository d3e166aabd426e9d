#ifndef MST_DYNAMIC_INTERNAL_ARM_LISTS_H_
#define MST_DYNAMIC_INTERNAL_ARM_LISTS_H_

#include <cstddef>
#include <cstdint>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/dynamic/internal/slot_order.h"
#include "mst/graph/edge.h"

namespace mst::internal {

// An edge, but no loop, as one of its ends sees it.
struct Arm {
  SlotRank rank;
  VertexId neighbor;
};

// A list of arms for each vertex. The first lists share one block of memory,
// which is far quicker to fill than an allocation for each vertex. A list moves
// out of the block when it outgrows its part.
class ArmLists {
 public:
  ArmLists() = default;
  ArmLists(const ArmLists&) = delete;
  ArmLists& operator=(const ArmLists&) = delete;
  ~ArmLists();

  VertexId num_vertices() const { return static_cast<VertexId>(lists_.size()); }

  void GrowTo(VertexId num_vertices) {
    if (num_vertices > lists_.size()) lists_.resize(num_vertices);
  }

  // Makes room for degrees[v] arms at each vertex v. Requires that no arm has
  // been added yet.
  void Reserve(absl::Span<const std::uint32_t> degrees);

  // Returns the arm's place in the list. O(1) amortized, as is Remove.
  std::uint32_t Add(VertexId v, Arm arm) {
    List& list = lists_[v];
    if (list.size == list.capacity) MoveToFit(list);
    list.arms[list.size] = arm;
    return list.size++;
  }

  // The list's last arm takes the place.
  void Remove(VertexId v, std::uint32_t place);

  absl::Span<const Arm> operator[](VertexId v) const {
    return {lists_[v].arms, lists_[v].size};
  }

  void PrefetchVertex(VertexId v) const { Prefetch(&lists_[v]); }

 private:
  struct List {
    Arm* arms = nullptr;  // Owned, unless it points into the block.
    std::uint32_t size = 0;
    std::uint32_t capacity = 0;
  };

  bool OwnsItsArms(const List& list) const;

  // Moves `list` to memory of its own, with room to grow by half.
  void MoveToFit(List& list);

  HugeVector<List> lists_;
  Buffer<Arm> block_;
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_ARM_LISTS_H_
