// Asking for memory before it is needed.
//
// A processor overlaps the cache misses of a loop by itself only while the
// instructions that wait for them fit in its scheduler, a few iterations'
// worth. A prefetch has nothing waiting for it, so dozens can be under way.

#ifndef MST_BASE_PREFETCH_H_
#define MST_BASE_PREFETCH_H_

#include <algorithm>
#include <cstddef>

namespace mst::internal {

inline constexpr std::size_t kCacheLine = 64;

// The empty statement keeps GCC from taking a function that only prefetches for
// one without effect, and dropping the call.
[[gnu::always_inline]] inline void Prefetch(const void* address) {
  __builtin_prefetch(address);
  asm volatile("");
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

// Calls visit(i) for each i in [begin, end), and fetch(i) well before that.
template <typename Fetch, typename Visit>
[[gnu::always_inline, gnu::flatten]] inline void ForEachFetchingAhead(
    std::size_t begin, std::size_t end, Fetch fetch, Visit visit) {
  constexpr std::size_t kLead = 32;
  for (std::size_t i = begin; i < std::min(begin + kLead, end); ++i) fetch(i);
  std::size_t i = begin;
  for (; i + kLead < end; ++i) {
    fetch(i + kLead);
    visit(i);
  }
  for (; i < end; ++i) visit(i);
}

// The same for two misses in a row: fetch_next(i) may read what fetch(i) asked
// for, and comes between that and visit(i).
template <typename Fetch, typename FetchNext, typename Visit>
[[gnu::always_inline, gnu::flatten]] inline void ForEachFetchingAhead(
    std::size_t begin, std::size_t end, Fetch fetch, FetchNext fetch_next,
    Visit visit) {
  constexpr std::size_t kLead = 24;
  for (std::size_t i = begin; i < std::min(begin + 2 * kLead, end); ++i) {
    fetch(i);
  }
  std::size_t i = begin;
  for (; i + 2 * kLead < end; ++i) {
    fetch(i + 2 * kLead);
    fetch_next(i + kLead);
    visit(i);
  }
  for (; i < end; ++i) visit(i);
}

}  // namespace mst::internal

#endif  // MST_BASE_PREFETCH_H_
