#include "mst/internal/directed/fixed_point.h"
#include <algorithm>
#include <utility>
#include "absl/numeric/bits.h"

namespace mst::internal {

void FixedPoint::Finish(std::uint64_t max_terms) {
  const auto lowest_place = [this](std::size_t exponent) {
    const std::size_t far_above = exponent == kInfinite ? 64 : 0;
    return exponent + far_above +
           static_cast<std::size_t>(absl::countr_zero(used_[exponent]));
  };
  constexpr std::size_t kPlaces = kInfinite + 128;
  std::array<bool, kPlaces> is_used = {};
  for (std::size_t exponent = 1; exponent <= kInfinite; ++exponent) {
    if (used_[exponent] == 0) continue;
    const std::uint64_t bits =
        used_[exponent] >> absl::countr_zero(used_[exponent]);
    std::fill_n(&is_used[lowest_place(exponent)], absl::bit_width(bits), true);
  }

  // The difference of two sums has twice their terms.
  const auto longest_run = static_cast<int>(absl::bit_width(2 * max_terms));
  std::array<int, kPlaces> kept_places = {};
  int run = 0;
  for (std::size_t place = 0; place < kPlaces; ++place) {
    if (is_used[place]) {
      kept_places[place] = magnitude_bits_ + std::exchange(run, 0);
      magnitude_bits_ = kept_places[place] + 1;
    } else if (magnitude_bits_ > 0) {
      run = std::min(run + 1, longest_run);
    }
  }
  for (std::size_t exponent = 1; exponent <= kInfinite; ++exponent) {
    if (used_[exponent] == 0) continue;
    shifts_[exponent] = kept_places[lowest_place(exponent)] -
                        absl::countr_zero(used_[exponent]);
  }
}

}  // namespace mst::internal
