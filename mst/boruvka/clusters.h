// The half of a Borůvka step that needs no weights: from each vertex's pick to
// the clusters that the picks form.

#ifndef MST_BORUVKA_CLUSTERS_H_
#define MST_BORUVKA_CLUSTERS_H_

#include <cstddef>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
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

// While clusters are being found, a vertex has either a label or a *link*,
// which leads to a vertex nearer to the root of its cluster.
inline constexpr VertexId kIsLink = VertexId{1} << 31;
inline VertexId LinkTo(VertexId vertex) { return kIsLink | vertex; }

// links[v] leads to the far end of the edge that v picked, or to v if it has
// none. The order is strict, so in each cluster just two vertices picked the
// same edge; the lower is its root. `links` has one spare entry at its end.
//
// `picks` has an entry for each vertex. Those of the roots and the finished
// vertices are removed, so the first `num_picked` are the different picks.
Clusters FindClusters(Buffer<VertexId> links, Position* picks,
                      const Parallelism& parallelism);

// FindClusters for a caller who knows one root of each cluster: those in the
// `root_runs` of `roots`. Leaves `num_picked` to the caller.
Clusters LabelFromRoots(Buffer<VertexId> links, const VertexId* roots,
                        const Runs& root_runs, const Parallelism& parallelism);

// The trees that successive `steps` have made of the vertices of the first, of
// which there is at least one. Here a single vertex is a cluster too.
Clusters TreesAfter(std::vector<Clusters> steps,
                    const Parallelism& parallelism);

// Replaces each of `labels` by its entry in `next`.
void Relabel(absl::Span<VertexId> labels, const VertexId* next,
             const Parallelism& parallelism);

}  // namespace mst::internal

#endif  // MST_BORUVKA_CLUSTERS_H_
