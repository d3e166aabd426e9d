// Two ways to cut keys into *grades* of one byte, from good to bad.
//
// A scale is made from a sorted sample of the keys to be graded, which is not
// empty. The sample decides how well the grades screen, and never whether they
// are right. An edge *passes* a grade unless it is worse than all keys of that
// grade; if `ties_lose`, unless it is no better.

#ifndef MST_ORACLE_INTERNAL_SCREENS_GRADE_SCALES_H_
#define MST_ORACLE_INTERNAL_SCREENS_GRADE_SCALES_H_

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

#include "absl/numeric/bits.h"
#include "mst/base/select.h"

namespace mst::internal {

// The grade that every edge passes.
inline constexpr std::uint8_t kUngraded = 0xFF;

// For built-in numbers: equal steps, so that a shift finds a grade.
template <typename Order>
class EvenScale {
 public:
  using Key = typename Order::Key;

  static constexpr Key kAtHub = 0;  // Has grade 0 to itself.
  static constexpr Key kNoWay = std::numeric_limits<Key>::max();

  // The upper half of the grades is for what is worse than most of the sample.
  EvenScale(Order /*order*/, const std::vector<Key>& sample, bool ties_lose)
      : low_(sample[sample.size() / 4]) {
    const Key span = sample[sample.size() * 31 / 32] - low_;
    shift_ = std::max(static_cast<int>(absl::bit_width(span)) - 7, 0);
    usual_grade_ = (span >> shift_) + 2;
    Key end = low_;
    for (std::size_t grade = 1; grade < kUngraded; ++grade) {
      last_passing_[grade] = end - Key{ties_lose && end > 0 && end < kNoWay};
      end += std::min(Key{1} << shift_, kNoWay - end);
    }
    last_passing_[kUngraded] = kNoWay;
  }

  // This and the next are functions that a loop can keep in registers.
  auto GradeOf() const {
    return [low = low_, shift = shift_](Key way) {
      const Key whole_steps = (Max(way, low) - low) >> shift;
      const Key rounded_up = Min<Key>(whole_steps, kUngraded) +
                             Key{way > low + (whole_steps << shift)};
      return static_cast<std::uint8_t>(
          Min<Key>(rounded_up + Key{way != kAtHub}, kUngraded));
    };
  }
  auto Passes() const {
    return [last = last_passing_.data()](Key key, std::size_t grade) {
      return key <= last[grade];
    };
  }

  // Few keys have a worse grade than this one.
  std::size_t usual_grade() const { return usual_grade_; }
  Key last_passing(std::size_t grade) const { return last_passing_[grade]; }

 private:
  Key low_;
  int shift_;
  std::size_t usual_grade_;
  std::array<Key, kUngraded + 1> last_passing_ = {};
};

// For custom weights: a grade for each key of the sample. The weights of those
// few keys stay in the cache.
template <typename Order>
class SampledScale {
 public:
  using Key = typename Order::Key;

  // No row of a table of weights has these numbers.
  static constexpr Key kNoWay = std::numeric_limits<Key>::max();
  static constexpr Key kAtHub = kNoWay - 1;

  SampledScale(Order order, std::vector<Key> sample, bool ties_lose)
      : order_(order), sample_(std::move(sample)), ties_lose_(ties_lose) {}

  auto GradeOf() const {
    return [this](Key way) -> std::uint8_t {
      if (way >= kAtHub) return way == kAtHub ? 0 : kUngraded;
      const auto bound = std::partition_point(
          sample_.begin(), sample_.end(),
          [&](Key key) { return order_.IsBetter(key, way); });
      return bound == sample_.end()
                 ? kUngraded
                 : static_cast<std::uint8_t>(bound - sample_.begin());
    };
  }
  auto Passes() const {
    return [this](Key key, std::size_t grade) {
      if (grade == kUngraded) return true;
      return ties_lose_ ? order_.IsBetter(key, sample_[grade])
                        : !order_.IsBetter(sample_[grade], key);
    };
  }

 private:
  Order order_;
  std::vector<Key> sample_;
  bool ties_lose_;
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_SCREENS_GRADE_SCALES_H_
