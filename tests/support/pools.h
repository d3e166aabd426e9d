// Thread pools that misbehave in every way that Parallelism allows.

#ifndef MST_TESTS_SUPPORT_POOLS_H_
#define MST_TESTS_SUPPORT_POOLS_H_

#include <functional>
#include <stdexcept>
#include <thread>
#include <utility>
#include <vector>

#include "mst/graph/parallelism.h"

namespace mst::testing {

class Pool {
 public:
  enum class Manner {
    kPrompt,    // A thread for each job.
    kLate,      // Runs its jobs when it is destroyed.
    kBusy,      // Drops its jobs.
    kInline,    // Runs a job before it returns.
    kRefusing,  // Throws.
    kFickle,    // Starts a job and then throws, every other time.
  };

  static constexpr Manner kAllManners[] = {Manner::kPrompt,   Manner::kLate,
                                           Manner::kBusy,     Manner::kInline,
                                           Manner::kRefusing, Manner::kFickle};

  explicit Pool(Manner manner) : manner_(manner) {}
  Pool(const Pool&) = delete;
  Pool& operator=(const Pool&) = delete;
  ~Pool() {
    for (std::thread& thread : threads_) thread.join();
    for (const auto& job : backlog_) job();
  }

  Parallelism With(int threads) {
    return {threads,
            [this](std::function<void()> job) { Take(std::move(job)); }};
  }

  int offers() const { return offers_; }

 private:
  void Take(std::function<void()> job) {
    ++offers_;
    if (manner_ == Manner::kPrompt || manner_ == Manner::kFickle) {
      threads_.emplace_back(std::move(job));
    } else if (manner_ == Manner::kLate) {
      backlog_.push_back(std::move(job));
    } else if (manner_ == Manner::kInline) {
      job();
    }
    if (manner_ == Manner::kRefusing ||
        (manner_ == Manner::kFickle && offers_ % 2 == 0)) {
      throw std::runtime_error("the pool is full");
    }
  }

  Manner manner_;
  int offers_ = 0;
  std::vector<std::thread> threads_;
  std::vector<std::function<void()>> backlog_;
};

}  // namespace mst::testing

#endif  // MST_TESTS_SUPPORT_POOLS_H_
