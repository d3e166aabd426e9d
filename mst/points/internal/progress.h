#ifndef MST_POINTS_INTERNAL_PROGRESS_H_
#define MST_POINTS_INTERNAL_PROGRESS_H_

#include <atomic>
#include <chrono>
#include <cstddef>
#include <thread>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "mst/graph/parallelism.h"
#include "mst/points/options.h"

namespace mst::internal {

// Runs the tasks of one call, tells its callback how far they are, and stops
// them if that cancels. What is computed from then on means nothing, but must
// be safe.
class Progress {
 public:
  // Both must outlive it.
  Progress(const ProgressCallback& callback, const Parallelism& parallelism)
      : callback_(callback), parallelism_(parallelism) {}

  const Parallelism& parallelism() const { return parallelism_; }

  // RunTasks, for tasks that are `share` of the work that is left.
  void Run(double share, std::size_t count,
           absl::FunctionRef<void(std::size_t)> task);

  // A long task calls this now and then, and ends if it returns false.
  bool GoesOn();

  bool cancelled() const { return cancelled_; }
  absl::Status status() const;

 private:
  using Clock = std::chrono::steady_clock;

  const ProgressCallback& callback_;
  const Parallelism& parallelism_;
  const std::thread::id caller_ = std::this_thread::get_id();
  Clock::time_point next_call_ = Clock::time_point::min();
  double done_before_ = 0;
  double per_task_ = 0;
  std::atomic<std::size_t> tasks_done_{0};
  std::atomic<bool> cancelled_{false};
};

}  // namespace mst::internal

#endif  // MST_POINTS_INTERNAL_PROGRESS_H_
