// How an optimal forest depends on each edge.

#ifndef MST_VERIFY_SENSITIVITY_H_
#define MST_VERIFY_SENSITIVITY_H_

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/graph/graph.h"
#include "mst/graph/ordered_graph.h"
#include "mst/graph/parallelism.h"
#include "mst/verify/internal/gaps.h"

namespace mst {

// In how many of a graph's optimal forests an edge is.
enum class EdgeStatus : std::uint8_t { kAlways, kSometimes, kNever };

struct SensitivityOptions {
  Parallelism parallelism = {};
};

// Immutable, and owns its data. Every edge passed in must be one of the graph.
class Sensitivity {
 public:
  // Fails with InvalidArgument, giving the verifier's witness, unless `forest`
  // is an optimal spanning forest of `graph`. Its ids may be in any order.
  //
  // Cost: an oracle query for each edge, a sort of the edges, and O(m log n)
  // steps at worst of a disjoint-set forest, near linear in practice.
  static absl::StatusOr<Sensitivity> Analyze(
      const OrderedGraph& graph, absl::Span<const EdgeId> forest,
      const SensitivityOptions& options = {});

  // Ascending.
  const std::vector<EdgeId>& forest() const { return forest_; }

  bool in_forest(EdgeId edge) const { return Has(edge, kInForest); }

  // For a forest edge, the best edge to take its place, or kNoEdge if it is a
  // bridge. For any other, the forest edge it would replace, or kNoEdge if it
  // is a loop.
  //
  // The forest stays optimal while the weight of `edge` moves up to that of its
  // replacement, or any distance away from it; without one, at any weight.
  EdgeId replacement(EdgeId edge) const {
    assert(edge < replacements_.size());
    return replacements_[edge];
  }

  bool is_bridge(EdgeId edge) const {
    return in_forest(edge) && replacement(edge) == kNoEdge;
  }

  EdgeStatus status(EdgeId edge) const {
    if (Has(edge, kTied)) return EdgeStatus::kSometimes;
    return in_forest(edge) ? EdgeStatus::kAlways : EdgeStatus::kNever;
  }

  // Whether no other set of edges is optimal.
  bool unique() const { return unique_; }

 private:
  static constexpr std::uint8_t kInForest = 1;
  static constexpr std::uint8_t kTied = 2;  // With its replacement.

  template <typename Order>
  class Analysis;

  Sensitivity() = default;

  bool Has(EdgeId edge, std::uint8_t flag) const {
    assert(edge < flags_.size());
    return (flags_[edge] & flag) != 0;
  }

  std::vector<EdgeId> forest_;
  std::vector<EdgeId> replacements_;
  std::vector<std::uint8_t> flags_;
  bool unique_ = true;
};

template <typename W, typename Less>
absl::StatusOr<Sensitivity> AnalyzeMinimumSpanningForest(
    const GraphView<W, Less>& graph, absl::Span<const EdgeId> forest,
    const SensitivityOptions& options = {}) {
  return Sensitivity::Analyze({graph, Objective::kMinimum}, forest, options);
}

template <typename W, typename Less>
absl::StatusOr<Sensitivity> AnalyzeMaximumSpanningForest(
    const GraphView<W, Less>& graph, absl::Span<const EdgeId> forest,
    const SensitivityOptions& options = {}) {
  return Sensitivity::Analyze({graph, Objective::kMaximum}, forest, options);
}

struct Swap {
  EdgeId remove;
  EdgeId add;
};

// How far apart two built-in numbers are: for integers of up to 128 bits
// exactly, and for floating point as a long double.
struct NumericGap {
  template <typename W>
  auto operator()(W a, W b) const {
    if constexpr (internal::kIsInteger<W>) {
      return internal::IntegerGap(a, b);
    } else {
      if (a == b) return 0.0L;  // Even two infinities.
      return static_cast<long double>(std::max(a, b)) -
             static_cast<long double>(std::min(a, b));
    }
  }
};

// The swap that turns the forest of `sensitivity`, which was made for `graph`,
// into the best of all other spanning forests; that is as good, if the forest
// is not unique. Nothing if there is no other.
//
// Gaps between integers, floats, doubles and long doubles compare exactly.
// Other weights need gap(removed, added), with results that compare by `<`.
//
// Cost: one gap for each forest edge.
template <typename W, typename Less, typename Gap = NumericGap>
std::optional<Swap> SecondBestSwap(const GraphView<W, Less>& graph,
                                   const Sensitivity& sensitivity,
                                   Gap gap = Gap()) {
  const auto measure = [&](const W& a, const W& b) {
    if constexpr (std::is_same_v<Gap, NumericGap> && internal::kIsReal<W>) {
      return internal::RealGap(a, b);
    } else {
      return gap(a, b);
    }
  };
  std::optional<Swap> best;
  std::optional<std::invoke_result_t<decltype(measure), W, W>> least;
  for (const EdgeId remove : sensitivity.forest()) {
    const EdgeId add = sensitivity.replacement(remove);
    if (add == kNoEdge) continue;
    auto loss = measure(graph.edge(remove).weight, graph.edge(add).weight);
    if (!least || loss < *least) {
      least.emplace(std::move(loss));
      best = {remove, add};
    }
  }
  return best;
}

}  // namespace mst

#endif  // MST_VERIFY_SENSITIVITY_H_
