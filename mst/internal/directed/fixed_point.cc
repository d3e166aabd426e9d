#include "mst/internal/directed/fixed_point.h"

#include <algorithm>

#include "absl/container/inlined_vector.h"
#include "absl/numeric/bits.h"

namespace mst::internal {

void FixedPoint::Finish(std::uint64_t max_terms) {
  // The binary places that the values of one exponent use.
  struct Places {
    std::size_t exponent;
    int origin;  // Of the mantissa's last bit.
    int begin;
    int end;
  };
  absl::InlinedVector<Places, 64> all;
  for (std::size_t exponent = 1; exponent <= kInfinite; ++exponent) {
    const std::uint64_t bits = used_[exponent];
    if (bits == 0) continue;
    const int origin =
        static_cast<int>(exponent) + (exponent == kInfinite ? 64 : 0);
    all.push_back({exponent, origin, origin + absl::countr_zero(bits),
                   origin + static_cast<int>(absl::bit_width(bits))});
  }
  if (all.empty()) return;
  std::sort(all.begin(), all.end(),
            [](const Places& a, const Places& b) { return a.begin < b.begin; });

  // The difference of two sums has twice their terms.
  const auto longest_run = static_cast<int>(absl::bit_width(2 * max_terms));
  int dropped = all[0].begin;
  int end = dropped;
  for (const Places& places : all) {
    dropped += std::max(0, places.begin - end - longest_run);
    end = std::max(end, places.end);
    shifts_[places.exponent] = places.origin - dropped;
  }
  magnitude_bits_ = end - dropped;
}

}  // namespace mst::internal
