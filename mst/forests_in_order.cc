#include "mst/forests_in_order.h"

#include <algorithm>
#include <functional>
#include <queue>
#include <tuple>
#include "absl/numeric/int128.h"
#include "mst/constrained_forest.h"
#include "mst/internal/directed/costs.h"
#include "mst/internal/ranking/swap_finder.h"

namespace mst {

// Each forest that has come is the best of a class: those with some edges fixed
// and some banned. The rest of its class is split by its swaps, cheapest first.
// The class of a swap bans the edge that it removes, and fixes those of the
// cheaper swaps; and that one swap gives its best forest.
template <typename Cost>
class ForestsInOrder::RankingBy final : public Ranking {
 public:
  RankingBy(const OrderedGraph& graph, Constraints constraints,
            std::vector<EdgeId> first, std::function<Cost(EdgeId)> cost_of)
      : graph_(graph),
        constraints_(std::move(constraints)),
        first_(std::move(first)),
        cost_of_(std::move(cost_of)) {}

  std::optional<RankedForest> Next() override {
    if (given_.empty()) {
      given_.emplace_back();
      return RankedForest{first_, true, 0, std::nullopt};
    }
    QueueWhatFollows(given_.size() - 1);
    if (queue_.empty()) return std::nullopt;
    const Node& next = given_.emplace_back(Given{queue_.top()});
    queue_.pop();
    return RankedForest{EdgesOf(given_.size() - 1), next.excess == Cost{},
                        next.parent, next.swap};
  }

 private:
  // A forest queues this many of its swaps at a time.
  static constexpr std::size_t kBatch = 8;

  struct Node {
    // Equal ones go by their parents, and then in the order of their swaps.
    bool operator>(const Node& other) const {
      return std::tie(other.excess, other.parent, other.place) <
             std::tie(excess, parent, place);
    }

    Cost excess = {};  // Over the first forest.
    std::size_t parent = 0;
    std::size_t place = 0;  // Among the parent's swaps.
    Swap swap = {kNoEdge, kNoEdge};
  };

  struct Given : Node {
    std::vector<EdgeId> removals = {};  // Of its swaps that have been queued.
  };

  std::vector<EdgeId> EdgesOf(std::size_t index) const;
  void QueueWhatFollows(std::size_t index);

  // The next batch of the swaps of a forest that has come.
  void QueueSwaps(std::size_t index);

  const OrderedGraph graph_;
  const Constraints constraints_;
  const std::vector<EdgeId> first_;
  const std::function<Cost(EdgeId)> cost_of_;
  std::optional<internal::SwapFinder> finder_;
  std::vector<Given> given_;
  std::size_t num_followed_ = 0;  // Of those.
  std::priority_queue<Node, std::vector<Node>, std::greater<>> queue_;
};

template <typename Cost>
std::vector<EdgeId> ForestsInOrder::RankingBy<Cost>::EdgesOf(
    std::size_t index) const {
  std::vector<EdgeId> added;
  std::vector<EdgeId> removed;
  for (; index > 0; index = given_[index].parent) {
    added.push_back(given_[index].swap.add);
    removed.push_back(given_[index].swap.remove);
  }
  std::sort(added.begin(), added.end());
  std::sort(removed.begin(), removed.end());
  // An edge that has been removed never comes back.
  std::vector<EdgeId> ever(first_.size() + added.size());
  std::merge(first_.begin(), first_.end(), added.begin(), added.end(),
             ever.begin());
  std::vector<EdgeId> edges(first_.size());
  std::set_difference(ever.begin(), ever.end(), removed.begin(), removed.end(),
                      edges.begin());
  return edges;
}

template <typename Cost>
void ForestsInOrder::RankingBy<Cost>::QueueWhatFollows(std::size_t index) {
  if (index < num_followed_) return;
  if (!finder_) finder_.emplace(graph_);
  QueueSwaps(index);
  if (index > 0 && (given_[index].place + 1) % kBatch == 0) {
    QueueSwaps(given_[index].parent);
  }
  ++num_followed_;
}

template <typename Cost>
void ForestsInOrder::RankingBy<Cost>::QueueSwaps(std::size_t index) {
  const std::vector<EdgeId> forest = EdgesOf(index);
  std::vector<bool> is_fixed(graph_.num_edges());
  std::vector<bool> cannot_enter(graph_.num_edges());
  for (const EdgeId id : constraints_.required) is_fixed[id] = true;
  for (const EdgeId id : constraints_.forbidden) cannot_enter[id] = true;
  for (const EdgeId id : forest) cannot_enter[id] = true;
  std::vector<EdgeId>& queued = given_[index].removals;
  for (const EdgeId id : queued) is_fixed[id] = true;
  for (std::size_t i = index; i > 0; i = given_[i].parent) {
    const Given& node = given_[i];
    cannot_enter[node.swap.remove] = true;
    for (std::size_t place = 0; place < node.place; ++place) {
      is_fixed[given_[node.parent].removals[place]] = true;
    }
  }

  const std::vector<EdgeId> replacements =
      finder_->Replacements(forest, cannot_enter);
  std::vector<std::pair<Cost, std::size_t>> gaps;
  gaps.reserve(forest.size());
  for (std::size_t i = 0; i < forest.size(); ++i) {
    if (replacements[i] == kNoEdge || is_fixed[forest[i]]) continue;
    gaps.emplace_back(cost_of_(replacements[i]) - cost_of_(forest[i]), i);
  }
  const auto end =
      gaps.begin() + static_cast<std::ptrdiff_t>(std::min(kBatch, gaps.size()));
  std::partial_sort(gaps.begin(), end, gaps.end());
  for (auto gap = gaps.begin(); gap != end; ++gap) {
    const Swap swap = {forest[gap->second], replacements[gap->second]};
    queue_.push(
        {given_[index].excess + gap->first, index, queued.size(), swap});
    queued.push_back(swap.remove);
  }
}

absl::StatusOr<ForestsInOrder> ForestsInOrder::Create(
    const OrderedGraph& graph, const Constraints& constraints) {
  absl::StatusOr<SpanningForest> first =
      OptimalConstrainedForest(graph, constraints);
  if (!first.ok()) return first.status();
  return internal::VisitCosts<ForestsInOrder>(
      graph, [&](auto edges, auto cost_of) {
        return ForestsInOrder(std::make_unique<RankingBy<decltype(cost_of(0))>>(
            graph, constraints, std::move(first->edges),
            [=](std::size_t id) { return cost_of(edges.key(id)); }));
      });
}

}  // namespace mst
