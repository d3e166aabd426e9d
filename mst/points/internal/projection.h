// Maps points to *shadows*, which have fewer coordinates and are never farther
// apart than the points. A k-d tree on the shadows then rules out pairs in any
// number of columns. What it leaves is measured between the points themselves.
//
// A point is moved to the centre, scaled by a power of two, clamped, and
// multiplied by the axes. Clamping moves no two points farther apart. With u =
// 2^-53 and d columns, rounding moves each coordinate of a shadow by less than
// (d + 4) u times the sum of the clamped coordinates' magnitudes.

#ifndef MST_POINTS_INTERNAL_PROJECTION_H_
#define MST_POINTS_INTERNAL_PROJECTION_H_

#include <array>
#include <cstddef>
#include <vector>

#include "mst/graph/parallelism.h"
#include "mst/points/internal/point_set.h"

namespace mst::internal {

inline constexpr std::size_t kMaxAxes = 16;

using Shadow = std::array<double, kMaxAxes>;

// For each column, its share in each axis. For sums of squares the axes are
// orthonormal or zero. For sums of absolutes each column is in one axis, as ±1.
using Axes = std::vector<Shadow>;

Shadow Project(const Axes& axes, const double* row);

// Where most of the points lie, and at what scale.
struct Frame {
  // Writes `row` in this frame to `out`, and returns the sum of its magnitudes.
  double Take(const double* row, double* out) const;

  std::vector<double> centre;
  double scale = 1;
};

struct Projection {
  Frame frame;
  Axes axes;
  std::size_t num_axes = 0;  // The first so many are used.
};

class Shadows {
 public:
  Shadows(const PointSet& points, const Projection& projection,
          const Parallelism& parallelism);

  const PointSet& set() const { return set_; }
  PointSet& set() { return set_; }

  // The most raw distance between the shadows of two points that are within
  // `raw`.
  double Reach(double raw) const;

  // The least raw distance of two points whose shadows are `raw` or more apart.
  double Floor(double raw) const;

 private:
  PointSet set_;
  double scale_;
  double error_ = 0;  // Of the length between two shadows.
  double margin_;     // For the roundings of sums, and of the axes.
  double underflow_;  // What a raw distance can lose by underflow.
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_PROJECTION_H_
