// Section 3.1: how the edges of the balanced Borůvka tree compare.

#ifndef MST_ORACLE_INTERNAL_PAPER_3_1_PATH_ORDER_H_
#define MST_ORACLE_INTERNAL_PAPER_3_1_PATH_ORDER_H_

#include <cstddef>
#include <cstdint>

#include "absl/base/optimization.h"
#include "mst/base/buffer.h"
#include "mst/graph/ordered_graph.h"
#include "mst/oracle/boruvka_tree.h"

namespace mst::internal {

// An edge with a *hint* of its weight, so that comparing it with another seldom
// has to read anything else. Of two different hints the lower is the better.
// The artificial edge has the hint 0, and every custom weight the hint 1.
enum class PathEdge : std::uint64_t {};

constexpr PathEdge Hinted(std::uint32_t hint, EdgeId id) {
  return PathEdge{std::uint64_t{hint} << 32 | id};
}
constexpr std::uint32_t HintOf(PathEdge edge) {
  return static_cast<std::uint32_t>(static_cast<std::uint64_t>(edge) >> 32);
}
constexpr EdgeId IdOf(PathEdge edge) { return static_cast<EdgeId>(edge); }

// The hints of a forest's edges.
class WeightHints {
 public:
  explicit WeightHints(const OrderedGraph& forest);

  // Whether equal hints mean equal weights. That is so for nearly all 4-byte
  // numbers, and for others that span fewer than 2^32 steps.
  bool exact() const { return exact_; }

  std::size_t bytes() const { return hints_.bytes(); }

 private:
  friend class PathOrder;

  Buffer<std::uint32_t> hints_;  // Empty for custom weights.
  bool exact_ = false;
};

// The order of the edges of a balanced Borůvka tree: the forest's own, with the
// artificial edge before them all. Weights are compared only for two different
// real edges, and then at most once. A view; pass it by value.
class PathOrder {
 public:
  // What is worst on an empty path.
  static constexpr PathEdge kBest = Hinted(0, BoruvkaTree::kArtificialEdge);

  // `forest` is not read if the hints are exact.
  PathOrder(const OrderedGraph& forest, const WeightHints& hints)
      : forest_(&forest), hints_(hints.hints_.data()), exact_(hints.exact()) {}

  bool has_hints() const { return hints_ != nullptr; }
  bool exact() const { return exact_; }

  PathEdge WithHint(EdgeId id) const {
    if (id == BoruvkaTree::kArtificialEdge) return kBest;
    return Hinted(has_hints() ? hints_[id] : 1, id);
  }

  // Whether the hints cannot tell, so that the weights must.
  bool NeedsWeights(PathEdge a, PathEdge b) const {
    return ABSL_PREDICT_FALSE(!exact_ && HintOf(a) == HintOf(b) &&
                              HintOf(a) > 0 && a != b);
  }

  bool Precedes(PathEdge a, PathEdge b) const {
    return NeedsWeights(a, b) ? forest_->Precedes(IdOf(a), IdOf(b)) : a < b;
  }
  bool Precedes(EdgeId a, EdgeId b) const {
    return Precedes(WithHint(a), WithHint(b));
  }

  PathEdge Worst(PathEdge a, PathEdge b) const {
    if (NeedsWeights(a, b)) return Precedes(a, b) ? b : a;
    return a < b ? b : a;
  }

 private:
  const OrderedGraph* forest_;
  const std::uint32_t* hints_;
  bool exact_;
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_PAPER_3_1_PATH_ORDER_H_
