// Order-preserving integer keys for built-in numbers.

#ifndef MST_GRAPH_INTERNAL_KEY_CODEC_H_
#define MST_GRAPH_INTERNAL_KEY_CODEC_H_

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <functional>
#include <limits>
#include <type_traits>

#include "absl/base/config.h"
#include "mst/graph/edge.h"

namespace mst::internal {

// The test `key <= limit`, made on a number's own bits at a third of the cost.
template <typename Key>
struct KeyThreshold {
  bool operator()(Key bits) const {
    return ((bits & value_mask) ^ flip) <= most;
  }

  Key value_mask;
  Key flip;
  Key most;
};

// Turns the bits of a number into an unsigned key that is smaller for a better
// weight. The number's type and the objective are data here, not template
// arguments, so one compiled algorithm serves all numbers of one width.
template <typename Key>
struct KeyCodec {
  static constexpr int kBits = std::numeric_limits<Key>::digits;

  template <typename W>
  static constexpr KeyCodec For(bool larger_is_better) {
    constexpr int kWidth = 8 * sizeof(W);
    const Key sign = std::is_signed_v<W> ? Key{1} << (kWidth - 1) : 0;
    return {/*value_mask=*/~Key{0} >> (kBits - kWidth),
            /*float_mask=*/std::is_floating_point_v<W> ? ~Key{0} : 0,
            /*flip=*/larger_is_better ? ~sign : sign};
  }

  Key operator()(Key bits) const {
    // A negative float goes from sign and magnitude to two's complement, which
    // also makes -0.0 equal to 0.0.
    const Key negative = (Key{0} - (bits >> (kBits - 1))) & float_mask;
    return (((bits & value_mask) ^ (negative >> 1)) - negative) ^ flip;
  }

  // The number that has `key`. A zero comes back without its sign.
  template <typename W>
  W Decode(Key key) const {
    const Key value = key ^ flip;
    const Key negative = (Key{0} - (value >> (kBits - 1))) & float_mask;
    const Key bits = (value + negative) ^ (negative >> 1);
    W number;
    std::memcpy(&number, &bits, sizeof(W));
    return number;
  }

  KeyThreshold<Key> AtMost(Key limit) const {
    constexpr Key kSign = Key{1} << (kBits - 1);
    const bool larger_is_better = flip != kSign;
    const Key value = limit ^ flip;  // In two's complement, for a float.
    // On one side of zero, floats order as their bits do as signed integers.
    if (float_mask == 0 ||
        (value < kSign && (value > 0 || !larger_is_better))) {
      return {value_mask, flip, limit};
    }
    const Key bits = kSign | std::min<Key>(Key{0} - value, ~kSign);
    if (larger_is_better) return {value_mask, 0, bits};
    return {value_mask, ~Key{0}, ~bits};
  }

  Key value_mask;  // Clears the padding behind a number narrower than Key.
  Key float_mask;  // All ones for floating point.
  Key flip;        // The sign bit; all other bits too if larger is better.
};

// The key type of `W`: the bytes that follow the ends in an Edge<W>.
template <typename W>
using KeyFor = std::conditional_t<sizeof(W) <= 4, std::uint32_t, std::uint64_t>;

template <typename W, typename Less>
inline constexpr bool kIsAscending =
    std::is_same_v<Less, std::less<W>> || std::is_same_v<Less, std::less<>>;

template <typename W, typename Less>
inline constexpr bool kIsDescending = std::is_same_v<Less, std::greater<W>> ||
                                      std::is_same_v<Less, std::greater<>>;

// Whether a KeyCodec can stand in for `Less`.
template <typename W, typename Less>
constexpr bool HasKeys() {
#ifdef ABSL_IS_LITTLE_ENDIAN
  constexpr bool kIsNumber = std::is_integral_v<W> ||
                             std::is_same_v<W, float> ||
                             std::is_same_v<W, double>;
  return kIsNumber && sizeof(Edge<W>) == sizeof(Edge<KeyFor<W>>) &&
         (kIsAscending<W, Less> || kIsDescending<W, Less>);
#else
  return false;
#endif
}

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_KEY_CODEC_H_
