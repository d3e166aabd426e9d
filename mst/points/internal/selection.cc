#include "mst/points/internal/selection.h"

#include <algorithm>
#include <array>
#include <utility>

#include "absl/numeric/bits.h"
#include "mst/base/prefetch.h"
#include "mst/points/internal/point_set.h"

namespace mst::internal {
namespace {

// Moves the items below `pivot` to the front, and counts them. One pass marks
// them in the bits of `below`, and another swaps just those that must move.
std::size_t Partition(absl::Span<KeyedIndex> items, double pivot,
                      std::uint64_t* below) {
  std::size_t count = 0;
  for (std::size_t first = 0; first <= items.size(); first += 64) {
    std::uint64_t bits = 0;
    if (first + 256 < items.size()) {
      for (std::size_t i = 192; i < 256; i += kCacheLine / sizeof(KeyedIndex)) {
        Prefetch(&items[first + i]);
      }
    }
#pragma GCC unroll 4
    for (std::size_t i = std::min(first + 64, items.size()); i > first; --i) {
      bits = 2 * bits + (items[i - 1].key < pivot);
    }
    below[first / 64] = bits;
    count += static_cast<std::size_t>(absl::popcount(bits));
  }
  std::size_t left = 0;
  std::uint64_t too_early = ~below[0];
  for (std::size_t right = count / 64; right <= items.size() / 64; ++right) {
    std::uint64_t too_late = below[right];
    if (right == count / 64) too_late &= ~std::uint64_t{0} << count % 64;
    for (; too_late != 0;
         too_late &= too_late - 1, too_early &= too_early - 1) {
      while (too_early == 0) too_early = ~below[++left];
      std::swap(items[64 * left +
                      static_cast<std::size_t>(absl::countr_zero(too_early))],
                items[64 * right +
                      static_cast<std::size_t>(absl::countr_zero(too_late))]);
    }
  }
  return count;
}

// A key with about `rank` others below it.
double ChoosePivot(absl::Span<const KeyedIndex> items, std::size_t rank,
                   Random& random) {
  const auto any = [&] { return items[random.Below(items.size())].key; };
  if (items.size() < 512) {
    const double a = any();
    const double b = any();
    return std::max(std::min(a, b), std::min(std::max(a, b), any()));
  }
  std::array<double, 63> sample;
  std::generate(sample.begin(), sample.end(), any);
  // A little towards the middle, so that the rank is likely in the smaller
  // part.
  const std::size_t index = 3 + rank * (sample.size() - 6) / items.size();
  std::nth_element(sample.begin(), sample.begin() + index, sample.end());
  return sample[index];
}

}  // namespace

// The standard algorithm is slowed by its branches, and takes over only when
// the pivots keep failing.
void SelectLeast(absl::Span<KeyedIndex> items, std::size_t rank,
                 std::uint64_t* scratch, Random& random) {
  for (std::size_t budget = 8 * items.size();
       rank > 0 && rank < items.size();) {
    if (budget < items.size()) {
      return std::nth_element(items.begin(), items.begin() + rank, items.end(),
                              [](const KeyedIndex& a, const KeyedIndex& b) {
                                return a.key < b.key;
                              });
    }
    budget -= items.size();
    const double pivot = ChoosePivot(items, rank, random);
    std::size_t count = Partition(items, pivot, scratch);
    if (count == 0) {  // The least key: take all that have it.
      count = Partition(items, Above(pivot), scratch);
      if (count >= rank) return;
    }
    if (count >= rank) {
      items = items.first(count);
    } else {
      items.remove_prefix(count);
      rank -= count;
    }
  }
}

}  // namespace mst::internal
