#ifndef MST_POINTS_INTERNAL_NEAR_LISTS_H_
#define MST_POINTS_INTERNAL_NEAR_LISTS_H_

#include <cstddef>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/points/internal/kd_tree.h"
#include "mst/points/internal/progress.h"

namespace mst::internal {

// A few near points for each point, which settle most of what a search would.
class NearLists {
 public:
  using Place = KdTree::Place;

  NearLists(const KdTree& tree, std::size_t min_samples, Progress& progress);

  // The core distance of each place.
  HugeVector<double> FindCores(std::size_t min_samples,
                               Progress& progress) const;

  absl::Span<Place> of(std::size_t place) {
    return {&places_[place * count_], count_};
  }

  // No point outside of the list is nearer than this.
  double floor(std::size_t place) const {
    return tree_.points().LeastDistance(floors_[place]);
  }

 private:
  double Core(std::size_t place, std::size_t min_samples) const;

  const KdTree& tree_;
  std::size_t count_;
  Buffer<Place> places_;
  Buffer<double> floors_;  // Raw.
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_NEAR_LISTS_H_
