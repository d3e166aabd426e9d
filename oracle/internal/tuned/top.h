// What is left of a forest above the tiers of the default oracle.

#ifndef MST_ORACLE_INTERNAL_TUNED_TOP_H_
#define MST_ORACLE_INTERNAL_TUNED_TOP_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/base/sparse_table.h"
#include "mst/boruvka/multigraph.h"
#include "mst/graph/internal/sorted_edges.h"
#include "mst/oracle/internal/cartesian/line.h"
#include "mst/oracle/internal/tuned/tier.h"

namespace mst::internal {

// The paper's basic algorithm on few nodes: a Cartesian line and a sparse
// table.
//
// In a deep tree the worst edge of nearly every long path lies up here. For
// such trees there is a shortcut: two bytes a vertex say which node it is
// under, and as those stay in the cache, a query is settled without reading a
// record.
template <typename Order>
class Top {
 public:
  using Rank = typename Order::Rank;

  // An index into the line. The one past its end holds the trees that ended
  // lower down.
  using Place = std::uint16_t;

  static constexpr VertexId kMaxNodes = 0x7FFF;

  // Returns nothing if `forest` has a cycle.
  template <typename StepOrder>
  static std::optional<CartesianLine<Rank>> LineUp(
      const Multigraph<StepOrder, EdgeId>& forest);

  Top() = default;

  Top(const CartesianLine<Rank>& line, Order order)
      : num_nodes_(line.gaps.size()),
        table_(line.gaps,
               [order](Rank a, Rank b) { return order.Worst(a, b); }) {}

  // Enables Settles. The summits of the last of `tiers` are places in the
  // line.
  void AddShortcut(const std::vector<Tier<Order>>& tiers, Order order,
                   const Parallelism& parallelism);

  std::size_t num_nodes() const { return num_nodes_; }
  bool has_shortcut() const { return !ceilings_.empty(); }

  // There is a spare vertex after the last.
  void PrefetchVertex(VertexId v) const { Prefetch(&places_[v]); }

  // For two different places in the line.
  Rank WorstBetween(VertexId p, VertexId q, const Order& order) const {
    const VertexId left = p < q ? p : q;
    return table_.Maximum(left, p ^ q ^ left, [&order](Rank a, Rank b) {
      return order.Worst(a, b);
    });
  }

  // Whether the path between two vertices has an edge in the top that is worse
  // than all edges under its ends' places. If so, sets `worst` to the answer.
  bool Settles(VertexId u, VertexId v, const Order& order, Rank& worst) const {
    if (!has_shortcut()) return false;
    const Place p = places_[u];
    const Place q = places_[v];
    if (p == q) return false;
    worst = WorstBetween(p, q, order);
    return !order.Precedes(worst, order.Worst(ceilings_[p], ceilings_[q]));
  }

  std::size_t bytes() const {
    return places_.bytes() + ceilings_.size() * sizeof(Rank) + table_.bytes();
  }

 private:
  // Where the way up from a node ends, and the worst edge on it.
  struct Way {
    Rank worst;
    Place place;
  };

  // `above` has the ways from the summits of `tier`, and one for no summit.
  template <typename Visit>
  static void ForEachWay(const Tier<Order>& tier, Range nodes,
                         const std::vector<Way>& above, Order order,
                         Visit visit);

  std::size_t num_nodes_ = 0;
  Buffer<Place> places_;
  std::vector<Rank> ceilings_;  // The worst edge under each place.
  SparseTable<Rank> table_;
};

// Implementation details follow.

template <typename Order>
template <typename StepOrder>
auto Top<Order>::LineUp(const Multigraph<StepOrder, EdgeId>& forest)
    -> std::optional<CartesianLine<Rank>> {
  CartesianLineBuilder builder(forest.num_vertices(), Order::kNoRank);
  bool acyclic = true;
  ForEachBestFirst(forest.edges(), forest.runs(), [&](const auto& edge) {
    acyclic &= builder.Join(edge.u, edge.v,
                            Order::MakeRank(StepOrder::KeyOf(edge.rank),
                                            forest.origin(edge.position())));
  });
  if (!acyclic) return std::nullopt;
  return builder.Finish();
}

template <typename Order>
void Top<Order>::AddShortcut(const std::vector<Tier<Order>>& tiers, Order order,
                             const Parallelism& parallelism) {
  places_.Reset(tiers.front().size());
  std::vector<Way> ways(num_nodes_ + 1);
  for (std::size_t p = 0; p < ways.size(); ++p) {
    ways[p] = {{}, static_cast<Place>(p)};
  }
  for (std::size_t i = tiers.size() - 1; i > 0; --i) {
    std::vector<Way> lower(tiers[i].size());
    ForEachWay(tiers[i], {0, lower.size()}, ways, order,
               [&lower](std::size_t node, Way way) { lower[node] = way; });
    ways = std::move(lower);
  }

  const Runs runs = Split(places_.size(), parallelism);
  std::vector<std::vector<Rank>> found(runs.size());
  ForEachRun(runs, parallelism, [&](std::size_t r) {
    found[r].resize(num_nodes_ + 1);
    ForEachWay(tiers.front(), runs[r], ways, order,
               [places = places_.data(), ceilings = found[r].data(), order](
                   std::size_t v, Way way) {
                 places[v] = way.place;
                 ceilings[way.place] =
                     order.Worst(ceilings[way.place], way.worst);
               });
  });
  ceilings_ = std::move(found[0]);
  for (std::size_t r = 1; r < runs.size(); ++r) {
    for (std::size_t p = 0; p < ceilings_.size(); ++p) {
      ceilings_[p] = order.Worst(ceilings_[p], found[r][p]);
    }
  }
}

template <typename Order>
template <typename Visit>
void Top<Order>::ForEachWay(const Tier<Order>& tier, Range nodes,
                            const std::vector<Way>& above, Order order,
                            Visit visit) {
  const auto* const records = &tier[0];
  const auto from_summit = [records, ways = above.data(),
                            none = above.size() -
                                   1](std::size_t node) -> const Way& {
    return ways[std::min<std::size_t>(records[node].summit(), none)];
  };
  ForEachFetchingAhead(
      nodes.begin, nodes.end,
      [=](std::size_t node) { Prefetch(&from_summit(node)); },
      [=](std::size_t node) {
        const Way rest = from_summit(node);
        visit(node, Way{order.Worst(records[node].worst.back(), rest.worst),
                        rest.place});
      });
}

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_TUNED_TOP_H_
