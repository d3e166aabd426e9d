// The optimal forest of a graph whose edges come, go and change their weights.

#ifndef MST_DYNAMIC_DYNAMIC_FOREST_H_
#define MST_DYNAMIC_DYNAMIC_FOREST_H_

#include <algorithm>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/strings/str_cat.h"
#include "mst/dynamic/internal/edge_slots.h"
#include "mst/dynamic/internal/forest_keeper.h"
#include "mst/dynamic/internal/id_index.h"
#include "mst/dynamic/snapshot.h"
#include "mst/graph/graph.h"
#include "mst/graph/numbered_edge.h"
#include "mst/spanning_forest.h"

namespace mst {

// What an operation did to the forest. At most one edge enters, and one leaves.
struct ForestChange {
  StreamEdgeId id;  // Of the edge that was inserted, erased or reweighed.
  std::optional<StreamEdgeId> entered;
  std::optional<StreamEdgeId> left;
};

// Holds a graph, and the edges that the solver would choose among those that
// are live. Ids count the insertions, from 0, and none is used twice. Memory is
// O(n + m), for the largest number m of edges that were live at once.
//
// Costs are expected and amortized, on any input, and s stands for that n + m.
// A single call may pay for many before it, and cost up to three FromGraphs.
//
// Threads may share the const members, but their queries take turns. A call
// that fails has changed nothing. After an exception or a move, the forest may
// only be destroyed or assigned to.
template <typename W, typename Less = std::less<W>>
class DynamicForest {
 public:
  // Fails with OutOfRange beyond kMaxVertices.
  static absl::StatusOr<DynamicForest> Create(
      std::size_t num_vertices, Objective objective = Objective::kMinimum,
      Less less = Less());

  // Starts with a copy of the edges of `graph`, under their ids.
  //
  // Cost: the solver's and O(s), which is far less than inserting them.
  static DynamicForest FromGraph(const GraphView<W, Less>& graph,
                                 Objective objective = Objective::kMinimum,
                                 const SpanningForestOptions& options = {});

  VertexId num_vertices() const { return state_->keeper.num_vertices(); }
  VertexId num_components() const {
    return num_vertices() - state_->keeper.num_forest_edges();
  }
  std::size_t num_live_edges() const { return state_->edges.size(); }

  // The id that the next edge gets.
  StreamEdgeId next_id() const { return state_->next_id; }

  // Adds isolated vertices until there are `num_vertices`, if there are fewer.
  // Fails as Create does. If it throws std::bad_alloc, the forest is unchanged.
  absl::Status GrowTo(std::size_t num_vertices);

  // Fails with InvalidArgument if an end is not a vertex or the weight is NaN,
  // and with OutOfRange if kMaxEdges are live.
  //
  // Cost: O(log n). Each change adds O(√s log s) to a later search.
  absl::StatusOr<ForestChange> Insert(VertexId u, VertexId v, const W& weight);

  // Fails with NotFound unless `id` is live.
  //
  // Cost: that of an insertion, and for an edge of the forest a search for its
  // replacement. That is O(√s log s), and on most graphs far less.
  absl::StatusOr<ForestChange> Erase(StreamEdgeId id);

  // The edge keeps its id. Fails with NotFound unless `id` is live, and with
  // InvalidArgument if the weight is NaN.
  //
  // Cost: that of an insertion, and of a search if a forest edge gets worse.
  absl::StatusOr<ForestChange> SetWeight(StreamEdgeId id, const W& weight);

  // Nothing, and false, unless `id` is live. Cost: O(log m).
  std::optional<NumberedEdge<W>> Find(StreamEdgeId id) const;
  bool InForest(StreamEdgeId id) const;

