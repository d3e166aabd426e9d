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

// The weights of an array of edges, which `owned` keeps alive unless it is
// null.
template <typename W, typename Less>
class EdgeWeightTable final : public WeightTable {
 public:
  EdgeWeightTable(const Edge<W>* edges, std::shared_ptr<const void> owned,
                  Less less, Objective objective)
      : edges_(edges),
        owned_(std::move(owned)),
        less_(std::move(less)),
        objective_(objective) {}

  bool IsBetter(std::uint32_t a, std::uint32_t b) const override {
    if (objective_ == Objective::kMaximum) std::swap(a, b);
    return less_(edges_[a].weight, edges_[b].weight);
  }

  std::unique_ptr<WeightTable> Copy(
      absl::Span<const std::uint32_t> rows) const override {
    const auto copies = std::make_shared<std::vector<Edge<W>>>();
    copies->reserve(rows.size());
    for (const std::uint32_t row : rows) copies->push_back(edges_[row]);
    return std::make_unique<EdgeWeightTable>(copies->data(), copies, less_,
                                             objective_);
  }

 private:
  const Edge<W>* edges_;
  std::shared_ptr<const void> owned_;
  Less less_;
  Objective objective_;
};

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_WEIGHT_TABLE_H_
