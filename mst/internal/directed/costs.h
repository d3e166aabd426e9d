// Built-in weights as unsigned integers, whose sums and differences are exact.
// A lower cost is better, whatever the objective.

#ifndef MST_INTERNAL_DIRECTED_COSTS_H_
#define MST_INTERNAL_DIRECTED_COSTS_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <type_traits>
#include "absl/numeric/bits.h"
#include "absl/numeric/int128.h"
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "mst/base/wide_uint.h"
#include "mst/graph/internal/key_codec.h"
#include "mst/graph/ordered_graph.h"
#include "mst/internal/directed/fixed_point.h"

namespace mst::internal {

inline absl::Status NoNumbersError() {
  return absl::InvalidArgumentError(
      "weights that are added up must be built-in numbers");
}

// Returns visit(a zero), of the narrowest of our types that has so many bits.
template <typename Visit>
auto VisitUint(int bits, Visit visit) {
  if (bits <= 64) return visit(std::uint64_t{0});
  if (bits <= 128) return visit(absl::uint128(0));
  if (bits <= 256) return visit(WideUint<4>());
  if (bits <= 640) return visit(WideUint<10>());
  return visit(WideUint<(FixedPoint::kMaxBits + 64) / 64 + 1>());
}

// An integer's key is its cost.
template <typename Edges, typename Function>
auto VisitIntegerCosts(Edges edges, int bits_for_sums, Function function) {
  using Key = typename Edges::Key;
  Key least = 0;
  Key most = ~Key{0};
  if constexpr (sizeof(Key) > 4) {
    least = most = edges.order().ToKey(0);
    for (std::size_t i = 0; i < edges.size(); ++i) {
      least = std::min(least, edges.key(i));
      most = std::max(most, edges.key(i));
    }
  }
  if (static_cast<int>(absl::bit_width(most - least)) + bits_for_sums > 64) {
    return function(edges, [](Key key) { return absl::uint128(key); });
  }
  return function(edges,
                  [least](Key key) { return std::uint64_t{key - least}; });
}

template <typename Edges, typename Function>
auto VisitRealCosts(Edges edges, int bits_for_sums, Function function) {
  using Key = typename Edges::Key;
  using Real = std::conditional_t<sizeof(Key) == 4, float, double>;
  const KeyCodec<Key> codec = edges.order().codec;
  const double sign =
      codec.flip == KeyCodec<Key>::template For<Real>(false).flip ? 1 : -1;
  const auto real = [=](Key key) {
    return sign * codec.template Decode<Real>(key);
  };
  const auto scale = std::make_shared<FixedPoint>();
  for (std::size_t i = 0; i < edges.size(); ++i) scale->Add(real(edges.key(i)));
  scale->Finish(edges.num_vertices());
  return VisitUint(scale->bits() + bits_for_sums, [&](auto zero) {
    return function(edges, [=](Key key) {
      return scale->Convert<decltype(zero)>(real(key));
    });
  });
}

// Returns function(the EdgeArray of `graph`, cost_of). cost_of takes the key of
// an edge or of the weight 0. Its type holds any sum of n + 2 costs, with the
// top bit to spare. Fails if the weights have no keys.
template <typename Result, typename Function>
absl::StatusOr<Result> VisitCosts(const OrderedGraph& graph,
                                  Function function) {
  const auto bits_for_sums =
      static_cast<int>(absl::bit_width(graph.num_vertices() + 2)) + 1;
  return VisitEdges(graph, [&](auto edges) -> absl::StatusOr<Result> {
    if constexpr (!decltype(edges)::Order::kHasKeys) {
      return NoNumbersError();
    } else if (edges.order().codec.float_mask == 0) {
      return VisitIntegerCosts(edges, bits_for_sums, function);
    } else {
      return VisitRealCosts(edges, bits_for_sums, function);
    }
  });
}

}  // namespace mst::internal

#endif  // MST_INTERNAL_DIRECTED_COSTS_H_
