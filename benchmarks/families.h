// The families of graphs on which spanning forests are measured.

#ifndef MST_BENCHMARKS_FAMILIES_H_
#define MST_BENCHMARKS_FAMILIES_H_

#include <array>
#include <cmath>
#include <cstddef>
#include <string>

#include "benchmarks/generators.h"

namespace mst::generators {

inline constexpr std::array kFamilies = {"sparse", "medium", "complete", "grid",
                                         "R-MAT"};

// Those, and two with few edges beyond a spanning forest.
inline constexpr std::array kAllFamilies = {
    "sparse", "medium", "complete", "grid", "road", "shuffled", "R-MAT"};

// `scale` multiplies the number of edges.
inline Shape FamilyShape(const std::string& family, double scale,
                         Random& random) {
  const auto times = [](double count, double factor) {
    return static_cast<VertexId>(count * factor);
  };
  if (family == "sparse") {
    return RandomGraph(times(1 << 21, scale), times(1 << 23, scale), random);
  }
  if (family == "medium") {
    return RandomGraph(times(1 << 19, scale), times(1 << 24, scale), random);
  }
  if (family == "complete") return CompleteGraph(times(5000, std::sqrt(scale)));
  if (family == "grid") return Grid(times(2000, std::sqrt(scale)));
  if (family == "road") return Road(times(2000, std::sqrt(scale)), random);
  if (family == "shuffled") {
    return Shuffled(FamilyShape("road", scale, random), random);
  }
  return Rmat(20 + static_cast<int>(std::lround(std::log2(scale))),
              times(12 << 20, scale), random);
}

template <typename W = float>
Graph<W> Family(const std::string& family, double scale = 1) {
  Random random(1);
  return WithUniformWeights<W>(FamilyShape(family, scale, random), random);
}

}  // namespace mst::generators

#endif  // MST_BENCHMARKS_FAMILIES_H_
