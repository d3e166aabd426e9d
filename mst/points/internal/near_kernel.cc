#include "mst/points/internal/near_kernel.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>

#include "absl/base/casts.h"

// Highway compiles this file once for each instruction set. The kernels keep
// vectors in arrays, which those without a fixed size cannot be.
#ifndef HWY_DISABLED_TARGETS
#define HWY_DISABLED_TARGETS \
  (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV | HWY_SSSE3)
#endif
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "mst/points/internal/near_kernel.cc"
#include "hwy/foreach_target.h"
#include "hwy/highway.h"

HWY_BEFORE_NAMESPACE();
namespace mst::internal::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

// Each lane has one point of the leaf, and all walk the tree together.
//
// A *key* is a raw distance whose low 32 bits are replaced by a place, so that
// minima and maxima alone keep a lane's list sorted. Sums start from the least
// normal number and end below infinity, which keeps every key an ordinary
// double.
template <Terms kTerms, std::size_t kFixedDimensions>
class NearSearch {
 public:
  static constexpr std::size_t kLanes =
      hn::MaxLanes(hn::CappedTag<double, 8>());

  NearSearch(const KdTree& tree, Range places, std::size_t count)
      : tree_(tree), places_(places), count_(count) {
    for (std::size_t k = 0; k < dimensions(); ++k) {
      double lanes[kLanes];
      for (std::size_t i = 0; i < kLanes; ++i) {
        lanes[i] =
            tree.points().row(std::min(places.begin + i, places.end - 1))[k];
      }
      coordinates_[k] = hn::LoadU(d_, lanes);
    }
    for (std::size_t i = 0; i < count; ++i) keys_[i] = hn::Set(d_, kInfinity);
    reach_ = hn::Set(d_, kInfinity);
  }

  void Run(std::size_t leaf) {
    Scan(leaf);
    for (std::size_t node = leaf; node > 1; node /= 2) {
      if (IsInReach(DistanceTo(node ^ 1))) Descend(node ^ 1);
    }
  }

  void Write(KdTree::Place* near, double* floors) const {
    double lanes[kLanes];
    for (std::size_t slot = 0; slot < count_; ++slot) {
      hn::StoreU(keys_[slot], d_, lanes);
      for (std::size_t i = 0; i < places_.size(); ++i) {
        near[i * count_ + slot] = static_cast<KdTree::Place>(
            lanes[i] == kInfinity ? places_.begin + i
                                  : absl::bit_cast<std::uint64_t>(lanes[i]));
      }
    }
    // Fused and plain sums differ by far less than this share, or by underflow.
    hn::StoreU(reach_, d_, lanes);
    for (std::size_t i = 0; i < places_.size(); ++i) {
      floors[i] = std::max(lanes[i] * (1 - 0x1p-40) - 2 * kLeast, 0.0);
    }
  }

 private:
  using Tag = hn::CappedTag<double, 8>;
  using Vector = hn::Vec<Tag>;

  static constexpr double kLeast = std::numeric_limits<double>::min();

  std::size_t dimensions() const {
    return kFixedDimensions > 0 ? kFixedDimensions
                                : tree_.points().dimensions();
  }

  HWY_INLINE Vector Bits(std::uint64_t bits) const {
    return hn::BitCast(d_, hn::Set(hn::RebindToUnsigned<Tag>(), bits));
  }

  HWY_INLINE Vector AddTerm(Vector apart, Vector sum) const {
    if constexpr (kTerms == Terms::kSquares) {
      return hn::MulAdd(apart, apart, sum);
    }
    return hn::Add(hn::Abs(apart), sum);
  }

  HWY_INLINE Vector Capped(Vector sum) const {
    return hn::Min(sum, hn::Set(d_, std::numeric_limits<double>::max()));
  }

  HWY_INLINE Vector DistanceTo(std::size_t node) const {
    if (tree_.is_empty(node)) return hn::Set(d_, kInfinity);
    const std::size_t width = dimensions();
    const double* const box = tree_.low(node);
    Vector sum = hn::Set(d_, kLeast);
#pragma GCC unroll 6
    for (std::size_t k = 0; k < width; ++k) {
      const Vector nearest =
          hn::Min(hn::Max(coordinates_[k], hn::Set(d_, box[k])),
                  hn::Set(d_, box[width + k]));
      sum = AddTerm(hn::Sub(nearest, coordinates_[k]), sum);
    }
    return Capped(sum);
  }

