#include "mst/points/hdbscan.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "absl/strings/str_cat.h"

namespace mst {
namespace {

using internal::CondensedTree;

constexpr std::uint32_t kRoot = CondensedTree::kRoot;
constexpr std::uint32_t kNoCluster = kNoVertex;

// Says for each cluster whether it is selected, unless an ancestor is.
using Marks = std::vector<bool>;

Marks MarkLeaves(const CondensedTree& tree) {
  Marks marks(tree.clusters.size());
  for (std::size_t c = kRoot + 1; c < marks.size(); ++c) {
    marks[c] = tree.clusters[c].children.empty();
  }
  return marks;
}

// The root counts only with the vertices that stay in it until it splits.
std::size_t SizeOf(const CondensedTree& tree, std::size_t cluster) {
  if (cluster != kRoot) return tree.clusters[cluster].size;
  std::size_t size = 0;
  for (const std::uint32_t child : tree.clusters[kRoot].children) {
    size += tree.clusters[child].size;
  }
  return size;
}

// Marks each cluster that has as much excess of mass as any selection below it.
Marks MarkByMass(const CondensedTree& tree, const HdbscanOptions& options) {
  Marks marks(tree.clusters.size());
  std::vector<double> best(marks.size());
  std::vector<double> parts;
  for (std::size_t c = marks.size(); c-- > 0;) {
    const CondensedTree::Cluster& cluster = tree.clusters[c];
    parts.clear();
    for (const std::uint32_t child : cluster.children) {
      parts.push_back(best[child]);
    }
    // Sorted, so that not even the rounding depends on the vertices' order.
    std::sort(parts.begin(), parts.end());
    const double below = std::accumulate(parts.begin(), parts.end(), 0.0);
    const bool may_be_selected = (c != kRoot || options.allow_single_cluster) &&
                                 (!options.max_cluster_size ||
                                  SizeOf(tree, c) <= *options.max_cluster_size);
    marks[c] =
        may_be_selected && (cluster.excess_of_mass >= below || below == 0);
    best[c] = marks[c] ? std::max(cluster.excess_of_mass, below) : below;
  }
  return marks;
}

// For each cluster, the highest marked one among it and its ancestors.
std::vector<std::uint32_t> OwnersOf(const CondensedTree& tree,
                                    const Marks& marks) {
  std::vector<std::uint32_t> owners(marks.size(), kNoCluster);
  for (std::uint32_t c = 0; c < owners.size(); ++c) {
    owners[c] = owners[tree.clusters[c].parent];
    if (owners[c] == kNoCluster && marks[c]) owners[c] = c;
  }
  return owners;
}

// Marks an ancestor for each selected cluster that begins below epsilon.
void MarkAncestors(const CondensedTree& tree, const HdbscanOptions& options,
                   Marks& marks) {
  const std::vector<std::uint32_t> owners = OwnersOf(tree, marks);
  // Whether a mark has moved up to the cluster from one of its children.
  Marks is_passed(marks.size());
  for (std::size_t c = marks.size(); --c > kRoot;) {
    const CondensedTree::Cluster& cluster = tree.clusters[c];
    const bool moves_up =
        is_passed[c]
            ? cluster.begin <= options.selection_epsilon
            : owners[c] == c && cluster.begin < options.selection_epsilon;
    if (moves_up && (cluster.parent != kRoot || options.allow_single_cluster)) {
      marks[cluster.parent] = is_passed[cluster.parent] = true;
    }
  }
}

HdbscanClusters LabelVertices(const CondensedTree& tree, const Marks& marks,
                              double epsilon) {
  const std::vector<std::uint32_t> owners = OwnersOf(tree, marks);
  const double reach_of_root = epsilon > 0 ? epsilon : tree.clusters[kRoot].end;
  HdbscanClusters result = {std::vector(tree.exits.size(), kNoise),
                            std::vector(tree.exits.size(), 0.0)};
  std::vector<std::int32_t> numbers(owners.size(), kNoise);
  std::int32_t count = 0;
  for (std::size_t v = 0; v < tree.exits.size(); ++v) {
    const auto [last, distance] = tree.exits[v];
    const std::uint32_t owner = owners[last];
    if (owner == kNoCluster || (owner == kRoot && distance > reach_of_root)) {
      continue;
    }
    if (numbers[owner] == kNoise) numbers[owner] = count++;
    result.labels[v] = numbers[owner];
    const double end = tree.clusters[owner].end;
    result.probabilities[v] = distance <= end ? 1 : end / distance;
  }
  return result;
}

}  // namespace

absl::Status internal::CheckHdbscanOptions(const HdbscanOptions& options) {
  if (options.min_cluster_size < 2) {
    return absl::InvalidArgumentError(absl::StrCat(
        "min_cluster_size is ", options.min_cluster_size, ", not 2 or more"));
  }
  if (!(options.selection_epsilon >= 0)) {
    return absl::InvalidArgumentError(absl::StrCat(
        "selection_epsilon is ", options.selection_epsilon, ", not 0 or more"));
  }
  return absl::OkStatus();
}

absl::Status internal::NegativeDistanceError(VertexId u, VertexId v) {
  return absl::InvalidArgumentError(
      absl::StrCat("the weight between ", u, " and ", v,
                   " is negative, and so is no distance"));
}

HdbscanClusters internal::SelectClusters(const Dendrogram& dendrogram,
                                         const std::vector<MergeLevel>& levels,
                                         const HdbscanOptions& options) {
  const CondensedTree tree =
      Condense(dendrogram, levels, options.min_cluster_size);
  Marks marks = options.selection == ClusterSelection::kLeaves
                    ? MarkLeaves(tree)
                    : MarkByMass(tree, options);
  MarkAncestors(tree, options, marks);
  return LabelVertices(tree, marks, options.selection_epsilon);
}

absl::StatusOr<std::vector<std::int32_t>> HdbscanLabels(
    const GraphView<double>& distances, std::size_t min_cluster_size) {
  absl::StatusOr<HdbscanClusters> clusters =
      Hdbscan(distances, {min_cluster_size});
  if (!clusters.ok()) return clusters.status();
  return std::move(clusters->labels);
}

}  // namespace mst
