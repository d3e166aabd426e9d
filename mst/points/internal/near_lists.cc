#include "mst/points/internal/near_lists.h"

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <tuple>
#include <vector>

#include "absl/base/casts.h"
#include "mst/base/select.h"
#include "mst/points/internal/probe_kernel.h"
#include "mst/points/internal/smallest.h"

namespace mst::internal {
namespace {

// Longer lists cost more to find, and shorter ones leave more to search for.
std::size_t ListLength(std::size_t dimensions, std::size_t min_samples) {
  const std::size_t usual = dimensions <= 2 ? 10 : dimensions <= 4 ? 8 : 6;
  return min_samples < kMaxNear ? std::clamp(min_samples + 3, usual, kMaxNear)
                                : usual;
}

struct Entry {
  double weight;
  VertexId id;
  NearLists::Place place;
};

// Writes the places by weight, and then by id. Counting the entries before each
// takes no branch that could be mispredicted. One word can order them unless
// they tie above the `least` weight, which is rare.
void SortEntries(absl::Span<Entry> entries, double least,
                 NearLists::Place* places) {
  std::uint64_t keys[kMaxNear];
  for (std::size_t i = 0; i < entries.size(); ++i) {
    keys[i] = Select<std::uint64_t>(
        entries[i].weight > least,
        absl::bit_cast<std::uint64_t>(entries[i].weight) + kNoVertex,
        entries[i].id);
  }
  const std::size_t size = entries.size();
  std::size_t ranks[kMaxNear];
  std::uint64_t taken = 0;
  for (std::size_t i = 0; i < size; ++i) {
    std::size_t before = 0;
#pragma GCC unroll 4
    for (std::size_t j = 0; j < size; ++j) before += keys[j] < keys[i];
    ranks[i] = before;
    taken |= std::uint64_t{1} << before;
  }
  if (taken + 1 != std::uint64_t{1} << size) {
    std::sort(entries.begin(), entries.end(),
              [](const Entry& a, const Entry& b) {
                return std::tie(a.weight, a.id) < std::tie(b.weight, b.id);
              });
    std::iota(ranks, ranks + size, std::size_t{0});
  }
  for (std::size_t i = 0; i < size; ++i) places[ranks[i]] = entries[i].place;
}

}  // namespace

NearLists::NearLists(const KdTree& tree, std::size_t min_samples,
                     Progress& progress)
    : tree_(tree),
      min_samples_(min_samples),
      count_(ListLength(tree.points().dimensions(), min_samples)),
      places_(tree.points().size() * count_),
      bounds_(tree.points().size()) {
  ForEachLeaf(tree, progress, 0.4, [this](std::size_t leaf) {
    const std::size_t first = tree_.PlacesOf(leaf).begin;
    FindNear(tree_, leaf, count_, &places_[first * count_], &bounds_[first]);
  });
}

Buffer<double> NearLists::FindCores(Progress& progress) const {
  Buffer<double> cores(tree_.points().size());
  ForEachLeaf(tree_, progress, 0.2,
              [&](std::size_t leaf) { FindCores(leaf, cores.data()); });
  return cores;
}

// A list has the core if no other point can be nearer. Otherwise it bounds the
// search.
void NearLists::FindCores(std::size_t leaf, double* cores) const {
  const PointSet& points = tree_.points();
  const Range places = tree_.PlacesOf(leaf);
  Probes probes;
  std::vector<KthSmallest> nearest;
  for (auto place = static_cast<Place>(places.begin); place < places.end;
       ++place) {
    const double raw = KthInList(place);
    cores[place] = points.Finish(raw);
    if (raw < kInfinity && raw <= bounds_[place].floor) continue;
    probes.places[probes.size] = place;
    probes.reaches[probes.size++] = Below(raw);
    nearest.emplace_back(min_samples_);
  }
  RunProbes(tree_, probes, nullptr, [&](std::size_t probe, Place other) {
    const Place place = probes.places[probe];
    KthSmallest& kth = nearest[probe];
    kth.Offer(points.Raw(points.row(place), points.row(other)));
    if (kth.value() > probes.reaches[probe]) return;
    probes.reaches[probe] = Below(kth.value());
    cores[place] = points.Finish(kth.value());
  });
}

// The raw distance of the core among the list, or infinity if that is too
// short.
double NearLists::KthInList(Place place) const {
  const PointSet& points = tree_.points();
  const absl::Span<const Place> list = of(place);
  const auto raw_to = [&](Place other) {
    return points.Raw(points.row(place), points.row(other));
  };
  // Only a list that is not full ends in infinity.
  const bool is_padded = bounds_[place].floor == kInfinity;
  if (min_samples_ > count_ || is_padded) return kInfinity;
  if (bounds_[place].ascends) return raw_to(list[min_samples_ - 1]);
  double raws[kMaxNear];
  std::transform(list.begin(), list.end(), raws, raw_to);
  if (!std::is_sorted(raws, raws + count_)) std::sort(raws, raws + count_);
  return raws[min_samples_ - 1];
}

void NearLists::Sort(Place place) {
  const bool ascends = bounds_[place].ascends;
  if (ascends && min_samples_ == 1) return;
  const PointSet& points = tree_.points();
  Place* const list = &places_[place * count_];
  const double core = points.core(place);
  // So many are known to be no farther than the core distance.
  const std::size_t within =
      ascends && min_samples_ < count_ ? min_samples_ : 0;
  Entry entries[kMaxNear];
  for (std::size_t i = 0; i < count_; ++i) {
    const Place other = list[i];
    entries[i] = {i < within ? std::max(core, points.core(other))
                             : points.Weight(place, other),
                  points.id(other), other};
  }
  SortEntries({entries, count_}, core, list);
}

}  // namespace mst::internal