  HWY_INLINE bool IsInReach(Vector raw) const {
    return !hn::AllFalse(d_, hn::Lt(raw, reach_));
  }

  // Both children are measured before either branch, which may be mispredicted.
  void Descend(std::size_t node) {
    if (node >= tree_.first_leaf()) return Scan(node);
    const Vector raws[] = {DistanceTo(2 * node), DistanceTo(2 * node + 1)};
    const std::size_t near =
        2 * hn::CountTrue(d_, hn::Lt(raws[1], raws[0])) > kLanes;
    if (IsInReach(raws[near])) Descend(2 * node + near);
    if (IsInReach(raws[1 - near])) Descend(2 * node + 1 - near);
  }

  // The keys that matter to any lane are picked out first, without a branch.
  void Scan(std::size_t leaf) {
    const Range places = tree_.PlacesOf(leaf);
    const std::size_t width = dimensions();
    const Vector place_bits = Bits(0xFFFFFFFF);
    const double* row = tree_.points().row(places.begin);
    Vector found[KdTree::kLeafSize];
    std::size_t size = 0;
    for (std::size_t place = places.begin; place < places.end; ++place) {
      Vector sum = hn::Set(d_, kLeast);
#pragma GCC unroll 6
      for (std::size_t k = 0; k < width; ++k) {
        sum = AddTerm(hn::Sub(coordinates_[k], hn::Set(d_, *row++)), sum);
      }
      sum = Capped(sum);
      found[size] = hn::Or(hn::AndNot(place_bits, sum), Bits(place));
      size += IsInReach(sum);
    }
    for (std::size_t i = 0; i < size; ++i) {
      Vector key = found[i];
      for (std::size_t slot = 0; slot < count_; ++slot) {
        const Vector held = keys_[slot];
        keys_[slot] = hn::Min(held, key);
        key = hn::Max(held, key);
      }
    }
    reach_ = hn::AndNot(place_bits, keys_[count_ - 1]);
  }

  const Tag d_ = {};
  const KdTree& tree_;
  const Range places_;
  const std::size_t count_;
  Vector coordinates_[KdTree::kMaxDimensions];
  Vector keys_[kMaxNear];
  Vector reach_;  // The raw distance of the last key, rounded down.
};

template <Terms kTerms, std::size_t kFixedDimensions = 0>
void SearchLeaf(const KdTree& tree, std::size_t leaf, std::size_t count,
                KdTree::Place* near, double* floors) {
  using Search = NearSearch<kTerms, kFixedDimensions>;
  const Range places = tree.PlacesOf(leaf);
  for (std::size_t i = 0; i < places.size(); i += Search::kLanes) {
    const std::size_t begin = places.begin + i;
    Search search(tree, {begin, std::min(begin + Search::kLanes, places.end)},
                  count);
    search.Run(leaf);
    search.Write(near + i * count, floors + i);
  }
}

void FindNearKernel(const KdTree& tree, std::size_t leaf, std::size_t count,
                    KdTree::Place* near, double* floors) {
  // With the usual dimensions fixed, the coordinates stay in registers.
  constexpr Terms kSquares = Terms::kSquares;
  constexpr std::array kByDimensions = {
      &SearchLeaf<kSquares>,    &SearchLeaf<kSquares>,
      &SearchLeaf<kSquares, 2>, &SearchLeaf<kSquares, 3>,
      &SearchLeaf<kSquares, 4>, &SearchLeaf<kSquares, 5>};
  const std::size_t dimensions = tree.points().dimensions();
  const auto search =
      tree.points().terms() == Terms::kAbsolutes
          ? SearchLeaf<Terms::kAbsolutes>
          : kByDimensions[dimensions < kByDimensions.size() ? dimensions : 0];
  search(tree, leaf, count, near, floors);
}

}  // namespace
}  // namespace mst::internal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace mst::internal {

HWY_EXPORT(FindNearKernel);

void FindNear(const KdTree& tree, std::size_t leaf, std::size_t count,
              KdTree::Place* near, double* floors) {
  HWY_DYNAMIC_DISPATCH(FindNearKernel)(tree, leaf, count, near, floors);
}

}  // namespace mst::internal
#endif
