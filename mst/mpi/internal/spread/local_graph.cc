#include "mst/mpi/internal/spread/local_graph.h"

#include <numeric>
#include "mst/base/prefetch.h"
#include "mst/graph/graph.h"
#include "mst/mpi/internal/spread/numbering.h"
#include "mst/spanning_forest.h"

namespace mst::mpi::internal {

LocalGraph LocalGraph::Of(const Share& share) {
  const RawEdges given = share.edges();
  LocalGraph graph;
  graph.edges.resize(given.size());
  graph.names = NumberNames(
      2 * given.size(), [given](std::size_t end) { return given.vertex(end); },
      [edges = graph.edges.data(), given](std::size_t end, VertexId number) {
        KeyedEdge& edge = edges[end / 2];
        if (end % 2 == 0) {
          edge = {number, number, given.key(end / 2)};
        } else {
          edge.v = number;
        }
      });
  graph.positions.resize(given.size());
  std::iota(graph.positions.begin(), graph.positions.end(), 0U);
  return graph;
}

std::vector<EdgeId> ForestOf(std::size_t num_vertices,
                             const Array<LocalGraph::KeyedEdge>& edges,
                             const Parallelism& parallelism) {
  const auto view = GraphView<std::uint64_t>::Create(num_vertices, edges);
  return MinimumSpanningForest(*view, {Algorithm::kAuto, parallelism}).edges;
}

void LocalGraph::DropCycles(const Parallelism& parallelism) {
  const std::vector<EdgeId> forest = ForestOf(names.size(), edges, parallelism);
  for (std::size_t i = 0; i < forest.size(); ++i) {
    edges[i] = edges[forest[i]];
    positions[i] = positions[forest[i]];
  }
  edges.resize(forest.size());
  positions.resize(forest.size());
  edges.shrink_to_fit();
  positions.shrink_to_fit();
}

void LocalGraph::MergeNamesakes() {
  Array<VertexId> numbers(names.size());
  const Array<std::uint64_t> merged = NumberNames(
      names.size(), [&](std::size_t v) { return names[v]; },
      [&](std::size_t v, VertexId number) { numbers[v] = number; });
  std::vector<bool> has_edge(merged.size());
  std::size_t size = 0;
  mst::internal::ForEachFetchingAhead(
      0, edges.size(),
      [&](std::size_t i) {
        mst::internal::Prefetch(&numbers[edges[i].u]);
        mst::internal::Prefetch(&numbers[edges[i].v]);
      },
      [&](std::size_t i) {
        const KeyedEdge edge = {numbers[edges[i].u], numbers[edges[i].v],
                                edges[i].weight};
        if (edge.u == edge.v) return;
        has_edge[edge.u] = has_edge[edge.v] = true;
        edges[size] = edge;
        positions[size++] = positions[i];
      });
  edges.resize(size);
  positions.resize(size);

  names.clear();
  for (std::size_t v = 0; v < merged.size(); ++v) {
    numbers[v] = static_cast<VertexId>(names.size());
    if (has_edge[v]) names.push_back(merged[v]);
  }
  names.shrink_to_fit();
  if (names.size() == merged.size()) return;
  for (KeyedEdge& edge : edges) {
    edge = {numbers[edge.u], numbers[edge.v], edge.weight};
  }
}

}  // namespace mst::mpi::internal
