#ifndef MST_INTERNAL_DIRECTED_LABELLED_SETS_H_
#define MST_INTERNAL_DIRECTED_LABELLED_SETS_H_

#include <utility>

#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/graph/edge.h"

namespace mst::internal {

// Disjoint sets for far more lookups than unions: a lookup is a single load.
// A union relabels the smaller set, so all of them take O(n log n) together.
class LabelledSets {
 public:
  explicit LabelledSets(VertexId size) : labels_(size), members_(size) {
    for (VertexId v = 0; v < size; ++v) {
      labels_[v] = v;
      members_[v] = {v, 1};
    }
  }

  // The member that stands for the set of `v`.
  VertexId Find(VertexId v) const { return labels_[v]; }
  void PrefetchVertex(VertexId v) const {
    Prefetch(&labels_[v]);
    Prefetch(&members_[v]);
  }

  // Takes the labels of two different sets, and returns that of their union.
  VertexId Union(VertexId a, VertexId b) {
    if (members_[a].set_size < members_[b].set_size) std::swap(a, b);
    for (VertexId v = b; labels_[v] != a; v = members_[v].next) labels_[v] = a;
    std::swap(members_[a].next, members_[b].next);
    members_[a].set_size += members_[b].set_size;
    return a;
  }

 private:
  struct Member {
    VertexId next;      // Each set is a ring.
    VertexId set_size;  // At the label.
  };

  Buffer<VertexId> labels_;
  Buffer<Member> members_;
};

}  // namespace mst::internal

#endif  // MST_INTERNAL_DIRECTED_LABELLED_SETS_H_
