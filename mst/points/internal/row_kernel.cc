#include "mst/points/internal/row_kernel.h"

#include <algorithm>

#include "mst/base/prefetch.h"

// Highway compiles this file once for each instruction set. The kernels keep
// vectors in arrays, which those without a fixed size cannot be.
#ifndef HWY_DISABLED_TARGETS
#define HWY_DISABLED_TARGETS \
  (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV | HWY_SSSE3)
#endif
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
  const hn::CappedTag<T, kBlock> d;
  std::size_t count = 0;
  for (std::size_t first = 0; first < entries.size(); first += kBlock) {
    const std::size_t end = std::min(first + kBlock, entries.size());
    if (end == first + kBlock) {
      PrefetchBeyond(&entries[first]);
      PrefetchBeyond(&entries[first + kBlock / 2]);
      auto all_above = hn::FirstN(d, hn::Lanes(d));
      for (std::size_t i = first; i < end; i += hn::Lanes(d)) {
        const auto limit =
            hn::Max(hn::LoadU(d, limits + i), hn::Set(d, least_limit));
        const auto entry = hn::Mul(hn::LoadU(d, &entries[i]), hn::Set(d, sign));
        all_above = hn::And(all_above, hn::Gt(entry, limit));
      }
      if (hn::AllTrue(d, all_above)) continue;
    }
    for (std::size_t i = first; i < end; ++i) {
      found[count] = static_cast<std::uint32_t>(i);
      count += !(entries[i] * sign > std::max(limits[i], least_limit));
    }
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
