#ifndef MST_DYNAMIC_INTERNAL_FOREST_KEEPER_H_
#define MST_DYNAMIC_INTERNAL_FOREST_KEEPER_H_

#include <cstddef>
#include <cstdint>
#include <mutex>
#include <optional>
#include "absl/functional/function_ref.h"
#include "absl/types/span.h"
#include "mst/dynamic/internal/cut_index.h"
#include "mst/dynamic/internal/link_cut_forest.h"
#include "mst/dynamic/internal/live_edges.h"
#include "mst/dynamic/internal/replacement_search.h"
#include "mst/dynamic/internal/slot_order.h"
#include "mst/graph/edge.h"
#include "mst/graph/ordered_graph.h"
#include "mst/spanning_forest.h"

namespace mst::internal {

struct SlotChange {
  std::optional<Slot> entered;
  std::optional<Slot> left;
};

// Keeps the optimal forest of the live edges: a DynamicForest without the types
// of its weights, its ids and its checks.
class ForestKeeper {
 public:
  // `order` must outlive the keeper, and know an edge for as long as the keeper
  // does. With a tiny `chunk_size`, a test sends every search to the index.
  explicit ForestKeeper(const SlotOrder& order,
                        std::optional<std::size_t> chunk_size = std::nullopt)
      : order_(order), index_(order, edges_, chunk_size) {}

  ForestKeeper(const ForestKeeper&) = delete;
  ForestKeeper& operator=(const ForestKeeper&) = delete;

  VertexId num_vertices() const { return edges_.num_vertices(); }
  VertexId num_forest_edges() const { return num_forest_edges_; }
  const ReplacementSearch::Work& search_work() const { return search_.work(); }
  std::uint64_t index_steps() const { return index_.steps(); }
  VertexPair ends(Slot slot) const { return edges_[slot].ends; }
  bool InForest(Slot slot) const { return edges_[slot].in_forest(); }

  void GrowTo(VertexId num_vertices);

  // Starts from `graph`, each of whose edges lies in the slot of its id.
  // rank_of is called once for each, in ascending id.
  void Load(const OrderedGraph& graph,
            absl::FunctionRef<SlotRank(EdgeId)> rank_of,
            const SpanningForestOptions& options);

  SlotChange Add(SlotRank rank, VertexPair ends);
  SlotChange Remove(Slot slot);

  // Calls `reweigh` while no structure holds the edge, and takes its new rank.
  SlotChange Reweigh(Slot slot, bool gets_worse,
                     absl::FunctionRef<SlotRank()> reweigh);

  // As in a LinkCutForest. Threads take turns.
  SlotRank Worst(VertexId u, VertexId v) const;
  bool Connected(VertexId u, VertexId v) const;

 private:
  void LoadForest(const OrderedGraph& graph, absl::Span<const EdgeId> forest);

  bool HasSpares() const { return edges_.size() > num_forest_edges_; }

  // Joins the trees of `ends` by the best spare, if there is one. No edge
  // before `level` crosses the cut.
  std::optional<Slot> Reconnect(VertexPair ends, SlotRank level);

  void JoinForest(Slot slot);
  void LeaveForest(Slot slot);

  const SlotOrder& order_;
  LiveEdges edges_;
  CutIndex index_;
  VertexId num_forest_edges_ = 0;

  mutable std::mutex queries_;  // Guards paths_ in the const members.
  mutable LinkCutForest paths_{order_};

  ReplacementSearch search_{order_, edges_, index_};
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_FOREST_KEEPER_H_
