#ifndef MST_VERIFY_INTERNAL_PATH_COVER_H_
#define MST_VERIFY_INTERNAL_PATH_COVER_H_

#include <algorithm>
#include <cstddef>
#include <utility>

#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/base/select.h"
#include "mst/graph/internal/rooted_forest.h"

namespace mst::internal {

// Finds, for each edge of a forest, the first of some paths that covers it.
// Covered edges are contracted, so that no path walks over one again.
//
// Vertices go by their turns in the RootedForest here. A way up then moves
// forward through memory, and the vertices that most ways share lie together.
class PathCover {
 public:
  using Turn = VertexId;

  explicit PathCover(const RootedForest& forest)
      : turns_(forest.bottom_up().size()), nodes_(turns_.size()) {
    for (VertexId v = 0; v < turns_.size(); ++v) turns_[v] = forest.turn(v);
    // A root is its own parent.
    const auto parent = [&forest](std::size_t index) {
      const auto v = static_cast<VertexId>(index);
      return forest.parent(v) == kNoVertex ? v : forest.parent(v);
    };
    ForEachFetchingAhead(
        0, turns_.size(),
        [&](std::size_t v) {
          Prefetch(&turns_[parent(v)]);
          Prefetch(&nodes_[turns_[v]]);
        },
        [&](std::size_t v) {
          nodes_[turns_[v]] = {turns_[parent(v)], kNoEdge};
        });
  }

  // By vertex.
  const Turn* turns() const { return turns_.data(); }

  // For each vertex, where its way up leaves the covered edges. A path covers
  // something new only if its ends differ in this.
  Buffer<Turn> Tops() const {
    Buffer<Turn> by_turn(nodes_.size());
    for (auto v = static_cast<Turn>(nodes_.size()); v-- > 0;) {
      by_turn[v] = v;
      by_turn[v] =
          by_turn[Select(nodes_[v].cover == kNoEdge, v, nodes_[v].above)];
    }
    Buffer<Turn> tops(turns_.size());
    for (std::size_t v = 0; v < tops.size(); ++v) tops[v] = by_turn[turns_[v]];
    return tops;
  }

  std::size_t num_covered() const { return num_covered_; }

  // `u` and `v` are in one tree.
  void Cover(Turn u, Turn v, EdgeId path) {
    u = Top(u);
    v = Top(v);
    while (u != v) {
      // The earlier of two vertices is no ancestor of the other.
      const Turn earlier = std::min(u, v);
      v = u ^ v ^ earlier;
      nodes_[earlier].cover = path;
      ++num_covered_;
      u = Top(nodes_[earlier].above);
    }
  }

  // The path that covered the edge up from `v`, or kNoEdge.
  const EdgeId& cover(Turn v) const { return nodes_[v].cover; }

  // Hints, each for a few paths later than the one before.
  void PrefetchVertex(Turn v) const { Prefetch(&nodes_[v]); }
  void PrefetchAbove(Turn v) const { PrefetchVertex(nodes_[v].above); }

 private:
  struct Node {
    Turn above;  // The parent or, once covered, any ancestor up to Top().
    EdgeId cover;
  };

  // The nearest ancestor of `v`, or itself, whose edge up is not covered.
  Turn Top(Turn v) {
    Turn top = v;
    while (nodes_[top].cover != kNoEdge) top = nodes_[top].above;
    while (v != top) v = std::exchange(nodes_[v].above, top);
    return top;
  }

  Buffer<Turn> turns_;
  Buffer<Node> nodes_;
  std::size_t num_covered_ = 0;
};

}  // namespace mst::internal

#endif  // MST_VERIFY_INTERNAL_PATH_COVER_H_
