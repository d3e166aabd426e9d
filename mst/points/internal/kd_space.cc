#include "mst/points/internal/kd_space.h"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "absl/numeric/bits.h"
#include "mst/points/internal/kd_boruvka.h"
#include "mst/points/internal/kd_tree.h"
#include "mst/points/internal/near_lists.h"

namespace mst::internal {
namespace {

// The first and the last position in a TreeLine of some points.
struct Hull {
  std::size_t first;
  std::size_t last;
};

Hull Join(Hull a, Hull b) {
  return {std::min(a.first, b.first), std::max(a.last, b.last)};
}

// The pairs of a leaf with later points that would improve a forest. Those with
// a node's points are all bounded by the worst gap in the hull of the two.
struct BetterPairsQuery {
  static constexpr std::size_t kLeavesOfLargeNode = 16;

  const Link& WorstIn(Hull hull) const {
    return line.link(
        hull.first == hull.last ? 0 : line.WorstBetween(hull.first, hull.last));
  }

  const Link& WorstFrom(std::size_t place, std::size_t node) const {
    return WorstIn(Join({positions[place], positions[place]}, hulls[node]));
  }

  bool MayImprove(double raw, const Link& worst) const {
    return Precedes({0, 1, tree.points().LeastDistance(raw, worst.weight)},
                    worst);
  }

  // A sibling on the left is earlier in all its places.
  bool Skips(std::size_t node) const {
    return !links.empty() ||
           node < leaf >> (absl::countl_zero(node) - absl::countl_zero(leaf));
  }

  bool Admits(std::size_t node, double raw) const {
    if (!MayImprove(raw, WorstIn(Join(hulls[leaf], hulls[node])))) return false;
    if (node * kLeavesOfLargeNode > tree.first_leaf()) return true;
    // Where scales are mixed, the leaf's nearest point and its worst gap are
    // far apart, and no single point has both.
    const Range own = tree.PlacesOf(leaf);
    for (std::size_t a = own.begin; a < own.end; ++a) {
      if (MayImprove(tree.RawToNode(a, node), WorstFrom(a, node))) return true;
    }
    return false;
  }

  void Visit(std::size_t other_leaf) {
    const PointSet& points = tree.points();
    const Range own = tree.PlacesOf(leaf);
    const Range others = tree.PlacesOf(other_leaf);
    for (std::size_t a = own.begin; a < own.end; ++a) {
      const double reach = points.Reach(WorstFrom(a, other_leaf).weight);
      for (std::size_t b = std::max(others.begin, a + 1); b < others.end; ++b) {
        const double raw = points.Raw(points.row(a), points.row(b));
        if (raw > reach) continue;
        const Link link =
            LinkBetween(points.id(a), points.id(b), points.Weight(a, b, raw));
        if (line.IsImprovedBy(link, positions[a], positions[b])) {
          links.push_back(link);
        }
      }
    }
  }

  const KdTree& tree;
  const TreeLine& line;
  const HugeVector<VertexId>& positions;  // By place.
  const HugeVector<Hull>& hulls;          // By node.
  std::size_t leaf;
  const double* low = tree.low(leaf);
  const double* high = tree.high(leaf);
  std::vector<Link> links = {};
};

class KdSpace final : public Space {
 public:
  KdSpace(PointSet points, std::size_t min_samples, Progress& progress)
      : points_(std::move(points)),
        progress_(progress),
        tree_(points_, progress) {
    if (min_samples == 1) return;
    lists_.emplace(tree_, min_samples, progress);
    points_.SetCores(lists_->FindCores(progress));
  }

  const PointSet& points() const override { return points_; }

  std::vector<Link> MinimumTree() override {
    if (!lists_) lists_.emplace(tree_, 1, progress_);
    return KdBoruvka(tree_, *lists_, progress_);
  }

  void FindBetterPairs(const TreeLine& line, Collector& found) override {
    HugeVector<VertexId> positions(points_.size());
    for (std::size_t place = 0; place < positions.size(); ++place) {
      positions[place] =
          static_cast<VertexId>(line.position(points_.id(place)));
    }
    const auto hull_of = [&](std::size_t leaf) {
      const Range places = tree_.PlacesOf(leaf);
      const auto [first, last] = std::minmax_element(
          positions.data() + places.begin, positions.data() + places.end);
      return Hull{*first, *last};
    };
    const HugeVector<Hull> hulls =
        tree_.Summarize(Hull{}, hull_of, Join, progress_.parallelism());
    ForEachLeaf(tree_, progress_, 1, [&](std::size_t leaf) {
      if (!found.Wants(leaf)) return;
      BetterPairsQuery query = {tree_, line, positions, hulls, leaf};
      tree_.Search(leaf, query);
      found.Take(leaf, query.links);
    });
  }

 private:
  PointSet points_;
  Progress& progress_;
  KdTree tree_;
  std::optional<NearLists> lists_;
};

}  // namespace

std::unique_ptr<Space> MakeKdSpace(PointSet points, std::size_t min_samples,
                                   Progress& progress) {
  return std::make_unique<KdSpace>(std::move(points), min_samples, progress);
}

}  // namespace mst::internal
