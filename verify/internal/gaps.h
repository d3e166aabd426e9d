// Distances between built-in numbers that neither overflow nor round.

#ifndef MST_VERIFY_INTERNAL_GAPS_H_
#define MST_VERIFY_INTERNAL_GAPS_H_

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <tuple>
#include <type_traits>
#include <utility>

#include "absl/numeric/int128.h"

namespace mst::internal {

// Unlike std::is_integral, true of 128-bit integers in every dialect.
template <typename W>
inline constexpr bool kIsInteger =
    !std::is_class_v<W>
        ? std::numeric_limits<W>::is_integer
        : std::is_same_v<W, absl::int128> || std::is_same_v<W, absl::uint128>;

template <typename W>
inline constexpr bool kIsReal =
    std::is_same_v<W, float> || std::is_same_v<W, double> ||
    std::is_same_v<W, long double>;

template <typename W>
auto IntegerGap(W a, W b) {
  using Gap = std::conditional_t<sizeof(W) <= 8, std::uint64_t, absl::uint128>;
  return static_cast<Gap>(std::max(a, b)) - static_cast<Gap>(std::min(a, b));
}

// Compares as the exact distance does: its scale (ordinary, too large for W, or
// infinite), the rounded difference, and what the rounding lost.
template <typename W>
std::tuple<int, W, W> RealGap(W a, W b) {
  if (a == b) return {0, 0, 0};
  if (std::isinf(a) || std::isinf(b)) return {2, 0, 0};
  W large = std::max(a, b);
  W small = -std::min(a, b);
  if (std::abs(large) < std::abs(small)) std::swap(large, small);
  const bool overflows = std::isinf(large + small);
  if (overflows) {
    large /= 2;
    small /= 2;
  }
  const W sum = large + small;  // Dekker's Fast2Sum.
  return {overflows, sum, small - (sum - large)};
}

}  // namespace mst::internal

#endif  // MST_VERIFY_INTERNAL_GAPS_H_
