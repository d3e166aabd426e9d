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
#include "mst/graph/edge.h"
#include "mst/internal/directed/arc_heaps.h"
#include "mst/internal/directed/best_arcs.h"
#include "mst/internal/directed/labelled_sets.h"
#include "mst/internal/directed/path_arcs.h"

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

  // The vertices, and then the cycles in the order of their contraction.
  using Blob = std::uint32_t;
  static constexpr Blob kNoBlob = kNoVertex;

  // Among a blob's arcs, the id of what stands for the other arcs into its
  // `source`.
  static constexpr EdgeId kOtherArcs = kNoEdge;

  enum class State : std::uint8_t { kNew, kOnPath, kReached, kUnreached };

  // A blob that is in no other, under its vertex in `members_`.
  struct Top {
    Arc pick;  // Until it is open, the best arc of its one vertex.
    Blob blob;
    State state;
    bool is_open;  // Its arcs are in `arcs_`.
  };

  struct Nest {
    Blob parent = kNoBlob;
    EdgeId pick = kNoEdge;
    Cost price = {};  // Of the pick.
  };

  void FollowPicksFrom(VertexId start);
  void ExtendPath(VertexId v);

  // The path is a chain of cache misses. PrefetchArcs reads what PrefetchVertex
  // has asked for.
  void PrefetchVertex(VertexId v) const;
  void PrefetchArcs(VertexId v) const;

  // Returns the top that the pick comes from, or kNoVertex if there is no arc.
  VertexId Pick(VertexId head);

  std::optional<Arc> TakeBestArc(VertexId head);

  // From `first` to the head of the path.
  void ContractCycle(VertexId first);

  // Gives the head of the path the arcs into its member `v`, but for v's pick.
  void Open(VertexId v);

  bool IsDead(const Arc& arc, VertexId head) {
    // Once all is one blob, no arc is left to enter it.
    if (arc.id == kOtherArcs) return num_tops_ == 1;
    const VertexId from = members_.Find(arc.source);
    if (has_unreached_ && tops_[from].state == State::kUnreached) return true;
    return from == head;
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
  LabelledSets members_;
  Buffer<Top> tops_;
  HugeVector<Nest> nests_;      // By blob.
  std::vector<VertexId> path_;  // Of tops, each of which picked the next.
  PathArcs<Cost> arcs_;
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
    tops_[v] = {best, v, State::kNew, false};
    nests_.push_back({kNoBlob, best.id, best.cost});
  }
  if (is_rooted_) {
    tops_[root].state = State::kReached;
    nests_[root].pick = kNoEdge;
  }
}

template <typename Cost>
void Edmonds<Cost>::FollowPicksFrom(VertexId start) {
  ExtendPath(start);
  while (!path_.empty()) {
    const VertexId from = Pick(path_.back());
    if (from == kNoVertex && is_rooted_) {
      // The blob that picked this one has to pick again.
      tops_[path_.back()].state = State::kUnreached;
      has_unreached_ = true;
      path_.pop_back();
      arcs_.Truncate(path_.size());
    } else if (from == kNoVertex || tops_[from].state == State::kReached) {
      for (const VertexId top : path_) tops_[top].state = State::kReached;
      path_.clear();
      arcs_.Truncate(0);
    } else if (tops_[from].state == State::kOnPath) {
      ContractCycle(from);
    } else {
      ExtendPath(from);
    }
  }
}

template <typename Cost>
void Edmonds<Cost>::ExtendPath(VertexId v) {
  tops_[v].state = State::kOnPath;
  path_.push_back(v);
  arcs_.PushEmptySet();
  PrefetchArcs(v);
}

template <typename Cost>
void Edmonds<Cost>::PrefetchArcs(VertexId v) const {
  for (std::size_t line = 0; line < 3; ++line) {
    PrefetchBeyond(lists_.into(v).data(), line * kCacheLine);
  }
  const VertexId source = tops_[v].pick.source;
  if (source != kNoVertex) PrefetchVertex(source);
}

template <typename Cost>
void Edmonds<Cost>::PrefetchVertex(VertexId v) const {
  Prefetch(&tops_[v]);
  Prefetch(&nests_[v]);
  lists_.PrefetchVertex(v);
  members_.PrefetchVertex(v);
}

