#include "mst/verify/sensitivity.h"

#include <atomic>
#include <cstddef>
#include <memory>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "mst/graph/internal/first_batch.h"
#include "mst/graph/internal/forest_checks.h"
#include "mst/graph/internal/gathered_edges.h"
#include "mst/graph/internal/sorted_edges.h"
#include "mst/oracle/internal/screens/screened_forest.h"
#include "mst/oracle/internal/tuned/default_oracle.h"
#include "mst/verify/internal/path_cover.h"
#include "mst/verify/verifier.h"

namespace mst {

using internal::AsId;
using internal::AsPosition;
using internal::ForestIndex;
using internal::Position;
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

  auto IsOutsideForest() const {
    return [flags = result_.flags_.data()](Position edge) {
      return (flags[AsId(edge)] & kInForest) == 0;
    };
  }

  absl::Span<Position> DropForestEdges(absl::Span<Position> edges) const {
    return internal::KeepIf(edges, IsOutsideForest());
  }

  // An edge outside the forest would replace the worst one between its ends.
  bool ReplaceByOtherEdges() {
    const std::unique_ptr<PathOracle> oracle =
        *internal::DefaultOracleFactory()(forest_, parallelism_);
    internal::Buffer<Position> positions(result_.forest_.size());
    for (std::size_t i = 0; i < positions.size(); ++i) {
      positions[i] = AsPosition(result_.forest_[i]);
    }
    internal::ScreenedForest<Order> forest(
        internal::Suspects::kAll, graph_, graph_.size(),
        internal::ForestEdges(copies_.edges(), positions.data()), *oracle,
        parallelism_);
    forest.ExpectEdges(graph_, {{0, graph_.size()}}, IsOutsideForest(),
                       parallelism_);
    internal::ParallelFor(graph_.size(), parallelism_, [&](Range run) {
      const auto scan = [&](auto offer) {
        forest.screen().ForEachBlock(graph_, run,
                                     [&](absl::Span<Position> edges) {
                                       offer(DropForestEdges(edges));
                                       return optimal_.load();
                                     });
      };
      forest.Hold(graph_, run.size(), scan,
                  [this](Position edge, Rank worst) { Replace(edge, worst); });
    });
    return optimal_;
  }

  void Replace(Position edge, Rank worst) {
    result_.replacements_[AsId(edge)] = AsId(Order::EdgeOf(worst));
    const bool connected = !Order::IsNone(worst);
    if (connected && IsBetter(Order::KeyOf(worst), graph_.key(edge))) return;
    result_.flags_[AsId(edge)] = kTied;
    if (!connected || IsBetter(graph_.key(edge), Order::KeyOf(worst))) {
      optimal_ = false;
    }
  }

  // A forest edge is replaced by the best other edge whose path covers it. The
  // best edges cover nearly all, and then few of the rest need sorting.
  internal::PathCover CoverWithOtherEdges(
      const internal::RootedForest& rooted) const {
    internal::PathCover cover(rooted);
    const Rank pivot = internal::SamplePivot(
        graph_, {{0, graph_.size()}},
        forest_.num_edges() +
            internal::FirstQuota(graph_.num_vertices() + 1, graph_.size()));
    CoverWithEdgesUpTo(pivot, cover.turns(), cover);
    if (!Order::IsNone(pivot) && cover.num_covered() < forest_.num_edges()) {
      CoverWithEdgesUpTo(Order::kNoRank, cover.Tops().data(), cover);
    }
    return cover;
  }

  // The path of an edge goes from ends[u] to ends[v].
  void CoverWithEdgesUpTo(Rank last, const internal::PathCover::Turn* ends,
                          internal::PathCover& cover) const {
    internal::Buffer<Record> others(graph_.size() + 1);
    std::size_t count = 0;
    internal::ForEachBlockUpTo(
        graph_, {0, graph_.size()}, last, [&](absl::Span<Position> edges) {
          edges = internal::KeepIf(
              DropForestEdges(edges), internal::FetchEnds(graph_, ends),
              [graph = graph_, ends](Position i) {
                return ends[graph[i].u] != ends[graph[i].v];
              });
          for (const Position i : edges) {
            others[count] = {graph_.rank(i), ends[graph_[i].u],
                             ends[graph_[i].v]};
            count += !graph_.order().Precedes(last, graph_.rank(i));
          }
          return true;
        });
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
            cover.Cover(edges[i].u, edges[i].v, AsId(edges[i].position()));
          });
    };
    internal::ConsumeBestFirst(std::move(others), {{0, count}}, graph_.order(),
                               parallelism_, add);
  }

  void ReplaceForestEdges(const internal::RootedForest& rooted,
                          const internal::PathCover& cover) {
    internal::Buffer<EdgeId> covers(forest_.num_edges());
    const auto cover_of = [&cover](std::size_t v) -> const EdgeId& {
      return cover.cover(cover.turns()[v]);
    };
    internal::ForEachFetchingAhead(
        0, graph_.num_vertices(),
        [&](std::size_t v) { internal::Prefetch(&cover_of(v)); },
        [&](std::size_t v) {
          const ForestIndex edge = rooted.parent_edge(static_cast<VertexId>(v));
          if (edge == internal::kNoForestIndex) return;
          covers[internal::ForestOffset(edge)] = cover_of(v);
        });
    for (std::size_t i = 0; i < covers.size(); ++i) {
      const EdgeId id = result_.forest_[i];
      const EdgeId other = result_.replacements_[id] = covers[i];
      // Only an edge that ties with the worst on its path can tie with any.
      if (other != kNoEdge && result_.flags_[other] == kTied &&
          !IsBetter(graph_.key(AsPosition(id)),
                    graph_.key(AsPosition(other)))) {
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
