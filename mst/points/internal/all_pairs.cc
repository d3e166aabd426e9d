#include "mst/points/internal/all_pairs.h"

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <optional>
#include <utility>
#include <vector>

#include "mst/base/random.h"
#include "mst/points/internal/blocks.h"
#include "mst/points/internal/line_pass.h"
#include "mst/points/internal/pair_screen.h"
#include "mst/points/internal/smallest.h"

namespace mst::internal {
namespace {

using Place = PointSet::Place;

// Hanging the points costs two passes divided by this, and each point then has
// about twice this many pairs to be checked.
constexpr std::uint32_t kPointsPerSample = 12;

double NoLimit(std::size_t /*row*/) { return PairScreen::kNone; }

std::vector<Link> ExactTree(PointSet& points, Progress& progress, double share);

// One of each kPointsPerSample successive ids, in ascending order.
std::vector<Place> DrawPlaces(const PointSet& points) {
  std::vector<Place> sample;
  Random random(points.size());
  const Buffer<Place> places = points.PlacesById();
  for (std::size_t id = 0; id < places.size(); id += kPointsPerSample) {
    sample.push_back(places[id + random.Below(std::min<std::size_t>(
                                     kPointsPerSample, places.size() - id))]);
  }
  return sample;
}

// Sets the link of each of the `columns` to its best one into `sample`. The ids
// of that ascend, so a later row has to be strictly better.
void HangFromSample(const PointSet& points, Range columns,
                    const PointSet& sample, Progress& progress,
                    std::vector<Link>& links) {
  PairScreen screen(points, columns);
  const auto hang = [&](std::size_t row, std::size_t column, double raw) {
    const double weight =
        std::max({points.Finish(raw), points.core(column), sample.core(row)});
    const Link link = LinkBetween(points.id(column), sample.id(row), weight);
    if (!Precedes(link, links[column])) return;
    links[column] = link;
    screen.SetLimit(column, weight == points.core(column)
                                ? PairScreen::kNone
                                : points.ExactReach(Below(weight)));
  };
  for (std::size_t column = columns.begin; column < columns.end; ++column) {
    hang(0, column, points.Raw(sample.row(0), points.row(column)));
  }
  for (std::size_t block = 0;
       block < Blocks::CountFor(sample) && progress.GoesOn(); ++block) {
    screen.Run(sample, Blocks::PlacesOf(sample, block), NoLimit, hang);
  }
}

// Sets `tree` to a rough tree. The ids of `points` are 0 to n - 1.
TreeLine RoughLine(const PointSet& points, Progress& progress, double share,
                   std::vector<Link>& tree) {
  tree.clear();
  if (points.size() > 1) {
    const std::vector<Place> places = DrawPlaces(points);
    const PointSet sample = points.Select(places, progress.parallelism());
    PointSet renamed = points.Select(places, progress.parallelism());
    renamed.NameByPlaces();
    for (const Link& link : ExactTree(renamed, progress, share / 16)) {
      tree.push_back({sample.id(link.u), sample.id(link.v), link.weight});
    }

    std::vector<Link> hung(points.size(), {kNoVertex, kNoVertex, kInfinity});
    progress.Run(share, Blocks::CountFor(points), [&](std::size_t block) {
      HangFromSample(points, Blocks::PlacesOf(points, block), sample, progress,
                     hung);
    });
    for (const Place place : places) hung[place].u = kNoVertex;
    std::copy_if(hung.begin(), hung.end(), std::back_inserter(tree),
                 [](const Link& link) { return link.u != kNoVertex; });
  }
  return {points.size(), tree, TreeLine::Ties::kByEnds};
}

std::vector<Link> ExactTree(PointSet& points, Progress& progress,
                            double share) {
  std::vector<Link> rough;
  const TreeLine line = RoughLine(points, progress, share / 6, rough);
  points = InOrderOf(line, points, progress.parallelism());
  LinkPool pool(points.size());
  pool.Take(0, rough);
  PassOverPairs(points, line, pool, progress, share);
  return pool.Forest();
}

// The core distances of one block, from the blocks next to it outwards.
void FindCores(const PointSet& points, const Blocks& blocks, std::size_t block,
               std::size_t min_samples, Progress& progress,
               Buffer<double>& cores) {
  const Range columns = blocks[block];
  PairScreen screen(points, columns);
  std::vector<KthSmallest> nearest(columns.size(), KthSmallest(min_samples));
  for (std::size_t j = columns.begin; j < columns.end; ++j) {
    screen.SetLimit(j, kInfinity);
  }
  const auto offer = [&](std::size_t row, std::size_t column, double raw) {
    KthSmallest& kth = nearest[column - columns.begin];
    if (kth.Offer(raw, points.count(row))) {
      screen.SetLimit(column, Below(kth.bound()));
    }
  };
  double widest = kInfinity;
  for (std::size_t turn = 1; turn < 2 * blocks.size() && progress.GoesOn();
       ++turn) {
    const std::size_t other =
        turn % 2 == 0 ? block + turn / 2 : block - turn / 2;
    if (other >= blocks.size() ||
        blocks.AreApart(block, other, Below(widest))) {
      continue;
    }
    screen.Run(points, blocks[other], NoLimit, offer);
    widest = 0;
    for (const KthSmallest& kth : nearest) {
      widest = std::max(widest, kth.bound());
    }
  }
  for (std::size_t j = 0; j < columns.size(); ++j) {
    cores[columns.begin + j] = points.Finish(nearest[j].Finish());
  }
}

class AllPairsSpace final : public Space {
 public:
  AllPairsSpace(PointSet points, std::size_t min_samples, Progress& progress)
      : points_(std::move(points)), progress_(progress) {
    if (min_samples == 1) return;
    std::vector<Link> rough;
    points_ = InOrderOf(RoughLine(points_, progress, 0.05, rough), points_,
                        progress.parallelism());
    const Blocks blocks(points_, progress.parallelism());
    Buffer<double> cores(points_.size());
    progress.Run(0.5, blocks.size(), [&](std::size_t block) {
      FindCores(points_, blocks, block, min_samples, progress, cores);
    });
    points_.SetCores(std::move(cores));
  }

  const PointSet& points() const override { return points_; }

  std::vector<Link> MinimumTree() override {
    std::vector<Link> tree = ExactTree(points_, progress_, 1);
    SortByEnds(tree);
    return tree;
  }

  std::optional<Link> FindBetterPair(std::vector<Link> forest) override {
    const TreeLine line(points_.size(), std::move(forest),
                        TreeLine::Ties::kLose);
    points_ = InOrderOf(line, points_, progress_.parallelism());
    FirstFind found;
    PassOverPairs(points_, line, found, progress_, 1);
    return found.link();
  }

 private:
  PointSet points_;
  Progress& progress_;
};

}  // namespace

std::unique_ptr<Space> MakeAllPairsSpace(PointSet points,
                                         std::size_t min_samples,
                                         Progress& progress) {
  return std::make_unique<AllPairsSpace>(std::move(points), min_samples,
                                         progress);
}

}  // namespace mst::internal
