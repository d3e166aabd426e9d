#ifndef MST_ORACLE_INTERNAL_CHECKED_ORACLE_H_
#define MST_ORACLE_INTERNAL_CHECKED_ORACLE_H_

#include <atomic>
#include <cstddef>
#include <memory>
#include <string>
#include <utility>

#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/ordered_graph.h"
#include "mst/graph/parallelism.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

// Whether `factory` holds a CycleCheckingFactory. False where the standard
// library cannot tell, which only costs time.
bool ChecksForCycles(const PathOracleFactory& factory);

// An oracle from a factory that may be the caller's own. An answer that cannot
// be true of any forest, such as an edge that does not exist, becomes one that
// is safe to use, and an error in status(). Whether a possible answer is the
// right one only another oracle could tell.
class CheckedOracle final : public PathOracle {
 public:
  // Fails as the factory does, and with InvalidArgument if it gives no oracle.
  static absl::StatusOr<std::unique_ptr<CheckedOracle>> Build(
      const PathOracleFactory& factory, const OrderedGraph& forest,
      const Parallelism& parallelism);

  CheckedOracle(std::unique_ptr<PathOracle> oracle, EdgeId num_edges)
      : oracle_(std::move(oracle)), num_edges_(num_edges) {}

  // Only for vertices of the forest, as is a batch.
  PathAnswer Query(VertexId u, VertexId v) const override {
    return Check({u, v}, oracle_->Query(u, v));
  }

  bool FollowsTieRule() const override { return oracle_->FollowsTieRule(); }

  // At least 1.
  std::size_t PreferredBatchSize() const override;

  bool FindHubBounds(VertexId hub, absl::Span<HubBound> bounds,
                     const Parallelism& parallelism) const override;

  void ExpectQueries(std::size_t count,
                     const Parallelism& parallelism) override {
    oracle_->ExpectQueries(count, parallelism);
  }

  // Names an impossible answer, if there was one. No query may be running.
  absl::Status status() const { return status_; }

 private:
  void AnswerBatch(absl::Span<const VertexPair> pairs,
                   PathAnswer* answers) const override;

  PathAnswer Check(VertexPair pair, PathAnswer answer) const;
  void Reject(VertexPair pair, PathAnswer answer) const;

  // Keeps the first error.
  void Fail(const std::string& message) const;

  std::string Missing(EdgeId edge) const;

  std::unique_ptr<PathOracle> oracle_;
  EdgeId num_edges_;
  mutable std::atomic<bool> failed_{false};
  mutable absl::Status status_;  // Written by the thread that sets `failed_`.
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_CHECKED_ORACLE_H_
