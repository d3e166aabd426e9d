#ifndef MST_POINTS_INTERNAL_SMALLEST_H_
#define MST_POINTS_INTERNAL_SMALLEST_H_

#include <algorithm>
#include <cstddef>
#include <vector>

#include "mst/points/internal/links.h"
#include "mst/points/internal/selection.h"

namespace mst::internal {

// The k-th smallest of some numbers, as they come. It gathers them
// and selects now and then, which takes constant time for each.
class KthSmallest {
 public:
  explicit KthSmallest(std::size_t k, double bound = kInfinity)
      : k_(k), bound_(bound), room_(bound < kInfinity ? 2 * k : k) {}

  // The k-th smallest is not above this.
  double bound() const { return bound_; }

  // Adds `number` so many `times`. Returns whether the bound may have fallen.
  bool Offer(double number, std::size_t times = 1) {
    if (number >= bound_) return false;
    if (kept_.empty()) kept_.reserve(std::min(2 * k_, kMostToReserve));
    kept_.push_back({number, times});
    size_ += times;
    if (size_ < room_) return false;
    Select();
    return true;
  }

  // The k-th smallest, or the first bound if there are not so many below that.
  double Finish() {
    if (size_ >= k_) Select();
    return bound_;
  }

 private:
  // Numbers that come many times each need far fewer than k entries.
  static constexpr std::size_t kMostToReserve = 1024;

  void Select();

  std::size_t k_;
  double bound_;
  std::size_t room_;              // The size at which to select.
  std::size_t size_ = 0;          // The sum of the times of `kept_`.
  std::vector<KeyedIndex> kept_;  // Each number, with its times for an index.
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_SMALLEST_H_
