#ifndef MST_MPI_INTERNAL_SPREAD_NUMBERING_H_
#define MST_MPI_INTERNAL_SPREAD_NUMBERING_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "mst/base/prefetch.h"
#include "mst/base/seeded_hash.h"
#include "mst/graph/edge.h"
#include "mst/mpi/internal/spread/job.h"

namespace mst::mpi::internal {

// From any 64-bit names to their numbers, by open addressing. Unlike a
// flat_hash_map it misses the cache once a lookup, and can be prefetched.
class HashedNumbers {
 public:
  void Prefetch(std::uint64_t name) const {
    mst::internal::Prefetch(&slots_[Home(name)]);
  }

  // kNoVertex for a new name, and the caller then sets the number.
  VertexId& operator[](std::uint64_t name) {
    if (2 * size_ >= slots_.size()) Grow();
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

  std::size_t Home(std::uint64_t name) const { return hash_(name) >> shift_; }

  Slot& SlotOf(std::uint64_t name) {
    std::size_t i = Home(name);
    while (slots_[i].number != kNoVertex && slots_[i].name != name) {
      i = (i + 1) & (slots_.size() - 1);
    }
    return slots_[i];
  }

  void Grow() {
    --shift_;
    for (const Slot& slot :
         std::exchange(slots_, Array<Slot>(2 * slots_.size()))) {
      if (slot.number != kNoVertex) SlotOf(slot.name) = slot;
    }
  }

  mst::internal::SeededHash hash_;
  int shift_ = 60;
  Array<Slot> slots_ = Array<Slot>(16);
  std::size_t size_ = 0;
};

// The same for names from a narrow range, by a plain table.
class TabledNumbers {
 public:
  TabledNumbers(std::uint64_t least, std::uint64_t most)
      : least_(least), numbers_(most - least + 1, kNoVertex) {}

  void Prefetch(std::uint64_t name) const {
    mst::internal::Prefetch(&numbers_[name - least_]);
  }
  VertexId& operator[](std::uint64_t name) { return numbers_[name - least_]; }

 private:
  std::uint64_t least_;
  Array<VertexId> numbers_;
};

// Numbers the distinct names among name_at(0), ..., name_at(count - 1) from 0,
// and calls take(i, number) for each i in turn. Returns the names by number.
template <typename NameAt, typename Take>
Array<std::uint64_t> NumberNames(std::size_t count, NameAt name_at, Take take) {
  Array<std::uint64_t> names;
  names.reserve(count);  // Pages that are never written cost no memory.
  const auto number_all = [&](auto numbers) {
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
  };
  std::uint64_t least = ~std::uint64_t{0};
  std::uint64_t most = 0;
  for (std::size_t i = 0; i < count; ++i) {
    least = std::min(least, name_at(i));
    most = std::max(most, name_at(i));
  }
  // The table is then no larger than a hash table for all the names could be.
  if ((most - least) / 4 < count) {
    number_all(TabledNumbers(least, most));
  } else {
    number_all(HashedNumbers());
  }
  return names;
}

}  // namespace mst::mpi::internal

#endif  // MST_MPI_INTERNAL_SPREAD_NUMBERING_H_
