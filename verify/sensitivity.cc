#include "mst/verify/sensitivity.h"

#include <atomic>
#include <cstddef>
#include <memory>

#include "absl/strings/str_cat.h"
#include "mst/graph/internal/forest_checks.h"
#include "mst/graph/internal/gathered_edges.h"
#include "mst/graph/internal/sorted_edges.h"
#include "mst/oracle/internal/screens/edge_screen.h"
#include "mst/oracle/internal/tuned/default_oracle.h"
#include "mst/verify/internal/path_cover.h"
#include "mst/verify/verifier.h"

namespace mst {

using internal::Range;

template <typename Order>
class Sensitivity::Analysis {
 public:
  // result.forest_ is set.
  Analysis(internal::EdgeArray<Order> graph, const Parallelism& parallelism,
           Sensitivity& result)
      : graph_(graph),
        parallelism_(parallelism),
        copies_(graph, result.forest_, parallelism),
        forest_(internal::OrderedGraphAccess::Wrap(copies_.edges())),
        result_(result) {
    internal::ReserveOnHugePages(result.replacements_, graph.size());
    internal::ReserveOnHugePages(result.flags_, graph.size());
    result.replacements_.assign(graph.size(), kNoEdge);
    result.flags_.assign(graph.size(), 0);
    for (const EdgeId id : result.forest_) result.flags_[id] = kInForest;
  }

  // Returns false if the forest is not optimal.
  bool Run() {
    const std::optional<internal::RootedForest> rooted =
        internal::RootedForest::Create(forest_);
    if (!rooted || !ReplaceByOtherEdges()) return false;
    ReplaceForestEdges(*rooted, CoverWithOtherEdges(*rooted));
    return true;
  }

 private:
  using Rank = typename Order::Rank;
  using Record = internal::RankedEdge<Order>;

  bool IsBetter(typename Order::Key a, typename Order::Key b) const {
    return graph_.order().IsBetter(a, b);
  }

  // Of an edge of `forest_`, with its id in the graph.
  Rank RankOf(EdgeId forest_edge) const {
    if (forest_edge == kNoEdge) return Order::kNoRank;
    return Order::MakeRank(copies_.edges().key(forest_edge),
                           result_.forest_[forest_edge]);
  }

  // An edge outside the forest would replace the worst one between its ends.
  bool ReplaceByOtherEdges() {
    const std::unique_ptr<PathOracle> oracle =
        *internal::DefaultOracleFactory(forest_, parallelism_);
    internal::Buffer<Rank> bounds;
    if (Order::kHasKeys &&
        internal::AreBoundsWorthwhile(graph_.size(), graph_.num_vertices())) {
      bounds = internal::BoundsFromHub(
          copies_.edges(), *oracle, parallelism_,
          [this](EdgeId worst) { return RankOf(worst); });
    }
    const auto fetch = [this](EdgeId worst) {
      copies_.edges().PrefetchEdge(worst);
      internal::Prefetch(&result_.forest_[worst]);
    };
    const auto record = [this](EdgeId id, PathAnswer path) {
      if (!path.same_vertex()) Replace(id, RankOf(path.edge()));
    };
    internal::ParallelFor(graph_.size(), parallelism_, [&](Range run) {
      internal::ForEachBlockUpTo(
          graph_, run, Order::kNoRank, [&](absl::Span<EdgeId> edges) {
            edges = internal::KeepIf(
                edges, [this](EdgeId id) { return !result_.in_forest(id); });
            if (bounds.size() > 0) {
              edges = ReplaceByBounds(edges, bounds.data());
            }
            internal::QueryEdges(graph_, edges, *oracle, fetch, record);
            return optimal_.load();
          });
    });
    return optimal_;
  }

  // In an ultrametric, if the ends' bounds differ, the worse is the answer
  // itself. Returns the edges that still need a query.
  absl::Span<EdgeId> ReplaceByBounds(absl::Span<EdgeId> edges,
                                     const Rank* bounds) {
    return internal::KeepIf(edges, internal::FetchEnds(graph_, bounds),
                            [this, bounds](EdgeId id) {
                              const Rank a = bounds[graph_[id].u];
                              const Rank b = bounds[graph_[id].v];
                              if (Order::IdOf(a) == Order::IdOf(b)) return true;
                              Replace(id, graph_.order().Last(a, b));
                              return false;
                            });
  }

