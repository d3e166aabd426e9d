#ifndef MST_INTERNAL_DIRECTED_ARC_HEAPS_H_
#define MST_INTERNAL_DIRECTED_ARC_HEAPS_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>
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

// Heaps of arcs that can be melded, and all of whose costs can be lowered, in
// O(log m) amortized.
//
// A heap is a skew heap of chunks. A chunk is a binary heap in an array, with
// its worse arcs unsorted beside it. New arcs go into the top chunk and never
// move to another. So a heap that grows by single vertices, as most do, is one
// chunk.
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
      return top.reserve.push_back(arc);
    }
    top.arcs.push_back(arc);
    std::push_heap(top.arcs.begin(), top.arcs.end(), IsWorse());
  }

  Heap Meld(Heap a, Heap b);

  // Removes the best arc that is not dead, and lowers all others by its cost.
  // Nothing if all are dead. An arc that is dead must stay so.
  template <typename IsDead>
  std::optional<Arc> TakeBest(Heap& heap, IsDead is_dead);

  // Requires a heap that is not empty.
  VertexId NextSource(Heap heap) const {
    return chunks_[heap].arcs.front().source;
  }

 private:
  // A chunk of more than so many arcs keeps one in kShare in its heap.
  static constexpr std::size_t kSmall = 256;
  static constexpr std::size_t kShare = 16;

  struct Chunk {
    HugeVector<Arc> arcs;  // Never empty, within a heap.
    HugeVector<Arc>
        reserve;  // All are worse, and the first is the best of them.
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
auto ArcHeaps<Cost>::Meld(Heap a, Heap b) -> Heap {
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
  all.erase(std::remove_if(all.begin(), all.end(), is_dead), all.end());
  if (all.size() <= kSmall) {
    chunk.arcs = std::exchange(all, {});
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
    const Heap rest =
        Meld(std::exchange(top.left, kEmpty), std::exchange(top.right, kEmpty));
    heap = arcs.empty() ? rest : Meld(heap, rest);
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
