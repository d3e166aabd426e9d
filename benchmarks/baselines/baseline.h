// What the baseline oracles share.

#ifndef MST_BENCHMARKS_BASELINES_BASELINE_H_
#define MST_BENCHMARKS_BASELINES_BASELINE_H_

#include <algorithm>
#include <cstdint>
#include <memory>
#include <variant>

#include "mst/base/buffer.h"
#include "mst/graph/ordered_graph.h"
#include "mst/oracle/path_oracle.h"

namespace mst::baselines {

using internal::Buffer;
using Edges = internal::EdgeArray<internal::NarrowOrder>;

// An edge's key above its id.
using Rank = std::uint64_t;

inline Rank RankOf(Edges edges, internal::ForestIndex edge) {
  return static_cast<Rank>(edges.rank(internal::ForestOffset(edge)));
}

inline Edges EdgesOf(const OrderedGraph& tree) {
  return std::get<Edges>(internal::OrderedGraphAccess::Edges(tree));
}

// The checks that every oracle owes; Derived::Worst gets two different
// vertices.
template <typename Derived>
class Baseline : public PathOracle {
 public:
  explicit Baseline(VertexId size) : size_(size) {}

  PathAnswer Query(VertexId u, VertexId v) const final {
    if (std::max(u, v) >= size_) return PathAnswer::NoSuchVertex();
    if (u == v) return PathAnswer::SameVertex();
    return PathAnswer::OfEdge(static_cast<const Derived*>(this)->Worst(u, v));
  }

  VertexId size() const { return size_; }

 private:
  VertexId size_;
};

template <typename Oracle>
std::unique_ptr<PathOracle> Build(const GraphView<float>& tree) {
  return std::make_unique<Oracle>(OrderedGraph(tree, Objective::kMinimum));
}

}  // namespace mst::baselines

#endif  // MST_BENCHMARKS_BASELINES_BASELINE_H_