template <typename Cost>
VertexId Edmonds<Cost>::Pick(VertexId head) {
  Top& top = tops_[head];
  if (!top.is_open) {
    if (top.pick.id == kNoEdge) return kNoVertex;
    if (!IsDead(top.pick, head)) return members_.Find(top.pick.source);
    Open(head);
    top.is_open = true;
  }
  const std::optional<Arc> pick = TakeBestArc(head);
  nests_[top.blob].pick = pick ? pick->id : kNoEdge;
  if (!pick) return kNoVertex;
  PrefetchVertex(pick->source);
  const absl::Span<const Arc> upcoming = arcs_.Upcoming();
  for (const Arc& arc : upcoming) PrefetchVertex(arc.source);
  if (!upcoming.empty()) PrefetchArcs(upcoming[0].source);
  return members_.Find(pick->source);
}

template <typename Cost>
auto Edmonds<Cost>::TakeBestArc(VertexId head) -> std::optional<Arc> {
  Top& top = tops_[head];
  const auto is_dead = [&](const Arc& arc) { return IsDead(arc, head); };
  while (const std::optional<Arc> best = arcs_.TakeBest(is_dead)) {
    nests_[top.blob].price = nests_[top.blob].price + best->cost;
    if (best->id != kOtherArcs) return best;
    const Cost limit = *lists_.Limit(best->source);
    lists_.ForEachOther(best->source, [&](const Arc& arc) {
      arcs_.Add({arc.cost - limit, arc.source, arc.id});
    });
  }
  return std::nullopt;
}

template <typename Cost>
void Edmonds<Cost>::ContractCycle(VertexId first) {
  const auto cycle = std::find(path_.rbegin(), path_.rend(), first).base() - 1;
  const auto blob = static_cast<Blob>(nests_.size());
  nests_.emplace_back();
  VertexId head = first;
  for (auto member = cycle; member != path_.end(); ++member) {
    nests_[tops_[*member].blob].parent = blob;
    if (member == cycle) continue;
    head = members_.Union(head, *member);
    --num_tops_;
  }
  arcs_.MergeFrom(static_cast<std::size_t>(cycle - path_.begin()),
                  [&](const Arc& arc) { return IsDead(arc, head); });
  for (auto member = cycle; member != path_.end(); ++member) {
    if (!tops_[*member].is_open) Open(*member);
  }
  tops_[head] = {{}, blob, State::kOnPath, true};
  path_.erase(cycle, path_.end());
  path_.push_back(head);
}

template <typename Cost>
void Edmonds<Cost>::Open(VertexId v) {
  const Arc pick = tops_[v].pick;
  arcs_.Add(lists_.into(v), pick.cost, [&](const Arc& arc) {
    return arc.source != v && arc.id != pick.id;
  });
  if (const std::optional<Cost> limit = lists_.Limit(v)) {
    arcs_.Add({*limit - pick.cost, v, kOtherArcs});
  }
}

// A root saves the prices of all the blobs around it.
template <typename Cost>
std::vector<VertexId> Edmonds<Cost>::ChooseRoots() const {
  struct Saving {
    Cost amount;
    VertexId root;
  };
  HugeVector<Saving> best(nests_.size(), {Cost{}, kNoVertex});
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
  // In a loop of their own, these cache misses overlap.
  Buffer<VertexId> targets(nests_.size() - size_);
  for (std::size_t i = 0; i < targets.size(); ++i) {
    const EdgeId pick = nests_[size_ + i].pick;
    targets[i] = pick == kNoEdge ? kNoVertex : target_of(pick);
  }
  for (auto blob = static_cast<Blob>(nests_.size()); blob-- > 0;) {
    const EdgeId pick = nests_[blob].pick;
    if (is_entered[blob] || pick == kNoEdge) continue;
    const VertexId v = blob < size_ ? blob : targets[blob - size_];
    arcs[v] = pick;
    if (blob >= size_) enter_at(v);
  }
  return arcs;
}

}  // namespace mst::internal

#endif  // MST_INTERNAL_DIRECTED_EDMONDS_H_
