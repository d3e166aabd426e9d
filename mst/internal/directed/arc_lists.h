#ifndef MST_INTERNAL_DIRECTED_ARC_LISTS_H_
#define MST_INTERNAL_DIRECTED_ARC_LISTS_H_

#include <cstddef>
#include <numeric>
#include <type_traits>
#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/graph/edge.h"
#include "mst/internal/directed/arc_heaps.h"

namespace mst::internal {

// The arcs of a graph, with their costs. `edges` is an EdgeArray, and
// cost_of(key) is as in VisitCosts. An arc out of `tolled` costs more than any
// tree without such arcs, so an optimal tree has as few of them as can be.
template <typename Edges, typename CostOf>
struct CostedArcs {
  using Cost = std::invoke_result_t<CostOf, typename Edges::Key>;

  InArc<Cost> operator[](std::size_t i) const {
    InArc<Cost> arc = {cost_of(edges.key(i)), edges[i].u,
                       static_cast<EdgeId>(i)};
    if (arc.source == tolled) {
      arc.cost = arc.cost + (Cost{1} << static_cast<int>(8 * sizeof(Cost) - 1));
    }
    return arc;
  }

  Edges edges;
  CostOf cost_of;
  VertexId tolled;  // Or kNoVertex.
};

// The arcs of a graph by their targets, in ascending id, with loops.
template <typename Cost>
class ArcLists {
 public:
  template <typename Edges, typename CostOf>
  explicit ArcLists(const CostedArcs<Edges, CostOf> arcs)
      : ends_(std::size_t{arcs.edges.num_vertices()} + 2),
        arcs_(arcs.edges.size()) {
    const Edges edges = arcs.edges;
    EdgeId* const counts = ends_.data() + 2;
    ForEachFetchingAhead(
        0, edges.size(), [&](std::size_t i) { Prefetch(&counts[edges[i].v]); },
        [&](std::size_t i) { ++counts[edges[i].v]; });
    std::partial_sum(ends_.begin(), ends_.end(), ends_.begin());
    EdgeId* const next = ends_.data() + 1;
    ForEachFetchingAhead(
        0, edges.size(), [&](std::size_t i) { Prefetch(&next[edges[i].v]); },
        [&](std::size_t i) { Prefetch(arcs_.data() + next[edges[i].v]); },
        [&](std::size_t i) { arcs_[next[edges[i].v]++] = arcs[i]; });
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
