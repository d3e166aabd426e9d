#ifndef MST_POINTS_INTERNAL_SMALLEST_H_
#define MST_POINTS_INTERNAL_SMALLEST_H_

#include <algorithm>
#include <cstddef>
#include <vector>

#include "mst/points/internal/links.h"

namespace mst::internal {

// The k-th smallest of some numbers, as they come.
class KthSmallest {
 public:
  explicit KthSmallest(std::size_t k) : k_(k) {}

  // Infinity while there are fewer.
  double value() const { return value_; }

  // Returns whether that may have changed.
  bool Offer(double number) {
    if (number >= value_) return false;
    if (heap_.size() == k_) {
      std::pop_heap(heap_.begin(), heap_.end());
      heap_.pop_back();
    }
    heap_.push_back(number);
    std::push_heap(heap_.begin(), heap_.end());
    if (heap_.size() == k_) value_ = heap_.front();
    return true;
  }

 private:
  std::size_t k_;
  double value_ = kInfinity;
  std::vector<double> heap_;
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_SMALLEST_H_
