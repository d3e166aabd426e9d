// HDBSCAN* clusters, after Campello, Moulavi and Sander, "Density-Based
// Clustering Based on Hierarchical Density Estimates".
//
//   const auto tree = PointTree(points, {Metric::kEuclidean, 5});
//   const auto clusters = Hdbscan(*tree, {/*min_cluster_size=*/20});

#ifndef MST_POINTS_HDBSCAN_H_
#define MST_POINTS_HDBSCAN_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "mst/clustering.h"
#include "mst/graph/graph.h"
#include "mst/points/internal/condensed_tree.h"

namespace mst {

inline constexpr std::int32_t kNoise = -1;

// As the distance shrinks, a cluster loses vertices and at last splits into
// smaller clusters, or vanishes. This says which of all those are reported.
enum class ClusterSelection {
  kExcessOfMass,  // The clusters that last longest, weighed by their sizes.
  kLeaves,        // The clusters that never split.
};

// Each has the meaning that it has in scikit-learn.
struct HdbscanOptions {
  std::size_t min_cluster_size = 5;  // 2 or more.
  ClusterSelection selection = ClusterSelection::kExcessOfMass;

  // A selected cluster that splits off below this distance gives way to its
  // nearest ancestor that splits off above it.
  double selection_epsilon = 0;

  // Whether the whole graph may be selected. Its members are then the vertices
  // that stay in it down to selection_epsilon, or if that is 0, to its end.
  bool allow_single_cluster = false;

  // kExcessOfMass selects no larger cluster. selection_epsilon comes after it.
  std::optional<std::size_t> max_cluster_size = std::nullopt;
};

struct HdbscanClusters {
  // The cluster of each vertex, or kNoise. Clusters are numbered from 0 in the
  // order of their lowest vertices.
  std::vector<std::int32_t> labels;

  // How firmly each vertex belongs to its cluster, from 0 to 1: the distance at
  // which the cluster ends, over that at which the vertex leaves it. 0 for
  // noise.
  std::vector<double> probabilities;
};

// `distances` is usually a tree of mutual reachabilities, but may be any graph
// whose weights are numbers. They are compared in their own type. Unlike in
// scikit-learn, edges of equal weight are cut together, so the order of the
// vertices cannot change the clusters.
//
// Fails with InvalidArgument if an option is out of range, or at a negative
// weight.
//
// Cost: a spanning forest, and a sort of its edges.
template <typename W>
absl::StatusOr<HdbscanClusters> Hdbscan(const GraphView<W>& distances,
                                        const HdbscanOptions& options = {});

// Just the labels, with the other options at their defaults.
absl::StatusOr<std::vector<std::int32_t>> HdbscanLabels(
    const GraphView<double>& distances, std::size_t min_cluster_size);

// Implementation details follow.

namespace internal {
absl::Status CheckHdbscanOptions(const HdbscanOptions& options);
absl::Status NegativeDistanceError(VertexId u, VertexId v);
HdbscanClusters SelectClusters(const Dendrogram& dendrogram,
                               const std::vector<MergeLevel>& levels,
                               const HdbscanOptions& options);
}  // namespace internal

template <typename W>
absl::StatusOr<HdbscanClusters> Hdbscan(const GraphView<W>& distances,
                                        const HdbscanOptions& options) {
  const absl::Status status = internal::CheckHdbscanOptions(options);
  if (!status.ok()) return status;
  for (const auto& [u, v, weight] : distances.edges()) {
    if (weight < W{0}) return internal::NegativeDistanceError(u, v);
  }
  const Dendrogram dendrogram = SingleLinkage(distances);
  return internal::SelectClusters(
      dendrogram, internal::LevelsOf(dendrogram, distances), options);
}

}  // namespace mst

#endif  // MST_POINTS_HDBSCAN_H_
