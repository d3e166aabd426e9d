#include "mst/points/internal/near_lists.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "absl/base/casts.h"
#include "mst/base/select.h"
#include "mst/points/internal/core_search.h"
#include "mst/points/internal/selection.h"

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

// Replaces each key by the number of lower ones, which takes no branch that
// could be mispredicted. Returns whether the keys were all different.
[[gnu::always_inline]] inline bool ReplaceByRanks(
    absl::Span<std::uint64_t> keys) {
  std::uint64_t ranks[kMaxNear];
  std::uint64_t taken = 0;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    std::uint64_t before = 0;
#pragma GCC unroll 4
    for (const std::uint64_t key : keys) before += key < keys[i];
    ranks[i] = before;
    taken |= std::uint64_t{1} << before;
  }
  std::copy_n(ranks, keys.size(), keys.begin());
  return taken + 1 == std::uint64_t{1} << keys.size();
}

// Writes the places by weight, and then by id. One word can order them unless
// they tie above the `least` weight.
void SortEntries(absl::Span<const Entry> entries, double least,
                 NearLists::Place* places) {
  std::uint64_t keys[kMaxNear];
  const std::size_t size = entries.size();
  for (std::size_t i = 0; i < size; ++i) {
    keys[i] = Select<std::uint64_t>(
        entries[i].weight > least,
        absl::bit_cast<std::uint64_t>(entries[i].weight) + kNoVertex,
        entries[i].id);
  }
  if (!ReplaceByRanks({keys, size})) {
    for (std::size_t i = 0; i < size; ++i) {
      keys[i] = (keys[i] << 32 | entries[i].id) * kMaxNear + i;
    }
    ReplaceByRanks({keys, size});
  }
  for (std::size_t i = 0; i < size; ++i) places[keys[i]] = entries[i].place;
}

}  // namespace

NearLists::NearLists(const KdTree& tree, std::size_t min_samples,
                     Progress& progress)
    : tree_(tree),
      min_samples_(min_samples),
      count_(ListLength(tree.searched().dimensions(), min_samples)),
      places_(tree.points().size() * count_),
      bounds_(tree.points().size()) {
  ForEachLeaf(tree, progress, 0.4, [this](std::size_t leaf) {
    const std::size_t first = tree_.PlacesOf(leaf).begin;
    FindNear(tree_, leaf, count_, &places_[first * count_], &bounds_[first]);
    if (!tree_.has_shadows()) return;
    for (std::size_t i = first; i < tree_.PlacesOf(leaf).end; ++i) {
      bounds_[i] = {tree_.Floor(bounds_[i].floor), /*ascends=*/false};
    }
  });
}

Buffer<double> NearLists::FindCores(Progress& progress) const {
  Buffer<double> cores(tree_.points().size());
  ForEachLeaf(tree_, progress, 0.2,
              [&](std::size_t leaf) { FindCores(leaf, cores.data()); });
  return cores;
}

// A list has the core if no other point can be nearer. Otherwise it bounds the
// search, or a guess does. A guess that proves too low takes a second search.
void NearLists::FindCores(std::size_t leaf, double* cores) const {
  const Range places = tree_.PlacesOf(leaf);
  const double guess = min_samples_ > count_ ? GuessCore(places) : kInfinity;
  CoreSearch guessed(tree_, min_samples_);
  double bounds[Probes::kCapacity];
  for (auto place = static_cast<Place>(places.begin); place < places.end;
       ++place) {
    const double raw = KthInList(place);
    if (raw < kInfinity && raw <= bounds_[place].floor) {
      cores[place] = tree_.points().Finish(raw);
    } else {
      bounds[guessed.size()] = raw;
      guessed.Add(place, std::min(raw, guess));
    }
  }
  guessed.Run();
  CoreSearch again(tree_, min_samples_);
  for (std::size_t i = 0; i < guessed.size(); ++i) {
    const double raw = guessed.Finish(i);
    cores[guessed.place(i)] = tree_.points().Finish(raw);
    if (raw == guess && guess < bounds[i]) {
      again.Add(guessed.place(i), bounds[i]);
    }
  }
  again.Run();
  for (std::size_t i = 0; i < again.size(); ++i) {
    cores[again.place(i)] = tree_.points().Finish(again.Finish(i));
  }
}

// The raw distance within which half again as many points lie as a core needs,
// if they are as dense as in the lists of `places`.
double NearLists::GuessCore(Range places) const {
  const PointSet& searched = tree_.searched();
  double length = 0;
  for (std::size_t i = places.begin; i < places.end; ++i) {
    length += searched.LengthOf(bounds_[i].floor);
  }
  const double growth =
      1.5 * static_cast<double>(min_samples_) / static_cast<double>(count_ - 1);
  return searched.RawOf(
      length / static_cast<double>(places.size()) *
      std::pow(growth, 1 / static_cast<double>(searched.dimensions())));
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
  if (is_padded) return kInfinity;
  if (!points.has_counts()) {
    if (min_samples_ > count_) return kInfinity;
    if (bounds_[place].ascends) return raw_to(list[min_samples_ - 1]);
  }
  KeyedIndex entries[kMaxNear];
  for (std::size_t i = 0; i < count_; ++i) {
    entries[i] = {raw_to(list[i]), list[i]};
  }
  const auto is_nearer = [](KeyedIndex a, KeyedIndex b) {
    return a.key < b.key;
  };
  if (!std::is_sorted(entries, entries + count_, is_nearer)) {
    std::sort(entries, entries + count_, is_nearer);
  }
  std::size_t nearer = 0;
  for (std::size_t i = 0; i < count_; ++i) {
    nearer += points.count(entries[i].index);
    if (nearer >= min_samples_) return entries[i].key;
  }
  return kInfinity;
}

void NearLists::Sort(Place place) {
  const bool ascends = bounds_[place].ascends;
  if (ascends && min_samples_ == 1) return;
  const PointSet& points = tree_.points();
  Place* const list = &places_[place * count_];
  const double core = points.core(place);
  // So many are known to be no farther than the core distance.
  const std::size_t within =
      ascends && min_samples_ < count_ && !points.has_counts() ? min_samples_
                                                               : 0;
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
