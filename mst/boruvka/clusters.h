// The half of a Borůvka step that needs no weights: from each vertex's pick to
// the clusters that the picks form.

#ifndef MST_BORUVKA_CLUSTERS_H_
#define MST_BORUVKA_CLUSTERS_H_

#include <cstddef>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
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
// If `picks` is not null it has an entry for each vertex, and those of the
// roots and the finished vertices are removed: the first `num_picked` are then
// the different picks.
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

// From a value for each cluster to one for each vertex, the spare one included:
// vertex v gets value_of(v, above[its label]).
template <typename Above, typename ValueOf>
auto HandDown(const Clusters& clusters, const Buffer<Above>& above,
              const Parallelism& parallelism, ValueOf value_of) {
  Buffer<decltype(value_of(std::size_t{0}, above[0]))> values(
      clusters.labels.size());
  ParallelFor(values.size(), parallelism, [&](Range vertices) {
    const VertexId* const labels = clusters.labels.data();
    const Above* const parents = above.data();
    ForEachFetchingAhead(
        vertices.begin, vertices.end,
        [=](std::size_t v) { PrefetchObject(parents[labels[v]]); },
        [=, out = values.data()](std::size_t v) {
          PrefetchBeyond(&out[v]);
          out[v] = value_of(v, parents[labels[v]]);
        });
  });
  return values;
}

}  // namespace mst::internal

#endif  // MST_BORUVKA_CLUSTERS_H_
