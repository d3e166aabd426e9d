// What a sample says about the shape of a set of points.

#ifndef MST_POINTS_INTERNAL_SURVEY_H_
#define MST_POINTS_INTERNAL_SURVEY_H_

#include <cstddef>
#include <vector>

#include "mst/points/internal/point_set.h"
#include "mst/points/internal/projection.h"

namespace mst::internal {

// The sample decides how fast a search is, and never what it finds.
class Survey {
 public:
  // Reads each of `points` once. They are not empty, and their terms are not
  // mismatches.
  explicit Survey(const PointSet& points);

  // Onto the fewest axes that keep most of each step between near points, and
  // nearly all of each gap between clusters. Failing that, onto as many axes as
  // there can be.
  Projection FindProjection() const;

  // The share of all pairs whose shadows are as close as near points are.
  double ShareOfNearShadows(const Projection& projection) const;

  // The share of all pairs whose blocks, of `block_size` points that lie
  // together, are too close for the pass over all pairs to skip them.
  double ShareOfCloseBlocks(std::size_t block_size) const;

 private:
  // An edge of the sample's minimum spanning tree.
  struct Gap {
    std::vector<double> step;  // In the frame.
    double raw;                // In the frame's scale, but without clamping.
  };

  void FindGaps();
  bool KeepsTheGaps(const Projection& projection) const;
  std::vector<double> StepBetween(const double* from, const double* to) const;
  double ShareKept(const Axes& axes, std::size_t num_axes) const;
  double RawAlong(const Shadow& shadow, std::size_t num_axes) const;

  std::size_t size_;  // Of the whole set.
  PointSet sample_;
  Frame frame_;
  // In the frame, from each of the first points of the sample to a near point.
  std::vector<std::vector<double>> steps_;
  std::vector<Gap> gaps_;
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_SURVEY_H_
