#ifndef MST_BASE_SPARSE_TABLE_H_
#define MST_BASE_SPARSE_TABLE_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "absl/numeric/bits.h"
#include "absl/types/span.h"
#include "mst/base/buffer.h"

namespace mst::internal {

// Requires value > 0.
inline unsigned FloorLog2(std::uint64_t value) {
  return 63U ^ static_cast<unsigned>(__builtin_clzll(value));
}

// Range maxima in constant time, from n log n precomputed ones. `max` returns
// the greater of two values.
template <typename T>
class SparseTable {
 public:
  SparseTable() = default;

  template <typename Max>
  SparseTable(absl::Span<const T> values, Max max)
      : width_(values.size()), rows_(width_ * absl::bit_width(width_)) {
    std::copy(values.begin(), values.end(), rows_.data());
    T* row = rows_.data();
    for (std::size_t half = 1; 2 * half <= width_; half *= 2, row += width_) {
      for (std::size_t i = 0; i + 2 * half <= width_; ++i) {
        row[width_ + i] = max(row[i], row[i + half]);
      }
    }
  }

  // The maximum of [begin, end), which is not empty.
  template <typename Max>
  T Maximum(std::size_t begin, std::size_t end, Max max) const {
    const unsigned log = FloorLog2(end - begin);
    const T* const row = &rows_[log * width_];
    return max(row[begin], row[end - (std::size_t{1} << log)]);
  }

  std::size_t bytes() const { return rows_.bytes(); }

 private:
  std::size_t width_ = 0;
  Buffer<T> rows_;  // Row r has the maxima of the ranges of length 2^r.
};

}  // namespace mst::internal

#endif  // MST_BASE_SPARSE_TABLE_H_
