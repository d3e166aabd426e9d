#include "mst/graph/internal/parallel.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <memory>
#include <mutex>
#include <thread>
#include <vector>

namespace mst::internal {
namespace {

// Fewer steps than this take less time than waking a thread.
constexpr std::size_t kMinItemsPerThread = std::size_t{1} << 15;

// Tasks that threads take one at a time. A helper on the caller's pool may come
// to it long after the last task has ended, and then finds nothing to take.
class TaskQueue {
 public:
  TaskQueue(std::size_t count, absl::FunctionRef<void(std::size_t)> task)
      : task_(task), count_(count), unfinished_(count) {}

  void Drain() {
    for (std::size_t i = next_++; i < count_; i = next_++) {
      task_(i);
      const std::lock_guard<std::mutex> lock(mutex_);
      if (--unfinished_ == 0) all_finished_.notify_one();
    }
  }

  void Wait() {
    std::unique_lock<std::mutex> lock(mutex_);
    all_finished_.wait(lock, [this] { return unfinished_ == 0; });
  }

 private:
  absl::FunctionRef<void(std::size_t)> task_;
  const std::size_t count_;
  std::atomic<std::size_t> next_{0};
  std::mutex mutex_;
  std::condition_variable all_finished_;
  std::size_t unfinished_;
};

std::size_t MaxThreads(const Parallelism& parallelism) {
  return static_cast<std::size_t>(std::max(parallelism.threads, 1));
}

void RunOn(std::size_t threads, std::size_t count,
           const Parallelism& parallelism,
           absl::FunctionRef<void(std::size_t)> task) {
  threads = std::min(threads, count);
  if (threads <= 1) {
    for (std::size_t i = 0; i < count; ++i) task(i);
    return;
  }
  const auto queue = std::make_shared<TaskQueue>(count, task);
  const auto helper = [queue] { queue->Drain(); };
  std::vector<std::thread> started;
  for (std::size_t i = 1; i < threads; ++i) {
    if (parallelism.schedule) {
      parallelism.schedule(helper);
    } else {
      started.emplace_back(helper);
    }
  }
  queue->Drain();
  for (std::thread& thread : started) thread.join();
  queue->Wait();
}

}  // namespace

std::size_t TotalSize(const Runs& runs) {
  std::size_t total = 0;
  for (const Range& run : runs) total += run.size();
  return total;
}

std::size_t ThreadsFor(std::size_t items, const Parallelism& parallelism) {
  return std::clamp<std::size_t>(items / kMinItemsPerThread, 1,
                                 MaxThreads(parallelism));
}

Runs Split(std::size_t size, const Parallelism& parallelism) {
  const std::size_t count = ThreadsFor(size, parallelism);
  Runs runs;
  std::size_t begin = 0;
  for (std::size_t i = 1; i <= count; ++i) {
    const std::size_t end = i == count ? size : size * i / count / 64 * 64;
    runs.push_back({begin, end});
    begin = end;
  }
  return runs;
}

void RunTasks(std::size_t count, const Parallelism& parallelism,
              absl::FunctionRef<void(std::size_t)> task) {
  RunOn(MaxThreads(parallelism), count, parallelism, task);
}

void ForEachRun(const Runs& runs, const Parallelism& parallelism,
                absl::FunctionRef<void(std::size_t)> task) {
  RunOn(ThreadsFor(TotalSize(runs), parallelism), runs.size(), parallelism,
        task);
}

void ParallelFor(std::size_t size, const Parallelism& parallelism,
                 absl::FunctionRef<void(Range)> body) {
  const Runs runs = Split(size, parallelism);
  ForEachRun(runs, parallelism, [&](std::size_t i) { body(runs[i]); });
}

void Pipeline(std::size_t count, std::size_t lanes,
              const Parallelism& parallelism,
              absl::FunctionRef<void(std::size_t, std::size_t)> prepare,
              absl::FunctionRef<void(std::size_t)> consume) {
  std::vector<std::atomic<bool>> ready(count);
  std::atomic<std::size_t> next{0};
  const auto prepare_next = [&](std::size_t lane) {
    if (next.load(std::memory_order_relaxed) >= count) return false;
    const std::size_t i = next++;
    if (i >= count) return false;
    prepare(i, lane);
    ready[i].store(true, std::memory_order_release);
    return true;
  };
  RunTasks(lanes, parallelism, [&](std::size_t lane) {
    if (lane > 0) {
      while (prepare_next(lane)) continue;
      return;
    }
    for (std::size_t i = 0; i < count; ++i) {
      // The consumer waits only for an item that a running thread has taken.
      while (!ready[i].load(std::memory_order_acquire)) {
        if (!prepare_next(lane)) std::this_thread::yield();
      }
      consume(i);
    }
  });
}

}  // namespace mst::internal
