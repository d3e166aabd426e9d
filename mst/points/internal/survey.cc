#include "mst/points/internal/survey.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <set>
#include <utility>

#include "mst/base/random.h"
#include "mst/points/internal/axes.h"
#include "mst/points/internal/pair_screen.h"

namespace mst::internal {
namespace {

using Place = PointSet::Place;

constexpr std::size_t kSampleSize = 256;
constexpr std::size_t kNumSteps = 32;

// A step leads to the last of so many nearest points, about as far as a search
// of the k-d tree looks.
constexpr std::size_t kNearPoints = 8;

// Of the raw distances between near points. With less, the searches that the
// loose bounds cause cost more than another axis. `tools/benchmark points`
// chose it.
constexpr double kShareToKeep = 0.95;

PointSet DrawSample(const PointSet& points) {
  Random random(points.size());
  std::vector<Place> places(kSampleSize);
  for (Place& place : places) place = random.Below(points.size());
  return points.Select(places, {});
}

double MedianOf(std::vector<double> values) {
  const auto middle =
      values.begin() + static_cast<std::ptrdiff_t>(values.size() / 2);
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

// Medians, so that heavy tails do not move it.
Frame FrameOf(const PointSet& sample) {
  Frame frame;
  std::vector<double> column(sample.size());
  std::vector<double> spreads(sample.size(), 0);
  for (std::size_t k = 0; k < sample.dimensions(); ++k) {
    for (Place i = 0; i < sample.size(); ++i) column[i] = sample.row(i)[k];
    frame.centre.push_back(MedianOf(column));
    for (Place i = 0; i < sample.size(); ++i)
      spreads[i] = std::max(spreads[i], std::abs(column[i] - frame.centre[k]));
  }
  const double spread = MedianOf(spreads);
  if (spread > 0)
    frame.scale = std::ldexp(1.0, -std::clamp(std::ilogb(spread), -1000, 1000));
  return frame;
}

// The kNearPoints-th nearest of `points` to each of the first points of
// `sample`.
std::vector<Place> FindNearPoints(const PointSet& points,
                                  const PointSet& sample) {
  PairScreen screen(sample, {0, kNumSteps});
  for (std::size_t i = 0; i < kNumSteps; ++i) screen.SetLimit(i, kInfinity);
  std::vector<std::set<std::pair<double, Place>>> nearest(kNumSteps);
  screen.Run(
      points, {0, points.size()}, [](std::size_t) { return PairScreen::kNone; },
      [&](std::size_t row, std::size_t i, double raw) {
        nearest[i].emplace(raw, static_cast<Place>(row));
        if (nearest[i].size() <= kNearPoints) return;
        nearest[i].erase(std::prev(nearest[i].end()));
        screen.SetLimit(i, Below(nearest[i].rbegin()->first));
      });
  std::vector<Place> places;
  places.reserve(kNumSteps);
  for (const auto& some : nearest) places.push_back(some.rbegin()->second);
  return places;
}

// Each row has length 1 or 0, so that no outlier outweighs the rest.
SampleRows DirectionsOf(const PointSet& sample, const Frame& frame) {
  SampleRows rows(sample.size(), std::vector<double>(sample.dimensions()));
  for (Place i = 0; i < sample.size(); ++i) {
    const double length = frame.Take(sample.row(i), rows[i].data());
    for (double& x : rows[i]) x = length > 0 ? x / length : 0;
  }
  return rows;
}

}  // namespace

Survey::Survey(const PointSet& points)
    : size_(points.size()),
      sample_(DrawSample(points)),
      frame_(FrameOf(sample_)) {
  std::vector<double> from(points.dimensions());
  for (const Place near : FindNearPoints(points, sample_)) {
    frame_.Take(sample_.row(steps_.size()), from.data());
    std::vector<double>& step = steps_.emplace_back(from.size());
    frame_.Take(points.row(near), step.data());
    for (std::size_t k = 0; k < step.size(); ++k) step[k] -= from[k];
  }
}

Projection Survey::FindProjection() const {
  const SampleRows rows = DirectionsOf(sample_, frame_);
  Projection projection = {frame_, {}, 0};
  std::optional<ColumnSums> sums;
  if (sample_.terms() == Terms::kSquares) {
    projection.axes = PrincipalAxes(rows);
  } else {
    sums.emplace(rows);
  }
  do {
    ++projection.num_axes;
    if (sums) projection.axes = sums->AxesFor(projection.num_axes);
  } while (projection.num_axes < std::min(kMaxAxes, sample_.dimensions()) &&
           ShareKept(projection.axes, projection.num_axes) < kShareToKeep);
  return projection;
}

double Survey::ShareOfNearShadows(const Projection& projection) const {
  std::vector<double> row(sample_.dimensions());
  std::vector<Shadow> shadows;
  for (Place i = 0; i < sample_.size(); ++i) {
    frame_.Take(sample_.row(i), row.data());
    shadows.push_back(Project(projection.axes, row.data()));
  }
  std::fill(row.begin(), row.end(), 0);
  double near = 0;
  for (std::size_t i = 0; i < kNumSteps; ++i) {
    const double reach = sample_.Raw(steps_[i].data(), row.data());
    for (std::size_t j = kNumSteps; j < kSampleSize; ++j) {
      Shadow apart = shadows[j];
      for (std::size_t a = 0; a < kMaxAxes; ++a) apart[a] -= shadows[i][a];
      near += RawAlong(apart, projection.num_axes) < reach ? 1 : 0;
    }
  }
  return near / (kNumSteps * (kSampleSize - kNumSteps));
}

// A point's block is about the ball of its `block_size` nearest points. Two
// such balls are skipped if they are a few radii apart.
double Survey::ShareOfCloseBlocks(std::size_t block_size) const {
  constexpr double kRadiiApart = 3;
  const std::size_t in_block =
      std::min(2 + kSampleSize * block_size / size_, kSampleSize - 1);
  std::vector<double> lengths(kSampleSize);
  double close = 0;
  for (std::size_t i = 0; i < kNumSteps; ++i) {
    for (std::size_t j = 0; j < kSampleSize; ++j)
      lengths[j] =
          sample_.LengthOf(sample_.Raw(sample_.row(i), sample_.row(j)));
    std::sort(lengths.begin(), lengths.end());
    close +=
        static_cast<double>(std::upper_bound(lengths.begin(), lengths.end(),
                                             kRadiiApart * lengths[in_block]) -
                            lengths.begin());
  }
  return close / (kNumSteps * kSampleSize);
}

double Survey::ShareKept(const Axes& axes, std::size_t num_axes) const {
  const std::vector<double> origin(sample_.dimensions(), 0);
  double sum = 0;
  for (const std::vector<double>& step : steps_) {
    const double whole = sample_.Raw(step.data(), origin.data());
    sum +=
        whole > 0 ? RawAlong(Project(axes, step.data()), num_axes) / whole : 0;
  }
  return sum / kNumSteps;
}

double Survey::RawAlong(const Shadow& shadow, std::size_t num_axes) const {
  double sum = 0;
  for (std::size_t a = 0; a < num_axes; ++a)
    sum += sample_.RawOf(std::abs(shadow[a]));
  return sum;
}

}  // namespace mst::internal
