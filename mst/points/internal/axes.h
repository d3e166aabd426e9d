// Finds axes along which a sample of points is spread.

#ifndef MST_POINTS_INTERNAL_AXES_H_
#define MST_POINTS_INTERNAL_AXES_H_

#include <cstddef>
#include <vector>

#include "mst/points/internal/projection.h"

namespace mst::internal {

// Rows of one length, which is not zero.
using SampleRows = std::vector<std::vector<double>>;

// For sums of squares: about the principal axes, the widest first.
Axes PrincipalAxes(const SampleRows& rows);

// For sums of absolutes: `count` sums of columns that rise and fall together.
class ColumnSums {
 public:
  explicit ColumnSums(const SampleRows& rows);

  Axes AxesFor(std::size_t count) const;

 private:
  // Each column's cosine with the column that leads each sum.
  std::vector<Shadow> cosines_;
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_AXES_H_
