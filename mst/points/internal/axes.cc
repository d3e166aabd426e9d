#include "mst/points/internal/axes.h"

#include <algorithm>
#include <cmath>

#include "mst/base/random.h"

namespace mst::internal {
namespace {

double Dot(const Axes& axes, std::size_t a, std::size_t b) {
  double sum = 0;
  for (const Shadow& column : axes) sum += column[a] * column[b];
  return sum;
}

// Gram and Schmidt's method, twice over, which leaves the axes orthogonal to
// the last few bits. An axis that lies nearly within the earlier ones becomes
// zero.
void Orthonormalize(Axes& axes) {
  for (std::size_t a = 0; a < kMaxAxes; ++a) {
    const double before = Dot(axes, a, a);
    for (std::size_t turn = 0; turn < 2 * a; ++turn) {
      const double shared = Dot(axes, a, turn % a);
      for (Shadow& column : axes) column[a] -= shared * column[turn % a];
    }
    const double after = Dot(axes, a, a);
    const double scale =
        after > 0x1p-60 * before + 0x1p-500 ? 1 / std::sqrt(after) : 0;
    for (Shadow& column : axes) column[a] *= scale;
  }
}

}  // namespace

// Orthogonal iteration. A few rounds suffice, since the axes decide only how
// tight the bounds are.
Axes PrincipalAxes(const SampleRows& rows) {
  constexpr int kRounds = 5;
  Axes axes(rows[0].size());
  Random random(0);
  for (Shadow& column : axes) {
    for (double& share : column) share = random.Fraction() - 0.5;
  }
  for (int round = 0; round < kRounds; ++round) {
    Axes next(axes.size(), Shadow{});
    for (const std::vector<double>& row : rows) {
      const Shadow shadow = Project(axes, row.data());
      for (std::size_t k = 0; k < row.size(); ++k) {
        for (std::size_t a = 0; a < kMaxAxes; ++a) {
          next[k][a] += row[k] * shadow[a];
        }
      }
    }
    axes.swap(next);
    Orthonormalize(axes);
  }
  return axes;
}

// The next leader is the column of which the earlier leaders explain the least.
ColumnSums::ColumnSums(const SampleRows& rows)
    : cosines_(rows[0].size(), Shadow{}) {
  const std::size_t width = cosines_.size();
  std::vector<double> squares(width, 0x1p-500);
  for (const std::vector<double>& row : rows) {
    for (std::size_t k = 0; k < width; ++k) squares[k] += row[k] * row[k];
  }
  std::vector<double> unexplained = squares;
  for (std::size_t a = 0; a < kMaxAxes; ++a) {
    const auto leader = static_cast<std::size_t>(
        std::max_element(unexplained.begin(), unexplained.end()) -
        unexplained.begin());
    for (const std::vector<double>& row : rows) {
      for (std::size_t k = 0; k < width; ++k) {
        cosines_[k][a] += row[k] * row[leader];
      }
    }
    for (std::size_t k = 0; k < width; ++k) {
      const double cosine = cosines_[k][a] /=
          std::sqrt(squares[k] * squares[leader]);
      unexplained[k] =
          std::min(unexplained[k], squares[k] * (1 - cosine * cosine));
    }
  }
}

Axes ColumnSums::AxesFor(std::size_t count) const {
  Axes axes(cosines_.size(), Shadow{});
  for (std::size_t k = 0; k < axes.size(); ++k) {
    const double* const cosines = cosines_[k].data();
    const double* const nearest = std::max_element(
        cosines, cosines + count,
        [](double a, double b) { return std::abs(a) < std::abs(b); });
    axes[k][static_cast<std::size_t>(nearest - cosines)] =
        std::copysign(1.0, *nearest);
  }
  return axes;
}

}  // namespace mst::internal
