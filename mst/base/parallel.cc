#include "mst/base/parallel.h"

#include <pthread.h>

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <exception>
#include <memory>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

#include "absl/base/config.h"
#include "absl/cleanup/cleanup.h"

namespace mst::internal {
namespace {

// Fewer items than this take less time than waking a thread.
constexpr std::size_t kMinItemsPerThread = std::size_t{1} << 15;

// Returns what `work` throws, or null.
std::exception_ptr Attempt(absl::FunctionRef<void()> work) {
#ifdef ABSL_HAVE_EXCEPTIONS
  try {
    work();
  } catch (...) {
    return std::current_exception();
  }
#else
  work();
#endif
  return nullptr;
}

// Tasks that threads take one at a time. A helper on the caller's pool may come
// to it long after the last task has ended, and then finds nothing to take.
class TaskQueue {
 public:
  TaskQueue(std::size_t count, absl::FunctionRef<void(std::size_t)> task)
      : task_(task), count_(count) {}

  // Once a task has thrown, no other starts.
  void Drain() {
    std::unique_lock<std::mutex> lock(mutex_);
    while (next_ < count_) {
      const std::size_t i = next_++;
      ++running_;
      lock.unlock();
      std::exception_ptr failure = Attempt([&] { task_(i); });
      lock.lock();
      if (failure != nullptr) next_ = count_;
      if (failure_ == nullptr) failure_ = std::move(failure);
      if (--running_ == 0) idle_.notify_one();
    }
  }

  // After Drain: waits for the tasks of others, and returns the first failure.
  std::exception_ptr Wait() {
    std::unique_lock<std::mutex> lock(mutex_);
    idle_.wait(lock, [this] { return running_ == 0; });
    return std::exchange(failure_, nullptr);
  }

 private:
  absl::FunctionRef<void(std::size_t)> task_;
  const std::size_t count_;
  std::mutex mutex_;
  std::condition_variable idle_;
  std::size_t next_ = 0;
  std::size_t running_ = 0;
  std::exception_ptr failure_;
};

// Starts up to `count` threads on `queue`. Unlike std::thread, pthread_create
// reports a failure in a build without exceptions too.
std::vector<pthread_t> StartThreads(std::size_t count, TaskQueue& queue) {
  const auto drain = [](void* tasks) -> void* {
    static_cast<TaskQueue*>(tasks)->Drain();
    return nullptr;
  };
  std::vector<pthread_t> started;
  started.reserve(count);
  for (pthread_t thread;
       started.size() < count &&
       pthread_create(&thread, nullptr, drain, &queue) == 0;) {
    started.push_back(thread);
  }
  return started;
}

// Hands `count` helpers to the caller's pool, or fewer if it refuses one.
void ScheduleHelpers(std::size_t count, const std::shared_ptr<TaskQueue>& queue,
                     const Parallelism& parallelism) {
  Attempt([&] {
    for (std::size_t i = 0; i < count; ++i) {
      parallelism.schedule([queue] { queue->Drain(); });
    }
  });
}

std::size_t MaxThreads(const Parallelism& parallelism) {
  return static_cast<std::size_t>(std::max(parallelism.threads, 1));
}

thread_local const StageRunner* interceptor = nullptr;

void RunOn(std::size_t threads, std::size_t count,
           const Parallelism& parallelism,
           absl::FunctionRef<void(std::size_t)> task) {
  threads = std::min(threads, count);
  if (threads <= 1) {
    for (std::size_t i = 0; i < count; ++i) task(i);
    return;
  }
  if (interceptor != nullptr) return (*interceptor)(threads, count, task);
  const auto queue = std::make_shared<TaskQueue>(count, task);
  std::vector<pthread_t> started;
  if (parallelism.schedule) {
    ScheduleHelpers(threads - 1, queue, parallelism);
  } else {
    started = StartThreads(threads - 1, *queue);
  }
  queue->Drain();
  for (const pthread_t thread : started) pthread_join(thread, nullptr);
  if (const std::exception_ptr failure = queue->Wait()) {
    std::rethrow_exception(failure);
  }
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
  std::atomic<bool> failed{false};
  const auto consume_all = [&] {
    for (std::size_t i = 0; i < count; ++i) {
      // The consumer waits only for an item that a running thread has taken.
      while (!ready[i].load(std::memory_order_acquire)) {
        if (failed) return;
        if (!prepare_next(0)) std::this_thread::yield();
      }
      consume(i);
    }
  };
  RunTasks(lanes, parallelism, [&](std::size_t lane) {
    absl::Cleanup stop_the_others = [&failed] { failed = true; };
    if (lane == 0) consume_all();
    while (!failed && prepare_next(lane)) continue;
    std::move(stop_the_others).Cancel();
  });
}

void InterceptStages(StageRunner runner, absl::FunctionRef<void()> work) {
  const absl::Cleanup restore = [before = std::exchange(interceptor, &runner)] {
    interceptor = before;
  };
  work();
}

}  // namespace mst::internal
