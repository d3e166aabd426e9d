// Finds the pairs of some rows and columns of points that may be near, at the
// speed of a product of matrices of floats.
//
// Coordinates are first moved to one of the columns, scaled by a power of two,
// clamped and rounded. Clamping brings no two points farther apart. With u =
// 2^-24 and d dimensions, the rounding and the sums then make an error of less
// than (3d + 16) u (|a|² + |b|²) in |a|² + |b|² - 2 a·b, and less than as many
// times |a|₁ + |b|₁ in a sum of absolute differences. A larger share than that
// is taken off, so what is compared with a limit is never more than the
// distance. Rounding can only lower a count of mismatches.
//
// Where that lets many pairs through, as where many distances nearly tie, the
// sums are made again in doubles, by the very operations of PointSet::Raw.

#ifndef MST_POINTS_INTERNAL_PAIR_SCREEN_H_
#define MST_POINTS_INTERNAL_PAIR_SCREEN_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/functional/function_ref.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/points/internal/point_set.h"

namespace mst::internal {

class PairScreen {
 public:
  // The rows that are screened together. Limits that change count from the
  // next.
  static constexpr std::size_t kRows = 12;

  // A limit that no pair is within, as any negative one.
  static constexpr double kNone = -1;

  // All limits start as kNone. `points` must outlive the screen.
  PairScreen(const PointSet& points, Range columns);

  void SetLimit(std::size_t column, double raw);

  // Calls visit(row, column, their raw distance) for at least each pair whose
  // raw distance is within the limit of its row or of its column.
  void Run(const PointSet& others, Range rows,
           absl::FunctionRef<double(std::size_t)> limit_of,
           absl::FunctionRef<void(std::size_t, std::size_t, double)> visit);

  // What the kernels work on. The columns lie in strips, each dimension by
  // dimension.
  struct Panel {
    Terms terms;
    std::size_t dimensions;
    std::size_t strip;  // Columns in a strip.
    std::size_t width;  // Columns in all, up to a whole strip.
    std::vector<double> origin;
    double scale;
    float norm_share;  // A sum starts from this times the norms of its two
                       // points.
    Buffer<float> floats;
    std::vector<float> starts;
    std::vector<float> float_limits;
    Buffer<double> doubles;  // Made when they are first needed.
    std::vector<double> limits;
  };

  struct Hit {
    std::uint16_t row;
    std::uint16_t column;
  };

 private:
  void ChooseFrame();
  float ToFloatLimit(double raw) const;
  std::size_t Screen(const PointSet& others, Range rows, const double* limits);
  void MakeDoubles();

  const PointSet& points_;
  Range columns_;
  Panel panel_;
  Buffer<float> rows_;
  Buffer<Hit> hits_;
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_PAIR_SCREEN_H_
