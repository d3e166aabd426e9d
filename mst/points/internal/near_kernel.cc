#include "mst/points/internal/near_kernel.h"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <numeric>

#include "absl/base/casts.h"
#include "mst/points/internal/targets.h"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "mst/points/internal/near_kernel.cc"
#include "hwy/foreach_target.h"
#include "hwy/highway.h"
#include "mst/points/internal/lane_walk-inl.h"

HWY_BEFORE_NAMESPACE();
namespace mst::internal::HWY_NAMESPACE {
namespace {

// A *key* is a raw distance whose low 32 bits are replaced by a place, so that
// minima and maxima alone keep a lane's list sorted. The distance is first
// clamped, which makes every key an ordinary double.
template <typename Points>
class NearSearch {
 public:
  static void Run(const KdTree& tree, std::size_t leaf, std::size_t count,
                  KdTree::Place* near, NearBounds* bounds) {
    const Range range = tree.PlacesOf(leaf);
    KdTree::Place places[KdTree::kLeafSize];
    std::iota(places, places + range.size(),
              static_cast<KdTree::Place>(range.begin));
    for (std::size_t i = 0; i < range.size(); i += kLanes) {
      const auto some =
          absl::MakeConstSpan(places, range.size()).subspan(i, kLanes);
      NearSearch search(tree, some, count);
      Walk(tree, leaf, search);
      search.Write(some, near + i * count, bounds + i);
    }
  }

  const Points& points() const { return points_; }

  HWY_INLINE bool Wants(std::size_t /*node*/, Doubles raws) const {
    return !hn::AllFalse(LaneTag(), hn::Lt(raws, reach_));
  }

  // The keys that matter to any lane are picked out first, without a branch.
  void Scan(std::size_t leaf) {
    const Range places = tree_.PlacesOf(leaf);
    Doubles found[KdTree::kLeafSize];
    points_.RawsToPlaces(places, found);
    std::uint32_t wanted = 0;
    for (std::size_t i = places.size(); i-- > 0;) {
      wanted = 2 * wanted + Wants(leaf, found[i]);
    }
    if (wanted == 0) return;
    const Doubles place_bits = Bits(0xFFFFFFFF);
    std::size_t size = 0;
    for (; wanted != 0; wanted &= wanted - 1) {
      const std::size_t i = hwy::Num0BitsBelowLS1Bit_Nonzero32(wanted);
      found[size++] = hn::Or(hn::AndNot(place_bits, Clamped(found[i])),
                             Bits(places.begin + i));
    }
    std::size_t slot = 0;
    for (; slot + 4 <= count_; slot += 4) Insert<4>(slot, found, size);
    for (; slot + 2 <= count_; slot += 2) Insert<2>(slot, found, size);
    if (slot < count_) Insert<1>(slot, found, size);
    const Doubles last = hn::AndNot(place_bits, keys_[count_ - 1]);
    reach_ = hn::IfThenElseZero(hn::Gt(last, All(kLeast)), last);
  }

 private:
  static constexpr double kLeast = std::numeric_limits<double>::min();

  NearSearch(const KdTree& tree, absl::Span<const KdTree::Place> places,
             std::size_t count)
      : points_(tree, places),
        reach_(All(kInfinity)),
        tree_(tree),
        count_(count) {
    for (std::size_t i = 0; i < count; ++i) keys_[i] = reach_;
  }

  static HWY_INLINE Doubles Bits(std::uint64_t bits) {
    return hn::BitCast(LaneTag(),
                       hn::Set(hn::RebindToUnsigned<LaneTag>(), bits));
  }

  static HWY_INLINE Doubles Clamped(Doubles raws) {
    return hn::Min(hn::Max(raws, All(kLeast)),
                   All(std::numeric_limits<double>::max()));
  }

  // Passes `keys` through some slots, which stay in registers meanwhile. What
  // falls out takes their place.
  template <std::size_t kSlots>
  HWY_INLINE void Insert(std::size_t first, Doubles* keys, std::size_t size) {
    Doubles held[kSlots];
#pragma GCC unroll 4
    for (std::size_t slot = 0; slot < kSlots; ++slot) {
      held[slot] = keys_[first + slot];
    }
    for (std::size_t i = 0; i < size; ++i) {
      Doubles key = keys[i];
#pragma GCC unroll 4
      for (Doubles& slot : held) {
        const Doubles larger = hn::Max(slot, key);
        slot = hn::Min(slot, key);
        key = larger;
      }
      keys[i] = key;
    }
#pragma GCC unroll 4
    for (std::size_t slot = 0; slot < kSlots; ++slot) {
      keys_[first + slot] = held[slot];
    }
  }

  void Write(absl::Span<const KdTree::Place> places, KdTree::Place* near,
             NearBounds* bounds) const {
    double lanes[kLanes];
    for (std::size_t slot = 0; slot < count_; ++slot) {
      hn::StoreU(keys_[slot], LaneTag(), lanes);
      for (std::size_t i = 0; i < places.size(); ++i) {
        const auto key = absl::bit_cast<std::uint64_t>(lanes[i]);
        near[i * count_ + slot] =
            key == absl::bit_cast<std::uint64_t>(kInfinity)
                ? places[i]
                : static_cast<KdTree::Place>(key);
      }
    }
    // The place, and fused sums, move a key by less than half of this share.
    const Doubles margin = All(1 + 0x1p-18);
    Doubles ascends = All(1);
    for (std::size_t slot = 1; slot < count_; ++slot) {
      const Doubles least =
          hn::MulAdd(keys_[slot - 1], margin, All(4 * kLeast));
      ascends = hn::IfThenElseZero(hn::Gt(keys_[slot], least), ascends);
    }
    double flags[kLanes];
    hn::StoreU(ascends, LaneTag(), flags);
    hn::StoreU(reach_, LaneTag(), lanes);
    for (std::size_t i = 0; i < places.size(); ++i) {
      // Fused and plain sums differ by far less than this, or by underflow.
      bounds[i] = {std::max(lanes[i] * (1 - 0x1p-40) - 2 * kLeast, 0.0),
                   flags[i] > 0 && lanes[i] < kInfinity};
    }
  }

  const Points points_;
  Doubles keys_[kMaxNear];
  Doubles reach_;  // The raw distance of the last key, rounded down.
  const KdTree& tree_;
  const std::size_t count_;
};

void FindNearKernel(const KdTree& tree, std::size_t leaf, std::size_t count,
                    KdTree::Place* near, NearBounds* bounds) {
  RunFor<NearSearch, Sums::kFused>(tree, leaf, count, near, bounds);
}

}  // namespace
}  // namespace mst::internal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace mst::internal {

HWY_EXPORT(FindNearKernel);

void FindNear(const KdTree& tree, std::size_t leaf, std::size_t count,
              KdTree::Place* near, NearBounds* bounds) {
  HWY_DYNAMIC_DISPATCH(FindNearKernel)(tree, leaf, count, near, bounds);
}

}  // namespace mst::internal
#endif
