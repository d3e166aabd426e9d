#ifndef MST_BASE_WIDE_UINT_H_
#define MST_BASE_WIDE_UINT_H_

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include "absl/numeric/int128.h"

namespace mst::internal {

// An unsigned integer of so many 64-bit words, with just what sums need.
template <std::size_t kWords>
class WideUint {
 public:
  WideUint() = default;
  explicit WideUint(std::uint64_t value) : words_{value} {}

  friend WideUint operator+(const WideUint& a, const WideUint& b) {
    return a.Plus(b, /*flip=*/0, /*carry=*/0);
  }
  friend WideUint operator-(const WideUint& a, const WideUint& b) {
    return a.Plus(b, /*flip=*/~std::uint64_t{0}, /*carry=*/1);
  }

  // Requires 0 <= bits < 64 kWords.
  WideUint operator<<(int bits) const {
    const auto whole = static_cast<std::size_t>(bits) / 64;
    WideUint result;
    absl::uint128 pending = 0;
    for (std::size_t i = whole; i < kWords; ++i, pending >>= 64) {
      pending |= absl::uint128(words_[i - whole]) << bits % 64;
      result.words_[i] = absl::Uint128Low64(pending);
    }
    return result;
  }

  friend bool operator==(const WideUint& a, const WideUint& b) {
    return a.words_ == b.words_;
  }
  friend bool operator<(const WideUint& a, const WideUint& b) {
    return std::lexicographical_compare(a.words_.rbegin(), a.words_.rend(),
                                        b.words_.rbegin(), b.words_.rend());
  }

 private:
  WideUint Plus(const WideUint& other, std::uint64_t flip,
                absl::uint128 carry) const {
    WideUint result;
    for (std::size_t i = 0; i < kWords; ++i, carry >>= 64) {
      carry += absl::uint128(words_[i]) + (other.words_[i] ^ flip);
      result.words_[i] = absl::Uint128Low64(carry);
    }
    return result;
  }

  std::array<std::uint64_t, kWords> words_ = {};  // The lowest first.
};

}  // namespace mst::internal

#endif  // MST_BASE_WIDE_UINT_H_