  // The worst edge of the forest's path between `u` and `v`: the heaviest in a
  // minimum forest, and of equal ones that with the highest id. Nothing if
  // u == v, if there is no path, or if one is not a vertex.
  //
  // Cost: O(log n).
  std::optional<NumberedEdge<W>> WorstEdge(VertexId u, VertexId v) const {
    if (!HasVertices(u, v)) return std::nullopt;
    const internal::SlotRank worst = state_->keeper.Worst(u, v);
    if (!internal::IsEdge(worst)) return std::nullopt;
    return EdgeIn(worst.slot);
  }

  std::optional<W> WorstWeight(VertexId u, VertexId v) const {
    const std::optional<NumberedEdge<W>> edge = WorstEdge(u, v);
    if (!edge) return std::nullopt;
    return edge->weight;
  }

  // False if one is not a vertex. Cost: O(log n).
  bool Connected(VertexId u, VertexId v) const {
    return HasVertices(u, v) && state_->keeper.Connected(u, v);
  }

  // In ascending id. Cost: O(m).
  std::vector<NumberedEdge<W>> Forest() const {
    return Edges(/*forest_only=*/true);
  }

  // The same as a graph, from which an oracle can be built; and all live edges.
  Snapshot<W, Less> ForestSnapshot() const { return SnapshotOf(Forest()); }
  Snapshot<W, Less> GraphSnapshot() const {
    return SnapshotOf(Edges(/*forest_only=*/false));
  }

 private:
  // On the heap, since the keeper points to the edges.
  struct State {
    State(Objective objective, Less less)
        : edges({objective, std::move(less)}) {}

    internal::EdgeSlots<W, Less> edges;
    internal::ForestKeeper keeper{edges};
    internal::IdIndex ids;
    StreamEdgeId next_id = 0;
  };

  DynamicForest(Objective objective, Less less)
      : state_(std::make_unique<State>(objective, std::move(less))) {}

  bool HasVertices(VertexId u, VertexId v) const {
    return std::max(u, v) < num_vertices();
  }

  // Gives the edge the next id, and a slot.
  internal::SlotRank Store(const W& weight);

  NumberedEdge<W> EdgeIn(internal::Slot slot) const {
    const auto [u, v] = state_->keeper.ends(slot);
    return {state_->edges.id(slot), u, v, state_->edges.weight(slot)};
  }

  absl::StatusOr<internal::Slot> LiveSlot(StreamEdgeId id) const;
  ForestChange InIds(StreamEdgeId id, const internal::SlotChange& change) const;
  std::vector<NumberedEdge<W>> Edges(bool forest_only) const;

  Snapshot<W, Less> SnapshotOf(
      const std::vector<NumberedEdge<W>>& edges) const {
    return internal::MakeSnapshot<W, Less>(num_vertices(), edges,
                                           state_->edges.order().less,
                                           state_->edges.order().objective);
  }

