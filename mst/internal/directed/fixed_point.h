#ifndef MST_INTERNAL_DIRECTED_FIXED_POINT_H_
#define MST_INTERNAL_DIRECTED_FIXED_POINT_H_

#include <array>
#include <cstddef>
#include <cstdint>

#include "absl/base/casts.h"

namespace mst::internal {

// Turns some doubles into unsigned integers whose sums compare exactly as
// theirs do, for sums of equally many terms.
//
// The integers have only the binary places that some double uses. A run of
// unused places is cut short, to what no sum can carry across. An infinity is a
// place of its own above all others, so it outweighs any finite sum, and two of
// opposite signs cancel.
class FixedPoint {
 public:
  // No integer takes more bits, for up to 2^32 terms.
  static constexpr int kMaxBits = 2140;

  // Each value has to be added before Finish.
  void Add(double value) {
    const Parts parts = PartsOf(value);
    used_[parts.exponent] |= parts.mantissa;
  }

  void Finish(std::uint64_t max_terms);

  int bits() const { return magnitude_bits_ + 1; }

  template <typename Uint>
  Uint Convert(double value) const {
    const auto [exponent, mantissa] = PartsOf(value);
    const int shift = shifts_[exponent];
    const Uint magnitude =
        shift < 0 ? Uint(mantissa >> -shift) : Uint(mantissa) << shift;
    const Uint zero = Uint(1) << magnitude_bits_;
    return value < 0 ? zero - magnitude : zero + magnitude;
  }

 private:
  static constexpr std::size_t kInfinite = 2047;

  // The magnitude is the mantissa times 2 to the exponent, but for a constant.
  struct Parts {
    std::size_t exponent;
    std::uint64_t mantissa;
  };

  static Parts PartsOf(double value) {
    constexpr std::uint64_t kLeadingBit = std::uint64_t{1} << 52;
    const auto bits = absl::bit_cast<std::uint64_t>(value);
    const std::size_t exponent = bits >> 52 & kInfinite;
    const std::uint64_t fraction = bits % kLeadingBit;
    return exponent == 0 ? Parts{1, fraction}
                         : Parts{exponent, kLeadingBit | fraction};
  }

  // By exponent: the bits of its mantissas, and how far those are to be
  // shifted.
  std::array<std::uint64_t, kInfinite + 1> used_ = {};
  std::array<int, kInfinite + 1> shifts_ = {};
  int magnitude_bits_ = 0;
};

}  // namespace mst::internal

#endif  // MST_INTERNAL_DIRECTED_FIXED_POINT_H_
