// Rules out most edges of a graph before a forest's oracle is asked about them.
// An edge that passes is a *suspect*. There are three tests, cheapest first:
//
//  1. The *limit*: a spanning tree has no path that is worse than its worst
//     edge. This test reads the weight alone.
//  2. The *grades* of the edge's two ends, a byte each; see grades.h.
//  3. The *bounds* of the edge's two ends; see HubBound.
//
// A graph with few edges a vertex gets none of them. The grades rule out edges,
// so Suspects::kAll gets only the bounds, which answer for most pairs. Custom
// weights get no bounds beyond the grades.

#ifndef MST_ORACLE_INTERNAL_SCREENS_EDGE_SCREEN_H_
#define MST_ORACLE_INTERNAL_SCREENS_EDGE_SCREEN_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/base/select.h"
#include "mst/graph/internal/key_scan.h"
#include "mst/oracle/internal/screens/forest_edges.h"
#include "mst/oracle/internal/screens/grades.h"
#include "mst/oracle/internal/screens/hub.h"
#include "mst/oracle/path_oracle.h"

namespace mst::internal {

// Which edges must pass, besides those that join two trees of the forest.
enum class Suspects {
  kBetter,   // With a better weight than the worst edge between their ends.
  kEarlier,  // That do not come after that edge, by the tie rule.
  kAll,
};

// The `num_edges` to prepare for where a stream does not say how long it is.
inline std::size_t EdgesOfAStream(VertexId num_vertices) {
  return std::size_t{16} * num_vertices;
}

// Owns what it needs.
template <typename Order>
class EdgeScreen {
 public:
  using Rank = typename Order::Rank;

  // Prepares for about `num_edges` edges, on the vertices of `edges`, which is
  // an EdgeArray or RenamedEdges. Each test is left out unless there are enough
  // edges to repay it. Makes at most a query for each vertex and forest edge.
  template <typename Edges>
  EdgeScreen(Suspects suspects, Edges edges, std::size_t num_edges,
             ForestEdges<Order> forest, PathOracle& oracle,
             const Parallelism& parallelism)
      : suspects_(suspects), answers_are_exact_(oracle.FollowsTieRule()) {
    const double density =
        static_cast<double>(num_edges) / (forest.num_vertices() + 1.0);
    if (forest.size() == 0 || density < kMinDensityForOwnBounds) return;
    if (suspects != Suspects::kAll && density >= kMinDensityForQueries) {
      FindLimit(forest);
    }
    // Exact bounds would compare custom weights about as often as queries do.
    if (!Order::kHasKeys &&
        (suspects == Suspects::kAll || density < kMinDensityForQueries)) {
      return;
    }
    const VertexId n = forest.num_vertices();
    const VertexId hub = ChooseHub(forest, oracle);
    Buffer<HubBound> bounds = OwnHubBounds(oracle, n, hub, parallelism);
    if (bounds.size() == 0 && density >= kMinDensityForQueries) {
      bounds = QueryHubBounds(oracle, n, hub, parallelism);
    }
    if (bounds.size() == 0) return;
    if (suspects != Suspects::kAll) {
      FindGrades(edges, bounds, hub, forest, parallelism);
    }
    // The grades leave few edges of an optimal forest's graph to rule out.
    if (Order::kHasKeys && (suspects != Suspects::kBetter || grades_.empty())) {
      RankBounds(bounds, forest, parallelism);
    }
  }

  // No suspect comes after this.
  Rank limit() const { return limit_; }

  // The first two tests, which read the ends before any renaming. Calls
  // visit(absl::Span<Position>) for blocks of the edges of `run` that pass, as
  // ForEachBlockUpTo does.
  template <typename Visit>
  void ForEachBlock(EdgeArray<Order> edges, Range run, Visit visit) const {
    Position positions[kScanBlock];
    for (std::size_t begin = run.begin; begin < run.end; begin += kScanBlock) {
      const Range block = {begin, std::min(begin + kScanBlock, run.end)};
      const absl::Span<Position> passed = ScreenBlock(edges, block, positions);
      if (!passed.empty() && !visit(passed)) return;
    }
  }

  // The second test alone.
  absl::Span<Position> KeepWithinGrades(EdgeArray<Order> edges,
                                        absl::Span<Position> positions) const {
    return grades_.empty() ? positions : grades_.KeepSuspects(edges, positions);
  }

  // The third test.
  template <typename Edges>
  absl::Span<Position> KeepSuspects(Edges edges,
                                    absl::Span<Position> positions) const {
    if constexpr (Order::kHasKeys) {
      if (bounds_.size() > 0 && suspects_ != Suspects::kAll) {
        return KeepWithinBounds(edges, positions);
      }
    }
    return positions;
  }

  // Whether WorstBetween ever has an answer.
  bool has_answers() const { return answers_are_exact_ && bounds_.size() > 0; }

  // These two require has_answers(). The answer is kNoRank if it takes a query.
  void PrefetchVertex(VertexId v) const { PrefetchObject(bounds_[v]); }
  Rank WorstBetween(VertexId u, VertexId v) const {
    if constexpr (Order::kHasKeys) {
      const Bound a = bounds_[u];
      const Bound b = bounds_[v];
      if (a.hub == b.hub && Order::EdgeOf(a.worst) != Order::EdgeOf(b.worst)) {
        return Order::Worst(a.worst, b.worst);
      }
    }
    return Order::kNoRank;
  }

