// The algorithm of Chu, Liu and Edmonds, in Tarjan's form.
//
// A blob is a vertex, or a cycle of blobs that has been contracted. Each blob
// picks its best arc from outside, and all its other arcs get cheaper by that
// one's cost. Following the picks backwards either closes a cycle, which
// becomes a blob, or ends at a root. In the end each cycle drops the pick of
// the member through which it is entered.

#ifndef MST_INTERNAL_DIRECTED_EDMONDS_H_
#define MST_INTERNAL_DIRECTED_EDMONDS_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>
#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/graph/disjoint_sets.h"
#include "mst/graph/edge.h"
#include "mst/internal/directed/arc_heaps.h"
#include "mst/internal/directed/best_arcs.h"

namespace mst::internal {

template <typename Cost>
class Edmonds {
 public:
  // With a `root`, leaves out all that it does not reach. With kNoVertex, gives
  // a root to each blob that no arc enters.
  Edmonds(BestArcs<Cost> lists, VertexId root);

  // The arc into each vertex, or kNoEdge. target_of(id) is that of an arc.
  template <typename TargetOf>
  std::vector<EdgeId> Run(TargetOf target_of) && {
    for (VertexId v = 0; v < size_; ++v) {
      if (tops_[v].state == State::kNew) FollowPicksFrom(v);
    }
    return Expand(target_of);
  }

 private:
  using Arc = InArc<Cost>;
  using Heaps = ArcHeaps<Cost>;

  // The vertices, and then the cycles in the order of their contraction.
  using Blob = std::uint32_t;
  static constexpr Blob kNoBlob = kNoVertex;

  // In a heap, the id of what stands for the other arcs into its `source`.
  static constexpr EdgeId kOtherArcs = kNoEdge;

  enum class State : std::uint8_t { kNew, kOnPath, kReached, kUnreached };

  // A blob that is in no other, under its vertex in `members_`.
  struct Top {
    Arc pick;  // Until it is open, the best arc of its one vertex.
    Blob blob;
    typename Heaps::Heap heap;
    State state;
    bool is_open;  // Its arcs are in the heap.
  };

  struct Nest {
    Blob parent = kNoBlob;
    EdgeId pick = kNoEdge;
    Cost price = {};  // Of the pick.
  };

  void FollowPicksFrom(VertexId start);

  // Returns the top that the pick comes from, or kNoVertex if there is no arc.
  VertexId Pick(VertexId head);

  std::optional<Arc> TakeBestArc(VertexId head);

  // From `first` to the head of the path.
  void ContractCycle(VertexId first);

  // Pushes the arcs of the vertex `v`, which is a member of `head` by now.
  void Open(VertexId v, Cost discount, VertexId head,
            typename Heaps::Heap& heap);

  bool IsDead(const Arc& arc, VertexId head) {
    // Once all is one blob, no arc is left to enter it.
    if (arc.id == kOtherArcs) return num_tops_ == 1;
    const VertexId from = members_.Find(arc.source);
    return from == head ||
           (has_unreached_ && tops_[from].state == State::kUnreached);
  }

  // For each top without a pick, the member that is cheapest as the root.
  std::vector<VertexId> ChooseRoots() const;

  template <typename TargetOf>
  std::vector<EdgeId> Expand(TargetOf target_of);

