// Fork-join loops on the threads that a Parallelism allows.
//
// A helper that cannot be had leaves more work to the others. If a task throws,
// no further task starts, and the first exception reaches the caller once the
// running ones have ended.

#ifndef MST_BASE_PARALLEL_H_
#define MST_BASE_PARALLEL_H_

#include <cstddef>

#include "absl/container/inlined_vector.h"
#include "absl/functional/function_ref.h"
#include "mst/base/parallelism.h"

namespace mst::internal {

struct Range {
  std::size_t size() const { return end - begin; }

  std::size_t begin;
  std::size_t end;
};

// Disjoint ranges in ascending order: one share of an array for each thread.
using Runs = absl::InlinedVector<Range, 4>;

std::size_t TotalSize(const Runs& runs);

// The index that comes after `n` others in `runs`. Requires n <
// TotalSize(runs).
inline std::size_t NthOf(const Runs& runs, std::size_t n) {
  const Range* run = runs.data();
  for (; n >= run->size(); ++run) n -= run->size();
  return run->begin + n;
}

// How many threads `items` small pieces of work can keep busy; at least one.
std::size_t ThreadsFor(std::size_t items, const Parallelism& parallelism);

// Cuts [0, size) into ThreadsFor(size) runs that start at multiples of 64, so
// that no two share a word of a bit set.
Runs Split(std::size_t size, const Parallelism& parallelism);

// Calls task(0), ..., task(count - 1) on up to `count` threads, and waits for
// them. Tasks are taken in ascending order.
void RunTasks(std::size_t count, const Parallelism& parallelism,
              absl::FunctionRef<void(std::size_t)> task);

// Calls task(i) for each runs[i], in parallel if the runs are long enough.
void ForEachRun(const Runs& runs, const Parallelism& parallelism,
                absl::FunctionRef<void(std::size_t)> task);

// Calls `body` on ranges that together make [0, size).
void ParallelFor(std::size_t size, const Parallelism& parallelism,
                 absl::FunctionRef<void(Range)> body);

// Calls consume(0), ..., consume(count - 1) in that order on one thread, each
// after prepare(i, lane). The other threads prepare ahead. `lane` is below
// `lanes`, and no two calls at one time have the same.
void Pipeline(std::size_t count, std::size_t lanes,
              const Parallelism& parallelism,
              absl::FunctionRef<void(std::size_t, std::size_t)> prepare,
              absl::FunctionRef<void(std::size_t)> consume);

// A stage: task(0), ..., task(count - 1), which `threads` threads would share.
using StageRunner =
    absl::FunctionRef<void(std::size_t threads, std::size_t count,
                           absl::FunctionRef<void(std::size_t)> task)>;

// Calls `work`, and hands each parallel stage that it starts to `runner`
// instead of to threads. This shows how work would spread over more cores than
// there are.
void InterceptStages(StageRunner runner, absl::FunctionRef<void()> work);

}  // namespace mst::internal

#endif  // MST_BASE_PARALLEL_H_