  std::unique_ptr<State> state_;
};

// Implementation details follow.

template <typename W, typename Less>
auto DynamicForest<W, Less>::Create(std::size_t num_vertices,
                                    Objective objective, Less less)
    -> absl::StatusOr<DynamicForest> {
  DynamicForest forest(objective, std::move(less));
  absl::Status status = forest.GrowTo(num_vertices);
  if (!status.ok()) return status;
  return forest;
}

template <typename W, typename Less>
auto DynamicForest<W, Less>::FromGraph(const GraphView<W, Less>& graph,
                                       Objective objective,
                                       const SpanningForestOptions& options)
    -> DynamicForest {
  DynamicForest forest(objective, graph.less());
  forest.state_->ids.Reserve(graph.num_edges());
  const auto store = [&](EdgeId id) {
    return forest.Store(graph.edge(id).weight);
  };
  forest.state_->keeper.Load({graph, objective}, store, options);
  return forest;
}

template <typename W, typename Less>
absl::Status DynamicForest<W, Less>::GrowTo(std::size_t num_vertices) {
  absl::Status status = internal::CheckGraphSize(num_vertices, 0);
  if (status.ok()) state_->keeper.GrowTo(static_cast<VertexId>(num_vertices));
  return status;
}

template <typename W, typename Less>
absl::StatusOr<ForestChange> DynamicForest<W, Less>::Insert(VertexId u,
                                                            VertexId v,
                                                            const W& weight) {
  const NumberedEdge<W> edge = {next_id(), u, v, weight};
  absl::Status status = internal::CheckNumberedEdges<W>(
      num_vertices(), {&edge, 1}, state_->edges.order().less);
  status.Update(internal::CheckGraphSize(0, num_live_edges() + 1));
  if (!status.ok()) return status;
  return InIds(edge.id, state_->keeper.Add(Store(weight), {u, v}));
}

template <typename W, typename Less>
absl::StatusOr<ForestChange> DynamicForest<W, Less>::Erase(StreamEdgeId id) {
  const absl::StatusOr<internal::Slot> slot = LiveSlot(id);
  if (!slot.ok()) return slot.status();
  const ForestChange change = InIds(id, state_->keeper.Remove(*slot));
  state_->edges.Remove(*slot);
  state_->ids.Erase(id);
  return change;
}

template <typename W, typename Less>
absl::StatusOr<ForestChange> DynamicForest<W, Less>::SetWeight(
    StreamEdgeId id, const W& weight) {
  const absl::StatusOr<internal::Slot> slot = LiveSlot(id);
  if (!slot.ok()) return slot.status();
  internal::EdgeSlots<W, Less>& edges = state_->edges;
  if (internal::IsNan(weight, edges.order().less)) {
    return internal::NanWeightError(id);
  }
  const bool gets_worse = edges.order().IsBetter(edges.weight(*slot), weight);
  const auto reweigh = [&] { return edges.SetWeight(*slot, weight); };
  return InIds(id, state_->keeper.Reweigh(*slot, gets_worse, reweigh));
}

template <typename W, typename Less>
std::optional<NumberedEdge<W>> DynamicForest<W, Less>::Find(
    StreamEdgeId id) const {
  const std::optional<internal::Slot> slot = state_->ids.Find(id);
  if (!slot) return std::nullopt;
  return EdgeIn(*slot);
}

template <typename W, typename Less>
bool DynamicForest<W, Less>::InForest(StreamEdgeId id) const {
  const std::optional<internal::Slot> slot = state_->ids.Find(id);
  return slot && state_->keeper.InForest(*slot);
}

template <typename W, typename Less>
internal::SlotRank DynamicForest<W, Less>::Store(const W& weight) {
  const StreamEdgeId id = state_->next_id++;
  const internal::SlotRank rank = state_->edges.Add(id, weight);
  state_->ids.Append(id, rank.slot);
  return rank;
}

template <typename W, typename Less>
absl::StatusOr<internal::Slot> DynamicForest<W, Less>::LiveSlot(
    StreamEdgeId id) const {
  if (const auto slot = state_->ids.Find(id)) return *slot;
  return absl::NotFoundError(absl::StrCat(
      "edge ", id,
      id < next_id() ? " has been erased" : " was never inserted"));
}

template <typename W, typename Less>
ForestChange DynamicForest<W, Less>::InIds(
    StreamEdgeId id, const internal::SlotChange& change) const {
  ForestChange in_ids = {id, std::nullopt, std::nullopt};
  if (change.entered) in_ids.entered = state_->edges.id(*change.entered);
  if (change.left) in_ids.left = state_->edges.id(*change.left);
  return in_ids;
}

template <typename W, typename Less>
std::vector<NumberedEdge<W>> DynamicForest<W, Less>::Edges(
    bool forest_only) const {
  std::vector<NumberedEdge<W>> edges;
  state_->ids.ForEach([&](internal::Slot slot) {
    if (!forest_only || state_->keeper.InForest(slot)) {
      edges.push_back(EdgeIn(slot));
    }
  });
  return edges;
}

}  // namespace mst

#endif  // MST_DYNAMIC_DYNAMIC_FOREST_H_
