// The optimal forest of a graph that gains edges, up to date after each one.

#ifndef MST_DYNAMIC_INCREMENTAL_FOREST_H_
#define MST_DYNAMIC_INCREMENTAL_FOREST_H_

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <utility>
#include <vector>
#include "absl/status/status.h"
#include "absl/status/statusor.h"
#include "absl/types/span.h"
#include "mst/base/prefetch.h"
#include "mst/dynamic/internal/leader_tree.h"
#include "mst/dynamic/snapshot.h"
#include "mst/graph/graph.h"
#include "mst/graph/numbered_edge.h"
#include "mst/spanning_forest.h"

namespace mst {

// Holds the edges that the solver would choose among all that were inserted,
// and forgets the others, so memory is O(n). Ids count the insertions, from 0.
//
// Costs are expected over a seed that each forest draws for itself, on any
// input. The seed changes no result.
//
// Threads may share the const members. A call that fails has changed nothing.
// After an exception or a move, the forest may only be destroyed or assigned
// to.
template <typename W, typename Less = std::less<W>>
class IncrementalForest {
 public:
  // Fails with OutOfRange beyond kMaxVertices.
  static absl::StatusOr<IncrementalForest> Create(
      std::size_t num_vertices, Objective objective = Objective::kMinimum,
      Less less = Less());

  VertexId num_vertices() const { return tree_.num_vertices(); }
  VertexId num_components() const { return num_vertices() - tree_.num_edges(); }

  // The id that the next edge gets.
  StreamEdgeId next_id() const { return next_id_; }

  // Adds isolated vertices until there are `num_vertices`, if there are fewer.
  // Fails as Create does. If it throws std::bad_alloc, the forest is unchanged.
  absl::Status GrowTo(std::size_t num_vertices);

  // Returns the edge that drops out, which may be the new one, or nothing if
  // the new one joins two trees. Fails with InvalidArgument if an end is not a
  // vertex or the weight is NaN.
  //
  // Cost: O(log n).
  absl::StatusOr<std::optional<NumberedEdge<W>>> Insert(VertexId u, VertexId v,
                                                        const W& weight);

  // Inserts all of `edges` in their order, or fails and inserts none.
  //
  // Cost: as many insertions; or, from n edges up, one run of the solver and at
  // most n insertions.
  absl::Status InsertBatch(absl::Span<const Edge<W>> edges,
                           const SpanningForestOptions& options = {});

  // The worst edge of the forest's path between `u` and `v`: the heaviest in a
  // minimum forest, and of equal ones the latest. Nothing if u == v, if there
  // is no path, or if one is not a vertex.
  //
  // Cost: O(log n).
  std::optional<NumberedEdge<W>> WorstEdge(VertexId u, VertexId v) const {
    const VertexId holder = HolderOfWorst(u, v);
    if (holder == kNoVertex) return std::nullopt;
    return *tree_.edges()[holder];
  }

  // A weight equal to that edge's, which for a built-in number is quicker.
  std::optional<W> WorstWeight(VertexId u, VertexId v) const {
    const VertexId holder = HolderOfWorst(u, v);
    if (holder == kNoVertex) return std::nullopt;
    return tree_.WeightAt(holder);
  }

  // False if one is not a vertex. Cost: O(log n).
  bool Connected(VertexId u, VertexId v) const {
    return HasVertices(u, v) && tree_.Root(u) == tree_.Root(v);
  }

  // In ascending id. Cost: O(n log n).
  std::vector<NumberedEdge<W>> Forest() const;

  // The same as a graph, from which an oracle can be built.
  Snapshot<W, Less> ForestSnapshot() const {
    return internal::MakeSnapshot<W, Less>(
        num_vertices(), Forest(), tree_.order().less, tree_.order().objective);
  }

 private:
  IncrementalForest(Objective objective, Less less)
      : tree_({objective, std::move(less)}) {}

  bool HasVertices(VertexId u, VertexId v) const {
    return std::max(u, v) < num_vertices();
  }

  VertexId HolderOfWorst(VertexId u, VertexId v) const {
    return HasVertices(u, v) ? tree_.HolderOfWorst(u, v) : kNoVertex;
  }

