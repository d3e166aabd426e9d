#ifndef MST_INTERNAL_DIRECTED_ARC_HEAPS_H_
#define MST_INTERNAL_DIRECTED_ARC_HEAPS_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>
#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/graph/edge.h"

namespace mst::internal {

// An arc, as its target sees it.
template <typename Cost>
struct InArc {
  bool IsWorseThan(const InArc& other) const {
    return cost == other.cost ? other.id < id : other.cost < cost;
  }

  Cost cost;
  VertexId source;
  EdgeId id;
};

// Removes the dead arcs from `begin` on, without a branch that is hard to
// guess.
template <typename Cost, typename IsDead>
void DropDead(HugeVector<InArc<Cost>>& arcs, std::size_t begin,
              IsDead is_dead) {
  InArc<Cost>* live = arcs.data() + begin;
  for (const InArc<Cost>& arc : absl::MakeConstSpan(arcs).subspan(begin)) {
    const bool is_live = !is_dead(arc);
    *live = arc;
    live += is_live;
  }
  arcs.resize(static_cast<std::size_t>(live - arcs.data()));
}

// Heaps of arcs that can be melded, and all of whose costs can be lowered, in
// O(log m) amortized.
//
// A heap is a skew heap of chunks. A chunk is a binary heap in an array, with
// its worse arcs unsorted beside it. New arcs go into the top chunk, and so do
// the arcs of a small heap that is melded in. So most heaps are one chunk, from
// which dead arcs are swept in bulk.
//
// Where a function takes is_dead(arc), an arc that is dead must stay so.
template <typename Cost>
class ArcHeaps {
 public:
  using Arc = InArc<Cost>;
  using Heap = std::uint32_t;

  static constexpr Heap kEmpty = 0;

  void Push(Heap& heap, Arc arc) {
    if (heap == kEmpty) heap = NewChunk();
    Chunk& top = chunks_[heap];
    arc.cost = arc.cost + (top.own_discount + top.discount);
    if (!top.reserve.empty() && arc.IsWorseThan(top.reserve.front())) {
      top.reserve.emplace_back() = arc;
      return;
    }
    top.arcs.emplace_back() = arc;
    std::push_heap(top.arcs.begin(), top.arcs.end(), IsWorse());
  }

  // May drop dead arcs.
  template <typename IsDead>
  Heap Meld(Heap a, Heap b, IsDead is_dead);

  // Removes the best arc that is not dead, and lowers all others by its cost.
  // Nothing if all are dead.
  template <typename IsDead>
  std::optional<Arc> TakeBest(Heap& heap, IsDead is_dead);

  // The best arc of the top chunk, and then the two of which one follows it.
  // There may be fewer, and their costs are not the true ones.
  absl::Span<const Arc> Upcoming(Heap heap) const {
    return absl::MakeConstSpan(chunks_[heap].arcs).subspan(0, 3);
  }

 private:
  // A chunk of more than so many arcs keeps one in kShare in its heap.
  static constexpr std::size_t kSmall = 256;
  static constexpr std::size_t kShare = 16;

  // A heap of up to so many arcs is melded by moving them.
  static constexpr std::size_t kMovable = 16384;

  struct Chunk {
    std::size_t size() const { return arcs.size() + reserve.size(); }

    HugeVector<Arc> arcs;  // Never empty, within a heap.
    // All of these are worse, and the first is the best of them.
    HugeVector<Arc> reserve;
    Cost own_discount = {};
    Cost discount = {};  // For the chunks below, too.
    Heap left = kEmpty;
    Heap right = kEmpty;
  };

  struct IsWorse {
    bool operator()(const Arc& a, const Arc& b) const {
      return a.IsWorseThan(b);
    }
  };

  Heap NewChunk() {
    chunks_.emplace_back();
    return static_cast<Heap>(chunks_.size() - 1);
  }

  bool IsSmall(Heap heap) const {
    const Chunk& top = chunks_[heap];
    return top.left == kEmpty && top.right == kEmpty && top.size() <= kMovable;
  }

  Heap SkewMeld(Heap a, Heap b);

  // Drops the dead arcs, most of which thus never see the heap, and divides the
  // others anew. The pushes or pops since the last time pay for it.
  template <typename IsDead>
  static void Sweep(Chunk& chunk, IsDead is_dead);

