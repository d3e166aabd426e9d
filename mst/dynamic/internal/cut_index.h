// The best edge across a cut, in O(√s log s) expected time for each change of
// the graph, where s is the number of vertices and edges.
//
// These are the clusters of Frederickson, "Data Structures for On-Line Updating
// of Minimum Spanning Trees", with chunks of an Euler tour for clusters as in
// Kopelowitz, Porat and Rosenmutter, "Improved Worst-Case Deterministic
// Parallel Dynamic Minimum Spanning Forest". There are about √s chunks of √s
// stops.
//
// The index is lazy. A change only notes its slot, and the next question pays
// for it. After more changes than there are chunks, building anew is cheaper.

#ifndef MST_DYNAMIC_INTERNAL_CUT_INDEX_H_
#define MST_DYNAMIC_INTERNAL_CUT_INDEX_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "absl/types/span.h"
#include "mst/dynamic/internal/chunk_table.h"
#include "mst/dynamic/internal/live_edges.h"
#include "mst/dynamic/internal/slot_order.h"
#include "mst/dynamic/internal/tours.h"
#include "mst/graph/edge.h"
#include "mst/graph/internal/rooted_forest.h"

namespace mst::internal {

class CutIndex {
 public:
  // `order` and `edges` must outlive the index. A `chunk_size` is for tests.
  CutIndex(const SlotOrder& order, const LiveEdges& edges,
           std::optional<std::size_t> chunk_size)
      : order_(order), edges_(edges), fixed_chunk_size_(chunk_size) {}

  // The most stops that the tours can have, and how many a chunk should.
  std::size_t num_stops() const {
    return edges_.num_vertices() + 2 * edges_.num_slots();
  }
  std::size_t chunk_size() const;

  // The stops, chunks and entries that the index has read so far.
  std::uint64_t steps() const { return steps_; }

  // Builds the index now, and not at the first question. `rooted` is the
  // forest, and `forest` has its slots.
  void Build(const RootedForest& rooted, absl::Span<const EdgeId> forest);

  // The edge in `slot` comes, goes, changes its rank, or enters or leaves the
  // forest. O(1) amortized.
  void NoteChange(Slot slot);

  // The best spare between the trees of `ends`, or kAfterAll. These must be the
  // only two trees that a spare joins.
  SlotRank BestAcross(VertexPair ends);

 private:
  void CatchUp();
  void BuildFromEdges();
  void ForgetChanges();

  const SlotOrder& order_;
  const LiveEdges& edges_;
  const std::optional<std::size_t> fixed_chunk_size_;
  std::optional<Tours> tours_;  // Nothing until the index is built anew.
  std::optional<ChunkTable> table_;
  std::vector<Slot> changes_;
  std::vector<bool> is_changed_;  // By slot.
  std::uint64_t steps_ = 0;
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_CUT_INDEX_H_
