#ifndef MST_IO_INTERNAL_TEXT_DIGITS_H_
#define MST_IO_INTERNAL_TEXT_DIGITS_H_

#include <charconv>
#include <cstddef>
#include <cstdint>

#include "absl/numeric/bits.h"

namespace mst::io::internal {

inline constexpr std::size_t kMaxIntegerBytes = 20;

// The eight digits of a number below 10^8, a byte each from the lowest byte up.
// It is split into halves, those into pairs and those into digits, all halves
// and all pairs at once.
inline std::uint64_t EightDigits(std::uint64_t number) {
  const std::uint64_t halves = number / 10000 | number % 10000 << 32;
  const std::uint64_t hundreds = halves * 10486 >> 20 & 0x0000007F0000007F;
  const std::uint64_t pairs = hundreds | (halves - 100 * hundreds) << 16;
  const std::uint64_t tens = pairs * 103 >> 10 & 0x000F000F000F000F;
  return tens | (pairs - 10 * tens) << 8;
}

// Writes all eight; compilers make one store of it.
inline void WriteDigits(std::uint64_t digits, char* out) {
  digits += 0x3030303030303030;
#pragma GCC unroll 8
  for (int i = 0; i < 8; ++i) out[i] = static_cast<char>(digits >> (8 * i));
}

// std::to_chars, without a branch on the number of digits up to eight. `out`
// has room for kMaxIntegerBytes.
inline char* WriteInteger(std::uint64_t number, char* out) {
  if (number >= 100000000) {
    return std::to_chars(out, out + kMaxIntegerBytes, number).ptr;
  }
  const std::uint64_t digits = EightDigits(number);
  const int zeros = absl::countr_zero(digits | std::uint64_t{1} << 56) / 8;
  WriteDigits(digits >> (8 * zeros), out);
  return out + 8 - zeros;
}

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_TEXT_DIGITS_H_
