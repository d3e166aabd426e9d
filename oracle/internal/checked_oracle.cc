#include "mst/oracle/internal/checked_oracle.h"

#include <algorithm>
#include <cstddef>
#include <string>

#include "absl/strings/str_cat.h"
#include "mst/base/parallel.h"
#include "mst/graph/edge.h"

namespace mst::internal {

bool ChecksForCycles([[maybe_unused]] const PathOracleFactory& factory) {
#if defined(__cpp_rtti) || (defined(_GLIBCXX_RELEASE) && _GLIBCXX_RELEASE >= 11)
  return factory.target<CycleCheckingFactory>() != nullptr;
#else
  return false;
#endif
}

absl::StatusOr<std::unique_ptr<CheckedOracle>> CheckedOracle::Build(
    const PathOracleFactory& factory, const OrderedGraph& forest,
    const Parallelism& parallelism) {
  absl::StatusOr<std::unique_ptr<PathOracle>> oracle =
      factory(forest, parallelism);
  if (!oracle.ok()) return oracle.status();
  if (*oracle == nullptr) {
    return absl::InvalidArgumentError("the oracle factory returned null");
  }
  return std::make_unique<CheckedOracle>(*std::move(oracle),
                                         forest.num_edges());
}

std::size_t CheckedOracle::PreferredBatchSize() const {
  return std::clamp<std::size_t>(oracle_->PreferredBatchSize(), 1, kMaxEdges);
}

bool CheckedOracle::FindHubBounds(VertexId hub, absl::Span<HubBound> bounds,
                                  const Parallelism& parallelism) const {
  if (!oracle_->FindHubBounds(hub, bounds, parallelism)) return false;
  ParallelFor(bounds.size(), parallelism, [&](Range vertices) {
    for (std::size_t v = vertices.begin; v < vertices.end; ++v) {
      // kNoEdge wraps around to zero.
      if (bounds[v].worst + 1 <= num_edges_) continue;
      Fail(absl::StrCat("the oracle bounded vertex ", v,
                        Missing(bounds[v].worst)));
      bounds[v].worst = kNoEdge;
    }
  });
  return true;
}

PathAnswer CheckedOracle::Check(VertexPair pair, PathAnswer answer) const {
  // A vertex has no edge to itself, whatever an oracle prefers to say.
  if (pair.u == pair.v) return PathAnswer::SameVertex();
  if (answer.edge() < num_edges_ || !answer.connected()) return answer;
  Reject(pair, answer);
  return PathAnswer::Disconnected();
}

void CheckedOracle::Reject(VertexPair pair, PathAnswer answer) const {
  Fail(absl::StrCat("the oracle answered the query for ", pair.u, " and ",
                    pair.v,
                    answer.has_edge() ? Missing(answer.edge())
                                      : " as if they were the same vertex"));
}

void CheckedOracle::AnswerBatch(absl::Span<const VertexPair> pairs,
                                PathAnswer* answers) const {
  oracle_->QueryBatch(pairs, {answers, pairs.size()});
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    answers[i] = Check(pairs[i], answers[i]);
  }
}

void CheckedOracle::Fail(const std::string& message) const {
  if (!failed_.exchange(true)) status_ = absl::InvalidArgumentError(message);
}

std::string CheckedOracle::Missing(EdgeId edge) const {
  return absl::StrCat(" with edge ", edge, ", but its forest has ", num_edges_,
                      " edges");
}

}  // namespace mst::internal
