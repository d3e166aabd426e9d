#ifndef MST_INTERNAL_DIRECTED_BEST_ARCS_H_
#define MST_INTERNAL_DIRECTED_BEST_ARCS_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>
#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/graph/edge.h"
#include "mst/internal/directed/arc_heaps.h"
#include "mst/internal/directed/arc_lists.h"

namespace mst::internal {

// The arcs into each vertex, the best ones first and the others on demand.
//
// A dense graph seldom needs more than a few dozen at each vertex, and one pass
// finds those. All its arcs are sorted by target only if another is asked for.
// In a sparse graph all count as the best.
template <typename Cost>
class BestArcs {
 public:
  using Arc = InArc<Cost>;

  // The graph's edges must stay alive.
  template <typename Edges, typename CostOf>
  explicit BestArcs(const CostedArcs<Edges, CostOf>& arcs)
      : num_vertices_(arcs.edges.num_vertices()),
        list_all_([arcs] { return ArcLists<Cost>(arcs); }) {
    if (arcs.edges.size() / (4 * kRoom) < num_vertices_) {
      all_.emplace(list_all_());
    } else {
      Select(arcs);
    }
  }

  VertexId num_vertices() const { return num_vertices_; }

  absl::Span<const Arc> into(VertexId v) const {
    if (shelves_.empty()) return all_->into(v);
    return {&best_[v * kRoom], shelves_[v].size};
  }

  // No other arc into `v` is cheaper than this. Nothing if there is no other.
  std::optional<Cost> Limit(VertexId v) const {
    if (shelves_.empty() || shelves_[v].worst == kNoEdge) return std::nullopt;
    return shelves_[v].limit;
  }

  // Requires a Limit(v).
  template <typename Visit>
  void ForEachOther(VertexId v, Visit visit) {
    if (!all_) all_.emplace(list_all_());
    const Arc worst = {shelves_[v].limit, kNoVertex, shelves_[v].worst};
    for (const Arc& arc : all_->into(v)) {
      if (arc.IsWorseThan(worst)) visit(arc);
    }
  }

  void PrefetchVertex(VertexId v) const {
    if (shelves_.empty()) all_->PrefetchVertex(v);
  }

 private:
  // For each vertex. When it is full, the worse half goes.
  static constexpr std::size_t kRoom = 64;

  struct Shelf {
    Cost limit = {};
    EdgeId worst = kNoEdge;  // The arc that has that cost.
    std::uint32_t size = 0;
  };

  template <typename Edges, typename CostOf>
  void Select(const CostedArcs<Edges, CostOf>& all) {
    const Edges edges = all.edges;
    using Key = typename Edges::Key;
    best_.Reset(num_vertices_ * kRoom);
    shelves_.resize(num_vertices_);
    std::vector<Key> key_limits(num_vertices_, ~Key{0});
    for (std::size_t i = 0; i < edges.size(); ++i) {
      edges.PrefetchBeyondEdge(i);
      const VertexId v = edges[i].v;
      if (edges.key(i) > key_limits[v] || edges[i].u == v) continue;
      const Arc arc = all[i];
      Shelf& shelf = shelves_[v];
      if (shelf.worst != kNoEdge && !(arc.cost < shelf.limit)) continue;
      Arc* const arcs = &best_[v * kRoom];
      arcs[shelf.size++] = arc;
      if (shelf.size < kRoom) continue;
      Arc* const worst = arcs + kRoom / 2 - 1;
      std::nth_element(
          arcs, worst, arcs + kRoom,
          [](const Arc& a, const Arc& b) { return b.IsWorseThan(a); });
      shelf = {worst->cost, worst->id, kRoom / 2};
      if (worst->source != all.tolled) {
        key_limits[v] = edges.key(std::size_t{worst->id});
      }
    }
  }

  VertexId num_vertices_;
  std::function<ArcLists<Cost>()> list_all_;
  std::optional<ArcLists<Cost>> all_;
  Buffer<Arc> best_;
  std::vector<Shelf> shelves_;  // Empty for a sparse graph.
};

}  // namespace mst::internal

#endif  // MST_INTERNAL_DIRECTED_BEST_ARCS_H_
