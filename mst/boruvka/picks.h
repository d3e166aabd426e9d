// The half of a Borůvka step that needs weights: the best edge at each vertex.
// Threads find it without an atomic operation, in one of two ways.

#ifndef MST_BORUVKA_PICKS_H_
#define MST_BORUVKA_PICKS_H_

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "absl/base/casts.h"
#include "absl/container/inlined_vector.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/boruvka/edge_pass.h"
#include "mst/graph/internal/orders.h"

namespace mst::internal {

// The rank of each vertex's best edge among the `runs` of `edges`, or kNoRank
// if it has none but loops. The spare vertex, edges.num_vertices(), has none.
template <typename Edges>
Buffer<typename Edges::Order::Rank> PickBestEdges(
    Edges edges, const Runs& runs, const Parallelism& parallelism);

// Implementation details follow.

namespace boruvka {

// From this many edges a vertex on, so few of them improve on its pick that a
// predicted branch is cheaper than a store.
inline constexpr std::size_t kDenseEdgesPerVertex = 128;

template <bool kDense, typename Edges, typename Rank>
void OfferEdges(Edges edges, Range run, Rank* picks) {
  constexpr bool kHasKeys = Edges::Order::kHasKeys;
  const auto fetch_picks = [=](std::size_t i) {
    PrefetchObject(picks[edges[i].u]);
    PrefetchObject(picks[edges[i].v]);
  };
  const auto fetch_weights = [=](std::size_t i) {
    const auto edge = edges[i];
    for (const Rank rank : {edges.rank(i), picks[edge.u], picks[edge.v]}) {
      edges.order().PrefetchWeight(rank);
    }
  };
  ForEachEdge(
      edges, run,
      [=](std::size_t i) {
        kHasKeys ? edges.PrefetchLabels(i) : fetch_picks(i);
      },
      [=](std::size_t i) { kHasKeys ? fetch_picks(i) : fetch_weights(i); },
      [edges, picks](std::size_t i) {
        const auto edge = edges[i];
        if (edge.u == edge.v) return;
        const auto& order = edges.order();
        const Rank rank = edges.rank(i);
        if constexpr (kDense) {
          if (order.Precedes(rank, picks[edge.u])) picks[edge.u] = rank;
          if (order.Precedes(rank, picks[edge.v])) picks[edge.v] = rank;
        } else {
          picks[edge.u] = order.Best(rank, picks[edge.u]);
          picks[edge.v] = order.Best(rank, picks[edge.v]);
        }
      });
}

// Each thread has a lane, an array of its own for the best of its edges at
// every vertex. That suits few threads, or few vertices.
template <typename Edges>
auto PickInLanes(Edges edges, const Runs& runs, std::size_t threads,
                 const Parallelism& parallelism) {
  using Order = typename Edges::Order;
  const std::size_t size = std::size_t{edges.num_vertices()} + 1;
  const bool dense = TotalSize(runs) / size >= kDenseEdgesPerVertex;
  absl::InlinedVector<Buffer<typename Order::Rank>, 2> lanes(threads);
  for (auto& lane : lanes) lane.Reset(size);
  RunTasks(threads, parallelism, [&](std::size_t lane) {
    auto* const picks = lanes[lane].data();
    std::fill_n(picks, size, Order::kNoRank);
    for (std::size_t r = lane; r < runs.size(); r += threads) {
      if (dense) {
        OfferEdges<true>(edges, runs[r], picks);
      } else {
        OfferEdges<false>(edges, runs[r], picks);
      }
    }
  });
  if (threads == 1) return std::move(lanes[0]);
  ParallelFor(size * threads, parallelism, [&](Range share) {
    const Order order = edges.order();
    auto* const picks = lanes[0].data();
    for (std::size_t lane = 1; lane < threads; ++lane) {
      const auto* const others = lanes[lane].data();
      for (std::size_t v = share.begin / threads; v < share.end / threads;
           ++v) {
        picks[v] = order.Best(picks[v], others[v]);
      }
    }
  });
  return std::move(lanes[0]);
}

// Each run of edges owns an equal range of the vertices. It offers an edge to
// its own vertices at once, and posts the other offers to their owners. Rounds
// of posting and delivering keep the mailboxes small.
template <typename Edges>
class PicksByOwners {
 public:
  using Order = typename Edges::Order;
  using Rank = typename Order::Rank;

  PicksByOwners(Edges edges, const Runs& runs)
      : edges_(edges),
        unposted_(runs),
        picks_(std::size_t{edges.num_vertices()} + 1),
        owners_(runs.size()),
        scale_((std::uint64_t{owners_} << 32) / picks_.size()),
        capacity_(std::min(kOffersPerRun, 3 * TotalSize(runs) / owners_) /
                      owners_ +
                  9),
        offers_(owners_ * owners_ * capacity_),
        counts_(owners_) {}

