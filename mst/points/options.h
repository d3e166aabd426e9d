#ifndef MST_POINTS_OPTIONS_H_
#define MST_POINTS_OPTIONS_H_

#include <cstddef>
#include <functional>
#include <optional>
#include <string>

#include "mst/graph/edge.h"
#include "mst/graph/parallelism.h"
#include "mst/points/metric.h"  // IWYU pragma: export

namespace mst {

// Called on the calling thread, at the start and then about twenty times a
// second, with a rough share of the work that is done. If it returns false, the
// call fails with Cancelled.
using ProgressCallback = std::function<bool(double done)>;

struct PointOptions {
  Metric metric = Metric::kEuclidean;

  // A point's core distance is that to its min_samples-th nearest point, of
  // which it is the first itself. A pair weighs the most of its distance and
  // its two core distances: their mutual reachability. So 1 gives the plain
  // distance.
  std::size_t min_samples = 1;

  // For kHamming alone: the value that stands for none. It may be NaN.
  std::optional<double> missing = std::nullopt;

  Parallelism parallelism = {};
  ProgressCallback progress = nullptr;
};

// Which entries of a square matrix weigh a pair. A triangle is *empty* if all
// its entries are zero, NaN or missing.
enum class Triangles {
  kFilled,  // The upper triangle, or the lower one if the upper is empty.
  kUpper,   // The upper triangle, whatever it holds.
  kBoth,    // The better of a pair's two entries, unless one triangle is empty.
};

struct MatrixOptions {
  // kMaximum is for similarities. A core is then the min_samples-th greatest,
  // and a pair weighs the least of the three.
  Objective objective = Objective::kMinimum;

  // As for points. A vertex with too few entries has an infinitely bad core.
  std::size_t min_samples = 1;

  // The entry that stands for no edge. It may be NaN, which is otherwise an
  // error.
  std::optional<double> missing = std::nullopt;

  Parallelism parallelism = {};
  ProgressCallback progress = nullptr;

  // kBoth costs a pass over the matrix. If an entry below the diagonal turns
  // out to count, half the matrix is copied.
  Triangles triangles = Triangles::kFilled;

  // If not null, is set to a warning for the user if the lower triangle was
  // read instead of the upper, or if kBoth finds that the two differ by more
  // than rounding. Otherwise it is cleared.
  std::string* note = nullptr;
};

}  // namespace mst

#endif  // MST_POINTS_OPTIONS_H_
