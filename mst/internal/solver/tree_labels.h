#ifndef MST_INTERNAL_SOLVER_TREE_LABELS_H_
#define MST_INTERNAL_SOLVER_TREE_LABELS_H_

#include "absl/types/span.h"
#include "mst/base/bit_set.h"
#include "mst/base/buffer.h"
#include "mst/graph/disjoint_sets.h"
#include "mst/graph/internal/key_scan.h"
#include "mst/graph/parallelism.h"

namespace mst::internal {

// A snapshot of which tree each vertex is in, made for filtering edges.
class TreeLabels {
 public:
  // Of single vertices.
  TreeLabels() = default;

  // `ends` is a sample of the ends of the edges that will be filtered.
  TreeLabels(const DisjointSets& trees, absl::Span<const VertexId> ends,
             const Parallelism& parallelism);

  // Keeps the `positions` of those `edges` that join two trees.
  template <typename Edges>
  absl::Span<Position> KeepJoining(Edges edges,
                                   absl::Span<Position> positions) const {
    if (!in_giant_.empty()) {
      positions =
          KeepIf(positions,
                 [edges, lacks_either = in_giant_.LacksEither()](Position i) {
                   edges.PrefetchBeyondEdge(Offset(i));
                   return lacks_either(edges[i].u, edges[i].v);
                 });
    }
    if (labels_.size() == 0) return positions;
    return KeepIf(positions, FetchEnds(edges, labels_.data()),
                  [edges, labels = labels_.data()](Position i) {
                    return labels[edges[i].u] != labels[edges[i].v];
                  });
  }

 private:
  Buffer<VertexId> labels_;
  // If one tree has most ends, a bit for each of its vertices. These stay in
  // the cache where the labels would not, and settle most edges.
  BitSet in_giant_;
};

}  // namespace mst::internal

#endif  // MST_INTERNAL_SOLVER_TREE_LABELS_H_
