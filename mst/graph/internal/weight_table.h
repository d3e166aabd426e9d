// Weights of the caller's own type, behind an interface that compiled code can
// call.

#ifndef MST_GRAPH_INTERNAL_WEIGHT_TABLE_H_
#define MST_GRAPH_INTERNAL_WEIGHT_TABLE_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/prefetch.h"
#include "mst/graph/edge.h"

namespace mst::internal {

class WeightTable {
 public:
  virtual ~WeightTable() = default;

  // Whether the weight in row `a` is strictly better than the one in row `b`.
  // Calls the caller's comparator exactly once.
  virtual bool IsBetter(std::uint32_t a, std::uint32_t b) const = 0;

  // These two do the work of many comparisons in one call, within which the
  // comparator can be inlined.

  // Replaces the first of `rows` by the indices of those whose weight is better
  // than the one in row `limit`, or ties with it if `ties_pass`. Returns their
  // number.
  virtual std::size_t Select(absl::Span<std::uint32_t> rows,
                             std::uint32_t limit, bool ties_pass) const = 0;

  // Replaces `rows` by the indices that sort them, best first. Stable.
  virtual void Sort(absl::Span<std::uint32_t> rows) const = 0;

  void PrefetchRow(std::uint32_t row) const {
    PrefetchBeyond(first_weight_, row * stride_);
  }

  // A table that owns copies of the weights in `rows`, in that order.
  virtual std::unique_ptr<WeightTable> Copy(
      absl::Span<const std::uint32_t> rows) const = 0;

 protected:
  WeightTable(const void* first_weight, std::size_t stride)
      : first_weight_(first_weight), stride_(stride) {}

 private:
  const void* first_weight_;
  std::size_t stride_;
};

// The weights of an array of edges, which `owned` keeps alive unless it is
// null.
template <typename W, typename Less>
class EdgeWeightTable final : public WeightTable {
 public:
  EdgeWeightTable(const Edge<W>* edges, std::shared_ptr<const void> owned,
                  Less less, Objective objective)
      : WeightTable(edges == nullptr ? nullptr : std::addressof(edges->weight),
                    sizeof(Edge<W>)),
        edges_(edges),
        owned_(std::move(owned)),
        less_(std::move(less)),
        objective_(objective) {}

  bool IsBetter(std::uint32_t a, std::uint32_t b) const override {
    return Compare(edges_[a].weight, edges_[b].weight);
  }

  std::size_t Select(absl::Span<std::uint32_t> rows, std::uint32_t limit,
                     bool ties_pass) const override {
    const W& bound = edges_[limit].weight;
    std::size_t count = 0;
    for (std::uint32_t i = 0; i < rows.size(); ++i) {
      const W& weight = edges_[rows[i]].weight;
      PrefetchBeyond(std::addressof(weight));
      rows[count] = i;
      count += ties_pass ? !Compare(bound, weight) : Compare(weight, bound);
    }
    return count;
  }

  // A small, plain weight is sorted by value, so that comparisons stay in the
  // cache.
  void Sort(absl::Span<std::uint32_t> rows) const override {
    constexpr bool kByValue =
        sizeof(W) <= 32 && std::is_trivially_copyable_v<W> &&
        std::is_move_assignable_v<W> && std::is_move_constructible_v<W> &&
        alignof(W) <= alignof(std::max_align_t);
    struct Item {
      const W& weight() const {
        if constexpr (kByValue) {
          return held;
        } else {
          return *held;
        }
      }

      std::conditional_t<kByValue, W, const W*> held;
      std::uint32_t index;
    };
    std::vector<Item> items;
    items.reserve(rows.size());
    for (std::uint32_t i = 0; i < rows.size(); ++i) {
      const W& weight = edges_[rows[i]].weight;
      if constexpr (kByValue) {
        items.push_back({weight, i});
      } else {
        items.push_back({std::addressof(weight), i});
      }
    }
    std::stable_sort(items.begin(), items.end(),
                     [this](const Item& a, const Item& b) {
                       return Compare(a.weight(), b.weight());
                     });
    for (std::size_t i = 0; i < rows.size(); ++i) rows[i] = items[i].index;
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
  bool Compare(const W& a, const W& b) const {
    return static_cast<bool>(objective_ == Objective::kMaximum ? less_(b, a)
                                                               : less_(a, b));
  }

  const Edge<W>* edges_;
  std::shared_ptr<const void> owned_;
  Less less_;
  Objective objective_;
};

}  // namespace mst::internal

#endif  // MST_GRAPH_INTERNAL_WEIGHT_TABLE_H_
