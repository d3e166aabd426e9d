#include "mst/oracle/internal/paper/3_1_leveled_forest.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "mst/base/prefetch.h"

namespace mst::internal {
namespace {

using NodeId = BoruvkaTree::NodeId;

std::vector<bool> FindAncestorsOfVertices(const BoruvkaTree& tree) {
  std::vector<bool> found(std::size_t{tree.num_nodes()} + 1, false);
  std::fill_n(found.begin(), tree.num_vertices(), true);
  for (NodeId node = 0; node < tree.num_nodes(); ++node) {
    if (found[node]) {
      found[std::min(tree.parent(node), tree.num_nodes())] = true;
    }
  }
  return found;
}

// Calls visit(i, the children of parents[i]).
template <typename Visit>
void ForEachFamily(const BoruvkaTree& tree, absl::Span<const NodeId> parents,
                   Visit visit) {
  constexpr std::size_t kBlock = 64;
  absl::Span<const NodeId> families[kBlock];
  for (std::size_t first = 0; first < parents.size(); first += kBlock) {
    const std::size_t count = std::min(kBlock, parents.size() - first);
    for (std::size_t i = 0; i < count; ++i) {
      families[i] = tree.children(parents[first + i]);
      Prefetch(families[i].data());
    }
    for (std::size_t i = 0; i < count; ++i) {
      visit(static_cast<Node>(first + i), families[i]);
    }
  }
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

// Each loop has just one cache miss a turn, so that those overlap.
LeveledForest FromBoruvkaTree(const BoruvkaTree& tree, PathOrder order,
                              HugeVector<Node>& vertices) {
  const std::vector<bool> wanted = FindAncestorsOfVertices(tree);
  LeveledForest forest;
  forest.levels.resize(
      static_cast<std::size_t>(std::max(tree.num_levels(), 1)));
  HugeVector<NodeId> above;
  for (int t = tree.num_levels(); t-- > 0;) {
    LeveledForest::Level& level = forest.levels[static_cast<std::size_t>(t)];
    HugeVector<NodeId> nodes;
    nodes.reserve(tree.level_end(t) - tree.level_begin(t));
    level.parents.reserve(nodes.capacity());
    ForEachFamily(tree, above,
                  [&](Node parent, absl::Span<const NodeId> children) {
                    for (const NodeId child : children) {
                      if (!wanted[child]) continue;
                      nodes.push_back(child);
                      level.parents.push_back(parent);
                    }
                  });
    level.edges.resize(nodes.size());
    for (std::size_t i = 0; i < nodes.size(); ++i) {
      level.edges[i] = Hinted(0, tree.parent_edge(nodes[i]));
    }
    for (PathEdge& edge : level.edges) edge = order.WithHint(IdOf(edge));
    for (NodeId node = tree.level_begin(t); node < tree.level_end(t); ++node) {
      if (tree.parent(node) == BoruvkaTree::kNoNode) nodes.push_back(node);
    }
    level.size = static_cast<Node>(nodes.size());
    above = std::move(nodes);
  }
  vertices = std::move(above);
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

std::vector<HugeVector<Node>> FirstLeaves(const LeveledForest& forest) {
  std::vector<HugeVector<Node>> first(forest.levels.size());
  first[0].resize(forest.num_leaves());
  std::iota(first[0].begin(), first[0].end(), Node{0});
  for (std::size_t t = 0; t < forest.height(); ++t) {
    const HugeVector<Node>& parents = forest.levels[t].parents;
    first[t + 1].resize(forest.levels[t + 1].size);
    for (std::size_t node = parents.size(); node-- > 0;) {
      first[t + 1][parents[node]] = first[t][node];
    }
  }
  return first;
}

}  // namespace mst::internal
