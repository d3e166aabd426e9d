#ifndef MST_BOOST_INTERNAL_SALTED_HASH_H_
#define MST_BOOST_INTERNAL_SALTED_HASH_H_

#include <cstddef>
#include <cstdint>
#include <random>

#include "absl/container/flat_hash_map.h"
#include "absl/hash/hash.h"

namespace mst::bgl::internal {

// A hash that is drawn anew in each process, so that no input collides in every
// run. Abseil's own seed is an address, which is fixed in a static executable.
class SaltedHash {
 public:
  std::size_t operator()(std::uint64_t key) const {
    return absl::HashOf(salt_, key, salt_);
  }

 private:
  static std::uint64_t Salt() {
    static const std::uint64_t salt = [] {
      std::random_device device;
      return std::uniform_int_distribution<std::uint64_t>()(device);
    }();
    return salt;
  }

  std::uint64_t salt_ = Salt();
};

template <typename Value>
using SaltedMap = absl::flat_hash_map<std::uint64_t, Value, SaltedHash>;

}  // namespace mst::bgl::internal

#endif  // MST_BOOST_INTERNAL_SALTED_HASH_H_
