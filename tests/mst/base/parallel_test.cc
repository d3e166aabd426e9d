#include "mst/base/parallel.h"

#include <pthread.h>

#include <algorithm>
#include <atomic>
#include <functional>
#include <new>
#include <thread>
#include <utility>
#include <vector>

#include "gtest/gtest.h"
#include "tests/support/pools.h"

namespace mst::internal {
namespace {

using testing::Pool;

TEST(ParallelTest, FinishesAloneWhenThePoolNeverGetsToItsHelpers) {
  std::vector<std::function<void()>> backlog;
  const Parallelism busy = {
      4, [&](std::function<void()> job) { backlog.push_back(std::move(job)); }};
  std::vector<std::size_t> done;
  Pipeline(
      3, 4, busy, [](std::size_t, std::size_t) {},
      [&](std::size_t i) { done.push_back(i); });
  EXPECT_EQ(backlog.size(), 3U);
  for (const auto& late : backlog) late();
  EXPECT_EQ(done, (std::vector<std::size_t>{0, 1, 2}));
}

TEST(ParallelTest, VisitsEveryIndexOnce) {
  for (const int threads : {-1, 1, 5}) {
    std::vector<int> visits(200001, 0);
    std::atomic<int> ranges{0};
    ParallelFor(visits.size(), {threads}, [&](Range range) {
      ++ranges;
      for (std::size_t i = range.begin; i < range.end; ++i) ++visits[i];
    });
    EXPECT_EQ(ranges, std::max(threads, 1));
    EXPECT_EQ(std::count(visits.begin(), visits.end(), 1), 200001);
  }
}

TEST(ParallelTest, AnExceptionArrivesAfterEveryRunningTaskHasEnded) {
  std::atomic<int> started{0};
  std::atomic<bool> thrown{false};
  std::atomic<int> ended{0};
  for (const std::size_t thrower : {0, 2}) {
    started = ended = 0;
    thrown = false;
    const auto task = [&](std::size_t i) {
      for (++started; started < 3;) std::this_thread::yield();
      if (i == thrower) {
        thrown = true;
        throw std::bad_alloc();
      }
      while (!thrown) std::this_thread::yield();
      ++ended;
    };
    EXPECT_THROW(RunTasks(3, {3}, task), std::bad_alloc);
    EXPECT_EQ(ended, 2);
  }
}

TEST(ParallelTest, NoTaskStartsAfterAnException) {
  for (const Pool::Manner manner :
       {Pool::Manner::kInline, Pool::Manner::kLate}) {
    int started = 0;
    {
      Pool pool(manner);
      const auto task = [&](std::size_t) {
        ++started;
        throw std::bad_alloc();
      };
      EXPECT_THROW(RunTasks(9, pool.With(4), task), std::bad_alloc);
    }
    EXPECT_EQ(started, 1);
  }
}

TEST(ParallelTest, APipelineEndsWhicheverStageThrows) {
  const auto fail_at = [](std::size_t bad) {
    return [bad](std::size_t i, std::size_t = 0) {
      if (i == bad) throw std::bad_alloc();
    };
  };
  for (const Pool::Manner manner : Pool::kAllManners) {
    for (const std::size_t bad : {0, 500, 999}) {
      Pool pool(manner);
      EXPECT_THROW(Pipeline(1000, 4, pool.With(4), fail_at(bad), fail_at(1000)),
                   std::bad_alloc);
      EXPECT_THROW(Pipeline(1000, 4, pool.With(4), fail_at(1000), fail_at(bad)),
                   std::bad_alloc);
    }
  }
}

#ifdef __GLIBC__
TEST(ParallelTest, FinishesAloneWhenNoThreadCanStart) {
  pthread_attr_t usual;
  pthread_attr_t impossible;
  ASSERT_EQ(pthread_getattr_default_np(&usual), 0);
  ASSERT_EQ(pthread_attr_init(&impossible), 0);
  ASSERT_EQ(pthread_attr_setstacksize(&impossible, std::size_t{1} << 60), 0);
  ASSERT_EQ(pthread_setattr_default_np(&impossible), 0);
  std::vector<std::thread::id> workers(50);
  RunTasks(workers.size(), {4},
           [&](std::size_t i) { workers[i] = std::this_thread::get_id(); });
  ASSERT_EQ(pthread_setattr_default_np(&usual), 0);
  pthread_attr_destroy(&impossible);
  pthread_attr_destroy(&usual);
  EXPECT_EQ(workers, std::vector(50, std::this_thread::get_id()));
}
#endif

}  // namespace
}  // namespace mst::internal
