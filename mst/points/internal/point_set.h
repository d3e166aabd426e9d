// The points as all methods see them, and the one definition of their weights.
//
// Every metric is a sum over coordinates, the *raw* distance, and a rising
// function that finishes it. For cosines and great circles the coordinates are
// those of unit vectors. Each operation of that sum is monotonic, so the same
// sum up to a box is never more than that to a point in the box.

#ifndef MST_POINTS_INTERNAL_POINT_SET_H_
#define MST_POINTS_INTERNAL_POINT_SET_H_

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

#include "absl/base/attributes.h"
#include "absl/base/casts.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/points/internal/links.h"
#include "mst/points/options.h"
#include "mst/points/point_view.h"

namespace mst::internal {

// What a raw distance adds up.
enum class Terms { kSquares, kAbsolutes, kMismatches };

// A missing entry is NaN.
template <Terms kTerms>
double Term(double a, double b) {
  if constexpr (kTerms == Terms::kSquares) return (a - b) * (a - b);
  if constexpr (kTerms == Terms::kAbsolutes) return std::abs(a - b);
  return std::islessgreater(a, b) ? 1 : 0;
}

// The next double down from a distance. Nothing is within that of 0.
inline double Below(double distance) {
  return distance > 0 ? absl::bit_cast<double>(
                            absl::bit_cast<std::uint64_t>(distance) - 1)
                      : -1;
}

inline double Above(double value) { return std::nextafter(value, kInfinity); }

inline bool IsMissing(double value, double missing) {
  return value == missing || (std::isnan(value) && std::isnan(missing));
}

absl::Status CheckMinSamples(std::size_t min_samples, VertexId size);

// A point's *place* is its index here, and its id that among the caller's.
class PointSet {
 public:
  using Place = std::uint32_t;

  // A vector may be loaded from any coordinate: so many follow the last.
  static constexpr std::size_t kPadding = 16;

  static absl::StatusOr<PointSet> Create(const PointView& points,
                                         const PointOptions& options);

  // The points at `places`, in that order.
  PointSet Select(absl::Span<const Place> places,
                  const Parallelism& parallelism) const;

  Place size() const { return static_cast<Place>(ids_.size()); }
  std::size_t dimensions() const { return dimensions_; }
  Terms terms() const { return terms_; }

  const double* row(std::size_t place) const {
    return &rows_[place * dimensions_];
  }
  VertexId id(std::size_t place) const { return ids_[place]; }
  double core(std::size_t place) const {
    return cores_.size() == 0 ? 0 : cores_[place];
  }

  // How many of the caller's points lie at this place.
  VertexId count(std::size_t place) const {
    return has_counts() ? counts_[place] : 1;
  }
  bool has_counts() const { return counts_.size() > 0; }

  void NameByPlaces() {
    std::iota(ids_.data(), ids_.data() + size(), VertexId{0});
  }

  // By place.
  void SetCores(Buffer<double> cores) { cores_ = std::move(cores); }
  void SetCounts(Buffer<VertexId> counts) { counts_ = std::move(counts); }

  // Points with the same ids and terms, whose rows are yet to be written.
  PointSet WithDimensions(std::size_t dimensions) const;
  double* mutable_row(std::size_t place) { return &rows_[place * dimensions_]; }

  ABSL_ATTRIBUTE_ALWAYS_INLINE double Raw(const double* a,
                                          const double* b) const {
    if (terms_ == Terms::kSquares) return Sum<Terms::kSquares>(a, b);
    return terms_ == Terms::kAbsolutes ? Sum<Terms::kAbsolutes>(a, b)
                                       : Sum<Terms::kMismatches>(a, b);
  }

  // Four at once, which takes hardly longer than one.
  void FourRaws(const double* const* a, const double* const* b,
                double* raws) const;

  double Finish(double raw) const {
    if (metric_ == Metric::kEuclidean) return std::sqrt(raw);
    if (metric_ == Metric::kCosine) return raw / 2;
    if (metric_ != Metric::kGreatCircle) return raw;
    return Arc(std::sqrt(raw) / 2);
  }

  double Weight(std::size_t a, std::size_t b, double raw) const {
    if (cores_.size() == 0) return Finish(raw);
    return std::max(Finish(raw), std::max(cores_[a], cores_[b]));
  }
  double Weight(std::size_t a, std::size_t b) const {
    return Weight(a, b, Raw(row(a), row(b)));
  }

  // No raw distance from `raw` up gives less. An arcsine may not be quite
  // monotonic.
  double LeastDistance(double raw) const {
    return Finish(raw) * (metric_ == Metric::kGreatCircle ? 1 - 0x1p-50 : 1);
  }

  // The same, but exact if it is close to `rival`, so that a tie shows as one.
  double LeastDistance(double raw, double rival) const {
    const double least = LeastDistance(raw);
    const bool is_close = least <= rival && rival <= least * (1 + 0x1p-48);
    return metric_ == Metric::kGreatCircle && is_close ? LeastArc(raw) : least;
  }

  // No larger raw distance gives `distance` or less. The first is cheap, and
  // the second is the least such bound.
  double Reach(double distance) const;
  double ExactReach(double distance) const;

  // The raw distance as a length that obeys the triangle inequality, and back.
  double LengthOf(double raw) const {
    return terms_ == Terms::kSquares ? std::sqrt(raw) : raw;
  }
  double RawOf(double length) const {
    return terms_ == Terms::kSquares ? length * length : length;
  }

  // The place of each id. Requires that the ids are 0 to size() - 1.
  Buffer<Place> PlacesById() const;

 private:
  PointSet(Metric metric, std::size_t dimensions, std::size_t size);

  static double Arc(double half_chord) {
    return 2 * kEarthRadiusKm * std::asin(std::min(half_chord, 1.0));
  }

  // The least great-circle distance of any raw one from `raw` up.
  static double LeastArc(double raw);

  template <Terms kTerms>
  double Sum(const double* a, const double* b) const {
    double sum = Term<kTerms>(a[0], b[0]);
    for (std::size_t k = 1; k < dimensions_; ++k) {
      sum += Term<kTerms>(a[k], b[k]);
    }
    return sum;
  }

  Metric metric_;
  Terms terms_;
  std::size_t dimensions_;
  Buffer<double> rows_;
  Buffer<VertexId> ids_;
  Buffer<double> cores_;     // Empty if all are 0.
  Buffer<VertexId> counts_;  // Empty if all are 1.
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_POINT_SET_H_
