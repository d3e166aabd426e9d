#include "mst/points/internal/condensed_tree.h"

#include <limits>

namespace mst::internal {
namespace {

constexpr double kEndless = std::numeric_limits<double>::infinity();

// A node of the dendrogram. Node v is vertex v, and every other node comes
// after its children.
struct Node {
  VertexId size = 1;
  double distance = 0;  // At which it falls apart.
  std::uint32_t parent = kNoVertex;

  // Whether it has its parent's level, and so is just a step towards that.
  bool is_step = false;

  // Its children that have the least size of a cluster, and their vertices.
  VertexId large_children = 0;
  VertexId in_large_children = 0;
};

// The sum of all vertices' densities must stay finite.
double DensityAt(double distance) {
  return distance > 1e-290 ? 1 / distance : 1e290;
}

// No step is a parent. A last node joins the components, at infinity.
std::vector<Node> BuildHierarchy(const Dendrogram& dendrogram,
                                 const std::vector<MergeLevel>& levels) {
  const VertexId n = dendrogram.num_vertices();
  std::vector<Node> nodes(n);
  nodes.reserve(n + levels.size() + 1);
  for (const Dendrogram::Merge& merge : dendrogram.merges()) {
    const auto node = static_cast<std::uint32_t>(nodes.size());
    nodes.push_back({merge.size, levels[node - n].distance});
    for (const std::uint32_t child : {merge.left, merge.right}) {
      nodes[child].parent = node;
      nodes[child].is_step =
          child >= n && levels[child - n].rank == levels[node - n].rank;
    }
  }
  const auto root = static_cast<std::uint32_t>(nodes.size());
  nodes.push_back({n, kEndless, root});
  for (std::uint32_t node = root; node-- > 0;) {
    Node& own = nodes[node];
    if (own.parent == kNoVertex) {
      own.parent = root;
      own.is_step = own.distance == kEndless;
    }
    if (nodes[own.parent].is_step) own.parent = nodes[own.parent].parent;
  }
  return nodes;
}

}  // namespace

CondensedTree Condense(const Dendrogram& dendrogram,
                       const std::vector<MergeLevel>& levels,
                       std::size_t min_cluster_size) {
  std::vector<Node> nodes = BuildHierarchy(dendrogram, levels);
  const std::size_t root = nodes.size() - 1;
  const auto is_large = [&](std::size_t node) {
    return nodes[node].size >= min_cluster_size && !nodes[node].is_step;
  };
  for (std::size_t node = 0; node < root; ++node) {
    if (!is_large(node)) continue;
    Node& parent = nodes[nodes[node].parent];
    ++parent.large_children;
    parent.in_large_children += nodes[node].size;
  }

  // From the root down. A large node's exit is where it falls apart, and a
  // small node's is that of its lowest large ancestor.
  CondensedTree tree;
  tree.clusters.push_back({CondensedTree::kRoot, nodes[root].size, kEndless});
  tree.exits.resize(nodes.size(), {CondensedTree::kRoot, kEndless});
  for (std::size_t node = root; node-- > 0;) {
    const Node& parent = nodes[nodes[node].parent];
    CondensedTree::Exit& exit = tree.exits[node];
    exit = tree.exits[nodes[node].parent];
    if (!is_large(node)) continue;
    exit.distance = nodes[node].distance;
    if (parent.large_children == 1) continue;
    const auto cluster = static_cast<std::uint32_t>(tree.clusters.size());
    tree.clusters[exit.cluster].children.push_back(cluster);
    tree.clusters.push_back({exit.cluster, nodes[node].size, parent.distance});
    exit.cluster = cluster;
  }

  // From the leaves up, so each sum has one order whatever the vertices' ids.
  for (std::size_t node = 0; node <= root; ++node) {
    if (!is_large(node) && node != root) continue;
    const Node& own = nodes[node];
    CondensedTree::Cluster& cluster = tree.clusters[tree.exits[node].cluster];
    const bool goes_on = own.large_children == 1;
    if (!goes_on) cluster.end = own.distance;
    cluster.excess_of_mass +=
        DensityAt(own.distance) *
        (own.size - (goes_on ? own.in_large_children : 0));
  }
  for (CondensedTree::Cluster& cluster : tree.clusters) {
    cluster.excess_of_mass -= DensityAt(cluster.begin) * cluster.size;
  }
  tree.exits.resize(dendrogram.num_vertices());
  return tree;
}

}  // namespace mst::internal
