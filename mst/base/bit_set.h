#ifndef MST_BASE_BIT_SET_H_
#define MST_BASE_BIT_SET_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "absl/numeric/bits.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"

namespace mst::internal {

// A bit for each vertex, which stays in the cache where a word would not.
class BitSet {
 public:
  // Empty.
  BitSet() = default;

  // Calls is_set(i) once for each i below `size`.
  template <typename IsSet>
  BitSet(std::size_t size, const Parallelism& parallelism, IsSet is_set)
      : words_((size + 63) / 64) {
    ParallelFor(size, parallelism, [&, is_set](Range range) {
      for (std::size_t begin = range.begin; begin < range.end; begin += 64) {
        const std::size_t end = std::min(begin + 64, range.end);
        std::uint64_t word = 0;
        for (std::size_t i = begin; i < end; ++i) {
          word |= std::uint64_t{is_set(i)} << (i % 64);
        }
        words_[begin / 64] = word;
      }
    });
  }

  bool empty() const { return words_.size() == 0; }

  bool operator[](std::size_t i) const {
    return (words_[i / 64] >> (i % 64) & 1) != 0;
  }

  // Calls visit(i) for each bit that is set, in ascending order.
  template <typename Visit>
  void ForEach(Visit visit) const {
    for (std::size_t w = 0; w < words_.size(); ++w) {
      for (std::uint64_t word = words_[w]; word != 0; word &= word - 1) {
        visit(64 * w + static_cast<std::size_t>(absl::countr_zero(word)));
      }
    }
  }

  // A function of two indices that is 0 if both bits are set, and else 1. It
  // has no branch, and a loop can keep it in a register.
  auto LacksEither() const {
    return [words = words_.data()](std::uint32_t a, std::uint32_t b) {
      return ~(words[a / 64] >> (a % 64) & words[b / 64] >> (b % 64)) & 1;
    };
  }

 private:
  Buffer<std::uint64_t> words_;
};

}  // namespace mst::internal

#endif  // MST_BASE_BIT_SET_H_
