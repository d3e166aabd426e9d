#include <algorithm>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

#include "gtest/gtest.h"
#include "mst/base/merge_sort.h"
#include "mst/base/radix_sort.h"
#include "mst/base/random.h"

namespace mst::internal {
namespace {

struct Keyed {
  bool operator==(const Keyed& other) const { return index == other.index; }

  std::uint64_t key;
  std::size_t index;
};

std::uint64_t DrawKey(int spread, Random& random) {
  switch (spread) {
    case 0:
      return random.Next();
    case 1:
      return random.Below(3);
    case 2:
      return random.Next() >> random.Below(64);
    default:  // A tight cluster, and a few keys far from it.
      return random.Below(100) == 0 ? random.Next() : random.Below(50000);
  }
}

TEST(RadixSortTest, EqualsAStableSort) {
  Random random(1);
  const auto key_of = [](const Keyed& record) { return record.key; };
  for (const std::size_t size : {0, 1, 20, 21, 300, 5000, 70000}) {
    for (int spread = 0; spread < 4; ++spread) {
      Buffer<Keyed> records(size);
      for (std::size_t i = 0; i < size; ++i) {
        records[i] = {DrawKey(spread, random), i};
      }
      std::vector<Keyed> expected(records.data(), records.data() + size);
      std::vector<Keyed> in_place = expected;
      std::stable_sort(
          expected.begin(), expected.end(),
          [](const Keyed& a, const Keyed& b) { return a.key < b.key; });

      RadixSort(absl::MakeSpan(in_place), Buffer<Keyed>(size).data(), key_of);
      EXPECT_TRUE(in_place == expected) << size << " " << spread;

      std::vector<Keyed> consumed;
      ConsumeSorted(std::move(records), Split(size, {2}), key_of, {2},
                    [&](absl::Span<const Keyed> piece) {
                      consumed.insert(consumed.end(), piece.begin(),
                                      piece.end());
                    });
      EXPECT_TRUE(consumed == expected) << size << " " << spread;
    }
  }
}

TEST(MergeSortTest, EqualsASortAndLeavesNoComparisonToASerialStage) {
  constexpr std::size_t kSize = 7 << 15;
  Random random(3);
  std::vector<std::uint32_t> keys(kSize);
  for (std::uint32_t& key : keys) key = random.Below(100000);
  std::vector<std::uint32_t> expected = keys;
  std::uint64_t comparisons = 0;
  const auto less = [&](std::uint32_t a, std::uint32_t b) {
    ++comparisons;
    return a < b;
  };
  std::sort(expected.begin(), expected.end(), less);
  const std::uint64_t on_one_thread = comparisons;

  for (const int threads : {2, 3, 7}) {
    // A helper that runs at once takes every task of its stage.
    std::uint64_t in_tasks = comparisons = 0;
    const auto run_at_once = [&](const std::function<void()>& helper) {
      const std::uint64_t before = comparisons;
      helper();
      in_tasks += comparisons - before;
    };
    Buffer<std::uint32_t> records(kSize + 5);
    std::copy(keys.begin(), keys.end(), records.data());
    records = MergeSort(std::move(records), kSize, less,
                        [&](absl::Span<std::uint32_t> run) {
                          std::sort(run.begin(), run.end(), less);
                        },
                        {threads, run_at_once});
    EXPECT_TRUE(std::equal(expected.begin(), expected.end(), records.data()));
    EXPECT_EQ(in_tasks, comparisons);
    EXPECT_LE(comparisons, on_one_thread + on_one_thread / 20);
  }
}

}  // namespace
}  // namespace mst::internal
