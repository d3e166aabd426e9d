#include "mst/oracle/internal/paper/3_1_leveled_forest.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace mst::internal {
namespace {

using NodeId = BoruvkaTree::NodeId;

std::vector<bool> FindAncestorsOfVertices(const BoruvkaTree& tree) {
  std::vector<bool> found(tree.num_nodes(), false);
  std::fill_n(found.begin(), tree.num_vertices(), true);
  for (NodeId node = 0; node < tree.num_nodes(); ++node) {
    if (found[node] && tree.parent(node) != BoruvkaTree::kNoNode) {
      found[tree.parent(node)] = true;
    }
  }
  return found;
}

// The nodes of level `from` that have an ancestor on level `to`, with those
// ancestors for parents and the worst edges on the way to them.
LeveledForest::Level Bridge(const LeveledForest& forest, std::size_t from,
                            std::size_t to, PathOrder order) {
  LeveledForest::Level bridge = forest.levels[to - 1];
  for (std::size_t t = to - 1; t-- > from;) {
    const LeveledForest::Level& level = forest.levels[t];
    LeveledForest::Level lower = {level.size, {}, {}};
    for (Node node = 0; node < level.parents.size(); ++node) {
      const Node parent = level.parents[node];
      if (parent >= bridge.parents.size()) break;
      lower.parents.push_back(bridge.parents[parent]);
      lower.edges.push_back(
          order.Worst(level.edges[node], bridge.edges[parent]));
    }
    bridge = std::move(lower);
  }
  return bridge;
}

}  // namespace

LeveledForest FromBoruvkaTree(const BoruvkaTree& tree,
                              std::vector<Node>& leaves) {
  const std::vector<bool> wanted = FindAncestorsOfVertices(tree);
  LeveledForest forest;
  forest.levels.resize(
      static_cast<std::size_t>(std::max(tree.num_levels(), 1)));
  std::vector<NodeId> above;
  for (int t = tree.num_levels(); t-- > 0;) {
    LeveledForest::Level& level = forest.levels[static_cast<std::size_t>(t)];
    std::vector<NodeId> nodes;
    for (Node parent = 0; parent < above.size(); ++parent) {
      for (const NodeId child : tree.children(above[parent])) {
        if (!wanted[child]) continue;
        nodes.push_back(child);
        level.parents.push_back(parent);
        level.edges.push_back(tree.parent_edge(child));
      }
    }
    for (NodeId node = tree.level_begin(t); node < tree.level_end(t); ++node) {
      if (tree.parent(node) == BoruvkaTree::kNoNode) nodes.push_back(node);
    }
    level.size = static_cast<Node>(nodes.size());
    above = std::move(nodes);
  }
  leaves.resize(above.size());
  for (Node leaf = 0; leaf < above.size(); ++leaf) leaves[above[leaf]] = leaf;
  return forest;
}

LeveledForest KeepLevels(const LeveledForest& forest,
                         absl::Span<const std::size_t> kept, PathOrder order) {
  LeveledForest result;
  for (std::size_t i = 0; i + 1 < kept.size(); ++i) {
    result.levels.push_back(Bridge(forest, kept[i], kept[i + 1], order));
  }
  result.levels.push_back({forest.levels[kept.back()].size, {}, {}});
  return result;
}

std::vector<std::vector<Node>> FirstLeaves(const LeveledForest& forest) {
  std::vector<std::vector<Node>> first(forest.levels.size());
  first[0].resize(forest.num_leaves());
  std::iota(first[0].begin(), first[0].end(), Node{0});
  for (std::size_t t = 0; t < forest.height(); ++t) {
    const std::vector<Node>& parents = forest.levels[t].parents;
    for (Node node = 0; node < parents.size(); ++node) {
      if (parents[node] == first[t + 1].size()) {
        first[t + 1].push_back(first[t][node]);
      }
    }
  }
  return first;
}

}  // namespace mst::internal
