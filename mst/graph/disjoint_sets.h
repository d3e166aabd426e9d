#ifndef MST_GRAPH_DISJOINT_SETS_H_
#define MST_GRAPH_DISJOINT_SETS_H_

#include <numeric>

#include "mst/graph/edge.h"
#include "mst/graph/internal/buffer.h"
#include "mst/graph/internal/prefetch.h"

namespace mst {

// A partition of the vertices 0, ..., size - 1 into sets that can be merged.
//
// Four bytes a vertex: instead of ranks, a fixed scrambling of the ids decides
// which root stays a root. With path halving an operation takes O(log n)
// amortized time on any input, and near-constant time unless the input was
// made to defeat the scrambling. Every vertex passed in must be below size().
class DisjointSets {
 public:
  explicit DisjointSets(VertexId size) : parent_(size) {
    std::iota(parent_.data(), parent_.data() + size, VertexId{0});
  }

  VertexId size() const { return static_cast<VertexId>(parent_.size()); }

  // The vertex that stands for the set of `v`.
  VertexId Find(VertexId v) {
    VertexId* const parent = parent_.data();
    // Two steps are taken without a test, since most paths are no longer and
    // the length of a path is what a branch predictor cannot guess.
    VertexId above = parent[v] = parent[parent[v]];
    while (parent[above] != above) {
      above = parent[above] = parent[parent[above]];
    }
    return above;
  }

  // As Find, but shortens no path, so many threads may call it at once.
  VertexId Root(VertexId v) const {
    v = parent_[parent_[v]];
    while (parent_[v] != v) v = parent_[v];
    return v;
  }

  // Merges the sets of `u` and `v`. Returns whether they were different.
  bool Union(VertexId u, VertexId v) {
    const VertexId a = Find(u);
    const VertexId b = Find(v);
    const VertexId root = Scramble(a) < Scramble(b) ? a : b;
    parent_[a ^ b ^ root] = root;
    return a != b;
  }

  // Hints for a loop that knows its next vertices: call the first well ahead of
  // Find(v), and the second half as far ahead.
  void PrefetchVertex(VertexId v) const { internal::Prefetch(&parent_[v]); }
  void PrefetchParent(VertexId v) const { PrefetchVertex(parent_[v]); }

 private:
  static VertexId Scramble(VertexId v) { return v * 0x9E3779B1U; }

  internal::Buffer<VertexId> parent_;
};

}  // namespace mst

#endif  // MST_GRAPH_DISJOINT_SETS_H_
