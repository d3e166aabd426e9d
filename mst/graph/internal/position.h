// Inside the library an edge goes by three kinds of number, and each has a
// type:
//
//   EdgeId       Its index among the caller's edges.
//   Position     Its index in the array at hand, which may be a sample or a
//                contraction of those.
//   ForestIndex  Its index in a forest that was copied out for an oracle.
//
// Every copy keeps the order of its edges, so any of the three breaks ties.

#ifndef MST_GRAPH_INTERNAL_POSITION_H_
#define MST_GRAPH_INTERNAL_POSITION_H_

#include <cstddef>
#include <cstdint>
#include <type_traits>

#include "mst/graph/edge.h"

namespace mst::internal {

enum class Position : std::uint32_t {};
enum class ForestIndex : std::uint32_t {};

inline constexpr Position kNoPosition{kNoEdge};
inline constexpr ForestIndex kNoForestIndex{kNoEdge};

// Only in the array of an OrderedGraph itself are ids and positions the same.
inline EdgeId AsId(Position position) { return static_cast<EdgeId>(position); }
inline Position AsPosition(EdgeId id) { return Position{id}; }
inline Position AsPosition(Position position) { return position; }

// The subscript for a Position, or for the counter of a loop over an array.
template <typename Index>
std::size_t Offset(Index position) {
  static_assert(
      std::is_same_v<Index, Position> || std::is_same_v<Index, std::size_t>,
      "this array is indexed by positions");
  return static_cast<std::size_t>(position);
}

// The subscript in an array that has an entry for each edge of a forest.
inline std::size_t ForestOffset(ForestIndex index) {
  return static_cast<std::size_t>(index);
}

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_POSITION_H_
