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
void ListBits(const std::uint64_t* bits, Range words, EdgeId* out) {
  for (std::size_t w = words.begin; w < words.end; ++w) {
    const auto base = static_cast<EdgeId>(64 * w);
    for (std::uint64_t word = bits[w]; word != 0; word &= word - 1) {
      *out++ = base + static_cast<EdgeId>(absl::countr_zero(word));
    }
  }
}

}  // namespace

std::vector<EdgeId> SortDistinctIds(absl::Span<const EdgeId> ids,
                                    std::size_t bound,
                                    const Parallelism& parallelism) {
  if (bound > kMaxBitsPerId * ids.size()) return SortIds(ids);
  const std::size_t words = (bound + 63) / 64;
  const std::size_t sets =
      std::min(ThreadsFor(ids.size(), parallelism), kMaxBitSets);
  Buffer<std::uint64_t> bits(sets * words);
  RunTasks(sets, parallelism, [&](std::size_t s) {
    std::uint64_t* const own = bits.data() + s * words;
    std::fill_n(own, words, 0);
    const std::size_t share = ids.size() / sets + 1;
    for (const EdgeId id : ids.subspan(s * share, share)) {
      own[id / 64] |= std::uint64_t{1} << (id % 64);
    }
  });

  std::vector<EdgeId> sorted;
  ReserveOnHugePages(sorted, ids.size());
  sorted.resize(ids.size());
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

std::vector<EdgeId> SortIds(absl::Span<const EdgeId> ids) {
  std::vector<EdgeId> sorted(ids.begin(), ids.end());
  Buffer<EdgeId> scratch(ids.size());
  RadixSort(absl::MakeSpan(sorted), scratch.data(),
            [](EdgeId id) { return id; });
  return sorted;
}

std::vector<EdgeId> OrderById(absl::Span<const std::uint64_t> ids) {
  std::vector<EdgeId> order(ids.size());
  std::iota(order.begin(), order.end(), EdgeId{0});
  Buffer<EdgeId> scratch(ids.size());
  RadixSort(absl::MakeSpan(order), scratch.data(),
            [ids](EdgeId i) { return ids[i]; });
  return order;
}

std::vector<std::pair<std::size_t, std::size_t>> FindSharedIds(
    absl::Span<const std::uint64_t> a, absl::Span<const std::uint64_t> b) {
  std::vector<std::pair<std::size_t, std::size_t>> shared;
  if (b.empty()) return shared;
  const std::vector<EdgeId> order = OrderById(b);
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (a[i] < b[order.front()] || a[i] > b[order.back()]) continue;
    const EdgeId j = *std::partition_point(
        order.begin(), order.end(), [&](EdgeId k) { return b[k] < a[i]; });
    if (b[j] == a[i]) shared.emplace_back(i, j);
  }
  return shared;
}

}  // namespace mst::internal
