#include "mst/oracle/boruvka_tree.h"

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <numeric>

#include "absl/strings/str_cat.h"
#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/oracle/internal/paper/3_1_balanced_tree.h"

namespace mst {
namespace {

constexpr int kMinMaxDegree = 4;

}  // namespace

absl::Status internal::CheckMaxDegree(int max_degree) {
  if (max_degree >= kMinMaxDegree) return absl::OkStatus();
  return absl::InvalidArgumentError(
      absl::StrCat("max_degree is ", max_degree, ", but a Borůvka tree needs ",
                   kMinMaxDegree, " or more for its levels to shrink"));
}

absl::StatusOr<BoruvkaTree> BoruvkaTree::Build(
    const OrderedGraph& forest, const BoruvkaTreeOptions& options) {
  const absl::Status status = internal::CheckMaxDegree(options.max_degree);
  if (!status.ok()) return status;

  const internal::WeightHints hints(forest);
  const auto levels =
      internal::BuildTreeLevels(forest, {forest, hints}, options.max_degree);
  if (!levels.ok()) return levels.status();

  BoruvkaTree tree;
  tree.num_vertices_ = forest.num_vertices();
  for (const internal::TreeLevel& level : *levels) {
    tree.level_starts_.push_back(tree.level_starts_.back() + level.size);
  }
  internal::ReserveOnHugePages(tree.parents_, tree.level_starts_.back());
  internal::ReserveOnHugePages(tree.parent_edges_, tree.level_starts_.back());
  for (const internal::TreeLevel& level : *levels) {
    const NodeId next_level = tree.num_nodes() + level.size;
    for (const internal::TreeNode& node :
         level.nodes.span().first(level.size)) {
      tree.parents_.push_back(node.is_root() ? kNoNode
                                             : next_level + node.parent);
      tree.parent_edges_.push_back(node.is_root() ? kNoEdge
                                                  : IdOf(node.edge()));
    }
  }
  tree.ListChildren();
  return tree;
}

BoruvkaTree::NodeId BoruvkaTree::level_begin(int level) const {
  assert(level >= 0 && level <= num_levels());
  return level_starts_[static_cast<std::size_t>(level)];
}

int BoruvkaTree::level(NodeId node) const {
  assert(node < num_nodes());
  const auto next =
      std::upper_bound(level_starts_.begin(), level_starts_.end(), node);
  return static_cast<int>(next - level_starts_.begin()) - 1;
}

void BoruvkaTree::ListChildren() {
  // The roots are listed too, under a spare node, which saves a branch.
  const auto slot = [this](std::size_t node) -> NodeId& {
    return child_starts_[std::min(parents_[node], num_nodes())];
  };
  internal::ReserveOnHugePages(child_starts_, parents_.size() + 1);
  child_starts_.assign(parents_.size() + 1, 0);
  internal::ForEachFetchingAhead(
      0, parents_.size(),
      [&](std::size_t node) { internal::Prefetch(&slot(node)); },
      [&](std::size_t node) { ++slot(node); });
  std::partial_sum(child_starts_.begin(), child_starts_.end(),
                   child_starts_.begin());
  internal::ReserveOnHugePages(children_, parents_.size());
  children_.resize(parents_.size());
  const auto node_at = [last = parents_.size() - 1](std::size_t i) {
    return last - i;
  };
  internal::ForEachFetchingAhead(
      0, parents_.size(),
      [&](std::size_t i) { internal::Prefetch(&slot(node_at(i))); },
      [&](std::size_t i) {
        internal::Prefetch(&children_[slot(node_at(i)) - 1]);
      },
      [&](std::size_t i) {
        children_[--slot(node_at(i))] = static_cast<NodeId>(node_at(i));
      });
}

}  // namespace mst
