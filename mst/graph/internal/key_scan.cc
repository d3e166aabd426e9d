#include "mst/graph/internal/key_scan.h"

#include <array>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>

#if defined(__x86_64__) && defined(__GNUC__)
#define MST_HAS_AVX2_SCAN 1
#include <immintrin.h>
#endif

namespace mst::internal {
namespace {

#ifdef MST_HAS_AVX2_SCAN

constexpr std::size_t kLanes = 8;

// How far ahead of the scan to ask for memory. The hardware stops prefetching
// while a block is being filtered; this keeps the next one coming.
constexpr std::size_t kPrefetchBytes = 4096;

// For each set of lanes, their numbers in the low bytes of a word.
constexpr std::array<std::uint64_t, 256> kLaneLists = [] {
  std::array<std::uint64_t, 256> lists{};
  for (std::size_t set = 0; set < lists.size(); ++set) {
    for (std::size_t lane = kLanes; lane-- > 0;) {
      if ((set >> lane & 1) != 0) lists[set] = lists[set] << 8 | lane;
    }
  }
  return lists;
}();

[[gnu::target("avx2")]] __m256i Load(const std::byte* edges, int vector) {
  return _mm256_loadu_si256(reinterpret_cast<const __m256i*>(edges) + vector);
}

// KeyThreshold on a vector of weights: all ones in the lanes that fail it.
template <typename Key>
[[gnu::target("avx2")]] __m256i Beyond(__m256i weights,
                                       KeyThreshold<Key> threshold) {
  // AVX2 compares only signed numbers.
  using Signed = std::make_signed_t<Key>;
  using Lanes [[gnu::vector_size(32)]] = Signed;
  const auto to_signed = [](Key key) {
    return static_cast<Signed>(key) ^ std::numeric_limits<Signed>::min();
  };
  const Lanes bits = reinterpret_cast<Lanes>(weights) &
                     static_cast<Signed>(threshold.value_mask);
  return reinterpret_cast<__m256i>((bits ^ to_signed(threshold.flip)) >
                                   to_signed(threshold.most));
}

// Bit i of the result says whether edge i of eight is beyond the threshold.
[[gnu::target("avx2")]] int ScanEight(const std::byte* edges,
                                      KeyThreshold<std::uint32_t> threshold) {
  // Every third word is a weight, and no two of them share a lane.
  const __m256i mixed = _mm256_blend_epi32(
      _mm256_blend_epi32(Load(edges, 0), Load(edges, 1), 0b01001001),
      Load(edges, 2), 0b10010010);
  const __m256i weights = _mm256_permutevar8x32_epi32(
      mixed, _mm256_setr_epi32(2, 5, 0, 3, 6, 1, 4, 7));
  return _mm256_movemask_ps(_mm256_castsi256_ps(Beyond(weights, threshold)));
}

[[gnu::target("avx2")]] int ScanEight(const std::byte* edges,
                                      KeyThreshold<std::uint64_t> threshold) {
  int lanes = 0;
  for (const int half : {0, 1}) {
    const __m256i weights = _mm256_permute4x64_epi64(
        _mm256_unpackhi_epi64(Load(edges, 2 * half), Load(edges, 2 * half + 1)),
        0b11011000);
    const __m256i beyond = Beyond(weights, threshold);
    lanes |= _mm256_movemask_pd(_mm256_castsi256_pd(beyond)) << (4 * half);
  }
  return lanes;
}

template <typename Order>
[[gnu::target("avx2,popcnt")]] std::size_t ScanKeysWithAvx2(
    EdgeArray<Order> edges, Range range, typename Order::Key limit,
    Position* out) {
  using Positions [[gnu::vector_size(32)]] = std::uint32_t;
  constexpr std::size_t kEdgeBytes = sizeof(Edge<typename Order::Key>);
  const auto threshold = edges.order().codec.AtMost(limit);
  const std::size_t last_byte = edges.size() * kEdgeBytes - 1;
  std::size_t count = 0;
  std::size_t i = range.begin;
  for (; i + kLanes <= range.end; i += kLanes) {
    const std::size_t ahead = i * kEdgeBytes + kPrefetchBytes;
    __builtin_prefetch(edges.bytes() + std::min(ahead, last_byte));
    __builtin_prefetch(edges.bytes() + std::min(ahead + 64, last_byte));
    const auto lanes = static_cast<unsigned>(
        0xFF ^ ScanEight(edges.bytes() + i * kEdgeBytes, threshold));
    const __m256i offsets = _mm256_cvtepu8_epi32(
        _mm_cvtsi64_si128(static_cast<std::int64_t>(kLaneLists[lanes])));
    const Positions positions =
        reinterpret_cast<Positions>(offsets) + static_cast<std::uint32_t>(i);
    std::memcpy(out + count, &positions, sizeof(positions));
    count += static_cast<std::size_t>(__builtin_popcount(lanes));
  }
  return count + ScanKeysPortably(edges, {i, range.end}, limit, out + count);
}

#endif  // MST_HAS_AVX2_SCAN

}  // namespace

template <typename Order>
std::size_t ScanKeys(EdgeArray<Order> edges, Range range,
                     typename Order::Key limit, Position* out) {
#ifdef MST_HAS_AVX2_SCAN
  if (__builtin_cpu_supports("avx2")) {
    return ScanKeysWithAvx2(edges, range, limit, out);
  }
#endif
  return ScanKeysPortably(edges, range, limit, out);
}

template std::size_t ScanKeys(EdgeArray<NarrowOrder>, Range, std::uint32_t,
                              Position*);
template std::size_t ScanKeys(EdgeArray<WideOrder>, Range, std::uint64_t,
                              Position*);

}  // namespace mst::internal
