#ifndef MST_INTERNAL_ARC_HEAPS_H_
#define MST_INTERNAL_ARC_HEAPS_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>
#include "mst/base/buffer.h"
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
// A heap is a skew heap of chunks, and a chunk is a binary heap in an array.
// New arcs go into the top chunk and never move to another. So a heap that
// grows by single vertices, as most do, is just one array.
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
  // After so many dead arcs, one sweep is cheaper than popping the others.
  static constexpr std::size_t kArcsPerDeadPop = 8;

  struct Chunk {
    HugeVector<Arc> arcs;  // Never empty, within a heap.
    Cost own_discount = {};
    Cost discount = {};  // For the chunks below, too.
    Heap left = kEmpty;
    Heap right = kEmpty;
    EdgeId dead_pops = 0;  // Since the last sweep.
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
auto ArcHeaps<Cost>::TakeBest(Heap& heap, IsDead is_dead)
    -> std::optional<Arc> {
  while (heap != kEmpty) {
    const Arc best = Settle(heap);
    Chunk& top = chunks_[heap];
    HugeVector<Arc>& arcs = top.arcs;
    std::pop_heap(arcs.begin(), arcs.end(), IsWorse());
    arcs.pop_back();
    const bool was_dead = is_dead(best);
    if (was_dead && ++top.dead_pops > arcs.size() / kArcsPerDeadPop) {
      arcs.erase(std::remove_if(arcs.begin(), arcs.end(), is_dead), arcs.end());
      std::make_heap(arcs.begin(), arcs.end(), IsWorse());
      top.dead_pops = 0;
    }
    const Heap rest =
        Meld(std::exchange(top.left, kEmpty), std::exchange(top.right, kEmpty));
    if (arcs.empty()) arcs = HugeVector<Arc>();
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

#endif  // MST_INTERNAL_ARC_HEAPS_H_