  // Inserts edges[index_of(i)] for each i below `count`.
  template <typename IndexOf>
  void InsertSome(absl::Span<const Edge<W>> edges, std::size_t count,
                  IndexOf index_of);

  internal::LeaderTree<W, Less> tree_;
  StreamEdgeId next_id_ = 0;
};

// Implementation details follow.

template <typename W, typename Less>
auto IncrementalForest<W, Less>::Create(std::size_t num_vertices,
                                        Objective objective, Less less)
    -> absl::StatusOr<IncrementalForest> {
  IncrementalForest forest(objective, std::move(less));
  absl::Status status = forest.GrowTo(num_vertices);
  if (!status.ok()) return status;
  return forest;
}

template <typename W, typename Less>
absl::Status IncrementalForest<W, Less>::GrowTo(std::size_t num_vertices) {
  absl::Status status = internal::CheckGraphSize(num_vertices, 0);
  if (status.ok()) tree_.GrowTo(static_cast<VertexId>(num_vertices));
  return status;
}

template <typename W, typename Less>
auto IncrementalForest<W, Less>::Insert(VertexId u, VertexId v, const W& weight)
    -> absl::StatusOr<std::optional<NumberedEdge<W>>> {
  const NumberedEdge<W> edge = {next_id_, u, v, weight};
  absl::Status status = internal::CheckNumberedEdges<W>(
      num_vertices(), {&edge, 1}, tree_.order().less);
  if (!status.ok()) return status;
  ++next_id_;
  tree_.Refresh(1);
  return tree_.Insert(edge);
}

template <typename W, typename Less>
absl::Status IncrementalForest<W, Less>::InsertBatch(
    absl::Span<const Edge<W>> edges, const SpanningForestOptions& options) {
  absl::Status status =
      internal::CheckBatch(num_vertices(), edges, next_id_, tree_.order().less);
  if (!status.ok()) return status;
  while (!edges.empty()) {
    const auto piece = edges.subspan(0, kMaxEdges);
    if (piece.size() < num_vertices()) {
      InsertSome(piece, piece.size(), [](std::size_t i) { return i; });
    } else {
      // What is not in the batch's own forest is in no larger graph's either.
      const auto graph = internal::GraphViewAccess::Unchecked(
          num_vertices(), piece, tree_.order().less);
      const std::vector<EdgeId> chosen =
          OptimalSpanningForest({graph, tree_.order().objective}, options)
              .edges;
      InsertSome(piece, chosen.size(),
                 [&](std::size_t i) { return chosen[i]; });
    }
    tree_.Refresh(std::min<std::size_t>(piece.size(), num_vertices()));
    next_id_ += piece.size();
    edges.remove_prefix(piece.size());
  }
  return status;
}

template <typename W, typename Less>
std::vector<NumberedEdge<W>> IncrementalForest<W, Less>::Forest() const {
  std::vector<std::pair<StreamEdgeId, const NumberedEdge<W>*>> by_id;
  by_id.reserve(tree_.num_edges());
  for (const std::optional<NumberedEdge<W>>& edge : tree_.edges()) {
    if (edge) by_id.emplace_back(edge->id, &*edge);
  }
  std::sort(by_id.begin(), by_id.end());
  std::vector<NumberedEdge<W>> forest;
  forest.reserve(by_id.size());
  for (const auto& [id, edge] : by_id) forest.push_back(*edge);
  return forest;
}

template <typename W, typename Less>
template <typename IndexOf>
void IncrementalForest<W, Less>::InsertSome(absl::Span<const Edge<W>> edges,
                                            std::size_t count,
                                            IndexOf index_of) {
  internal::ForEachFetchingAhead(
      0, count, [&](std::size_t i) { internal::Prefetch(&edges[index_of(i)]); },
      [&](std::size_t i) {
        tree_.PrefetchVertex(edges[index_of(i)].u);
        tree_.PrefetchVertex(edges[index_of(i)].v);
      },
      [&](std::size_t i) {
        const Edge<W>& edge = edges[index_of(i)];
        tree_.Insert({next_id_ + index_of(i), edge.u, edge.v, edge.weight});
      });
}

}  // namespace mst

#endif  // MST_DYNAMIC_INCREMENTAL_FOREST_H_
