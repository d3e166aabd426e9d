#include "mst/oracle/oracles.h"

#include <utility>
#include <vector>

#include "absl/strings/str_cat.h"
#include "mst/graph/internal/forest_checks.h"
#include "mst/oracle/boruvka_tree.h"
#include "mst/oracle/internal/cartesian/oracle.h"
#include "mst/oracle/internal/offline/oracle.h"
#include "mst/oracle/internal/paper/layered_oracle.h"
#include "mst/oracle/internal/tuned/default_oracle.h"

namespace mst {
namespace {

using OracleOrError = absl::StatusOr<std::unique_ptr<PathOracle>>;

// Answers with the ids that a forest's edges have in a larger graph.
class RenamingOracle final : public PathOracle {
 public:
  RenamingOracle(std::unique_ptr<PathOracle> oracle, std::vector<EdgeId> names)
      : oracle_(std::move(oracle)), names_(std::move(names)) {}

  PathAnswer Query(VertexId u, VertexId v) const override {
    return Rename(oracle_->Query(u, v));
  }

  bool FollowsTieRule() const override { return oracle_->FollowsTieRule(); }

  std::size_t PreferredBatchSize() const override {
    return oracle_->PreferredBatchSize();
  }

  std::size_t MemoryBytes() const override {
    return oracle_->MemoryBytes() + names_.size() * sizeof(EdgeId);
  }

 private:
  void AnswerBatch(absl::Span<const VertexPair> pairs,
                   PathAnswer* answers) const override {
    const absl::Span<PathAnswer> all(answers, pairs.size());
    oracle_->QueryBatch(pairs, all);
    for (PathAnswer& answer : all) answer = Rename(answer);
  }

  PathAnswer Rename(PathAnswer answer) const {
    return answer.has_edge() ? PathAnswer::OfEdge(names_[answer.edge()])
                             : answer;
  }

  std::unique_ptr<PathOracle> oracle_;
  std::vector<EdgeId> names_;
};

absl::Status CheckOptions(const OracleOptions& options) {
  const bool needs_a_stage = options.kind == OracleKind::kKomlos ||
                             options.kind == OracleKind::kLongPath ||
                             options.kind == OracleKind::kBitmask;
  const int least = needs_a_stage ? 1 : 0;
  if (options.k < least && options.k != OracleOptions::kAlphaOfN) {
    return absl::InvalidArgumentError(absl::StrCat(
        "k is ", options.k, ", but this kind of oracle needs k >= ", least));
  }
  return internal::CheckMaxDegree(options.max_degree);
}

}  // namespace

OracleOrError BuildPathOracle(const OrderedGraph& forest,
                              const OracleOptions& options) {
  const absl::Status status = CheckOptions(options);
  if (!status.ok()) return status;
  switch (options.kind) {
    case OracleKind::kDefault:
      return internal::BuildDefaultOracle(forest, {}, options.parallelism);
    case OracleKind::kCartesian:
      return internal::BuildCartesianOracle(forest);
    case OracleKind::kLayered:
    case OracleKind::kKomlos:
    case OracleKind::kLongPath:
    case OracleKind::kBitmask:
      return internal::BuildLayeredOracle(forest, options);
    case OracleKind::kOffline:
      return internal::BuildOfflineOracle(forest, options.max_degree);
  }
  return absl::InvalidArgumentError(absl::StrCat(
      "there is no kind of oracle ", static_cast<int>(options.kind)));
}

OracleOrError BuildPathOracle(const OrderedGraph& graph,
                              absl::Span<const EdgeId> forest,
                              const OracleOptions& options) {
  absl::Status status = CheckOptions(options);
  if (!status.ok()) return status;
  auto ids = internal::SortForestIds(graph, forest);
  if (!ids.ok()) return ids.status();
  const OrderedGraph subgraph = graph.Subgraph(*ids);
  if (options.kind == OracleKind::kDefault) {
    // It stores the names in its records, which saves a cache miss a query.
    return internal::BuildDefaultOracle(subgraph, *ids, options.parallelism);
  }
  status = internal::CheckIsForest(subgraph, *ids);
  if (!status.ok()) return status;
  OracleOrError oracle = BuildPathOracle(subgraph, options);
  if (!oracle.ok()) return oracle;
  return std::make_unique<RenamingOracle>(*std::move(oracle), *std::move(ids));
}

absl::StatusOr<PathOracleFactory> MakeOracleFactory(
    const OracleOptions& options) {
  const absl::Status status = CheckOptions(options);
  if (!status.ok()) return status;
  if (options.kind == OracleKind::kDefault) {
    return internal::DefaultOracleFactory();
  }
  return PathOracleFactory(CycleCheckingFactory{
      [options](const OrderedGraph& forest, const Parallelism& /*unused*/) {
        return BuildPathOracle(forest, options);
      }});
}

}  // namespace mst
