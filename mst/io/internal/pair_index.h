#ifndef MST_IO_INTERNAL_PAIR_INDEX_H_
#define MST_IO_INTERNAL_PAIR_INDEX_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "mst/base/buffer.h"
#include "mst/base/prefetch.h"
#include "mst/base/seeded_hash.h"
#include "mst/graph/edge.h"

namespace mst::io::internal {

// From pairs of vertices to edges. Unlike a flat_hash_map it
// misses the cache only once a lookup, and is on huge pages.
class PairIndex {
 public:
  // A pair, and where the search for it starts.
  struct Key {
    VertexId first;
    VertexId second;
    std::size_t slot;
  };

  // Unless the pairs `are_ordered`, (u, v) is the same as (v, u).
  explicit PairIndex(std::size_t max_pairs = 0, bool are_ordered = false)
      : slots_(2 * max_pairs + 1, {0, 0, kNoEdge}), are_ordered_(are_ordered) {}

  std::size_t size() const { return size_; }

  // Also starts to fetch what a call with the key will read.
  Key Prepare(VertexId u, VertexId v) const {
    const VertexId first = are_ordered_ ? u : std::min(u, v);
    const VertexId second = u ^ v ^ first;
    const auto hash =
        static_cast<std::uint32_t>(hash_(std::uint64_t{first} << 32 | second));
    const auto slot = static_cast<std::size_t>(
        std::uint64_t{hash} * (slots_.size() / 2) >> 31);
    mst::internal::PrefetchBeyond(&slots_[slot], 0);
    mst::internal::PrefetchBeyond(&slots_[slot], 2 * sizeof(Slot));
    return {first, second, slot};
  }

  // kNoEdge if the pair has none.
  EdgeId Find(const Key& key) const { return slots_[SlotOf(key)].edge; }

  // Returns what Find did before.
  EdgeId Replace(const Key& key, EdgeId edge) {
    const EdgeId before =
        std::exchange(slots_[SlotOf(key)], {key.first, key.second, edge}).edge;
    size_ += before == kNoEdge;
    return before;
  }

 private:
  struct Slot {
    VertexId first;
    VertexId second;
    EdgeId edge;
  };

  std::size_t SlotOf(const Key& key) const {
    std::size_t i = key.slot;
    while (slots_[i].edge != kNoEdge &&
           ((slots_[i].first ^ key.first) | (slots_[i].second ^ key.second)) !=
               0) {
      if (++i == slots_.size()) i = 0;
    }
    return i;
  }

  mst::internal::SeededHash hash_;
  mst::internal::HugeVector<Slot> slots_;
  bool are_ordered_;
  std::size_t size_ = 0;
};

// Calls visit(i, key) for each i below `size`, with the prepared key of the
// pair ends_of(i).
template <typename EndsOf, typename Visit>
void ForEachKey(const PairIndex& index, std::size_t size, EndsOf ends_of,
                Visit visit) {
  constexpr std::size_t kBlock = 128;
  VertexPair ends[kBlock];
  PairIndex::Key keys[kBlock];
  for (std::size_t first = 0; first < size; first += kBlock) {
    const std::size_t count = std::min(kBlock, size - first);
    for (std::size_t i = 0; i < count; ++i) ends[i] = ends_of(first + i);
    for (std::size_t i = 0; i < count; ++i) {
      keys[i] = index.Prepare(ends[i].u, ends[i].v);
    }
    for (std::size_t i = 0; i < count; ++i) visit(first + i, keys[i]);
  }
}

}  // namespace mst::io::internal

#endif  // MST_IO_INTERNAL_PAIR_INDEX_H_
