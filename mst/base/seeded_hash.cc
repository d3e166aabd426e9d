#include "mst/base/seeded_hash.h"

#include "absl/numeric/int128.h"

namespace mst::internal {
namespace {

constexpr int kPrimeBits = 61;
constexpr std::uint64_t kPrime = (std::uint64_t{1} << kPrimeBits) - 1;

// So many bytes make a coefficient below the prime.
constexpr std::size_t kCoefficientBytes = 7;

// Of up to kCoefficientBytes bytes; different for any others that are as many.
// Two loads that may overlap save a loop whose length cannot be predicted.
std::uint64_t Coefficient(std::string_view bytes) {
  const auto byte = [bytes](std::size_t i) -> std::uint64_t {
    return static_cast<unsigned char>(bytes[i]);
  };
  const auto four = [&byte](std::size_t i) {
    return byte(i) | byte(i + 1) << 8 | byte(i + 2) << 16 | byte(i + 3) << 24;
  };
  const std::size_t size = bytes.size();
  if (size >= 4) return four(0) | four(size - 4) << 8 * (size - 4);
  return byte(0) | byte(size / 2) << 8 | byte(size - 1) << 16;
}

// Congruent to value * point. For value < 2^63 and point < 2^59 it is below
// 2^62, which leaves room to add a coefficient.
std::uint64_t Multiply(std::uint64_t value, std::uint64_t point) {
  const absl::uint128 product = absl::uint128(value) * point;
  return (absl::Uint128Low64(product) & kPrime) +
         absl::Uint128Low64(product >> kPrimeBits);
}

}  // namespace

SeededHash::SeededHash() noexcept {
  Random random(FreshSeed());
  odd_factor_ = random.Next() | 1;
  offset_ = random.Next();
  point_ = random.Next() >> 5;
}

std::size_t SeededHash::operator()(std::string_view text) const {
  std::uint64_t value = text.size();
  for (std::size_t i = 0; i < text.size(); i += kCoefficientBytes) {
    value = Multiply(value, point_) +
            Coefficient(text.substr(i, kCoefficientBytes));
  }
  return (*this)(value);
}

}  // namespace mst::internal
