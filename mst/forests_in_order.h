// All spanning forests of a graph, from the best to the worst.

#ifndef MST_FORESTS_IN_ORDER_H_
#define MST_FORESTS_IN_ORDER_H_

#include <cstddef>
#include <memory>
#include <optional>
#include <utility>
#include <vector>
#include "absl/status/statusor.h"
#include "mst/graph/constraints.h"
#include "mst/graph/graph.h"
#include "mst/graph/ordered_graph.h"
#include "mst/internal/directed/summable.h"
#include "mst/verify/sensitivity.h"

namespace mst {

struct RankedForest {
  std::vector<EdgeId> edges;  // Ascending.

  // Whether it is as good as the first.
  bool is_optimal;

  // This is the forest that came as number `parent`, counting from 0, after
  // `swap`. The first has no swap.
  std::size_t parent;
  std::optional<Swap> swap;
};

// Gives each spanning forest once, and none before a better one. The first is
// the solver's, and the order of equally good ones depends on the graph alone.
//
// Weights are as for an arborescence, with the same rule for infinities. Totals
// compare exactly. Not safe for concurrent use.
class ForestsInOrder {
 public:
  // Only of the forests that keep to `constraints`. Views the edges as `graph`
  // does. Fails as OptimalConstrainedForest does, and if the weights are not
  // built-in numbers.
  //
  // Cost: the solver's.
  static absl::StatusOr<ForestsInOrder> Create(
      const OrderedGraph& graph, const Constraints& constraints = {});

  // Nothing after the last.
  //
  // Cost: one pass over the edges, as in a sensitivity analysis, and for at
  // most one call in eight a second. The second call also sorts the edges. Each
  // call keeps O(1) more memory.
  std::optional<RankedForest> Next() { return ranking_->Next(); }

 private:
  class Ranking {
   public:
    virtual ~Ranking() = default;
    virtual std::optional<RankedForest> Next() = 0;
  };

  template <typename Cost>
  class RankingBy;

  explicit ForestsInOrder(std::unique_ptr<Ranking> ranking)
      : ranking_(std::move(ranking)) {}

  std::unique_ptr<Ranking> ranking_;
};

template <typename W, typename Less>
absl::StatusOr<ForestsInOrder> MinimumForestsInOrder(
    const GraphView<W, Less>& graph, const Constraints& constraints = {}) {
  return ForestsInOrder::Create(internal::Summable(graph, Objective::kMinimum),
                                constraints);
}

template <typename W, typename Less>
absl::StatusOr<ForestsInOrder> MaximumForestsInOrder(
    const GraphView<W, Less>& graph, const Constraints& constraints = {}) {
  return ForestsInOrder::Create(internal::Summable(graph, Objective::kMaximum),
                                constraints);
}

}  // namespace mst

#endif  // MST_FORESTS_IN_ORDER_H_
