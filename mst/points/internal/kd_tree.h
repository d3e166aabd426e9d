#ifndef MST_POINTS_INTERNAL_KD_TREE_H_
#define MST_POINTS_INTERNAL_KD_TREE_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "absl/base/casts.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/points/internal/point_set.h"
#include "mst/points/internal/progress.h"
#include "mst/points/internal/projection.h"

namespace mst::internal {

// A complete binary tree of boxes. The root is node 1, node k has the children
// 2k and 2k + 1, and each leaf has the next kLeafSize places, as far as there
// are any. The boxes are around the points' shadows, if there is a projection.
class KdTree {
 public:
  using Place = PointSet::Place;

  static constexpr std::size_t kLeafSize = 16;
  static constexpr std::size_t kMaxDimensions = kMaxAxes;

  // Without a `projection`, the points have at most kMaxDimensions.
  KdTree(PointSet points, const std::optional<Projection>& projection,
         Progress& progress);

  // In the order of the tree.
  const PointSet& points() const { return points_; }
  PointSet& points() { return points_; }

  // What the boxes are around, and what searches measure: the shadows, or else
  // the points themselves.
  const PointSet& searched() const {
    return shadows_ ? shadows_->set() : points_;
  }
  bool has_shadows() const { return shadows_.has_value(); }

  // From a raw distance between points to one that a search measures, and back;
  // see Shadows.
  double Reach(double raw) const {
    return shadows_ ? shadows_->Reach(raw) : raw;
  }
  double Floor(double raw) const {
    return shadows_ ? shadows_->Floor(raw) : raw;
  }

  std::size_t num_nodes() const { return 2 * first_leaf_; }
  std::size_t first_leaf() const { return first_leaf_; }
  // With points.
  std::size_t num_leaves() const {
    return (points_.size() + kLeafSize - 1) / kLeafSize;
  }
  std::size_t LeafOf(std::size_t place) const {
    return first_leaf_ + place / kLeafSize;
  }
  Range PlacesOf(std::size_t leaf) const {
    const std::size_t begin = (leaf - first_leaf_) * kLeafSize;
    return {begin, std::min<std::size_t>(begin + kLeafSize, points_.size())};
  }

  const double* low(std::size_t node) const {
    return &boxes_[2 * node * dimensions_];
  }
  const double* high(std::size_t node) const { return low(node) + dimensions_; }
  VertexId least_id(std::size_t node) const { return least_ids_[node]; }
  bool is_empty(std::size_t node) const {
    return least_ids_[node] == kNoVertex;
  }

  // A value for each node: of_leaf(leaf) for those with points, `none` for the
  // other leaves, and above them combine(left, right).
  template <typename T, typename OfLeaf, typename Combine>
  HugeVector<T> Summarize(T none, OfLeaf of_leaf, Combine combine,
                          const Parallelism& parallelism) const {
    HugeVector<T> values(num_nodes(), none);
    ParallelFor(num_leaves() * kLeafSize, parallelism, [&](Range places) {
      for (std::size_t leaf = LeafOf(places.begin); leaf < LeafOf(places.end);
           ++leaf) {
        values[leaf] = of_leaf(leaf);
      }
    });
    for (std::size_t node = first_leaf_; --node > 0;) {
      values[node] = is_empty(2 * node + 1)
                         ? values[2 * node]
                         : combine(values[2 * node], values[2 * node + 1]);
    }
    return values;
  }

  // Walks from `leaf` outwards, near nodes first and then those of low ids.
  // `query` has the box `low` to `high`. A node is entered unless
  // query.Skips(node), and if query.Admits(node, the raw distance between the
  // boxes). query.Visit(leaf) is called on each leaf that is.
  template <typename Query>
  void Search(std::size_t leaf, Query& query) const {
    Enter(leaf, Distance(leaf, query), query);
    for (std::size_t node = leaf; node > 1; node /= 2) {
      const std::size_t other = node ^ 1;
      if (query.Skips(other) || is_empty(other)) continue;
      // Most are out of reach along the one axis that splits them off.
      if (query.Admits(other, TermOf(other, axes_[node / 2], query))) {
        Enter(other, Distance(other, query), query);
      }
    }
  }

 private:
  static constexpr double kSkipped = -1;

  void FindBoxes(const Parallelism& parallelism);

  template <typename Query>
  double TermOf(std::size_t node, std::size_t axis, const Query& query) const {
    const double gap = std::max(low(node)[axis] - query.high[axis],
                                query.low[axis] - high(node)[axis]);
    // The positive part, without a branch.
    const auto bits = absl::bit_cast<std::int64_t>(gap);
    const auto apart = absl::bit_cast<double>(std::max<std::int64_t>(bits, 0));
    return points_.terms() == Terms::kSquares ? apart * apart : apart;
  }

  template <typename Query>
  double Distance(std::size_t node, const Query& query) const {
    return query.Skips(node) || is_empty(node) ? kSkipped
                                               : RawToBox(node, query);
  }

  template <typename Query>
  double RawToBox(std::size_t node, const Query& query) const {
    double sum = 0;
    for (std::size_t k = 0; k < dimensions_; ++k) {
      sum += TermOf(node, k, query);
    }
    return sum;
  }

  template <typename Query>
  void Enter(std::size_t node, double raw, Query& query) const {
    if (raw != kSkipped && query.Admits(node, raw)) Descend(node, query);
  }

  template <typename Query>
  void Descend(std::size_t node, Query& query) const {
    if (node >= first_leaf_) return query.Visit(node);
    const double raws[] = {Distance(2 * node, query),
                           Distance(2 * node + 1, query)};
    const std::size_t first = std::pair(raws[1], least_id(2 * node + 1)) <
                              std::pair(raws[0], least_id(2 * node));
    Enter(2 * node + first, raws[first], query);
    Enter(2 * node + 1 - first, raws[1 - first], query);
  }

  PointSet points_;
  std::optional<Shadows> shadows_;
  std::size_t dimensions_;  // Of the boxes.
  std::size_t first_leaf_;
  std::vector<std::uint8_t> axes_;  // Along which each node is split.
  Buffer<double> boxes_;
  HugeVector<VertexId> least_ids_;  // kNoVertex for a node without points.
};

// Calls visit(leaf) on each leaf with points, in tasks of `progress`.
template <typename Visit>
void ForEachLeaf(const KdTree& tree, Progress& progress, double share,
                 Visit visit) {
  constexpr std::size_t kLeavesPerTask = 256;
  const std::size_t count = tree.num_leaves();
  progress.Run(share, (count + kLeavesPerTask - 1) / kLeavesPerTask,
               [&](std::size_t task) {
                 const std::size_t end =
                     std::min((task + 1) * kLeavesPerTask, count);
                 for (std::size_t i = task * kLeavesPerTask; i < end; ++i) {
                   // Most leaves are so quick that a look at the clock would
                   // show.
                   if (i % 8 == 7 && !progress.GoesOn()) return;
                   visit(tree.first_leaf() + i);
                 }
               });
}

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_KD_TREE_H_
