// The edges of a changing forest at one moment, for the rest of the library.

#ifndef MST_DYNAMIC_SNAPSHOT_H_
#define MST_DYNAMIC_SNAPSHOT_H_

#include <functional>
#include <memory>
#include <utility>
#include <vector>
#include "absl/status/statusor.h"
#include "mst/graph/graph.h"
#include "mst/graph/numbered_edge.h"
#include "mst/oracle/oracles.h"

namespace mst {

// Owns its edges, and stays as it is when the forest changes.
template <typename W, typename Less = std::less<W>>
struct Snapshot {
  // An oracle for the worst edge of a path, which answers with edges of
  // `graph`. Fails and costs as BuildPathOracle does, so `graph` must have no
  // cycle.
  absl::StatusOr<std::unique_ptr<PathOracle>> BuildOracle(
      const OracleOptions& options = {}) const {
    return BuildPathOracle({graph, objective}, options);
  }

  Graph<W, Less> graph;

  // Edge i of `graph` has the id ids[i]. They ascend, so ties break the same.
  std::vector<StreamEdgeId> ids;

  Objective objective;
};

namespace internal {

// `numbered` has been checked, and ascends by id.
template <typename W, typename Less>
Snapshot<W, Less> MakeSnapshot(VertexId num_vertices,
                               const std::vector<NumberedEdge<W>>& numbered,
                               const Less& less, Objective objective) {
  std::vector<Edge<W>> edges;
  edges.reserve(numbered.size());
  for (const NumberedEdge<W>& edge : numbered) {
    edges.push_back({edge.u, edge.v, edge.weight});
  }
  return {*Graph<W, Less>::Create(num_vertices, std::move(edges), less),
          IdsOfEdges<W>(numbered), objective};
}

}  // namespace internal

}  // namespace mst

#endif  // MST_DYNAMIC_SNAPSHOT_H_
