#include "mst/mpi/internal/spread/local_graph.h"

#include "mst/base/prefetch.h"
#include "mst/graph/graph.h"
#include "mst/spanning_forest.h"

namespace mst::mpi::internal {

std::vector<EdgeId> LocalGraph::Forest(const Parallelism& parallelism) const {
  const auto view = GraphView<std::uint64_t>::Create(names.size(), edges);
  return MinimumSpanningForest(*view, {Algorithm::kAuto, parallelism}).edges;
}

void LocalGraph::DropCycles(const Parallelism& parallelism) {
  const std::vector<EdgeId> forest = Forest(parallelism);
  for (std::size_t i = 0; i < forest.size(); ++i) {
    edges[i] = edges[forest[i]];
    positions[i] = positions[forest[i]];
  }
  edges.resize(forest.size());
  positions.resize(forest.size());
  edges.shrink_to_fit();
  positions.shrink_to_fit();
}

void LocalGraph::Rename(const Array<std::uint64_t>& new_names) {
  // The edges that are no loops come first, with the new names at their ends.
  Array<std::uint64_t> ends;
  ends.reserve(2 * edges.size());
  std::size_t size = 0;
  mst::internal::ForEachFetchingAhead(
      0, edges.size(),
      [&](std::size_t i) {
        mst::internal::Prefetch(&new_names[edges[i].u]);
        mst::internal::Prefetch(&new_names[edges[i].v]);
      },
      [&](std::size_t i) {
        const std::uint64_t u = new_names[edges[i].u];
        const std::uint64_t v = new_names[edges[i].v];
        if (u == v) return;
        ends.push_back(u);
        ends.push_back(v);
        edges[size] = edges[i];
        positions[size++] = positions[i];
      });
  edges.resize(size);
  positions.resize(size);
  names = NumberNames(
      ends.size(), [&](std::size_t end) { return ends[end]; },
      [&](std::size_t end, VertexId number) {
        (end % 2 == 0 ? edges[end / 2].u : edges[end / 2].v) = number;
      });
}

}  // namespace mst::mpi::internal
