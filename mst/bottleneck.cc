// The optimal forest holds a best path between every two vertices.

#include "mst/bottleneck.h"

#include <utility>

#include "mst/graph/internal/rooted_forest.h"
#include "mst/oracle/internal/tuned/default_oracle.h"
#include "mst/spanning_forest.h"

namespace mst {

struct BottleneckOracle::Parts {
  std::vector<EdgeId> ids;  // Of the edges of `rooted`.
  internal::RootedForest rooted;
  std::unique_ptr<PathOracle> oracle;
};

BottleneckOracle::BottleneckOracle(const OrderedGraph& graph,
                                   const BottleneckOptions& options) {
  std::vector<EdgeId> ids =
      OptimalSpanningForest(graph, {Algorithm::kAuto, options.parallelism})
          .edges;
  const OrderedGraph forest = graph.Subgraph(ids);
  auto oracle = *internal::BuildDefaultOracle(forest, ids, options.parallelism);
  parts_ = std::make_shared<Parts>(
      Parts{std::move(ids), *internal::RootedForest::Create(forest),
            std::move(oracle)});
}

PathAnswer BottleneckOracle::Query(VertexId u, VertexId v) const {
  return parts_->oracle->Query(u, v);
}

std::vector<EdgeId> BottleneckOracle::Path(VertexId u, VertexId v) const {
  if (!Query(u, v).has_edge()) return {};
  std::vector<EdgeId> path;
  for (const internal::ForestIndex edge : parts_->rooted.Path(u, v)) {
    path.push_back(parts_->ids[internal::ForestOffset(edge)]);
  }
  return path;
}

std::size_t BottleneckOracle::MemoryBytes() const {
  return parts_->ids.size() * sizeof(EdgeId) + parts_->rooted.bytes() +
         parts_->oracle->MemoryBytes();
}

void BottleneckOracle::AnswerBatch(absl::Span<const VertexPair> pairs,
                                   PathAnswer* answers) const {
  parts_->oracle->QueryBatch(pairs, {answers, pairs.size()});
}

}  // namespace mst
