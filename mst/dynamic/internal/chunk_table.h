// The best edges between the chunks of the tours.
//
// A chunk's row has its best edge to each chunk that is older. A chunk that
// changes gets a new row and becomes the youngest, so no other row needs an
// update: an entry for a chunk that is younger than the row is simply void.
//
// Runs of chunks form groups as in a skip list, and a group's row has the best
// of its members' entries that lead out of the group. So the row of a whole
// tour has the edges that leave it. Groups keep their rows, and a change of the
// tour leaves all but O(log) of them valid.

#ifndef MST_DYNAMIC_INTERNAL_CHUNK_TABLE_H_
#define MST_DYNAMIC_INTERNAL_CHUNK_TABLE_H_

#include <cstddef>
#include <cstdint>
#include <vector>

#include "absl/types/span.h"
#include "mst/base/random.h"
#include "mst/dynamic/internal/live_edges.h"
#include "mst/dynamic/internal/slot_order.h"
#include "mst/dynamic/internal/tours.h"

namespace mst::internal {

class ChunkTable {
 public:
  // All must outlive the table, which adds to `steps` the number of stops,
  // chunks and entries that it reads.
  ChunkTable(const SlotOrder& order, const LiveEdges& edges, const Tours& tours,
             std::uint64_t& steps)
      : order_(order), edges_(edges), tours_(tours), steps_(steps) {}

  // Gives new rows to the chunks whose stops or edges have changed.
  void Refresh(absl::Span<const ChunkId> changed);

  // The best edge between the tours through `a` and `b`, or kAfterAll. No edge
  // may lead from either to a third tour.
  SlotRank BestBetween(ChunkId a, ChunkId b);

 private:
  // The rows are numbered in the order in which they are made.
  using Time = std::uint64_t;
  static constexpr Time kNever = ~Time{0};

  struct Entry {
    SlotRank best;
    ChunkId to;
  };

  struct Row {
    std::vector<Entry> entries;
    Time made = kNever;
    Time merged_into = kNever;  // The last group's row that took this one in.
  };

  struct Group {
    Row row;
    std::size_t num_members = 0;
  };

  struct Chunk {
    Row row;
    std::vector<Group> groups;  // Those that start here, from level 1 up.
    std::uint32_t place = 0;    // In `walk_`.
    std::uint32_t entry = 0;    // In `draft_`, if that entry leads here.
    std::uint8_t height = 0;    // The chunk starts a group up to this level.
  };

  void MakeRow(ChunkId chunk);

  // Appends the tour to `walk_`, from its highest chunk on.
  void Walk(ChunkId start);

  // The row of the group of walk_[begin, end), or at level 0 of the one chunk.
  Row& RowOf(std::size_t begin, std::size_t end, std::size_t level);

  bool IsValid(const Entry& entry, const Row& row) const {
    return chunks_[entry.to].row.made < row.made;
  }

  // Keeps the best entry for each chunk in `draft_`, which then becomes a row.
  void Offer(const Entry& entry);
  void FinishDraft(Row& row);

  const SlotOrder& order_;
  const LiveEdges& edges_;
  const Tours& tours_;
  std::uint64_t& steps_;
  std::vector<Chunk> chunks_;
  std::vector<ChunkId> walk_;
  std::vector<Entry> draft_;
  Time now_ = 0;
  Random random_{FreshSeed()};
};

}  // namespace mst::internal

#endif  // MST_DYNAMIC_INTERNAL_CHUNK_TABLE_H_