  BestArcs<Cost> lists_;
  const VertexId size_;
  const bool is_rooted_;
  bool has_unreached_ = false;
  VertexId num_tops_ = size_;
  DisjointSets members_;
  Buffer<Top> tops_;
  HugeVector<Nest> nests_;  // By blob.
  Heaps heaps_;
  std::vector<VertexId> path_;  // Of tops, each of which picked the next.
};

template <typename Cost>
Edmonds<Cost>::Edmonds(BestArcs<Cost> lists, VertexId root)
    : lists_(std::move(lists)),
      size_(lists_.num_vertices()),
      is_rooted_(root != kNoVertex),
      members_(size_),
      tops_(size_) {
  nests_.reserve(2 * std::size_t{size_});
  for (VertexId v = 0; v < size_; ++v) {
    Arc best = {Cost{}, kNoVertex, kNoEdge};
    for (const Arc& arc : lists_.into(v)) {
      if (arc.source != v && (best.id == kNoEdge || best.IsWorseThan(arc))) {
        best = arc;
      }
    }
    tops_[v] = {best, v, Heaps::kEmpty, State::kNew, false};
    nests_.push_back({kNoBlob, best.id, best.cost});
  }
  if (is_rooted_) {
    tops_[root].state = State::kReached;
    nests_[root].pick = kNoEdge;
  }
}

template <typename Cost>
void Edmonds<Cost>::FollowPicksFrom(VertexId start) {
  tops_[start].state = State::kOnPath;
  path_.assign(1, start);
  while (!path_.empty()) {
    const VertexId from = Pick(path_.back());
    if (from == kNoVertex && is_rooted_) {
      // The blob that picked this one has to pick again.
      tops_[path_.back()].state = State::kUnreached;
      has_unreached_ = true;
      path_.pop_back();
    } else if (from == kNoVertex || tops_[from].state == State::kReached) {
      for (const VertexId top : path_) tops_[top].state = State::kReached;
      path_.clear();
    } else if (tops_[from].state == State::kOnPath) {
      ContractCycle(from);
    } else {
      tops_[from].state = State::kOnPath;
      path_.push_back(from);
      Prefetch(lists_.into(from).data());
      PrefetchBeyond(lists_.into(from).data(), kCacheLine);
      PrefetchBeyond(lists_.into(from).data(), 2 * kCacheLine);
      Prefetch(&nests_[from]);
    }
  }
}

template <typename Cost>
VertexId Edmonds<Cost>::Pick(VertexId head) {
  Top& top = tops_[head];
  if (!top.is_open) {
    if (top.pick.id == kNoEdge) return kNoVertex;
    Prefetch(&tops_[top.pick.source]);
    lists_.PrefetchVertex(top.pick.source);
    if (!IsDead(top.pick, head)) return members_.Find(top.pick.source);
    Open(head, top.pick.cost, head, top.heap);
    top.is_open = true;
  }
  const std::optional<Arc> pick = TakeBestArc(head);
  nests_[top.blob].pick = pick ? pick->id : kNoEdge;
  if (!pick) return kNoVertex;
  if (top.heap != Heaps::kEmpty) {
    const VertexId likely = heaps_.NextSource(top.heap);
    members_.PrefetchVertex(likely);
    lists_.PrefetchVertex(likely);
    Prefetch(&tops_[likely]);
  }
  return members_.Find(pick->source);
}

template <typename Cost>
auto Edmonds<Cost>::TakeBestArc(VertexId head) -> std::optional<Arc> {
  Top& top = tops_[head];
  const auto is_dead = [&](const Arc& arc) { return IsDead(arc, head); };
  while (const std::optional<Arc> best = heaps_.TakeBest(top.heap, is_dead)) {
    nests_[top.blob].price = nests_[top.blob].price + best->cost;
    if (best->id != kOtherArcs) return best;
    const Cost limit = *lists_.Limit(best->source);
    lists_.ForEachOther(best->source, [&](const Arc& arc) {
      if (!is_dead(arc)) {
        heaps_.Push(top.heap, {arc.cost - limit, arc.source, arc.id});
      }
    });
  }
  return std::nullopt;
}

template <typename Cost>
void Edmonds<Cost>::ContractCycle(VertexId first) {
  const auto cycle = std::find(path_.rbegin(), path_.rend(), first).base() - 1;
  const auto blob = static_cast<Blob>(nests_.size());
  nests_.emplace_back();
  auto heap = Heaps::kEmpty;
  for (auto member = cycle; member != path_.end(); ++member) {
    const Top& top = tops_[*member];
    nests_[top.blob].parent = blob;
    num_tops_ -= members_.Union(first, *member);
    heap = heaps_.Meld(heap, top.heap);
  }
  const VertexId head = members_.Find(first);
  for (auto member = cycle; member != path_.end(); ++member) {
    const Top& top = tops_[*member];
    if (!top.is_open) Open(*member, top.pick.cost, head, heap);
  }
  tops_[head] = {{}, blob, heap, State::kOnPath, true};
  path_.erase(cycle, path_.end());
  path_.push_back(head);
}

template <typename Cost>
void Edmonds<Cost>::Open(VertexId v, Cost discount, VertexId head,
                         typename Heaps::Heap& heap) {
  const absl::Span<const Arc> arcs = lists_.into(v);
  ForEachFetchingAhead(
      0, arcs.size(),
      [&](std::size_t i) { members_.PrefetchVertex(arcs[i].source); },
      [&](std::size_t i) {
        const Arc& arc = arcs[i];
        if (members_.Find(arc.source) == head) return;
        heaps_.Push(heap, {arc.cost - discount, arc.source, arc.id});
      });
  if (const std::optional<Cost> limit = lists_.Limit(v)) {
    heaps_.Push(heap, {*limit - discount, v, kOtherArcs});
  }
}

// A root saves the prices of all the blobs around it.
template <typename Cost>
std::vector<VertexId> Edmonds<Cost>::ChooseRoots() const {
  struct Saving {
    Cost amount;
    VertexId root;
  };
  std::vector<Saving> best(nests_.size(), {Cost{}, kNoVertex});
  std::vector<VertexId> roots;
  for (Blob blob = 0; blob < nests_.size(); ++blob) {
    const Nest& nest = nests_[blob];
    if (blob < size_) best[blob].root = blob;
    if (nest.pick == kNoEdge) roots.push_back(best[blob].root);
    if (nest.parent == kNoBlob) continue;
    const Saving offer = {best[blob].amount + nest.price, best[blob].root};
    Saving& outer = best[nest.parent];
    if (outer.root == kNoVertex || outer.amount < offer.amount ||
        (outer.amount == offer.amount && offer.root < outer.root)) {
      outer = offer;
    }
  }
  return roots;
}

template <typename Cost>
template <typename TargetOf>
std::vector<EdgeId> Edmonds<Cost>::Expand(TargetOf target_of) {
  std::vector<EdgeId> arcs(size_, kNoEdge);
  std::vector<bool> is_entered(nests_.size());
  const auto enter_at = [&](VertexId v) {
    for (Blob blob = v; blob != kNoBlob && !is_entered[blob];
         blob = nests_[blob].parent) {
      is_entered[blob] = true;
    }
  };
  if (is_rooted_) {
    for (VertexId v = 0; v < size_ && has_unreached_; ++v) {
      if (tops_[members_.Find(v)].state == State::kUnreached) enter_at(v);
    }
  } else {
    for (const VertexId root : ChooseRoots()) enter_at(root);
  }
  for (auto blob = static_cast<Blob>(nests_.size()); blob-- > 0;) {
    const EdgeId pick = nests_[blob].pick;
    if (is_entered[blob] || pick == kNoEdge) continue;
    const VertexId v = blob < size_ ? blob : target_of(pick);
    arcs[v] = pick;
    if (blob >= size_) enter_at(v);
  }
  return arcs;
}

}  // namespace mst::internal

#endif  // MST_INTERNAL_DIRECTED_EDMONDS_H_
