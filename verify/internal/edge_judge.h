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
#include "mst/oracle/internal/screens/screened_forest.h"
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
  EdgeJudge(EdgeArray<Order> graph, EdgeArray<Order> forest,
            absl::Span<const EdgeId> ids, PathOracle& oracle,
            const VerifyOptions& options)
      : graph_(graph),
        forest_(Suspects::kBetter, graph, graph.size(), ForestEdges(forest),
                oracle, options.parallelism),
        ids_(ids),
        options_(options) {
    const auto is_outside = [ids](Position edge) {
      return !std::binary_search(ids.begin(), ids.end(), AsId(edge));
    };
    forest_.ExpectEdges(graph, {{0, graph.size()}}, is_outside,
                        options.parallelism);
  }

  // Appends the violations in ascending id: all of them, or at least the first.
  //
  // Threads take short runs in ascending order. So when one finds a witness,
  // the others have little left before it, and skip what lies behind.
  void FindViolations(std::vector<Violation>& violations) const {
    const std::size_t size = RunSize();
    const std::size_t count = (graph_.size() + size - 1) / size;
    std::vector<std::vector<Violation>> found(count);
    std::atomic<std::size_t> run_with_witness{count};
    RunTasks(count, options_.parallelism, [&](std::size_t r) {
      if (r > run_with_witness) return;
      found[r] = JudgeRun({r * size, std::min((r + 1) * size, graph_.size())});
      if (!options_.all_violations && !found[r].empty()) run_with_witness = r;
    });
    for (const std::vector<Violation>& some : found) {
      violations.insert(violations.end(), some.begin(), some.end());
    }
  }

 private:
  // A run's last batch is not full, so a run has room for many batches, unless
  // that would leave a thread without a run.
  std::size_t RunSize() const {
    constexpr std::size_t kBatchesPerRun = 32;
    const std::size_t batch = std::max(forest_.batch_size(), kScanBlock);
    const std::size_t threads = ThreadsFor(graph_.size(), options_.parallelism);
    const std::size_t share =
        std::max(graph_.size() / threads + 1, kBatchesPerRun * kScanBlock);
    return std::clamp(share, batch, kBatchesPerRun * batch);
  }

  std::vector<Violation> JudgeRun(Range run) const {
    std::vector<Violation> violations;
    const auto scan = [&](auto offer) {
      const EdgeId* next_in_forest =
          std::lower_bound(ids_.begin(), ids_.end(), run.begin);
      forest_.screen().ForEachBlock(
          graph_, run, [&](absl::Span<Position> edges) {
            offer(DropForestEdges(edges, next_in_forest));
            return options_.all_violations || violations.empty();
          });
    };
    const auto judge = [&](Position edge, typename Order::Rank worst) {
      if (Order::IsNone(worst)) {
        violations.push_back({Violation::Kind::kNotSpanning, AsId(edge)});
      } else if (graph_.order().IsBetter(graph_.key(edge),
                                         Order::KeyOf(worst))) {
        violations.push_back({Violation::Kind::kBetterEdge, AsId(edge),
                              ids_[Offset(Order::EdgeOf(worst))]});
      }
    };
    forest_.Hold(graph_, run.size(), scan, judge);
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
  ScreenedForest<Order> forest_;
  absl::Span<const EdgeId> ids_;
  const VerifyOptions& options_;
};

}  // namespace mst::internal

#endif  // MST_VERIFY_INTERNAL_EDGE_JUDGE_H_
