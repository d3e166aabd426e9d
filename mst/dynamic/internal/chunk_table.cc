#include "mst/dynamic/internal/chunk_table.h"

#include <algorithm>
#include <utility>

#include "absl/container/inlined_vector.h"
#include "absl/numeric/bits.h"
#include "mst/base/prefetch.h"

namespace mst::internal {

void ChunkTable::Refresh(absl::Span<const ChunkId> changed) {
  while (chunks_.size() < tours_.num_chunks()) {
    // A group has four members on average.
    chunks_.emplace_back().height =
        static_cast<std::uint8_t>(absl::countr_zero(random_.Next()) / 2);
  }
  for (const ChunkId chunk : changed) {
    // The groups that start here are void too, and would keep their memory.
    chunks_[chunk].groups.clear();
    chunks_[chunk].row = {};
  }
  for (const ChunkId chunk : changed) MakeRow(chunk);
}

SlotRank ChunkTable::BestBetween(ChunkId a, ChunkId b) {
  walk_.clear();
  Walk(a);
  const std::size_t middle = walk_.size();
  Walk(b);
  SlotRank best = kAfterAll;
  const auto read_tour = [&](std::size_t begin, std::size_t end) {
    const Row& row = RowOf(begin, end, chunks_[walk_[begin]].height + 1U);
    steps_ += row.entries.size();
    for (const Entry& entry : row.entries) {
      if (IsValid(entry, row) && order_.Precedes(entry.best, best)) {
        best = entry.best;
      }
    }
  };
  read_tour(0, middle);
  read_tour(middle, walk_.size());
  return best;
}

void ChunkTable::MakeRow(ChunkId chunk) {
  const absl::Span<const Stop> stops = tours_.stops(chunk);
  const auto far_chunk = [&](std::size_t i) -> const ChunkId& {
    return tours_.chunk_of(
        stops[i].kind == Stop::kVertex ? stops[i] : stops[i].other_end());
  };
  // This chunk has no row yet, and nor have those that will be younger.
  const auto leads_to_older = [&](std::size_t i) {
    return chunks_[far_chunk(i)].row.made != kNever;
  };
  ForEachFetchingAhead(
      0, stops.size(), [&](std::size_t i) { Prefetch(&far_chunk(i)); },
      [&](std::size_t i) {
        if (leads_to_older(i)) Prefetch(&edges_[stops[i].slot()]);
      },
      [&](std::size_t i) {
        if (leads_to_older(i)) {
          Offer({edges_.rank(stops[i].slot()), far_chunk(i)});
        }
      });
  steps_ += stops.size();
  if (!stops.empty()) FinishDraft(chunks_[chunk].row);
}

void ChunkTable::Walk(ChunkId start) {
  const std::size_t begin = walk_.size();
  ChunkId chunk = start;
  do {
    walk_.push_back(chunk);
    chunk = tours_.next(chunk);
  } while (chunk != start);
  // Where the ring is opened must not depend on `start`, or groups would
  // differ.
  const auto is_lower = [this](ChunkId a, ChunkId b) {
    return std::pair(chunks_[a].height, a) < std::pair(chunks_[b].height, b);
  };
  const auto tour = walk_.begin() + static_cast<std::ptrdiff_t>(begin);
  std::rotate(tour, std::max_element(tour, walk_.end(), is_lower), walk_.end());
  for (std::size_t i = begin; i < walk_.size(); ++i) {
    chunks_[walk_[i]].place = static_cast<std::uint32_t>(i);
  }
}

auto ChunkTable::RowOf(std::size_t begin, std::size_t end, std::size_t level)
    -> Row& {
  Chunk& first = chunks_[walk_[begin]];
  if (level == 0) return first.row;
  if (first.groups.size() < level) first.groups.resize(level);
  Group& group = first.groups[level - 1];

  absl::InlinedVector<Row*, 16> members;
  for (std::size_t start = begin, i = begin + 1; i <= end; ++i) {
    if (i < end && chunks_[walk_[i]].height < level - 1) continue;
    members.push_back(&RowOf(std::exchange(start, i), i, level - 1));
  }
  steps_ += end - begin;
  const auto is_merged = [&](const Row* member) {
    return member->merged_into == group.row.made;
  };
  if (members.size() == group.num_members &&
      std::all_of(members.begin(), members.end(), is_merged)) {
    return group.row;
  }

  for (const Row* member : members) {
    steps_ += member->entries.size();
    for (const Entry& entry : member->entries) {
      const std::size_t place = chunks_[entry.to].place;
      if (IsValid(entry, *member) && (place < begin || place >= end)) {
        Offer(entry);
      }
    }
  }
  FinishDraft(group.row);
  group.num_members = members.size();
  for (Row* member : members) member->merged_into = group.row.made;
  return group.row;
}

void ChunkTable::Offer(const Entry& entry) {
  std::uint32_t& index = chunks_[entry.to].entry;
  if (index >= draft_.size() || draft_[index].to != entry.to) {
    index = static_cast<std::uint32_t>(draft_.size());
    draft_.push_back(entry);
  } else if (order_.Precedes(entry.best, draft_[index].best)) {
    draft_[index] = entry;
  }
}

void ChunkTable::FinishDraft(Row& row) {
  row = {draft_, ++now_};
  draft_.clear();
}

}  // namespace mst::internal
