#include "mst/oracle/boruvka_tree.h"

#include <algorithm>
#include <cstddef>
#include <numeric>

#include "absl/strings/str_cat.h"
#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/graph/internal/forest_checks.h"
#include "mst/oracle/internal/paper/3_1_balanced_step.h"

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
  internal::Contraction current(forest, {forest, hints});
  BoruvkaTree tree;
  tree.num_vertices_ = forest.num_vertices();
  const std::size_t usual_nodes = 2 * std::size_t{forest.num_vertices()};
  internal::ReserveOnHugePages(tree.parents_, usual_nodes);
  internal::ReserveOnHugePages(tree.parent_edges_, usual_nodes);
  // Only the levels of a graph with a cycle can fail to shrink by a quarter.
  for (std::size_t most = kNoNode; current.num_nodes() > 0;) {
    if (current.has_loop()) return internal::CheckIsForest(forest);
    current.SplitHighDegreeNodes(
        static_cast<std::uint32_t>(options.max_degree));
    if (current.num_nodes() > most) return internal::CheckIsForest(forest);
    most = std::size_t{current.num_nodes()} * 3 / 4;
    const std::size_t next_level = tree.parents_.size() + current.num_nodes();
    if (next_level >= kNoNode) {
      return absl::OutOfRangeError(
          "the Borůvka tree has more nodes than 32 bits can address");
    }
    current.Step(static_cast<NodeId>(next_level), tree.parents_,
                 tree.parent_edges_);
    tree.level_starts_.push_back(static_cast<NodeId>(next_level));
  }
  tree.ListChildren();
  return tree;
}

BoruvkaTree::NodeId BoruvkaTree::level_begin(int level) const {
  return level_starts_[static_cast<std::size_t>(level)];
}

int BoruvkaTree::level(NodeId node) const {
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
