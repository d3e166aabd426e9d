#ifndef MST_BASE_SEGMENTED_VECTOR_H_
#define MST_BASE_SEGMENTED_VECTOR_H_

#include <array>
#include <cstddef>
#include <utility>
#include "absl/numeric/bits.h"
#include "mst/base/buffer.h"

namespace mst::internal {

// An array that grows without ever moving an element, so that no single append
// has to copy them all. Each segment is as long as all before it together.
template <typename T>
class SegmentedVector {
 public:
  SegmentedVector() = default;
  SegmentedVector(const SegmentedVector&) = delete;
  SegmentedVector& operator=(const SegmentedVector&) = delete;

  std::size_t size() const { return size_; }

  T& operator[](std::size_t i) {
    return const_cast<T&>(std::as_const(*this)[i]);
  }
  const T& operator[](std::size_t i) const {
    const std::size_t segment = SegmentOf(i);
    return segments_[segment][i - StartOf(segment)];
  }

  // Appends default elements until there are `size`, if there are fewer.
  void GrowTo(std::size_t size) {
    for (; size_ < size; ++size_) {
      const std::size_t segment = SegmentOf(size_);
      segments_[segment].reserve(StartOf(segment + 1) - StartOf(segment));
      segments_[segment].emplace_back();
    }
  }

 private:
  static std::size_t SegmentOf(std::size_t i) { return absl::bit_width(i); }
  static std::size_t StartOf(std::size_t segment) {
    return (std::size_t{1} << segment) / 2;
  }

  std::array<HugeVector<T>, 40> segments_;
  std::size_t size_ = 0;
};

}  // namespace mst::internal

#endif  // MST_BASE_SEGMENTED_VECTOR_H_
