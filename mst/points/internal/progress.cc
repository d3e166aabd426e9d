#include "mst/points/internal/progress.h"

#include <algorithm>

#include "absl/cleanup/cleanup.h"
#include "mst/base/parallel.h"

namespace mst::internal {

void Progress::Run(double share, std::size_t count,
                   absl::FunctionRef<void(std::size_t)> task) {
  const double amount = share * (1 - done_before_);
  per_task_ = amount / static_cast<double>(std::max<std::size_t>(count, 1));
  if (GoesOn()) {
    RunTasks(count, parallelism_, [&](std::size_t i) {
      if (GoesOn()) task(i);
      ++tasks_done_;
    });
  }
  done_before_ += amount;
  tasks_done_ = 0;
}

bool Progress::GoesOn() {
  if (callback_ && !cancelled_ && std::this_thread::get_id() == caller_ &&
      Clock::now() >= next_call_) {
    // If the callback throws, the other threads should stop too.
    absl::Cleanup cancel = [this] { cancelled_ = true; };
    const double done =
        done_before_ + per_task_ * static_cast<double>(tasks_done_);
    if (callback_(std::min(done, 1.0))) std::move(cancel).Cancel();
    next_call_ = Clock::now() + std::chrono::milliseconds(50);
  }
  return !cancelled_;
}

absl::Status Progress::status() const {
  return cancelled_
             ? absl::CancelledError("the progress callback cancelled the call")
             : absl::OkStatus();
}

}  // namespace mst::internal
