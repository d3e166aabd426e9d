#ifndef MST_VERIFY_INTERNAL_EDGE_JUDGE_H_
#define MST_VERIFY_INTERNAL_EDGE_JUDGE_H_

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/parallel.h"
#include "mst/graph/internal/edge_array.h"
#include "mst/graph/internal/key_scan.h"
#include "mst/oracle/internal/screens/edge_screen.h"
#include "mst/oracle/internal/screens/key_bounds.h"
#include "mst/oracle/path_oracle.h"
#include "mst/verify/verdict.h"
#include "mst/verify/verify_options.h"

namespace mst::internal {

// The cycle property: a forest is optimal if it connects the ends of every
// other edge by a path whose worst edge is no worse than that edge.
template <typename Order>
class EdgeJudge {
 public:
  // Edge i of `forest` is edge ids[i] of `graph`; the ids ascend.
  EdgeJudge(EdgeArray<Order> graph, ForestEdges<Order> forest,
            absl::Span<const EdgeId> ids, const PathOracle& oracle,
            const KeyBounds& bounds, const VerifyOptions& options)
      : graph_(graph),
        forest_(forest),
        ids_(ids),
        oracle_(oracle),
        bounds_(bounds),
        options_(options) {}

  // Appends the violations in ascending id: all of them, or at least the first.
  //
  // Threads take short runs in ascending order. So when one finds a witness,
  // the others have little left before it, and skip what lies behind.
  void FindViolations(std::vector<Violation>& violations) const {
    const std::size_t count = (graph_.size() + kRunSize - 1) / kRunSize;
    std::vector<std::vector<Violation>> found(count);
    std::atomic<std::size_t> run_with_witness{count};
    RunTasks(count, options_.parallelism, [&](std::size_t r) {
      if (r > run_with_witness) return;
      found[r] =
          JudgeRun({r * kRunSize, std::min((r + 1) * kRunSize, graph_.size())});
      if (!options_.all_violations && !found[r].empty()) run_with_witness = r;
    });
    for (const std::vector<Violation>& some : found) {
      violations.insert(violations.end(), some.begin(), some.end());
    }
  }

 private:
  static constexpr std::size_t kRunSize = 32 * kScanBlock;

  std::vector<Violation> JudgeRun(Range run) const {
    std::vector<Violation> violations;
    const EdgeId* next_in_forest =
        std::lower_bound(ids_.begin(), ids_.end(), run.begin);
    ForEachBlockUpTo(
        graph_, run, bounds_.Limit<Order>(), [&](absl::Span<Position> edges) {
          edges = bounds_.KeepSuspects(graph_,
                                       DropForestEdges(edges, next_in_forest));
          const auto fetch = [this](ForestIndex worst) {
            forest_.Prefetch(worst);
          };
          QueryEdges(
              graph_, edges, oracle_, fetch,
              [&](Position edge, PathAnswer path) {
                const ForestIndex worst = WorstOf(path);
                if (!path.connected()) {
                  violations.push_back(
                      {Violation::Kind::kNotSpanning, AsId(edge)});
                } else if (path.has_edge() &&
                           graph_.order().IsBetter(graph_.key(edge),
                                                   forest_.key(worst))) {
                  violations.push_back({Violation::Kind::kBetterEdge,
                                        AsId(edge), ids_[ForestOffset(worst)]});
                }
              });
          return options_.all_violations || violations.empty();
        });
    return violations;
  }

  // `next` walks through the forest's ids as the blocks go by.
  absl::Span<Position> DropForestEdges(absl::Span<Position> edges,
                                       const EdgeId*& next) const {
    if (edges.empty()) return edges;
    const EdgeId first = AsId(edges.front());
    bool in_forest[kScanBlock] = {};
    while (next != ids_.end() && *next < first) ++next;
    for (; next != ids_.end() && *next <= AsId(edges.back()); ++next) {
      in_forest[*next - first] = true;
    }
    return KeepIf(
        edges, [&](Position edge) { return !in_forest[AsId(edge) - first]; });
  }

  EdgeArray<Order> graph_;
  ForestEdges<Order> forest_;
  absl::Span<const EdgeId> ids_;
  const PathOracle& oracle_;
  const KeyBounds& bounds_;
  const VerifyOptions& options_;
};

}  // namespace mst::internal

#endif  // MST_VERIFY_INTERNAL_EDGE_JUDGE_H_
