#include "mst/oracle/internal/paper/3_1_leveled_forest.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "mst/base/prefetch.h"

namespace mst::internal {
namespace {

// Calls visit(node) for each node of `level` that has a parent and a positive
// count, with its parent in the cache.
template <typename Visit>
void ForEachChild(const TreeLevel& level, const TreeLevel& above, Visit visit) {
  const TreeNode* const nodes = level.nodes.data();
  ForEachFetchingAhead(
      0, level.size,
      [=, parents = above.nodes.data()](std::size_t i) {
        PrefetchBeyond(parents, nodes[i].parent * sizeof(TreeNode));
      },
      [=](std::size_t i) {
        if (!nodes[i].is_root() && nodes[i].count > 0) {
          visit(static_cast<Node>(i));
        }
      });
}

// Sets the count of each original leaf to 1, and of each other node to the
// number of its children with a positive count.
void CountChildren(absl::Span<TreeLevel> tree) {
  for (Node leaf = 0; leaf < tree[0].size; ++leaf) {
    tree[0].nodes[leaf].count = leaf < tree[0].num_originals;
  }
  for (std::size_t t = 1; t < tree.size(); ++t) {
    TreeNode* const parents = tree[t].nodes.data();
    for (Node node = 0; node < tree[t].size; ++node) parents[node].count = 0;
    ForEachChild(tree[t - 1], tree[t],
                 [parents, children = tree[t - 1].nodes.data()](Node child) {
                   ++parents[children[child].parent].count;
                 });
  }
}

// Sorts the children of the nodes `parents` of `above` by counting, and appends
// them to `children`. Returns the index into `parents` for each.
HugeVector<Node> ListChildren(const TreeLevel& level, TreeLevel& above,
                              absl::Span<const Node> parents,
                              HugeVector<Node>& children) {
  HugeVector<Node> indices(std::size_t{level.size} + 1, 0);
  Node size = 0;
  TreeNode* const families = above.nodes.data();
  ForEachFetchingAhead(
      0, parents.size(),
      [=](std::size_t i) { Prefetch(&families[parents[i]]); },
      [&](std::size_t i) {
        size += std::exchange(families[parents[i]].count, size);
        indices[size] = 1;
      });
  indices.resize(size);
  std::partial_sum(indices.begin(), indices.end(), indices.begin());
  children.resize(size);
  ForEachChild(
      level, above,
      [families, nodes = level.nodes.data(), out = children.data()](
          Node child) { out[families[nodes[child].parent].count++] = child; });
  return indices;
}

// The nodes of level `from` that have an ancestor on level `to`, with those
// ancestors for parents and the worst edges on the way to them.
LeveledForest::Level Bridge(const LeveledForest& forest, std::size_t from,
                            std::size_t to, PathOrder order) {
  LeveledForest::Level bridge = forest.levels[to - 1];
  for (std::size_t t = to - 1; t-- > from;) {
    const LeveledForest::Level& level = forest.levels[t];
    LeveledForest::Level lower = {level.size, {}, {}};
    lower.parents.reserve(level.parents.size());
    lower.edges.reserve(level.parents.size());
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

LeveledForest NumberDepthFirst(absl::Span<TreeLevel> tree,
                               HugeVector<Node>& originals) {
  LeveledForest forest;
  forest.levels.resize(std::max<std::size_t>(tree.size(), 1));
  if (!tree.empty()) CountChildren(tree);
  HugeVector<Node> above;
  for (std::size_t t = tree.size(); t-- > 0;) {
    LeveledForest::Level& level = forest.levels[t];
    HugeVector<Node> order;
    order.reserve(tree[t].size);
    if (t + 1 < tree.size()) {
      level.parents = ListChildren(tree[t], tree[t + 1], above, order);
      tree[t + 1].nodes.Reset();
    }
    const TreeNode* const nodes = tree[t].nodes.data();
    level.edges.resize(order.size());
    ForEachFetchingAhead(
        0, order.size(), [&](std::size_t i) { Prefetch(&nodes[order[i]]); },
        [&](std::size_t i) { level.edges[i] = nodes[order[i]].edge(); });
    for (Node node = 0; node < tree[t].num_originals; ++node) {
      if (nodes[node].is_root() && nodes[node].count > 0) order.push_back(node);
    }
    level.size = static_cast<Node>(order.size());
    above = std::move(order);
  }
  if (!tree.empty()) tree[0].nodes.Reset();
  originals = std::move(above);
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

FirstLeaves::FirstLeaves(const LeveledForest& forest)
    : leaves_(forest.levels.size()) {
  for (std::size_t t = 0; t < forest.height(); ++t) {
    const HugeVector<Node>& parents = forest.levels[t].parents;
    leaves_[t + 1].Reset(forest.levels[t + 1].size);
    for (std::size_t node = parents.size(); node-- > 0;) {
      leaves_[t + 1][parents[node]] = Under(t, node);
    }
  }
}

std::size_t FirstLeaves::bytes() const {
  std::size_t total = 0;
  for (const Buffer<Node>& level : leaves_) total += level.bytes();
  return total;
}

}  // namespace mst::internal
