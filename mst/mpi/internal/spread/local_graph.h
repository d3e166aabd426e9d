#ifndef MST_MPI_INTERNAL_SPREAD_LOCAL_GRAPH_H_
#define MST_MPI_INTERNAL_SPREAD_LOCAL_GRAPH_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "mst/graph/edge.h"
#include "mst/graph/parallelism.h"
#include "mst/mpi/internal/spread/job.h"
#include "mst/mpi/internal/spread/share.h"

namespace mst::mpi::internal {

// Some edges of a rank's share, in the order of their ids, with their keys for
// weights. Their ends are numbered from 0, and have names that all ranks know.
struct LocalGraph {
  using KeyedEdge = Edge<std::uint64_t>;

  // The whole `share`, with the caller's names for its vertices.
  static LocalGraph Of(const Share& share);

  // The edges i that is_kept(i), on the same vertices.
  template <typename IsKept>
  LocalGraph Subgraph(IsKept is_kept) const;

  // Keeps just this graph's own optimal forest. No other edge of it is in the
  // whole graph's forest.
  void DropCycles(const Parallelism& parallelism);

  // Merges the vertices that have been given one name. Drops the loops, and the
  // vertices that have no edge left.
  void MergeNamesakes();

  Array<std::uint64_t> names;
  Array<KeyedEdge> edges;
  Array<std::uint32_t> positions;  // Of each edge in the share.
};

// The indices of the optimal forest's edges.
std::vector<EdgeId> ForestOf(std::size_t num_vertices,
                             const Array<LocalGraph::KeyedEdge>& edges,
                             const Parallelism& parallelism);

template <typename IsKept>
LocalGraph LocalGraph::Subgraph(IsKept is_kept) const {
  LocalGraph part = {names, {}, {}};
  part.edges.reserve(edges.size());
  part.positions.reserve(edges.size());
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (!is_kept(i)) continue;
    part.edges.push_back(edges[i]);
    part.positions.push_back(positions[i]);
  }
  return part;
}

}  // namespace mst::mpi::internal

#endif  // MST_MPI_INTERNAL_SPREAD_LOCAL_GRAPH_H_
