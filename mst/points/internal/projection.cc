#include "mst/points/internal/projection.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "mst/base/parallel.h"
#include "mst/base/select.h"

namespace mst::internal {

Shadow Project(const Axes& axes, const double* row) {
  Shadow sums = {};
  for (std::size_t k = 0; k < axes.size(); ++k) {
#pragma GCC unroll 16
    for (std::size_t a = 0; a < kMaxAxes; ++a) sums[a] += axes[k][a] * row[k];
  }
  return sums;
}

double Frame::Take(const double* row, double* out) const {
  // So that an outlier does not take the precision from the rest.
  constexpr double kFarthest = 0x1p20;
  double magnitudes = 0;
  for (std::size_t k = 0; k < centre.size(); ++k) {
    out[k] = Min(Max((row[k] - centre[k]) * scale, -kFarthest), kFarthest);
    magnitudes += std::abs(out[k]);
  }
  return magnitudes;
}

Shadows::Shadows(const PointSet& points, const Projection& projection,
                 const Parallelism& parallelism)
    : set_(points.WithDimensions(projection.num_axes)),
      scale_(projection.frame.scale) {
  const Runs runs = Split(points.size(), parallelism);
  std::vector<double> largest(runs.size() + 1, 1);
  ForEachRun(runs, parallelism, [&](std::size_t r) {
    std::vector<double> row(points.dimensions());
    double most = 1;
    for (std::size_t i = runs[r].begin; i < runs[r].end; ++i) {
      most = std::max(most, projection.frame.Take(points.row(i), row.data()));
      std::copy_n(Project(projection.axes, row.data()).begin(),
                  set_.dimensions(), set_.mutable_row(i));
    }
    largest[r] = most;
  });
  const auto columns = static_cast<double>(points.dimensions());
  error_ = 2 * kMaxAxes * (columns + 4) * 0x1p-53 *
           *std::max_element(largest.begin(), largest.end());
  margin_ = 1 + 0x1p-30 + columns * 0x1p-44;
  underflow_ = columns * std::numeric_limits<double>::min();
}

double Shadows::Reach(double raw) const {
  if (raw < 0) return raw;
  return set_.RawOf((set_.LengthOf(raw + underflow_) * scale_ + error_) *
                    margin_);
}

double Shadows::Floor(double raw) const {
  const double length =
      std::max(set_.LengthOf(raw) / margin_ - error_, 0.0) / scale_;
  return std::max(set_.RawOf(length) - underflow_, 0.0);
}

}  // namespace mst::internal
