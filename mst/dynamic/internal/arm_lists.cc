#include "mst/dynamic/internal/arm_lists.h"

#include <algorithm>
#include <functional>
#include <numeric>

namespace mst::internal {

ArmLists::~ArmLists() {
  for (const List& list : lists_) {
    if (OwnsItsArms(list)) delete[] list.arms;
  }
}

void ArmLists::Reserve(absl::Span<const std::uint32_t> degrees) {
  block_.Reset(std::accumulate(degrees.begin(), degrees.end(), std::size_t{0}));
  Arm* next = block_.data();
  for (std::size_t v = 0; v < degrees.size(); next += degrees[v++]) {
    if (degrees[v] > 0) lists_[v] = {next, 0, degrees[v]};
  }
}

void ArmLists::Remove(VertexId v, std::uint32_t place) {
  List& list = lists_[v];
  list.arms[place] = list.arms[--list.size];
  // Or edges that pass from vertex to vertex would leave their memory at each.
  if (list.size + 1 < list.capacity / 4 && OwnsItsArms(list)) MoveToFit(list);
}

bool ArmLists::OwnsItsArms(const List& list) const {
  const std::less<> is_before;
  return is_before(list.arms, block_.data()) ||
         !is_before(list.arms, block_.data() + block_.size());
}

void ArmLists::MoveToFit(List& list) {
  const std::size_t capacity = std::min<std::size_t>(
      std::size_t{list.size} + list.size / 2 + 1, kMaxEdges);
  Arm* const arms = new Arm[capacity];
  std::copy_n(list.arms, list.size, arms);
  if (OwnsItsArms(list)) delete[] list.arms;
  list = {arms, list.size, static_cast<std::uint32_t>(capacity)};
}

}  // namespace mst::internal
