// HDBSCAN* clusters, after Campello, Moulavi and Sander, "Density-Based
// Clustering Based on Hierarchical Density Estimates".

#ifndef MST_POINTS_HDBSCAN_H_
#define MST_POINTS_HDBSCAN_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/status/statusor.h"
#include "mst/graph/graph.h"

namespace mst {

inline constexpr std::int32_t kNoise = -1;

// The cluster of each vertex, or kNoise. Clusters are numbered from 0 in the
// order of their lowest vertices.
//
// `distances` is usually a tree of mutual reachabilities, but may be any graph.
// Clusters have at least `min_cluster_size` vertices, and are chosen by excess
// of mass. As in scikit-learn, the whole is never one. Unlike there, edges of
// equal weight are cut together, so the order of the vertices cannot change the
// clusters.
//
// Fails with InvalidArgument if min_cluster_size is below 2, or at a negative
// weight.
//
// Cost: a spanning forest, and a sort of its edges.
absl::StatusOr<std::vector<std::int32_t>> HdbscanLabels(
    const GraphView<double>& distances, std::size_t min_cluster_size);

}  // namespace mst

#endif  // MST_POINTS_HDBSCAN_H_
