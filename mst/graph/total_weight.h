#ifndef MST_GRAPH_TOTAL_WEIGHT_H_
#define MST_GRAPH_TOTAL_WEIGHT_H_

#include <cmath>
#include <type_traits>

#include "absl/numeric/int128.h"
#include "absl/types/span.h"
#include "mst/graph/graph.h"

namespace mst {

// A sum of built-in numbers: for integers exact whenever the total fits in 128
// signed bits, as that of 64-bit ones does, and for floating point with
// Neumaier's compensation, in long double.
template <typename W>
class WeightSum {
  static_assert(std::is_arithmetic_v<W>);

 public:
  using Total = std::conditional_t<std::is_integral_v<W>, absl::int128,
                                   std::common_type_t<W, double>>;

  void Add(W weight) { AddTerm(static_cast<Sum>(weight)); }

  // Adds all that `other` has been given.
  void Merge(const WeightSum& other) {
    AddTerm(other.sum_);
    lost_ += other.lost_;
  }

  // NaN if both infinities were added.
  Total total() const { return static_cast<Total>(sum_ + lost_); }

 private:
  // Unsigned, so that a partial sum may wrap around.
  using Sum =
      std::conditional_t<std::is_integral_v<W>, absl::uint128, long double>;

  void AddTerm(Sum term) {
    const Sum sum = sum_ + term;
    if constexpr (std::is_floating_point_v<W>) {
      if (std::isfinite(sum)) {
        lost_ += std::abs(sum_) >= std::abs(term) ? (sum_ - sum) + term
                                                  : (term - sum) + sum_;
      }
    }
    sum_ = sum;
  }

  Sum sum_ = 0;
  Sum lost_ = 0;
};

// The WeightSum of the edges `ids`, which must be edges of `graph`.
template <typename W, typename Less>
typename WeightSum<W>::Total TotalWeight(const GraphView<W, Less>& graph,
                                         absl::Span<const EdgeId> ids) {
  WeightSum<W> sum;
  for (const EdgeId id : ids) sum.Add(graph.edge(id).weight);
  return sum.total();
}

}  // namespace mst

#endif  // MST_GRAPH_TOTAL_WEIGHT_H_
