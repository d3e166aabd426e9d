#ifndef MST_MPI_INTERNAL_SPREAD_LOCAL_GRAPH_H_
#define MST_MPI_INTERNAL_SPREAD_LOCAL_GRAPH_H_

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

#include "mst/graph/edge.h"
#include "mst/graph/parallelism.h"
#include "mst/mpi/internal/spread/job.h"
#include "mst/mpi/internal/spread/numbering.h"

namespace mst::mpi::internal {

// Some edges of a rank's share, in the order of their ids, with their keys for
// weights. Their ends are numbered from 0, and have names that all ranks know.
struct LocalGraph {
  using KeyedEdge = Edge<std::uint64_t>;

  // edge_at(i) is a WideEdge with a key, and gets the position i.
  template <typename EdgeAt>
  static LocalGraph Number(std::size_t size, EdgeAt edge_at);

  // The edges i that is_kept(i), on the same vertices.
  template <typename IsKept>
  LocalGraph Subgraph(IsKept is_kept) const;

  // The indices of the edges of this graph's own optimal forest.
  std::vector<EdgeId> Forest(const Parallelism& parallelism) const;

  // Keeps just that forest. No other edge is in the whole graph's forest.
  void DropCycles(const Parallelism& parallelism);

  // Gives vertex v the name new_names[v], and merges vertices of one name.
  // Drops the loops, and the vertices that have no edge left.
  void Rename(const Array<std::uint64_t>& new_names);

  Array<std::uint64_t> names;
  Array<KeyedEdge> edges;
  Array<std::uint32_t> positions;  // Of each edge in the share.
};

template <typename EdgeAt>
LocalGraph LocalGraph::Number(std::size_t size, EdgeAt edge_at) {
  LocalGraph graph;
  graph.edges.resize(size);
  graph.positions.resize(size);
  graph.names = NumberNames(
      2 * size,
      [edge_at](std::size_t end) {
        return end % 2 == 0 ? edge_at(end / 2).u : edge_at(end / 2).v;
      },
      [edge_at, edges = graph.edges.data()](std::size_t end, VertexId number) {
        KeyedEdge& edge = edges[end / 2];
        if (end % 2 == 0) {
          edge = {number, number, edge_at(end / 2).weight};
        } else {
          edge.v = number;
        }
      });
  std::iota(graph.positions.begin(), graph.positions.end(), 0U);
  return graph;
}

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
