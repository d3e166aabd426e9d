// A stable radix sort for records with an unsigned key, which `key_of` gives.
//
// Digits are taken from the range that the keys really span, afresh in every
// bucket, so equal, clustered and exponentially spread keys cost little more
// than uniform ones. Recursion is at most as deep as a key has bytes.

#ifndef MST_BASE_RADIX_SORT_H_
#define MST_BASE_RADIX_SORT_H_

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

#include "absl/numeric/bits.h"
#include "absl/types/span.h"
#include "mst/base/buffer.h"
#include "mst/base/parallel.h"
#include "mst/base/prefetch.h"
#include "mst/base/select.h"

namespace mst::internal {

// Sorts `records`. `scratch` has room for as many.
template <typename T, typename KeyOf>
void RadixSort(absl::Span<T> records, T* scratch, KeyOf key_of);

// Sorts the records in the `runs` of `records`, which it frees, and calls
// consume(absl::Span<const T>) on one piece of the result after another. A
// piece is still in the cache then, and other threads sort the pieces ahead.
template <typename T, typename KeyOf, typename Consume>
void ConsumeSorted(Buffer<T> records, const Runs& runs, KeyOf key_of,
                   const Parallelism& parallelism, Consume consume);

// The same for the records record_at(i), for each i in `runs`, which need not
// lie in an array. They are sorted in `copies`, which has their number for its
// size. `consume` may overwrite the piece that it is given, and earlier ones.
template <typename RecordAt, typename T, typename KeyOf, typename Consume>
void ConsumeSortedCopies(RecordAt record_at, const Runs& runs,
                         absl::Span<T> copies, KeyOf key_of,
                         const Parallelism& parallelism, Consume consume);

// Implementation details follow.

namespace radix {

inline constexpr std::size_t kMaxInsertionSort = 20;
inline constexpr std::size_t kMaxBytesInCache = std::size_t{384} << 10;
inline constexpr int kMaxDigitBits = 11;

inline int BitWidth(std::uint64_t value) {
  return static_cast<int>(absl::bit_width(value));
}

struct KeyRange {
  void Add(std::uint64_t key) {
    min = std::min(min, key);
    max = std::max(max, key);
  }

  // The shift that leaves the top `bits` bits of a key's offset from `min`.
  int ShiftFor(int bits) const {
    return std::max(BitWidth(max - min) - bits, 0);
  }

