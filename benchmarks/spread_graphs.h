// Graphs of which any rank can make any edge: "sparse", "grid" and "rmat".

#ifndef MST_BENCHMARKS_SPREAD_GRAPHS_H_
#define MST_BENCHMARKS_SPREAD_GRAPHS_H_

#include <cstdint>
#include <string_view>

#include "mst/base/random.h"
#include "mst/mpi/spread_types.h"

namespace mst::generators {

inline constexpr std::uint64_t kSpreadSide = 3163;  // Of the grid.
inline constexpr std::uint64_t kSpreadEdges =
    2 * kSpreadSide * (kSpreadSide - 1);

inline std::uint64_t SpreadVertices(std::string_view family) {
  if (family == "grid") return kSpreadSide * kSpreadSide;
  return family == "rmat" ? 1 << 21 : 1 << 22;
}

inline mpi::WideEdge<float> SpreadEdge(std::string_view family,
                                       std::uint64_t id) {
  internal::Random random(internal::Random(id).Next());
  const auto weight = static_cast<float>(random.Fraction());
  const std::uint64_t size = SpreadVertices(family);
  if (family == "sparse") {
    return {random.Next() % size, random.Next() % size, weight};
  }
  if (family == "grid") {
    // Row by row: first the edges to the right, and then those downwards.
    const std::uint64_t place = id % (2 * kSpreadSide - 1);
    const std::uint64_t u = id / (2 * kSpreadSide - 1) * kSpreadSide + place;
    if (place < kSpreadSide - 1) return {u, u + 1, weight};
    return {u + 1 - kSpreadSide, u + 1, weight};
  }
  // R-MAT, with the probabilities .57, .19, .19 and .05.
  mpi::WideEdge<float> edge = {0, 0, weight};
  for (std::uint64_t bit = 1; bit < size; bit *= 2) {
    const double quadrant = random.Fraction();
    edge.u += quadrant > 0.76 ? bit : 0;
    edge.v +=
        (quadrant > 0.57 && quadrant <= 0.76) || quadrant > 0.95 ? bit : 0;
  }
  return edge;
}

}  // namespace mst::generators

#endif  // MST_BENCHMARKS_SPREAD_GRAPHS_H_
