// Asking for memory before it is needed.
//
// A processor overlaps the cache misses of a loop by itself only while the
// instructions that wait for them fit in its scheduler, a few iterations'
// worth. A prefetch has nothing waiting for it, so dozens can be under way.

#ifndef MST_BASE_PREFETCH_H_
#define MST_BASE_PREFETCH_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace mst::internal {

inline constexpr std::size_t kCacheLine = 64;

// The empty statement keeps GCC from taking a function that only prefetches for
// one without effect, and dropping the call.
[[gnu::always_inline]] inline void Prefetch(const void* address) {
  __builtin_prefetch(address);
  asm volatile("");
}

// For a pass through an array: asks for what lies `bytes` further on, where the
// array need not reach. The processor's own prefetching stops at every page.
[[gnu::always_inline]] inline void PrefetchBeyond(const void* address,
                                                  std::size_t bytes = 2048) {
  const auto beyond = reinterpret_cast<std::uintptr_t>(address) + bytes;
  // NOLINTNEXTLINE(performance-no-int-to-ptr)
  Prefetch(reinterpret_cast<const void*>(beyond));
}

// For an element of a Buffer, which may lie across two cache lines unless its
// size divides theirs.
template <typename T>
void PrefetchObject(const T& object) {
  Prefetch(&object);
  if constexpr (kCacheLine % sizeof(T) != 0) {
    Prefetch(reinterpret_cast<const char*>(&object + 1) - 1);
  }
}

// Calls visit(i) for each i in [begin, end), and fetch(i) well before that. A
// compiler inlines even a long `visit`, since it is called in just one place.
template <typename Fetch, typename Visit>
[[gnu::always_inline]] inline void ForEachFetchingAhead(std::size_t begin,
                                                        std::size_t end,
                                                        Fetch fetch,
                                                        Visit visit) {
  constexpr std::size_t kLead = 32;
  for (std::size_t i = begin; i < std::min(begin + kLead, end); ++i) fetch(i);
  for (std::size_t i = begin; i < end; ++i) {
    if (i + kLead < end) fetch(i + kLead);
    visit(i);
  }
}

// The same for two misses in a row: fetch_next(i) may read what fetch(i) asked
// for, and comes between that and visit(i).
template <typename Fetch, typename FetchNext, typename Visit>
[[gnu::always_inline]] inline void ForEachFetchingAhead(std::size_t begin,
                                                        std::size_t end,
                                                        Fetch fetch,
                                                        FetchNext fetch_next,
                                                        Visit visit) {
  constexpr std::size_t kLead = 24;
  for (std::size_t i = begin; i < std::min(begin + 2 * kLead, end); ++i) {
    fetch(i);
  }
  for (std::size_t i = begin; i < end; ++i) {
    if (i + 2 * kLead < end) {
      fetch(i + 2 * kLead);
      fetch_next(i + kLead);
    }
    visit(i);
  }
}

}  // namespace mst::internal

#endif  // MST_BASE_PREFETCH_H_
