#include "mst/base/process_limits.h"

#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <thread>
#include <vector>

#include "absl/strings/escaping.h"
#include "absl/strings/match.h"
#include "absl/strings/str_split.h"

namespace mst::internal {
namespace {

using Words = std::vector<std::string>;

bool Lists(const std::string& with_commas, const std::string& word) {
  return absl::StrContains("," + with_commas + ",", "," + word + ",");
}

// The path of this process's group for `controller`, which is empty for
// version 2. The lines of the file are "ID:CONTROLLERS:PATH".
std::string OwnGroup(const std::string& root, const std::string& controller) {
  std::ifstream file(root + "/proc/self/cgroup");
  for (std::string line; std::getline(file, line);) {
    const Words fields = absl::StrSplit(line, absl::MaxSplits(':', 2));
    if (fields.size() == 3 && Lists(fields[1], controller)) return fields[2];
  }
  return "";
}

// The folders of the groups whose limits on `controller` bind this process. The
// lines of the file are "ID PARENT DEVICE GROUP FOLDER ... - TYPE SOURCE
// OPTIONS".
Words GroupFolders(const std::string& root, const std::string& controller) {
  Words folders;
  std::ifstream file(root + "/proc/self/mountinfo");
  for (std::string line; std::getline(file, line);) {
    const Words fields = absl::StrSplit(line, ' ');
    if (fields.size() < 10) continue;
    const std::string& type = fields[fields.size() - 3];
    const bool is_v2 = type == "cgroup2";
    if (!is_v2 && (type != "cgroup" || !Lists(fields.back(), controller))) {
      continue;
    }
    std::string mounted;
    std::string folder;
    if (!absl::CUnescape(fields[3], &mounted) ||
        !absl::CUnescape(fields[4], &folder)) {
      continue;
    }
    // A mount may show just a part of the hierarchy, and not always ours.
    if (mounted != "/") mounted += '/';
    const std::string own = OwnGroup(root, is_v2 ? "" : controller) + "/";
    if (!absl::StartsWith(own, mounted) || absl::StartsWith(own, "/../")) {
      continue;
    }
    folders.push_back(root + folder);
    const Words names =
        absl::StrSplit(own.substr(mounted.size()), '/', absl::SkipEmpty());
    for (const std::string& name : names) {
      folders.push_back(folders.back() + "/" + name);
    }
  }
  return folders;
}

// Number `index` of the file. Zero for none, as for "max" or -1.
std::uint64_t ReadLimit(const std::string& path, int index = 0) {
  std::ifstream file(path);
  std::int64_t number = 0;
  for (int i = 0; i <= index; ++i) file >> number;
  return file && number > 0 ? static_cast<std::uint64_t>(number) : 0;
}

std::uint64_t CoresToRunOn() {
#ifdef __linux__
  if (cpu_set_t allowed; sched_getaffinity(0, sizeof(allowed), &allowed) == 0) {
    return static_cast<std::uint64_t>(CPU_COUNT(&allowed));
  }
#endif
  return std::max(std::thread::hardware_concurrency(), 1U);
}

}  // namespace

std::uint64_t MemoryLimit(const std::string& root) {
  std::uint64_t least = static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) *
                        static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    rlimit limit = {};
    if (getrlimit(resource, &limit) == 0) {
      least = std::min<std::uint64_t>(least, limit.rlim_cur);
    }
  }
  for (const std::string& folder : GroupFolders(root, "memory")) {
    for (const char* name : {"/memory.max", "/memory.limit_in_bytes"}) {
      const std::uint64_t bytes = ReadLimit(folder + name);
      if (bytes > 0) least = std::min(least, bytes);
    }
  }
  return least;
}

std::uint64_t UsableCores(const std::string& root) {
  std::uint64_t least = CoresToRunOn();
  const auto apply = [&least](std::uint64_t quota, std::uint64_t period) {
    if (quota == 0 || period == 0) return;
    least = std::min(least, (quota + period - 1) / period);
  };
  for (const std::string& folder : GroupFolders(root, "cpu")) {
    apply(ReadLimit(folder + "/cpu.max"), ReadLimit(folder + "/cpu.max", 1));
    apply(ReadLimit(folder + "/cpu.cfs_quota_us"),
          ReadLimit(folder + "/cpu.cfs_period_us"));
  }
  return least;
}

}  // namespace mst::internal
