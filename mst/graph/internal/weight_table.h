// Weights of the caller's own type, behind an interface that compiled code can
// call.

#ifndef MST_GRAPH_INTERNAL_WEIGHT_TABLE_H_
#define MST_GRAPH_INTERNAL_WEIGHT_TABLE_H_

#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "mst/graph/edge.h"

namespace mst::internal {

class WeightTable {
 public:
  virtual ~WeightTable() = default;

  // Whether the weight in row `a` is strictly better than the one in row `b`.
  // Calls the caller's comparator exactly once.
  virtual bool IsBetter(std::uint32_t a, std::uint32_t b) const = 0;

  // A table that owns copies of the weights in `rows`, in that order.
  virtual std::unique_ptr<WeightTable> Copy(
      absl::Span<const std::uint32_t> rows) const = 0;
};

// The weights of an array of edges, which it views or owns.
template <typename W, typename Less>
class EdgeWeightTable final : public WeightTable {
 public:
  EdgeWeightTable(const Edge<W>* edges, Less less, Objective objective)
      : edges_(edges), less_(std::move(less)), objective_(objective) {}

  bool IsBetter(std::uint32_t a, std::uint32_t b) const override {
    if (objective_ == Objective::kMaximum) std::swap(a, b);
    return less_(edges_[a].weight, edges_[b].weight);
  }

  std::unique_ptr<WeightTable> Copy(
      absl::Span<const std::uint32_t> rows) const override {
    auto copy = std::make_unique<EdgeWeightTable>(nullptr, less_, objective_);
    copy->owned_.reserve(rows.size());
    for (const std::uint32_t row : rows) copy->owned_.push_back(edges_[row]);
    copy->edges_ = copy->owned_.data();
    return copy;
  }

 private:
  const Edge<W>* edges_;
  std::vector<Edge<W>> owned_;
  Less less_;
  Objective objective_;
};

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_WEIGHT_TABLE_H_
