// The best edges, which are dealt with first so that most others need not be.

#ifndef MST_GRAPH_INTERNAL_FIRST_BATCH_H_
#define MST_GRAPH_INTERNAL_FIRST_BATCH_H_

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

#include "mst/base/parallel.h"
#include "mst/base/random.h"
#include "mst/graph/internal/edge_array.h"

namespace mst::internal {

// How many of them a spanning forest needs.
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

// The rank of an edge that about `quota` others of the `runs` come before, or
// kNoRank if there are few more than that in all.
template <typename Order>
typename Order::Rank SamplePivot(EdgeArray<Order> edges, const Runs& runs,
                                 std::size_t quota) {
  const std::size_t size = TotalSize(runs);
  if (size <= quota + quota / 8) return Order::kNoRank;
  const std::size_t samples_in_quota =
      std::clamp<std::size_t>(quota / 64, 1, 256);
  Random random(0);
  std::vector<typename Order::Rank> sample(
      size * samples_in_quota / (quota + 1) + 1);
  for (auto& rank : sample) rank = edges.rank(NthOf(runs, random.Below(size)));
  const auto pivot = sample.begin() + static_cast<std::ptrdiff_t>(std::min(
                                          samples_in_quota, sample.size() - 1));
  std::nth_element(
      sample.begin(), pivot, sample.end(),
      [&edges](auto a, auto b) { return edges.order().Precedes(a, b); });
  return *pivot;
}

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_FIRST_BATCH_H_
