// Euler tours of the forest's trees, cut into chunks.
//
// A tour walks around its tree. It stops once for each vertex, and once at each
// end of each edge, whether that edge is in the forest or a spare. After a stop
// for a forest edge, the tour goes on at the edge's other end. So linking two
// trees and cutting one are the same step: the edge's two stops trade their
// successors.
//
// A chunk is an array of consecutive stops, and a tour is a ring of chunks. A
// change moves the stops of only a few chunks.

#ifndef MST_DYNAMIC_INTERNAL_TOURS_H_
#define MST_DYNAMIC_INTERNAL_TOURS_H_

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/dynamic/internal/live_edges.h"
#include "mst/dynamic/internal/slot_order.h"
#include "mst/graph/edge.h"
#include "mst/graph/internal/rooted_forest.h"

namespace mst::internal {

using ChunkId = std::uint32_t;
inline constexpr ChunkId kNoChunk = 0xFFFFFFFF;

#pragma pack(push, 1)
struct Stop {
  enum Kind : std::uint8_t { kLowerEnd, kHigherEnd, kVertex };

  // Of the edge in `slot`, at the end `v`.
  static Stop At(VertexId v, Slot slot, VertexId neighbor) {
    return {static_cast<std::uint32_t>(slot),
            v < neighbor ? kLowerEnd : kHigherEnd};
  }

  bool operator==(Stop other) const {
    return index == other.index && kind == other.kind;
  }

  // Requires an edge's stop.
  Slot slot() const { return Slot{index}; }
  Stop other_end() const {
    return {index, kind == kLowerEnd ? kHigherEnd : kLowerEnd};
  }

  std::uint32_t index;  // Of the vertex, or of the edge's slot.
  Kind kind;
};
#pragma pack(pop)

class Tours {
 public:
  // The tours of the forest in `edges`, which must outlive them. `rooted` is
  // that forest, and `forest` has its slots. Linear time.
  Tours(const LiveEdges& edges, const RootedForest& rooted,
        absl::Span<const EdgeId> forest, std::size_t chunk_size);

  std::size_t chunk_size() const { return chunk_size_; }

  // Brings the tours up to date with the edges, of which only those in `slots`
  // have changed. O(chunk_size) for each slot.
  void Update(absl::Span<const Slot> slots);

  // The chunks whose stops have changed since the last call, each once. Those
  // that are now out of use are empty.
  std::vector<ChunkId> TakeChanged();

  // Above every id.
  std::size_t num_chunks() const { return chunks_.size(); }

  absl::Span<const Stop> stops(ChunkId chunk) const {
    return chunks_[chunk].stops;
  }
  ChunkId next(ChunkId chunk) const { return chunks_[chunk].next; }

  // kNoChunk for a vertex that the tours have never seen with an edge.
  const ChunkId& chunk_of(Stop stop) const {
    return chunk_of_[stop.kind][stop.index];
  }

 private:
  struct Chunk {
    std::vector<Stop> stops;
    ChunkId previous;
    ChunkId next;
    bool is_changed = false;
  };

  void MakeRoomForAllStops();

  // Appends a tour of `size` blank stops, in chunks with consecutive ids.
  ChunkId AddTour(std::size_t size);

  void Remove(Slot slot);
  void Insert(Slot slot);

  // Links the edge's two tours, or cuts its one.
  void Splice(Slot slot);

  // Merges until `chunk` and either neighbour exceed the chunk size together.
  // That bounds the number of chunks, and Insert bounds their size.
  void MergeWithNeighbors(ChunkId chunk);

  // An empty chunk in a ring of its own.
  ChunkId NewChunk();

  // Moves all but the first `size` stops of `chunk` to a new chunk after it.
  void Split(ChunkId chunk, std::size_t size);

  // Merges `chunk` with the next, and returns the id that is still in use.
  ChunkId MergeWithNext(ChunkId chunk);

  void TradeSuccessors(ChunkId a, ChunkId b);
  std::vector<Stop>::iterator Find(Stop stop);
  void SetChunkOf(absl::Span<const Stop> stops, ChunkId chunk);
  void MarkChanged(ChunkId chunk);

  const LiveEdges& edges_;
  const std::size_t chunk_size_;
  std::vector<Chunk> chunks_;
  std::vector<ChunkId> unused_;
  std::vector<ChunkId> changed_;
  std::array<HugeVector<ChunkId>, 3> chunk_of_;  // By kind and index.
  std::vector<bool> is_spliced_;                 // By slot.
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_TOURS_H_
