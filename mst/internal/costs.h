// Built-in weights as numbers that can be added and subtracted. A lower cost is
// better, whatever the objective.

#ifndef MST_INTERNAL_COSTS_H_
#define MST_INTERNAL_COSTS_H_

#include <cmath>
#include <cstdint>
#include <functional>
#include <tuple>
#include <type_traits>
#include <utility>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "mst/graph/graph.h"
#include "mst/graph/internal/edge_array.h"
#include "mst/graph/internal/key_codec.h"
#include "mst/graph/order_by.h"
#include "mst/graph/ordered_graph.h"

namespace mst::internal {

template <typename W, typename Less>
constexpr bool HasCosts() {
  if constexpr (kIsOrderBy<Less>) {
    using Number = decltype(std::declval<Less>().Project(std::declval<W>()));
    return HasKeys<Number, std::less<>>();
  } else {
    return HasKeys<W, Less>();
  }
}

template <typename W, typename Less>
OrderedGraph WithCosts(const GraphView<W, Less>& graph, Objective objective) {
  static_assert(HasCosts<W, Less>(),
                "weights that are added up must be integers of up to 64 bits, "
                "floats or doubles, or project to one by an OrderBy");
  return {graph, objective};
}

// Calls `function` with the EdgeArray of `graph`, or fails if that has no keys.
template <typename Result, typename Function>
absl::StatusOr<Result> VisitCosts(const OrderedGraph& graph,
                                  Function function) {
  return VisitEdges(graph, [&](auto edges) -> absl::StatusOr<Result> {
    if constexpr (decltype(edges)::Order::kHasKeys) {
      return function(edges);
    } else {
      return absl::InvalidArgumentError(
          "weights that are added up must be built-in numbers");
    }
  });
}

// A sum of reals. An infinity outweighs any finite part, and two of opposite
// signs cancel.
struct ExtendedReal {
  static ExtendedReal Of(double value) {
    if (std::isinf(value)) return {0, value > 0 ? 1 : -1};
    return {value, 0};
  }

  friend ExtendedReal operator+(const ExtendedReal& a, const ExtendedReal& b) {
    return {a.finite + b.finite, a.infinities + b.infinities};
  }
  friend ExtendedReal operator-(const ExtendedReal& a, const ExtendedReal& b) {
    return {a.finite - b.finite, a.infinities - b.infinities};
  }
  friend bool operator<(const ExtendedReal& a, const ExtendedReal& b) {
    return std::tie(a.infinities, a.finite) < std::tie(b.infinities, b.finite);
  }
  friend bool operator==(const ExtendedReal& a, const ExtendedReal& b) {
    return a.infinities == b.infinities && a.finite == b.finite;
  }

  long double finite = 0;
  std::int64_t infinities = 0;
};

// An integer's key is its cost. This is for the others.
template <typename Key>
bool HasReals(const KeyedOrder<Key>& order) {
  return order.codec.float_mask != 0;
}

// Requires HasReals.
template <typename Key>
double RealCost(const KeyedOrder<Key>& order, Key key) {
  using Real = std::conditional_t<sizeof(Key) == 4, float, double>;
  const bool is_negated =
      order.codec.flip != KeyCodec<Key>::template For<Real>(false).flip;
  const double weight = order.codec.template Decode<Real>(key);
  return is_negated ? -weight : weight;
}

}  // namespace mst::internal

#endif  // MST_INTERNAL_COSTS_H_
