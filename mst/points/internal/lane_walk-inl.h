// A walk through a KdTree by several points of one leaf together, one in each
// lane of a vector. They want nearly the same nodes, so this costs little more
// than the walk of one.
//
// Highway includes this file once for each instruction set, hence the guard.

#if defined(MST_POINTS_INTERNAL_LANE_WALK_INL_H_) == defined(HWY_TARGET_TOGGLE)
#ifdef MST_POINTS_INTERNAL_LANE_WALK_INL_H_
#undef MST_POINTS_INTERNAL_LANE_WALK_INL_H_
#else
#define MST_POINTS_INTERNAL_LANE_WALK_INL_H_
#endif

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "absl/numeric/bits.h"
#include "absl/types/span.h"
#include "hwy/highway.h"
#include "mst/base/select.h"
#include "mst/points/internal/kd_tree.h"

HWY_BEFORE_NAMESPACE();
namespace mst::internal::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using LaneTag = hn::CappedTag<double, 8>;
using Doubles = hn::Vec<LaneTag>;

inline constexpr std::size_t kLanes = hn::MaxLanes(LaneTag());

HWY_INLINE Doubles All(double value) { return hn::Set(LaneTag(), value); }

enum class Sums {
  kExact,  // By the very operations of PointSet::Raw.
  kFused,  // Faster, and off by a few roundings.
};

// The raw distances from the lanes' points. With the usual dimensions fixed,
// those stay in registers.
template <Sums kSums, Terms kTerms, std::size_t kFixedDimensions>
class LanePoints {
 public:
  // The last of `places` also fills the spare lanes.
  LanePoints(const KdTree& tree, absl::Span<const KdTree::Place> places)
      : rows_(tree.searched().row(0)),
        boxes_(tree.low(0)),
        dimensions_(tree.searched().dimensions()) {
    for (std::size_t k = 0; k < dimensions(); ++k) {
      double lanes[kLanes];
      for (std::size_t i = 0; i < kLanes; ++i) {
        lanes[i] =
            tree.searched().row(places[std::min(i, places.size() - 1)])[k];
      }
      coordinates_[k] = hn::LoadU(LaneTag(), lanes);
    }
  }

  // To each place of `leaf`. The last place also fills the rest of kLeafSize.
  HWY_INLINE void RawsToPlaces(Range leaf, Doubles* raws) const {
    constexpr std::size_t kAtOnce = 8;
    for (std::size_t i = 0; i < KdTree::kLeafSize; i += kAtOnce) {
      Measure<kAtOnce>(rows_, dimensions(), leaf.begin + i, leaf.end - 1,
                       raws + i,
                       [this](std::size_t k, const double* row)
                           HWY_ATTR { return Apart(k, row[k]); });
    }
  }

  // To kCount nodes from `first` on. Those up to `last` have points, and `last`
  // stands for the others.
  template <std::size_t kCount>
  HWY_INLINE void RawsToNodes(std::size_t first, std::size_t last,
                              Doubles* raws) const {
    Measure<kCount>(boxes_, 2 * dimensions(), first, last, raws,
                    [this](std::size_t k, const double* box)
                        HWY_ATTR { return Apart(k, box); });
  }

 private:
  std::size_t dimensions() const {
    return kFixedDimensions > 0 ? kFixedDimensions : dimensions_;
  }

  // The sums are made side by side, so that none waits for its last term.
  template <std::size_t kCount, typename ApartFrom>
  HWY_INLINE void Measure(const double* table, std::size_t stride,
                          std::size_t first, std::size_t last, Doubles* raws,
                          ApartFrom apart) const {
    const double* entries[kCount];
    Doubles sums[kCount];
#pragma GCC unroll 8
    for (std::size_t i = 0; i < kCount; ++i) {
      entries[i] = table + stride * Min(first + i, last);
      sums[i] = Term(apart(0, entries[i]));
    }
    const std::size_t end = dimensions();
#pragma GCC unroll 2
    for (std::size_t k = 1; k < end; ++k) {
#pragma GCC unroll 8
      for (std::size_t i = 0; i < kCount; ++i) {
        sums[i] = AddTerm(apart(k, entries[i]), sums[i]);
      }
    }
#pragma GCC unroll 8
    for (std::size_t i = 0; i < kCount; ++i) raws[i] = sums[i];
  }

  HWY_INLINE Doubles Apart(std::size_t k, double coordinate) const {
    return hn::Sub(coordinates_[k], All(coordinate));
  }

  HWY_INLINE Doubles Apart(std::size_t k, const double* box) const {
    return hn::Sub(coordinates_[k],
                   hn::Min(hn::Max(coordinates_[k], All(box[k])),
                           All(box[dimensions() + k])));
  }

