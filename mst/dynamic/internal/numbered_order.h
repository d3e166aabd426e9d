#ifndef MST_DYNAMIC_INTERNAL_NUMBERED_ORDER_H_
#define MST_DYNAMIC_INTERNAL_NUMBERED_ORDER_H_

#include <cstdint>
#include <cstring>
#include <functional>
#include <utility>

#include "mst/graph/edge.h"
#include "mst/graph/internal/key_codec.h"
#include "mst/graph/numbered_edge.h"
#include "mst/graph/order_by.h"

namespace mst::internal {

template <typename W, typename Less>
KeyCodec<KeyFor<W>> CodecOf(Objective objective) {
  return KeyCodec<KeyFor<W>>::template For<W>(
      (objective == Objective::kMaximum) == kIsAscending<W, Less>);
}

// A comparator of our own may offer Rounded(weight): a built-in number that
// never falls as the weight rises.
template <typename Less, typename = void>
inline constexpr bool kRounds = false;
template <typename Less>
inline constexpr bool kRounds<Less, typename Less::OffersRoundedWeights> = true;

// A key in the order of `less`. It decides every comparison between different
// built-in numbers. All other weights have the same one.
template <typename W, typename Less>
auto KeyOfWeight(const W& weight, [[maybe_unused]] const Less& less,
                 Objective objective) {
  if constexpr (kIsOrderBy<Less>) {
    return KeyOfWeight(less.Project(weight), std::less<>(), objective);
  } else if constexpr (kRounds<Less>) {
    return KeyOfWeight(Less::Rounded(weight), std::less<>(), objective);
  } else if constexpr (HasKeys<W, Less>()) {
    KeyFor<W> bits = 0;
    std::memcpy(&bits, &weight, sizeof(W));
    return CodecOf<W, Less>(objective)(bits);
  } else {
    return std::uint32_t{1};
  }
}

// The edge order, for edges that carry their ids.
template <typename W, typename Less>
struct NumberedOrder {
  using Key = decltype(KeyOfWeight(std::declval<const W&>(),
                                   std::declval<const Less&>(), Objective()));

  // Smaller for a better weight. Equal keys say nothing.
  Key KeyOf(const W& weight) const {
    return KeyOfWeight(weight, less, objective);
  }

  bool IsBetter(const W& a, const W& b) const {
    return objective == Objective::kMinimum ? less(a, b) : less(b, a);
  }

  bool Precedes(const W& a, StreamEdgeId a_id, const W& b,
                StreamEdgeId b_id) const {
    return a_id < b_id ? !IsBetter(b, a) : IsBetter(a, b);
  }

  bool Precedes(const NumberedEdge<W>& a, const NumberedEdge<W>& b) const {
    return Precedes(a.weight, a.id, b.weight, b.id);
  }

  Objective objective;
  Less less;
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_NUMBERED_ORDER_H_
