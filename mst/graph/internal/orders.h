// The edge order, in the three forms that every algorithm is compiled for.
//
// An order turns an edge's stored weight into a Key, and a Key and the edge's
// Name, which is a Position or an EdgeId, into a Rank. Keys compare as weights
// do. Ranks follow the tie rule: the better weight comes first, and then the
// lower name. No two edges have the same rank, and kNoRank, which names no
// edge, comes after them all.
//
// IsBetter compares weights alone. Precedes compares edges, and Best and Worst
// return the one of two that comes first or last by it.

#ifndef MST_GRAPH_INTERNAL_ORDERS_H_
#define MST_GRAPH_INTERNAL_ORDERS_H_

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>

#include "mst/base/select.h"
#include "mst/graph/edge.h"
#include "mst/graph/internal/key_codec.h"
#include "mst/graph/internal/position.h"
#include "mst/graph/internal/weight_table.h"

namespace mst::internal {

template <typename Key, typename Name>
struct Ranks;

// A 32-bit key above a name makes one word, and one instruction compares two.
template <typename Name>
struct Ranks<std::uint32_t, Name> {
  using Key = std::uint32_t;
  enum class Rank : std::uint64_t {};

  static constexpr Rank kNoRank{~std::uint64_t{0}};

  static Rank MakeRank(Key key, Name edge) {
    return Rank{std::uint64_t{key} << 32 | static_cast<std::uint32_t>(edge)};
  }
  static Key KeyOf(Rank rank) {
    return static_cast<Key>(static_cast<std::uint64_t>(rank) >> 32);
  }
  static Name EdgeOf(Rank rank) {
    return Name{static_cast<std::uint32_t>(rank)};
  }
  static bool IsNone(Rank rank) { return EdgeOf(rank) == Name{kNoEdge}; }

  static bool Precedes(Rank a, Rank b) { return a < b; }
  static Rank Best(Rank a, Rank b) { return a < b ? a : b; }
  static Rank Worst(Rank a, Rank b) { return a < b ? b : a; }
};

// Twelve bytes without padding, since arrays of ranks are bound by memory.
#pragma pack(push, 4)
template <typename Name>
struct WideRank {
  std::uint64_t key;
  std::uint32_t edge;  // A Name.
};
#pragma pack(pop)

template <typename Name>
struct Ranks<std::uint64_t, Name> {
  using Key = std::uint64_t;
  using Rank = WideRank<Name>;
  static_assert(sizeof(Rank) == 12);

  static constexpr Rank kNoRank = {~Key{0}, kNoEdge};

  static Rank MakeRank(Key key, Name edge) {
    return {key, static_cast<std::uint32_t>(edge)};
  }
  static Key KeyOf(Rank rank) { return rank.key; }
  static Name EdgeOf(Rank rank) { return Name{rank.edge}; }
  static bool IsNone(Rank rank) { return rank.edge == kNoEdge; }

  // Whether two keys tie is predictable, and which is less is not.
  static bool Precedes(Rank a, Rank b) {
    if (a.key == b.key) return a.edge < b.edge;
    return a.key < b.key;
  }
  static Rank Best(Rank a, Rank b) {
    if (a.key == b.key) return {a.key, a.edge < b.edge ? a.edge : b.edge};
    return {a.key < b.key ? a.key : b.key,
            Select(a.key < b.key, a.edge, b.edge)};
  }
  static Rank Worst(Rank a, Rank b) {
    if (a.key == b.key) return {a.key, a.edge < b.edge ? b.edge : a.edge};
    return {a.key < b.key ? b.key : a.key,
            Select(a.key < b.key, b.edge, a.edge)};
  }
};

// Built-in numbers. The stored weight is the number's own bits.
template <typename KeyType, typename Name = Position>
struct KeyedOrder : Ranks<KeyType, Name> {
  using Key = KeyType;
  using Rank = typename Ranks<Key, Name>::Rank;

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

  // A key is all that a comparison reads.
  static void PrefetchWeight(Rank /*rank*/) {}

  // This order, for an array of Edge<Key> that holds copies of stored weights.
  KeyedOrder ForCopies() const { return *this; }

  // This order, for ranks that name edges by their ids.
  KeyedOrder<Key, EdgeId> ById() const { return {{}, codec}; }

  KeyCodec<Key> codec;
};

using NarrowOrder = KeyedOrder<std::uint32_t>;
using WideOrder = KeyedOrder<std::uint64_t>;

// Every other weight. The stored weight, and the key, is a row of `table`.
template <typename Name>
struct TableOrder : Ranks<std::uint32_t, Name> {
  using Key = std::uint32_t;
  using Base = Ranks<Key, Name>;
  using Rank = typename Base::Rank;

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

  void PrefetchWeight(Rank rank) const {
    table->PrefetchRow(Base::KeyOf(rank));
  }

  // The names say which edge would win a tie, so one comparison settles a pair.
  bool Precedes(Rank a, Rank b) const {
    if (a == b || a == Base::kNoRank) return false;
    if (b == Base::kNoRank) return true;
    return Base::EdgeOf(a) < Base::EdgeOf(b)
               ? !IsBetter(Base::KeyOf(b), Base::KeyOf(a))
               : IsBetter(Base::KeyOf(a), Base::KeyOf(b));
  }

  Rank Best(Rank a, Rank b) const { return Precedes(a, b) ? a : b; }
  Rank Worst(Rank a, Rank b) const { return Precedes(a, b) ? b : a; }

  TableOrder ForCopies() const { return {{}, table, 0}; }
  TableOrder<EdgeId> ById() const { return {{}, table, caller_stride}; }

  const WeightTable* table;
  // The size of an edge in the caller's own array, where an edge's row is its
  // index. Zero in our arrays of Edge<Key>.
  std::size_t caller_stride;
};

using CustomOrder = TableOrder<Position>;

template <typename Order>
using IdOrderOf = decltype(std::declval<Order>().ById());

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_ORDERS_H_