  Buffer<Rank> Run(const Parallelism& parallelism) && {
    for (bool first = true; first || TotalSize(unposted_) > 0; first = false) {
      RunTasks(owners_, parallelism, [&](std::size_t run) {
        if (first) Clear(VerticesOf(run));
        Post(run);
      });
      RunTasks(owners_, parallelism,
               [&](std::size_t owner) { Deliver(owner); });
    }
    return std::move(picks_);
  }

 private:
  static constexpr std::size_t kOffersPerRun = 1 << 17;

  struct Offer {
    std::array<std::uint32_t, sizeof(Rank) / 4> rank;  // Without padding.
    VertexId vertex;
  };

  // Those with v * scale_ >> 32 == owner.
  Range VerticesOf(std::size_t owner) const {
    const auto start = [this](std::uint64_t i) {
      return std::min<std::size_t>(((i << 32) + scale_ - 1) / scale_,
                                   picks_.size());
    };
    return {start(owner), start(owner + 1)};
  }

  void Clear(Range vertices) {
    std::fill_n(picks_.data() + vertices.begin, vertices.size(),
                Order::kNoRank);
  }

  Offer* Mailbox(std::size_t run, std::size_t owner) {
    return &offers_[(run * owners_ + owner) * capacity_];
  }

  // Goes on until the run ends or one of its mailboxes is full.
  void Post(std::size_t run) {
    const Edges edges = edges_;
    const Range own = VerticesOf(run);
    Rank* const picks = picks_.data();
    std::vector<std::size_t> counts(owners_);
    const auto post = [boxes = Mailbox(run, 0), sizes = counts.data(),
                       scale = scale_,
                       capacity = capacity_](VertexId vertex, Rank rank) {
      const std::size_t owner = vertex * scale >> 32;
      const std::size_t count = sizes[owner]++;
      Offer& offer = boxes[owner * capacity + count];
      PrefetchBeyond(&offer, 2 * kCacheLine);
      offer = {absl::bit_cast<decltype(Offer::rank)>(rank), vertex};
      return count + 3 <= capacity;
    };
    auto [i, end] = unposted_[run];
    for (bool has_room = true; has_room && i < end; ++i) {
      edges.PrefetchLabels(std::min(i + 32, end - 1));
      const auto edge = edges[i];
      if (edge.u == edge.v) continue;
      const Rank rank = edges.rank(i);
      if (std::max(edge.u - own.begin, edge.v - own.begin) < own.size()) {
        picks[edge.u] = edges.order().Best(rank, picks[edge.u]);
        picks[edge.v] = edges.order().Best(rank, picks[edge.v]);
      } else {
        has_room = post(edge.u, rank);
        has_room &= post(edge.v, rank);
      }
    }
    unposted_[run].begin = i;
    counts_[run] = std::move(counts);
  }

  void Deliver(std::size_t owner) {
    const Order order = edges_.order();
    Rank* const picks = picks_.data();
    for (std::size_t run = 0; run < owners_; ++run) {
      const Offer* const offers = Mailbox(run, owner);
      ForEachFetchingAhead(
          0, counts_[run][owner],
          [=](std::size_t i) { Prefetch(&picks[offers[i].vertex]); },
          [=](std::size_t i) {
            Rank& pick = picks[offers[i].vertex];
            pick = order.Best(absl::bit_cast<Rank>(offers[i].rank), pick);
          });
    }
  }

  const Edges edges_;
  Runs unposted_;
  Buffer<Rank> picks_;
  const std::size_t owners_;
  const std::uint64_t scale_;
  const std::size_t capacity_;  // Of a mailbox.
  Buffer<Offer> offers_;
  std::vector<std::vector<std::size_t>> counts_;  // By run and owner.
};

}  // namespace boruvka

template <typename Edges>
Buffer<typename Edges::Order::Rank> PickBestEdges(
    Edges edges, const Runs& runs, const Parallelism& parallelism) {
  const std::size_t num_edges = TotalSize(runs);
  const std::size_t threads =
      std::min(runs.size(), ThreadsFor(num_edges, parallelism));
  const std::size_t affordable_lanes = std::max<std::size_t>(
      num_edges / (std::size_t{edges.num_vertices()} + 1), 2);
  return threads <= affordable_lanes
             ? boruvka::PickInLanes(edges, runs, threads, parallelism)
             : boruvka::PicksByOwners(edges, runs).Run(parallelism);
}

}  // namespace mst::internal

#endif  // MST_BORUVKA_PICKS_H_
