#include "mst/oracle/internal/checked_oracle.h"

#include <cstddef>
#include <string>

#include "absl/strings/str_cat.h"

namespace mst::internal {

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

PathAnswer CheckedOracle::Check(VertexPair pair, PathAnswer answer) const {
  // A vertex has no edge to itself, whatever an oracle prefers to say.
  if (pair.u == pair.v) return PathAnswer::SameVertex();
  if (answer.edge() < num_edges_ || !answer.connected()) return answer;
  if (!failed_.exchange(true)) {
    bad_pair_ = pair;
    bad_answer_ = answer;
  }
  return PathAnswer::Disconnected();
}

void CheckedOracle::AnswerBatch(absl::Span<const VertexPair> pairs,
                                PathAnswer* answers) const {
  oracle_->QueryBatch(pairs, {answers, pairs.size()});
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    answers[i] = Check(pairs[i], answers[i]);
  }
}

absl::Status CheckedOracle::status() const {
  if (!failed_) return absl::OkStatus();
  return absl::InvalidArgumentError(absl::StrCat(
      "the oracle answered the query for ", bad_pair_.u, " and ", bad_pair_.v,
      bad_answer_.has_edge()
          ? absl::StrCat(" with edge ", bad_answer_.edge(),
                         ", but its forest has ", num_edges_, " edges")
          : std::string(" as if they were the same vertex")));
}

}  // namespace mst::internal