  static HWY_INLINE Doubles Term(Doubles apart) {
    return kTerms == Terms::kSquares ? hn::Mul(apart, apart) : hn::Abs(apart);
  }

  static HWY_INLINE Doubles AddTerm(Doubles apart, Doubles sum) {
    return kSums == Sums::kFused && kTerms == Terms::kSquares
               ? hn::MulAdd(apart, apart, sum)
               : hn::Add(sum, Term(apart));
  }

  const double* rows_;
  const double* boxes_;
  std::size_t dimensions_;
  Doubles coordinates_[kFixedDimensions > 0 ? kFixedDimensions
                                            : KdTree::kMaxDimensions];
};

inline constexpr std::size_t kFlatLeaves = 8;

// Scans the wanted ones among `count` leaves, at most kFlatLeaves. Measuring
// them all takes less time than the branches that the nodes above them would
// mispredict.
template <typename Search>
void ScanLeaves(const KdTree& tree, std::size_t first, std::size_t count,
                Search& search) {
  Doubles raws[kFlatLeaves];
  std::uint32_t wanted = 0;
  const std::size_t end = tree.first_leaf() + tree.num_leaves();
  search.points().template RawsToNodes<kFlatLeaves>(first, end - 1, raws);
  for (std::size_t i = std::min(count, end - first); i-- > 0;) {
    wanted = 2 * wanted + search.Wants(first + i, raws[i]);
  }
  for (; wanted != 0; wanted &= wanted - 1) {
    const std::size_t i = hwy::Num0BitsBelowLS1Bit_Nonzero32(wanted);
    if (search.Wants(first + i, raws[i])) search.Scan(first + i);
  }
}

// Both children are measured before either branch, which may be mispredicted.
// The one that is nearer to more lanes comes first, or else that of lower ids.
template <typename Search>
void Descend(const KdTree& tree, std::size_t node, Search& search) {
  if (node >= tree.first_leaf()) return search.Scan(node);
  if (node * kFlatLeaves >= tree.first_leaf()) {
    const std::size_t count = tree.first_leaf() >> (absl::bit_width(node) - 1);
    return ScanLeaves(tree, node * count, count, search);
  }
  const std::size_t left = 2 * node;
  if (tree.is_empty(left + 1)) return Descend(tree, left, search);
  Doubles raws[2];
  search.points().template RawsToNodes<2>(left, left + 1, raws);
  const std::size_t first =
      2 * hn::CountTrue(LaneTag(), hn::Lt(raws[0], raws[1])) <
      2 * hn::CountTrue(LaneTag(), hn::Lt(raws[1], raws[0])) +
          (tree.least_id(left + 1) < tree.least_id(left));
  for (const std::size_t side : {first, 1 - first}) {
    if (search.Wants(left + side, raws[side])) {
      Descend(tree, left + side, search);
    }
  }
}

// From `leaf` outwards, enters each node if search.Wants(node, the raw
// distances to it from search.points()), and calls search.Scan(leaf) on the
// leaves.
template <typename Search>
void Walk(const KdTree& tree, std::size_t leaf, Search& search) {
  search.Scan(leaf);
  for (std::size_t node = leaf; node > 1; node /= 2) {
    const std::size_t other = node ^ 1;
    if (tree.is_empty(other)) continue;
    Doubles raws;
    search.points().template RawsToNodes<1>(other, other, &raws);
    if (search.Wants(other, raws)) Descend(tree, other, search);
  }
}

// Calls Search<the LanePoints that suit `tree`>::Run(tree, arguments...).
template <template <typename> class Search, Sums kSums, typename... Arguments>
void RunFor(const KdTree& tree, Arguments&... arguments) {
  constexpr Terms kSquares = Terms::kSquares;
  if (tree.searched().terms() == Terms::kAbsolutes) {
    return Search<LanePoints<kSums, Terms::kAbsolutes, 0>>::Run(tree,
                                                                arguments...);
  }
  switch (tree.searched().dimensions()) {
    case 2:
      return Search<LanePoints<kSums, kSquares, 2>>::Run(tree, arguments...);
    case 3:
      return Search<LanePoints<kSums, kSquares, 3>>::Run(tree, arguments...);
    case 4:
      return Search<LanePoints<kSums, kSquares, 4>>::Run(tree, arguments...);
    case 5:
      return Search<LanePoints<kSums, kSquares, 5>>::Run(tree, arguments...);
    default:
      return Search<LanePoints<kSums, kSquares, 0>>::Run(tree, arguments...);
  }
}

}  // namespace mst::internal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif  // MST_POINTS_INTERNAL_LANE_WALK_INL_H_
