#include "mst/points/hdbscan.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "absl/container/inlined_vector.h"
#include "absl/strings/str_cat.h"
#include "mst/clustering.h"

namespace mst {
namespace {

// Of single linkage, with all merges of one weight in one node. Node v is
// vertex v, and every other node comes after its children.
struct Node {
  VertexId size = 1;
  std::uint32_t parent = kNoVertex;
  double density = 0;  // One over the weight at which it falls apart.
  bool is_part_of_parent = false;  // Then it is just a step towards that.
};

// The sum of all points' densities must stay finite.
double DensityAt(double weight) { return weight > 1e-290 ? 1 / weight : 1e290; }

// A last node joins the components, at density 0.
std::vector<Node> BuildHierarchy(const GraphView<double>& distances) {
  const Dendrogram dendrogram = SingleLinkage(distances);
  const VertexId n = distances.num_vertices();
  std::vector<Node> nodes(n);
  const auto weight_of = [&](std::size_t node) {
    return distances.edge(dendrogram.merges()[node - n].edge).weight;
  };
  for (const Dendrogram::Merge& merge : dendrogram.merges()) {
    const auto node = static_cast<std::uint32_t>(nodes.size());
    nodes.push_back({merge.size, kNoVertex, DensityAt(weight_of(node))});
    for (const std::uint32_t child : {merge.left, merge.right}) {
      nodes[child].parent = node;
      nodes[child].is_part_of_parent =
          child >= n && weight_of(child) == weight_of(node);
    }
  }
  const auto root = static_cast<std::uint32_t>(nodes.size());
  nodes.push_back({n, root, 0});
  for (std::uint32_t node = root; node-- > 0;) {
    Node& own = nodes[node];
    if (own.parent == kNoVertex) {
      own.parent = root;
      own.is_part_of_parent = node >= n && own.density == 0;
    }
    if (nodes[own.parent].is_part_of_parent) {
      own.parent = nodes[own.parent].parent;
    }
  }
  return nodes;
}

// A node of the least size or more is *large*. A cluster is a chain of large
// nodes, and starts where a node has two large children or more.
class Selection {
 public:
  Selection(std::vector<Node> nodes, std::size_t min_cluster_size)
      : nodes_(std::move(nodes)),
        min_cluster_size_(min_cluster_size),
        states_(nodes_.size()) {
    for (std::size_t node = 0; node + 1 < nodes_.size(); ++node) {
      if (IsLarge(node)) {
        states_[nodes_[node].parent].large_children.push_back(
            static_cast<std::uint32_t>(node));
      }
    }
    for (std::size_t node = 0; node < nodes_.size(); ++node) {
      if (IsLarge(node)) Weigh(node);
    }
  }

  // From the root down, a vertex belongs to the first chosen cluster above it.
  std::vector<std::int32_t> Labels(VertexId num_vertices) const {
    std::vector<std::uint32_t> clusters(nodes_.size(), kNoVertex);
    for (std::size_t node = nodes_.size() - 1; node-- > 0;) {
      clusters[node] = clusters[nodes_[node].parent];
      if (clusters[node] == kNoVertex && states_[node].is_chosen) {
        clusters[node] = static_cast<std::uint32_t>(node);
      }
    }
    std::vector<std::int32_t> numbers(nodes_.size(), kNoise);
    std::vector<std::int32_t> labels(num_vertices, kNoise);
    std::int32_t count = 0;
    for (VertexId v = 0; v < num_vertices; ++v) {
      if (clusters[v] == kNoVertex) continue;
      if (numbers[clusters[v]] == kNoise) numbers[clusters[v]] = count++;
      labels[v] = numbers[clusters[v]];
    }
    return labels;
  }

 private:
  struct State {
    absl::InlinedVector<std::uint32_t, 2> large_children;
    double mass =
        0;  // The sum of the densities at which its points leave its cluster.
    double below =
        0;  // The most excess of mass that clusters under that can have.
    bool is_chosen = false;
  };

  bool IsLarge(std::size_t node) const {
    return nodes_[node].size >= min_cluster_size_ &&
           !nodes_[node].is_part_of_parent;
  }

  void Weigh(std::size_t node) {
    const double density = nodes_[node].density;
    State& state = states_[node];
    if (state.large_children.size() == 1) {
      const std::uint32_t child = state.large_children[0];
      state.mass = states_[child].mass +
                   density * (nodes_[node].size - nodes_[child].size);
      state.below = states_[child].below;
      return;
    }
    state.mass = density * nodes_[node].size;
    std::vector<double> best;
    for (const std::uint32_t child : state.large_children) {
      const double excess = states_[child].mass - density * nodes_[child].size;
      states_[child].is_chosen =
          excess >= states_[child].below || states_[child].below == 0;
      best.push_back(std::max(excess, states_[child].below));
    }
    // Sorted, so that not even the rounding depends on the order of the
    // vertices.
    std::sort(best.begin(), best.end());
    state.below = std::accumulate(best.begin(), best.end(), 0.0);
  }

  std::vector<Node> nodes_;
  std::size_t min_cluster_size_;
  std::vector<State> states_;
};

}  // namespace

absl::StatusOr<std::vector<std::int32_t>> HdbscanLabels(
    const GraphView<double>& distances, std::size_t min_cluster_size) {
  if (min_cluster_size < 2) {
    return absl::InvalidArgumentError(absl::StrCat(
        "min_cluster_size is ", min_cluster_size, ", not 2 or more"));
  }
  for (const Edge<double>& edge : distances.edges()) {
    if (edge.weight < 0) {
      return absl::InvalidArgumentError(
          absl::StrCat("the weight between ", edge.u, " and ", edge.v,
                       " is negative, and so is no distance"));
    }
  }
  return Selection(BuildHierarchy(distances), min_cluster_size)
      .Labels(distances.num_vertices());
}

}  // namespace mst
