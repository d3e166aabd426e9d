#ifndef MST_BASE_RANDOM_H_
#define MST_BASE_RANDOM_H_

#include <cstddef>
#include <cstdint>

namespace mst::internal {

// SplitMix64, of Steele, Lea and Flood. Unlike the standard engines it costs
// nothing to seed, and unlike Abseil's it repeats from one run to the next.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t Next() {
    std::uint64_t bits = state_ += 0x9E3779B97F4A7C15;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
    return bits ^ (bits >> 31);
  }

  // In [0, bound), for a bound of at most 2^32.
  std::uint32_t Below(std::size_t bound) {
    return static_cast<std::uint32_t>((Next() >> 32) * bound >> 32);
  }

  // In (0, 1].
  double Fraction() {
    return static_cast<double>((Next() >> 11) + 1) * 0x1p-53;
  }

 private:
  std::uint64_t state_;
};

// A seed that no input can foresee. It cannot fail, and keeps no state.
std::uint64_t FreshSeed();

}  // namespace mst::internal

#endif  // MST_BASE_RANDOM_H_
