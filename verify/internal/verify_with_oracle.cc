#include "mst/verify/internal/verify_with_oracle.h"

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

#include "mst/graph/internal/checks.h"
#include "mst/graph/internal/edge_ids.h"
#include "mst/graph/internal/forest_checks.h"
#include "mst/graph/internal/gathered_edges.h"
#include "mst/oracle/internal/checked_oracle.h"
#include "mst/verify/internal/edge_judge.h"

namespace mst::internal {
namespace {

// A verification under way: the forest so far, and what was wrong with it.
class Verification {
 public:
  Verification(absl::Span<const EdgeId> forest, const VerifyOptions& options)
      : options_(options), ids_(forest) {}

  template <typename Order>
  absl::StatusOr<Verdict> Run(EdgeArray<Order> graph) {
    if (!IdsAscendBelow(graph.size())) {
      const absl::Status status =
          CheckEdgeIds(ids_, static_cast<EdgeId>(graph.size()));
      if (!status.ok()) return status;
      SortAndDropRepeats();
    }
    if (settled()) return TakeVerdict();

    GatheredEdges<Order> copies(graph, ids_, options_.parallelism);
    OrderedGraph forest = OrderedGraphAccess::Wrap(copies.edges());
    const auto build = [&] {
      return CheckedOracle::Build(options_.oracle_factory, forest,
                                  options_.parallelism);
    };
    absl::StatusOr<std::unique_ptr<CheckedOracle>> oracle =
        absl::UnknownError("the forest may have a cycle");
    const bool factory_checks = ChecksForCycles(options_.oracle_factory);
    if (factory_checks) oracle = build();
    if (!oracle.ok()) {
      const bool had_cycles = DropCycles(forest);
      if (settled()) return TakeVerdict();
      if (had_cycles) {
        copies = {graph, ids_, options_.parallelism};
        forest = OrderedGraphAccess::Wrap(copies.edges());
      }
      if (had_cycles || !factory_checks) oracle = build();
    }
    if (!oracle.ok()) return oracle.status();

    EdgeJudge<Order>(graph, copies.edges(), ids_, **oracle, options_)
        .FindViolations(violations_);
    const absl::Status status = (*oracle)->status();
    if (!status.ok()) return status;
    return TakeVerdict();
  }

 private:
  bool settled() const {
    return !options_.all_violations && !violations_.empty();
  }

  bool IdsAscendBelow(std::size_t bound) const {
    if (ids_.empty()) return true;
    std::atomic<bool> ascend{ids_.back() < bound};
    ParallelFor(ids_.size() - 1, options_.parallelism, [&](Range range) {
      const EdgeId* const end = ids_.begin() + range.end + 1;
      if (std::adjacent_find(ids_.begin() + range.begin, end,
                             std::greater_equal<>()) != end) {
        ascend = false;
      }
    });
    return ascend;
  }

  void SortAndDropRepeats() {
    std::vector<EdgeId> sorted = SortIds(ids_);
    for (std::size_t i = 1; i < sorted.size(); ++i) {
      const bool repeated = sorted[i] == sorted[i - 1];
      if (repeated && (i == 1 || sorted[i] != sorted[i - 2])) {
        violations_.push_back({Violation::Kind::kRepeatedEdge, sorted[i]});
      }
    }
    sorted.erase(std::unique(sorted.begin(), sorted.end()), sorted.end());
    SetIds(std::move(sorted));
  }

  // Returns whether there were any.
  bool DropCycles(const OrderedGraph& forest) {
    const std::vector<ForestIndex> closers = FindCycleClosers(forest);
    if (closers.empty()) return false;
    std::vector<EdgeId> kept(ids_.begin(), ids_.end());
    for (const ForestIndex closer : closers) {
      violations_.push_back(
          {Violation::Kind::kCycle, kept[ForestOffset(closer)]});
      kept[ForestOffset(closer)] = kNoEdge;
    }
    kept.erase(std::remove(kept.begin(), kept.end(), kNoEdge), kept.end());
    SetIds(std::move(kept));
    return true;
  }

  void SetIds(std::vector<EdgeId> ids) {
    owned_ids_ = std::move(ids);
    ids_ = owned_ids_;
  }

  Verdict TakeVerdict() {
    if (settled()) violations_.resize(1);
    return Verdict(std::move(violations_));
  }

  const VerifyOptions& options_;
  absl::Span<const EdgeId> ids_;
  std::vector<EdgeId> owned_ids_;
  std::vector<Violation> violations_;
};

}  // namespace

absl::StatusOr<Verdict> VerifyWithOracle(const OrderedGraph& graph,
                                         absl::Span<const EdgeId> forest,
                                         const VerifyOptions& options) {
  return VisitEdges(graph, [&](auto edges) {
    return Verification(forest, options).Run(edges);
  });
}

}  // namespace mst::internal
