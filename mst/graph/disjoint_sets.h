#ifndef MST_GRAPH_DISJOINT_SETS_H_
#define MST_GRAPH_DISJOINT_SETS_H_

#include <algorithm>
#include <cassert>

#include "absl/base/attributes.h"
#include "absl/base/optimization.h"
#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/base/select.h"
#include "mst/graph/edge.h"

namespace mst {
namespace internal {
struct DisjointSetsAccess;
}  // namespace internal

// A partition of the vertices 0, ..., size - 1 into sets that can be merged.
//
// Union by rank with path halving, in four bytes a vertex. On any input an
// operation takes O(log n) time, and Find and Union O(α(n)) amortized. The size
// is at most 2^32 - 32, and every vertex passed in must be below it.
class DisjointSets {
 public:
  explicit DisjointSets(VertexId size) : links_(size) {
    assert(size <= kRoot);
    std::fill_n(links_.data(), size, kRoot);
  }

  VertexId size() const { return static_cast<VertexId>(links_.size()); }

  // The vertex that stands for the set of `v`.
  VertexId Find(VertexId v) {
    assert(v < size());
    VertexId* const links = links_.data();
    // Two steps are taken without a test, since most paths are no longer and
    // the length of a path is what a branch predictor cannot guess.
    VertexId above = Parent(Parent(v));
    while (links[above] < kRoot) above = links[above] = Parent(links[above]);
    links[v] = internal::Select(above == v, links[v], above);
    return above;
  }

  // As Find, but shortens no path, so many threads may call it at once.
  VertexId Root(VertexId v) const {
    assert(v < size());
    v = Parent(Parent(v));
    while (links_[v] < kRoot) v = links_[v];
    return v;
  }

  // Merges the sets of `u` and `v`. Returns whether they were different.
  ABSL_ATTRIBUTE_ALWAYS_INLINE bool Union(VertexId u, VertexId v) {
    assert(u < size() && v < size());
    VertexId* const links = links_.data();
    VertexId a = Parent(Parent(u));
    VertexId b = Parent(Parent(v));
    if (ABSL_PREDICT_FALSE(std::min(links[a], links[b]) < kRoot)) {
      a = FindFar(a);
      b = FindFar(b);
    }
    const VertexId rank_a = links[a];
    const VertexId rank_b = links[b];
    const VertexId root = internal::Select(rank_a < rank_b, b, a);
    // The last store undoes any of the others that has hit the root itself.
    links[u] = links[v] = links[a ^ b ^ root] = root;
    links[root] = std::max(rank_a, rank_b) +
                  (VertexId{rank_a == rank_b} & VertexId{a != b});
    return a != b;
  }

  // Hints for a loop that knows its next vertices: call the first well ahead of
  // Find(v), and the second half as far ahead.
  void PrefetchVertex(VertexId v) const { internal::Prefetch(&links_[v]); }
  void PrefetchParent(VertexId v) const {
    PrefetchVertex(std::min(links_[v], size() - 1));
  }

 private:
  friend struct internal::DisjointSetsAccess;

  // A vertex's link is its parent or, at a root, this plus the root's rank.
  static constexpr VertexId kRoot = kNoVertex - 31;

  // Kept out of Union, so that a loop around that has its values in registers.
  ABSL_ATTRIBUTE_NOINLINE VertexId FindFar(VertexId v) { return Find(v); }

  // A root is its own.
  VertexId Parent(VertexId v) const {
    return internal::Select(links_[v] < kRoot, links_[v], v);
  }

  internal::Buffer<VertexId> links_;
};

}  // namespace mst

#endif  // MST_GRAPH_DISJOINT_SETS_H_
