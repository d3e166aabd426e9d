#include "mst/points/internal/near_lists.h"

#include <algorithm>

#include "mst/points/internal/near_kernel.h"
#include "mst/points/internal/smallest.h"

namespace mst::internal {
namespace {

// Longer lists cost more to find, and shorter ones leave more to search for.
std::size_t ListLength(std::size_t dimensions, std::size_t min_samples) {
  const std::size_t usual = dimensions <= 2 ? 8 : dimensions == 3 ? 6 : 5;
  return min_samples + 2 <= kMaxNear ? std::max(usual, min_samples + 2) : usual;
}

struct CoreQuery {
  static bool Skips(std::size_t /*node*/) { return false; }
  bool Admits(std::size_t /*node*/, double raw) const {
    return raw < kth.value();
  }
  void Visit(std::size_t leaf) {
    const Range places = tree.PlacesOf(leaf);
    for (std::size_t i = places.begin; i < places.end; ++i) {
      kth.Offer(tree.points().Raw(low, tree.points().row(i)));
    }
  }

  const KdTree& tree;
  const double* low;
  const double* high;
  KthSmallest kth;
};

}  // namespace

NearLists::NearLists(const KdTree& tree, std::size_t min_samples,
                     Progress& progress)
    : tree_(tree),
      count_(ListLength(tree.points().dimensions(), min_samples)),
      places_(tree.points().size() * count_),
      floors_(tree.points().size()) {
  ForEachLeaf(tree, progress, 0.4, [this](std::size_t leaf) {
    const std::size_t first = tree_.PlacesOf(leaf).begin;
    FindNear(tree_, leaf, count_, &places_[first * count_], &floors_[first]);
  });
}

HugeVector<double> NearLists::FindCores(std::size_t min_samples,
                                        Progress& progress) const {
  HugeVector<double> cores(tree_.points().size());
  ForEachLeaf(tree_, progress, 0.2, [&](std::size_t leaf) {
    const Range places = tree_.PlacesOf(leaf);
    for (std::size_t i = places.begin; i < places.end; ++i) {
      cores[i] = tree_.points().Finish(Core(i, min_samples));
    }
  });
  return cores;
}

// As a raw distance. The list has it if no other point can be nearer.
double NearLists::Core(std::size_t place, std::size_t min_samples) const {
  const PointSet& points = tree_.points();
  if (min_samples <= count_ && count_ <= points.size()) {
    double raws[kMaxNear];
    for (std::size_t i = 0; i < count_; ++i) {
      raws[i] = points.Raw(points.row(place),
                           points.row(places_[place * count_ + i]));
    }
    if (!std::is_sorted(raws, raws + count_)) std::sort(raws, raws + count_);
    if (raws[min_samples - 1] <= floors_[place]) return raws[min_samples - 1];
  }
  CoreQuery query = {tree_, points.row(place), points.row(place),
                     KthSmallest(min_samples)};
  tree_.Search(tree_.LeafOf(place), query);
  return query.kth.value();
}

}  // namespace mst::internal
