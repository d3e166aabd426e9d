#ifndef MST_BASE_COUNT_BITS_H_
#define MST_BASE_COUNT_BITS_H_

#include <cstdint>

namespace mst::internal {

// absl::popcount is a call where the instruction cannot be relied on.
inline std::uint32_t CountBits(std::uint32_t bits) {
  bits -= bits >> 1 & 0x55555555;
  bits = (bits & 0x33333333) + (bits >> 2 & 0x33333333);
  return ((bits + (bits >> 4)) & 0x0F0F0F0F) * 0x01010101 >> 24;
}

}  // namespace mst::internal

#endif  // MST_BASE_COUNT_BITS_H_
