#ifndef MST_INTERNAL_DIRECTED_PATH_ARCS_H_
#define MST_INTERNAL_DIRECTED_PATH_ARCS_H_

#include <cstddef>
#include <optional>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/graph/edge.h"
#include "mst/internal/directed/arc_heaps.h"

namespace mst::internal {

// A stack of sets of arcs: one for each blob on the path of Edmonds' algorithm.
// Only the top set changes, and only the top sets are merged.
//
// Most sets are tiny. Those lie unsorted in one array, where merging them is
// free and a scan is quicker than a heap. A set that grows moves to a heap.
//
// Where a function takes is_dead(arc), an arc that is dead must stay so.
template <typename Cost>
class PathArcs {
 public:
  using Arc = InArc<Cost>;

  void PushEmptySet() { sets_.emplace_back() = {pile_.size(), Heaps::kEmpty}; }

  // Keeps the lowest `count` sets.
  void Truncate(std::size_t count) {
    pile_.resize(sets_[count].begin);
    sets_.resize(count);
  }

  // Makes one set of those from `first` up. May drop dead arcs.
  template <typename IsDead>
  void MergeFrom(std::size_t first, IsDead is_dead) {
    for (; sets_.size() > first + 1; sets_.pop_back()) {
      Heap& heap = sets_[first].heap;
      heap = heaps_.Meld(heap, sets_.back().heap, is_dead);
    }
  }

  // Adds the `arcs` that is_wanted(arc) to the top set, each lowered by
  // `discount`.
  template <typename IsWanted>
  void Add(absl::Span<const Arc> arcs, Cost discount, IsWanted is_wanted) {
    std::size_t size = pile_.size();
    pile_.resize(size + arcs.size());
    for (const Arc& arc : arcs) {
      pile_[size] = {arc.cost - discount, arc.source, arc.id};
      size += is_wanted(arc);
    }
    pile_.resize(size);
  }

  void Add(const Arc& arc) { pile_.push_back(arc); }

  // Removes the top set's best arc that is not dead, and lowers its others by
  // that arc's cost. Nothing if all are dead. O(log m) amortized.
  template <typename IsDead>
  std::optional<Arc> TakeBest(IsDead is_dead) {
    auto& [begin, heap] = sets_.back();
    if (heap == Heaps::kEmpty && pile_.size() - begin <= kMostToScan) {
      return TakeBestOfPile(begin, is_dead);
    }
    for (std::size_t i = begin; i < pile_.size(); ++i) {
      heaps_.Push(heap, pile_[i]);
    }
    pile_.resize(begin);
    return heaps_.TakeBest(heap, is_dead);
  }

  // As in ArcHeaps, for prefetching. Empty if the top set is small.
  absl::Span<const Arc> Upcoming() const {
    return heaps_.Upcoming(sets_.back().heap);
  }

 private:
  using Heaps = ArcHeaps<Cost>;
  using Heap = typename Heaps::Heap;

  // Chosen by `tools/benchmark variants two-way`.
  static constexpr std::size_t kMostToScan = 64;

  struct Set {
    std::size_t begin;  // In the pile.
    Heap heap;
  };

  // The pile's size if it ends at `begin`.
  std::size_t PlaceOfBest(std::size_t begin) const {
    std::size_t place = begin;
    for (std::size_t i = begin + 1; i < pile_.size(); ++i) {
      if (pile_[place].IsWorseThan(pile_[i])) place = i;
    }
    return place;
  }

  // Each call of is_dead may miss the cache, so the best arc is tried first.
  template <typename IsDead>
  std::optional<Arc> TakeBestOfPile(std::size_t begin, IsDead is_dead) {
    std::size_t place = PlaceOfBest(begin);
    if (place < pile_.size() && is_dead(pile_[place])) {
      DropDead(pile_, begin, is_dead);
      place = PlaceOfBest(begin);
    }
    if (place == pile_.size()) return std::nullopt;
    const Arc best = pile_[place];
    pile_[place] = pile_.back();
    pile_.pop_back();
    for (std::size_t i = begin; i < pile_.size(); ++i) {
      pile_[i].cost = pile_[i].cost - best.cost;
    }
    return best;
  }

  std::vector<Set> sets_;
  HugeVector<Arc> pile_;
  Heaps heaps_;
};

}  // namespace mst::internal

#endif  // MST_INTERNAL_DIRECTED_PATH_ARCS_H_
