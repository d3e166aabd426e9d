#include "mst/points/internal/row_kernel.h"

#include <algorithm>

#include "mst/base/prefetch.h"
#include "mst/points/internal/targets.h"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "mst/points/internal/row_kernel.cc"
#include "hwy/foreach_target.h"
#include "hwy/highway.h"

HWY_BEFORE_NAMESPACE();
namespace mst::internal::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

template <typename T>
std::size_t Find(absl::Span<const T> entries, T sign, const T* limits,
                 T least_limit, std::uint32_t* found) {
  constexpr std::size_t kBlock = 2 * kCacheLine / sizeof(T);
  constexpr std::size_t kLead = 4096;
  const hn::CappedTag<T, 16> d;
  const auto are_above = [&](std::size_t i) HWY_ATTR {
    return hn::Gt(hn::Mul(hn::LoadU(d, &entries[i]), hn::Set(d, sign)),
                  hn::Max(hn::LoadU(d, limits + i), hn::Set(d, least_limit)));
  };
  std::size_t count = 0;
  std::size_t first = 0;
  for (; first + kBlock <= entries.size(); first += kBlock) {
    PrefetchBeyond(&entries[first], kLead);
    PrefetchBeyond(&entries[first + kBlock / 2], kLead);
    std::uint32_t within = 0;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < kBlock; i += hn::MaxLanes(d)) {
      std::uint8_t bytes[8] = {};
      hn::StoreMaskBits(d, hn::Not(are_above(first + i)), bytes);
      within |= static_cast<std::uint32_t>(bytes[0] | bytes[1] << 8) << i;
    }
    for (; within != 0; within &= within - 1) {
      found[count++] = static_cast<std::uint32_t>(
          first + hwy::Num0BitsBelowLS1Bit_Nonzero32(within));
    }
  }
  for (std::size_t i = first; i < entries.size(); ++i) {
    found[count] = static_cast<std::uint32_t>(i);
    count += !(entries[i] * sign > std::max(limits[i], least_limit));
  }
  return count;
}

std::size_t FindFloats(absl::Span<const float> entries, float sign,
                       const float* limits, float least_limit,
                       std::uint32_t* found) {
  return Find(entries, sign, limits, least_limit, found);
}

std::size_t FindDoubles(absl::Span<const double> entries, double sign,
                        const double* limits, double least_limit,
                        std::uint32_t* found) {
  return Find(entries, sign, limits, least_limit, found);
}

}  // namespace
}  // namespace mst::internal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace mst::internal {

HWY_EXPORT(FindFloats);
HWY_EXPORT(FindDoubles);

std::size_t FindEntries(absl::Span<const float> entries, float sign,
                        const float* limits, float least_limit,
                        std::uint32_t* found) {
  return HWY_DYNAMIC_DISPATCH(FindFloats)(entries, sign, limits, least_limit,
                                          found);
}

std::size_t FindEntries(absl::Span<const double> entries, double sign,
                        const double* limits, double least_limit,
                        std::uint32_t* found) {
  return HWY_DYNAMIC_DISPATCH(FindDoubles)(entries, sign, limits, least_limit,
                                           found);
}

}  // namespace mst::internal
#endif
