// An oracle that passes its calls on to the default one, and counts them.

#ifndef TESTS_SUPPORT_SPY_ORACLE_H_
#define TESTS_SUPPORT_SPY_ORACLE_H_

#include <atomic>
#include <cstddef>
#include <memory>
#include <utility>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/oracle/oracles.h"
#include "mst/oracle/path_oracle.h"

namespace mst::testing {

// What all oracles of one factory offer, and what they were asked.
struct Spy {
  PathOracleFactory Factory();

  bool offers_bounds = true;
  bool follows_tie_rule = true;
  std::size_t batch_size = 1024;

  std::size_t builds = 0;
  std::size_t flattenings = 0;
  std::atomic<std::size_t> bounds_given{0};
  std::atomic<std::size_t> queries{0};
  std::atomic<std::size_t> batches{0};
};

class SpyOracle final : public PathOracle {
 public:
  SpyOracle(std::unique_ptr<PathOracle> oracle, Spy& spy)
      : oracle_(std::move(oracle)), spy_(spy) {}

  PathAnswer Query(VertexId u, VertexId v) const override {
    ++spy_.queries;
    return oracle_->Query(u, v);
  }

  bool FollowsTieRule() const override { return spy_.follows_tie_rule; }
  std::size_t PreferredBatchSize() const override { return spy_.batch_size; }

  bool FindHubBounds(VertexId hub, absl::Span<HubBound> bounds,
                     const Parallelism& parallelism) const override {
    const bool given =
        spy_.offers_bounds && oracle_->FindHubBounds(hub, bounds, parallelism);
    spy_.bounds_given += given;
    return given;
  }

  void ExpectQueries(std::size_t count,
                     const Parallelism& parallelism) override {
    const std::size_t bytes = oracle_->MemoryBytes();
    oracle_->ExpectQueries(count, parallelism);
    spy_.flattenings += oracle_->MemoryBytes() != bytes;
  }

 private:
  void AnswerBatch(absl::Span<const VertexPair> pairs,
                   PathAnswer* answers) const override {
    ++spy_.batches;
    spy_.queries += oracle_->QueryBatch(pairs, {answers, pairs.size()});
  }

  std::unique_ptr<PathOracle> oracle_;
  Spy& spy_;
};

inline PathOracleFactory Spy::Factory() {
  return [this](const OrderedGraph& forest, const Parallelism& parallelism)
             -> absl::StatusOr<std::unique_ptr<PathOracle>> {
    ++builds;
    auto oracle = MakeOracleFactory({}).value()(forest, parallelism);
    if (!oracle.ok()) return oracle;
    return std::make_unique<SpyOracle>(*std::move(oracle), *this);
  };
}

}  // namespace mst::testing

#endif  // TESTS_SUPPORT_SPY_ORACLE_H_
