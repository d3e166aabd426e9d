// The reduction of the paper's section 2: an edge takes the weight of its worse
// end, and the worst edge of a path then leads to its worst vertex.

#include "mst/oracle/vertex_oracle.h"

#include <cstdint>

#include "mst/graph/internal/checks.h"
#include "mst/graph/internal/edge_ids.h"
#include "mst/graph/internal/forest_checks.h"
#include "mst/oracle/oracles.h"

namespace mst {
namespace internal {

absl::StatusOr<VertexPathOracle> VertexPathOracleBuilder::Build(
    const OrderedGraph& weights, absl::Span<const VertexPair> edges,
    const OracleOptions& options) {
  VertexPathOracle oracle;
  oracle.num_vertices_ = weights.num_vertices();
  absl::Status status = CheckGraph(oracle.num_vertices_, edges);
  if (!status.ok()) return status;

  // Ordered by their worse ends, the edges break ties as those vertices do.
  std::vector<std::uint64_t> worse;
  worse.reserve(edges.size());
  for (const auto [u, v] : edges) {
    worse.push_back(weights.Precedes(u, v) ? v : u);
  }
  const std::vector<EdgeId> ids = OrderById(worse);
  for (const EdgeId id : ids) {
    oracle.worse_ends_.push_back(static_cast<VertexId>(worse[id]));
  }

  status = VisitEdges(weights, [&](auto carriers) {
    std::vector<decltype(carriers[Position{}])> weighted;
    weighted.reserve(ids.size());
    for (const EdgeId id : ids) {
      weighted.push_back(
          {edges[id].u, edges[id].v,
           carriers[AsPosition(static_cast<EdgeId>(worse[id]))].weight});
    }
    const OrderedGraph forest = OrderedGraphAccess::Wrap(
        EdgeArray(oracle.num_vertices_, weighted.data(), weighted.size(),
                  carriers.order().ForCopies()));
    absl::Status acyclic = CheckIsForest(forest, ids);
    if (!acyclic.ok()) return acyclic;
    auto built = BuildPathOracle(forest, options);
    if (!built.ok()) return built.status();
    oracle.edge_oracle_ = *std::move(built);
    return absl::OkStatus();
  });
  if (!status.ok()) return status;
  return oracle;
}

}  // namespace internal

std::optional<VertexId> VertexPathOracle::Query(VertexId u, VertexId v) const {
  const PathAnswer answer = edge_oracle_->Query(u, v);
  if (!answer.connected()) return std::nullopt;
  return answer.has_edge() ? worse_ends_[answer.edge()] : u;
}

}  // namespace mst
