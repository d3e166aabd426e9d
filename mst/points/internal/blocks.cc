#include "mst/points/internal/blocks.h"

#include <cmath>
#include <limits>

namespace mst::internal {

Blocks::Blocks(const PointSet& points, const Parallelism& parallelism)
    : points_(points), balls_(CountFor(points)) {
  RunTasks(size(), parallelism, [this](std::size_t block) {
    balls_[block] = BallOf((*this)[block]);
  });
}

Blocks::Ball Blocks::BallOf(Range places) const {
  Ball ball = {std::vector<double>(points_.dimensions())};
  const double share = 1 / static_cast<double>(places.size() + 1);
  for (std::size_t i = places.begin; i < places.end; ++i) {
    ball.least_id = std::min(ball.least_id, points_.id(i));
  }
  if (points_.terms() == Terms::kMismatches) return ball;

  // The mean, taken from the first point so that a far cloud keeps its
  // precision.
  const double* const first = points_.row(places.begin);
  for (std::size_t i = places.begin; i < places.end; ++i) {
    for (std::size_t k = 0; k < ball.centre.size(); ++k) {
      ball.centre[k] += (points_.row(i)[k] - first[k]) * share;
    }
  }
  for (std::size_t k = 0; k < ball.centre.size(); ++k) {
    ball.centre[k] =
        first[k] + (std::isfinite(ball.centre[k]) ? ball.centre[k] : 0);
  }
  const double* const centres[4] = {ball.centre.data(), ball.centre.data(),
                                    ball.centre.data(), ball.centre.data()};
  for (std::size_t i = places.begin; i < places.end; i += 4) {
    const double* rows[4];
    for (std::size_t j = 0; j < 4; ++j) {
      rows[j] = points_.row(std::min(i + j, places.end - 1));
    }
    double raws[4];
    points_.FourRaws(centres, rows, raws);
    ball.radius = std::max(ball.radius,
                           points_.LengthOf(*std::max_element(raws, raws + 4)));
  }
  return ball;
}

// The margins are far above what a sum can lose by rounding or underflow. With
// missing entries there is no triangle inequality.
bool Blocks::AreApart(std::size_t a, std::size_t b, double raw) const {
  if (raw < 0) return true;
  if (points_.terms() == Terms::kMismatches) return false;
  const double centres =
      std::min(points_.Raw(balls_[a].centre.data(), balls_[b].centre.data()),
               std::numeric_limits<double>::max());
  return points_.LengthOf(centres) >
         (balls_[a].radius + balls_[b].radius + points_.LengthOf(raw)) *
                 (1 + 1e-6) +
             1e-150;
}

}  // namespace mst::internal
