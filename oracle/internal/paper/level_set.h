// Sets of levels, as the bits of one word.

#ifndef MST_ORACLE_INTERNAL_PAPER_LEVEL_SET_H_
#define MST_ORACLE_INTERNAL_PAPER_LEVEL_SET_H_

#include <cstddef>
#include <cstdint>

#include "absl/numeric/bits.h"
#include "mst/base/sparse_table.h"

namespace mst::internal {

using LevelSet = std::uint64_t;

inline constexpr std::size_t kMaxLevelsInASet = 64;

inline LevelSet Only(std::size_t level) { return LevelSet{1} << level; }

// For a level from 0 to 63.
inline LevelSet LevelsUpTo(std::size_t level) {
  return ~LevelSet{0} >> (63 - level);
}

// Requires that `set` has a level that is not above `level`.
inline unsigned HighestUpTo(LevelSet set, std::size_t level) {
  return FloorLog2(set & LevelsUpTo(level));
}

// The level that has half of `set` under it, rounded down, in constant time.
// Requires that the set is not empty.
inline unsigned Median(LevelSet set) {
  constexpr std::uint64_t kOnes = 0x0101010101010101;
  std::uint64_t counts = set - (set >> 1 & 0x55 * kOnes);
  counts = (counts & 0x33 * kOnes) + (counts >> 2 & 0x33 * kOnes);
  // Each byte of `sums` counts the levels in that byte and in the lower ones.
  const std::uint64_t sums = ((counts + (counts >> 4)) & 0x0F * kOnes) * kOnes;
  const std::uint64_t half = sums >> 57;
  const std::uint64_t within_half = ((half + 0x80) * kOnes - sums) >> 7 & kOnes;
  const auto skipped = static_cast<unsigned>(8 * (within_half * kOnes >> 56));
  set >>= skipped;
  for (std::uint64_t under = sums << 8 >> skipped & 0xFF; under < half;
       ++under) {
    set &= set - 1;  // At most seven times.
  }
  return skipped + static_cast<unsigned>(absl::countr_zero(set));
}

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_PAPER_LEVEL_SET_H_
