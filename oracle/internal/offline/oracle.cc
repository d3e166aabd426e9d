#include "mst/oracle/internal/offline/oracle.h"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/oracle/internal/offline/komlos.h"
#include "mst/oracle/internal/paper/3_1_ancestors.h"
#include "mst/oracle/internal/paper/3_1_balanced_tree.h"

namespace mst::internal {
namespace {

// The lowest levels have most of the nodes. A pair climbs them edge by edge, in
// constant time, so that Komlós's method need not visit them for each batch.
constexpr std::size_t kLowLevels = 2;

class OfflineOracle final : public PathOracle {
 public:
  // The parents of the last of the `low` levels are leaves of `high`.
  OfflineOracle(const OrderedGraph& forest, WeightHints hints,
                std::vector<TreeLevel> low, LeveledForest high,
                std::atomic<std::uint64_t>* steps)
      : hints_(std::move(hints)),
        weights_(hints_.exact() ? std::nullopt : std::optional(forest.Clone())),
        order_(weights_ ? *weights_ : forest, hints_),
        low_(std::move(low)),
        meetings_(high),
        high_(std::move(high), order_),
        steps_(steps) {}

  PathAnswer Query(VertexId u, VertexId v) const override {
    const VertexPair pair = {u, v};
    LeafPath path;
    PathAnswer answer;
    Answer({&pair, 1}, &path, &answer);
    return answer;
  }

  bool FollowsTieRule() const override { return true; }

  // With so many pairs, the nodes of the high levels cost little beside them.
  std::size_t PreferredBatchSize() const override {
    return std::max(PathOracle::PreferredBatchSize(),
                    std::size_t{16} * high_.num_leaves());
  }

  std::size_t MemoryBytes() const override {
    std::size_t total = hints_.bytes() + meetings_.bytes() + high_.bytes() +
                        (weights_ ? EdgeBytes(*weights_) : 0);
    for (const TreeLevel& level : low_) total += level.size * sizeof(TreeNode);
    return total;
  }

 private:
  void AnswerBatch(absl::Span<const VertexPair> pairs,
                   PathAnswer* answers) const override {
    constexpr std::size_t kMaxOwners = std::size_t{1} << 31;
    Buffer<LeafPath> paths(std::min(pairs.size(), kMaxOwners));
    for (std::size_t first = 0; first < pairs.size(); first += kMaxOwners) {
      Answer(pairs.subspan(first, kMaxOwners), paths.data(), answers + first);
    }
  }

  // `room` has a path for each pair. Each stage answers some of the open paths,
  // and returns the others.
  void Answer(absl::Span<const VertexPair> pairs, LeafPath* room,
              PathAnswer* answers) const {
    constexpr std::size_t kBlock = 1024;
    std::size_t count = 0;
    for (std::size_t first = 0; first < pairs.size(); first += kBlock) {
      absl::Span<LeafPath> open =
          Start(pairs, first, std::min(first + kBlock, pairs.size()),
                room + count, answers);
      for (const TreeLevel& level : low_) open = Climb(level, open, answers);
      count += FindTops(open, answers).size();
    }
    const absl::Span<LeafPath> open(room, count);
    const std::size_t steps = high_.FindWorstEdges(open);
    for (const LeafPath& path : open) {
      answers[path.owner] = PathAnswer::OfEdge(IdOf(path.worst));
    }
    if (steps_ != nullptr) *steps_ += pairs.size() + steps;
  }

  absl::Span<LeafPath> Start(absl::Span<const VertexPair> pairs,
                             std::size_t begin, std::size_t end, LeafPath* room,
                             PathAnswer* answers) const {
    std::size_t count = 0;
    for (std::size_t i = begin; i < end; ++i) {
      const auto [u, v] = pairs[i];
      if (std::max(u, v) >= low_[0].num_originals) {
        answers[i] = PathAnswer::NoSuchVertex();
      } else if (u == v) {
        answers[i] = PathAnswer::SameVertex();
      } else {
        room[count++] = {u, v, 0, static_cast<std::uint32_t>(i),
                         PathOrder::kBest};
      }
    }
    return {room, count};
  }

  absl::Span<LeafPath> Climb(const TreeLevel& level, absl::Span<LeafPath> open,
                             PathAnswer* answers) const {
    const TreeNode* const nodes = level.nodes.data();
    std::size_t count = 0;
    ForEachFetchingAhead(
        0, open.size(),
        [=](std::size_t i) {
          Prefetch(&nodes[open[i].a]);
          Prefetch(&nodes[open[i].b]);
        },
        [=, &count, order = order_](std::size_t i) {
          const LeafPath path = open[i];
          const TreeNode& a = nodes[path.a];
          const TreeNode& b = nodes[path.b];
          if (a.is_root() || b.is_root()) {
            answers[path.owner] = PathAnswer::Disconnected();
            return;
          }
          const PathEdge worst =
              order.Worst(path.worst, order.Worst(a.pick, b.pick));
          answers[path.owner] = PathAnswer::OfEdge(IdOf(worst));
          open[count] = {a.parent, b.parent, 0, path.owner, worst};
          count += a.parent != b.parent;
        });
    return open.first(count);
  }

  absl::Span<LeafPath> FindTops(absl::Span<LeafPath> open,
                                PathAnswer* answers) const {
    std::size_t count = 0;
    for (LeafPath path : open) {
      const std::uint8_t meeting = meetings_.Level(path.a, path.b);
      if (meeting == CommonAncestorLevels::kNone) {
        answers[path.owner] = PathAnswer::Disconnected();
      } else {
        path.top = meeting - 1U;
        open[count++] = path;
      }
    }
    return open.first(count);
  }

  WeightHints hints_;
  std::optional<OrderedGraph> weights_;
  PathOrder order_;
  std::vector<TreeLevel> low_;
  CommonAncestorLevels meetings_;
  KomlosBatches high_;
  std::atomic<std::uint64_t>* steps_;
};

// Makes the parents of `level` their numbers in `leaves`.
void RenameParents(TreeLevel& level, absl::Span<const Node> leaves) {
  Buffer<Node> names(leaves.size());
  for (Node leaf = 0; leaf < leaves.size(); ++leaf) names[leaves[leaf]] = leaf;
  for (TreeNode& node : level.nodes.span().first(level.size)) {
    if (!node.is_root()) node.parent = names[node.parent];
  }
}

}  // namespace

absl::StatusOr<std::unique_ptr<PathOracle>> BuildOfflineOracle(
    const OrderedGraph& forest, int max_degree,
    std::atomic<std::uint64_t>* steps) {
  WeightHints hints(forest);
  auto tree = BuildTreeLevels(forest, {forest, hints}, max_degree);
  if (!tree.ok()) return tree.status();
  if (steps != nullptr) {
    for (const TreeLevel& level : *tree) *steps += level.size;
  }
  tree->resize(std::max(tree->size(), kLowLevels));
  HugeVector<Node> leaves;
  LeveledForest high =
      NumberDepthFirst(absl::MakeSpan(*tree).subspan(kLowLevels), leaves);
  if (high.height() > kMaxLevelsInASet) {
    return absl::ResourceExhaustedError(absl::StrCat(
        high.height(), " levels are more than one word can address"));
  }
  tree->resize(kLowLevels);
  RenameParents(tree->back(), leaves);
  return std::make_unique<OfflineOracle>(
      forest, std::move(hints), *std::move(tree), std::move(high), steps);
}

}  // namespace mst::internal
