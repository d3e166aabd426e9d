// Hash tables for keys that the input chooses.
//
// Abseil seeds its hash with the address of a global, which in some programs is
// the same in every run, so an input could be made whose keys all collide.

#ifndef MST_BASE_SEEDED_HASH_H_
#define MST_BASE_SEEDED_HASH_H_

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>

#include "mst/base/hash_tables.h"
#include "mst/base/random.h"

namespace mst::internal {

// Each one draws its own seed from the system; a copy keeps it.
class SeededHash {
 public:
  using is_transparent = void;

  SeededHash() noexcept;

  // The seed sends any two numbers to an unknown place and distance, and
  // one step of the generator then spreads each bit over all.
  std::size_t operator()(std::uint64_t number) const {
    return static_cast<std::size_t>(
        Random(number * odd_factor_ + offset_).Next());
  }

  // Takes the text for a polynomial modulo 2^61 - 1, and hashes its value at a
  // random point. Two texts of n bytes agree at no more than n / 7 + 1 points.
  std::size_t operator()(std::string_view text) const;

 private:
  std::uint64_t odd_factor_;
  std::uint64_t offset_;
  std::uint64_t point_;
};

// Its order changes from run to run, so no result may depend on that.
template <typename Key, typename Value>
using SeededMap = absl::flat_hash_map<Key, Value, SeededHash, std::equal_to<>>;

}  // namespace mst::internal

#endif  // MST_BASE_SEEDED_HASH_H_
