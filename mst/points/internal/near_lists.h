#ifndef MST_POINTS_INTERNAL_NEAR_LISTS_H_
#define MST_POINTS_INTERNAL_NEAR_LISTS_H_

#include <cstddef>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/points/internal/kd_tree.h"
#include "mst/points/internal/near_kernel.h"
#include "mst/points/internal/progress.h"

namespace mst::internal {

// A few near points for each point, which settle most of what a search would.
class NearLists {
 public:
  using Place = KdTree::Place;

  NearLists(const KdTree& tree, std::size_t min_samples, Progress& progress);

  // The core distance of each place.
  Buffer<double> FindCores(Progress& progress) const;

  // Sorts a list by the tie rule. The points must have their cores by now.
  void Sort(Place place);

  absl::Span<const Place> of(std::size_t place) const {
    return {&places_[place * count_], count_};
  }

  // No point outside of the list is nearer than this.
  double floor(std::size_t place) const {
    return tree_.points().LeastDistance(bounds_[place].floor);
  }

 private:
  void FindCores(std::size_t leaf, double* cores) const;
  double GuessCore(Range places) const;
  double KthInList(Place place) const;

  const KdTree& tree_;
  std::size_t min_samples_;
  std::size_t count_;
  Buffer<Place> places_;
  Buffer<NearBounds> bounds_;
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_NEAR_LISTS_H_
