#ifndef MST_POINTS_INTERNAL_CORE_SEARCH_H_
#define MST_POINTS_INTERNAL_CORE_SEARCH_H_

#include <cstddef>
#include <vector>

#include "mst/points/internal/kd_tree.h"
#include "mst/points/internal/probe_kernel.h"
#include "mst/points/internal/smallest.h"

namespace mst::internal {

// For some points of one leaf, the raw distance from each to its k-th nearest.
class CoreSearch {
 public:
  using Place = KdTree::Place;

  struct Work {
    std::size_t vectors = 0;  // Of distances in the tree.
    std::size_t pairs = 0;    // Of points, measured one by one.
  };

  CoreSearch(const KdTree& tree, std::size_t k) : tree_(tree), k_(k) {}

  // Only points below the raw distance `bound` count.
  void Add(Place place, double bound) {
    probes_.places[probes_.size] = place;
    probes_.reaches[probes_.size++] = tree_.Reach(Below(bound));
    nearest_.emplace_back(k_, bound);
  }

  Work Run() {
    const PointSet& points = tree_.points();
    Work work;
    work.vectors =
        RunProbes(tree_, probes_, nullptr, [&](std::size_t i, Place other) {
          ++work.pairs;
          if (nearest_[i].Offer(
                  points.Raw(points.row(place(i)), points.row(other)),
                  points.count(other))) {
            probes_.reaches[i] = tree_.Reach(Below(nearest_[i].bound()));
          }
        });
    return work;
  }

  // In the order of Add. The answer is the bound if too few points count.
  std::size_t size() const { return probes_.size; }
  Place place(std::size_t i) const { return probes_.places[i]; }
  double Finish(std::size_t i) { return nearest_[i].Finish(); }

 private:
  const KdTree& tree_;
  std::size_t k_;
  Probes probes_;
  std::vector<KthSmallest> nearest_;
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_CORE_SEARCH_H_
