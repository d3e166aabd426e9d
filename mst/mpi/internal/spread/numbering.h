#ifndef MST_MPI_INTERNAL_SPREAD_NUMBERING_H_
#define MST_MPI_INTERNAL_SPREAD_NUMBERING_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "absl/numeric/bits.h"
#include "absl/numeric/int128.h"
#include "mst/base/count_bits.h"
#include "mst/base/prefetch.h"
#include "mst/base/seeded_hash.h"
#include "mst/graph/edge.h"
#include "mst/mpi/internal/spread/job.h"

namespace mst::mpi::internal {

// From any 64-bit names to their numbers, by open addressing. Unlike a
// flat_hash_map it misses the cache once a lookup, and can be prefetched.
class HashedNumbers {
 public:
  // With room for `expected` names. It grows if more come.
  explicit HashedNumbers(std::size_t expected) : slots_(2 * expected + 16) {}

  std::size_t size() const { return size_; }

  void Prefetch(std::uint64_t name) const {
    mst::internal::PrefetchObject(slots_[Home(name)]);
  }

  // kNoVertex for a new name, and the caller then sets the number.
  VertexId& operator[](std::uint64_t name) {
    if (4 * size_ >= 3 * slots_.size()) Grow();
    Slot& slot = SlotOf(name);
    size_ += slot.number == kNoVertex;
    slot.name = name;
    return slot.number;
  }

 private:
#pragma pack(push, 4)
  struct Slot {
    std::uint64_t name = 0;
    VertexId number = kNoVertex;
  };
#pragma pack(pop)

  std::size_t Home(std::uint64_t name) const {
    return absl::Uint128High64(absl::uint128(hash_(name)) * slots_.size());
  }

  Slot& SlotOf(std::uint64_t name) {
    std::size_t i = Home(name);
    while (slots_[i].number != kNoVertex && slots_[i].name != name) {
      if (++i == slots_.size()) i = 0;
    }
    return slots_[i];
  }

  void Grow() {
    for (const Slot& slot :
         std::exchange(slots_, Array<Slot>(2 * slots_.size()))) {
      if (slot.number != kNoVertex) SlotOf(slot.name) = slot;
    }
  }

  mst::internal::SeededHash hash_;
  Array<Slot> slots_;
  std::size_t size_ = 0;
};

// A set of names from a narrow range, which numbers them in ascending order. At
// two bits for each possible name, it mostly stays in the cache.
class RankedNames {
 public:
  RankedNames(std::uint64_t least, std::uint64_t most)
      : least_(least), blocks_((most - least) / kBlockBits + 1) {}

  void Insert(std::uint64_t name) {
    blocks_[(name - least_) / kBlockBits].bits |= BitOf(name);
  }

  // After the last Insert. Returns the names in ascending order.
  Array<std::uint64_t> Finish();

  VertexId NumberOf(std::uint64_t name) const {
    const Block block = blocks_[(name - least_) / kBlockBits];
    return block.names_before +
           mst::internal::CountBits(block.bits & (BitOf(name) - 1));
  }

 private:
  static constexpr std::uint64_t kBlockBits = 32;

  struct Block {
    std::uint32_t bits;
    VertexId names_before;
  };

  std::uint32_t BitOf(std::uint64_t name) const {
    return 1U << (name - least_) % kBlockBits;
  }

  std::uint64_t least_;
  Array<Block> blocks_;
};

inline Array<std::uint64_t> RankedNames::Finish() {
  VertexId count = 0;
  for (Block& block : blocks_) {
    block.names_before =
        std::exchange(count, count + mst::internal::CountBits(block.bits));
  }
  Array<std::uint64_t> names(count);
  for (std::size_t b = 0, i = 0; b < blocks_.size(); ++b) {
    for (std::uint32_t bits = blocks_[b].bits; bits != 0; bits &= bits - 1) {
      names[i++] = least_ + b * kBlockBits +
                   static_cast<std::uint64_t>(absl::countr_zero(bits));
    }
  }
  return names;
}

// About how many of the names are distinct, from those in a random 256th of all
// possible ones. That is quicker than to grow a table.
template <typename NameAt>
std::size_t EstimateDistinct(std::size_t count, NameAt name_at) {
  const mst::internal::SeededHash hash;
  HashedNumbers sample(0);
  for (std::size_t i = 0; i < count; ++i) {
    if (hash(name_at(i)) % 256 == 0) sample[name_at(i)] = 0;
  }
  return std::min(count, 256 * sample.size());
}

template <typename NameAt, typename Take>
Array<std::uint64_t> NumberByHashing(std::size_t count, NameAt name_at,
                                     Take take) {
  HashedNumbers numbers(EstimateDistinct(count, name_at));
  Array<std::uint64_t> names;
  names.reserve(count);  // Pages that are never written cost no memory.
  mst::internal::ForEachFetchingAhead(
      0, count, [&](std::size_t i) { numbers.Prefetch(name_at(i)); },
      [&](std::size_t i) {
        const std::uint64_t name = name_at(i);
        VertexId& number = numbers[name];
        if (number == kNoVertex) {
          number = static_cast<VertexId>(names.size());
          names.push_back(name);
        }
        take(i, number);
      });
  return names;
}

// Numbers the distinct names among name_at(0), ..., name_at(count - 1) from 0,
// and calls take(i, number) for each i in turn, which may change name i.
// Returns the names by number.
template <typename NameAt, typename Take>
Array<std::uint64_t> NumberNames(std::size_t count, NameAt name_at, Take take) {
  std::uint64_t least = ~std::uint64_t{0};
  std::uint64_t most = 0;
  for (std::size_t i = 0; i < count; ++i) {
    least = std::min(least, name_at(i));
    most = std::max(most, name_at(i));
  }
  // Beyond this, the bits would take more than a word for each name.
  if ((most - least) / 32 >= count) {
    return NumberByHashing(count, name_at, take);
  }
  RankedNames ranked(least, most);
  for (std::size_t i = 0; i < count; ++i) ranked.Insert(name_at(i));
  Array<std::uint64_t> names = ranked.Finish();
  for (std::size_t i = 0; i < count; ++i) take(i, ranked.NumberOf(name_at(i)));
  return names;
}

}  // namespace mst::mpi::internal

#endif  // MST_MPI_INTERNAL_SPREAD_NUMBERING_H_
