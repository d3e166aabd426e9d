#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

#include "mst/base/buffer.h"
#include "mst/graph/internal/checks.h"
#include "mst/points/internal/point_set.h"
#include "mst/points/tree.h"

namespace mst {
namespace {

internal::Buffer<double> CoresOf(const internal::PointSet& set,
                                 std::size_t min_samples) {
  internal::Buffer<double> cores(set.size());
  std::vector<double> distances(set.size());
  const auto core =
      distances.begin() + static_cast<std::ptrdiff_t>(min_samples - 1);
  for (VertexId u = 0; u < set.size(); ++u) {
    for (VertexId v = 0; v < set.size(); ++v) distances[v] = set.Weight(u, v);
    std::nth_element(distances.begin(), core, distances.end());
    cores[u] = *core;
  }
  return cores;
}

}  // namespace

absl::StatusOr<Graph<double>> CompleteGraph(const PointView& points,
                                            const PointOptions& options) {
  const std::size_t size = points.size();
  const std::size_t num_pairs = size * (size - 1) / 2;
  const absl::Status status = internal::CheckGraphSize(size, num_pairs);
  if (!status.ok()) return status;
  absl::StatusOr<internal::PointSet> set =
      internal::PointSet::Create(points, options);
  if (!set.ok()) return set.status();
  if (options.min_samples > 1) {
    set->SetCores(CoresOf(*set, options.min_samples));
  }
  std::vector<Edge<double>> edges;
  edges.reserve(num_pairs);
  for (VertexId u = 0; u < size; ++u) {
    for (VertexId v = u + 1; v < size; ++v) {
      edges.push_back({u, v, set->Weight(u, v)});
    }
  }
  return Graph<double>::Create(size, std::move(edges));
}

}  // namespace mst
