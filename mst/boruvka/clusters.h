// The half of a Borůvka step that needs no weights: from each vertex's pick to
// the clusters that the picks form.

#ifndef MST_BORUVKA_CLUSTERS_H_
#define MST_BORUVKA_CLUSTERS_H_

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/graph/edge.h"
#include "mst/graph/internal/position.h"
#include "mst/graph/parallelism.h"

namespace mst::internal {

struct Clusters {
  // The cluster of each vertex. A vertex without an edge is finished, and has
  // the label `count`. One more entry, also `count`, follows the last vertex,
  // so that the labels of successive steps can be chained without a test.
  Buffer<VertexId> labels;

  // Clusters have two vertices or more, and are numbered in the order of their
  // roots, so vertices that were close in memory stay close.
  VertexId count = 0;

  // How many different edges were picked.
  VertexId num_picked = 0;
};

// targets[v] is the far end of the edge that v picked, or v if it has none. The
// order is strict, so in each cluster just two vertices picked the same edge;
// the lower is its root. `targets` has one spare entry at its end.
//
// If `picks` is not null it has an entry for each vertex, and those of the
// roots and the finished vertices are removed: the first `num_picked` are then
// the different picks.
Clusters FindClusters(Buffer<VertexId> targets, Position* picks,
                      const Parallelism& parallelism);

// Replaces each of `labels` by its entry in `next`.
void Relabel(absl::Span<VertexId> labels, const VertexId* next,
             const Parallelism& parallelism);

}  // namespace mst::internal

#endif  // MST_BORUVKA_CLUSTERS_H_
