#include "mst/base/seeded_hash.h"

#include <cstddef>
#include <cstdint>
#include <set>
#include <string>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "gtest/gtest.h"

namespace mst::internal {
namespace {

constexpr std::size_t kKeys = 2000;

struct CountingEqual {
  template <typename Key>
  bool operator()(const Key& a, const Key& b) const {
    ++*count;
    return a == b;
  }

  std::size_t* count;
};

// The comparisons that a table makes to take `keys`, which all differ.
template <typename Key>
std::size_t Comparisons(const std::vector<Key>& keys, const SeededHash& hash) {
  std::size_t count = 0;
  absl::flat_hash_set<Key, SeededHash, CountingEqual> table(0, hash, {&count});
  table.insert(keys.begin(), keys.end());
  return count;
}

// Those of make(0), make(1), ... whose hashes end in ten zeros.
template <typename Make>
auto CollidingKeys(const SeededHash& hash, Make make) {
  std::vector<decltype(make(0))> keys;
  for (std::uint64_t i = 0; keys.size() < kKeys; ++i) {
    if (hash(make(i)) % 1024 == 0) keys.push_back(make(i));
  }
  return keys;
}

TEST(SeededHashTest, KeysThatCollideInOneTableDoNotInTheNext) {
  const SeededHash known;
  const auto expect_spread = [&](const auto& keys) {
    std::set<std::size_t> endings;
    const SeededHash fresh;
    for (const auto& key : keys) endings.insert(fresh(key) % 1024);
    EXPECT_GT(endings.size(), 700U);
    EXPECT_LT(Comparisons(keys, fresh), 20 * kKeys);
  };
  expect_spread(CollidingKeys(known, [](std::uint64_t i) { return i; }));
  expect_spread(
      CollidingKeys(known, [](std::uint64_t i) { return std::to_string(i); }));
}

// The bound leaves room for the checks of Abseil's debug builds.
TEST(SeededHashTest, NumbersThatDifferInFewBitsTakeFewComparisons) {
  for (int shift = 0; shift <= 53; ++shift) {
    std::vector<std::uint64_t> keys;
    for (std::uint64_t i = 0; i < kKeys; ++i) keys.push_back(i << shift);
    EXPECT_LT(Comparisons(keys, SeededHash()), 20 * kKeys) << shift;
  }
}

TEST(SeededHashTest, EveryBitAndTheLengthOfATextCount) {
  const SeededHash hash;
  std::set<std::size_t> hashes;
  for (std::size_t size = 0; size <= 30; ++size) {
    EXPECT_TRUE(hashes.insert(hash(std::string(size, '\0'))).second) << size;
    for (std::size_t bit = 0; bit < 8 * size; ++bit) {
      std::string text(size, '\0');
      text[bit / 8] = static_cast<char>(1 << bit % 8);
      EXPECT_TRUE(hashes.insert(hash(text)).second) << size << " " << bit;
    }
  }
}

}  // namespace
}  // namespace mst::internal