  std::uint64_t min = std::numeric_limits<std::uint64_t>::max();
  std::uint64_t max = 0;
};

template <typename T, typename KeyOf>
KeyRange RangeOfKeys(const T* records, Range run, KeyOf key_of) {
  KeyRange range;
  for (std::size_t i = run.begin; i < run.end; ++i) {
    range.Add(key_of(records[i]));
  }
  return range;
}

// A `record_at` for a pass through an array.
template <typename T>
auto ReadingAhead(const T* records) {
  return [records](std::size_t i) -> const T& {
    PrefetchBeyond(&records[i]);
    return records[i];
  };
}

// The range of a few keys, which saves a pass over all.
template <typename RecordAt, typename KeyOf>
KeyRange RangeOfSomeKeys(RecordAt record_at, const Runs& runs, KeyOf key_of) {
  constexpr std::size_t kSamples = 512;
  const std::size_t stride = TotalSize(runs) / kSamples | 1;
  KeyRange range;
  for (const Range& run : runs) {
    for (std::size_t i = run.begin; i < run.end; i += stride) {
      range.Add(key_of(record_at(i)));
    }
  }
  return range;
}

template <typename T, typename KeyOf>
void InsertionSort(absl::Span<T> records, KeyOf key_of) {
  for (std::size_t i = 1; i < records.size(); ++i) {
    const T record = records[i];
    std::size_t j = i;
    for (; j > 0 && key_of(record) < key_of(records[j - 1]); --j) {
      records[j] = records[j - 1];
    }
    records[j] = record;
  }
}

// Copies the records of `runs` into `to`, grouped by their leading digit, and
// returns the buckets that are not empty. Keys outside of `range` go to the
// first or the last bucket.
template <typename RecordAt, typename T, typename KeyOf>
std::vector<Range> Distribute(RecordAt record_at, const Runs& runs, T* to,
                              KeyRange range, KeyOf key_of,
                              const Parallelism& parallelism) {
  constexpr std::size_t kBuckets = std::size_t{1} << kMaxDigitBits;
  const auto digit = [key_of, min = range.min,
                      shift = range.ShiftFor(kMaxDigitBits)](const T& record) {
    const std::uint64_t offset = Max<std::uint64_t>(key_of(record), min) - min;
    return static_cast<std::size_t>(
        Min<std::uint64_t>(offset >> shift, kBuckets - 1));
  };

  std::vector<std::uint32_t> cursors(runs.size() * kBuckets);
  ForEachRun(runs, parallelism, [&](std::size_t r) {
    const auto count = [=, counts = &cursors[r * kBuckets]](std::size_t i) {
      ++counts[digit(record_at(i))];
    };
    for (auto [i, end] = runs[r]; i < end; ++i) count(i);
  });
  std::vector<Range> buckets;
  std::uint32_t end = 0;
  for (std::size_t b = 0; b < kBuckets; ++b) {
    const std::uint32_t begin = end;
    for (std::size_t r = 0; r < runs.size(); ++r) {
      end += std::exchange(cursors[r * kBuckets + b], end);
    }
    if (end > begin) buckets.push_back({begin, end});
  }
  ForEachRun(runs, parallelism, [&](std::size_t r) {
    const auto copy = [=, next = &cursors[r * kBuckets]](std::size_t i) {
      const T record = record_at(i);
      T* const place = &to[next[digit(record)]++];
      // There are more buckets than the processor can follow.
      PrefetchBeyond(place, kCacheLine);
      *place = record;
    };
    for (auto [i, last] = runs[r]; i < last; ++i) copy(i);
  });
  return buckets;
}

// Sorts by the 2 * bits bits that `prefix` returns, low digit first.
template <typename T, typename Prefix>
void SortByTwoDigits(absl::Span<T> records, T* scratch, int bits,
                     Prefix prefix) {
  const std::uint32_t digits = std::uint32_t{1} << bits;
  const std::uint32_t mask = digits - 1;
  std::uint32_t low[std::size_t{1} << kMaxDigitBits];
  std::uint32_t high[std::size_t{1} << kMaxDigitBits];
  std::fill_n(low, digits, 0);
  std::fill_n(high, digits, 0);
  for (const T& record : records) {
    const std::uint32_t both = prefix(record);
    ++low[both & mask];
    ++high[both >> bits];
  }
  for (std::uint32_t d = 0, low_end = 0, high_end = 0; d < digits; ++d) {
    low_end += std::exchange(low[d], low_end);
    high_end += std::exchange(high[d], high_end);
  }
  for (const T& record : records) {
    scratch[low[prefix(record) & mask]++] = record;
  }
  for (const T& record : absl::MakeConstSpan(scratch, records.size())) {
    records[high[prefix(record) >> bits]++] = record;
  }
}

// Two passes tell nearly all records apart. Only groups that still agree, and
// so are few or close together, are looked at again.
template <typename T, typename KeyOf>
void SortInCache(absl::Span<T> records, T* scratch, KeyRange range,
                 KeyOf key_of) {
  const int bits = std::min({(BitWidth(records.size()) + 7) / 2, kMaxDigitBits,
                             (BitWidth(range.max - range.min) + 1) / 2});
  const int shift = range.ShiftFor(2 * bits);
  const auto prefix = [key_of, shift, min = range.min](const T& record) {
    return static_cast<std::uint32_t>((key_of(record) - min) >> shift);
  };
  SortByTwoDigits(records, scratch, bits, prefix);
  if (shift == 0) return;
  for (std::size_t i = 1; i < records.size(); ++i) {
    if (key_of(records[i - 1]) <= key_of(records[i])) continue;
    const std::uint32_t shared = prefix(records[i]);
    std::size_t begin = i - 1;
    while (begin > 0 && prefix(records[begin - 1]) == shared) --begin;
    while (i + 1 < records.size() && prefix(records[i + 1]) == shared) ++i;
    RadixSort(records.subspan(begin, i + 1 - begin), scratch, key_of);
  }
}

// Sorts and consumes the `buckets` of `records`, one after another.
template <typename T, typename KeyOf, typename Consume>
void ConsumeBuckets(absl::Span<T> records, const std::vector<Range>& buckets,
                    KeyOf key_of, const Parallelism& parallelism,
                    Consume& consume) {
  const auto bucket = [&](std::size_t b) {
    return records.subspan(buckets[b].begin, buckets[b].size());
  };
  std::size_t largest = 0;
  for (const Range& range : buckets) largest = std::max(largest, range.size());
  std::vector<Buffer<T>> scratch(ThreadsFor(records.size(), parallelism));
  for (Buffer<T>& lane : scratch) lane.Reset(largest);
  Pipeline(
      buckets.size(), scratch.size(), parallelism,
      [&](std::size_t b, std::size_t lane) {
        RadixSort(bucket(b), scratch[lane].data(), key_of);
      },
      [&](std::size_t b) { consume(absl::Span<const T>(bucket(b))); });
}

}  // namespace radix

template <typename T, typename KeyOf>
void RadixSort(absl::Span<T> records, T* scratch, KeyOf key_of) {
  if (records.size() <= radix::kMaxInsertionSort) {
    radix::InsertionSort(records, key_of);
    return;
  }
  const auto by_key = [key_of](const T& a, const T& b) {
    return key_of(a) < key_of(b);
  };
  if (std::is_sorted(records.begin(), records.end(), by_key)) return;
  const Range all = {0, records.size()};
  const radix::KeyRange range = radix::RangeOfKeys(records.data(), all, key_of);
  if (records.size() * sizeof(T) <= radix::kMaxBytesInCache) {
    radix::SortInCache(records, scratch, range, key_of);
    return;
  }
  for (const Range& bucket :
       radix::Distribute(radix::ReadingAhead(records.data()), {all}, scratch,
                         range, key_of, {})) {
    T* const home = &records[bucket.begin];
    std::copy_n(scratch + bucket.begin, bucket.size(), home);
    RadixSort(absl::MakeSpan(home, bucket.size()), scratch + bucket.begin,
              key_of);
  }
}

template <typename T, typename KeyOf, typename Consume>
void ConsumeSorted(Buffer<T> records, const Runs& runs, KeyOf key_of,
                   const Parallelism& parallelism, Consume consume) {
  const std::size_t size = TotalSize(runs);
  Buffer<T> other(size);
  if (runs.size() == 1 && size * sizeof(T) <= radix::kMaxBytesInCache) {
    const absl::Span<T> all = records.span().subspan(runs[0].begin, size);
    RadixSort(all, other.data(), key_of);
    consume(absl::Span<const T>(all));
    return;
  }
  const auto record_at = radix::ReadingAhead(records.data());
  const std::vector<Range> buckets = radix::Distribute(
      record_at, runs, other.data(),
      radix::RangeOfSomeKeys(record_at, runs, key_of), key_of, parallelism);
  records.Reset();
  radix::ConsumeBuckets(other.span(), buckets, key_of, parallelism, consume);
}

template <typename RecordAt, typename T, typename KeyOf, typename Consume>
void ConsumeSortedCopies(RecordAt record_at, const Runs& runs,
                         absl::Span<T> copies, KeyOf key_of,
                         const Parallelism& parallelism, Consume consume) {
  const std::vector<Range> buckets = radix::Distribute(
      record_at, runs, copies.data(),
      radix::RangeOfSomeKeys(record_at, runs, key_of), key_of, parallelism);
  radix::ConsumeBuckets(copies, buckets, key_of, parallelism, consume);
}

}  // namespace mst::internal

#endif  // MST_BASE_RADIX_SORT_H_
