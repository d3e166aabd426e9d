// The clusters of single linkage that have a least size, as HDBSCAN* sees them.
// Going from long distances to short ones, a cluster *begins* where its parent
// splits into two such clusters or more. It loses vertices, and *ends* where it
// splits itself or has too few vertices left.

#ifndef MST_POINTS_INTERNAL_CONDENSED_TREE_H_
#define MST_POINTS_INTERNAL_CONDENSED_TREE_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "mst/clustering.h"
#include "mst/graph/graph.h"

namespace mst::internal {

struct MergeLevel {
  double distance;     // Perhaps rounded.
  std::uint32_t rank;  // The same for two merges only if their weights are.
};

template <typename W>
std::vector<MergeLevel> LevelsOf(const Dendrogram& dendrogram,
                                 const GraphView<W>& distances) {
  std::vector<MergeLevel> levels;
  levels.reserve(dendrogram.merges().size());
  std::uint32_t rank = 0;
  W last = 0;
  for (const Dendrogram::Merge& merge : dendrogram.merges()) {
    const W weight = distances.edge(merge.edge).weight;
    rank += weight != last;
    last = weight;
    levels.push_back({static_cast<double>(weight), rank});
  }
  return levels;
}

struct CondensedTree {
  struct Cluster {
    std::uint32_t parent;
    VertexId size;  // Where it begins.
    double begin;
    double end = 0;

    // The sum, over its vertices, of 1 / the distance at which the vertex
    // leaves it, less 1 / begin.
    double excess_of_mass = 0;
    std::vector<std::uint32_t> children = {};
  };

  // The last cluster that a vertex is in, and the distance at which it leaves.
  struct Exit {
    std::uint32_t cluster;
    double distance;
  };

  // The whole graph. It begins at an infinite distance, and is its own parent.
  static constexpr std::uint32_t kRoot = 0;

  std::vector<Cluster> clusters;  // Each comes after its parent.
  std::vector<Exit> exits;        // By vertex.
};

// `levels` has an entry for each merge. Merges of one rank count as one.
CondensedTree Condense(const Dendrogram& dendrogram,
                       const std::vector<MergeLevel>& levels,
                       std::size_t min_cluster_size);

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_CONDENSED_TREE_H_
