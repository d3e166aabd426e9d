#include "mst/oracle/internal/screens/hub.h"

#include "mst/base/parallel.h"

namespace mst::internal {

Buffer<HubBound> OwnHubBounds(const PathOracle& oracle, VertexId num_vertices,
                              VertexId hub, const Parallelism& parallelism) {
  Buffer<HubBound> bounds(num_vertices);
  if (!oracle.FindHubBounds(hub, bounds.span(), parallelism)) bounds.Reset();
  return bounds;
}

Buffer<HubBound> QueryHubBounds(PathOracle& oracle, VertexId num_vertices,
                                VertexId hub, const Parallelism& parallelism) {
  oracle.ExpectQueries(num_vertices, parallelism);
  Buffer<HubBound> bounds(num_vertices);
  ParallelFor(num_vertices, parallelism, [&](Range vertices) {
    Buffer<VertexPair> pairs(
        std::min(oracle.PreferredBatchSize(), vertices.size()));
    Buffer<PathAnswer> answers(pairs.size());
    for (std::size_t v = vertices.begin; v < vertices.end; v += pairs.size()) {
      const std::size_t count = std::min(pairs.size(), vertices.end - v);
      for (std::size_t i = 0; i < count; ++i) {
        pairs[i] = {static_cast<VertexId>(v + i), hub};
      }
      oracle.QueryBatch(pairs.span().first(count), answers.span());
      for (std::size_t i = 0; i < count; ++i) {
        bounds[v + i] = {answers[i].connected() ? hub : pairs[i].u,
                         answers[i].edge()};
      }
    }
  });
  return bounds;
}

}  // namespace mst::internal
