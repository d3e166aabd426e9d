#include "mst/points/internal/choice.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "mst/points/internal/blocks.h"
#include "mst/points/internal/core_search.h"
#include "mst/points/internal/pair_kernels.h"
#include "mst/points/internal/survey.h"

namespace mst::internal {
namespace {

// In so few columns a projection gains nothing, and the tree always prunes.
constexpr std::size_t kAlwaysTreeDimensions = 3;

// Estimates of the time for each point, in about nanoseconds. Only their ratios
// matter. They were fitted to `tools/benchmark points choice`, which also shows
// how well they choose.
class Costs {
 public:
  Costs(const PointSet& points, std::size_t min_samples)
      : size_(points.size()),
        columns_(static_cast<double>(points.dimensions())),
        min_samples_(static_cast<double>(min_samples)),
        operations_(points.terms() == Terms::kSquares ? 1 : 2) {}

  // Far clusters spare the pass over all pairs many blocks, and cost the tree a
  // long search from one cluster to the next.
  void SetShareOfCloseBlocks(double share) { close_ = share; }

  double OfSurvey() const { return (kSurveyPerColumn / size_ + 1) * columns_; }

  // The rough tree takes a twelfth of all pairs, and the pass half of those in
  // close blocks. Cores take another rough tree, and two such passes.
  double OfAllPairs() const {
    const double passed =
        std::sqrt(close_) / 2;  // Blocks are looser than the survey's balls.
    const double pairs =
        size_ * (min_samples_ > 1 ? 2.0 / 12 + 3 * passed : 1.0 / 12 + passed);
    return pairs * (operations_ * columns_ + 4) * kTermOfAStrip /
               static_cast<double>(StripWidth()) +
           OfMeasuring(kPairsToCheck + 8 * min_samples_) + kLiningUp;
  }

  // For a search that measures so many `vectors` of distances in the tree, and
  // `pairs` of points.
  double OfTree(double vectors, std::size_t axes, double pairs) const {
    return kBuildingATree +
           (2 - close_) * vectors * (static_cast<double>(axes) + 2) *
               kTermOfAVector +
           OfMeasuring(2 * pairs);
  }

 private:
  static constexpr double kSurveyPerColumn = 50000;
  static constexpr double kTermOfAStrip = 0.42;
  static constexpr double kTermOfAVector = 0.55;
  static constexpr double kPairsToCheck = 80;
  static constexpr double kLiningUp = 3000;
  static constexpr double kBuildingATree = 800;

  double OfMeasuring(double pairs) const {
    return pairs * (0.8 * columns_ + 10);
  }

  double size_;
  double columns_;
  double min_samples_;
  double operations_;  // For each term of a sum.
  double close_ = 1;
};

// Searches for the near points of a few leaves. Stops once the cost is sure to
// be above `most`.
double TryTree(const KdTree& tree, std::size_t min_samples, const Costs& costs,
               double most) {
  constexpr std::size_t kNearPoints = 6;
  const std::size_t leaves =
      std::clamp<std::size_t>(tree.num_leaves() / 64, 2, 32);
  const auto sampled = static_cast<double>(leaves * KdTree::kLeafSize);
  double vectors = 0;
  double pairs = 0;
  double cost = 0;
  for (std::size_t i = 0; i < leaves && cost <= most; ++i) {
    const Range places = tree.PlacesOf(
        tree.first_leaf() + (2 * i + 1) * tree.num_leaves() / (2 * leaves));
    CoreSearch search(tree, std::max(min_samples, kNearPoints));
    for (std::size_t place = places.begin; place < places.end; ++place) {
      search.Add(static_cast<KdTree::Place>(place), kInfinity);
    }
    const CoreSearch::Work work = search.Run();
    vectors += static_cast<double>(work.vectors);
    pairs += static_cast<double>(work.pairs);
    cost = costs.OfTree(vectors / sampled, tree.searched().dimensions(),
                        pairs / sampled);
  }
  return cost;
}

}  // namespace

std::optional<KdTree> KdTreeIfCheaper(PointSet& points, std::size_t min_samples,
                                      Progress& progress) {
  if (points.terms() == Terms::kMismatches) return std::nullopt;
  if (points.dimensions() <= kAlwaysTreeDimensions) {
    return KdTree(std::move(points), std::nullopt, progress);
  }
  Costs costs(points, min_samples);
  if (points.size() == 0 || costs.OfAllPairs() < 4 * costs.OfSurvey()) {
    return std::nullopt;
  }

  const Survey survey(points);
  costs.SetShareOfCloseBlocks(
      survey.ShareOfCloseBlocks(Blocks::SizeFor(points)));
  const double most = costs.OfAllPairs();
  std::optional<Projection> projection = survey.FindProjection();
  if (points.dimensions() <= KdTree::kMaxDimensions &&
      4 * projection->num_axes > 3 * points.dimensions()) {
    // The bounds of the points themselves are exact, which is worth a few axes.
    projection.reset();
  } else if (costs.OfTree(
                 0, 0, survey.ShareOfNearShadows(*projection) * points.size()) >
             most) {
    return std::nullopt;
  }
  KdTree tree(std::move(points), projection, progress);
  if (progress.cancelled() || TryTree(tree, min_samples, costs, most) <= most) {
    return tree;
  }
  // The points return to the caller's order. In the tree's order, a block of
  // near points would all pass the screen of the rough tree at once.
  points = tree.points().Select(tree.points().PlacesById().span(),
                                progress.parallelism());
  return std::nullopt;
}

}  // namespace mst::internal
