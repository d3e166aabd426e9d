#include "mst/verify/internal/verify_with_oracle.h"

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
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
  absl::StatusOr<Verdict> Run(EdgeArray<Order> graph,
                              ScreenedOracleBuilder build) {
    if (!IdsAscendBelow(graph.size())) {
      const absl::Status status =
          CheckEdgeIds(ids_, static_cast<EdgeId>(graph.size()));
      if (!status.ok()) return status;
      SortAndDropRepeats();
    }
    if (settled()) return TakeVerdict();

    GatheredEdges<Order> copies(graph, ids_, options_.parallelism);
    const auto screened_oracle = [&]() -> std::optional<ScreenedOracle> {
      if (build == nullptr) return std::nullopt;
      return build(OrderedGraphAccess::Wrap(graph),
                   OrderedGraphAccess::Wrap(copies.edges()),
                   options_.parallelism);
    };
    std::optional<ScreenedOracle> own = screened_oracle();
    if (!own && DropCycles(OrderedGraphAccess::Wrap(copies.edges()))) {
      if (settled()) return TakeVerdict();
      copies = {graph, ids_, options_.parallelism};
      own = screened_oracle();
    }
    if (!own) return AskCallersOracle(graph, copies.edges());
    FindViolations(graph, copies.edges(), *own->oracle, own->bounds);
    return TakeVerdict();
  }

 private:
  bool settled() const {
    return !options_.all_violations && !violations_.empty();
  }

  template <typename Order>
  absl::StatusOr<Verdict> AskCallersOracle(EdgeArray<Order> graph,
                                           EdgeArray<Order> copies) {
    const OrderedGraph forest = OrderedGraphAccess::Wrap(copies);
    const absl::StatusOr<std::unique_ptr<CheckedOracle>> oracle =
        CheckedOracle::Build(options_.oracle_factory, forest,
                             options_.parallelism);
    if (!oracle.ok()) return oracle.status();
    KeyBounds bounds;
    // Whoever chooses an oracle for custom weights counts the comparisons.
    if (Order::kHasKeys && copies.size() > 0 &&
        AreBoundsWorthwhile(graph.size(), graph.num_vertices())) {
      bounds = BoundsFromQueries(ForestEdges(copies), **oracle,
                                 options_.parallelism);
    }
    FindViolations(graph, copies, **oracle, bounds);
    const absl::Status status = (*oracle)->status();
    if (!status.ok()) return status;
    return TakeVerdict();
  }

  template <typename Order>
  void FindViolations(EdgeArray<Order> graph, EdgeArray<Order> forest,
                      const PathOracle& oracle, const KeyBounds& bounds) {
    EdgeJudge<Order>(graph, ForestEdges(forest), ids_, oracle, bounds, options_)
        .FindViolations(violations_);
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
                                         const VerifyOptions& options,
                                         ScreenedOracleBuilder build) {
  return VisitEdges(graph, [&](auto edges) {
    return Verification(forest, options).Run(edges, build);
  });
}

}  // namespace mst::internal
