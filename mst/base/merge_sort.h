// A comparison sort in which every thread does an equal share.

#ifndef MST_BASE_MERGE_SORT_H_
#define MST_BASE_MERGE_SORT_H_

#include <algorithm>
#include <cstddef>
#include <utility>

#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"

namespace mst::internal {

// How many of the first `count` records of the merge of `a` and `b` come from
// `a`. Takes O(log count) comparisons.
template <typename T, typename Less>
std::size_t TakenFromFirst(absl::Span<const T> a, absl::Span<const T> b,
                           std::size_t count, Less less) {
  std::size_t low = count - std::min(count, b.size());
  std::size_t high = std::min(count, a.size());
  while (low < high) {
    const std::size_t middle = (low + high) / 2;
    if (less(b[count - middle - 1], a[middle])) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

// Writes the `share` of the merge of `a` and `b` to the same share of `out`.
template <typename T, typename Less>
void MergeShare(absl::Span<const T> a, absl::Span<const T> b, Range share,
                T* out, Less less) {
  const std::size_t begin = TakenFromFirst(a, b, share.begin, less);
  const std::size_t end = TakenFromFirst(a, b, share.end, less);
  std::merge(a.begin() + begin, a.begin() + end,
             b.begin() + (share.begin - begin), b.begin() + (share.end - end),
             out + share.begin, less);
}

// Returns `records` with its first `size` sorted. Each thread sorts one run, by
// sort_run(absl::Span<T>), and then writes that same run in each round of
// merging, so no comparison is left to a serial stage.
template <typename T, typename Less, typename SortRun>
Buffer<T> MergeSort(Buffer<T> records, std::size_t size, Less less,
                    SortRun sort_run, const Parallelism& parallelism) {
  const Runs runs = Split(size, parallelism);
  ForEachRun(runs, parallelism, [&](std::size_t r) {
    sort_run(records.span().subspan(runs[r].begin, runs[r].size()));
  });
  if (runs.size() == 1) return records;

  const auto start = [&](std::size_t r) {
    return r < runs.size() ? runs[r].begin : size;
  };
  Buffer<T> merged(size);
  for (std::size_t width = 1; width < runs.size(); width *= 2) {
    const auto sorted_from = [&](std::size_t r) {
      return absl::Span<const T>(records.data() + start(r),
                                 start(r + width) - start(r));
    };
    ForEachRun(runs, parallelism, [&](std::size_t r) {
      const std::size_t first = r - r % (2 * width);
      const std::size_t base = start(first);
      MergeShare(sorted_from(first), sorted_from(first + width),
                 {runs[r].begin - base, runs[r].end - base},
                 merged.data() + base, less);
    });
    std::swap(records, merged);
  }
  return records;
}

}  // namespace mst::internal

#endif  // MST_BASE_MERGE_SORT_H_
