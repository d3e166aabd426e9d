// The edge order, in the three forms that every algorithm is compiled for.
//
// An order turns an edge's stored weight into a Key, and a Key and an id into a
// Rank. Keys compare as weights do. Ranks follow the tie rule: the better
// weight comes first, and then the lower id. No two edges have the same rank,
// and kNoRank, whose id is kNoEdge, comes after them all.

#ifndef MST_GRAPH_INTERNAL_ORDERS_H_
#define MST_GRAPH_INTERNAL_ORDERS_H_

#include <cstddef>
#include <cstdint>
#include <cstring>

#include "mst/base/select.h"
#include "mst/graph/edge.h"
#include "mst/graph/internal/key_codec.h"
#include "mst/graph/internal/weight_table.h"

namespace mst::internal {

template <typename Key>
struct Ranks;

// A 32-bit key above an id makes one word, and one instruction compares two.
template <>
struct Ranks<std::uint32_t> {
  using Key = std::uint32_t;
  using Rank = std::uint64_t;

  static constexpr Rank kNoRank = ~Rank{0};

  static Rank MakeRank(Key key, EdgeId id) { return Rank{key} << 32 | id; }
  static Key KeyOf(Rank rank) { return static_cast<Key>(rank >> 32); }
  static EdgeId IdOf(Rank rank) { return static_cast<EdgeId>(rank); }
  static bool Precedes(Rank a, Rank b) { return a < b; }
  static Rank First(Rank a, Rank b) { return a < b ? a : b; }
  static Rank Last(Rank a, Rank b) { return a < b ? b : a; }
};

// Twelve bytes without padding, since arrays of ranks are bound by memory.
#pragma pack(push, 4)
struct WideRank {
  std::uint64_t key;
  EdgeId id;
};
#pragma pack(pop)

template <>
struct Ranks<std::uint64_t> {
  using Key = std::uint64_t;
  using Rank = WideRank;

  static constexpr Rank kNoRank = {~Key{0}, kNoEdge};

  static Rank MakeRank(Key key, EdgeId id) { return {key, id}; }
  static Key KeyOf(Rank rank) { return rank.key; }
  static EdgeId IdOf(Rank rank) { return rank.id; }

  // Whether two keys tie is predictable, and which is less is not.
  static bool Precedes(Rank a, Rank b) {
    if (a.key == b.key) return a.id < b.id;
    return a.key < b.key;
  }
  static Rank First(Rank a, Rank b) {
    if (a.key == b.key) return {a.key, a.id < b.id ? a.id : b.id};
    return {a.key < b.key ? a.key : b.key, Select(a.key < b.key, a.id, b.id)};
  }
  static Rank Last(Rank a, Rank b) {
    if (a.key == b.key) return {a.key, a.id < b.id ? b.id : a.id};
    return {a.key < b.key ? b.key : a.key, Select(a.key < b.key, b.id, a.id)};
  }
};

// Built-in numbers. The stored weight is the number's own bits.
template <typename KeyType>
struct KeyedOrder : Ranks<KeyType> {
  using Key = KeyType;
  using Rank = typename Ranks<Key>::Rank;

  static constexpr bool kHasKeys = true;

  static Edge<Key> Load(const std::byte* edges, std::size_t index) {
    const std::byte* const bytes = edges + index * sizeof(Edge<Key>);
    Edge<Key> edge;
    std::memcpy(&edge.u, bytes + offsetof(Edge<Key>, u), sizeof(edge.u));
    std::memcpy(&edge.v, bytes + offsetof(Edge<Key>, v), sizeof(edge.v));
    std::memcpy(&edge.weight, bytes + offsetof(Edge<Key>, weight), sizeof(Key));
    return edge;
  }

  static constexpr std::size_t stride() { return sizeof(Edge<Key>); }

  Key ToKey(Key stored_weight) const { return codec(stored_weight); }
  static bool IsBetter(Key a, Key b) { return a < b; }

  // This order, for an array of Edge<Key> that holds copies of stored weights.
  KeyedOrder ForCopies() const { return *this; }

  KeyCodec<Key> codec;
};

using NarrowOrder = KeyedOrder<std::uint32_t>;
using WideOrder = KeyedOrder<std::uint64_t>;

// Every other weight. The stored weight, and the key, is a row of `table`.
struct CustomOrder : Ranks<std::uint32_t> {
  static constexpr bool kHasKeys = false;

  Edge<Key> Load(const std::byte* edges, std::size_t index) const {
    if (caller_stride == 0) return NarrowOrder::Load(edges, index);
    VertexPair ends;
    std::memcpy(&ends, edges + index * caller_stride, sizeof(ends));
    return {ends.u, ends.v, static_cast<Key>(index)};
  }

  std::size_t stride() const {
    return caller_stride == 0 ? sizeof(Edge<Key>) : caller_stride;
  }

  static Key ToKey(Key row) { return row; }
  bool IsBetter(Key a, Key b) const { return table->IsBetter(a, b); }

  // The ids say which edge would win a tie, so one comparison settles a pair.
  bool Precedes(Rank a, Rank b) const {
    if (a == b || a == kNoRank) return false;
    if (b == kNoRank) return true;
    return IdOf(a) < IdOf(b) ? !IsBetter(KeyOf(b), KeyOf(a))
                             : IsBetter(KeyOf(a), KeyOf(b));
  }

  Rank First(Rank a, Rank b) const { return Precedes(a, b) ? a : b; }
  Rank Last(Rank a, Rank b) const { return Precedes(a, b) ? b : a; }

  CustomOrder ForCopies() const { return {{}, table, 0}; }

  const WeightTable* table;
  // The size of an edge in the caller's own array, where an edge's row is its
  // index. Zero in our arrays of Edge<Key>.
  std::size_t caller_stride;
};

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_ORDERS_H_
