#ifndef MST_POINTS_INTERNAL_OUTWARD_SEARCH_H_
#define MST_POINTS_INTERNAL_OUTWARD_SEARCH_H_

#include <cstddef>

#include "mst/points/internal/kd_tree.h"
#include "mst/points/internal/probe_kernel.h"

namespace mst::internal {

// For some points of one leaf, the best link of each out of its component.
class OutwardSearch {
 public:
  using Place = KdTree::Place;

  static constexpr Place kNoPlace = kNoVertex;

  OutwardSearch(const KdTree& tree, const ProbeMarks& marks)
      : tree_(tree), marks_(marks) {}

  // Only links of at most `bound` count. `guess` is in another component, or is
  // kNoPlace.
  void Add(Place place, double bound, Place guess);

  void Run();

  // In the order of Add. Without a link, the target is kNoPlace and the weight
  // is the bound.
  std::size_t size() const { return probes_.size; }
  Place place(std::size_t i) const { return probes_.places[i]; }
  Place target(std::size_t i) const { return targets_[i]; }
  double weight(std::size_t i) const { return probes_.weights[i]; }

 private:
  void Offer(std::size_t i, Place other);

  const KdTree& tree_;
  const ProbeMarks marks_;
  Probes probes_;
  Place targets_[Probes::kCapacity];
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_OUTWARD_SEARCH_H_
