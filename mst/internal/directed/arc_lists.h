#ifndef MST_INTERNAL_DIRECTED_ARC_LISTS_H_
#define MST_INTERNAL_DIRECTED_ARC_LISTS_H_

#include <cstddef>
#include <numeric>
#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/graph/edge.h"
#include "mst/internal/directed/arc_heaps.h"

namespace mst::internal {

// The arcs of a graph by their targets, in ascending id, with loops.
template <typename Cost>
class ArcLists {
 public:
  // `edges` is an EdgeArray, and cost_of(key) is the cost of one.
  template <typename Edges, typename CostOf>
  ArcLists(Edges edges, CostOf cost_of)
      : ends_(std::size_t{edges.num_vertices()} + 2), arcs_(edges.size()) {
    EdgeId* const counts = ends_.data() + 2;
    ForEachFetchingAhead(
        0, edges.size(), [&](std::size_t i) { Prefetch(&counts[edges[i].v]); },
        [&](std::size_t i) { ++counts[edges[i].v]; });
    std::partial_sum(ends_.begin(), ends_.end(), ends_.begin());
    EdgeId* const next = ends_.data() + 1;
    ForEachFetchingAhead(
        0, edges.size(), [&](std::size_t i) { Prefetch(&next[edges[i].v]); },
        [&](std::size_t i) { Prefetch(arcs_.data() + next[edges[i].v]); },
        [&](std::size_t i) {
          arcs_[next[edges[i].v]++] = {cost_of(edges.key(i)), edges[i].u,
                                       static_cast<EdgeId>(i)};
        });
  }

  absl::Span<const InArc<Cost>> into(VertexId v) const {
    return {arcs_.data() + ends_[v], std::size_t{ends_[v + 1] - ends_[v]}};
  }

  void PrefetchVertex(VertexId v) const { Prefetch(&ends_[v]); }

 private:
  HugeVector<EdgeId> ends_;
  Buffer<InArc<Cost>> arcs_;
};

}  // namespace mst::internal

#endif  // MST_INTERNAL_DIRECTED_ARC_LISTS_H_
