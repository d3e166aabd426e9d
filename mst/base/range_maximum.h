#ifndef MST_BASE_RANGE_MAXIMUM_H_
#define MST_BASE_RANGE_MAXIMUM_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "absl/numeric/bits.h"
#include "mst/base/sparse_table.h"

namespace mst::internal {

template <typename T, typename Allocator>
std::size_t BytesOf(const std::vector<T, Allocator>& values) {
  return values.capacity() * sizeof(T);
}

// A stack of a few positions as the bits of a word. After positions 0 to i have
// been pushed it holds those that beat everything behind them, so the lowest of
// them from any `begin` on is the maximum of [begin, i].
//
// Pushes `position`, after popping each top entry that is_beaten(entry).
template <typename Word, typename IsBeaten>
Word PushMaximum(Word stack, unsigned position, IsBeaten is_beaten) {
  while (stack != 0 && is_beaten(FloorLog2(stack))) {
    stack ^= Word{1} << FloorLog2(stack);
  }
  return stack | Word{1} << position;
}

template <typename Word>
std::size_t MaximumFrom(Word stack, std::size_t begin) {
  return begin + static_cast<std::size_t>(absl::countr_zero(stack >> begin));
}

// Range maxima of integers in constant time and linear space: such stacks
// within blocks of 32, and a sparse table over the blocks.
template <typename T>
class RangeMaximum {
 public:
  RangeMaximum() = default;

  explicit RangeMaximum(std::vector<T> values)
      : values_(std::move(values)), stacks_(values_.size()) {
    std::vector<T> block_maxima;
    for (std::size_t first = 0; first < values_.size(); first += kBlock) {
      const std::size_t end = std::min(first + kBlock, values_.size());
      std::uint32_t stack = 0;
      for (std::size_t i = first; i < end; ++i) {
        stacks_[i] = stack = PushMaximum(
            stack, static_cast<unsigned>(i - first),
            [&](unsigned top) { return values_[first + top] <= values_[i]; });
      }
      block_maxima.push_back(WithinBlock(first, end - 1));
    }
    blocks_ = SparseTable<T>(block_maxima, kMax);
  }

  // The maximum of [begin, end), which is not empty.
  T Maximum(std::size_t begin, std::size_t end) const {
    const std::size_t last = end - 1;
    const std::size_t left = begin / kBlock;
    const std::size_t right = last / kBlock;
    if (left == right) return WithinBlock(begin, last);
    const T ends = kMax(WithinBlock(begin, (left + 1) * kBlock - 1),
                        WithinBlock(right * kBlock, last));
    if (left + 1 == right) return ends;
    return kMax(ends, blocks_.Maximum(left + 1, right, kMax));
  }

  // All that a query reads at a position. A caller who keeps it beside its own
  // data saves those cache misses.
  struct Mark {
    std::uint32_t position;
    std::uint32_t stack;
    T up_to;   // The maximum of its block up to here,
    T behind;  // and of the rest of the block, or zero.
  };

  Mark MarkAt(std::size_t position) const {
    const std::size_t first = position - position % kBlock;
    const std::size_t last = std::min(first + kBlock, values_.size()) - 1;
    return {static_cast<std::uint32_t>(position), stacks_[position],
            WithinBlock(first, position),
            position < last ? WithinBlock(position + 1, last) : T{0}};
  }

  // The maximum of (a.position, b.position], which is not empty. `T` is
  // unsigned.
  T Maximum(const Mark& a, const Mark& b) const {
    const std::size_t left = a.position / kBlock;
    const std::size_t right = b.position / kBlock;
    if (left == right) {
      return values_[left * kBlock +
                     MaximumFrom(b.stack, a.position % kBlock + 1)];
    }
    const T ends = kMax(a.behind, b.up_to);
    return left + 1 == right
               ? ends
               : kMax(ends, blocks_.Maximum(left + 1, right, kMax));
  }

  std::size_t bytes() const {
    return BytesOf(values_) + BytesOf(stacks_) + blocks_.bytes();
  }

 private:
  static constexpr std::size_t kBlock = 32;

  static constexpr auto kMax = [](T a, T b) { return std::max(a, b); };

  T WithinBlock(std::size_t first, std::size_t last) const {
    const std::size_t offset = first % kBlock;
    return values_[first - offset + MaximumFrom(stacks_[last], offset)];
  }

  std::vector<T> values_;
  std::vector<std::uint32_t> stacks_;
  SparseTable<T> blocks_;
};

}  // namespace mst::internal

#endif  // MST_BASE_RANGE_MAXIMUM_H_
