#include "mst/base/process_limits.h"

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <string>

#include "gtest/gtest.h"
#include "tests/support/shell.h"

namespace mst::internal {
namespace {

// A folder that stands in for the root of the file system.
class ProcessLimitsTest : public ::testing::Test {
 protected:
  void Write(const std::string& path, const std::string& text) const {
    std::filesystem::create_directories(
        std::filesystem::path(folder_.Path(path)).parent_path());
    folder_.Write(path, text);
  }

  std::uint64_t Memory() const { return MemoryLimit(folder_.Path(".")); }
  std::uint64_t Cores() const { return UsableCores(folder_.Path(".")); }

 private:
  testing::Shell folder_;
};

TEST_F(ProcessLimitsTest, TakesTheLeastLimitOnTheWayToItsOwnGroup) {
  const std::uint64_t memory = Memory();
  const std::uint64_t cores = Cores();
  Write("proc/self/cgroup", "0::/jobs/a:b/task\n");
  Write("proc/self/mountinfo",
        "24 1 8:1 / / rw - ext4 /dev/sda1 rw\n"
        "30 24 0:26 / /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw\n");
  Write("sys/fs/cgroup/jobs/memory.max", "max\n");
  Write("sys/fs/cgroup/jobs/cpu.max", "max 100000\n");
  Write("sys/fs/cgroup/others/memory.max", "1000\n");
  EXPECT_EQ(Memory(), memory);
  EXPECT_EQ(Cores(), cores);

  Write("sys/fs/cgroup/jobs/a:b/task/memory.max", "9000\n");
  Write("sys/fs/cgroup/jobs/a:b/task/cpu.max", "150000 100000\n");
  EXPECT_EQ(Memory(), 9000U);
  EXPECT_EQ(Cores(), std::min<std::uint64_t>(cores, 2));

  Write("sys/fs/cgroup/jobs/a:b/memory.max", "5000\n");
  Write("sys/fs/cgroup/jobs/a:b/cpu.max", "20000 100000\n");
  EXPECT_EQ(Memory(), 5000U);
  EXPECT_EQ(Cores(), 1U);
}

TEST_F(ProcessLimitsTest, ReadsVersionOneWithPartOfTheHierarchyMounted) {
  const std::uint64_t cores = Cores();
  Write("proc/self/cgroup",
        "5:cpuset:/elsewhere\n4:memory:/box/inner\n3:cpu,cpuacct:/box\n");
  Write("proc/self/mountinfo",
        "33 32 0:30 /box /my\\040cpu rw - cgroup cgroup rw,cpu,cpuacct\n"
        "36 32 0:33 /box /memory rw - cgroup cgroup rw,memory\n");
  Write("memory/memory.limit_in_bytes", "9223372036854771712\n");
  Write("memory/inner/memory.limit_in_bytes", "7000\n");
  Write("my cpu/cpu.cfs_period_us", "100000\n");
  Write("my cpu/cpu.cfs_quota_us", "-1\n");
  EXPECT_EQ(Memory(), 7000U);
  EXPECT_EQ(Cores(), cores);
  Write("my cpu/cpu.cfs_quota_us", "100000\n");
  EXPECT_EQ(Cores(), 1U);
}

TEST_F(ProcessLimitsTest, IgnoresGroupsThatTheProcessIsNotIn) {
  const std::uint64_t memory = Memory();
  Write("proc/self/mountinfo",
        "30 24 0:26 / /all rw - cgroup2 cgroup2 rw\n"
        "31 24 0:26 /my /part rw - cgroup2 cgroup2 rw\n");
  Write("part/memory.max", "4000\n");
  Write("proc/self/cgroup", "0::/myself\n");
  EXPECT_EQ(Memory(), memory);
  Write("proc/self/cgroup", "0::/my\n");
  EXPECT_EQ(Memory(), 4000U);

  // A group outside the process's namespace.
  Write("all/memory.max", "3000\n");
  Write("proc/self/cgroup", "0::/../sibling\n");
  EXPECT_EQ(Memory(), memory);
}

}  // namespace
}  // namespace mst::internal