 private:
  // In edges a vertex. `tools/benchmark centre` chose them.
  static constexpr double kMinDensityForOwnBounds = 1.5;
  static constexpr double kMinDensityForQueries = 3;

#pragma pack(push, 4)
  struct Bound {
    Rank worst;  // At a hub zero, the best rank.
    VertexId hub;
  };
#pragma pack(pop)

  absl::Span<Position> ScreenBlock(EdgeArray<Order> edges, Range block,
                                   Position* out) const {
    if constexpr (Order::kHasKeys) {
      if (Order::IsNone(limit_) && !grades_.empty()) {
        return grades_.FindSuspects(edges, block, out);
      }
    }
    return KeepWithinGrades(edges, FindEdgesUpTo(edges, block, limit_, out));
  }

  void FindLimit(ForestEdges<Order> forest) {
    if (forest.size() + 1 != forest.num_vertices()) return;
    limit_ = forest.rank(ForestIndex{0});
    for (std::uint32_t i = 1; i < forest.size(); ++i) {
      limit_ = forest.order().Worst(limit_, forest.rank(ForestIndex{i}));
    }
    // At the first position, the limit comes before all edges that tie with it.
    if (suspects_ == Suspects::kBetter) {
      limit_ = Order::MakeRank(Order::KeyOf(limit_), Position{0});
    }
  }

  // Adds a spare vertex after the last, on which loops may lie.
  void RankBounds(const Buffer<HubBound>& bounds, ForestEdges<Order> forest,
                  const Parallelism& parallelism) {
    bounds_.Reset(bounds.size() + 1);
    ParallelFor(bounds.size(), parallelism, [&](Range vertices) {
      const HubBound* const in = bounds.data();
      ForEachFetchingAhead(
          vertices.begin, vertices.end,
          [=](std::size_t v) { forest.PrefetchRank(ForestIndex{in[v].worst}); },
          [=, out = bounds_.data()](std::size_t v) {
            out[v] = {in[v].worst == kNoEdge
                          ? Rank{}
                          : forest.rank(ForestIndex{in[v].worst}),
                      in[v].hub};
          });
    });
    bounds_[bounds.size()] = {};
  }

  // The grades go by the vertices before any renaming, which spares most edges
  // the reading of two labels.
  template <typename Edges>
  void FindGrades(Edges edges, const Buffer<HubBound>& bounds, VertexId hub,
                  ForestEdges<Order> forest, const Parallelism& parallelism) {
    // Only loops lie on the spare vertex, so any grade will do for it.
    const auto bound_of = [edges, all = bounds.data(),
                           last = forest.num_vertices() - 1](std::size_t v) {
      return all[Min(edges.label(v), last)];
    };
    const auto fetch = [forest, bound_of](std::size_t v) {
      forest.PrefetchKey(ForestIndex{bound_of(v).worst});
    };
    const auto way_of = [forest, bound_of,
                         own = bounds[hub].hub](std::size_t v) {
      const HubBound bound = bound_of(v);
      if (bound.hub != own) return Grades<Order>::Scale::kNoWay;
      return bound.worst == kNoEdge ? Grades<Order>::Scale::kAtHub
                                    : forest.key(ForestIndex{bound.worst});
    };
    grades_ = {forest.order(),
               edges.original().num_vertices(),
               fetch,
               way_of,
               /*ties_lose=*/suspects_ == Suspects::kBetter,
               parallelism};
  }

  template <typename Edges>
  absl::Span<Position> KeepWithinBounds(Edges edges,
                                        absl::Span<Position> positions) const {
    const Bound* const bounds = bounds_.data();
    // An edge that loses ties counts as having the highest position.
    const std::uint32_t late = suspects_ == Suspects::kBetter ? kNoEdge : 0;
    std::size_t count = 0;
    ForEachFetchingAhead(
        0, positions.size(),
        [=](std::size_t i) { edges.PrefetchLabels(positions[i]); },
        [=](std::size_t i) {
          PrefetchObject(bounds[edges[positions[i]].u]);
          PrefetchObject(bounds[edges[positions[i]].v]);
        },
        [=, &count](std::size_t i) {
          const Position position = positions[i];
          const auto edge = edges[position];
          const Bound a = bounds[edge.u];
          const Bound b = bounds[edge.v];
          const Rank rank = Order::MakeRank(
              edges.original().key(position),
              Position{static_cast<std::uint32_t>(position) | late});
          const bool beaten =
              Order::Precedes(Order::Worst(a.worst, b.worst), rank);
          positions[count] = position;
          count += std::size_t{edge.u != edge.v} &
                   (std::size_t{a.hub != b.hub} | std::size_t{!beaten});
        });
    return positions.first(count);
  }

  Suspects suspects_;
  bool answers_are_exact_;
  Rank limit_ = Order::kNoRank;
  Grades<Order> grades_;
  Buffer<Bound> bounds_;  // Empty, or one for each vertex.
};

}  // namespace mst::internal

#endif  // MST_ORACLE_INTERNAL_SCREENS_EDGE_SCREEN_H_
