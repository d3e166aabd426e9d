#include "mst/points/internal/point_set.h"

#include <algorithm>
#include <limits>
#include <type_traits>

#include "absl/strings/str_cat.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"

namespace mst::internal {
namespace {

constexpr double kPi = 3.14159265358979323846;

absl::Status CheckOptions(const PointView& points,
                          const PointOptions& options) {
  if (options.metric < Metric::kEuclidean ||
      options.metric > Metric::kCorrelation) {
    return absl::InvalidArgumentError(
        absl::StrCat("there is no metric ", static_cast<int>(options.metric)));
  }
  if (options.metric == Metric::kGreatCircle && points.dimensions() != 2) {
    return absl::InvalidArgumentError(absl::StrCat(
        "a great circle needs a latitude and a longitude, but the points have ",
        points.dimensions(), " coordinates"));
  }
  if (options.missing && options.metric != Metric::kHamming) {
    return absl::InvalidArgumentError(
        "only the Hamming metric has a value for missing");
  }
  return CheckMinSamples(options.min_samples, points.size());
}

// Returns false for zero. The scaling is exact, and keeps the squares in range.
bool Normalize(absl::Span<double> row) {
  double largest = 0;
  for (const double x : row) largest = std::max(largest, std::abs(x));
  if (largest == 0) return false;
  const double scale = std::ldexp(1.0, -std::max(std::ilogb(largest), -1000));
  double squares = 0;
  for (const double x : row) squares += (x * scale) * (x * scale);
  const double length = std::sqrt(squares);
  for (double& x : row) x = x * scale / length;
  return true;
}

// Returns false if all coordinates are equal.
bool Centre(absl::Span<double> row) {
  const auto size = static_cast<double>(row.size());
  if (std::equal(row.begin() + 1, row.end(), row.begin())) return false;
  // Halves, so that no difference overflows. An angle ignores the scale.
  double mean = 0;
  for (const double x : row) mean += x / 2 / size;
  for (double& x : row) x = x / 2 - mean;
  return true;
}

// Each place on the globe has one vector: at a pole whatever the longitude, and
// on any turn of the longitude.
void ToUnitVector(double* row) {
  const double latitude = row[0] * (kPi / 180);
  const double turned = std::remainder(row[1], 360.0);
  const double longitude = (turned == -180 ? 180 : turned) * (kPi / 180);
  const double radius = std::abs(row[0]) == 90 ? 0 : std::cos(latitude);
  row[0] = radius * std::cos(longitude);
  row[1] = radius * std::sin(longitude);
  row[2] = std::sin(latitude);
}

// Returns what is wrong with the point, or null.
template <typename T>
const char* Embed(absl::Span<const T> point, const PointOptions& options,
                  double* row) {
  // A float stands for the value that rounds to it.
  using Stored = std::conditional_t<std::is_same_v<T, float>, float, double>;
  for (std::size_t k = 0; k < point.size(); ++k) {
    row[k] = point[k];
    if (options.missing &&
        IsMissing(row[k], static_cast<Stored>(*options.missing))) {
      row[k] = std::numeric_limits<double>::quiet_NaN();
    } else if (!std::isfinite(row[k])) {
      return std::isnan(row[k]) ? "has a coordinate that is NaN"
                                : "has an infinite coordinate";
    }
  }
  if (options.metric == Metric::kCosine && !Normalize({row, point.size()})) {
    return "is zero, and so has no angle";
  }
  if (options.metric == Metric::kCorrelation &&
      !(Centre({row, point.size()}) && Normalize({row, point.size()}))) {
    return "is constant, and so has no correlation";
  }
  if (options.metric == Metric::kGreatCircle) {
    if (std::abs(row[0]) > 90) {
      return "has a latitude beyond 90 degrees; the latitude comes first";
    }
    ToUnitVector(row);
  }
  // Without -0, equal points have equal bytes.
  const std::size_t size =
      options.metric == Metric::kGreatCircle ? 3 : point.size();
  for (std::size_t k = 0; k < size; ++k) row[k] += 0.0;
  return nullptr;
}

template <Terms kTerms>
void FourSums(const double* const* a, const double* const* b,
              std::size_t dimensions, double* raws) {
  double sums[4] = {};
  for (std::size_t k = 0; k < dimensions; ++k) {
#pragma GCC unroll 4
    for (std::size_t i = 0; i < 4; ++i) {
      sums[i] += Term<kTerms>(a[i][k], b[i][k]);
    }
  }
  std::copy_n(sums, 4, raws);
}

}  // namespace

absl::Status CheckMinSamples(std::size_t min_samples, VertexId size) {
  if (min_samples == 1 || (min_samples > 0 && min_samples <= size)) {
    return absl::OkStatus();
  }
  return absl::InvalidArgumentError(
      absl::StrCat("min_samples is ", min_samples,
                   ", not from 1 to the number of points, ", size));
}

PointSet::PointSet(Metric metric, std::size_t dimensions, std::size_t size)
    : metric_(metric == Metric::kCorrelation ? Metric::kCosine : metric),
      terms_(metric == Metric::kHamming     ? Terms::kMismatches
             : metric == Metric::kManhattan ? Terms::kAbsolutes
                                            : Terms::kSquares),
      dimensions_(dimensions),
      rows_(size * dimensions + kPadding),
      ids_(size) {
  std::fill_n(&rows_[size * dimensions], kPadding, 0);
}

absl::StatusOr<PointSet> PointSet::Create(const PointView& points,
                                          const PointOptions& options) {
  const absl::Status status = CheckOptions(points, options);
  if (!status.ok()) return status;
  const std::size_t given = points.dimensions();
  PointSet set(options.metric,
               options.metric == Metric::kGreatCircle ? 3 : given,
               points.size());
  const Runs runs = Split(points.size(), options.parallelism);
  std::vector<absl::Status> errors(runs.size());
  const auto embed = [&](auto coordinates) {
    ForEachRun(runs, options.parallelism, [&](std::size_t r) {
      for (std::size_t i = runs[r].begin; i < runs[r].end && errors[r].ok();
           ++i) {
        set.ids_[i] = static_cast<VertexId>(i);
        if (const char* const fault =
                Embed(coordinates.subspan(i * given, given), options,
                      &set.rows_[i * set.dimensions_])) {
          errors[r] =
              absl::InvalidArgumentError(absl::StrCat("point ", i, " ", fault));
        }
      }
    });
  };
  std::visit(embed, points.coordinates());
  for (const absl::Status& error : errors) {
    if (!error.ok()) return error;
  }
  return set;
}

PointSet PointSet::Select(absl::Span<const Place> places,
                          const Parallelism& parallelism) const {
  PointSet set(metric_, dimensions_, places.size());
  const bool has_cores = cores_.size() > 0;
  if (has_cores) set.cores_.Reset(places.size());
  if (has_counts()) set.counts_.Reset(places.size());
  ParallelFor(places.size() * dimensions_, parallelism, [&](Range share) {
    ForEachFetchingAhead(
        share.begin / dimensions_, share.end / dimensions_,
        [&](std::size_t i) {
          Prefetch(row(places[i]));
          Prefetch(&ids_[places[i]]);
        },
        [&](std::size_t i) {
          std::copy_n(row(places[i]), dimensions_, &set.rows_[i * dimensions_]);
          set.ids_[i] = ids_[places[i]];
          if (has_cores) set.cores_[i] = cores_[places[i]];
          if (has_counts()) set.counts_[i] = counts_[places[i]];
        });
  });
  return set;
}

PointSet PointSet::WithDimensions(std::size_t dimensions) const {
  PointSet set(metric_, dimensions, size());
  std::copy_n(ids_.data(), size(), set.ids_.data());
  return set;
}

void PointSet::FourRaws(const double* const* a, const double* const* b,
                        double* raws) const {
  const auto sum = terms_ == Terms::kSquares     ? FourSums<Terms::kSquares>
                   : terms_ == Terms::kAbsolutes ? FourSums<Terms::kAbsolutes>
                                                 : FourSums<Terms::kMismatches>;
  sum(a, b, dimensions_, raws);
}

double PointSet::LeastArc(double raw) {
  // Further up, the arcsine has risen by more than it can be off.
  double least = kInfinity;
  double half_chord = std::sqrt(raw) / 2;
  for (int i = 0; i <= 8; ++i, half_chord = Above(half_chord)) {
    least = std::min(least, Arc(half_chord));
  }
  return least;
}

double PointSet::Reach(double distance) const {
  constexpr double kTiny = 2 * std::numeric_limits<double>::denorm_min();
  if (metric_ == Metric::kEuclidean) {
    return distance * distance * (1 + 0x1p-50) + kTiny;
  }
  if (metric_ == Metric::kCosine) return 2 * distance + kTiny;
  if (metric_ != Metric::kGreatCircle) return distance;
  const double half_arc = distance / (2 * kEarthRadiusKm) * (1 + 0x1p-48);
  if (half_arc >= kPi / 2) return kInfinity;
  const double chord = 2 * std::sin(half_arc);
  return chord * chord * (1 + 0x1p-48) + kTiny;
}

double PointSet::ExactReach(double distance) const {
  if (distance < 0) return -1;
  double raw = Reach(distance);
  while (metric_ != Metric::kGreatCircle && Finish(raw) > distance) {
    raw = Below(raw);
  }
  return raw;
}

Buffer<PointSet::Place> PointSet::PlacesById() const {
  Buffer<Place> places(size());
  for (Place place = 0; place < size(); ++place) places[id(place)] = place;
  return places;
}

}  // namespace mst::internal
