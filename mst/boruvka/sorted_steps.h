// Borůvka's steps over edges that are sorted, best first.
//
// A vertex's first edge is then its pick. If the far end has an earlier edge,
// its label is final already, and else the two ends start a cluster. So one
// pass picks, labels and contracts, and leaves the other edges sorted for the
// next step. It misses the cache twice an edge, where step.h does about six
// times.

#ifndef MST_BORUVKA_SORTED_STEPS_H_
#define MST_BORUVKA_SORTED_STEPS_H_

#include <algorithm>
#include <cstddef>
#include <utility>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/base/radix_sort.h"
#include "mst/base/select.h"
#include "mst/boruvka/clusters.h"
#include "mst/boruvka/multigraph.h"
#include "mst/graph/internal/sorted_edges.h"

namespace mst::internal {

// `Order` has keys.
template <typename Order>
class SortedSteps {
 public:
  using Record = RankedEdge<Order>;

  // The first step sorts the edges of `graph`, which must be alive until then.
  SortedSteps(const Multigraph<Order>& graph, const Parallelism& parallelism)
      : graph_(graph),
        parallelism_(parallelism),
        num_vertices_(graph.num_vertices()),
        num_edges_(graph.num_edges()) {}

  // Of the graph that the steps so far have left. It has no loops, and its
  // edges have their origins for positions.
  VertexId num_vertices() const { return num_vertices_; }
  absl::Span<const Record> edges() const {
    return sorted_.span().first(num_edges_);
  }

  // Takes one step. Writes the origins of its different picks to `picked`,
  // which has room for an entry a vertex, and returns their number.
  VertexId Step(Position* picked) {
    labels_.Reset(std::size_t{num_vertices_} + 1);
    std::fill_n(labels_.data(), labels_.size(), kNoVertex);
    const std::size_t size = std::exchange(num_edges_, 0);
    num_vertices_ = 0;
    next_pick_ = picked;
    if (sorted_.size() > 0) {
      Contract(sorted_.span().first(size));
    } else {
      sorted_.Reset(size);
      SortAndContract();
    }
    return static_cast<VertexId>(next_pick_ - picked);
  }

  // Of the last step. Leaves num_picked unset.
  Clusters TakeClusters() {
    for (VertexId& label : labels_.span()) label = Min(label, num_vertices_);
    return {std::move(labels_), num_vertices_};
  }

 private:
  // These need no comparison, since only kNoVertex has its highest bit set.
  static VertexId IsUnlabelled(VertexId label) { return label >> 31; }
  static VertexId LabelOr(VertexId label, VertexId otherwise) {
    return label & (otherwise | (IsUnlabelled(label) - 1));
  }

  // A stable sort by key leaves ties in the order of their positions.
  void SortAndContract() {
    ConsumeSortedCopies(
        [edges = graph_.edges(), origins = graph_.origins()](std::size_t i) {
          edges.PrefetchBeyondEdge(i);
          const Position origin =
              origins ? origins[i] : static_cast<Position>(i);
          return Record{Order::MakeRank(edges.key(i), origin), edges[i].u,
                        edges[i].v};
        },
        graph_.runs(), sorted_.span(),
        [](const Record& edge) { return Order::KeyOf(edge.rank); },
        parallelism_,
        [this](absl::Span<const Record> piece) { Contract(piece); });
  }

  // Moves the edges between clusters to the front of `sorted_`, in which
  // `edges` lie.
  void Contract(absl::Span<const Record> edges) {
    // Local copies stay in registers.
    Position* next_pick = next_pick_;
    VertexId num_clusters = num_vertices_;
    VertexId* const labels = labels_.data();
    Record* out = sorted_.data() + num_edges_;
    ForEachFetchingAhead(
        0, edges.size(),
        [&](std::size_t i) {
          Prefetch(&labels[edges[i].u]);
          Prefetch(&labels[edges[i].v]);
        },
        [&](std::size_t i) {
          const Record edge = edges[i];
          if (edge.u == edge.v) return;
          const VertexId a = labels[edge.u];
          const VertexId b = labels[edge.v];
          // The far end's cluster, or a new one if neither end has any.
          const VertexId cluster = Min(Min(a, b), num_clusters);
          num_clusters += IsUnlabelled(a & b);
          const VertexId u = LabelOr(a, cluster);
          const VertexId v = LabelOr(b, cluster);
          labels[edge.u] = u;
          labels[edge.v] = v;
          *next_pick = edge.position();
          next_pick += IsUnlabelled(a | b);
          *out = {edge.rank, u, v};
          out += u != v;
        });
    num_edges_ = static_cast<std::size_t>(out - sorted_.data());
    num_vertices_ = num_clusters;
    next_pick_ = next_pick;
  }

  const Multigraph<Order>& graph_;
  const Parallelism& parallelism_;
  VertexId num_vertices_;
  std::size_t num_edges_;
  Buffer<Record> sorted_;  // Empty before the first step.

  // Of the last step.
  Buffer<VertexId> labels_;
  Position* next_pick_ = nullptr;
};

}  // namespace mst::internal

#endif  // MST_BORUVKA_SORTED_STEPS_H_
