#include "mst/graph/internal/parallel.h"

#include <algorithm>
#include <atomic>
#include <functional>
#include <utility>
#include <vector>

#include "gtest/gtest.h"

namespace mst::internal {
namespace {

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

}  // namespace
}  // namespace mst::internal
