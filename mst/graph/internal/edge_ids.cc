#include "mst/graph/internal/edge_ids.h"

#include <algorithm>
#include <cstdint>
#include <numeric>

#include "absl/container/inlined_vector.h"
#include "absl/numeric/bits.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/radix_sort.h"

namespace mst::internal {
namespace {

// A bit for every possible id beats sorting while there are no more words than
// ids.
constexpr std::size_t kMaxBitsPerId = 64;

// Each thread that marks ids needs a bit set of its own.
constexpr std::size_t kMaxBitSets = 4;

// Writes the positions of the set bits in `words` to `out`.
template <typename Name>
void ListBits(const std::uint64_t* bits, Range words, Name* out) {
  for (std::size_t w = words.begin; w < words.end; ++w) {
    for (std::uint64_t word = bits[w]; word != 0; word &= word - 1) {
      *out++ = static_cast<Name>(
          64 * w + static_cast<std::size_t>(absl::countr_zero(word)));
    }
  }
}

template <typename Name>
std::vector<Name> Sorted(std::vector<Name> names) {
  Buffer<Name> scratch(names.size());
  RadixSort(absl::MakeSpan(names), scratch.data(),
            [](Name name) { return static_cast<std::uint32_t>(name); });
  return names;
}

}  // namespace

template <typename Name>
std::vector<Name> SortDistinct(absl::Span<const Position> positions,
                               std::size_t bound,
                               const Parallelism& parallelism) {
  if (bound > kMaxBitsPerId * positions.size()) {
    std::vector<Name> names(positions.size());
    std::transform(
        positions.begin(), positions.end(), names.begin(),
        [](Position position) { return static_cast<Name>(position); });
    return Sorted(std::move(names));
  }
  const std::size_t words = (bound + 63) / 64;
  const std::size_t sets =
      std::min(ThreadsFor(positions.size(), parallelism), kMaxBitSets);
  Buffer<std::uint64_t> bits(sets * words);
  RunTasks(sets, parallelism, [&](std::size_t s) {
    std::uint64_t* const own = bits.data() + s * words;
    std::fill_n(own, words, 0);
    const std::size_t share = positions.size() / sets + 1;
    for (const Position position : positions.subspan(s * share, share)) {
      own[Offset(position) / 64] |= std::uint64_t{1} << (Offset(position) % 64);
    }
  });

  std::vector<Name> sorted;
  ReserveOnHugePages(sorted, positions.size());
  sorted.resize(positions.size());
  const Runs runs = sets == 1 ? Runs{{0, words}} : Split(words, parallelism);
  absl::InlinedVector<std::size_t, 4> starts(runs.size() + 1, 0);
  if (sets > 1) {
    ForEachRun(runs, parallelism, [&](std::size_t r) {
      std::size_t count = 0;
      for (std::size_t w = runs[r].begin; w < runs[r].end; ++w) {
        for (std::size_t s = 1; s < sets; ++s) bits[w] |= bits[s * words + w];
        count += static_cast<std::size_t>(absl::popcount(bits[w]));
      }
      starts[r + 1] = count;
    });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
  }
  ForEachRun(runs, parallelism, [&](std::size_t r) {
    ListBits(bits.data(), runs[r], sorted.data() + starts[r]);
  });
  return sorted;
}

template std::vector<EdgeId> SortDistinct(absl::Span<const Position>,
                                          std::size_t, const Parallelism&);
template std::vector<Position> SortDistinct(absl::Span<const Position>,
                                            std::size_t, const Parallelism&);

std::vector<EdgeId> SortIds(absl::Span<const EdgeId> ids) {
  return Sorted<EdgeId>({ids.begin(), ids.end()});
}

std::vector<std::uint32_t> OrderById(absl::Span<const std::uint64_t> ids) {
  std::vector<std::uint32_t> order(ids.size());
  std::iota(order.begin(), order.end(), std::uint32_t{0});
  if (std::is_sorted(ids.begin(), ids.end())) return order;
  Buffer<std::uint32_t> scratch(ids.size());
  RadixSort(absl::MakeSpan(order), scratch.data(),
            [ids](std::uint32_t i) { return ids[i]; });
  return order;
}

std::vector<std::pair<std::size_t, std::size_t>> FindSharedIds(
    absl::Span<const std::uint64_t> a, absl::Span<const std::uint64_t> b) {
  std::vector<std::pair<std::size_t, std::size_t>> shared;
  if (b.empty()) return shared;
  const std::vector<std::uint32_t> order = OrderById(b);
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (a[i] < b[order.front()] || a[i] > b[order.back()]) continue;
    const std::uint32_t j =
        *std::partition_point(order.begin(), order.end(),
                              [&](std::uint32_t k) { return b[k] < a[i]; });
    if (b[j] == a[i]) shared.emplace_back(i, j);
  }
  return shared;
}

}  // namespace mst::internal
