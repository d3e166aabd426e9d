#ifndef MST_INTERNAL_FIRST_QUOTA_H_
#define MST_INTERNAL_FIRST_QUOTA_H_

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace mst::internal {

// How many of the best edges to solve before the others are filtered.
//
// After the best cn edges of a random graph about 2m e^(-2c) others still join
// two trees, and this c makes the sum least. A dense graph takes enough to be
// connected at once, if that is cheaper than a second pass.
inline std::size_t FirstQuota(std::size_t num_vertices, std::size_t num_edges) {
  const auto n = static_cast<double>(num_vertices);
  const auto m = static_cast<double>(num_edges);
  const double balanced = n * std::log(4 * m / n + 1) / 2;
  return static_cast<std::size_t>(
      std::max(balanced, std::min(m / 128, n * std::log(n))));
}

}  // namespace mst::internal

#endif  // MST_INTERNAL_FIRST_QUOTA_H_