  void Replace(EdgeId id, Rank worst) {
    result_.replacements_[id] = Order::IdOf(worst);
    const bool connected = Order::IdOf(worst) != kNoEdge;
    if (connected && IsBetter(Order::KeyOf(worst), graph_.key(id))) return;
    result_.flags_[id] = kTied;
    if (!connected || IsBetter(graph_.key(id), Order::KeyOf(worst))) {
      optimal_ = false;
    }
  }

  // A forest edge is replaced by the best other edge whose path covers it.
  internal::PathCover CoverWithOtherEdges(
      const internal::RootedForest& rooted) const {
    internal::PathCover cover(rooted);
    internal::Buffer<Record> others(graph_.size() + 1);
    Record* last = others.data();
    internal::ForEachFetchingAhead(
        0, graph_.size(),
        [&cover, graph = graph_](std::size_t i) {
          internal::Prefetch(&cover.turn(graph[i].u));
          internal::Prefetch(&cover.turn(graph[i].v));
        },
        [&, graph = graph_](std::size_t i) {
          *last = {graph.rank(i), cover.turn(graph[i].u),
                   cover.turn(graph[i].v)};
          last += !result_.in_forest(static_cast<EdgeId>(i));
        });
    const auto count = static_cast<std::size_t>(last - others.data());
    const auto add = [&cover](absl::Span<const Record> edges) {
      internal::ForEachFetchingAhead(
          0, edges.size(),
          [&](std::size_t i) {
            cover.PrefetchVertex(edges[i].u);
            cover.PrefetchVertex(edges[i].v);
          },
          [&](std::size_t i) {
            cover.PrefetchAbove(edges[i].u);
            cover.PrefetchAbove(edges[i].v);
          },
          [&](std::size_t i) {
            cover.Cover(edges[i].u, edges[i].v, edges[i].id());
          });
    };
    internal::ConsumeBestFirst(std::move(others), {{0, count}}, graph_.order(),
                               parallelism_, add);
    return cover;
  }

  void ReplaceForestEdges(const internal::RootedForest& rooted,
                          const internal::PathCover& cover) {
    internal::Buffer<EdgeId> covers(forest_.num_edges());
    const auto cover_of = [&cover](std::size_t v) -> const EdgeId& {
      return cover.cover(cover.turn(static_cast<VertexId>(v)));
    };
    internal::ForEachFetchingAhead(
        0, graph_.num_vertices(),
        [&](std::size_t v) { internal::Prefetch(&cover_of(v)); },
        [&](std::size_t v) {
          const EdgeId edge = rooted.parent_edge(static_cast<VertexId>(v));
          if (edge != kNoEdge) covers[edge] = cover_of(v);
        });
    for (std::size_t i = 0; i < covers.size(); ++i) {
      const EdgeId id = result_.forest_[i];
      const EdgeId other = result_.replacements_[id] = covers[i];
      // Only an edge that ties with the worst on its path can tie with any.
      if (other != kNoEdge && result_.flags_[other] == kTied &&
          !IsBetter(graph_.key(id), graph_.key(other))) {
        result_.flags_[id] |= kTied;
        result_.unique_ = false;
      }
    }
  }

  const internal::EdgeArray<Order> graph_;
  const Parallelism& parallelism_;
  const internal::GatheredEdges<Order> copies_;
  const OrderedGraph forest_;
  Sensitivity& result_;
  std::atomic<bool> optimal_{true};
};

absl::StatusOr<Sensitivity> Sensitivity::Analyze(
    const OrderedGraph& graph, absl::Span<const EdgeId> forest,
    const SensitivityOptions& options) {
  absl::StatusOr<std::vector<EdgeId>> ids =
      internal::SortForestIds(graph, forest);
  if (!ids.ok()) return ids.status();
  Sensitivity result;
  result.forest_ = *std::move(ids);
  const bool optimal = internal::VisitEdges(graph, [&](auto edges) {
    return Analysis<typename decltype(edges)::Order>(edges, options.parallelism,
                                                     result)
        .Run();
  });
  if (optimal) return result;
  return absl::InvalidArgumentError(absl::StrCat(
      "not an optimal spanning forest: ",
      VerifyOptimalSpanningForest(graph, forest)->witness().ToString()));
}

}  // namespace mst