  // As std::pop_heap, but without a branch on which child is better, and with
  // the levels below already on their way.
  static void PopBest(HugeVector<Arc>& arcs) {
    const Arc last = arcs.back();
    const std::size_t size = arcs.size() - 1;
    std::size_t hole = 0;
    for (std::size_t child = 1; child < size; child = 2 * hole + 1) {
      PrefetchBeyond(arcs.data(), (4 * child + 3) * sizeof(Arc));
      PrefetchBeyond(arcs.data(), (4 * child + 7) * sizeof(Arc));
      PrefetchBeyond(arcs.data(), (4 * child + 10) * sizeof(Arc));
      child += arcs[child].IsWorseThan(arcs[child + 1]);
      arcs[std::exchange(hole, child)] = arcs[child];
    }
    for (; hole > 0 && arcs[(hole - 1) / 2].IsWorseThan(last);
         hole = (hole - 1) / 2) {
      arcs[hole] = arcs[(hole - 1) / 2];
    }
    arcs[hole] = last;
    arcs.pop_back();
  }

  // Returns the best arc of the chunk at the top of `heap`, with its true cost.
  Arc Settle(Heap heap) {
    Chunk& top = chunks_[heap];
    const Cost discount = std::exchange(top.discount, Cost{});
    top.own_discount = top.own_discount + discount;
    for (const Heap child : {top.left, top.right}) {
      if (child != kEmpty) {
        chunks_[child].discount = chunks_[child].discount + discount;
      }
    }
    Arc best = top.arcs.front();
    best.cost = best.cost - top.own_discount;
    return best;
  }

  HugeVector<Chunk> chunks_ = HugeVector<Chunk>(1);
};

template <typename Cost>
template <typename IsDead>
auto ArcHeaps<Cost>::Meld(Heap a, Heap b, IsDead is_dead) -> Heap {
  if (a == kEmpty || b == kEmpty) return a == kEmpty ? b : a;
  if (IsSmall(a) && (!IsSmall(b) || chunks_[a].size() < chunks_[b].size())) {
    std::swap(a, b);
  }
  if (!IsSmall(b)) return SkewMeld(a, b);
  const Chunk small = std::move(chunks_[b]);
  const Cost discount = small.own_discount + small.discount;
  for (const HugeVector<Arc>* arcs : {&small.arcs, &small.reserve}) {
    for (const Arc& arc : *arcs) {
      if (!is_dead(arc)) Push(a, {arc.cost - discount, arc.source, arc.id});
    }
  }
  return a;
}

template <typename Cost>
auto ArcHeaps<Cost>::SkewMeld(Heap a, Heap b) -> Heap {
  Heap result = kEmpty;
  Heap* hole = &result;
  while (a != kEmpty && b != kEmpty) {
    if (Settle(a).IsWorseThan(Settle(b))) std::swap(a, b);
    Chunk& top = chunks_[*hole = a];
    a = std::exchange(top.right, top.left);
    hole = &top.left;
  }
  *hole = a != kEmpty ? a : b;
  return result;
}

template <typename Cost>
template <typename IsDead>
void ArcHeaps<Cost>::Sweep(Chunk& chunk, IsDead is_dead) {
  HugeVector<Arc>& all = chunk.reserve;
  all.insert(all.end(), chunk.arcs.begin(), chunk.arcs.end());
  DropDead(all, 0, is_dead);
  if (all.size() <= kSmall) {
    chunk.arcs.assign(all.begin(), all.end());
    all.clear();
  } else {
    const auto last =
        all.end() - static_cast<std::ptrdiff_t>(all.size() / kShare) - 1;
    std::nth_element(all.begin(), last, all.end(), IsWorse());
    chunk.arcs.assign(last + 1, all.end());
    std::iter_swap(all.begin(), last);
    all.erase(last + 1, all.end());
  }
  std::make_heap(chunk.arcs.begin(), chunk.arcs.end(), IsWorse());
}

template <typename Cost>
template <typename IsDead>
auto ArcHeaps<Cost>::TakeBest(Heap& heap, IsDead is_dead)
    -> std::optional<Arc> {
  while (heap != kEmpty) {
    const Arc best = Settle(heap);
    Chunk& top = chunks_[heap];
    HugeVector<Arc>& arcs = top.arcs;
    PopBest(arcs);
    const bool was_dead = is_dead(best);
    if (arcs.empty() ||
        arcs.size() > kSmall + 4 * top.reserve.size() / kShare) {
      Sweep(top, is_dead);
    }
    const Heap rest = SkewMeld(std::exchange(top.left, kEmpty),
                               std::exchange(top.right, kEmpty));
    heap = arcs.empty() ? rest : SkewMeld(heap, rest);
    if (was_dead) continue;
    if (heap != kEmpty) {
      chunks_[heap].discount = chunks_[heap].discount + best.cost;
    }
    return best;
  }
  return std::nullopt;
}

}  // namespace mst::internal

#endif  // MST_INTERNAL_DIRECTED_ARC_HEAPS_H_
