#ifndef MST_POINTS_METRIC_H_
#define MST_POINTS_METRIC_H_

#include <utility>

namespace mst {

// A point's coordinates are taken as doubles, and every sum runs over them in
// order, without fused operations.
enum class Metric {
  kEuclidean,  // sqrt(Σ (a - b)²)
  kManhattan,  // Σ |a - b|
  // 1 - cos, as Σ (a / |a| - b / |b|)² / 2, which is exact near 0. No point may
  // be zero.
  kCosine,
  // From latitude and longitude in degrees to kilometres, on a sphere of
  // kEarthRadiusKm: 2 r asin(c / 2), for the chord c between the unit vectors.
  kGreatCircle,
  // The number of places at which neither is missing and the two differ.
  kHamming,
  // 1 - Pearson's r: kCosine, once each point has had the mean of its
  // coordinates taken off. No point may be constant.
  kCorrelation,
};

inline constexpr double kEarthRadiusKm = 6371.0088;

// Each metric with its name in --metric and in Python, in the order of Metric.
inline constexpr std::pair<const char*, Metric> kMetricNames[] = {
    {"euclidean", Metric::kEuclidean}, {"manhattan", Metric::kManhattan},
    {"cosine", Metric::kCosine},       {"great-circle", Metric::kGreatCircle},
    {"hamming", Metric::kHamming},     {"correlation", Metric::kCorrelation}};

// Empty for a value that is no enumerator.
constexpr const char* NameOf(Metric metric) {
  for (const auto& [name, known] : kMetricNames) {
    if (known == metric) return name;
  }
  return "";
}

}  // namespace mst

#endif  // MST_POINTS_METRIC_H_
