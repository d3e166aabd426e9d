#include "mst/io/tsplib_rule.h"

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace mst::io {
namespace {

double Rounded(double value) { return std::floor(value + 0.5); }

// The published optima depend on these rough constants.
double Radians(double degrees_and_minutes) {
  constexpr double kPi = 3.141592;
  const double degrees = std::trunc(degrees_and_minutes);
  return kPi * (degrees + 5 * (degrees_and_minutes - degrees) / 3) / 180;
}

double Kilometres(absl::Span<const double> a, absl::Span<const double> b) {
  constexpr double kRadius = 6378.388;
  const double east = std::cos(Radians(a[1]) - Radians(b[1]));
  const double north = std::cos(Radians(a[0]) - Radians(b[0]));
  const double sum = std::cos(Radians(a[0]) + Radians(b[0]));
  const double cosine = ((1 + east) * north - (1 - east) * sum) / 2;
  return std::floor(kRadius * std::acos(std::clamp(cosine, -1.0, 1.0)) + 1);
}

}  // namespace

double TsplibDistance(TsplibRule rule, absl::Span<const double> a,
                      absl::Span<const double> b) {
  double squares = 0;
  double sum = 0;
  double largest = 0;
  for (std::size_t k = 0; k < a.size(); ++k) {
    const double apart = std::abs(a[k] - b[k]);
    squares += apart * apart;
    sum += apart;
    largest = std::max(largest, apart);
  }
  switch (rule) {
    case TsplibRule::kEuclidean:
      return Rounded(std::sqrt(squares));
    case TsplibRule::kCeiling:
      return std::ceil(std::sqrt(squares));
    case TsplibRule::kAtt:
      return std::ceil(std::sqrt(squares / 10));
    case TsplibRule::kManhattan:
      return Rounded(sum);
    case TsplibRule::kMaximum:
      return Rounded(largest);
    case TsplibRule::kGeographical:
      break;
  }
  return Kilometres(a, b);
}

}  // namespace mst::io
