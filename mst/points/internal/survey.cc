#include "mst/points/internal/survey.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <set>
#include <tuple>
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

// What the axes may lose of a gap, in raw distances of the median gap. A search
// across a gap measures all pairs that are within the loss of each other.
constexpr double kGapsToLose = 2;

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
    for (Place i = 0; i < sample.size(); ++i) {
      spreads[i] = std::max(spreads[i], std::abs(column[i] - frame.centre[k]));
    }
  }
  const double spread = MedianOf(spreads);
  if (spread > 0) {
    frame.scale = std::ldexp(1.0, -std::clamp(std::ilogb(spread), -1000, 1000));
  }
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

// Prim's algorithm. Returns each point's parent; point 0 is the root.
std::vector<Place> MinimumTreeOf(const PointSet& sample) {
  std::vector<Place> parents(sample.size(), 0);
  std::vector<double> best(sample.size(), kInfinity);
  std::vector<Place> outside(sample.size() - 1);
  std::iota(outside.begin(), outside.end(), Place{1});
  for (Place last = 0; !outside.empty(); outside.pop_back()) {
    for (const Place i : outside) {
      const double raw = sample.Raw(sample.row(last), sample.row(i));
      if (raw < best[i]) std::tie(best[i], parents[i]) = std::tie(raw, last);
    }
    const auto nearest =
        std::min_element(outside.begin(), outside.end(),
                         [&](Place a, Place b) { return best[a] < best[b]; });
    last = std::exchange(*nearest, outside.back());
  }
  return parents;
}

// Scales `step` to the length 1, so that no outlier outweighs the rest.
std::vector<double> DirectionOf(std::vector<double> step) {
  double length = 0;
  for (const double x : step) length += std::abs(x);
  for (double& x : step) x = length > 0 ? x / length : 0;
  return step;
}

}  // namespace

Survey::Survey(const PointSet& points)
    : size_(points.size()),
      sample_(DrawSample(points)),
      frame_(FrameOf(sample_)) {
  for (const Place near : FindNearPoints(points, sample_)) {
    steps_.push_back(StepBetween(sample_.row(steps_.size()), points.row(near)));
  }
  FindGaps();
}

std::vector<double> Survey::StepBetween(const double* from,
                                        const double* to) const {
  std::vector<double> start(sample_.dimensions());
  std::vector<double> step(sample_.dimensions());
  frame_.Take(from, start.data());
  frame_.Take(to, step.data());
  for (std::size_t k = 0; k < step.size(); ++k) step[k] -= start[k];
  return step;
}

// The edge to a leaf is left out, since a lone outlier is not worth an axis.
void Survey::FindGaps() {
  const std::vector<Place> parents = MinimumTreeOf(sample_);
  std::vector<int> degrees(kSampleSize, 0);
  for (Place i = 1; i < kSampleSize; ++i) {
    ++degrees[i];
    ++degrees[parents[i]];
  }
  for (Place i = 1; i < kSampleSize; ++i) {
    const double* const from = sample_.row(parents[i]);
    const double length = sample_.LengthOf(sample_.Raw(from, sample_.row(i)));
    if (degrees[i] == 1 || degrees[parents[i]] == 1 || length == 0) continue;
    gaps_.push_back({StepBetween(from, sample_.row(i)),
                     sample_.RawOf(length * frame_.scale)});
  }
}

bool Survey::KeepsTheGaps(const Projection& projection) const {
  if (gaps_.empty()) return true;
  std::vector<double> raws;
  raws.reserve(gaps_.size());
  for (const Gap& gap : gaps_) raws.push_back(gap.raw);
  const double allowed = kGapsToLose * MedianOf(raws);
  return std::all_of(gaps_.begin(), gaps_.end(), [&](const Gap& gap) {
    return gap.raw <= allowed ||
           gap.raw <=
               allowed + RawAlong(Project(projection.axes, gap.step.data()),
                                  projection.num_axes);
  });
}

Projection Survey::FindProjection() const {
  SampleRows rows;
  for (Place i = 1; i < kSampleSize; ++i) {
    rows.push_back(
        DirectionOf(StepBetween(sample_.row(i - 1), sample_.row(i))));
  }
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
           (ShareKept(projection.axes, projection.num_axes) < kShareToKeep ||
            !KeepsTheGaps(projection)));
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
    for (std::size_t j = 0; j < kSampleSize; ++j) {
      lengths[j] =
          sample_.LengthOf(sample_.Raw(sample_.row(i), sample_.row(j)));
    }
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
  for (std::size_t a = 0; a < num_axes; ++a) {
    sum += sample_.RawOf(std::abs(shadow[a]));
  }
  return sum;
}

}  // namespace mst::internal
