#include "mst/dynamic/internal/tours.h"

#include <algorithm>
#include <utility>

#include "mst/base/prefetch.h"

namespace mst::internal {

// A subtree's part of the tour has its root's stop and spares, then each
// child's edge and subtree, and last the edge back to the parent.
Tours::Tours(const LiveEdges& edges, const RootedForest& rooted,
             absl::Span<const EdgeId> forest, std::size_t chunk_size)
    : edges_(edges), chunk_size_(chunk_size) {
  MakeRoomForAllStops();
  for (const EdgeId slot : forest) is_spliced_[slot] = true;
  const auto put = [&](Stop stop, std::size_t position) {
    const auto chunk = static_cast<ChunkId>(position / chunk_size);
    chunks_[chunk].stops[position % chunk_size] = stop;
    chunk_of_[stop.kind][stop.index] = chunk;
  };

  const absl::Span<const VertexId> bottom_up = rooted.bottom_up();
  HugeVector<std::size_t> sizes(bottom_up.size());
  for (const VertexId v : bottom_up) {
    sizes[v] += 1 + edges.arms(v).size();
    if (rooted.parent(v) != kNoVertex) sizes[rooted.parent(v)] += sizes[v];
  }

  // A vertex's size is read once, and its next free position takes the place.
  HugeVector<std::size_t>& free = sizes;
  const auto place = [&](VertexId v) {
    const VertexId parent = rooted.parent(v);
    const std::size_t size = sizes[v];
    if (size == 1) return;
    std::size_t next =
        parent == kNoVertex ? AddTour(size) * chunk_size : free[parent] + 1;
    const std::size_t last = next + size - 1;
    put({v, Stop::kVertex}, next++);
    for (const Arm& arm : edges.arms(v)) {
      const Stop stop = Stop::At(v, arm.rank.slot, arm.neighbor);
      if (!is_spliced_[stop.index]) {
        put(stop, next++);
      } else if (arm.neighbor == parent) {
        put(stop.other_end(), std::exchange(free[parent], last + 1));
        put(stop, last);
      }
    }
    free[v] = next;
  };
  const auto top_down = bottom_up.rbegin();
  const auto vertex = [&](std::size_t i) {
    return top_down[static_cast<std::ptrdiff_t>(i)];
  };
  ForEachFetchingAhead(
      0, bottom_up.size(),
      [&](std::size_t i) { edges.PrefetchVertex(vertex(i)); },
      [&](std::size_t i) {
        for (std::size_t line = 0; line < 4; ++line) {
          PrefetchBeyond(edges.arms(vertex(i)).data(), line * kCacheLine);
        }
      },
      [&](std::size_t i) {
        const VertexId soon = vertex(std::min(i + 2, bottom_up.size() - 1));
        for (const Arm& arm : edges.arms(soon)) {
          Prefetch(&chunk_of(Stop::At(soon, arm.rank.slot, arm.neighbor)));
        }
        place(vertex(i));
      });
}

void Tours::Update(absl::Span<const Slot> slots) {
  MakeRoomForAllStops();
  // All cuts come first, so that no link closes a cycle.
  for (const Slot slot : slots) Remove(slot);
  for (const Slot slot : slots) Insert(slot);
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile.
  for (std::size_t i = 0; i < changed_.size(); ++i) {
    MergeWithNeighbors(changed_[i]);
  }
}

std::vector<ChunkId> Tours::TakeChanged() {
  for (const ChunkId chunk : changed_) chunks_[chunk].is_changed = false;
  return std::exchange(changed_, {});
}

void Tours::MakeRoomForAllStops() {
  chunk_of_[Stop::kLowerEnd].resize(edges_.num_slots(), kNoChunk);
  chunk_of_[Stop::kHigherEnd].resize(edges_.num_slots(), kNoChunk);
  chunk_of_[Stop::kVertex].resize(edges_.num_vertices(), kNoChunk);
  is_spliced_.resize(edges_.num_slots());
}

ChunkId Tours::AddTour(std::size_t size) {
  const auto first = static_cast<ChunkId>(chunks_.size());
  for (std::size_t done = 0; done < size; done += chunk_size_) {
    const ChunkId chunk = NewChunk();
    chunks_[chunk].stops.resize(std::min(chunk_size_, size - done));
    if (chunk != first) TradeSuccessors(chunk - 1, chunk);
  }
  return first;
}

void Tours::Remove(Slot slot) {
  const Stop end = {static_cast<std::uint32_t>(slot), Stop::kLowerEnd};
  if (chunk_of(end) == kNoChunk) return;
  if (is_spliced_[end.index]) Splice(slot);
  for (const Stop stop : {end, end.other_end()}) {
    std::vector<Stop>& all = chunks_[chunk_of(stop)].stops;
    all.erase(Find(stop));
    if (all.size() < all.capacity() / 4) all.shrink_to_fit();
    MarkChanged(chunk_of(stop));
    SetChunkOf({stop}, kNoChunk);
  }
}

void Tours::Insert(Slot slot) {
  const LiveEdges::Record& edge = edges_[slot];
  if (edge.is_loop()) return;
  const auto [u, v] = edge.ends;
  for (const VertexPair ends : {VertexPair{u, v}, VertexPair{v, u}}) {
    const Stop stop = Stop::At(ends.u, slot, ends.v);
    const Stop vertex = {ends.u, Stop::kVertex};
    if (chunk_of(vertex) == kNoChunk) {
      SetChunkOf({vertex}, NewChunk());
      chunks_[chunk_of(vertex)].stops = {vertex};
    }
    const ChunkId chunk = chunk_of(vertex);
    chunks_[chunk].stops.insert(Find(vertex) + 1, stop);
    SetChunkOf({stop}, chunk);
    MarkChanged(chunk);
    if (stops(chunk).size() > 2 * chunk_size_) Split(chunk, chunk_size_);
  }
  if (edge.in_forest()) Splice(slot);
}

void Tours::Splice(Slot slot) {
  const Stop end = {static_cast<std::uint32_t>(slot), Stop::kLowerEnd};
  for (const Stop stop : {end, end.other_end()}) {
    const ChunkId chunk = chunk_of(stop);
    const auto before = Find(stop) - chunks_[chunk].stops.begin();
    Split(chunk, static_cast<std::size_t>(before) + 1);
  }
  TradeSuccessors(chunk_of(end), chunk_of(end.other_end()));
  is_spliced_[end.index].flip();
}

void Tours::MergeWithNeighbors(ChunkId chunk) {
  const auto fits_with_next = [this](ChunkId first) {
    const std::size_t a = stops(first).size();
    const std::size_t b = stops(next(first)).size();
    return next(first) != first && (a + b <= chunk_size_ || a == 0 || b == 0);
  };
  while (fits_with_next(chunk)) chunk = MergeWithNext(chunk);
  while (fits_with_next(chunks_[chunk].previous)) {
    chunk = MergeWithNext(chunks_[chunk].previous);
  }
}

ChunkId Tours::NewChunk() {
  if (unused_.empty()) {
    const auto id = static_cast<ChunkId>(chunks_.size());
    chunks_.push_back({{}, id, id});
    unused_.push_back(id);
  }
  const ChunkId chunk = unused_.back();
  unused_.pop_back();
  MarkChanged(chunk);
  return chunk;
}

void Tours::Split(ChunkId chunk, std::size_t size) {
  if (size == stops(chunk).size()) return;
  const ChunkId rest = NewChunk();
  const absl::Span<const Stop> moved = stops(chunk).subspan(size);
  SetChunkOf(moved, rest);
  chunks_[rest].stops.assign(moved.begin(), moved.end());
  chunks_[chunk].stops.resize(size);
  chunks_[chunk].stops.shrink_to_fit();
  MarkChanged(chunk);
  TradeSuccessors(chunk, rest);
}

ChunkId Tours::MergeWithNext(ChunkId chunk) {
  const ChunkId second = next(chunk);
  const bool keeps_first = stops(chunk).size() >= stops(second).size();
  const ChunkId kept = keeps_first ? chunk : second;
  const ChunkId dropped = keeps_first ? second : chunk;
  const std::vector<Stop> moved = std::exchange(chunks_[dropped].stops, {});
  std::vector<Stop>& all = chunks_[kept].stops;
  all.insert(keeps_first ? all.end() : all.begin(), moved.begin(), moved.end());
  SetChunkOf(moved, kept);
  TradeSuccessors(chunks_[dropped].previous, dropped);
  unused_.push_back(dropped);
  MarkChanged(kept);
  MarkChanged(dropped);
  return kept;
}

// Joins two rings, or cuts one in two.
void Tours::TradeSuccessors(ChunkId a, ChunkId b) {
  std::swap(chunks_[a].next, chunks_[b].next);
  chunks_[next(a)].previous = a;
  chunks_[next(b)].previous = b;
}

std::vector<Stop>::iterator Tours::Find(Stop stop) {
  std::vector<Stop>& all = chunks_[chunk_of(stop)].stops;
  return std::find(all.begin(), all.end(), stop);
}

void Tours::SetChunkOf(absl::Span<const Stop> stops, ChunkId chunk) {
  for (const Stop stop : stops) chunk_of_[stop.kind][stop.index] = chunk;
}

void Tours::MarkChanged(ChunkId chunk) {
  if (!std::exchange(chunks_[chunk].is_changed, true)) {
    changed_.push_back(chunk);
  }
}

}  // namespace mst::internal
